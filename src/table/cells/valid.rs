//! What a role's values can be.

use crate::message::{Message, exact, message};
use crate::policy;
use crate::spec::raw::Role;
use crate::table::request::Content;
use crate::units::Interval;

#[derive(Clone, Copy)]
pub enum Rule {
    BelievableSize,
    Humidity,
    LoggedTemperature,
    TestTemperature,
    AboveZero,
    WholeNumber,
    MassGain,
    NotNegative,
    LoadRatio,
}

impl Rule {
    /// The rule that `value`, in its base unit, breaks.
    pub fn broken_by(value: f64, role: Role, content: Content) -> Option<Self> {
        let of_role = match (role, content) {
            (Role::Humidity, _) => Self::Humidity,
            (
                Role::Temperature | Role::TemperatureMin | Role::TemperatureMax | Role::DewPoint,
                Content::Log { .. },
            ) => Self::LoggedTemperature,
            (Role::Temperature, _) => Self::TestTemperature,
            (Role::Stress, Content::History) | (Role::Strength, Content::Curve) => {
                Self::BelievableSize
            }
            (Role::Stress, Content::Specimens) => Self::NotNegative,
            (Role::Stress | Role::Width | Role::Overlap | Role::Area | Role::Mass, _) => {
                Self::AboveZero
            }
            (Role::LoadRatio, _) => Self::LoadRatio,
            (Role::Count, _) => Self::WholeNumber,
            (Role::Uptake, _) => Self::MassGain,
            _ => Self::NotNegative,
        };
        if !Self::BelievableSize.allows(value) {
            return Some(Self::BelievableSize);
        }
        (!of_role.allows(value)).then_some(of_role)
    }

    fn allows(self, value: f64) -> bool {
        let is_within = |range: Interval| (range.low..=range.high).contains(&value);
        match self {
            Self::BelievableSize => value.abs() <= policy::LARGEST_CELL_VALUE,
            Self::Humidity => is_within(policy::VALID_HUMIDITY),
            Self::LoggedTemperature => is_within(policy::VALID_LOGGED_CELSIUS),
            Self::TestTemperature => is_within(policy::VALID_TEST_CELSIUS),
            Self::AboveZero => value > 0.0,
            Self::WholeNumber => value == value as u64 as f64,
            Self::MassGain => value > policy::LEAST_UPTAKE_PERCENT,
            Self::NotNegative => value >= 0.0,
            Self::LoadRatio => (-1.0..1.0).contains(&value),
        }
    }

    /// Says that `cell` breaks the rule.
    pub fn finding(self, cell: &str, role: Role) -> Message {
        let role = role.name();
        let limits = |range: Interval| (exact(range.low), exact(range.high));
        match self {
            Self::BelievableSize => message!("table-value-too-large", cell, role),
            Self::Humidity => {
                let (low, high) = limits(policy::VALID_HUMIDITY);
                message!("table-impossible-humidity", cell, role, low, high)
            }
            Self::LoggedTemperature => {
                let (low, high) = limits(policy::VALID_LOGGED_CELSIUS);
                message!("table-impossible-logged-temperature", cell, role, low, high)
            }
            Self::TestTemperature => {
                let (low, high) = limits(policy::VALID_TEST_CELSIUS);
                message!("table-impossible-temperature", cell, role, low, high)
            }
            Self::AboveZero => message!("table-value-not-positive", cell, role),
            Self::WholeNumber => message!("table-value-not-whole", cell, role),
            Self::MassGain => message!("table-value-no-gain", cell, role),
            Self::NotNegative => message!("table-value-negative", cell, role),
            Self::LoadRatio => message!("table-impossible-load-ratio", cell),
        }
    }
}
