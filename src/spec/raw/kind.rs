//! Reads "a number and a unit" as a spec writes it.

use crate::diagnostic::Problem;
use crate::text::{closest, excerpt, plain, quoted_list};
use crate::units::{Dimension, ICE_POINT, Unit, format, leading_number};

/// No product of a few such magnitudes can overflow.
const LARGEST: f64 = 1e30;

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
            Self::Humidity | Self::Share | Self::Fraction | Self::Probability => &[Percent],
        }
    }

    /// Whether a number without a unit, from 0 to 1, is allowed too.
    pub fn takes_number(self) -> bool {
        matches!(self, Self::Share | Self::Fraction | Self::Probability)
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
        let help = match self.takes_number() {
            true => format!(
                "write a fraction of 1 without quotes, as {number}; a percentage needs its % sign"
            ),
            false => format!(
                "write the number and its unit in quotes, such as {}",
                self.example(number)
            ),
        };
        Problem::new(format!("{number} needs a unit"), help)
    }

    /// The value in its base unit; percentages other than humidity become fractions of 1.
    pub fn parse(self, written: &str) -> Result<(f64, Dimension), Problem> {
        let text = plain(written);
        let shown = excerpt(written);
        let Some((number, unit)) = leading_number(&text) else {
            let help = format!("write it like {}", self.example("25"));
            return Err(Problem::new(
                format!("\"{shown}\" does not start with a number"),
                help,
            ));
        };
        if unit.starts_with(|letter: char| letter == ',' || letter.is_ascii_digit()) {
            return Err(Problem::new(
                format!("\"{shown}\" has a comma or a space inside its number"),
                "in a spec, write a decimal point and no thousands separator: 1234.5",
            ));
        }
        let (value, dimension) = match (unit, self) {
            ("", _) => return Err(self.missing_unit(&shown)),
            (_, Self::Share) if unit.contains('/') || unit.contains("per ") => {
                (number * time_ratio(unit)?, Dimension::Percent)
            }
            _ => {
                let known = Unit::exact(unit, self.dimensions());
                let unit = known.ok_or_else(|| self.wrong_unit(number, unit))?;
                let value = unit.to_base(number);
                (
                    if self.takes_number() {
                        hundredth(value)
                    } else {
                        value
                    },
                    unit.dimension,
                )
            }
        };
        match self.range_fault(value) {
            None => Ok((value, dimension)),
            Some(rule) => Err(Problem::new(format!("\"{shown}\" is out of range"), rule)),
        }
    }

    fn range_fault(self, value: f64) -> Option<&'static str> {
        let (holds, rule) = match self {
            Self::Temperature => (
                value > 1.0 - ICE_POINT && value < 5000.0,
                "give a temperature between -272 °C and 5000 °C",
            ),
            Self::Swing => (
                (0.0..5000.0).contains(&value),
                "give a difference from 0 to 5000 K",
            ),
            Self::Humidity => ((0.0..=100.0).contains(&value), "give 0 % to 100 %"),
            Self::Share | Self::Fraction => (
                value > 0.0 && value <= 1.0 + 1e-12,
                "give more than 0 % and at most 100 %",
            ),
            Self::Probability => (
                value > 0.0 && value < 1.0,
                "give more than 0 % and below 100 %",
            ),
            Self::Energy => (
                (0.0..100.0).contains(&value),
                "give an energy from 0 to 100 eV",
            ),
            _ => (
                (1.0 / LARGEST..LARGEST).contains(&value),
                "give a value above zero, and check its exponent",
            ),
        };
        (!holds).then_some(rule)
    }

    fn wrong_unit(self, number: f64, unit: &str) -> Problem {
        let wanted = self.dimensions();
        let known: Vec<&str> = wanted.iter().flat_map(|each| each.spellings()).collect();
        let nouns: Vec<&str> = wanted.iter().map(|each| each.noun()).collect();
        let example = self.example(&format::exact(number));
        let choices = format!(
            "write it like {example}; the units are {}",
            quoted_list(&known)
        );
        let unit_shown = excerpt(unit);
        match Unit::exact(unit, Dimension::ALL) {
            Some(found) => {
                let (found, wanted) = (found.dimension.noun(), nouns.join(" or "));
                Problem::new(
                    format!("`{unit_shown}` is {found}, but this must be {wanted}"),
                    choices,
                )
            }
            None if unit.contains(['¡', 'Â', 'ã', 'Æ', 'ï', '\u{fffd}']) => Problem::new(
                format!("the unit `{unit_shown}` is garbled"),
                "save the file with the encoding UTF-8",
            ),
            None => Problem::new(
                format!("unknown unit `{unit_shown}`"),
                closest(unit, known.iter().copied())
                    .map_or(choices, |near| format!("did you mean `{near}`?")),
            ),
        }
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
        .ok_or_else(|| {
            Problem::new(
                format!("`{}` is not a time per time", excerpt(unit)),
                "write a share like \"4 months/year\", \"8 h/day\" or \"33 %\"",
            )
        })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn conversions_match_nist_sp_811() {
        let cases = [
            (Kind::Load, "1000 psi", 6.894757),
            (Kind::Load, "1 kgf/cm²", 0.0980665),
            (Kind::Load, "1 lbf", 4.448222),
            (Kind::Load, "50 N/25 mm", 2.0),
            (Kind::Temperature, "212 °F", 100.0),
            (Kind::Temperature, "１００ ℃", 100.0),
            (Kind::Temperature, "300 K", 26.85),
            (Kind::Swing, "180 °F", 100.0),
            (Kind::Duration, "12 months", 8766.0),
            (Kind::Area, "1 in^2", 645.16),
            (Kind::Length, "500 µm", 0.5),
            (Kind::Energy, "96.48533 kJ/mol", 1.0),
            (Kind::Energy, "0.7eV", 0.7),
            (Kind::Rate, "48/day", 2.0),
            (Kind::Rate, "48 per day", 2.0),
            (Kind::Share, "6 h/day", 0.25),
            (Kind::Diffusivity, "1e-6 m2/s", 3600.0),
        ];
        for (kind, text, expected) in cases {
            let (value, _) = kind.parse(text).unwrap();
            assert!((value / expected - 1.0).abs() < 1e-6, "{text} gave {value}");
        }
    }

    #[test]
    fn a_percentage_in_the_far_tail_keeps_its_digits() {
        let (reliability, _) = Kind::Probability.parse("99.9999999999 %").unwrap();
        assert_eq!(
            crate::units::Probability::new(reliability).complement(),
            1e-12
        );
    }

    #[test]
    fn mistakes_get_their_fix() {
        let help = |kind: Kind, text| kind.parse(text).unwrap_err().help.to_string();
        assert_eq!(help(Kind::Load, "1 Mpa"), "did you mean `MPa`?");
        assert_eq!(help(Kind::Duration, "1 yeers"), "did you mean `years`?");
        assert!(help(Kind::Load, "1,5 MPa").contains("decimal point"));
        assert!(help(Kind::Load, "1.5").contains("\"1.5 MPa\""));
        assert!(help(Kind::Load, "-1 MPa").contains("above zero"));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn any_text_gives_a_finite_value_or_a_message(
            text in "\\PC{0,12}|[-+0-9.eE, ]{0,9}(MPa|°F|%|h/day|/|per |FIT|\\PC{0,3})",
        ) {
            for kind in [Kind::Load, Kind::Temperature, Kind::Share, Kind::Rate, Kind::Probability] {
                match kind.parse(&text) {
                    Ok((value, _)) => prop_assert!(value.is_finite()),
                    Err(problem) => prop_assert!(!problem.help.to_string().is_empty()),
                }
            }
        }
    }
}
