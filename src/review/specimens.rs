//! Specimens that were removed, filtered out or altered.

use super::borrowed::are_borrowed;
use super::comparison::{Comparison, Pair};
use super::exclusions;
use super::pairing::{Row, Specimens};
use super::pasted::pasted_row;
use super::version::Version;
use crate::diagnostic::Key;
use crate::message::message;
use crate::policy::{DEFAULT_LOAD_RATIO, LEAST_PASTED_RESULTS};
use crate::service::Service;
use crate::spec::raw::{Data, Role};
use crate::table::Table;
use crate::units::{Dimension, ICE_POINT};

/// What tells specimens apart, in the order that a [`Row`] needs.
const ROLES: [Role; 13] = [
    Role::Strength,
    Role::Property,
    Role::Uptake,
    Role::Time,
    Role::Cycles,
    Role::TimeUpper,
    Role::CyclesUpper,
    Role::Temperature,
    Role::Humidity,
    Role::Stress,
    Role::Swing,
    Role::FailureMode,
    Role::Cohesive,
];

/// With more, retyped labels are found only by the kinder result that they give.
const MOST_BATCH_PAIRS: usize = 2500;

/// The results of one test, in one version.
#[derive(Clone, Copy)]
struct Test<'a> {
    data: &'a Data,
    table: &'a Table,
    service: &'a Service,
    /// That of the tests, by which amplitudes become peaks.
    load_ratio: f64,
}

/// Compares the tables that were read for the `data` at `keys`.
pub fn compare<'a>(comparison: &mut Comparison<'a>, keys: Pair<&Key>, data: Pair<&'a Data>) {
    let Some(tests) = tests(comparison, keys, data) else {
        return;
    };
    compare_areas(comparison, keys.head, tests);
    compare_columns(comparison, keys.head, tests.map(|test| test.table));
    compare_rows(comparison, keys.head, tests);
    if comparison.is_flagged(keys.head) {
        return;
    }
    let Pair {
        base: before,
        head: after,
    } = tests.map(|test| test.table);
    if before.pending_specimens > after.incomplete_rows + after.len().saturating_sub(before.len()) {
        comparison.flag_values(
            keys.head,
            Pair::new(None, None),
            message!("weakening-pending-rows-removed"),
        );
    } else if tests.has_new_results() {
        judge_new_results(comparison, keys, tests);
    }
    let range = keys.head.join("range");
    if after.rows_cut_off > before.rows_cut_off && !comparison.is_flagged(&range) {
        comparison.flag(&range, message!("weakening-new-rows-below-range"));
    }
    if !tests.keep_their_batches() {
        comparison.flag_values(
            keys.head,
            Pair::new(None, None),
            message!("weakening-batches-retyped"),
        );
    }
}

/// Notes the test as extended, unless its new results come from somewhere else than the laboratory.
fn judge_new_results(comparison: &mut Comparison<'_>, keys: Pair<&Key>, tests: Pair<Test<'_>>) {
    let tables = tests.map(|test| test.table);
    let is_remeasured = is_remeasured(comparison, keys, tests);
    let left_out = tables.map(Table::rows_not_selected);
    let takes_more_in = left_out.head < left_out.base;
    let has_other_filter = tests.has_other_filter();
    let leaves_more_out = has_other_filter && left_out.head > left_out.base;
    if has_other_filter && (takes_more_in || !is_remeasured) {
        comparison.flag(keys.head, message!("weakening-wider-selection"));
    } else if let Some(row) = pasted_row(tables) {
        let line = tables.head.lines[row] as usize;
        let message = message!("weakening-results-pasted", line);
        comparison.flag_values(keys.head, Pair::new(None, None), message);
    } else if are_borrowed(tables.head, Some(tables.base), comparison.base) {
        let note = message!("review-results-not-new", key = keys.head);
        comparison.notes.push(note);
    } else if is_remeasured && !takes_more_in && !leaves_more_out {
        comparison.extended.push(keys.head.clone());
        exclusions::compare(comparison, keys, tests.map(|test| test.data));
    }
}

