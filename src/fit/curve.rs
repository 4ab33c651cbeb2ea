//! The curves that a measured value may follow as u = age/L grows.

use crate::physics::diffusion::Outline;
use crate::physics::parameters::Parameter;
use crate::physics::path::DegradationPath;
use crate::physics::wet_strength::WetStrength;
use crate::stats::Real;
use crate::stats::spline::Spline;

const SPLINE_INTERVALS: usize = 110;

/// For the diffusion curves, L is 1/D and u is D·t in mm².
#[derive(Clone, Debug, PartialEq)]
pub enum Curve {
    Path(DegradationPath),
    /// A property that grows as 1/r(u).
    Rising(DegradationPath),
    /// The mass that a sheet has taken up.
    Uptake(Outline),
    /// A coupon's strength; without a table, its wet retention is the curve's own parameter.
    Coupon(Outline, Option<WetStrength>),
}

impl Curve {
    pub fn parameter(&self) -> Option<Parameter> {
        match self {
            Self::Path(path) | Self::Rising(path) => path.parameter(),
            Self::Coupon(_, None) => Some(Parameter::WetRetention),
            Self::Coupon(_, Some(_)) | Self::Uptake(_) => None,
        }
    }

    /// The curve in air of the given relative humidity.
    pub fn at(&self, humidity: Option<f64>) -> Trace {
        let edge = humidity.unwrap_or(100.0) / 100.0;
        match self {
            Self::Path(path) => Trace::Path(*path),
            Self::Rising(path) => Trace::Rising(*path),
            Self::Uptake(outline) => Trace::Uptake(*outline),
            Self::Coupon(outline, None) => Trace::Coupon {
                outline: *outline,
                edge,
            },
            Self::Coupon(outline, Some(table)) => {
                let range = outline.ln_tau_range();
                let retention = |ln_tau: f64| table.retention(*outline, ln_tau.exp(), edge);
                Trace::Tabulated(Spline::through(
                    retention,
                    range.low,
                    range.high,
                    SPLINE_INTERVALS,
                ))
            }
        }
    }
}

/// A curve under one test condition.
pub enum Trace {
    Path(DegradationPath),
    Rising(DegradationPath),
    Uptake(Outline),
    Coupon {
        outline: Outline,
        /// The concentration at the edge.
        edge: f64,
    },
    Tabulated(Spline),
}

impl Trace {
    /// The value over `initial`.
    pub fn ratio<R: Real>(&self, ln_used: R, own: R) -> R {
        match self {
            Self::Path(path) => path.retention(ln_used, own),
            Self::Rising(path) => match path.retention(ln_used, own) {
                left if left.re() > 0.0 => left.recip(),
                _ => f64::INFINITY.into(),
            },
            Self::Uptake(outline) => outline.saturation(ln_used.exp()),
            Self::Coupon { outline, edge } => {
                (own - 1.0) * outline.saturation(ln_used.exp()) * *edge + 1.0
            }
            Self::Tabulated(spline) => spline.at(ln_used),
        }
    }

    /// The ratio before any exposure.
    pub fn start(&self) -> f64 {
        if matches!(self, Self::Uptake(_)) {
            0.0
        } else {
            1.0
        }
    }
}
