//! Records of the service.

use crate::units::Dimension;

/// One entry for each sample, in order.
pub struct ClimateLog {
    /// How long each sample lasts, in hours.
    pub steps: Vec<f64>,
    /// In °C.
    pub temperatures: Vec<f64>,
    /// In % RH; empty in a log without them.
    pub humidities: Vec<f64>,
    /// The day of the calendar, from 0.
    pub days: Vec<u16>,
    /// Those of the file, which for daily extremes are fewer than the samples.
    pub rows: usize,
    /// Whether it gives usual days, and so no extremes.
    pub is_of_normals: bool,
}

pub struct LoadHistory {
    /// In order, and of either sign.
    pub loads: Vec<f64>,
    pub dimension: Dimension,
}
