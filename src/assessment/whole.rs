//! The result for one spec.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

use super::chain::{
    Basis, Dispersion, Margin, Moment, Remedy, Strength, Temperature, UncertaintyShare,
};
use super::evidence::{Assumption, Evidence};
use super::fitted::{Factor, Life, Plan};
use super::measurements::Measurements;
use super::modes::FailureModes;
use crate::diagnostic::{Check, Diagnostic, Level};
use crate::figure::Figure;
use crate::message::{Message, exact, message};
use crate::physics::diffusion::Outline;
use crate::policy;
use crate::service::Exposure;
use crate::spec::raw::Cover;
use crate::table::Reading;
use crate::table::records::Input;

/// Values are unrounded, in MPa, N or N/mm, hours, °C, % RH and eV.
#[derive(Serialize, JsonSchema)]
#[schemars(title = "bondlife result")]
pub struct Results<'a> {
    pub format: u32,
    /// Sorted by path, and then by scenario.
    pub specs: &'a [Assessment],
}

/// Whether a spec's requirements are met.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    JsonSchema,
    strum::IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[strum(serialize_all = "lowercase")]
pub enum Verdict {
    /// Every requirement is met.
    Pass,
    /// A requirement is missed.
    Fail,
    /// The spec could not be evaluated.
    #[default]
    Error,
}

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Assessment {
    pub path: String,
    /// Null for a spec without scenarios.
    pub scenario: Option<String>,
    pub title: Option<String>,
    /// The spec's `[document]`.
    pub document: Cover,
    /// Set where the spec says that it is only an estimate of feasibility.
    pub feasibility: bool,
    /// The spec's format. Null where it could not be read.
    pub format: Option<u32>,
    pub verdict: Verdict,
    /// Why it fails.
    pub reasons: Vec<Message>,
    /// The unit of loads and strengths.
    pub unit: Option<String>,
    /// P_max.
    pub max_load: Option<f64>,
    /// S_y on the governing basis.
    pub safety_factor: Option<f64>,
    /// The lowest of the bases' one-sided bounds. Null where no input is a sample.
    pub safety_factor_lower: Option<f64>,
    /// S_y under the models that fit best, where less favourable ones are used. No verdict rests on it.
    pub safety_factor_best_fitting: Option<f64>,
    pub governing_basis: Option<String>,
    pub requirements: Option<Requirements>,
    pub joint: Joint,
    /// The coldest and the hottest service temperature.
    pub temperature_range: Option<(f64, f64)>,
    pub environment: BTreeMap<String, Exposure>,
    /// What the service demands, by entry, and what answers it. Empty for a spec with only plans.
    pub evidence: Vec<Evidence>,
    /// Sorted by key.
    pub assumptions: Vec<Assumption>,
    pub strength: Option<Strength>,
    pub dispersion: Option<Dispersion>,
    pub temperature: Option<Temperature>,
    pub factors: BTreeMap<String, Factor>,
    pub bases: BTreeMap<String, Basis>,
    /// Where the gap between S_y and its bound comes from, largest first.
    pub uncertainty: Vec<UncertaintyShare>,
    pub margin: Option<Margin>,
    /// Where S_y or a life falls short: single changes that mend it, the cheapest first. They close no gap.
    pub would_pass: Vec<Remedy>,
    /// S_y as a function of the time in service. Empty where a factor is declared.
    pub over_time: Vec<Moment>,
    pub life: BTreeMap<String, Life>,
    pub plan: BTreeMap<String, Plan>,
    /// For each test whose data say how the specimens broke.
    pub failure_modes: Vec<FailureModes>,
    pub checks: Vec<Check>,
    pub waivers: Vec<Waiver>,
    pub diagnostics: Vec<Diagnostic>,
    pub data: Vec<Reading>,
    pub inputs: Vec<Input>,
    /// The line of `[requirements]`, at which annotations show the verdict.
    #[serde(skip)]
    pub verdict_line: Option<usize>,
    #[serde(skip)]
    pub figures: Vec<Figure>,
    /// Like the figures, only for reports.
    #[serde(skip)]
    pub measurements: Vec<Measurements>,
}

