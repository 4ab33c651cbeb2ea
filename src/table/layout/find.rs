//! Finds a sheet's heading, and gives each wanted role its column.

use super::binder::Binder;
use super::heading::find_heading;
use super::parts::{Binding, Heading, Layout};
use super::timestamp::{TimeColumns, time_columns};
use super::units::{column_measure, column_unit};
use super::unnamed::{refuse_unnamed_conditions, status_column};
use crate::diagnostic::{Code, Fallible, Place, diagnostic};
use crate::spec::raw::Role;
use crate::table::grid::{Row, Sheet};
use crate::table::lexicon::{Header, WrittenUnit};
use crate::table::log::{self, WeatherFormat};
use crate::table::request::{Content, Request};
use crate::units::Unit;

pub fn find(sheet: &Sheet<'_>, request: Request<'_>) -> Fallible<Layout> {
    let rows = sheet.top_rows()?;
    if request.is_log()
        && let Some(rows_above) = log::epw_header_rows(&rows)
    {
        return Ok(epw_layout(rows_above));
    }
    let Some(heading) = find_heading(&rows, request) else {
        let place = sheet.file().map(Place::file).unwrap_or_default();
        return Err(diagnostic!(Code::Data, "table-no-numbers").at(place));
    };
    let binder = Binder {
        sheet,
        heading: &heading,
        body: &rows[heading.rows_above..],
        request,
    };

    let mut bindings = Vec::new();
    let mut timestamp = Vec::new();
    for role in request.roles() {
        let column = match role {
            Role::Timestamp => match time_columns(&binder)? {
                TimeColumns::Elapsed(index) => Some(index),
                TimeColumns::DateAndTime(indices) => {
                    timestamp = indices;
                    None
                }
            },
            Role::Status if request.given_names(role).is_none() => {
                binder.column(role)?.or_else(|| status_column(&binder))
            }
            _ => binder.column(role)?,
        };
        if let Some(index) = column {
            bindings.push(bind(&binder, role, index, &bindings)?);
        }
    }
    if request.content == Content::Lives {
        keep_one_kind_of_life(&binder, &mut bindings)?;
    }
    refuse_unnamed_conditions(&binder, &bindings)?;

    Ok(Layout {
        weather: log::is_tmy3(&heading.headers).then_some(WeatherFormat::Tmy3),
        heading,
        bindings,
        timestamp,
    })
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
        },
        bindings: bindings.to_vec(),
        timestamp: (0..log::EPW_TIMESTAMP.len()).collect(),
        weather: Some(WeatherFormat::Epw),
    }
}
