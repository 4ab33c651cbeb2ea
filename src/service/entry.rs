//! One phase, cycle, load or series over the whole service life.

use schemars::JsonSchema;
use serde::Serialize;

use super::miner::Block;
use crate::diagnostic::Key;
use crate::spec::valid::EntryKind;
use crate::units::{Celsius, Interval, Load};

#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub key: Key,
    pub summary: Exposure,
    /// Hours under each climate.
    pub climates: Vec<Block>,
    /// Cycles of each swing.
    pub swings: Vec<Block>,
    pub load_blocks: Vec<LoadBlock>,
    /// The % RH of a phase, or of a series' wettest season.
    pub wettest: Option<f64>,
    /// A load's highest value.
    pub peak: Option<Load>,
    /// Its trough over that, where the spec or a history tells.
    pub steadiness: Option<f64>,
    /// Set for a phase that is given by its duration, and so may come in one stretch.
    pub is_one_stretch: bool,
}

impl Entry {
    pub fn name(&self) -> &str {
        self.key.last()
    }

    pub fn temperatures(&self) -> Option<Interval<Celsius>> {
        Some(Interval {
            low: Celsius::new(self.summary.min_temperature?),
            high: Celsius::new(self.summary.max_temperature?),
        })
    }
}

/// One environment entry, over the whole service life.
#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Exposure {
    pub kind: EntryKind,
    pub hours: Option<f64>,
    /// Cycles; those of a history or a series are rainflow-counted.
    pub count: Option<f64>,
    pub samples: Option<usize>,
    pub min_temperature: Option<f64>,
    pub max_temperature: Option<f64>,
    pub mean_temperature: Option<f64>,
    pub mean_humidity: Option<f64>,
    pub max_humidity: Option<f64>,
    /// A load's highest peak.
    pub stress: Option<f64>,
    pub load_ratio: Option<f64>,
    /// The factors, bases and life checks that answer it.
    pub covered_by: Vec<String>,
}

/// Load cycles of one size.
#[derive(Clone, Copy, Debug)]
pub struct LoadBlock {
    /// The peak; or, for a cycle with a load ratio of its own, √(peak · range).
    pub(super) size: Load,
    pub has_own_ratio: bool,
    pub count: f64,
}

impl LoadBlock {
    /// The peak that does the same damage at the tests' load ratio.
    ///
    /// Cycles with equal peak · range are taken as equally damaging (Smith, Watson and Topper, 1970).
    pub fn peak_at(&self, load_ratio: f64) -> Load {
        if !self.has_own_ratio {
            return self.size;
        }
        Load {
            value: self.size.value / (1.0 - load_ratio).sqrt(),
            ..self.size
        }
    }
}
