//! The top level of a spec.

use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;

use super::cover::Cover;
use super::data::Data;
use super::environment::Environment;
use super::factor::Factor;
use super::life::{LifeCheck, Plan};
use super::requirements::{Joint, MarginGrid, Requirements};
use super::strength::{Strength, TemperatureEffect};

/// The newest format that this release reads.
pub const FORMAT: u32 = 2;

/// The formats have the same keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Format {
    #[default]
    One = 1,
    /// Gaps fail, and the semi-log candidate for lives is tapered.
    Two = 2,
}

/// The requirements on one bonded joint, and the evidence that it meets them.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "bondlife spec")]
pub struct Spec {
    /// The version of the spec format. In format 2, a gap in the evidence fails unless it is waived.
    #[schemars(example = 2, range(min = 1, max = FORMAT))]
    format: u32,
    /// The report's heading.
    #[schemars(example = &"Cover panel bond")]
    pub title: Option<String>,
    /// Set where the numbers come from a data sheet or from experience. Every result then says that it is an estimate of feasibility, and no sign-off.
    #[schemars(example = true)]
    pub feasibility: Option<bool>,
    /// Files to merge in, such as a material's. Tables merge by key; later files win, and this file wins over all.
    #[schemars(example = ["../materials/acrylic.toml"])]
    #[expect(dead_code, reason = "the loader reads it before the types exist")]
    include: Option<Vec<String>>,
    /// What identifies the report, and its language.
    #[schemars(extend("examples" = [{"number": "TR-2041"}]))]
    #[serde(default)]
    pub document: Cover,
    /// What the joint must achieve.
    #[schemars(extend("examples" = [{"service_life": "25 years", "reliability": 0.99999}]))]
    pub requirements: Requirements,
    /// The adhesive and the bond's geometry.
    #[schemars(extend("examples" = [{"bond_area": "312.5 mm2"}]))]
    #[serde(default)]
    pub joint: Joint,
    /// What the joint is exposed to. Names are unique across phases, cycles, loads and series.
    #[schemars(extend("examples" = [{"temperature_range": ["-40 °C", "100 °C"]}]))]
    #[serde(default)]
    pub environment: Environment,
    /// The initial strength at room temperature, F_μR0, and its scatter CV_0.
    #[schemars(extend("examples" = [{"data": "data/initial.csv"}]))]
    pub strength: Option<Strength>,
    /// T_0: the share of F_μR0 that is left at the worst service temperature. Required with `strength`.
    #[schemars(extend("examples" = [{"value": 0.23}]))]
    pub temperature: Option<TemperatureEffect>,
    /// One deterioration factor γ each, under any name.
    #[schemars(extend("examples" = [{"heat": {"method": "ageing", "data": "data/heat.csv"}}]))]
    #[serde(default)]
    pub factors: BTreeMap<String, Factor>,
    /// Other reference strengths: each is a factor that stands in for those it `replaces`. The lowest S_y governs.
    #[schemars(extend("examples" = [
        {"hot_fatigue": {"method": "declared", "strength": "0.58 MPa", "replaces": ["temperature"]}}
    ]))]
    #[serde(default)]
    pub bases: BTreeMap<String, Factor>,
    /// Life checks: each asks whether the share R outlives the service.
    #[schemars(extend("examples" = [{"sustained_load": {"data": "data/rupture.csv"}}]))]
    #[serde(default)]
    pub life: BTreeMap<String, LifeCheck>,
    /// Test plans: how long a test must run to stand for the service.
    #[schemars(extend("examples" = [
        {"oven": {"at": {"temperature": "130 °C"}, "model": {"temperature": "ten-degree"}}}
    ]))]
    #[serde(default)]
    pub plan: BTreeMap<String, Plan>,
    /// Load cases, climates or adhesives. Each holds any of these keys but `format`, and is merged over the spec. Only they are evaluated, and the worst decides.
    #[schemars(extend("examples" = [{"gust": {"requirements": {"max_load": "4 MPa"}}}]), schema_with = "scenarios_schema")]
    #[serde(default)]
    #[expect(dead_code, reason = "the loader merges them before the types exist")]
    scenarios: BTreeMap<String, serde::de::IgnoredAny>,
    /// The rows and columns of the margin table.
    #[schemars(extend("examples" = [{"area_ratios": [1.0, 0.8]}]))]
    #[serde(default)]
    pub margin: MarginGrid,
    /// Accepted warnings: a code, or "code:name" for one factor, with the reason.
    #[schemars(extend("examples" = [{"few-specimens": "Pilot lot; repeat with 25 before release."}]))]
    #[serde(default)]
    pub waivers: BTreeMap<String, Reason>,
}

/// A scenario is held to the schema once it is merged, since by itself it may lack any key.
fn scenarios_schema(_: &mut SchemaGenerator) -> Schema {
    json_schema!({ "type": "object", "additionalProperties": { "type": "object" } })
}

impl Spec {
    pub fn format(&self) -> Format {
        if self.format == 1 {
            Format::One
        } else {
            Format::Two
        }
    }

    /// Every table of specimens that the spec refers to.
    pub fn specimen_tables(&self) -> impl Iterator<Item = &Data> {
        let factors = self.factors.values().chain(self.bases.values());
        let strength = self.strength.iter().map(|table| &table.data);
        strength
            .chain(self.temperature.iter().map(|table| &table.data))
            .chain(factors.map(|factor| &factor.data))
            .chain(self.life.values().map(|check| &check.data))
            .flatten()
    }
}

/// Why the warning is acceptable here.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[schemars(inline, example = &"Pilot lot; repeat with 25 before release.")]
pub struct Reason(#[schemars(pattern(r"[^\s　]"))] pub String);
