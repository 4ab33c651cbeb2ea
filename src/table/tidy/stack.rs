//! Stacks the sheets and files of one test.

use std::collections::BTreeSet;

use crate::diagnostic::{Code, Fallible, diagnostic};

use crate::message::noun;
use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::table::request::Content;
use crate::text::folded;

/// Adds `part` below `whole`.
pub fn stack(whole: &mut Table, mut part: Table, content: Content) -> Fallible<()> {
    let most = content.most_rows();
    if whole.len() + part.len() > most {
        return Err(diagnostic!(Code::Limit, "table-too-many-rows", most).at(part.place(0)));
    }
    agree_on_loads(whole, &mut part)?;
    let roles: BTreeSet<Role> = whole
        .columns
        .keys()
        .chain(part.columns.keys())
        .copied()
        .collect();
    for role in roles {
        if !pad(whole, role, content) || !pad(&mut part, role, content) {
            return Err(diagnostic!(
                Code::Data,
                "table-parts-differ-in-roles",
                role = role.name()
            )
            .at(part.place(0)));
        }
        if let Some(&own) = part.dimensions.get(&role) {
            let first = *whole.dimensions.entry(role).or_insert(own);
            if first != own {
                let fault = diagnostic!(
                    Code::Unit,
                    "table-parts-differ-in-dimension",
                    role = role.name(),
                    first = noun(first),
                    second = noun(own)
                );
                return Err(fault.at(part.place(0)));
            }
        }
    }
    renumber_batches(whole, &mut part);
    whole.later_parts.push((whole.len(), part.reading));
    for (role, values) in part.columns {
        whole.columns.entry(role).or_default().extend(values);
    }
    whole.lines.extend(part.lines);
    whole.unused_conditions.extend(part.unused_conditions);
    whole.area_column = whole.area_column.take().or(part.area_column);
    whole.incomplete_rows += part.incomplete_rows;
    whole.pending_specimens += part.pending_specimens;
    whole.rows_cut_off += part.rows_cut_off;
    whole.has_own_areas &= part.has_own_areas;
    whole.is_summarised |= part.is_summarised;
    whole.log.days.extend(part.log.days);
    whole.log.is_of_normals |= part.log.is_of_normals;
    Ok(())
}

/// Brings both to the lower load ratio.
fn agree_on_loads(whole: &mut Table, part: &mut Table) -> Fallible<()> {
    let differ_in_measure =
        whole.measure != part.measure && (whole.needs_load_ratio() || part.needs_load_ratio());
    if differ_in_measure || whole.load_ratio.is_some() != part.load_ratio.is_some() {
        return Err(diagnostic!(Code::Data, "table-parts-differ-in-loads").at(part.place(0)));
    }
    if let Some((first, second)) = whole.load_ratio.zip(part.load_ratio) {
        let lowest = first.min(second);
        for table in [whole, part] {
            let scale = table.to_peak(lowest);
            table
                .columns
                .entry(Role::Stress)
                .and_modify(|stresses| stresses.iter_mut().for_each(|stress| *stress *= scale));
            table.load_ratio = Some(lowest);
        }
    }
    Ok(())
}

/// Gives the table a column for the role, if it can do without real values there.
fn pad(table: &mut Table, role: Role, content: Content) -> bool {
    if table.has(role) {
        return true;
    }
    let filling = match role {
        Role::Count => 1.0,
        Role::FailureMode | Role::Cohesive => f64::NAN,
        Role::Batch => {
            table.batches = vec![String::new()];
            0.0
        }
        _ if content == Content::InitialStrengths
            || (role.is_exposure() && (0..table.len()).all(|row| table.is_control(row))) =>
        {
            f64::NAN
        }
        _ => return false,
    };
    table.columns.insert(role, vec![filling; table.len()]);
    true
}

fn renumber_batches(whole: &mut Table, part: &mut Table) {
    let known = &mut whole.batches;
    let mut number_of = |name: &String| {
        known
            .iter()
            .position(|known| folded(known) == folded(name))
            .unwrap_or_else(|| {
                known.push(name.clone());
                known.len() - 1
            })
    };
    let numbers: Vec<usize> = part.batches.iter().map(&mut number_of).collect();
    for batch in part.columns.get_mut(&Role::Batch).into_iter().flatten() {
        *batch = numbers[*batch as usize] as f64;
    }
}
