//! What a quantity measures.

use strum::VariantArray;

/// Values are held in the unit that [`Dimension::symbol`] names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Dimension {
    Time,
    Temperature,
    Swing,
    Stress,
    Force,
    ForcePerWidth,
    Voltage,
    Length,
    Area,
    Diffusivity,
    Energy,
    Rate,
    Percent,
    Count,
}

impl Dimension {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Time => "h",
            Self::Temperature => "°C",
            Self::Swing => "K",
            Self::Stress => "MPa",
            Self::Force => "N",
            Self::ForcePerWidth => "N/mm",
            Self::Voltage => "V",
            Self::Length => "mm",
            Self::Area => "mm2",
            Self::Diffusivity => "mm2/h",
            Self::Energy => "eV",
            Self::Rate => "/h",
            Self::Percent => "%",
            Self::Count => "cycles",
        }
    }

    // BRIDGE: use `message::noun`.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Time => "a time",
            Self::Temperature => "a temperature",
            Self::Swing => "a temperature difference",
            Self::Stress => "a stress",
            Self::Force => "a force",
            Self::ForcePerWidth => "a force per width",
            Self::Voltage => "a voltage",
            Self::Length => "a length",
            Self::Area => "an area",
            Self::Diffusivity => "a diffusivity",
            Self::Energy => "an energy",
            Self::Rate => "a rate",
            Self::Percent => "a percentage",
            Self::Count => "a count",
        }
    }
}
