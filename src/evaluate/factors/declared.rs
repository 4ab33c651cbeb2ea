//! A γ that the engineer states.

use super::{Job, Link};
use crate::assessment::{self, ExposureKind, Step};
use crate::diagnostic::{Code, Fallible, Key, Problem};
use crate::evaluate::context::Context;
use crate::evaluate::gamma::{Gamma, Ratios, Strengths};
use crate::evaluate::service::{Service, conflict};
use crate::evaluate::strength::Initial;
use crate::units::{Fraction, Load, format};

/// From the `value` or the `strength` in the table at `key`.
pub fn gamma(
    context: &mut Context<'_>,
    service: &Service,
    initial: Option<&Initial>,
    given: (Option<Fraction>, Option<Load>),
    key: &Key,
) -> Fallible<Box<dyn Gamma>> {
    match given {
        (Some(value), None) => Ok(Box::new(Ratios(vec![value.get()]))),
        (None, Some(load)) => {
            let key = key.join("strength");
            let strength = service.load_in(load, service.load_dimension(load.dimension), &key)?;
            if initial.is_some_and(|initial| strength > initial.mean) {
                context.assume(
                    &key,
                    format!(
                        "{load} is above the initial strength; a gain earns no credit, so 1 is used"
                    ),
                    "check the value and its unit",
                );
            }
            Ok(Box::new(Strengths(vec![strength])))
        }
        _ => Err(conflict(
            "a declared factor needs either `value` or `strength`",
            "write `value = 0.95`, or `strength = \"25.1 MPa\"`",
        )),
    }
}

pub(super) fn evaluate(
    context: &mut Context<'_>,
    job: &Job<'_>,
    initial: Option<&Initial>,
) -> Fallible<Link> {
    use ExposureKind::*;
    let given = job.given;
    let exposure = job.service.select(
        given.exposure.as_deref().unwrap_or_default(),
        &[Phase, Cycle, Load, Series],
        &job.key,
    )?;
    let gamma = gamma(
        context,
        job.service,
        initial,
        (given.value, given.strength),
        &job.key,
    )?;
    let unsourced = given
        .source
        .as_ref()
        .is_none_or(|source| source.trim().is_empty())
        .then(|| {
            Problem::new(
                format!("`{}` is declared without a source", job.key.last()),
                "add `source = \"Test report 17, figure 9\"`, so that a reviewer can check it",
            )
        });
    context.judge(Code::UnsourcedValue, &job.key, unsourced, "has a source");
    let value = job.estimate(&*gamma);
    let working = match given.strength {
        Some(strength) => format!(
            "γ = min(1, strength/F_μR0) = {strength} / {} {} = {}",
            format::number(job.initial.mean),
            job.dimension().symbol(),
            format::number(value)
        ),
        None => format!("γ = {}", format::exact(value)),
    };
    let result = assessment::Factor {
        exposure,
        steps: vec![Step::new("Declared for this service life", working)],
        ..Default::default()
    };
    Ok(Link {
        result,
        humidity_covered: 100.0,
        ..Link::new(&job.key, vec![gamma])
    })
}