fn tests<'a>(
    comparison: &Comparison<'a>,
    keys: Pair<&Key>,
    data: Pair<&'a Data>,
) -> Option<Pair<Test<'a>>> {
    let test = |version: Version<'a>, key: &Key, data| {
        Some(Test {
            data,
            table: version.table(key)?,
            service: version.service,
            // The base's for both, since another one is a setting, and no other specimen.
            load_ratio: comparison
                .base
                .load_ratio_of(&keys.base.parent()?)
                .unwrap_or(DEFAULT_LOAD_RATIO),
        })
    };
    Some(Pair::new(
        test(comparison.base, keys.base, data.base)?,
        test(comparison.head, keys.head, data.head)?,
    ))
}

/// Whether the results that are new to the table are also new to its files.
fn is_remeasured(comparison: &Comparison<'_>, keys: Pair<&Key>, tests: Pair<Test<'_>>) -> bool {
    let is_inline = tests.head.data.tables().any(|part| part.file.is_none());
    is_inline
        || !comparison
            .head
            .digests(keys.head)
            .is_subset(&comparison.base.digests(keys.base))
}

impl Pair<Test<'_>> {
    fn has_other_filter(self) -> bool {
        let Pair { base, head } = self.map(|test| {
            test.data
                .tables()
                .map(|part| &part.filter)
                .collect::<Vec<_>>()
        });
        let is_lost = base
            .iter()
            .any(|filter| !filter.is_empty() && !head.contains(filter));
        is_lost || (base.len() == head.len() && head.iter().any(|filter| !base.contains(filter)))
    }

    fn shared_roles(self) -> Vec<Role> {
        ROLES
            .into_iter()
            .filter(|role| self.base.table.has(*role) && self.head.table.has(*role))
            .collect()
    }

    /// More specimens, or run-outs that have run on.
    fn has_new_results(self) -> bool {
        let roles = self.shared_roles();
        !roles.is_empty()
            && self
                .head
                .specimens(&roles, self.base.table, None)
                .missing_from(self.base.specimens(&roles, self.head.table, None))
                .count()
                > 0
    }

    /// Whether the specimens of each earlier batch still share a label, and with no other earlier batch.
    fn keep_their_batches(self) -> bool {
        let roles = self.shared_roles();
        let counts = self.map(|test| test.table.batches.len());
        if roles.is_empty()
            || counts.base == 0
            || !self.head.table.has(Role::Batch)
            || counts.base * counts.head > MOST_BATCH_PAIRS
        {
            return true;
        }
        let mut unclaimed: Vec<usize> = (0..counts.head).collect();
        (0..counts.base).all(|earlier| {
            let holds_it = |later: &usize| {
                self.base
                    .specimens(&roles, self.head.table, Some(earlier))
                    .missing_from(self.head.specimens(&roles, self.base.table, Some(*later)))
                    .count()
                    == 0
            };
            unclaimed
                .iter()
                .position(holds_it)
                .map(|at| unclaimed.remove(at))
                .is_some()
        })
    }
}

fn compare_areas(comparison: &mut Comparison<'_>, key: &Key, tests: Pair<Test<'_>>) {
    let areas = tests.both(Test::area_under_forces);
    if !areas.is_some_and(Pair::has_fallen) {
        return;
    }
    if tests.base.data.specimen_area().is_some() || tests.head.data.specimen_area().is_some() {
        let message = message!("weakening-smaller-specimen");
        comparison.flag(&key.join("specimen_area"), message);
    } else {
        flag_smaller_joint(comparison);
    }
}

/// Flags the joint's smaller area once, if it turns measured forces into stresses.
pub fn flag_smaller_joint(comparison: &mut Comparison<'_>) {
    let head = comparison.head;
    let key = match head.spec.joint.bond_area {
        Some(_) => Key::of("joint.bond_area"),
        None => Key::of("joint.shape"),
    };
    let compares_stresses = head.service.joint.load_dimension == Some(Dimension::Stress);
    if compares_stresses && !comparison.is_flagged(&key) {
        comparison.flag(&key, message!("weakening-smaller-joint"));
    }
}

