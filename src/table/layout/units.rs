//! What a column's numbers are: their unit, and for stresses their measure.

use super::binder::Binder;
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::message::{message, suggestion};
use crate::spec::raw::{Measure, Role};
use crate::table::lexicon::{self, Header, WrittenUnit, words};
use crate::table::request::Request;
use crate::text::keyword;
use crate::units::{Dimension, Unit};

/// From the spec, or else from the header. `None` leaves it to each cell.
pub fn column_unit(
    header: &Header,
    role: Role,
    request: Request<'_>,
) -> Fallible<Option<WrittenUnit>> {
    let given = request
        .setting(role)
        .and_then(|column| column.unit.as_ref());
    if role == Role::Property
        && let Some(unit) = unconverted_unit(header, given)
    {
        return Ok(Some(unit));
    }
    if let Some(given) = given {
        let unit = given_unit(given, header, role);
        return unit
            .map(Some)
            .map_err(|fault| fault.on(&request.setting_key(role).join("unit")));
    }
    let wanted = lexicon::dimensions(role);
    let documented = || WrittenUnit::parse(lexicon::documented_unit(header)?, wanted);
    if let Some(unit) = stated_unit(header, wanted).or_else(documented) {
        return Ok(Some(unit));
    }
    let is_plain_count = wanted == [Dimension::Count] && !speaks_of_multiple(header);
    Ok(is_plain_count.then(|| WrittenUnit {
        unit: Unit::base(Dimension::Count),
        spelling: String::new(),
    }))
}

/// A property may come in any unit, or in none. `None` for that of a strength, which is converted as usual.
fn unconverted_unit(header: &Header, given: Option<&String>) -> Option<WrittenUnit> {
    let known = lexicon::dimensions(Role::Property);
    let is_known = header.has_unit(known)
        || given.is_some_and(|given| WrittenUnit::parse(given, known).is_some());
    (!is_known).then(|| WrittenUnit {
        unit: Unit::base(Dimension::Count),
        spelling: given
            .or(header.bracketed.first())
            .cloned()
            .unwrap_or_default(),
    })
}

/// The unit that a title such as "Lap shear strength (MPa)" gives the values below it.
pub fn title_unit(title: &Header, role: Role) -> Option<WrittenUnit> {
    let wanted = lexicon::dimensions(role);
    let names_it = lexicon::names_result(title, role);
    let bracketed = title
        .bracketed
        .iter()
        .find_map(|part| WrittenUnit::parse(part, wanted));
    let stated = if names_it {
        stated_unit(title, wanted)
    } else {
        bracketed
    };
    // In "Strength at 85 °C, 85 %", that is the humidity's.
    let is_of_condition = |unit: &WrittenUnit| {
        unit.unit.dimension == Dimension::Percent
            && !title.bracketed.contains(&unit.spelling)
            && title.whole.contains(char::is_numeric)
    };
    let plain_count = (names_it
        && role == Role::Cycles
        && !words::MULTIPLES.occur_in(&title.whole)
        && !title.whole.contains('^'))
    .then(|| WrittenUnit {
        unit: Unit::base(Dimension::Count),
        spelling: String::new(),
    });
    stated.filter(|unit| !is_of_condition(unit)).or(plain_count)
}

fn speaks_of_multiple(header: &Header) -> bool {
    header.whole.contains(char::is_numeric) || words::MULTIPLES.occur_in(&header.whole)
}

fn stated_unit(header: &Header, wanted: &[Dimension]) -> Option<WrittenUnit> {
    let stated = header.unit(wanted)?;
    // In "Cycles (thousands)", the name is no unit.
    let is_only_a_name = stated.unit == Unit::base(Dimension::Count)
        && stated.spelling != "1"
        && speaks_of_multiple(header);
    (!is_only_a_name).then_some(stated)
}

fn given_unit(given: &str, header: &Header, role: Role) -> Fallible<WrittenUnit> {
    let wanted = lexicon::dimensions(role);
    let Some(unit) = WrittenUnit::parse(given, wanted) else {
        let known: Vec<&str> = wanted.iter().flat_map(|each| each.spellings()).collect();
        let finding = message!("table-unknown-unit", given, role = role.name());
        return Err(Diagnostic::new(
            Code::Unit,
            finding,
            suggestion(given, &known),
        ));
    };
    // Spreadsheets export fractions under a header that says %.
    if let Some(stated) = stated_unit(header, wanted)
        && stated.unit != unit.unit
        && given != "fraction"
    {
        return Err(diagnostic!(
            Code::Unit,
            "table-units-disagree",
            given,
            header = &header.text,
            stated = stated.spelling
        ));
    }
    if stated_unit(header, wanted).is_none()
        && let Some(stated) = foreign_unit(header, unit.unit.dimension)
    {
        return Err(diagnostic!(
            Code::Unit,
            "table-units-disagree",
            given,
            header = &header.text,
            stated
        ));
    }
    Ok(unit)
}

/// A unit in the header's brackets that measures something else than `given`.
fn foreign_unit(header: &Header, given: Dimension) -> Option<&String> {
    let contradicts = |dimension: Dimension| match dimension {
        // Old machines write kg for kgf.
        Dimension::Mass => given != Dimension::Force,
        Dimension::Count => false,
        _ => true,
    };
    let is_mark = |part: &str| part.len() == 1 && !matches!(part, "g" | "h" | "s" | "N" | "%");
    header.bracketed.iter().find(|part| {
        !is_mark(part)
            && Unit::exact(part, Dimension::ALL).is_some_and(|unit| contradicts(unit.dimension))
    })
}

/// An amplitude or a range becomes a peak only where the spec asks for that.
pub fn column_measure(binder: &Binder<'_>, role: Role, index: usize) -> Fallible<Option<Measure>> {
    if role != Role::Stress {
        return Ok(None);
    }
    let header = &binder.headers()[index];
    let given = binder
        .request
        .setting(role)
        .and_then(|column| column.measure);
    if given.is_none()
        && let Some(stated) = lexicon::stated_measure(header)
    {
        let measure = keyword(stated);
        let setting = format!("measure = {measure:?}");
        let fix = binder.request.column_fix(role, &header.text, &setting);
        let fault = diagnostic!(
            Code::Data,
            "table-not-a-peak",
            header = &header.text,
            measure,
            fix
        );
        return Err(binder.at_header(fault, index));
    }
    Ok(given)
}
