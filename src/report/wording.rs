//! Phrases that every output shares.

use crate::assessment::{Assessment, Life, Verdict};
use crate::text::counted;
use crate::units::format;

pub fn verdict(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Pass => "PASS",
        Verdict::Fail => "FAIL",
        Verdict::Error => "ERROR",
    }
}

/// Like the verdict, except that a spec with only plans has passed nothing.
pub fn badge(spec: &Assessment) -> &'static str {
    if spec.only_plans() {
        "PLAN"
    } else {
        verdict(spec.verdict)
    }
}

/// "2.51 ≥ 1" or "0.93 < 1".
fn compared(value: f64, minimum: f64) -> String {
    format!(
        "{} {} {}",
        format::against(value, minimum),
        if value >= minimum { "≥" } else { "<" },
        format::exact(minimum)
    )
}

/// S_y and its bound, with the one that the verdict rests on set against the minimum.
pub fn safety(spec: &Assessment) -> Option<String> {
    let (estimate, required) = (spec.safety_factor?, spec.requirements.as_ref()?);
    let (minimum, level) = (
        required.min_safety_factor,
        format::percent(required.bound_confidence),
    );
    Some(match (spec.safety_factor_lower, required.confidence) {
        (Some(lower), Some(_)) => format!(
            "{level} lower bound on S_y {} (estimate {})",
            compared(lower, minimum),
            format::against(estimate, minimum)
        ),
        (Some(lower), None) => {
            format!(
                "S_y {} ({level} lower bound {})",
                compared(estimate, minimum),
                format::against(lower, minimum)
            )
        }
        (None, _) => format!("S_y {}", compared(estimate, minimum)),
    })
}

pub fn life_margin(life: &Life) -> String {
    life.margin.map_or("takes no damage".to_owned(), |margin| {
        format!("margin {}", compared(margin, 1.0))
    })
}

/// Hours or cycles, rounded by `digits`.
pub fn amount(value: f64, unit: &str, digits: fn(f64) -> String) -> String {
    if unit == "h" {
        format::duration(value, digits)
    } else {
        format!("{} {unit}", digits(value))
    }
}

/// The result in one line, without the verdict.
pub fn headline(spec: &Assessment) -> String {
    let lives = spec
        .life
        .iter()
        .map(|(name, life)| format!("life check {name}: {}", life_margin(life)));
    let parts: Vec<String> = safety(spec).into_iter().chain(lives).collect();
    match spec.verdict {
        Verdict::Error => format!("not evaluated: {}", counted(spec.errors().count(), "error")),
        _ if parts.is_empty() => "test plans only; nothing is verified".to_owned(),
        _ => parts.join("; "),
    }
}

/// "3 specs: 2 passed, 1 failed".
pub fn tally(verdicts: impl Iterator<Item = Verdict> + Clone) -> String {
    let words = [
        (Verdict::Pass, "passed"),
        (Verdict::Fail, "failed"),
        (Verdict::Error, "not evaluated"),
    ];
    let counts = words.map(|(wanted, word)| {
        (
            verdicts
                .clone()
                .filter(|verdict| *verdict == wanted)
                .count(),
            word,
        )
    });
    let parts: Vec<String> = counts
        .iter()
        .filter(|count| count.0 > 0)
        .map(|(count, word)| format!("{count} {word}"))
        .collect();
    let total = counted(verdicts.count(), "spec");
    if parts.is_empty() {
        total
    } else {
        format!("{total}: {}", parts.join(", "))
    }
}