impl Assessment {
    /// Of a spec that could not even be looked at.
    pub fn of_error(path: String, error: Diagnostic) -> Self {
        Self {
            path,
            diagnostics: vec![error],
            ..Self::default()
        }
    }

    pub fn open_warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.is_open_warning())
    }

    /// How many open gaps fail it. In format 1, most gaps are mere warnings.
    pub fn failing_gaps(&self) -> usize {
        let fails = |each: &&Diagnostic| each.is_open_gap() && self.reasons.contains(&each.message);
        self.diagnostics.iter().filter(fails).count()
    }

    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.level == Level::Error)
    }

    /// S_y or its bound, whichever the verdict rests on.
    pub fn judged_safety_factor(&self) -> Option<f64> {
        let confidence = self.requirements.as_ref()?.confidence;
        confidence
            .and(self.safety_factor_lower)
            .or(self.safety_factor)
    }

    /// The lowest of S_y and the lives, over what is required of them.
    fn surplus(&self) -> f64 {
        let of_lives = self.life.values().filter_map(|life| life.margin);
        of_lives
            .chain(
                self.judged_safety_factor()
                    .map(|value| value / self.minimum()),
            )
            .fold(f64::INFINITY, f64::min)
    }

    /// Among the scenarios of one spec, the greatest decides: the worst verdict, then what verifies least, then the least to spare.
    pub fn severity(&self, other: &Self) -> Ordering {
        self.verdict
            .cmp(&other.verdict)
            .then(self.only_plans().cmp(&other.only_plans()))
            .then(self.feasibility.cmp(&other.feasibility))
            .then(other.surplus().total_cmp(&self.surplus()))
    }

    pub fn minimum(&self) -> f64 {
        self.requirements
            .as_ref()
            .map_or(policy::DEFAULT_MIN_SAFETY_FACTOR, |requirements| {
                requirements.min_safety_factor
            })
    }

    /// Whether it holds only plans, so that its pass verifies nothing.
    pub fn only_plans(&self) -> bool {
        self.verdict == Verdict::Pass && self.safety_factor.is_none() && self.life.is_empty()
    }

    pub fn deny_warnings(&mut self) {
        let count = self.open_warnings().count();
        if count > 0 && self.verdict != Verdict::Error {
            self.verdict = Verdict::Fail;
            self.reasons.push(message!("warnings-denied", count));
        }
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Requirements {
    pub service_life: f64,
    /// Null only for a spec with nothing but plans, where it gives none.
    pub reliability: Option<f64>,
    pub defect_rate: Option<f64>,
    pub min_safety_factor: f64,
    /// Set where the verdict rests on the lower bounds.
    pub confidence: Option<f64>,
    /// The level of every lower bound.
    pub bound_confidence: f64,
    /// In %.
    pub min_cohesive_failure: f64,
}

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Joint {
    pub adhesive: Option<String>,
    pub substrates: Vec<String>,
    pub surface_treatment: Option<String>,
    pub cure: Option<String>,
    /// In mm.
    pub bond_line_thickness: Option<f64>,
    pub glass_transition: Option<f64>,
    /// In words.
    pub shape: Option<Message>,
    /// In mm².
    pub bond_area: Option<f64>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Waiver {
    /// "code" or "code:name".
    pub key: String,
    pub reason: String,
    pub used: bool,
}

pub fn shape(outline: Outline) -> Message {
    match outline {
        Outline::Strip { width } => message!("shape-strip", width = exact(width)),
        Outline::Rectangle { width, length } => message!(
            "shape-rectangle",
            width = exact(width),
            length = exact(length)
        ),
        Outline::Disc { diameter } => message!("shape-disc", diameter = exact(diameter)),
    }
}
