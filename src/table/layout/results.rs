//! Binds results that are spread over several columns.

use super::binder::Binder;
use super::candidates::{answering_to, candidates};
use super::parts::{Binding, ResultColumn};
use super::spread;
use super::units::{column_unit, title_unit};
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::message::quoted;
use crate::spec::raw::{Role, Scalar};

use crate::table::lexicon::{self, Header, HeadingLabel, Wording, WrittenUnit};
use crate::text::folded;
use crate::units::{Dimension, format};

/// Converting a unit leaves this much dust.
const TOLERANCE: f64 = 1e-9;

/// The columns in order, with their bindings. Empty where one plain column holds the results.
pub fn bind(binder: &Binder<'_>) -> Fallible<(Vec<ResultColumn>, Vec<Binding>)> {
    let mut columns = chosen(binder)?;
    if columns.is_empty() {
        return Ok(Default::default());
    }
    refuse_uneven_conditions(binder, &columns)?;
    select(binder, &mut columns)?;
    let role = result_role(binder, &columns);
    let mut bindings = Vec::new();
    for column in &mut columns {
        keep_wanted_conditions(binder, column);
        let header = column.title.clone();
        bindings.push(Binding {
            role,
            index: column.index,
            header,
            unit: unit(binder, column, role)?,
            measure: None,
        });
    }
    Ok((columns, bindings))
}

/// Those that the spec lists, or else all that the heading spreads.
fn chosen(binder: &Binder<'_>) -> Fallible<Vec<ResultColumn>> {
    let request = binder.request;
    let found = &binder.heading.spread;
    let named = request
        .result_roles()
        .iter()
        .filter(|role| request.is_of_specimens() && !request.turns_off(**role))
        .find_map(|role| Some((*role, request.given_names(*role)?)));
    let Some((role, names)) = named else {
        refuse_strays(binder)?;
        return Ok(found
            .iter()
            .filter(|column| !column.is_doubtful)
            .cloned()
            .collect());
    };
    let mut indices = Vec::new();
    for name in names {
        let answering = answering_to(name, binder.headers());
        if answering.is_empty() {
            return Err(binder.unknown_column(role, Some(name)));
        }
        indices.extend(answering);
    }
    indices.sort_unstable();
    indices.dedup();
    let is_one_plain_column =
        names.len() == 1 && !indices.iter().all(|index| binder.is_spread_at(*index));
    if is_one_plain_column {
        return Ok(Vec::new());
    }
    let as_found = |listed: ResultColumn| {
        found
            .iter()
            .find(|column| column.index == listed.index)
            .cloned()
            .unwrap_or(listed)
    };
    Ok(spread::listed(binder.headers(), &indices, request)
        .into_iter()
        .map(as_found)
        .collect())
}

/// A column of numbers among the results, whose header is not understood, may well hold results too.
fn refuse_strays(binder: &Binder<'_>) -> Fallible<()> {
    let request = binder.request;
    let spread = &binder.heading.spread;
    let Some(first) = spread.first() else {
        return Ok(());
    };
    let has_named_results = spread
        .iter()
        .flat_map(|column| &column.headers)
        .any(|header| {
            request
                .result_roles()
                .iter()
                .any(|role| lexicon::names_result(header, *role))
        });
    let is_stray = |index: &usize| {
        let header = &binder.headers()[*index];
        if let Some(column) = spread.iter().find(|column| column.index == *index) {
            // Beside columns that are said to be the strength, "Elongation 168 h" is plainly not.
            return column.is_doubtful
                && !(has_named_results
                    && column
                        .headers
                        .iter()
                        .any(|header| !header.bracketed.is_empty()));
        }
        let has_role = Role::all().any(|role| {
            !request.is_result(role) && candidates(role, binder.headers(), request).contains(index)
        });
        let is_statistic = HeadingLabel::new(&header.text, &[]).wording == Wording::Statistic
            || lexicon::is_mean(header)
            || lexicon::is_aside(header);
        // A retention beside the results is worked out from them.
        let is_retention = header.has_unit(&[Dimension::Percent])
            && lexicon::usual_role(header) == Some(Role::Strength);
        let has_own_unit = !header.bracketed.is_empty()
            && request
                .result_roles()
                .iter()
                .all(|role| !header.has_unit(lexicon::dimensions(*role)));
        !has_role
            && !is_statistic
            && !has_own_unit
            && !is_retention
            && binder.cells(*index).take(1).any(spread::is_bare_number)
    };
    let Some(index) = (first.index..binder.headers().len()).find(is_stray) else {
        return Ok(());
    };
    let role = request.result_roles()[0].name();
    let fix = request.fix(&format!("columns.{role} = […]"));
    let fault = diagnostic!(
        Code::Data,
        "table-stray-column",
        header = &binder.headers()[index].text,
        position = index + 1,
        fix
    );
    Err(binder.at_header(fault, index))
}

