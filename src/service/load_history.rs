//! A load history, rainflow-counted once.

use super::entry::{Entry, Exposure, LoadBlock};
use super::whole::Service;
use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::physics::compress::Spectrum;
use crate::physics::rainflow;
use crate::spec::valid::{DataKey, Joint};
use crate::stats::sample::Summary;
use crate::table::records::LoadHistory;
use crate::units::{Dimension, Interval, Load};

pub struct CountedHistory {
    key: Key,
    samples: usize,
    dimension: Dimension,
    range: Interval,
    steadiness: f64,
    /// √(peak · range) of each cycle.
    sizes: Vec<f64>,
}

impl CountedHistory {
    pub fn new(history: &LoadHistory, data: &DataKey, joint: &Joint) -> Fallible<Self> {
        let dimension = joint.load_dimension.unwrap_or(history.dimension);
        let scale = joint
            .conversion(history.dimension, dimension, data.options.specimen_area())
            .map_err(|error| error.on(&data.key))?;
        let mut sizes = Vec::new();
        rainflow::count(&history.loads, |trough, peak| {
            sizes.push(scale * (peak.max(-trough) * (peak - trough)).sqrt());
        });
        Ok(Self {
            key: data.key.clone(),
            samples: history.loads.len(),
            dimension,
            range: Interval::of(history.loads.iter().map(|load| load * scale)).unwrap_or_default(),
            steadiness: steadiness(&history.loads),
            sizes,
        })
    }

    pub(super) fn repeated(&self, repeats: f64, service: &Service) -> Fallible<Entry> {
        let load = |value| Load {
            value,
            dimension: self.dimension,
        };
        let highest = load(self.range.high.max(-self.range.low));
        let highest = service.load_within_maximum(highest, &self.key)?;
        if self.sizes.is_empty() {
            return Err(diagnostic!(Code::Environment, "history-without-cycle").on(&self.key));
        }
        let mut spectrum = Spectrum::of_stresses((highest.value * self.range.width()).sqrt());
        for size in &self.sizes {
            spectrum.add(*size, repeats);
        }
        let block = |(size, count)| LoadBlock {
            size: load(size),
            has_own_ratio: true,
            count,
        };
        Ok(Entry {
            summary: Exposure {
                count: Some(self.sizes.len() as f64 * repeats),
                samples: Some(self.samples),
                stress: Some(highest.value),
                ..Exposure::default()
            },
            load_blocks: spectrum.nodes().into_iter().map(block).collect(),
            peak: Some(highest),
            steadiness: Some(self.steadiness),
            ..Entry::default()
        })
    }
}

/// The load ratio of the extremes. So that neither an unloading nor a spike hides a dead load, those
/// of sines with the same mean count too: one with the history's peak, and one with its scatter.
fn steadiness(loads: &[f64]) -> f64 {
    let summary = Summary::of(loads.iter().copied());
    let amplitude = (2.0 * summary.squares / summary.count).sqrt();
    let of_sine = (summary.mean.abs() - amplitude) / (summary.mean.abs() + amplitude);
    let range =
        Interval::of(loads.iter().map(|load| load * summary.mean.signum())).unwrap_or_default();
    let with_its_peak = 2.0 * summary.mean.abs() / range.high.max(-range.low) - 1.0;
    of_sine.max(with_its_peak).max(range.low / range.high)
}
