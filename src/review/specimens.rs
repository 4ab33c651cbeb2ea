//! Specimens that were removed, filtered out or altered.

use super::{Comparison, Version};
use crate::diagnostic::Key;
use crate::evaluate::samples;
use crate::spec::{Data, Role};
use crate::table::Table;
use crate::text::counted;
use crate::units::Dimension;

/// Values that were converted to other units and rounded agree this well.
const ROUNDED: f64 = 5e-4;
/// The measured value comes first, since rows are sorted and sought by it.
const ROLES: [Role; 10] = [
    Role::Strength,
    Role::Uptake,
    Role::Time,
    Role::Cycles,
    Role::TimeUpper,
    Role::CyclesUpper,
    Role::Temperature,
    Role::Humidity,
    Role::Stress,
    Role::Swing,
];

/// Equal rows, and how many of them have no partner yet.
struct Row {
    values: Vec<f64>,
    count: f64,
}

fn rows(
    table: &Table,
    data: &Data,
    version: Version<'_>,
    roles: &[Role],
    other: &Table,
) -> Vec<Row> {
    let scale = |role: Role| {
        let (own, theirs) = (
            samples::dimension_of(table, role),
            samples::dimension_of(other, role),
        );
        let to_stress = || {
            version
                .service
                .conversion(own, Dimension::Stress, data.specimen_area)
                .ok()
        };
        match role {
            Role::Strength | Role::Stress => {
                let area = if own != theirs { to_stress() } else { None };
                area.unwrap_or(1.0)
                    * if role == Role::Stress {
                        samples::to_peak(table, 0.1)
                    } else {
                        1.0
                    }
            }
            _ => 1.0,
        }
    };
    // In kelvin, a relative tolerance fits temperatures too.
    let columns: Vec<(&[f64], f64, f64)> = roles
        .iter()
        .map(|role| {
            (
                table.column(*role),
                scale(*role),
                if *role == Role::Temperature {
                    crate::units::ICE_POINT
                } else {
                    0.0
                },
            )
        })
        .collect();
    let row = |at: usize| Row {
        values: columns
            .iter()
            .map(|(column, scale, offset)| (column[at] * scale + offset).max(f64::MIN))
            .collect(),
        count: table.value(Role::Count, at).unwrap_or(1.0),
    };
    let mut rows: Vec<Row> = (0..table.len()).map(row).collect();
    rows.sort_by(|a, b| {
        a.values
            .partial_cmp(&b.values)
            .unwrap_or(std::cmp::Ordering::Equal)
    });
    rows.dedup_by(|next, kept| {
        kept.count += if next.values == kept.values {
            next.count
        } else {
            0.0
        };
        next.values == kept.values
    });
    rows
}

fn agree(one: &[f64], other: &[f64], within: f64) -> bool {
    one.iter().zip(other).all(|(one, other)| {
        one == other || (one - other).abs() <= within * one.abs().min(other.abs())
    })
}

/// Pairs off each earlier row with later ones whose first value is in its `window` and that `fit` it.
fn pair_off(
    earlier: &mut Vec<Row>,
    later: &mut Vec<Row>,
    window: impl Fn(&Row) -> (f64, f64),
    fit: impl Fn(&Row, &Row) -> bool,
) {
    for row in earlier.iter_mut().rev() {
        let (low, high) = window(row);
        let start = later.partition_point(|other| other.values[0] < low);
        for other in later[start..]
            .iter_mut()
            .take_while(|other| other.values[0] <= high)
        {
            if other.count > 0.0 && fit(row, other) {
                let paired = row.count.min(other.count);
                (row.count, other.count) = (row.count - paired, other.count - paired);
            }
            if row.count == 0.0 {
                break;
            }
        }
    }
    earlier.retain(|row| row.count > 0.0);
    later.retain(|row| row.count > 0.0);
}

impl Comparison<'_> {
    pub(super) fn specimens(&mut self, old_key: &Key, key: &Key, data: [Option<&Data>; 2]) {
        let ([Some(old_data), Some(data)], Some(before), Some(after)) = (
            data,
            self.base.evaluation.tables.get(old_key),
            self.head.evaluation.tables.get(key),
        ) else {
            return;
        };
        let area = |data: &Data, version: Version<'_>| {
            data.specimen_area
                .or(version.service.area)
                .map(|area| area.get())
        };
        let is_force = |table: &Table| {
            table
                .dimensions
                .values()
                .any(|dimension| *dimension == Dimension::Force)
        };
        let has_shrunk = area(data, self.head)
            .zip(area(old_data, self.base))
            .is_some_and(|(now, then)| super::is_below(now, then));
        if has_shrunk && is_force(before) && is_force(after) {
            if data.specimen_area.is_some() || old_data.specimen_area.is_some() {
                self.flag(
                    &key.join("specimen_area"),
                    "a smaller specimen area raises every stress",
                );
            } else if self.head.service.load_dimension(Dimension::Force) == Dimension::Stress {
                self.flag_smaller_joint();
            }
        }
        if let Some(role) = before.columns.keys().find(|role| {
            !after.has(**role)
                && **role != Role::Count
                && before
                    .column(**role)
                    .iter()
                    .any(|value| *value != before.column(**role)[0] && !value.is_nan())
        }) {
            self.flag_values(
                key,
                Some(format!("with `{}`", role.name())),
                Some("without it".to_owned()),
                "a column is no longer read",
            );
        }
        let roles: Vec<Role> = ROLES
            .into_iter()
            .filter(|role| before.has(*role) && after.has(*role))
            .collect();
        if roles.is_empty() {
            return;
        }
        let (mut earlier, mut later) = (
            rows(before, old_data, self.base, &roles, after),
            rows(after, data, self.head, &roles, before),
        );
        let total = |rows: &[Row]| rows.iter().map(|row| row.count).sum::<f64>() as usize;
        let counts = [&earlier, &later].map(|rows| counted(total(rows), "specimen"));
        let is_copy = |row: &&Row| {
            earlier
                .binary_search_by(|old| {
                    old.values
                        .partial_cmp(&row.values)
                        .unwrap_or(std::cmp::Ordering::Equal)
                })
                .is_ok_and(|at| earlier[at].count == 1.0 && row.count > 1.0)
        };
        let copied = later.iter().filter(is_copy).count();
        if copied >= 5 && 2 * copied >= earlier.len() {
            self.notes.push(format!(
                "in `{key}`, {copied} earlier results now appear more than once; check that they were not pasted again"
            ));
        }
        for within in [0.0, ROUNDED] {
            let window = |row: &Row| {
                (
                    row.values[0] - within * row.values[0].abs(),
                    row.values[0] + within * row.values[0].abs(),
                )
            };
            pair_off(&mut earlier, &mut later, window, |row, other| {
                agree(&row.values, &other.values, within)
            });
        }
        // A run-out that has since run on, or failed, is the same specimen.
        let is_run_out = |row: &Row| row.values.get(1) == Some(&f64::INFINITY);
        let window = |row: &Row| {
            (
                if is_run_out(row) {
                    row.values[0]
                } else {
                    f64::INFINITY
                },
                f64::INFINITY,
            )
        };
        pair_off(&mut earlier, &mut later, window, |row, other| {
            agree(&row.values[2..], &other.values[2..], ROUNDED)
        });
        if !earlier.is_empty() {
            let [base, head] = counts.map(Some);
            self.flag_values(
                key,
                base,
                head,
                &format!(
                    "{} removed, filtered out or altered",
                    counted(total(&earlier), "specimen")
                ),
            );
        }
    }
}
