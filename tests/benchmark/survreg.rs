//! One life check for bondlife and for R's `survreg`, and the comparison of their answers.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::simulation::at;

/// Reads `lives.csv`, with temperature, time and status columns.
pub const SPEC: &str = "format = 1
    requirements = { service_life = '1000 h', reliability = 0.99 }
    [life.main]
    data = 'lives.csv'
    model.temperature = 'arrhenius'
    distribution = 'weibull'
    at.temperature = '130 °C'\n";

pub fn command(lives: &Path) -> Command {
    let mut command = Command::new("Rscript");
    command
        .arg(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/benchmark/survreg.R"
        ))
        .arg(lives);
    command
}

pub fn assert_agreement(ours: &Value, printed_by_r: &str) {
    let paths = [
        "fit.parameters.activation_energy.value",
        "fit.parameters.activation_energy.se",
        "fit.parameters.sigma.value",
        "quantile",
    ];
    let theirs: Vec<f64> = printed_by_r
        .split_whitespace()
        .map(|number| number.parse().unwrap())
        .collect();
    assert_eq!(theirs.len(), paths.len(), "R gave no answer");
    for (path, theirs) in paths.iter().zip(theirs) {
        let ours = at(ours, &format!("life.main.{path}")).as_f64().unwrap();
        assert!(
            (ours / theirs - 1.0).abs() < 1e-6,
            "{path}: {ours} here, {theirs} in R"
        );
    }
}
