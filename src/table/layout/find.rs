//! Finds a sheet's heading, and gives each wanted role its column.

use super::binder::Binder;
use super::candidates::{candidates, role_in_use};
use super::companions::Companions;
use super::heading::{find_heading, likeliest_header};
use super::held::held_columns;
use super::modes::mode_columns;
use super::parts::{Binding, Heading, Layout, ModeColumn, ResultColumn};
use super::results;
use super::spread::is_bare_number;
use super::timestamp::{TimeColumns, time_columns};
use super::units::{column_measure, column_unit};
use super::unnamed::{column_of_quantities, refuse_unnamed_conditions, status_column};
use crate::diagnostic::{Code, Diagnostic, Fallible, Place, diagnostic};
use crate::message::quoted;
use crate::spec::raw::Role;
use crate::table::grid::{Row, Sheet};
use crate::table::lexicon::{self, Header, WrittenUnit};
use crate::table::log::{self, TimeForm, WeatherFormat};
use crate::table::request::{Content, Request};
use crate::units::Unit;

/// How far above its header a table may have a title that states its unit.
const MOST_TITLE_ROWS: usize = 6;

pub fn find(sheet: &Sheet<'_>, request: Request<'_>) -> Fallible<Layout> {
    let rows = sheet.top_rows()?;
    if request.is_log()
        && let Some(rows_above) = log::epw_header_rows(&rows)
    {
        return Ok(epw_layout(rows_above));
    }
    let Some(heading) = find_heading(&rows, request) else {
        return Err(no_table(sheet, &rows));
    };
    let above = rows
        .iter()
        .filter(|row| row.line < heading.row.line)
        .rev()
        .take(MOST_TITLE_ROWS);
    let titles = above
        .take_while(|row| !row.cells().any(is_bare_number) || row.filled().count() <= 2)
        .flat_map(|row| row.filled().map(|(_, cell)| cell));
    let binder = Binder {
        sheet,
        heading: &heading,
        body: &rows[heading.rows_above..],
        titles: titles.chain(sheet.title()).map(Header::new).collect(),
        request,
    };
    let (spread, mut bindings) = results::bind(&binder)?;
    let mut timestamp = Vec::new();
    let mut time_form = TimeForm::Calendar;
    for wanted in request.roles() {
        let is_headed = results::selected_role(wanted.name(), &spread).is_some();
        if is_headed || (!spread.is_empty() && request.is_result(wanted)) {
            continue;
        }
        let role = role_in_use(wanted, binder.headers(), request);
        let column = match role {
            Role::Timestamp | Role::Month => match time_columns(&binder, role)? {
                TimeColumns::Elapsed(index) => Some(index),
                TimeColumns::DateAndTime(indices, form) => {
                    timestamp = indices;
                    time_form = form;
                    None
                }
            },
            Role::Status
                if request.given_names(role).is_none() && binder.candidates(role).is_empty() =>
            {
                status_column(&binder, &bindings)
            }
            _ => match column_of_quantities(&binder, role, &bindings) {
                Some(index) => Some(index),
                None => binder.column(role)?,
            },
        };
        if let Some(index) = column {
            bindings.push(bind(&binder, role, index, &bindings)?);
        }
    }
    if request.content == Content::Lives {
        keep_one_kind_of_life(&binder, &mut bindings)?;
    }
    let mut companions = Companions {
        binder: &binder,
        bindings: &mut bindings,
    };
    companions.bind()?;
    let has_deviation_in_cells = companions.bind_summary()?;
    let modes = mode_columns(&binder, &bindings);
    refuse_idle_settings(&binder, &bindings, &spread, &modes)?;
    refuse_unnamed_conditions(&binder, &bindings, &spread)?;
    Ok(Layout {
        weather: log::is_tmy3(&heading.headers).then_some(WeatherFormat::Tmy3),
        held_columns: held_columns(&binder, &bindings),
        heading,
        bindings,
        timestamp,
        time_form,
        spread,
        modes,
        has_deviation_in_cells,
    })
}

