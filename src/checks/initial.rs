//! Checks on the initial strength, and on the requirement that it is held against.

use super::significance::judge;
use crate::diagnostic::{Code, Finding, Findings, Key, problem};
use crate::fit::Initial;
use crate::message::{Argument, down, exact, message, up};
use crate::physics::conditions::Variable;
use crate::policy;
use crate::spec::raw::Role;
use crate::spec::valid::Requirements;
use crate::stats::censored::Sample;
use crate::stats::normal;
use crate::stats::sample::{self, Summary};
use crate::table::records::Strengths;
use crate::units::Interval;

/// Room temperature drifts by this many K more than an oven does.
const ROOM_DRIFT_KELVIN: f64 = 3.0;

pub fn run_on_requirements(requirements: &Requirements, findings: &mut Findings) {
    let minimum = requirements.min_safety_factor;
    if minimum < 1.0 {
        let finding = Finding::Warned(problem!("minimum-below-one", minimum = exact(minimum)));
        findings.record(
            Code::MinimumBelowOne,
            &Key::of("requirements.min_safety_factor"),
            finding,
        );
    }
}

/// The checks that need only the mean, the scatter and the count.
pub fn run_on_summary(
    initial: &Initial,
    defect_rate: f64,
    is_declared: bool,
    findings: &mut Findings,
) {
    let key = Key::of("strength");
    findings.record(Code::FewSpecimens, &key, few_specimens(initial));
    findings.record(Code::HighScatter, &key, high_scatter(initial));
    findings.record(
        Code::ScatterExhaustsStrength,
        &key,
        exhausted_strength(initial, defect_rate),
    );
    if is_declared {
        for code in [Code::NonNormal, Code::Outlier, Code::BatchEffect] {
            findings.record(
                code,
                &key,
                Finding::NotRun(message!("strength-is-declared")),
            );
        }
    }
}

/// The checks that need the single results.
pub fn run_on_specimens(strengths: &Strengths, sample: &Sample, findings: &mut Findings) {
    let key = &strengths.origin.key;
    if strengths.origin.is_summarised() {
        for code in [Code::NonNormal, Code::Outlier] {
            findings.record(
                code,
                key,
                Finding::NotRun(message!("needs-single-specimens")),
            );
        }
    } else {
        findings.record(Code::NonNormal, key, non_normal(sample));
        findings.record(Code::Outlier, key, outlier(strengths));
    }
    findings.record(Code::BatchEffect, key, batch_effect(strengths));
    for role in [Role::Time, Role::Cycles, Role::Temperature] {
        if let Some(finding) = pooled_conditions(strengths, role) {
            findings.record(Code::IgnoredVariable, key, finding);
        }
    }
}

fn few_specimens(initial: &Initial) -> Finding {
    match initial.specimens {
        None => Finding::NotRun(message!("specimens-not-given")),
        Some(count) if count < policy::LEAST_SPECIMENS => Finding::Warned(problem!(
            "few-specimens",
            count,
            least = policy::LEAST_SPECIMENS,
            recommended = policy::RECOMMENDED_SPECIMENS
        )),
        Some(count) => Finding::Passed(message!("enough-specimens", count)),
    }
}

fn high_scatter(initial: &Initial) -> Finding {
    let cv = up(initial.cv);
    if initial.cv > policy::HIGHEST_CV {
        return Finding::Warned(problem!("high-scatter", cv));
    }
    Finding::Passed(message!("scatter-is", cv))
}

fn exhausted_strength(initial: &Initial, defect_rate: f64) -> Finding {
    let dispersion = initial.dispersion(defect_rate);
    if dispersion <= 0.0 {
        let highest_cv = down(-1.0 / (normal::quantile(defect_rate) * initial.scatter_growth));
        return Finding::Warned(problem!(
            "scatter-exhausts-strength",
            dispersion,
            highest_cv
        ));
    }
    Finding::Passed(message!("dispersion-is", dispersion))
}

fn non_normal(sample: &Sample) -> Finding {
    const LEAST: usize = 4;
    if !sample.floors.is_empty() {
        return Finding::NotRun(message!("some-are-floors"));
    }
    let sorted = &sample.exact;
    if sorted.len() < LEAST {
        return Finding::NotRun(message!("too-few-to-test", least = LEAST));
    }
    let probability = sample::anderson_darling(sorted);
    judge(probability, policy::SIGNIFICANT, |p| {
        problem!("non-normal", p)
    })
}

fn outlier(strengths: &Strengths) -> Finding {
    const LEAST: usize = 3;
    if strengths.values().len() < LEAST {
        return Finding::NotRun(message!("too-few-to-test", least = LEAST));
    }
    let (row, probability) = sample::most_extreme(strengths.values());
    let p = Argument::Significance(probability);
    if probability >= policy::SIGNIFICANT {
        return Finding::Passed(message!("test-passed", p));
    }
    let strength = exact(strengths.values()[row]);
    let problem = problem!("outlier", strength, unit = strengths.dimension.symbol(), p);
    Finding::WarnedAt(problem, strengths.place(row))
}

fn batch_effect(strengths: &Strengths) -> Finding {
    let as_measured =
        |batch: Vec<(f64, bool)>| Summary::of(batch.into_iter().map(|(strength, _)| strength));
    let batches: Vec<Summary> = strengths.batches().into_iter().map(as_measured).collect();
    let Some(probability) = sample::groups_differ(&batches) else {
        return Finding::NotRun(message!("needs-batches"));
    };
    let Interval { low, high } =
        Interval::of(batches.iter().map(|batch| batch.mean)).unwrap_or_default();
    judge(probability, policy::HIGHLY_SIGNIFICANT, |p| {
        problem!("batch-effect", low, high, p)
    })
}

/// Specimens that were aged, or tested hot, among the unexposed ones.
fn pooled_conditions(strengths: &Strengths, role: Role) -> Option<Finding> {
    let Interval { low, high } = strengths.range_of(role)?;
    let (differ, unexposed) = if role == Role::Temperature {
        (
            Variable::Temperature.differs(low, high - ROOM_DRIFT_KELVIN),
            policy::ROOM.get(),
        )
    } else {
        (low == 0.0 && high > 0.0, 0.0)
    };
    let example = format!("{} = {unexposed}", role.name());
    differ.then(|| {
        Finding::Warned(problem!(
            "initial-specimens-differ",
            role = role.name(),
            example
        ))
    })
}
