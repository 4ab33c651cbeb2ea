//! Which role a header names.
//!
//! A new role needs its `dimensions` here, and its names in `words::ROLE_NAMES`.

use super::header::Header;
use super::modes::names_failure_modes;
use super::words;
use crate::spec::raw::{Measure, Role};
use crate::units::Dimension;

/// What a role's unit may measure; nothing for a column of words.
pub fn dimensions(role: Role) -> &'static [Dimension] {
    use Dimension::*;
    match role {
        Role::Strength | Role::Sd | Role::Property => &[Stress, Force, ForcePerWidth, Percent],
        Role::Stress => &[Stress, Force, ForcePerWidth, Voltage],
        Role::Temperature | Role::TemperatureMin | Role::TemperatureMax | Role::DewPoint => {
            &[Temperature]
        }
        Role::Width | Role::Overlap => &[Length],
        Role::Area => &[Area],
        Role::Mass => &[Mass],
        Role::Humidity | Role::Uptake | Role::Cohesive => &[Percent],
        Role::Swing => &[Swing],
        Role::Time | Role::TimeUpper | Role::Timestamp => &[Time],
        Role::Cycles | Role::CyclesUpper | Role::Count | Role::LoadRatio => &[Count],
        Role::Status | Role::Batch | Role::Specimen | Role::Month | Role::FailureMode => &[],
    }
}

pub fn is_numeric(role: Role) -> bool {
    !dimensions(role).is_empty()
}

/// The role that a header names beyond doubt.
pub fn usual_role(header: &Header) -> Option<Role> {
    *header.usual_role.get_or_init(|| role_by_name(header))
}

fn role_by_name(header: &Header) -> Option<Role> {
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
        Role::Sd => {
            let is_of_results = header.has_unit(dimensions(role))
                || header.bracketed.is_empty()
                || !header.has_unit(Dimension::ALL);
            let is_plain = !words::NO_PLAIN_DEVIATION.occur_in(name)
                || (header.has_unit(&[Dimension::Percent]) && !is_mean(header));
            is_deviation(header) && !is_mean_with_spread(header) && is_of_results && is_plain
        }
        Role::Width => words::WIDTH.occur_in(name) && may_be_in(header, Dimension::Length),
        Role::Overlap => is_overlap(header),
        Role::Area => {
            header.has_unit(&[Dimension::Area]) && !words::OTHER_AREAS.occur_in(&header.whole)
        }
        Role::Mass => {
            words::MASS.occur_in(name)
                && !is_aside(header)
                && !header.has_unit(&[Dimension::Percent])
        }
        Role::Specimen => {
            words::ROW_LABELS.occur_in(name)
                && !header.has_unit(&[Dimension::Mass, Dimension::Length])
        }
        Role::LoadRatio => {
            words::LOAD_RATIO.occur_in(name) || words::LOAD_RATIO_NAMES.contains(name)
        }
        Role::TemperatureMin => is_air_temperature(header) && words::LOWEST.occur_in(&header.whole),
        Role::TemperatureMax => {
            is_air_temperature(header) && words::HIGHEST.occur_in(&header.whole)
        }
        Role::DewPoint => {
            words::DEW_POINT.occur_in(name)
                && may_be_in(header, Dimension::Temperature)
                && !words::ASIDES.occur_in(name)
        }
        Role::Month => words::MONTH.contains(name),
        Role::Property => {
            words::PROPERTY.contains(name)
                || (words::PROPERTIES.occur_in(name) && !is_scatter(header))
        }
        Role::FailureMode => names_failure_modes(header),
        Role::Swing
        | Role::TimeUpper
        | Role::CyclesUpper
        | Role::Batch
        | Role::Uptake
        | Role::Cohesive
        | Role::Timestamp => false,
    }
}

/// The role that a table may give in place of `role`.
pub fn substitute(role: Role) -> Option<Role> {
    match role {
        Role::Timestamp => Some(Role::Month),
        Role::Temperature => Some(Role::TemperatureMax),
        Role::Uptake => Some(Role::Mass),
        Role::Property => Some(Role::Strength),
        _ => None,
    }
}

/// A missing unit is asked for later.
fn may_be_in(header: &Header, dimension: Dimension) -> bool {
    header.bracketed.is_empty() || header.has_unit(&[dimension])
}

fn is_overlap(header: &Header) -> bool {
    let name = &header.name;
    let is_bonded_length = words::BONDED.occur_in(name) && words::LENGTH.occur_in(name);
    (words::OVERLAP.occur_in(name) || is_bonded_length)
        && !words::WIDTH.occur_in(name)
        && may_be_in(header, Dimension::Length)
}

fn is_air_temperature(header: &Header) -> bool {
    let is_temperature = usual_role(header) == Some(Role::Temperature)
        || words::TEMPERATURE_CODES.contains(&header.name)
        || header.has_unit(&[Dimension::Temperature]);
    is_temperature
        && !is_aside(header)
        && !words::OTHER_TEMPERATURES.occur_in(&header.whole)
        && !words::STAND_INS.occur_in(&header.whole)
}

/// Whether it speaks of a standard deviation, or of one in % of the mean.
pub fn is_deviation(header: &Header) -> bool {
    let whole = &header.whole;
    let is_relative =
        words::RELATIVE_DEVIATION.occur_in(whole) && header.has_unit(&[Dimension::Percent]);
    (words::DEVIATION.occur_in(whole)
        || words::DEVIATION_SYMBOLS.contains(&header.name)
        || is_relative)
        && !words::STANDARD_ERROR.occur_in(whole)
}

/// Whether it holds a measure of scatter of any kind.
pub fn is_scatter(header: &Header) -> bool {
    [
        &words::DEVIATION,
        &words::RELATIVE_DEVIATION,
        &words::STANDARD_ERROR,
    ]
    .iter()
    .any(|terms| terms.occur_in(&header.name))
}

pub fn is_mean(header: &Header) -> bool {
    words::MEAN_STRENGTH.occur_in(&header.whole)
        || matches!(header.name.as_str(), "mw" | "x̄" | "mittel")
}

pub fn is_mean_with_spread(header: &Header) -> bool {
    split_at_spread(&header.whole).is_some()
}

/// The two sides of "23.6 ± 0.8".
pub fn split_at_spread(text: &str) -> Option<(&str, &str)> {
    let (mean, spread) = ["±", "+/-", "+-"]
        .iter()
        .find_map(|sign| text.split_once(sign))?;
    Some((mean.trim(), spread.trim()))
}

/// Whether it says that its column holds the measured values of `role`.
pub fn names_result(header: &Header, role: Role) -> bool {
    usual_role(header) == Some(role)
        || may_be(header, role)
        || (role == Role::Strength && is_breaking_stress(header))
}

fn is_force(header: &Header) -> bool {
    words::FORCES.occur_in(&header.name)
        && may_be_single_value(header)
        && !words::STAND_INS.occur_in(&header.whole)
        && !header.has_unit(&[Dimension::Length, Dimension::Time, Dimension::Percent])
}

/// A stress at break, by its name or its symbol. It beats a force unless the bonded area is known.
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

pub fn is_aside(header: &Header) -> bool {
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
