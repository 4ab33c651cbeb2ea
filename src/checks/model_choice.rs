//! Checks whether it matters which of the plausible models is right.

use crate::diagnostic::{Finding, problem};
use crate::message::{Message, down, message};
use crate::policy;
use crate::service::Clock;
use crate::units::Interval;

/// `decides` says whether the chain fails, would pass under its most favourable plausible models, and owes that to this factor.
pub fn of_factor(name: &str, gammas: Interval, decides: bool) -> Finding {
    let range = message!(
        "gamma-range",
        low = down(gammas.low),
        high = down(gammas.high)
    );
    let is_wide = gammas.high > policy::WIDE_GAMMA_SPREAD * gammas.low;
    judge(name, range, is_wide, decides && gammas.high > gammas.low)
}

pub fn of_life(name: &str, lives: Interval, required: f64, clock: Clock) -> Finding {
    let range = message!(
        "life-range",
        low = down(lives.low),
        high = clock.quantity(down(lives.high))
    );
    let is_wide = lives.high > policy::WIDE_LIFE_SPREAD * lives.low;
    judge(
        name,
        range,
        is_wide,
        lives.low < required && lives.high >= required,
    )
}

fn judge(name: &str, range: Message, is_wide: bool, decides: bool) -> Finding {
    if is_wide || decides {
        return Finding::Warned(problem!("model-choice-matters", name, range, decides));
    }
    Finding::Passed(message!("models-agree", range))
}
