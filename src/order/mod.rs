//! A lab order: the tests that a spec lacks, a sheet for each, and a spec that reads those sheets.

mod ageing;
mod group;
mod loads;
mod next_spec;
mod sheet;
mod strength;
mod test;

pub use next_spec::next_spec;
pub use sheet::sheet;
pub use test::{Kind, Run, Test};

use self::group::Group;
use crate::evaluate::needs::Needs;
use crate::units::Load;

/// Scenarios that have one material share their tests, which then reach the harshest of them.
///
/// `expected` is the initial strength by which loads are set, where the spec has none yet.
pub fn tests(scenarios: &[Needs], expected: Option<Load>) -> Vec<Test> {
    let of_group = |group: Group<'_>| {
        let tests = [
            strength::initial(&group),
            strength::against_temperature(&group),
            ageing::dry_heat(&group),
            ageing::damp_heat(&group),
            ageing::cycling(&group),
            loads::fatigue(&group, expected),
            loads::hot_fatigue(&group, expected),
            loads::creep(&group, expected),
        ];
        tests.into_iter().flatten()
    };
    Group::all(scenarios)
        .into_iter()
        .flat_map(of_group)
        .collect()
}
