//! A γ that the engineer states.

use super::application::Application;
use super::gamma::{Gamma, Ratios, StrengthsLeft};
use super::link::Link;
use crate::assessment::step;
use crate::checks::coverage::Coverage;
use crate::diagnostic::{Code, Fallible, Finding, Findings, Key, problem};
use crate::message::{exact, message};
use crate::spec::valid::{Declared, EntryKind, Factor};
use crate::units::Load;

/// From the `value` or the `strength` in the table at `key`.
pub(super) fn gamma(
    given: Declared,
    key: &Key,
    to: &Application<'_>,
    findings: &mut Findings,
) -> Fallible<Box<dyn Gamma>> {
    match given {
        Declared::Ratio(ratio) => Ok(Box::new(Ratios(vec![ratio.get()]))),
        Declared::Strength(load) => {
            let key = key.join("strength");
            let strength = to.service.joint.strength(load, &key)?;
            if to.has_initial && strength > to.initial.mean {
                findings.assume(&key, problem!("gain-earns-nothing", load));
            }
            Ok(Box::new(StrengthsLeft(vec![strength])))
        }
    }
}

pub(super) fn apply(
    given: Declared,
    factor: &Factor,
    to: &Application<'_>,
    findings: &mut Findings,
) -> Fallible<Link> {
    use EntryKind::{Cycle, Phase, Series, Sustained};
    let key = &factor.key;
    let named = factor.exposure.as_deref().unwrap_or_default();
    let exposure = to.service.select(
        named,
        &[Phase, Cycle, EntryKind::Load, Series, Sustained],
        key,
    )?;
    let gamma = gamma(given, key, to, findings)?;
    findings.record(Code::UnsourcedValue, key, unsourced(factor));

    let value = to.estimate(&*gamma);
    let working = match given {
        Declared::Ratio(_) => step!("step-declared-ratio", value = exact(value)),
        Declared::Strength(strength) => {
            let mean = Load {
                value: to.initial.mean,
                dimension: to.service.joint.strength_dimension(),
            };
            step!("step-declared-strength", strength, mean, value)
        }
    };
    let mut link = Link::new(vec![gamma], Coverage::declared(key, &exposure));
    link.result.steps.push(working);
    Ok(link)
}

fn unsourced(factor: &Factor) -> Finding {
    match &factor.source {
        Some(source) if !source.trim().is_empty() => Finding::Passed(message!("has-a-source")),
        _ => Finding::Warned(problem!("unsourced-value", name = factor.key.last())),
    }
}
