//! The units that specs and data files may use.

use super::{HOURS_PER_DAY, HOURS_PER_YEAR, ICE_POINT, KJ_PER_MOL_PER_EV};
use crate::text::plain;

/// What a quantity measures. Values are held in the unit that [`Dimension::symbol`] names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

use Dimension::*;

impl Dimension {
    pub const ALL: [Self; 14] = [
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
    ];

    pub fn symbol(self) -> &'static str {
        self.words().0
    }

    pub fn noun(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Time => ("h", "a time"),
            Temperature => ("°C", "a temperature"),
            Swing => ("K", "a temperature difference"),
            Stress => ("MPa", "a stress"),
            Force => ("N", "a force"),
            ForcePerWidth => ("N/mm", "a force per width"),
            Voltage => ("V", "a voltage"),
            Length => ("mm", "a length"),
            Area => ("mm2", "an area"),
            Diffusivity => ("mm2/h", "a diffusivity"),
            Energy => ("eV", "an energy"),
            Rate => ("/h", "a rate"),
            Percent => ("%", "a percentage"),
            Count => ("cycles", "a count"),
        }
    }

    /// The usual spelling of each unit, for hints.
    pub fn spellings(self) -> impl Iterator<Item = &'static str> {
        let own = UNITS.iter().filter(move |entry| entry.0 == self);
        own.filter_map(|entry| entry.3.split(' ').next())
    }
}

const POUND_FORCE: f64 = 4.448_221_615_260_5;
const KILOGRAM_FORCE: f64 = 9.806_65;
const INCH: f64 = 25.4;
const PSI: f64 = POUND_FORCE / (INCH * INCH);
const CELSIUS: &str = "°C degC C oC degreeC degreesC celsius °Celsius GradC 度C";
const FAHRENHEIT: &str = "°F degF F oF degreeF degreesF fahrenheit";

/// Dimension, scale, offset added before scaling, and spellings.
const UNITS: &[(Dimension, f64, f64, &str)] = &[
    (
        Time,
        1.0 / 3600.0,
        0.0,
        "s sec secs second seconds Sekunde Sekunden 秒",
    ),
    (
        Time,
        1.0 / 60.0,
        0.0,
        "min mins minute minutes Minute Minuten 分",
    ),
    (
        Time,
        1.0,
        0.0,
        "h hr hrs hour hours Std Stunde Stunden 時間",
    ),
    (
        Time,
        HOURS_PER_DAY,
        0.0,
        "days d day Tag Tage Tagen 日 日間",
    ),
    (
        Time,
        7.0 * HOURS_PER_DAY,
        0.0,
        "weeks week wk wks w Woche Wochen 週 週間",
    ),
    (
        Time,
        HOURS_PER_YEAR / 12.0,
        0.0,
        "months month mo mos Monat Monate 月 ヶ月 か月 カ月",
    ),
    (
        Time,
        HOURS_PER_YEAR,
        0.0,
        "years year y yr yrs a Jahr Jahre 年 年間",
    ),
    (Temperature, 1.0, 0.0, CELSIUS),
    (Temperature, 1.0, -ICE_POINT, "K kelvin"),
    (Temperature, 5.0 / 9.0, -32.0, FAHRENHEIT),
    (Swing, 1.0, 0.0, "K kelvin"),
    (Swing, 1.0, 0.0, CELSIUS),
    (Swing, 5.0 / 9.0, 0.0, FAHRENHEIT),
    (Stress, 1.0, 0.0, "MPa"),
    (Stress, 1.0, 0.0, "N/mm2 MN/m2"),
    (Stress, 1e-6, 0.0, "Pa N/m2"),
    (Stress, 1e-4, 0.0, "hPa"),
    (Stress, 1e-3, 0.0, "kPa kN/m2"),
    (Stress, 1e3, 0.0, "GPa kN/mm2"),
    (Stress, 1e-2, 0.0, "N/cm2"),
    (Stress, PSI, 0.0, "psi lbf/in2"),
    (Stress, 1e3 * PSI, 0.0, "ksi"),
    (Stress, KILOGRAM_FORCE / 100.0, 0.0, "kgf/cm2"),
    (Stress, KILOGRAM_FORCE, 0.0, "kgf/mm2"),
    (Force, 1.0, 0.0, "N newton newtons"),
    (Force, 10.0, 0.0, "daN"),
    (Force, 1e3, 0.0, "kN"),
    (Force, POUND_FORCE, 0.0, "lbf"),
    (Force, KILOGRAM_FORCE, 0.0, "kgf"),
    (ForcePerWidth, 1.0, 0.0, "N/mm kN/m"),
    (ForcePerWidth, 1.0 / 25.0, 0.0, "N/25mm"),
    (ForcePerWidth, 0.1, 0.0, "N/cm N/10mm"),
    (ForcePerWidth, 1e-3, 0.0, "N/m"),
    (ForcePerWidth, 1.0 / INCH, 0.0, "N/in"),
    (ForcePerWidth, POUND_FORCE / INCH, 0.0, "lbf/in pli"),
    (ForcePerWidth, KILOGRAM_FORCE / 25.0, 0.0, "kgf/25mm"),
    (Voltage, 1.0, 0.0, "V"),
    (Voltage, 1e3, 0.0, "kV"),
    (Length, 1.0, 0.0, "mm"),
    (Length, 10.0, 0.0, "cm"),
    (Length, 1e3, 0.0, "m"),
    (Length, 1e-3, 0.0, "μm um"),
    (Length, INCH, 0.0, "in inch inches"),
    (Area, 1.0, 0.0, "mm2"),
    (Area, 100.0, 0.0, "cm2"),
    (Area, 1e6, 0.0, "m2"),
    (Area, 1e-6, 0.0, "μm2 um2"),
    (Area, INCH * INCH, 0.0, "in2"),
    (Diffusivity, 3600e6, 0.0, "m2/s"),
    (Diffusivity, 3600e2, 0.0, "cm2/s"),
    (Diffusivity, 3600.0, 0.0, "mm2/s"),
    (Diffusivity, 1.0, 0.0, "mm2/h"),
    (Energy, 1.0, 0.0, "eV"),
    (Energy, 1.0 / KJ_PER_MOL_PER_EV, 0.0, "kJ/mol"),
    (Energy, 1e-3 / KJ_PER_MOL_PER_EV, 0.0, "J/mol"),
    (Energy, 4.184 / KJ_PER_MOL_PER_EV, 0.0, "kcal/mol"),
    (Rate, 3600.0, 0.0, "Hz"),
    (Rate, 3600e3, 0.0, "kHz"),
    (Rate, 60.0, 0.0, "rpm"),
    (Rate, 1e-9, 0.0, "FIT"),
    (Percent, 1.0, 0.0, "% %RH RH% %rH %rF percent wt%"),
    (Percent, 100.0, 0.0, "fraction"),
    (
        Count,
        1.0,
        0.0,
        "cycles cycle cyc - 1 Zyklen Lastwechsel LW SSp 回 サイクル pcs Stück 個",
    ),
    (
        Count,
        1e3,
        0.0,
        "kilocycles kcycles k thousand thousands Tsd 千 10^3 10^3cycles 1000 千回",
    ),
    (Count, 1e4, 0.0, "10^4 万 10^4cycles 10^4回 万回"),
    (
        Count,
        1e6,
        0.0,
        "megacycles Mcycles million millions 10^6 10^6cycles Mio",
    ),
];

