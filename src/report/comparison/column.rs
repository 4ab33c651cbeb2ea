//! What a comparison takes from one result.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::assessment::{Assessment, Link, Verdict};
use crate::diagnostic::Diagnostic;

/// Its fields mean what those of a result do.
#[derive(Serialize)]
pub struct Column<'a> {
    #[serde(skip)]
    pub(super) result: &'a Assessment,
    path: &'a str,
    scenario: Option<&'a str>,
    title: Option<&'a str>,
    verdict: Verdict,
    feasibility: bool,
    unit: Option<&'a str>,
    max_load: Option<f64>,
    /// F_μR0.
    pub(super) strength: Option<f64>,
    governing_basis: Option<&'a str>,
    /// Those of the governing basis.
    pub(super) links: &'a [Link],
    safety_factor: Option<f64>,
    safety_factor_lower: Option<f64>,
    /// The smallest that passes, in mm² and over the design's.
    pub(super) area: Option<f64>,
    pub(super) area_ratio: Option<f64>,
    /// The longest that passes.
    pub(super) service_life: Option<f64>,
    pub(super) life_margins: BTreeMap<&'a str, Option<f64>>,
    pub(super) open_gaps: usize,
    errors: Vec<&'a Diagnostic>,
}

impl<'a> Column<'a> {
    pub fn of(result: &'a Assessment) -> Self {
        let governing = result
            .governing_basis
            .as_ref()
            .and_then(|name| result.bases.get(name));
        let margin = result.margin.as_ref();
        let life_checks = result
            .life
            .iter()
            .filter(|_| result.verdict != Verdict::Error);
        Self {
            result,
            path: &result.path,
            scenario: result.scenario.as_deref(),
            title: result.title.as_deref(),
            verdict: result.verdict,
            feasibility: result.feasibility,
            unit: result.unit.as_deref(),
            max_load: result.max_load,
            strength: governing
                .and(result.strength.as_ref())
                .map(|strength| strength.mean),
            governing_basis: result.governing_basis.as_deref(),
            links: governing.map_or(&[], |basis| &basis.links),
            safety_factor: result.safety_factor,
            safety_factor_lower: result.safety_factor_lower,
            area: margin.and_then(|margin| margin.area),
            area_ratio: margin.and_then(|margin| margin.area_ratio),
            service_life: margin.and_then(|margin| margin.service_life),
            life_margins: life_checks
                .map(|(name, life)| (name.as_str(), life.margin))
                .collect(),
            open_gaps: result
                .diagnostics
                .iter()
                .filter(|each| each.is_open_gap())
                .count(),
            errors: result.errors().collect(),
        }
    }
}
