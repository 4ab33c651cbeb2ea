//! The values that are worth a tick mark, and their labels.

use crate::figure::Scale;
use crate::message::Argument;
use crate::message::significant;
use crate::report::words::words;
use crate::text::shortened;
use crate::units::Interval;

/// For probability paper, most wanted first.
const PROBABILITIES: [f64; 19] = [
    0.5, 0.1, 0.9, 0.01, 0.99, 1e-3, 0.999, 1e-4, 0.9999, 1e-5, 1e-6, 0.3, 0.7, 0.03, 0.97, 3e-3,
    3e-4, 0.2, 0.05,
];
const ROUND_MULTIPLES: [f64; 3] = [1.0, 2.0, 5.0];
const LONGEST_ROW_NAME: usize = 24;
/// A logarithmic axis that spans fewer decades gets the ticks of a linear one.
const LEAST_DECADES: f64 = 0.7;
/// One that spans more has no room for 2 and 5 between the powers of ten.
const MOST_SUBDIVIDED_DECADES: f64 = 2.4;
const MOST_LOGARITHMIC_STEPS: f64 = 7.0;
const MOST_LINEAR_STEPS: f64 = 6.0;

pub struct Tick {
    pub value: f64,
    pub label: String,
}

/// Whether its ends differ by more than rounding.
pub fn has_width(span: Interval) -> bool {
    span.width() > 1e-9 * span.high.abs()
}

/// Most wanted first. `ends` are the axis's, after the scale's transformation.
pub fn candidates(scale: &Scale, data: Interval, ends: Interval) -> Vec<Tick> {
    match scale {
        Scale::Unnumbered => Vec::new(),
        Scale::Rows(names) => {
            let tick = |(name, row): (_, u32)| Tick {
                value: f64::from(row),
                label: shortened(&words(name), LONGEST_ROW_NAME),
            };
            names.iter().zip(0..).map(tick).collect()
        }
        Scale::Normal | Scale::Weibull => {
            let tick = |value: f64| Tick {
                value,
                label: decimal(100.0 * value),
            };
            PROBABILITIES.map(tick).into()
        }
        Scale::Log if ends.width() > LEAST_DECADES => logarithmic(ends),
        Scale::Log | Scale::Linear | Scale::FromZero | Scale::Reciprocal => linear(data),
    }
}

fn logarithmic(exponents: Interval) -> Vec<Tick> {
    let decades = exponents.width();
    let stride = (decades / MOST_LOGARITHMIC_STEPS).ceil() as i32;
    let multiples: &[f64] = if decades < MOST_SUBDIVIDED_DECADES {
        &ROUND_MULTIPLES
    } else {
        &[1.0]
    };
    let has_short_decimals = exponents.low > -4.0 && exponents.high < 5.0;
    let mut ticks = Vec::new();
    for &multiple in multiples {
        let powers = exponents.low.floor() as i32..=exponents.high.ceil() as i32;
        for power in powers.filter(|power| power % stride == 0) {
            let value = multiple * 10f64.powi(power);
            let label = if has_short_decimals {
                decimal(value)
            } else {
                power_of_ten(multiple, power)
            };
            ticks.push(Tick { value, label });
        }
    }
    ticks
}

/// Multiples of 1, 2 or 5 times a power of ten, over the range and a little beyond.
fn linear(data: Interval) -> Vec<Tick> {
    let least_step = if has_width(data) {
        data.width() / MOST_LINEAR_STEPS
    } else {
        (0.05 * data.high.abs()).max(0.2)
    };
    let decade = 10f64.powf(least_step.log10().floor());
    let multiple = ROUND_MULTIPLES
        .into_iter()
        .find(|multiple| multiple * decade >= least_step)
        .unwrap_or(10.0);
    let step = decade * multiple;
    let tick = |count: i32| {
        let value = ((data.low / step).floor() + f64::from(count)) * step;
        let label = words(significant(value, 6)).replace('-', "−");
        Tick { value, label }
    };
    (-3..12).map(tick).collect()
}

/// Without an exponent, for small round values.
fn decimal(value: f64) -> String {
    let padded = format!("{value:.6}");
    words(Argument::Formula(
        padded
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned(),
    ))
}

fn power_of_ten(multiple: f64, power: i32) -> String {
    let raised = |digit: char| {
        digit
            .to_digit(10)
            .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize))
            .unwrap_or('⁻')
    };
    let exponent: String = power.to_string().chars().map(raised).collect();
    if multiple == 1.0 {
        format!("10{exponent}")
    } else {
        format!("{multiple}×10{exponent}")
    }
}
