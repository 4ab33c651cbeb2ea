//! Phrases that several outputs share.

use super::words::words;
use crate::assessment::{Assessment, Life, LinkKind, Verdict};
use crate::diagnostic::Diagnostic;
use crate::message::{
    Argument, Message, Rounding, Separator, against, exact, list, message, percent, up,
};
use crate::service::Mechanism;
use crate::units::Hours;

/// Stands where there is no value.
pub const NOTHING: &str = "–";
/// A life check passes from this margin on.
pub const LEAST_LIFE_MARGIN: f64 = 1.0;
/// No tail is known far enough to print a smaller share of failures.
const LEAST_SHOWN_RATE: f64 = 1e-20;

pub fn verdict(verdict: Verdict) -> Message {
    match verdict {
        Verdict::Pass => message!("badge-pass"),
        Verdict::Fail => message!("badge-fail"),
        Verdict::Error => message!("badge-error"),
    }
}

/// Like the verdict, except that a spec with only plans has passed nothing.
pub fn badge(spec: &Assessment) -> Message {
    if spec.only_plans() {
        message!("badge-plan")
    } else {
        verdict(spec.verdict)
    }
}

/// A spec's path or title, with its scenario if it has one.
pub fn with_scenario(name: &str, scenario: Option<&str>) -> String {
    scenario.map_or_else(
        || name.to_owned(),
        |scenario| words(message!("name-with-scenario", name, scenario)),
    )
}

/// What tells a result from the others of a run.
pub fn label(spec: &Assessment) -> String {
    with_scenario(&spec.path, spec.scenario.as_deref())
}

/// For a line that stands without its `label`.
pub fn headline_with_scenario(spec: &Assessment) -> Argument {
    match &spec.scenario {
        Some(scenario) => {
            message!("headline-of-scenario", scenario, headline = headline(spec)).into()
        }
        None => headline(spec),
    }
}

/// Each result's diagnostics, without those that an earlier scenario of its spec has given already.
pub fn fresh_diagnostics(
    specs: &[Assessment],
) -> impl Iterator<Item = (&Assessment, Vec<&Diagnostic>)> {
    specs
        .chunk_by(|a, b| a.path == b.path)
        .flat_map(|scenarios| {
            scenarios.iter().enumerate().map(move |(index, spec)| {
                let is_fresh = |own: &&Diagnostic| {
                    let mut earlier = scenarios[..index]
                        .iter()
                        .flat_map(|other| &other.diagnostics);
                    !earlier.any(|other| {
                        other.message == own.message
                            && other.place == own.place
                            && other.waived == own.waived
                    })
                };
                (spec, spec.diagnostics.iter().filter(is_fresh).collect())
            })
        })
}

/// The result in one line, without the verdict.
pub fn headline(spec: &Assessment) -> Argument {
    if spec.verdict == Verdict::Error {
        return message!("headline-not-evaluated", errors = spec.errors().count()).into();
    }
    let life_checks = spec.life.iter().map(|(name, life)| life_check(name, life));
    let mut parts: Vec<Message> = safety_factor(spec).into_iter().chain(life_checks).collect();
    let gaps = spec.failing_gaps();
    if gaps > 0 {
        parts.push(message!("headline-gaps", gaps));
    }
    if parts.is_empty() {
        return message!("headline-only-plans").into();
    }
    if spec.feasibility {
        parts.insert(0, message!("headline-feasibility"));
    }
    list(parts, Separator::Semicolon)
}

/// S_y and its bound, with the one that the verdict rests on set against the minimum.
fn safety_factor(spec: &Assessment) -> Option<Message> {
    let estimate = spec.safety_factor?;
    let required = spec.requirements.as_ref()?;
    let minimum = required.min_safety_factor;
    let level = percent(required.bound_confidence);
    Some(match (spec.safety_factor_lower, required.confidence) {
        (Some(bound), Some(_)) => message!(
            "headline-bound-governs",
            level,
            bound = compared(bound, minimum),
            estimate = against(estimate, minimum)
        ),
        (Some(bound), None) => message!(
            "headline-estimate-governs",
            level,
            estimate = compared(estimate, minimum),
            bound = against(bound, minimum)
        ),
        (None, _) => message!(
            "headline-without-bound",
            estimate = compared(estimate, minimum)
        ),
    })
}