fn compare_columns(comparison: &mut Comparison<'_>, key: &Key, tables: Pair<&Table>) {
    let varied = |role: Role| {
        let column = tables.base.column(role);
        let mut values = column.iter();
        values.any(|value| *value != column[0] && !value.is_nan())
    };
    let mut roles = tables.base.columns.keys().copied();
    let dropped = roles.find(|&role| {
        role != Role::Count && !tables.head.has(role) && (varied(role) || role == Role::FailureMode)
    });
    if let Some(role) = dropped {
        let states = Pair::new(
            message!("review-with-column", role = role.name()),
            message!("review-without-column"),
        );
        let values = states.map(|state| Some(state.into()));
        comparison.flag_values(key, values, message!("weakening-column-dropped"));
    }
}

fn compare_rows(comparison: &mut Comparison<'_>, key: &Key, tests: Pair<Test<'_>>) {
    let shared_roles = tests.shared_roles();
    if shared_roles.is_empty() {
        return;
    }
    let earlier = tests.base.specimens(&shared_roles, tests.head.table, None);
    let later = tests.head.specimens(&shared_roles, tests.base.table, None);

    let repeated = earlier.repeated_in(&later);
    let is_half_or_more = 2 * repeated >= earlier.distinct_results();
    if repeated >= LEAST_PASTED_RESULTS && is_half_or_more {
        let note = message!("review-results-repeated", key, repeated);
        comparison.notes.push(note);
    }

    let counts = Pair::new(earlier.count(), later.count());
    let missing = earlier.missing_from(later);
    if missing.distinct_results() > 0 {
        let values = counts.map(|count| Some(message!("review-specimens", count).into()));
        let message = message!("weakening-specimens-missing", count = missing.count());
        comparison.flag_values(key, values, message);
    }
}

/// A column, and what makes its values comparable with the other version's.
struct Column<'a> {
    values: &'a [f64],
    scale: f64,
    offset: f64,
}

impl Column<'_> {
    /// An empty cell becomes the lowest number, so that rows can be sorted.
    fn comparable(&self, row: usize) -> f64 {
        (self.values[row] * self.scale + self.offset).max(f64::MIN)
    }
}

impl<'a> Test<'a> {
    /// `None` where the table holds no forces.
    fn area_under_forces(self) -> Option<f64> {
        let mut dimensions = self.table.dimensions.values();
        if !dimensions.any(|dimension| *dimension == Dimension::Force) {
            return None;
        }
        Some(self.data.specimen_area().or(self.service.joint.area)?.get())
    }

    /// All, or those of one `batch`, in units that can be compared with the `other` table's.
    fn specimens(self, roles: &[Role], other: &Table, batch: Option<usize>) -> Specimens {
        let columns: Vec<Column<'_>> = roles.iter().map(|role| self.column(*role, other)).collect();
        let row = |at: usize| Row {
            values: columns.iter().map(|column| column.comparable(at)).collect(),
            count: self.table.value(Role::Count, at).unwrap_or(1.0),
        };
        let is_wanted = |at: &usize| {
            batch.is_none_or(|batch| self.table.value(Role::Batch, *at) == Some(batch as f64))
        };
        Specimens::new((0..self.table.len()).filter(is_wanted).map(row).collect())
    }

    fn column(self, role: Role, other: &Table) -> Column<'a> {
        let mut column = Column {
            values: self.table.column(role),
            scale: 1.0,
            offset: 0.0,
        };
        match role {
            Role::Strength => column.scale = self.to_shared_dimension(role, other),
            Role::Stress => {
                let to_peak = self.table.to_peak(self.load_ratio);
                column.scale = self.to_shared_dimension(role, other) * to_peak;
            }
            // In kelvin, a relative tolerance fits temperatures too.
            Role::Temperature => column.offset = ICE_POINT,
            _ => {}
        }
        column
    }

    /// Where one table has forces and the other stresses, they meet as stresses.
    fn to_shared_dimension(self, role: Role, other: &Table) -> f64 {
        let own = self.table.dimension_of(role);
        if own == other.dimension_of(role) {
            return 1.0;
        }
        self.service
            .joint
            .conversion(own, Dimension::Stress, self.data.specimen_area())
            .unwrap_or(1.0)
    }
}
