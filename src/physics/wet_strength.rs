//! The strength that a bond keeps as it takes up water.

use super::diffusion::Outline;
use crate::stats::solve::interpolate;

/// Retention against concentration, where 1 is saturation at 100 % RH.
#[derive(Clone, Debug, PartialEq)]
pub enum WetStrength {
    /// A straight line from 1 when dry to this when saturated.
    Linear(f64),
    /// Sorted points from concentration 0 to 1.
    Table(Vec<(f64, f64)>),
}

impl WetStrength {
    pub fn at(&self, concentration: f64) -> f64 {
        match self {
            Self::Linear(saturated) => 1.0 - (1.0 - saturated) * concentration,
            Self::Table(points) => interpolate(points, concentration),
        }
    }

    /// The mean over the bond after Σ D·t = `tau` mm², with `edge` the concentration at its edge.
    pub fn retention(&self, outline: Outline, tau: f64, edge: f64) -> f64 {
        match self {
            Self::Linear(_) => self.at(edge * outline.saturation(tau)),
            Self::Table(_) => outline.mean_of(tau, |concentration| self.at(edge * concentration)),
        }
    }
}
