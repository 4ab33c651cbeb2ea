//! The units that specs and data files may use. Factors are those of NIST SP 811.

use super::constants::{HOURS_PER_DAY, HOURS_PER_YEAR, ICE_POINT, KJ_PER_MOL_PER_EV};
use super::dimension::Dimension::{self, *};

const POUND_FORCE: f64 = 4.448_221_615_260_5;
const KILOGRAM_FORCE: f64 = 9.806_65;
const INCH: f64 = 25.4;
const PSI: f64 = POUND_FORCE / (INCH * INCH);
const CELSIUS: &str = "°C *C degC C oC degreeC degreesC celsius °Celsius GradC 度C";
const FAHRENHEIT: &str = "°F *F degF F oF degreeF degreesF fahrenheit";

/// A value in this unit is `(value + offset) · scale` in the base unit.
pub struct Definition {
    pub dimension: Dimension,
    pub scale: f64,
    pub offset: f64,
    /// Separated by spaces, the usual one first.
    spellings: &'static str,
}

impl Definition {
    const fn with_offset(self, offset: f64) -> Self {
        Self { offset, ..self }
    }

    pub fn spellings(&self) -> impl Iterator<Item = &'static str> {
        self.spellings.split(' ')
    }
}

const fn unit(dimension: Dimension, scale: f64, spellings: &'static str) -> Definition {
    Definition {
        dimension,
        scale,
        offset: 0.0,
        spellings,
    }
}

pub const UNITS: &[Definition] = &[
    unit(
        Time,
        1.0 / 3600.0,
        "s sec secs second seconds Sekunde Sekunden 秒",
    ),
    unit(
        Time,
        1.0 / 60.0,
        "min mins minute minutes Minute Minuten 分",
    ),
    unit(Time, 1.0, "h hr hrs hour hours Std Stunde Stunden 時間"),
    unit(Time, HOURS_PER_DAY, "days d day Tag Tage Tagen 日 日間"),
    unit(
        Time,
        7.0 * HOURS_PER_DAY,
        "weeks week wk wks w Woche Wochen 週 週間",
    ),
    unit(
        Time,
        HOURS_PER_YEAR / 12.0,
        "months month mo mos Monat Monate 月 ヶ月 ヵ月 ケ月 箇月 か月 カ月",
    ),
    unit(
        Time,
        HOURS_PER_YEAR,
        "years year y yr yrs a Jahr Jahre 年 年間",
    ),
    unit(Temperature, 1.0, CELSIUS),
    unit(Temperature, 1.0, "K kelvin").with_offset(-ICE_POINT),
    unit(Temperature, 5.0 / 9.0, FAHRENHEIT).with_offset(-32.0),
    unit(Swing, 1.0, "K kelvin"),
    unit(Swing, 1.0, CELSIUS),
    unit(Swing, 5.0 / 9.0, FAHRENHEIT),
    unit(Stress, 1.0, "MPa"),
    unit(Stress, 1.0, "N/mm2 MN/m2"),
    unit(Stress, 1e-6, "Pa N/m2"),
    unit(Stress, 1e-4, "hPa"),
    unit(Stress, 1e-3, "kPa kN/m2"),
    unit(Stress, 1e3, "GPa kN/mm2"),
    unit(Stress, 1e-2, "N/cm2"),
    unit(Stress, PSI, "psi lbf/in2"),
    unit(Stress, 1e3 * PSI, "ksi"),
    unit(Stress, KILOGRAM_FORCE / 100.0, "kgf/cm2"),
    unit(Stress, KILOGRAM_FORCE, "kgf/mm2"),
    unit(Force, 1.0, "N newton newtons"),
    unit(Force, 10.0, "daN"),
    unit(Force, 1e3, "kN"),
    unit(Force, POUND_FORCE, "lbf"),
    unit(Force, KILOGRAM_FORCE, "kgf"),
    unit(Force, KILOGRAM_FORCE / 1e3, "gf"),
    unit(ForcePerWidth, 1.0, "N/mm kN/m"),
    unit(ForcePerWidth, 1.0 / 25.0, "N/25mm"),
    unit(ForcePerWidth, 0.1, "N/cm N/10mm"),
    unit(ForcePerWidth, 1e-3, "N/m"),
    unit(ForcePerWidth, 1.0 / INCH, "N/in"),
    unit(ForcePerWidth, POUND_FORCE / INCH, "lbf/in pli"),
    unit(ForcePerWidth, KILOGRAM_FORCE / 25.0, "kgf/25mm"),
    unit(ForcePerWidth, KILOGRAM_FORCE / 25e3, "gf/25mm"),
    unit(Voltage, 1.0, "V"),
    unit(Voltage, 1e3, "kV"),
    unit(Length, 1.0, "mm"),
    unit(Length, 10.0, "cm"),
    unit(Length, 1e3, "m"),
    unit(Length, 1e-3, "μm um"),
    unit(Length, INCH, "in inch inches"),
    unit(Area, 1.0, "mm2"),
    unit(Area, 100.0, "cm2"),
    unit(Area, 1e6, "m2"),
    unit(Area, 1e-6, "μm2 um2"),
    unit(Area, INCH * INCH, "in2"),
    unit(Mass, 1.0, "g gram grams"),
    unit(Mass, 1e-3, "mg"),
    unit(Mass, 1e3, "kg"),
    unit(Diffusivity, 3600e6, "m2/s"),
    unit(Diffusivity, 3600e2, "cm2/s"),
    unit(Diffusivity, 3600.0, "mm2/s"),
    unit(Diffusivity, 1.0, "mm2/h"),
    unit(Energy, 1.0, "eV"),
    unit(Energy, 1.0 / KJ_PER_MOL_PER_EV, "kJ/mol"),
    unit(Energy, 1e-3 / KJ_PER_MOL_PER_EV, "J/mol"),
    unit(Energy, 4.184 / KJ_PER_MOL_PER_EV, "kcal/mol"),
    unit(Rate, 3600.0, "Hz"),
    unit(Rate, 3600e3, "kHz"),
    unit(Rate, 60.0, "rpm"),
    unit(Rate, 1e-9, "FIT"),
    unit(Percent, 1.0, "% %RH RH% %rH %rF percent wt%"),
    unit(Percent, 100.0, "fraction"),
    unit(
        Count,
        1.0,
        "cycles cycle cyc - 1 Zyklen Lastwechsel LW SSp 回 サイクル pcs Stück 個",
    ),
    unit(
        Count,
        1e3,
        "kilocycles kcycles k thousand thousands Tsd 千 10^3 10^3cycles 1000 千回",
    ),
    unit(Count, 1e4, "10^4 万 10^4cycles 10^4回 万回"),
    unit(
        Count,
        1e6,
        "megacycles Mcycles million millions 10^6 10^6cycles Mio",
    ),
];

impl Dimension {
    /// The usual spelling of each unit, for hints.
    pub fn spellings(self) -> impl Iterator<Item = &'static str> {
        let own = UNITS.iter().filter(move |unit| unit.dimension == self);
        own.filter_map(|unit| unit.spellings().next())
    }
}
