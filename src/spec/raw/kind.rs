//! Reads "a number and a unit" as a spec writes it.

use crate::diagnostic::{Problem, problem};
use crate::message::{Message, Separator, did_you_mean, list, message, noun, quoted};
use crate::text::{excerpt, plain};
use crate::units::{Dimension, ICE_POINT, Unit, format, leading_number};

/// No product of a few such magnitudes can overflow.
const LARGEST: f64 = 1e30;
/// In °C and K. No joint meets more, so a larger number is a slip.
const HOTTEST: f64 = 5000.0;
/// In eV, likewise.
const LARGEST_ENERGY: f64 = 100.0;
/// "12 months/year" may come out just above 1.
const ROUNDING: f64 = 1e-12;
/// What °, µ and the like turn into when a file is read in the wrong encoding.
const GARBLED: [char; 6] = ['¡', 'Â', 'ã', 'Æ', 'ï', '\u{fffd}'];

/// What a spec key holds: which dimensions, and within what range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Duration,
    Temperature,
    Swing,
    Load,
    Drive,
    Level,
    Length,
    Area,
    Diffusivity,
    Energy,
    Rate,
    Humidity,
    Share,
    Fraction,
    /// A fraction that may be 0.
    Portion,
    /// A fraction that may exceed 1.
    Multiple,
    Probability,
}

impl Kind {
    fn dimensions(self) -> &'static [Dimension] {
        use Dimension::*;
        match self {
            Self::Duration => &[Time],
            Self::Temperature => &[Temperature],
            Self::Swing => &[Swing],
            Self::Load => &[Stress, Force, ForcePerWidth],
            Self::Drive => &[Stress, Force, ForcePerWidth, Voltage],
            Self::Level => &[Stress, Force, ForcePerWidth, Percent],
            Self::Length => &[Length],
            Self::Area => &[Area],
            Self::Diffusivity => &[Diffusivity],
            Self::Energy => &[Energy],
            Self::Rate => &[Rate],
            Self::Humidity
            | Self::Share
            | Self::Fraction
            | Self::Portion
            | Self::Multiple
            | Self::Probability => &[Percent],
        }
    }

    /// Whether a number without a unit, from 0 to 1, is allowed too.
    pub fn takes_number(self) -> bool {
        matches!(
            self,
            Self::Share | Self::Fraction | Self::Portion | Self::Multiple | Self::Probability
        )
    }

    /// The value as it would be written with this kind's most usual unit.
    pub fn example(self, number: &str) -> String {
        let unit = match self {
            Self::Duration => " years",
            Self::Diffusivity => " m2/s",
            Self::Rate => "/day",
            _ => return format!("\"{number} {}\"", self.dimensions()[0].symbol()),
        };
        format!("\"{number}{unit}\"")
    }

    /// The message for a number that lacks its unit.
    pub fn missing_unit(self, number: &str) -> Problem {
        let help = if self.takes_number() {
            message!("write-fraction-or-percentage", number)
        } else {
            message!("write-number-with-unit", example = self.example(number))
        };
        Problem::new(message!("quantity-lacks-unit", number), help)
    }

    /// The value in its base unit; percentages other than humidity become fractions of 1.
    pub fn parse(self, written: &str) -> Result<(f64, Dimension), Problem> {
        let text = plain(written);
        let written = excerpt(written);
        let Some((number, unit)) = leading_number(&text) else {
            return Err(problem!(
                "quantity-lacks-number",
                written,
                example = self.example("25")
            ));
        };
        if unit.starts_with(|letter: char| letter == ',' || letter.is_ascii_digit()) {
            return Err(problem!("quantity-has-separator", written));
        }
        if unit.is_empty() {
            return Err(self.missing_unit(&written));
        }
        let (value, dimension) = self.in_base_unit(number, unit)?;
        if let Some(help) = self.range_fault(value) {
            return Err(Problem::new(
                message!("quantity-out-of-range", written),
                help,
            ));
        }
        Ok((value, dimension))
    }

    fn in_base_unit(self, number: f64, unit: &str) -> Result<(f64, Dimension), Problem> {
        if self == Self::Share && (unit.contains('/') || unit.contains("per ")) {
            return Ok((number * time_ratio(unit)?, Dimension::Percent));
        }
        let unit =
            Unit::exact(unit, self.dimensions()).ok_or_else(|| self.wrong_unit(number, unit))?;
        let mut value = unit.to_base(number);
        if self.takes_number() {
            value = hundredth(value);
        }
        Ok((value, unit.dimension))
    }

    /// What to give instead, where the value is out of range.
    fn range_fault(self, value: f64) -> Option<Message> {
        let (is_in_range, help) = match self {
            Self::Temperature => (
                value > 1.0 - ICE_POINT && value < HOTTEST,
                message!("range-of-temperature", most = HOTTEST),
            ),
            Self::Swing => (
                (0.0..HOTTEST).contains(&value),
                message!("range-of-swing", most = HOTTEST),
            ),
            Self::Humidity => (
                (0.0..=100.0).contains(&value),
                message!("range-of-humidity"),
            ),
            Self::Share | Self::Fraction => (
                value > 0.0 && value <= 1.0 + ROUNDING,
                message!("range-of-fraction"),
            ),
            Self::Portion => ((0.0..=1.0).contains(&value), message!("range-of-portion")),
            Self::Probability => (value > 0.0 && value < 1.0, message!("range-of-probability")),
            Self::Energy => (
                (0.0..LARGEST_ENERGY).contains(&value),
                message!("range-of-energy", most = LARGEST_ENERGY),
            ),
            Self::Duration
            | Self::Load
            | Self::Drive
            | Self::Level
            | Self::Length
            | Self::Area
            | Self::Diffusivity
            | Self::Multiple
            | Self::Rate => (
                (1.0 / LARGEST..LARGEST).contains(&value),
                message!("range-of-magnitude"),
            ),
        };
        (!is_in_range).then_some(help)
    }

    fn wrong_unit(self, number: f64, typed: &str) -> Problem {
        let dimensions = self.dimensions();
        let known: Vec<&str> = dimensions
            .iter()
            .flat_map(|each| each.spellings())
            .collect();
        let example = self.example(&format::exact(number));
        let choices = message!("write-with-known-unit", example, units = quoted(&known));
        let unit = excerpt(typed);
        if let Some(other) = Unit::exact(typed, Dimension::ALL) {
            let found = noun(other.dimension);
            let wanted = list(dimensions.iter().copied().map(noun), Separator::Or);
            return Problem::new(
                message!("spec-unit-of-other-dimension", unit, found, wanted),
                choices,
            );
        }
        if typed.contains(GARBLED) {
            return problem!("spec-unit-garbled", unit);
        }
        let help = did_you_mean(typed, known).unwrap_or(choices);
        Problem::new(message!("spec-unit-unknown", unit), help)
    }
}

