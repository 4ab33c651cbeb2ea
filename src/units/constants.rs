//! Conversions that hold everywhere.

pub const HOURS_PER_DAY: f64 = 24.0;
pub const HOURS_PER_YEAR: f64 = 365.25 * HOURS_PER_DAY;
/// 0 °C in kelvin.
pub const ICE_POINT: f64 = 273.15;
pub const KJ_PER_MOL_PER_EV: f64 = 96.485_332_12;
pub const MM2_PER_HOUR_IN_M2_PER_SECOND: f64 = 3600e6;
