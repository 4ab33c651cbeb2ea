//! The `conditions` key.

use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::spec::raw::{DataTable, DecimalMark, Role};
use crate::spec::schema::example_line;
use crate::table::cells::{CellReader, parse_number};
use crate::table::columns::Table;
use crate::table::layout::Binding;
use crate::table::lexicon::{self, Status, WrittenUnit};
use crate::table::reading::ColumnReading;
use crate::table::request::Request;
use crate::text::{folded, plain};
use crate::units::Dimension;

/// Whether the spec says that all the table's specimens are controls.
pub fn is_unaged(options: &DataTable) -> bool {
    let ages = [Role::Time, Role::Cycles]
        .into_iter()
        .filter_map(|age| options.conditions.get(&age));
    let is_zero = |age: &str| {
        lexicon::is_unaged(age)
            || parse_number(&plain(age), DecimalMark::Point)
                .is_some_and(|(number, _)| number == 0.0)
    };
    ages.map(ToString::to_string).any(|age| is_zero(&age))
}

pub fn add_conditions(table: &mut Table, request: Request<'_>) -> Fallible<()> {
    for (&role, value) in &request.options.conditions {
        let text = value.to_string();
        add(table, role, &text, request)
            .map_err(|fault| fault.on(&request.key.join("conditions").join(role.name())))?;
    }
    Ok(())
}

fn add(table: &mut Table, role: Role, text: &str, request: Request<'_>) -> Fallible<()> {
    if table.has(role) || request.is_life(role) || (role == Role::Status && table.marks_run_outs) {
        return Err(diagnostic!(
            Code::Data,
            "table-condition-has-column",
            role = role.name()
        ));
    }
    let rows = table.len();
    let is_wanted = request.roles().any(|wanted| wanted == role);
    match role {
        Role::Status if is_wanted => mark_all(table, text)?,
        Role::Batch if is_wanted => {
            table.batches = vec![text.to_owned()];
            table.columns.insert(role, vec![0.0; rows]);
        }
        Role::Status | Role::Batch | Role::Specimen => return Ok(()),
        _ => {
            let (number, dimension) = quantity(text, role, request)?;
            let goes_with_results = matches!(
                role,
                Role::Count | Role::Sd | Role::Width | Role::Overlap | Role::Area | Role::LoadRatio
            );
            let is_read = is_wanted || (goes_with_results && request.is_of_specimens());
            if !is_read {
                return Ok(());
            }
            table.put(role, vec![number; rows], dimension);
        }
    }
    table.reading.columns.push(ColumnReading {
        role: role.name(),
        header: format!("conditions.{} = {text}", role.name()),
        unit: None,
    });
    Ok(())
}

fn quantity(text: &str, role: Role, request: Request<'_>) -> Fallible<(f64, Dimension)> {
    let wanted = lexicon::dimensions(role);
    let binding = Binding {
        role,
        index: 0,
        header: String::new(),
        unit: WrittenUnit::parse("1", wanted),
        measure: None,
    };
    let cells = CellReader {
        mark: DecimalMark::Point,
        request,
        weather: None,
        is_spread: false,
    };
    // Unlike a file, a spec has no other numbers that would tell what a comma means.
    let value = if text.contains(',') {
        None
    } else {
        cells
            .read_part(text, DecimalMark::Point, &binding)
            .ok()
            .flatten()
    };
    let example = example_line(&Key::of("strength.data.conditions").join(role.name()));
    let value = value.ok_or_else(|| {
        diagnostic!(
            Code::Unit,
            "table-condition-not-valid",
            text,
            role = role.name(),
            example
        )
    })?;
    Ok((value.number, value.dimension))
}

fn mark_all(table: &mut Table, text: &str) -> Fallible<()> {
    let status = lexicon::status_word(&folded(text))
        .ok_or_else(|| diagnostic!(Code::Data, "table-condition-not-a-status", text))?;
    table.marks_run_outs = true;
    if status == Status::RanOut {
        for upper in [Role::TimeUpper, Role::CyclesUpper] {
            table
                .columns
                .entry(upper)
                .and_modify(|limits| limits.fill(f64::INFINITY));
        }
    }
    Ok(())
}
