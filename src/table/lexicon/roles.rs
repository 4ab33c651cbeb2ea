//! Which role a header names.
//!
//! A new role needs its `dimensions` here, and its names in `words::ROLE_NAMES`.

use super::header::Header;
use super::words;
use crate::spec::raw::{Measure, Role};
use crate::units::Dimension;

/// What a role's unit may measure; nothing for a column of words.
pub fn dimensions(role: Role) -> &'static [Dimension] {
    use Dimension::*;
    match role {
        Role::Strength => &[Stress, Force, ForcePerWidth, Percent],
        Role::Stress => &[Stress, Force, ForcePerWidth, Voltage],
        Role::Temperature => &[Temperature],
        Role::Humidity | Role::Uptake => &[Percent],
        Role::Swing => &[Swing],
        Role::Time | Role::TimeUpper | Role::Timestamp => &[Time],
        Role::Cycles | Role::CyclesUpper | Role::Count => &[Count],
        Role::Status | Role::Batch => &[],
    }
}

pub fn is_numeric(role: Role) -> bool {
    !dimensions(role).is_empty()
}

/// The role that a header names beyond doubt.
pub fn usual_role(header: &Header) -> Option<Role> {
    let Header { name, whole, .. } = header;
    if is_aside(header) || words::STAND_INS.occur_in(whole) {
        return None;
    }
    let (role, _) = words::ROLE_NAMES
        .iter()
        .find(|(_, terms)| terms.occur_in(name))?;
    match role {
        Role::Strength if words::MEAN_STRENGTH.occur_in(whole) => None,
        Role::Stress if words::STRESS_BELOW_PEAK.occur_in(name) => None,
        Role::Humidity if words::ABSOLUTE_HUMIDITY.occur_in(whole) => None,
        Role::Temperature if words::TEMPERATURE_RANGE.occur_in(name) => Some(Role::Swing),
        Role::Temperature if words::WET_BULB.occur_in(name) => None,
        Role::Time if is_point_in_time(header) => None,
        Role::Time if is_in_cycles(header) => Some(Role::Cycles),
        Role::Time if is_upper_limit(header) => Some(Role::TimeUpper),
        Role::Cycles if is_upper_limit(header) => Some(Role::CyclesUpper),
        _ => Some(*role),
    }
}

fn is_point_in_time(header: &Header) -> bool {
    words::POINT_IN_TIME.occur_in(&header.name) && !header.has_unit(&[Dimension::Time])
}

/// As in "Life [cycles]". Spellings as short as "-", "1" and "k" say too little.
fn is_in_cycles(header: &Header) -> bool {
    let unit = header.unit(&[Dimension::Count]);
    unit.is_some_and(|unit| unit.spelling.len() > 2)
}

fn is_upper_limit(header: &Header) -> bool {
    words::UPPER_LIMIT.occur_in(&header.whole) && !words::FAILURE.occur_in(&header.whole)
}

/// Whether the header could mean `role`, where no column has its usual name.
pub fn may_be(header: &Header, role: Role) -> bool {
    let name = &header.name;
    match role {
        Role::Strength => is_force(header),
        Role::Stress => is_force(header) || words::STRESS_SYMBOLS.contains(name),
        Role::Temperature => {
            words::TEMPERATURE_SYMBOLS.contains(name) && header.has_unit(&[Dimension::Temperature])
        }
        Role::Humidity => words::HUMIDITY_SYMBOLS.contains(name),
        Role::Status => words::BROKEN.contains(&name.replace('?', "")),
        Role::Time => name == "t" && header.has_unit(&[Dimension::Time]),
        // "N/mm2" is no number of cycles.
        Role::Cycles => words::CYCLES_SYMBOLS.contains(name) && !header.whole.contains('/'),
        Role::Count => words::NUMBER_OF.occur_in(name) && words::COUNTED_THINGS.occur_in(name),
        _ => false,
    }
}

fn is_force(header: &Header) -> bool {
    words::FORCES.occur_in(&header.name)
        && may_be_single_value(header)
        && !words::STAND_INS.occur_in(&header.whole)
        && !header.has_unit(&[Dimension::Length, Dimension::Time, Dimension::Percent])
}

/// A stress at break, by its name or its symbol. It beats a force, since it has the specimen's own
/// area in it.
pub fn is_breaking_stress(header: &Header) -> bool {
    let is_symbol = header.name.starts_with(['σ', 'τ']) || header.name == "rm";
    may_be_single_value(header)
        && (usual_role(header) == Some(Role::Stress)
            || (is_symbol && header.has_unit(&[Dimension::Stress])))
}

/// Whether the column may hold a single specimen's result or peak.
pub fn may_be_single_value(header: &Header) -> bool {
    !is_aside(header) && !words::NO_SINGLE_VALUE.occur_in(&header.name)
}

/// A column in a condition's unit that is never that condition, such as a dew point.
pub fn is_bystander(header: &Header) -> bool {
    words::BYSTANDERS.occur_in(&header.whole)
}

fn is_aside(header: &Header) -> bool {
    words::ASIDES.occur_in(&header.whole) || is_bystander(header)
}

/// What a stress header says its numbers are, where that is not a peak.
pub fn stated_measure(header: &Header) -> Option<Measure> {
    if words::AMPLITUDE.occur_in(&header.whole) {
        Some(Measure::Amplitude)
    } else if words::STRESS_RANGE.occur_in(&header.whole) {
        Some(Measure::Range)
    } else {
        None
    }
}

/// The units that the German weather service documents for its column codes.
pub fn documented_unit(header: &Header) -> Option<&'static str> {
    if words::DWD_TEMPERATURES.contains(&header.whole) {
        Some("°C")
    } else if words::DWD_HUMIDITIES.contains(&header.whole) {
        Some("%")
    } else {
        None
    }
}

pub fn is_date(header: &Header) -> bool {
    words::DATE.occur_in(&header.name)
}

pub fn is_clock(header: &Header) -> bool {
    !is_date(header)
        && words::CLOCK.occur_in(&header.name)
        && !words::NO_CLOCK.occur_in(&header.name)
}
