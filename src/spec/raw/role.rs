//! The roles that a column of a table can play.

use serde::{Deserialize, Serialize};

use crate::physics::conditions::Variable;

/// What the schema says of a role.
pub(super) struct RoleHelp {
    pub role: Role,
    pub meaning: &'static str,
    pub example_header: &'static str,
}

macro_rules! roles {
    ($($role:ident: $meaning:literal, $header:literal;)*) => {
        /// What a column holds.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, enum_map::Enum, strum::IntoStaticStr)]
        #[serde(rename_all = "snake_case")]
        #[strum(serialize_all = "snake_case")]
        pub enum Role {
            $($role,)*
        }

        pub(super) const ROLES: &[RoleHelp] = &[$(RoleHelp { role: Role::$role, meaning: $meaning, example_header: $header },)*];
    };
}

roles! {
    Strength: "the strength, or the retention in %", "Fmax";
    Temperature: "the temperature", "Oven";
    Humidity: "the relative humidity", "RH";
    Stress: "the peak or sustained load", "Max stress";
    Swing: "the size of the temperature cycle", "Delta T";
    Time: "the exposure time or the life", "Hours";
    TimeUpper: "the time by which the failure had happened", "Inspection";
    Cycles: "the number of cycles", "N";
    CyclesUpper: "the cycles by which the failure had happened", "Inspection";
    Status: "whether the specimen failed or ran out", "Comment";
    Count: "how many specimens the row stands for", "Units";
    Batch: "the production batch", "Lot";
    Uptake: "the gain in mass", "Gain";
    Timestamp: "a log's date and time; a list joins several columns", "Date Time";
    Sd: "the standard deviation of the specimens that the row stands for", "SD";
    Width: "each specimen's bonded width", "b";
    Overlap: "each specimen's bonded length", "Lap";
    Area: "each specimen's bonded area", "A";
    Mass: "the mass of a specimen that takes up water", "Weight";
    Specimen: "the name of a specimen that is weighed again and again", "Sheet";
    LoadRatio: "the trough over the peak of each fatigue test", "R";
    TemperatureMin: "each day's lowest temperature", "TMIN";
    TemperatureMax: "each day's highest temperature", "TMAX";
    DewPoint: "the dew point, in a log without a relative humidity", "Td";
    Month: "the months of a table of twelve normals", "Period";
    FailureMode: "how each specimen broke, such as CF, AF, SF or 80% CF / 20% AF", "Fracture";
    Cohesive: "the share of each fracture that is cohesive, in %", "CF share";
    Property: "the property of a life check with `threshold` or `limit`, in any unit", "Elongation";
}

impl Role {
    /// What a specimen went through, in the order in which results are grouped.
    pub const CONDITIONS: [Self; 6] = [
        Self::Temperature,
        Self::Humidity,
        Self::Stress,
        Self::Swing,
        Self::Time,
        Self::Cycles,
    ];

    pub fn of(variable: Variable) -> Self {
        match variable {
            Variable::Temperature => Self::Temperature,
            Variable::Humidity => Self::Humidity,
            Variable::Stress => Self::Stress,
            Variable::Swing => Self::Swing,
        }
    }

    /// Whether it is a condition that a control was never exposed to.
    pub fn is_exposure(self) -> bool {
        matches!(
            self,
            Self::Temperature | Self::Humidity | Self::Stress | Self::Swing
        )
    }

    pub fn is_time_or_cycles(self) -> bool {
        matches!(self, Self::Time | Self::Cycles)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        ROLES.iter().map(|entry| entry.role)
    }

    pub fn name(self) -> &'static str {
        self.into()
    }
}