/// Shifts the decimal point, so that "99.999 %" is the very number 0.99999.
fn hundredth(value: f64) -> f64 {
    format!("{value}e-2").parse().unwrap_or(value / 100.0)
}

/// The fraction that a unit such as `months/year` stands for.
fn time_ratio(unit: &str) -> Result<f64, Problem> {
    let hours = |text| Some(Unit::exact(text, &[Dimension::Time])?.to_base(1.0));
    let parts = unit.split_once('/').or_else(|| unit.split_once("per "));
    parts
        .and_then(|(part, whole)| Some(hours(part)? / hours(whole)?))
        .ok_or_else(|| problem!("share-not-time-per-time", unit = excerpt(unit)))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// The factors are those of NIST SP 811.
    macro_rules! conversions {
        ($($name:ident: $kind:ident, $text:literal, $expected:literal;)*) => {$(
            #[test]
            fn $name() {
                let (value, _) = Kind::$kind.parse($text).unwrap();
                crate::testing::assert_close(value, $expected, 1e-6);
            }
        )*};
    }

    conversions! {
        psi: Load, "1000 psi", 6.894757;
        kilogram_force_per_square_centimetre: Load, "1 kgf/cm²", 0.0980665;
        pound_force: Load, "1 lbf", 4.448222;
        peel_per_25_mm: Load, "50 N/25 mm", 2.0;
        fahrenheit: Temperature, "212 °F", 100.0;
        full_width_celsius: Temperature, "１００ ℃", 100.0;
        kelvin: Temperature, "300 K", 26.85;
        fahrenheit_difference: Swing, "180 °F", 100.0;
        months: Duration, "12 months", 8766.0;
        square_inch: Area, "1 in^2", 645.16;
        micrometres: Length, "500 µm", 0.5;
        kilojoules_per_mole: Energy, "96.48533 kJ/mol", 1.0;
        unit_without_a_space: Energy, "0.7eV", 0.7;
        rate_with_a_slash: Rate, "48/day", 2.0;
        rate_in_words: Rate, "48 per day", 2.0;
        hours_per_day: Share, "6 h/day", 0.25;
        square_metres_per_second: Diffusivity, "1e-6 m2/s", 3600.0;
    }

    #[test]
    fn a_percentage_in_the_far_tail_keeps_its_digits() {
        let (reliability, _) = Kind::Probability.parse("99.9999999999 %").unwrap();
        assert_eq!(
            crate::units::Probability::new(reliability).complement(),
            1e-12
        );
    }

    fn help(kind: Kind, text: &str) -> Message {
        kind.parse(text).unwrap_err().help
    }

    #[test]
    fn a_unit_in_the_wrong_case_gets_its_spelling() {
        assert_eq!(
            help(Kind::Load, "1 Mpa"),
            message!("did-you-mean", name = "MPa")
        );
    }

    #[test]
    fn a_misspelt_unit_gets_its_spelling() {
        assert_eq!(
            help(Kind::Duration, "1 yeers"),
            message!("did-you-mean", name = "years")
        );
    }

    #[test]
    fn a_decimal_comma_is_pointed_out() {
        assert_eq!(help(Kind::Load, "1,5 MPa").id, "quantity-has-separator");
    }

    #[test]
    fn a_bare_number_gets_an_example() {
        assert_eq!(
            help(Kind::Load, "1.5"),
            message!("write-number-with-unit", example = "\"1.5 MPa\"")
        );
    }

    #[test]
    fn a_negative_load_gets_the_range() {
        assert_eq!(help(Kind::Load, "-1 MPa"), message!("range-of-magnitude"));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn any_text_gives_a_finite_value_or_a_message(
            text in "\\PC{0,12}|[-+0-9.eE, ]{0,9}(MPa|°F|%|h/day|/|per |FIT|\\PC{0,3})",
        ) {
            for kind in [Kind::Load, Kind::Temperature, Kind::Share, Kind::Rate, Kind::Probability] {
                if let Ok((value, _)) = kind.parse(&text) {
                    prop_assert!(value.is_finite());
                }
            }
        }
    }
}
