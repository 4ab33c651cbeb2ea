//! A simulated laboratory, shared by the tests, the calibration study and the benchmark.
//!
//! It is written from the formulas in the manual, and uses nothing of the crate's own maths.

#![allow(dead_code, reason = "each program uses its own part")]

use std::f64::consts::PI;

use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use serde_json::Value;

pub const YEAR: f64 = 8766.0;
/// The standard normal quantile of 0.999.
pub const Z_999: f64 = 3.090_232_306_167_813;

/// How many times longer a life is at `celsius` than at `reference`.
pub fn arrhenius(energy: f64, celsius: f64, reference: f64) -> f64 {
    (energy / 8.617_333_262e-5 * (1.0 / (celsius + 273.15) - 1.0 / (reference + 273.15))).exp()
}

/// The mean saturation of a slab at D·t/width² = `x`.
pub fn slab(x: f64) -> f64 {
    1.0 - (0..2000)
        .map(|n| f64::from(2 * n + 1) * PI)
        .map(|wave| 8.0 / (wave * wave) * (-wave * wave * x).exp())
        .sum::<f64>()
}

#[derive(Clone, Default)]
pub struct Table {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    /// `header` is separated by commas.
    pub fn new(header: &str) -> Self {
        Self {
            header: header.split(',').map(str::to_owned).collect(),
            rows: Vec::new(),
        }
    }

    pub fn add(&mut self, values: &[f64]) {
        self.rows.push(values.iter().map(f64::to_string).collect());
    }

    /// Adds a life and its status, in a test that stops at `end`.
    pub fn add_life(&mut self, conditions: &[f64], life: f64, end: f64) {
        let status = if life < end { "failed" } else { "runout" };
        self.rows.push(
            conditions
                .iter()
                .chain([&life.min(end)])
                .map(f64::to_string)
                .chain([status.to_owned()])
                .collect(),
        );
    }

    pub fn csv(&self) -> String {
        std::iter::once(&self.header)
            .chain(&self.rows)
            .map(|row| row.join(",") + "\n")
            .collect()
    }
}

/// As the value of a `data` key.
impl std::fmt::Display for Table {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let cell = |cell: &String| {
            cell.parse::<f64>()
                .map_or(format!("{cell:?}"), |number| format!("{number:?}"))
        };
        let rows: Vec<String> = self
            .rows
            .iter()
            .map(|row| format!("[{}]", row.iter().map(cell).collect::<Vec<_>>().join(", ")))
            .collect();
        write!(
            out,
            "{{ header = {:?}, rows = [{}] }}",
            self.header,
            rows.join(", ")
        )
    }
}

#[derive(Clone, Copy)]
pub enum Scatter {
    Lognormal(f64),
    Weibull(f64),
}

pub struct Lab(rand_pcg::Pcg64);

impl Lab {
    pub fn new(seed: u64) -> Self {
        Self(rand_pcg::Pcg64::seed_from_u64(seed))
    }

    pub fn normal(&mut self) -> f64 {
        self.0.sample(StandardNormal)
    }

    /// A life over L.
    pub fn scattered(&mut self, scatter: Scatter) -> f64 {
        match scatter {
            Scatter::Lognormal(sigma) => (sigma * self.normal()).exp(),
            Scatter::Weibull(sigma) => (-(1.0 - self.0.random::<f64>()).ln()).powf(sigma),
        }
    }

    pub fn initial(&mut self, count: usize, mean: f64, cv: f64) -> Table {
        let mut table = Table::new("strength [MPa]");
        (0..count).for_each(|_| table.add(&[mean * (1.0 + cv * self.normal())]));
        table
    }

    /// `count` strengths at each of the `conditions`, with normal errors of one size.
    pub fn strengths(
        &mut self,
        header: &str,
        conditions: &[Vec<f64>],
        count: usize,
        deviation: f64,
        mean: impl Fn(&[f64]) -> f64,
    ) -> Table {
        let mut table = Table::new(&format!("{header},strength [MPa]"));
        for at in conditions
            .iter()
            .flat_map(|at| std::iter::repeat_n(at, count))
        {
            table.add(&[at, &[(mean(at) + deviation * self.normal()).max(0.01)][..]].concat());
        }
        table
    }

    /// Like `strengths`, but the specimens at each of the `conditions` also share an error, as a batch or an oven gives them.
    pub fn clustered(
        &mut self,
        header: &str,
        conditions: &[Vec<f64>],
        count: usize,
        [shared, own]: [f64; 2],
        mean: impl Fn(&[f64]) -> f64,
    ) -> Table {
        let mut table = Table::new(&format!("{header},strength [MPa]"));
        for at in conditions {
            let level = mean(at) + shared * self.normal();
            (0..count).for_each(|_| {
                table.add(&[at, &[(level + own * self.normal()).max(0.01)][..]].concat())
            });
        }
        table
    }

    /// The strengths in the last column, on substrates that break at about `strength`.
    pub fn on_substrates(&mut self, mut table: Table, strength: f64) -> Table {
        table.header.push("failure mode".to_owned());
        for row in &mut table.rows {
            let bond: f64 = row.pop().unwrap().parse().unwrap();
            let substrate = strength * (1.0 + 0.01 * self.normal());
            row.extend([
                bond.min(substrate).to_string(),
                if substrate < bond { "SF" } else { "CF" }.to_owned(),
            ]);
        }
        table
    }

    /// `count` lives at each of the `conditions`; `header` ends with the life's column.
    pub fn lives(
        &mut self,
        header: &str,
        conditions: &[Vec<f64>],
        count: usize,
        (scatter, end): (Scatter, f64),
        life: impl Fn(&[f64]) -> f64,
    ) -> Table {
        let mut table = Table::new(&format!("{header},status"));
        for at in conditions
            .iter()
            .flat_map(|at| std::iter::repeat_n(at, count))
        {
            table.add_life(at, life(at) * self.scattered(scatter), end);
        }
        table
    }
}

/// Every combination of the levels.
pub fn grid(levels: &[&[f64]]) -> Vec<Vec<f64>> {
    levels.iter().fold(vec![Vec::new()], |so_far, level| {
        so_far
            .iter()
            .flat_map(|head| {
                level
                    .iter()
                    .map(move |value| [&head[..], &[*value]].concat())
            })
            .collect()
    })
}

/// The result of a spec that needs no other file.
pub fn evaluate(spec: &str) -> Value {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, spec).unwrap();
    serde_json::from_str(&bondlife::check(&file, &bondlife::Options::default()).to_json()).unwrap()
}

/// The value at a dotted path, which must exist: a misspelt path must not pass for a null.
#[track_caller]
pub fn at<'a>(result: &'a Value, path: &str) -> &'a Value {
    let Some(value) = result.pointer(&format!("/{}", path.replace('.', "/"))) else {
        let context = result.get("diagnostics").unwrap_or(result);
        panic!("nothing at {path}: {context:#}");
    };
    value
}
