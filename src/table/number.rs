//! Reads the number at the start of a cell, under a given decimal mark.

use crate::spec::DecimalMark;
use crate::text::plain;
use crate::units::leading_number;

/// Whether a cell is a value or an attempt at one, as opposed to a word.
pub fn looks_numeric(cell: &str) -> bool {
    let signs = ['<', '>', '=', '+', '-', '.', ',', ' ', '\'', '(', '≥', '≧'];
    plain(cell)
        .trim_start_matches(signs)
        .starts_with(|letter: char| letter.is_ascii_digit())
}

/// The number and what follows it. Thousands separators must stand in the right places.
pub fn parse(text: &str, mark: DecimalMark) -> Option<(f64, &str)> {
    let (decimal, grouping) = if mark == DecimalMark::Point {
        ('.', ',')
    } else {
        (',', '.')
    };
    let is_part =
        |letter: char| letter.is_ascii_digit() || matches!(letter, '.' | ',' | ' ' | '\'' | '’');
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
    let digits = unsigned[..unsigned
        .find(|letter| !is_part(letter))
        .unwrap_or(unsigned.len())]
        .trim_end();
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let (exponent, rest) = exponent(&unsigned[digits.len()..]);
    let is_grouped = || {
        let mut groups = whole.split([grouping, ' ', '\'', '’']);
        let leads = groups
            .next()
            .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
        leads && exponent.is_none() && groups.all(|group| group.len() == 3 && is_digits(group))
    };
    if !is_digits(fraction) || !(is_digits(whole) || is_grouped()) {
        return None;
    }
    let mut canonical = String::with_capacity(digits.len() + 8);
    canonical.extend(whole.chars().filter(char::is_ascii_digit));
    canonical.push('.');
    canonical.push_str(fraction);
    if let Some(exponent) = exponent {
        canonical.push_str(&format!("e{exponent}"));
    }
    let (value, rest) = match (
        canonical.parse::<f64>().ok()?,
        rest.strip_prefix('^').and_then(leading_number),
    ) {
        (base, Some((power, rest))) if base == 10.0 => (base.powf(power), rest),
        (value, _) => (value, rest),
    };
    value.is_finite().then_some((
        if text.starts_with('-') { -value } else { value },
        rest.trim(),
    ))
}

/// Reads `e7`, `E+07` or `×10^7`.
fn exponent(text: &str) -> (Option<i32>, &str) {
    let times_ten = || {
        text.trim_start()
            .strip_prefix(['×', 'x', '*', '·'])?
            .trim_start()
            .strip_prefix("10^")
    };
    let read = |power: &'_ str| {
        let length = power
            .char_indices()
            .take_while(|(at, letter)| {
                letter.is_ascii_digit() || (*at == 0 && matches!(letter, '+' | '-'))
            })
            .count();
        Some((power[..length].parse().ok()?, power.len() - length))
    };
    match text
        .strip_prefix(['e', 'E'])
        .or_else(times_ten)
        .and_then(read)
    {
        Some((power, left)) => (Some(power), &text[text.len() - left..]),
        None => (None, text),
    }
}

#[cfg(test)]
mod tests {
    use DecimalMark::{Comma, Point};

    use super::*;

    #[test]
    fn reads_the_usual_spellings() {
        let cases = [
            ("1,234.5", Point, 1234.5),
            ("1.234,5", Comma, 1234.5),
            ("1 234,5", Comma, 1234.5),
            ("1'234.5", Point, 1234.5),
            ("-,5", Comma, -0.5),
            ("1,5E+03", Comma, 1500.0),
            ("2.5×10^6", Point, 2.5e6),
            ("10^7", Point, 1e7),
        ];
        for (text, mark, expected) in cases {
            assert_eq!(parse(text, mark), Some((expected, "")), "{text}");
        }
    }

    #[test]
    fn refuses_misplaced_separators() {
        for text in [
            "25,23", "0,123", "1,2345", "1.2.3", "1234,567", "12 34", "", ".",
        ] {
            assert_eq!(parse(text, Point), None, "{text}");
        }
    }
}