/// One way of writing values of a dimension.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub dimension: Dimension,
    scale: f64,
    offset: f64,
}

impl Unit {
    /// The unit in which values of `dimension` are held.
    pub fn base(dimension: Dimension) -> Self {
        Self {
            dimension,
            scale: 1.0,
            offset: 0.0,
        }
    }

    /// Looks a unit up as a spec spells it: case matters, except in whole words.
    pub fn exact(text: &str, wanted: &[Dimension]) -> Option<Self> {
        Self::find(text, wanted, |known, typed| {
            known == typed || (known.len() > 3 && known.eq_ignore_ascii_case(typed))
        })
    }

    /// Looks a unit up as a data file spells it, whatever its case.
    pub fn any_case(text: &str, wanted: &[Dimension]) -> Option<Self> {
        Self::find(text, wanted, str::eq_ignore_ascii_case)
    }

    fn find(text: &str, wanted: &[Dimension], same: fn(&str, &str) -> bool) -> Option<Self> {
        if text.len() > 40 {
            return None;
        }
        let typed = plain(text)
            .replace("per ", "/")
            .replace("^2", "2")
            .replace([' ', '.'], "");
        let typed = typed.trim_start_matches(['×', 'x']);
        if let Some((events, period)) = typed.split_once('/')
            && wanted.contains(&Rate)
            && matches!(events, "" | "1" | "cycles" | "cycle")
            && let Some(period) = Self::find(period, &[Time], same)
        {
            return Some(Self {
                dimension: Rate,
                scale: 1.0 / period.scale,
                offset: 0.0,
            });
        }
        UNITS
            .iter()
            .filter(|entry| wanted.contains(&entry.0))
            .find(|entry| entry.3.split(' ').any(|known| same(known, typed)))
            .map(|&(dimension, scale, offset, _)| Self {
                dimension,
                scale,
                offset,
            })
    }

    pub fn to_base(self, value: f64) -> f64 {
        (value + self.offset) * self.scale
    }
}