fn life_check(name: &str, life: &Life) -> Message {
    match life.margin {
        Some(margin) => message!(
            "headline-life-margin",
            name,
            margin = compared(margin, LEAST_LIFE_MARGIN)
        ),
        None => message!("headline-life-undamaged", name),
    }
}

/// "2.51 ≥ 1" or "0.93 < 1".
fn compared(value: f64, minimum: f64) -> Message {
    message!(
        "compared-with-minimum",
        value = against(value, minimum),
        meets = value >= minimum,
        minimum = exact(minimum)
    )
}

/// Why the spec fails; nothing if it passes or could not be evaluated.
pub fn reasons_for_failing(spec: &Assessment) -> Vec<Argument> {
    if spec.verdict != Verdict::Fail {
        return Vec::new();
    }
    spec.reasons.iter().map(Argument::from).collect()
}

pub fn link(kind: LinkKind, name: &str) -> Message {
    if kind == LinkKind::Combination {
        message!("terminal-link-combination")
    } else {
        message!("terminal-link", symbol = kind.symbol(), name)
    }
}

/// Hours or cycles, whichever the life check counts.
pub fn length_of_life(life: &Life, length: f64, rounding: Rounding) -> Argument {
    let is_time = life.unit.is_time();
    if is_time {
        Argument::Duration(Hours::new(length), rounding)
    } else {
        let cycles = Argument::Number(length, rounding);
        message!("report-cycles", cycles).into()
    }
}

/// A share of failures, rounded up.
pub fn rate(share: f64) -> Argument {
    if share < LEAST_SHOWN_RATE {
        message!("rate-below", least = LEAST_SHOWN_RATE).into()
    } else {
        up(share)
    }
}

/// "3 specs: 2 passed, 1 failed".
pub fn tally(verdicts: impl IntoIterator<Item = Verdict>) -> Message {
    let verdicts: Vec<Verdict> = verdicts.into_iter().collect();
    if verdicts.is_empty() {
        return message!("tally-empty");
    }
    let outcome = |verdict: Verdict| {
        let count = verdicts.iter().filter(|each| **each == verdict).count();
        (count > 0).then(|| match verdict {
            Verdict::Pass => message!("tally-passed", count),
            Verdict::Fail => message!("tally-failed", count),
            Verdict::Error => message!("tally-not-evaluated", count),
        })
    };
    let outcomes = [Verdict::Pass, Verdict::Fail, Verdict::Error]
        .into_iter()
        .filter_map(outcome);
    message!(
        "tally",
        specs = verdicts.len(),
        outcomes = list(outcomes, Separator::Comma)
    )
}

pub fn mechanism(mechanism: Mechanism) -> Message {
    match mechanism {
        Mechanism::Heat => message!("mechanism-heat"),
        Mechanism::Moisture => message!("mechanism-moisture"),
        Mechanism::Cycling => message!("mechanism-cycling"),
        Mechanism::Fatigue => message!("mechanism-fatigue"),
        Mechanism::Creep => message!("mechanism-creep"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::words::words;

    #[test]
    fn a_rate_is_rounded_up() {
        assert_eq!(words(rate(7.191e-15)), "7.2e-15");
    }

    #[test]
    fn a_rate_far_out_in_the_tail_is_only_bounded() {
        assert_eq!(words(rate(3e-40)), "below 1e-20");
    }

    #[test]
    fn a_tally_leaves_out_the_verdicts_that_no_spec_has() {
        let verdicts = [Verdict::Error, Verdict::Pass, Verdict::Pass];
        assert_eq!(words(tally(verdicts)), "3 specs: 2 passed, 1 not evaluated");
    }
}
