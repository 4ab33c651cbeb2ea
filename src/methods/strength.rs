//! F_μR0, CV_0 and D_y (Haraga, sections 3.2 and 3.3).

use super::figures;
use crate::assessment;
use crate::checks;
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic};
use crate::figure::{Depth, Figure};
use crate::fit::{Initial, scale_to};
use crate::policy;
use crate::service::Service;
use crate::spec::valid::{InitialStrength, Joint, Sourced};
use crate::stats::draws::Sampling;
use crate::stats::normal;
use crate::stats::sample::Summary;
use crate::table::records::{Reader, Strengths};

pub struct Fitted {
    result: assessment::Strength,
    scatter_growth: f64,
    /// The single results in order; none where the strength is declared.
    sorted: Vec<f64>,
}

pub struct Applied {
    pub initial: Initial,
    pub strength: assessment::Strength,
    pub dispersion: assessment::Dispersion,
    pub figures: Vec<Figure>,
}

pub fn read_and_fit(
    table: &Sourced<InitialStrength>,
    joint: &Joint,
    reader: &mut Reader<'_>,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let source = table.source.clone();
    match table.given {
        InitialStrength::Declared {
            mean,
            cv,
            specimens,
            scatter_growth,
        } => {
            let mean = joint.strength(mean, &Key::of("strength.mean"))?;
            let result = assessment::Strength {
                mean,
                cv,
                specimens,
                declared: true,
                source,
            };
            Ok(Fitted {
                result,
                scatter_growth,
                sorted: Vec::new(),
            })
        }
        InitialStrength::Measured {
            ref data,
            scatter_growth,
        } => {
            let strengths = reader.strengths(data)?;
            let sorted = sorted_values(&strengths, joint, findings)?;
            let summary = Summary::of(sorted.iter().copied());
            if summary.squares <= 1e-20 * summary.mean.powi(2) {
                let error = diagnostic!(
                    Code::Data,
                    "no-initial-scatter",
                    count = sorted.len(),
                    least = policy::LEAST_SPECIMENS
                );
                return Err(error.on(&data.key));
            }
            checks::initial::run_on_specimens(&strengths, &sorted, findings);
            let result = assessment::Strength {
                mean: summary.mean,
                cv: summary.deviation() / summary.mean,
                specimens: Some(sorted.len()),
                declared: false,
                source,
            };
            Ok(Fitted {
                result,
                scatter_growth,
                sorted,
            })
        }
    }
}

fn sorted_values(
    strengths: &Strengths,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Vec<f64>> {
    let scale = scale_to(
        &strengths.origin,
        strengths.dimension,
        joint.strength_dimension(),
        joint,
        findings,
    )?;
    let mut values: Vec<f64> = strengths
        .values()
        .iter()
        .map(|strength| strength * scale)
        .collect();
    values.sort_by(f64::total_cmp);
    Ok(values)
}

impl Fitted {
    pub fn apply(
        &self,
        service: &Service,
        sampling: &Sampling,
        depth: Depth,
        findings: &mut Findings,
    ) -> Applied {
        let assessment::Strength {
            mean,
            cv,
            specimens,
            declared,
            ..
        } = self.result;
        let defect_rate = service.requirements.defect_rate;
        let initial = Initial::new(mean, cv, specimens, self.scatter_growth, sampling);
        checks::initial::run_on_summary(&initial, defect_rate, declared, findings);
        let plot =
            || figures::strength::probability(&self.sorted, service.joint.strength_dimension());
        Applied {
            strength: self.result.clone(),
            dispersion: assessment::Dispersion {
                cv_aged: initial.aged_cv(),
                value: initial.dispersion(defect_rate),
                scatter_growth: self.scatter_growth,
                z: -normal::quantile(defect_rate),
            },
            initial,
            figures: depth.figures(|| Vec::from_iter((!declared).then(plot))),
        }
    }
}