fn no_table(sheet: &Sheet<'_>, rows: &[Row]) -> Box<Diagnostic> {
    if let [header, specimens @ ..] = rows
        && !specimens.is_empty()
        && specimens.iter().all(|row| row.filled().count() == 1)
        && header
            .cells()
            .any(|cell| lexicon::usual_role(&Header::new(cell)) == Some(Role::Strength))
        && header.filled().count() > 1
    {
        return sheet.at_row(
            diagnostic!(
                Code::Data,
                "table-has-no-results-yet",
                count = specimens.len()
            ),
            header,
        );
    }
    match likeliest_header(rows) {
        Some(row) => {
            let cells = quoted(row.filled().map(|(_, cell)| cell));
            sheet.at_row(
                diagnostic!(Code::Data, "table-no-numbers-under", cells),
                row,
            )
        }
        None => diagnostic!(Code::Data, "table-no-numbers")
            .at(sheet.file().map(Place::file).unwrap_or_default()),
    }
}

/// An entry of `columns` that finds no column is a slip, whether or not the test has a use for its role.
fn refuse_idle_settings(
    binder: &Binder<'_>,
    bindings: &[Binding],
    spread: &[ResultColumn],
    modes: &[ModeColumn],
) -> Fallible<()> {
    let request = binder.request;
    for &role in request.options.columns.keys() {
        let is_bound = |role| bindings.iter().any(|binding| binding.role == role);
        let is_in_use = is_bound(role)
            || modes.iter().any(|column| column.role() == role)
            || lexicon::substitute(role)
                .is_some_and(|other| role == Role::Temperature && is_bound(other))
            || spread.iter().any(|column| column.condition(role).is_some());
        if !is_in_use
            && !request.turns_off(role)
            && candidates(role, binder.headers(), request).is_empty()
        {
            return Err(match request.given_names(role) {
                Some(names) => binder.unknown_column(role, names.first()),
                None => binder.no_column(role),
            });
        }
    }
    Ok(())
}

fn bind(binder: &Binder<'_>, role: Role, index: usize, earlier: &[Binding]) -> Fallible<Binding> {
    if let Some(other) = earlier.iter().find(|other| other.index == index) {
        let fault = diagnostic!(
            Code::Data,
            "table-column-in-two-roles",
            first = other.role.name(),
            second = role.name()
        );
        return Err(binder.at_header(fault, index));
    }
    let header = &binder.headers()[index];
    Ok(Binding {
        role,
        index,
        header: header.text.clone(),
        unit: column_unit(header, role, binder.request)?,
        measure: column_measure(binder, role, index)?,
    })
}

/// Lives are in time or in cycles, never both.
fn keep_one_kind_of_life(binder: &Binder<'_>, bindings: &mut Vec<Binding>) -> Fallible<()> {
    let binding = |role| bindings.iter().find(|binding| binding.role == role);
    let is_given = |role| binder.request.given_names(role).is_some();
    let is_in_time = match (binding(Role::Time), binding(Role::Cycles)) {
        (None, None) => return Err(binder.no_column(Role::Time)),
        (Some(_), None) => true,
        (None, Some(_)) => false,
        (Some(time), Some(_)) if is_given(Role::Time) == is_given(Role::Cycles) => {
            let fix = binder.naming_fix(Role::Time, time.index);
            let fault = diagnostic!(Code::Data, "table-time-and-cycles", fix);
            return Err(binder.at_header_row(fault));
        }
        (Some(_), Some(_)) => is_given(Role::Time),
    };
    let unwanted = if is_in_time {
        [Role::Cycles, Role::CyclesUpper]
    } else {
        [Role::Time, Role::TimeUpper]
    };
    bindings.retain(|binding| !unwanted.contains(&binding.role));
    Ok(())
}

fn epw_layout(rows_above: usize) -> Layout {
    let mut headers = log::EPW_TIMESTAMP.map(Header::new).to_vec();
    headers.resize(log::EPW_WIDTH, Header::default());
    let bindings = log::EPW_FIELDS.map(|field| Binding {
        role: field.role,
        index: field.index,
        header: field.name.to_owned(),
        unit: Some(WrittenUnit {
            unit: Unit::base(field.dimension),
            spelling: field.dimension.symbol().to_owned(),
        }),
        measure: None,
    });
    Layout {
        heading: Heading {
            row: Row::default(),
            headers,
            rows_above,
            spread: Vec::new(),
        },
        bindings: bindings.to_vec(),
        timestamp: (0..log::EPW_TIMESTAMP.len()).collect(),
        time_form: TimeForm::Calendar,
        weather: Some(WeatherFormat::Epw),
        spread: Vec::new(),
        has_deviation_in_cells: false,
        modes: Vec::new(),
        held_columns: Vec::new(),
    }
}
