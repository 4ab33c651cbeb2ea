//! The links from F_μR0 to S_y, and the margins.

use schemars::JsonSchema;
use serde::Serialize;

use super::fitted::Factor;
use crate::message::Message;

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Strength {
    /// F_μR0.
    pub mean: f64,
    /// CV_0.
    pub cv: f64,
    pub specimens: Option<usize>,
    pub declared: bool,
    pub source: Option<String>,
    /// The specimens whose substrate broke, and that count as at least that strong.
    pub censored: usize,
    /// Set where so many broke in the substrate that all count as they are, and F_μR0 is a floor.
    pub is_floor: bool,
    /// The mean cohesive share in %, without substrate failures. Null where the data do not say.
    pub cohesive: Option<f64>,
    /// The number of batches, where the bound rests on them.
    pub batches: Option<usize>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Dispersion {
    /// k · CV_0.
    pub cv_aged: f64,
    /// D_y, which is zero or less where the scatter exhausts the strength.
    pub value: f64,
    /// k.
    pub scatter_growth: f64,
    /// z_R.
    pub z: f64,
}

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Temperature {
    /// T_0.
    pub value: f64,
    pub value_lower: Option<f64>,
    /// The mean strength at the worst temperature.
    pub strength: Option<f64>,
    /// The worst temperature, where it was found from data.
    pub at: Option<f64>,
    pub source: Option<String>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Basis {
    /// The product of its γ values.
    pub deterioration: f64,
    /// F_y.
    pub effective_strength: f64,
    pub safety_factor: f64,
    pub safety_factor_lower: Option<f64>,
    pub ratio_to_static: Option<f64>,
    /// That ratio, where it is Haraga's creep coefficient: for fatigue tests that replace T_0 and the fatigue at room temperature.
    pub creep_coefficient: Option<f64>,
    /// Null for the static basis.
    pub factor: Option<Factor>,
    pub replaces: Vec<String>,
    /// The steps from F_μR0 to F_y.
    pub links: Vec<Link>,
    /// The name of its lowest link.
    pub costliest: String,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Link {
    /// "scatter", "temperature", "combination", or the name of a factor or basis.
    pub name: String,
    pub kind: LinkKind,
    pub value: f64,
    pub value_lower: Option<f64>,
    /// The strength that is left after it.
    pub remaining: f64,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema, strum::IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum LinkKind {
    Scatter,
    Temperature,
    Factor,
    Basis,
    /// What several fatigue or creep factors cost together, beyond their product.
    Combination,
}

impl LinkKind {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Scatter => "D_y",
            Self::Temperature => "T_0",
            Self::Factor | Self::Basis | Self::Combination => "γ",
        }
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct UncertaintyShare {
    /// "strength", "temperature", or the factors that share one data set.
    pub name: String,
    /// From 0 to 1.
    pub share: f64,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Margin {
    /// The share of joints that is expected to fail at P_max.
    pub defect_rate: Option<f64>,
    /// The life checks that depend on the load, which `max_load` and `area_ratio` leave out.
    pub life_checks_left_out: Vec<String>,
    /// The highest load at which S_y meets its minimum.
    pub max_load: Option<f64>,
    /// The smallest bond area at which it does, relative to the design's.
    pub area_ratio: Option<f64>,
    /// The same in mm², where the joint's area is known. Where S_y falls short, null unless that area alone would mend it.
    pub area: Option<f64>,
    /// The highest CV_0 at which it does.
    pub cv: Option<f64>,
    /// For a spec that misses a requirement: the highest service temperature at which it meets them all, where the data tell one.
    pub temperature: Option<f64>,
    /// The longest life that passes. Null where a factor is declared, or nothing limits it.
    pub service_life: Option<f64>,
    /// What ends that life, or why there is none.
    pub service_life_note: Message,
    pub defect_rates: Vec<f64>,
    pub area_ratios: Vec<f64>,
    /// D_y for each defect rate.
    pub dispersion: Vec<f64>,
    /// S_y for each area ratio and defect rate.
    pub grid: Vec<Vec<f64>>,
    /// Its lower bound, where the verdict rests on that.
    pub grid_lower: Option<Vec<Vec<f64>>>,
}

impl Margin {
    /// For a spec with life checks, and no strength.
    pub fn of_life_alone(hours: f64, note: Message) -> Self {
        Self {
            defect_rate: None,
            life_checks_left_out: Vec::new(),
            max_load: None,
            area_ratio: None,
            area: None,
            cv: None,
            temperature: None,
            service_life: Some(hours),
            service_life_note: note,
            defect_rates: Vec::new(),
            area_ratios: Vec::new(),
            dispersion: Vec::new(),
            grid: Vec::new(),
            grid_lower: None,
        }
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Moment {
    pub hours: f64,
    pub safety_factor: f64,
}

/// One change with which a spec would meet its requirements.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Remedy {
    pub change: RemedyKind,
    /// The further specimens, batches or pulls; or else the new area, area ratio, CV_0, temperature or load.
    pub value: f64,
    /// Those that are to be extended.
    pub tests: Vec<String>,
    /// In words.
    pub what: Message,
}

/// In the order of what they usually cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum RemedyKind {
    Specimens,
    Area,
    AreaRatio,
    Cv,
    Temperature,
    Load,
}

impl Remedy {
    pub fn new(change: RemedyKind, value: f64, what: Message) -> Self {
        Self {
            change,
            value,
            tests: Vec::new(),
            what,
        }
    }
}
