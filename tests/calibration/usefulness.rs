//! Whether sound data get a result worth having. A bound of 0 would be perfectly calibrated.

use rayon::prelude::*;

use crate::designs::{Campaign, FIRST_SEED, OPEN_FATIGUE_GAMMA, loss_free_ageing, open_fatigue};
use crate::simulation::{Lab, evaluate};

pub struct Measure {
    pub name: &'static str,
    pub value: f64,
    pub least: f64,
}

/// In order. A spec that is refused counts as 0.
fn gammas(simulate: fn(&mut Lab) -> Campaign, factor: &str, campaigns: u64) -> Vec<f64> {
    let gamma = |seed| {
        evaluate(&simulate(&mut Lab::new(seed)).spec)["factors"][factor]["value"]
            .as_f64()
            .unwrap_or(0.0)
    };
    let mut all: Vec<f64> = (FIRST_SEED..FIRST_SEED + campaigns)
        .into_par_iter()
        .map(gamma)
        .collect();
    all.sort_by(f64::total_cmp);
    all
}

pub fn measures(campaigns: u64) -> [Measure; 3] {
    let fatigue = gammas(open_fatigue, "fatigue", campaigns);
    let ageing = gammas(loss_free_ageing, "heat", campaigns);
    [
        Measure {
            name: "Open S–N model: the lowest γ over the true one",
            value: fatigue[0] / OPEN_FATIGUE_GAMMA,
            least: 0.1,
        },
        Measure {
            name: "Open S–N model: the median γ over the true one",
            value: fatigue[fatigue.len() / 2] / OPEN_FATIGUE_GAMMA,
            least: 0.7,
        },
        Measure {
            name: "Loss-free ageing: the share of campaigns with a γ of 0.9 or more",
            value: ageing.iter().filter(|gamma| **gamma >= 0.9).count() as f64
                / ageing.len() as f64,
            least: 0.97,
        },
    ]
}
