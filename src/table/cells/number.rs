//! Reads the number at the start of a cell, under a given decimal mark.

use crate::spec::raw::DecimalMark;
use crate::units::leading_number;

/// The number and what follows it. Thousands separators must stand in the right places.
pub fn parse_number(text: &str, mark: DecimalMark) -> Option<(f64, &str)> {
    let (decimal, thousands) = match mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
    let is_part =
        |letter: char| letter.is_ascii_digit() || matches!(letter, '.' | ',' | ' ' | '\'' | '’');
    let length = unsigned.find(|letter| !is_part(letter));
    let mantissa = unsigned[..length.unwrap_or(unsigned.len())].trim_end();
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let after_mantissa = &unsigned[mantissa.len()..];
    let exponent = exponent(after_mantissa);

    let is_whole_valid =
        is_digits(whole) || (exponent.is_none() && is_in_thousands(whole, thousands));
    if !is_whole_valid || !is_digits(fraction) {
        return None;
    }
    let mut canonical = String::with_capacity(mantissa.len() + 8);
    canonical.extend(whole.chars().filter(char::is_ascii_digit));
    canonical.push('.');
    canonical.push_str(fraction);
    let mut rest = after_mantissa;
    if let Some((power, after_exponent)) = exponent {
        canonical.push_str(&format!("e{power}"));
        rest = after_exponent;
    }
    let mut size: f64 = canonical.parse().ok()?;
    if size == 10.0
        && let Some((power, after_power)) = rest.strip_prefix('^').and_then(leading_number)
    {
        size = size.powf(power);
        rest = after_power;
    }
    let value = if text.starts_with('-') { -size } else { size };
    value.is_finite().then_some((value, rest.trim()))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it is written like 12,345,678.
fn is_in_thousands(whole: &str, separator: char) -> bool {
    let mut groups = whole.split([separator, ' ', '\'', '’']);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The power in `e7`, `E+07` or `×10^7`, and what follows it.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let after_times_ten = || {
        let factor = text.trim_start().strip_prefix(['×', 'x', '*', '·'])?;
        factor.trim_start().strip_prefix("10^")
    };
    let power = text.strip_prefix(['e', 'E']).or_else(after_times_ten)?;
    let rest = power
        .strip_prefix(['+', '-'])
        .unwrap_or(power)
        .trim_start_matches(|letter: char| letter.is_ascii_digit());
    Some((power[..power.len() - rest.len()].parse().ok()?, rest))
}

#[cfg(test)]
mod tests {
    use DecimalMark::{Comma, Point};

    use super::*;

    macro_rules! cases {
        ($($name:ident: $text:literal, $mark:ident => $expected:expr;)*) => {$(
            #[test]
            fn $name() {
                let expected: Option<f64> = $expected;
                assert_eq!(parse_number($text, $mark), expected.map(|value| (value, "")));
            }
        )*};
    }

    cases! {
        reads_commas_between_thousands: "1,234.5", Point => Some(1234.5);
        reads_points_between_thousands: "1.234,5", Comma => Some(1234.5);
        reads_spaces_between_thousands: "1 234,5", Comma => Some(1234.5);
        reads_apostrophes_between_thousands: "1'234.5", Point => Some(1234.5);
        reads_a_fraction_without_its_zero: "-,5", Comma => Some(-0.5);
        reads_an_exponent: "1,5E+03", Comma => Some(1500.0);
        reads_times_ten_to_a_power: "2.5×10^6", Point => Some(2.5e6);
        reads_a_power_of_ten: "10^7", Point => Some(1e7);
        refuses_the_other_mark: "25,23", Point => None;
        refuses_zero_thousands: "0,123", Point => None;
        refuses_a_group_of_four: "1,2345", Point => None;
        refuses_two_marks: "1.2.3", Point => None;
        refuses_a_first_group_of_four: "1234,567", Point => None;
        refuses_two_numbers: "12 34", Point => None;
        refuses_nothing: "", Point => None;
        refuses_a_mark_alone: ".", Point => None;
    }
}
