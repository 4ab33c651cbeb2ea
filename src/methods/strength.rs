//! F_μR0, CV_0 and D_y (Haraga, sections 3.2 and 3.3).

use super::figures;
use crate::assessment;
use crate::checks;
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic, problem};
use crate::figure::{Depth, Figure};
use crate::fit::{Initial, Knowledge, scale_to};
use crate::policy;
use crate::service::Service;
use crate::spec::valid::{InitialStrength, Joint, Sourced};
use crate::stats::batches::Batches;
use crate::stats::censored::{Completed, Sample, complete};
use crate::stats::draws::Sampling;
use crate::stats::estimate::Estimate;
use crate::stats::normal;
use crate::stats::sample::Summary;
use crate::table::records::{Reader, Strengths};

pub struct Fitted {
    result: assessment::Strength,
    scatter_growth: f64,
    knowledge: Knowledge,
    /// Empty where the strength is declared.
    sample: Sample,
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
                ..Default::default()
            };
            let of_sample =
                |count: usize| Knowledge::Sample(Estimate::of_exact(mean, mean * cv, count as f64));
            Ok(Fitted {
                result,
                scatter_growth,
                knowledge: specimens.map_or(Knowledge::Exact, of_sample),
                sample: Sample::default(),
            })
        }
        InitialStrength::Measured {
            ref data,
            scatter_growth,
        } => {
            let mut fitted = measured(&reader.strengths(data)?, scatter_growth, joint, findings)?;
            fitted.result.source = source;
            Ok(fitted)
        }
    }
}

fn measured(
    strengths: &Strengths,
    scatter_growth: f64,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let key = &strengths.origin.key;
    let scale = scale_to(
        &strengths.origin,
        strengths.dimension,
        joint.strength_dimension(),
        joint,
        findings,
    )?;
    let scaled = |(strength, is_floor): (f64, bool)| (strength * scale, is_floor);
    let sample = Sample::alone(strengths.specimens().map(scaled));
    let count = strengths.values().len();
    if Summary::of(sample.measured()).squares <= 1e-20 * sample.exact[0].powi(2) {
        return Err(diagnostic!(
            Code::Data,
            "no-initial-scatter",
            count,
            least = policy::LEAST_SPECIMENS
        )
        .on(key));
    }
    let estimate = Estimate::of(&sample);
    let of_batch = |batch: Vec<(f64, bool)>| {
        Sample::of(
            batch
                .into_iter()
                .map(scaled)
                .map(|(strength, is_floor)| (strength, is_floor && !sample.is_floor)),
        )
    };
    let of_batches: Vec<Sample> = strengths.batches().into_iter().map(of_batch).collect();
    let mut summaries: Vec<Summary> = complete(&of_batches.iter().collect::<Vec<_>>())
        .iter()
        .map(Completed::summary)
        .collect();
    summaries.sort_by(|a, b| a.mean.total_cmp(&b.mean));
    let batches = Batches::new(&summaries, sample.floors.len() as f64);
    checks::initial::run_on_specimens(strengths, &sample, findings);
    checks::modes::note_substrate_failures(key, [&sample].into_iter(), findings);
    if let Some(batches) = &batches {
        findings.assume(
            key,
            problem!("bound-rests-on-batches", batches = batches.count(), count),
        );
    }
    Ok(Fitted {
        result: assessment::Strength {
            mean: estimate.mean,
            cv: estimate.deviation / estimate.mean,
            specimens: Some(count),
            censored: sample.floors.len(),
            is_floor: sample.is_floor,
            cohesive: strengths.cohesive_share(),
            batches: batches.map(|batches| batches.count()),
            ..Default::default()
        },
        scatter_growth,
        knowledge: batches.map_or(Knowledge::Sample(estimate), Knowledge::Batches),
        sample,
    })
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
        let initial = Initial::new(
            mean,
            cv,
            specimens,
            self.knowledge,
            self.scatter_growth,
            sampling,
        );
        checks::initial::run_on_summary(&initial, defect_rate, declared, findings);
        let plot = || {
            figures::strength::probability(
                &self.sample,
                mean,
                mean * cv,
                service.joint.strength_dimension(),
            )
        };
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