/// Controls aside, all columns must state the same conditions.
fn refuse_uneven_conditions(binder: &Binder<'_>, columns: &[ResultColumn]) -> Fallible<()> {
    let exposed = || columns.iter().filter(|column| !column.is_control());
    for role in Role::all().filter(|role| exposed().any(|column| column.condition(*role).is_some()))
    {
        if let Some(column) = exposed().find(|column| column.condition(role).is_none()) {
            let header = &binder.headers()[column.index].text;
            let fault = diagnostic!(
                Code::Data,
                "table-column-lacks-condition",
                header,
                position = column.index + 1,
                role = role.name()
            );
            return Err(binder.at_header(fault, column.index));
        }
    }
    Ok(())
}

/// The role of that name, if the headers give it, so that `where` selects columns by it and not rows.
pub fn selected_role(name: &str, columns: &[ResultColumn]) -> Option<Role> {
    let role = Role::all().find(|role| role.name() == folded(name))?;
    let is_stated = |column: &ResultColumn| column.condition(role).is_some();
    (columns.iter().any(is_stated)
        && columns
            .iter()
            .all(|column| is_stated(column) || column.is_control()))
    .then_some(role)
}

fn select(binder: &Binder<'_>, columns: &mut Vec<ResultColumn>) -> Fallible<()> {
    let request = binder.request;
    for (name, values) in &request.options.filter {
        let Some(role) = selected_role(name, &binder.heading.spread) else {
            continue;
        };
        // A bare number is in the base unit, since the headers may use several.
        let number = |value: &Scalar| match value {
            Scalar::Number(number) => Some(*number),
            _ => {
                let label = HeadingLabel::new(&value.to_string(), &[]);
                label
                    .conditions
                    .first()
                    .map(|condition| condition.number)
                    .or(label.is_unaged.then_some(0.0))
            }
        };
        let has = |column: &ResultColumn, value| {
            column
                .condition(role)
                .zip(number(value))
                .is_some_and(|(own, wanted)| {
                    (own.number - wanted).abs() <= TOLERANCE * (1.0 + wanted.abs())
                })
        };
        if let Some(value) = values
            .iter()
            .find(|value| !columns.iter().any(|column| has(column, value)))
        {
            let cells = quoted(
                columns
                    .iter()
                    .map(|column| &binder.headers()[column.index].text),
            );
            let fault = diagnostic!(
                Code::Data,
                "table-where-matches-nothing",
                value = value.to_string(),
                name,
                cells
            );
            return Err(fault.on(&request.key.join("where").join(name)));
        }
        columns.retain(|column| {
            column.condition(role).is_none() || values.iter().any(|value| has(column, value))
        });
    }
    Ok(())
}

/// A condition that the test has no use for can still tell groups apart.
fn keep_wanted_conditions(binder: &Binder<'_>, column: &mut ResultColumn) {
    let request = binder.request;
    let is_aged = request.required.contains(&Role::Time);
    let is_wanted = |role| {
        !request.turns_off(role)
            && (request.roles().any(|wanted| wanted == role) || (role == Role::Stress && is_aged))
    };
    for unwanted in column
        .conditions
        .iter()
        .filter(|each| !is_wanted(each.role))
    {
        column.group += &format!(
            " {} {}",
            format::exact(unwanted.number),
            unwanted.dimension.symbol()
        );
    }
    column.conditions.retain(|each| is_wanted(each.role));
}

/// Lives may be in time or in cycles, and water may be given as uptake or as mass.
fn result_role(binder: &Binder<'_>, columns: &[ResultColumn]) -> Role {
    let roles = binder.request.result_roles();
    let set = roles
        .iter()
        .find(|role| binder.request.setting(**role).is_some() && !binder.request.turns_off(**role));
    let with_unit = || {
        roles
            .iter()
            .find(|role| stated_unit(binder, &columns[0], **role).is_some())
    };
    *set.or_else(with_unit).unwrap_or(&roles[0])
}

fn stated_unit(binder: &Binder<'_>, column: &ResultColumn, role: Role) -> Option<WrittenUnit> {
    let own = column
        .headers
        .iter()
        .find_map(|header| title_unit(header, role));
    let corner = &binder.headers()[..column.index.min(1)];
    let corner = corner.iter().filter(|header| {
        lexicon::names_result(header, role)
            || (header.name.is_empty() && !header.bracketed.is_empty())
    });
    own.or_else(|| {
        corner
            .chain(&binder.titles)
            .find_map(|title| title_unit(title, role))
    })
}

fn unit(binder: &Binder<'_>, column: &ResultColumn, role: Role) -> Fallible<Option<WrittenUnit>> {
    let stated = stated_unit(binder, column, role);
    let is_given = binder
        .request
        .setting(role)
        .is_some_and(|setting| setting.unit.is_some());
    if !is_given && role != Role::Property {
        return Ok(stated);
    }
    let header = stated.map(|stated| Header::new(&format!("[{}]", stated.spelling)));
    column_unit(&header.unwrap_or_default(), role, binder.request)
}
