//! Every threshold and default that bears on a result, once, with its source.
//!
//! "Haraga" is K. Haraga, *Quantification method of long term reliability of adhesive joints*.
//! A value without a source is this project's own choice, and its comment gives the reason.

use crate::units::{Celsius, Hours};

// Defaults of the spec.

/// The level of a bound where the spec gives no `confidence`.
pub const DEFAULT_CONFIDENCE: f64 = 0.95;
/// R already holds the margin against scatter (Haraga, section 4.1).
pub const DEFAULT_MIN_SAFETY_FACTOR: f64 = 1.0;
/// k, by which the scatter grows until the end of life (Haraga, section 3.3).
pub const DEFAULT_SCATTER_GROWTH: f64 = 1.5;
/// Trough over peak, as most fatigue tests of lap joints are run.
pub const DEFAULT_LOAD_RATIO: f64 = 0.1;
/// The retention and the time that define a thermal index (IEC 60216).
pub const DEFAULT_THRESHOLD: f64 = 0.5;
pub const DEFAULT_INDEX_TIME: Hours = Hours::new(20_000.0);
/// The rows of the margin table (Haraga, table 6).
pub const DEFAULT_AREA_RATIOS: [f64; 3] = [1.0, 0.7, 0.5];
/// Its columns: the required defect rate and the decades below it (Haraga, table 5).
pub const DEFAULT_DEFECT_DECADES: i32 = 4;

// Temperatures and humidities.

/// Assumed for tests that do not state their temperature: the standard atmosphere of ISO 291.
pub const ROOM: Celsius = Celsius::new(23.0);
/// Temperatures closer than this, in K, are one, because a value typed in °F is rounded.
pub const SAME_TEMPERATURE_KELVIN: f64 = 0.06;
/// Ageing is taken to begin this far below T_g (Haraga, table 2).
pub const KELVIN_BELOW_GLASS: f64 = 20.0;
/// A test stands for service that is up to this much warmer, as in fatigue at room temperature.
pub const MUCH_HOTTER_KELVIN: f64 = 20.0;
/// Up to this % RH, that of indoor air, moisture needs no test.
pub const HARMLESS_HUMIDITY: f64 = 60.0;

// Specimens.

/// For the initial strength, since D_y is very sensitive to their scatter (Haraga, section 3.2).
pub const LEAST_SPECIMENS: usize = 15;
pub const RECOMMENDED_SPECIMENS: usize = 25;
