//! Masses as the balance gives them, turned into the gain over each specimen's dry mass.

use std::collections::BTreeMap;

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::policy;
use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::units::Dimension;

/// A specimen's name, if it has one, and its temperature and humidity, as bits.
type Identity = [Option<u64>; 3];

pub(super) fn turn_into_uptake(table: &mut Table) -> Fallible<()> {
    if !table.has(Role::Mass) {
        return Ok(());
    }
    let identity = |row| -> Identity {
        [Role::Specimen, Role::Temperature, Role::Humidity]
            .map(|role| table.value(role, row).map(f64::to_bits))
    };
    let (dry, wet): (Vec<usize>, Vec<usize>) =
        (0..table.len()).partition(|row| table.is_control(*row));
    let mut dry_by_identity: BTreeMap<Identity, Vec<usize>> = BTreeMap::new();
    let mut dry_by_name: BTreeMap<u64, Vec<usize>> = BTreeMap::new();
    for &row in &dry {
        dry_by_identity.entry(identity(row)).or_default().push(row);
        if let [Some(name), ..] = identity(row) {
            dry_by_name.entry(name).or_default().push(row);
        }
    }
    let mut weighed_together: BTreeMap<(Identity, Option<u64>), Vec<usize>> = BTreeMap::new();
    for &row in &wet {
        let time = table.value(Role::Time, row).map(f64::to_bits);
        weighed_together
            .entry((identity(row), time))
            .or_default()
            .push(row);
    }

    let masses = table.column(Role::Mass);
    let mut uptakes = vec![0.0; table.len()];
    for ((identity, _), rows) in &weighed_together {
        let by_name = || dry_by_name.get(&identity[0]?).filter(|dry| dry.len() == 1);
        // Specimens without names are told by their order, which takes all of them at each time.
        let dry = dry_by_identity
            .get(identity)
            .or_else(by_name)
            .filter(|dry| dry.len() == rows.len());
        let dry = dry
            .ok_or_else(|| diagnostic!(Code::Data, "table-no-dry-mass").at(table.place(rows[0])))?;
        for (row, dry) in rows.iter().zip(dry) {
            uptakes[*row] = 100.0 * (masses[*row] / masses[*dry] - 1.0);
            if uptakes[*row] <= policy::LEAST_UPTAKE_PERCENT {
                return Err(diagnostic!(Code::Data, "table-lighter-than-dry").at(table.place(*row)));
            }
        }
    }
    table.take(Role::Mass);
    table.take(Role::Specimen);
    table.put(Role::Uptake, uptakes, Dimension::Percent);
    // A dry mass is 0 % by definition, and would pass for a measurement without error.
    table.select_rows(&wet);
    Ok(())
}
