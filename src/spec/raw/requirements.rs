//! `[requirements]`, `[joint]` and `[margin]`.

use schemars::JsonSchema;
use serde::Deserialize;

use super::cover::Texts;
use crate::units::{Celsius, Hours, Load, Millimetres, Portion, Probability, SquareMillimetres};

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Requirements {
    /// How long the joint must last.
    #[schemars(example = &"25 years")]
    pub service_life: Hours,
    /// R: the share of joints that must survive the service life, like 0.99999 or "99.999 %". Or give `defect_rate`. A spec with only plans needs neither.
    #[schemars(example = 0.99999, range(min = 0.5))]
    pub reliability: Option<Probability>,
    /// 1 − R: the share of joints that may fail.
    #[schemars(example = 1e-5, range(max = 0.5))]
    pub defect_rate: Option<Probability>,
    /// P_max: the highest load in service, as a stress, a force, or a force per width for peel.
    #[schemars(example = &"0.10 MPa")]
    pub max_load: Option<Load>,
    /// The part of the load that never lets up, such as a dead weight. It demands a creep test, and is the default of creep's `load`.
    #[schemars(example = &"0.05 MPa")]
    pub sustained_load: Option<Load>,
    /// The S_y that passes. Default: 1.
    #[schemars(example = 1.5, extend("exclusiveMinimum" = 0))]
    pub min_safety_factor: Option<f64>,
    /// Judge the lower bound at this confidence instead of the estimate.
    #[schemars(example = 0.95, range(min = 0.5, max = 0.999))]
    pub confidence: Option<Probability>,
    /// The mean share of cohesive failure, where the data say how the specimens broke. Less is a gap. Default: 40 %.
    #[schemars(example = &"40 %")]
    pub min_cohesive_failure: Option<Portion>,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Joint {
    /// The adhesive's name, for the report.
    #[schemars(example = &"two-part acrylic")]
    pub adhesive: Option<String>,
    /// What is bonded, for the report: a text, or a list of them.
    #[schemars(example = ["EN AW-5754", "DC04, galvanised"])]
    pub substrates: Option<Texts>,
    /// How the surfaces are prepared, for the report.
    #[schemars(example = &"degreased and grit-blasted")]
    pub surface_treatment: Option<String>,
    /// How the adhesive is cured, for the report.
    #[schemars(example = &"24 h at 23 °C")]
    pub cure: Option<String>,
    /// The thickness of the adhesive, for the report.
    #[schemars(example = &"0.2 mm")]
    pub bond_line_thickness: Option<Millimetres>,
    /// T_g of the cured adhesive.
    #[schemars(example = &"110 °C")]
    pub glass_transition: Option<Celsius>,
    /// The bond's outline. Diffusion needs it, and it gives the area.
    #[schemars(extend("examples" = [{"kind": "rectangle", "width": "25 mm", "length": "12.5 mm"}]))]
    pub shape: Option<Shape>,
    /// The bonded area, through which a force meets a stress, where no `shape` gives it.
    #[schemars(example = &"312.5 mm2")]
    pub bond_area: Option<SquareMillimetres>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Shape {
    /// A rectangle has `width` and `length`, a disc has `diameter`, and a long strip has `width`.
    #[schemars(example = &"rectangle")]
    pub kind: ShapeKind,
    /// From one open edge to the opposite one.
    #[schemars(example = &"25 mm")]
    pub width: Option<Millimetres>,
    /// A rectangle's other side.
    #[schemars(example = &"12.5 mm")]
    pub length: Option<Millimetres>,
    /// A disc's diameter.
    #[schemars(example = &"50 mm")]
    pub diameter: Option<Millimetres>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, JsonSchema, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
#[strum(serialize_all = "kebab-case")]
pub enum ShapeKind {
    Rectangle,
    Disc,
    Strip,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MarginGrid {
    /// Default: the requirement's, and three decades below it.
    #[schemars(example = [1e-5, 1e-6], length(min = 1, max = 20))]
    pub defect_rates: Option<Vec<Probability>>,
    /// Bond areas relative to the design's. Default: 1, 0.7 and 0.5; for a design that fails, also two that pass.
    #[schemars(example = [1.0, 0.7, 0.5], length(min = 1, max = 20), inner(range(min = 0.001, max = 1000)))]
    pub area_ratios: Option<Vec<f64>>,
}
