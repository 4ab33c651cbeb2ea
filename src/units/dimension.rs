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
    Mass,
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
            Self::Mass => "g",
            Self::Diffusivity => "mm2/h",
            Self::Energy => "eV",
            Self::Rate => "/h",
            Self::Percent => "%",
            Self::Count => "cycles",
        }
    }
}
