//! Every threshold and default that bears on a result, once, with its source.
//!
//! "Haraga" is K. Haraga, *Quantification method of long term reliability of adhesive joints*.
//! A value without a source is this project's own choice, and its comment gives the reason.

use crate::units::{Celsius, HOURS_PER_DAY, Hours, Interval};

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

// Tables and logs.

/// No quantity comes near this, so a larger number in a cell is a slip or an instrument's flag.
pub const LARGEST_CELL_VALUE: f64 = 1e30;
/// In % RH. Near saturation, a sound sensor may read a little above 100.
pub const VALID_HUMIDITY: Interval = Interval {
    low: 0.0,
    high: 105.0,
};
/// No air on earth is colder, which keeps out flags such as -99 and -999.
pub const VALID_LOGGED_CELSIUS: Interval = Interval {
    low: -90.0,
    high: 500.0,
};
/// Tests may be cryogenic, or of ceramic adhesives.
pub const VALID_TEST_CELSIUS: Interval = Interval {
    low: -272.0,
    high: 2000.0,
};
/// A specimen may lose a little mass by leaching, but not this much.
pub const LEAST_UPTAKE_PERCENT: f64 = -10.0;
/// Percentages that all lie at or below this are taken for fractions of 1, and asked about.
pub const HIGHEST_LIKELY_FRACTION: f64 = 1.5;
/// A column with more different values than this holds results, and not levels that were set.
pub const MOST_CONDITION_LEVELS: usize = 12;
/// The share by which an unlabelled row may miss the mean of those above, and still be suspected:
/// where it looks different or a deviation follows it, and where only a blank line sets it off.
pub const ROUNDED_MEAN_TOLERANCE: f64 = 2e-3;
pub const EXACT_MEAN_TOLERANCE: f64 = 2e-4;
/// Wide, because a lab may divide by n or by n - 1.
pub const ROUNDED_DEVIATION_TOLERANCE: f64 = 0.1;
/// Without `max_gap`, a longer step is a gap, so that a dropped sample or two is none.
pub const MEDIAN_STEPS_IN_A_GAP: f64 = 3.0;
/// Nobody logs less often than monthly: longer steps come from reading days as years.
pub const LONGEST_LIKELY_LOG_STEP: Hours = Hours::new(32.0 * HOURS_PER_DAY);

// The comparison of two versions of a spec.

/// A smaller relative difference is the rounding of a value that was typed in other units.
pub const SAME_VALUE_RELATIVE: f64 = 1e-5;
/// Test results that were converted to other units and rounded agree this well.
pub const SAME_SPECIMEN_RELATIVE: f64 = 5e-4;
/// Every sample of a log is rounded, and the log is compressed too.
pub const SAME_LOG_RELATIVE: f64 = 5e-3;
/// Two fits that reach the same result by different ways agree this well.
pub const SAME_FIT_RELATIVE: f64 = 1e-4;
/// A load must stay as harsh on both a steep and a flat S–N curve.
pub const REVIEW_FATIGUE_EXPONENTS: [f64; 2] = [3.0, 12.0];
/// Usual exponents of Peck's and of the Coffin–Manson model, by which two logs are compared.
pub const REVIEW_HUMIDITY_EXPONENT: i32 = 3;
pub const REVIEW_SWING_EXPONENT: i32 = 2;
/// Fewer results may well repeat by chance.
pub const LEAST_PASTED_RESULTS: usize = 5;

// Specimens.

/// For the initial strength, since D_y is very sensitive to their scatter (Haraga, section 3.2).
pub const LEAST_SPECIMENS: usize = 15;
pub const RECOMMENDED_SPECIMENS: usize = 25;
