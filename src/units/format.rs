//! Prints numbers to a sensible number of significant figures.

const FIGURES: usize = 4;
const EXACT_FIGURES: usize = 7;
/// For a value that is rounded to its safe side.
const DIRECTED_FIGURES: usize = 3;
/// As many as an f64 always holds.
const MOST_FIGURES: usize = 15;

/// Rounded to `figures`, without trailing zeros.
pub fn significant(value: f64, figures: usize) -> String {
    let text = padded(value, figures);
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    if !digits.contains('.') {
        return text;
    }
    let trimmed = digits.trim_end_matches('0').trim_end_matches('.');
    format!("{trimmed}{exponent}")
}

/// Rounded to `figures`, with trailing zeros.
fn padded(value: f64, figures: usize) -> String {
    if !value.is_finite() {
        return if value.is_nan() { "–" } else { "∞" }.to_owned();
    }
    if value == 0.0 {
        return "0".to_owned();
    }
    let places = figures.clamp(1, 17) - 1;
    let scientific = format!("{value:.places$e}");
    let exponent = scientific
        .split_once('e')
        .and_then(|(_, power)| power.parse::<i32>().ok());
    match (exponent, scientific.parse::<f64>()) {
        (Some(exponent @ -3..=5), Ok(rounded)) => {
            let decimals = (places as i32 - exponent).max(0) as usize;
            format!("{rounded:.decimals$}")
        }
        _ => scientific,
    }
}

/// Four significant figures: enough to recompute a result by hand.
pub fn number(value: f64) -> String {
    significant(value, FIGURES)
}

/// A value that the user typed, free of the dust that unit conversion leaves.
pub fn exact(value: f64) -> String {
    significant(value, EXACT_FIGURES)
}

/// Rounded down, for values where more is safer.
pub fn down(value: f64) -> String {
    significant(
        towards(value, DIRECTED_FIGURES, f64::floor),
        DIRECTED_FIGURES,
    )
}

/// Rounded up, for values where less is safer.
pub fn up(value: f64) -> String {
    significant(
        towards(value, DIRECTED_FIGURES, f64::ceil),
        DIRECTED_FIGURES,
    )
}

fn towards(value: f64, figures: usize, round: fn(f64) -> f64) -> f64 {
    if !value.is_normal() {
        return value;
    }
    let step = 10f64.powi(value.abs().log10().floor() as i32 + 1 - figures as i32);
    let steps = value / step;
    // 0.3 / 0.001 is 299.99999999999994.
    let is_whole = (steps - steps.round()).abs() < 1e-14 * steps.abs();
    if is_whole { value } else { round(steps) * step }
}

/// Rounded down, with as many figures as it takes to show the right side of `minimum`.
///
/// `None` for a value that falls short by less than any figure can show.
pub fn on_its_side(value: f64, minimum: f64) -> Option<String> {
    let passes = value >= minimum;
    let shown_minimum = exact(minimum).parse().unwrap_or(minimum);
    for figures in DIRECTED_FIGURES..=MOST_FIGURES {
        let text = padded(towards(value, figures, f64::floor), figures);
        if text
            .parse::<f64>()
            .is_ok_and(|shown| (shown >= shown_minimum) == passes)
        {
            return Some(text);
        }
    }
    passes.then(|| exact(minimum))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_number_has_four_figures() {
        assert_eq!(number(26.4604), "26.46");
        assert_eq!(number(73051.0), "73050");
    }

    #[test]
    fn a_large_number_has_an_exponent() {
        assert_eq!(number(1e8), "1e8");
    }

    #[test]
    fn rounding_down_leaves_a_round_value() {
        assert_eq!(down(0.3), "0.3");
    }

    #[test]
    fn rounding_up_goes_away_from_zero() {
        assert_eq!(up(7.191e-15), "7.2e-15");
    }

    #[test]
    fn a_near_miss_is_not_rounded_to_a_pass() {
        assert_eq!(on_its_side(0.99996, 1.0).unwrap(), "0.999");
    }

    #[test]
    fn a_narrow_pass_gets_more_figures() {
        assert_eq!(on_its_side(1.5071, 1.505).unwrap(), "1.507");
    }

    #[test]
    fn a_miss_in_the_last_bit_has_no_digits() {
        assert_eq!(on_its_side(1.0 - f64::EPSILON, 1.0), None);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(500))]

        #[test]
        fn rounding_keeps_the_verdict(hundredths in 1..2000, gap in -9.0..0.0f64, passes: bool) {
            let minimum = f64::from(hundredths) / 100.0;
            let value = minimum * (1.0 + if passes { 0.5 } else { -0.5 } * 10f64.powf(gap));
            let shown: f64 = on_its_side(value, minimum).unwrap().parse().unwrap();
            prop_assert_eq!(shown >= minimum, passes);
        }
    }
}
