//! Requirements that nothing in the spec is held to.

use crate::diagnostic::{Code, Finding, Findings, Key, problem};
use crate::policy;
use crate::spec::valid::Requirements;

/// For a spec with life checks and no strength, whose lives may or may not `depend_on_load`.
pub fn run(requirements: &Requirements, depend_on_load: bool, findings: &mut Findings) {
    let unchecked = [
        (
            "max_load",
            requirements.max_load.is_some() && !depend_on_load,
        ),
        (
            "min_safety_factor",
            requirements.min_safety_factor > policy::DEFAULT_MIN_SAFETY_FACTOR,
        ),
    ];
    for (name, _) in unchecked
        .into_iter()
        .filter(|(_, is_unchecked)| *is_unchecked)
    {
        let finding = Finding::Warned(problem!("unchecked-requirement", name));
        findings.record(
            Code::UncheckedRequirement,
            &Key::of("requirements").join(name),
            finding,
        );
    }
}
