//! Every threshold and default that bears on a result, once, with its source.
//!
//! "Haraga" is K. Haraga, *Quantification method of long term reliability of adhesive joints*.
//! A value without a source is this project's own choice, and its comment gives the reason.

use std::ops::RangeInclusive;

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
/// Up to this % RH, that of indoor air, moisture needs no test,
pub const HARMLESS_HUMIDITY: f64 = 60.0;
/// unless the air is so hot that it holds more hPa of vapour than 40 °C at 60 % RH, rounded up.
pub const HARMLESS_VAPOUR_PRESSURE: f64 = 45.0;

// What the service demands evidence for.

/// Polymers oxidise above this, however high their T_g,
const ALWAYS_HOT: Celsius = Celsius::new(90.0);
/// and one that cures at room temperature may well soften above this.
const HOT_WITHOUT_GLASS: Celsius = Celsius::new(50.0);

/// Above this, heat needs a test.
pub fn onset_of_ageing(glass: Option<Celsius>) -> Celsius {
    glass.map_or(HOT_WITHOUT_GLASS, |glass| {
        Celsius::new((glass.get() - KELVIN_BELOW_GLASS).min(ALWAYS_HOT.get()))
    })
}

/// From this swing on, in K, a log is thermal cycling too. A heated room stays below it.
pub const HARMFUL_SWING: f64 = 20.0;
/// From this load ratio on, at least half of the peak never lets up.
pub const CREEPING_LOAD_RATIO: f64 = 0.5;
/// The share of the strength that may be lost in the time that `ignore_below` drops.
pub const NEGLIGIBLE_LOSS: f64 = 0.05;
/// A line between two test temperatures that is longer than this, in K,
pub const LONG_TEMPERATURE_STEP: f64 = 25.0;
/// and along which the strength falls by more than this share, may hide the glass transition.
pub const STEEP_STRENGTH_FALL: f64 = 1.0 / 3.0;
/// Real specimens scatter more than this in ln life, so such lives are medians.
pub const LEAST_LIFE_SIGMA: f64 = 0.05;

// The values among which a break-even is sought.

/// Peck found 2.7 for epoxy packages, and published values lie on both sides of it.
pub const PLAUSIBLE_HUMIDITY_EXPONENTS: RangeInclusive<f64> = 1.0..=8.0;
/// From ductile to brittle failure.
pub const PLAUSIBLE_SWING_EXPONENTS: RangeInclusive<f64> = 1.0..=9.0;
/// From fully reversed to a ripple.
pub const PLAUSIBLE_LOAD_RATIOS: RangeInclusive<f64> = -1.0..=0.9;
/// Adhesives of one family differ by this factor in diffusivity, and a life by as much,
pub const DOUBT_IN_A_RATE: f64 = 100.0;
/// a temperature by this many K,
pub const DOUBT_IN_KELVIN: f64 = 30.0;
/// and any other constant by this factor.
pub const DOUBT_IN_A_CONSTANT: f64 = 4.0;
/// A value within this factor of its break-even is shown beside the verdict.
pub const NEAR_BREAK_EVEN: f64 = 2.0;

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

/// A raw curve begins below this share of its peak,
pub const CURVE_START: f64 = 0.2;
/// and its squared steps are below this share of its variance, where specimens have 2 (von Neumann, 1941).
pub const CURVE_ROUGHNESS: f64 = 0.2;
/// Fewer readings a day miss the peaks and the daily cycle.
pub const LEAST_READINGS_A_DAY: f64 = 4.0;
/// A log that covers this many days of the calendar has met every season.
pub const LEAST_LOGGED_DAYS: f64 = 360.0;
/// Leap days and dropouts make a log of whole years this uneven, which is left as it is.
pub const EVEN_CALENDAR: f64 = 0.02;
/// A load history that lacks a larger share of its rows has lost cycles that matter.
pub const MOST_BLANK_HISTORY: f64 = 0.05;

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
/// Results count as pasted where chance would repeat them less often than this.
pub const PASTED_BY_CHANCE: f64 = 1e-3;

// Test levels against the service. What tells two levels apart is in `physics/conditions.rs`.

/// Laboratories call anything from 20 to 25 °C room temperature.
pub const SAME_ROOM_KELVIN: f64 = 5.0;
/// Measured temperatures within this many K of a level's lowest belong to that level.
pub const SAME_LEVEL_KELVIN: f64 = 1.0;
/// A test stands for service that is up to this many % RH damper, while that is harmless.
pub const MUCH_DAMPER: f64 = 20.0;
/// Above this % RH, a slight cooling makes water condense.
pub const CONDENSING_HUMIDITY: f64 = 95.0;

// The service.

/// `bond_area` and the area of `shape` may differ by this share, as rounded sizes do.
pub const SAME_AREA: f64 = 0.01;
/// Phases that fill this share of the life fill all of it, as three times 33.3 % does.
pub const WHOLE_LIFE: f64 = 0.995;
/// A log below this share of a year, or of the time that it fills, is noted as repeated.
pub const NEARLY_A_YEAR: f64 = 0.95;
/// A bond that is this saturated within a year follows the seasons,
pub const SEASONAL_SATURATION: f64 = 0.5;
/// and then meets the wettest stretch of this length.
pub const WET_SEASON: Hours = Hours::new(30.0 * HOURS_PER_DAY);

// Specimens.

/// For the initial strength, since D_y is very sensitive to their scatter (Haraga, section 3.2).
pub const LEAST_SPECIMENS: usize = 15;
pub const RECOMMENDED_SPECIMENS: usize = 25;
/// Above this CV_0 a bonding process is not under control.
pub const HIGHEST_CV: f64 = 0.10;
/// The method presupposes cohesive failure, of which Haraga's later guidance asks for this share.
pub const DEFAULT_MIN_COHESIVE_FAILURE: f64 = 0.4;
/// Ages within this ratio are one pull from the oven.
pub const SAME_AGE_RATIO: f64 = 1.05;
/// Another batch may have this share of F_μR0 without having lost anything.
pub const SISTER_BATCH: f64 = 0.9;

// Fits and their checks.

/// The usual level of a statistical test,
pub const SIGNIFICANT: f64 = 0.05;
/// and that of one which a spec makes many times, or whose alarm is costly.
pub const HIGHLY_SIGNIFICANT: f64 = 0.01;
/// The level at which cells are taken to share an error. Missing one overstates the bound, so it is lax.
pub const CELLS_DIFFER: f64 = 0.10;
/// A model this near to the best AICc still has support (Burnham and Anderson, 2002).
pub const PLAUSIBLE_WITHIN_AICC: f64 = 4.0;
/// The best-fitting model is shown beside the least favourable where its result is higher by this ratio.
pub const NOTABLY_KINDER: f64 = 1.01;
/// Plausible models whose γ, or whose lives, differ by more than these ratios deserve a look.
pub const WIDE_GAMMA_SPREAD: f64 = 1.2;
pub const WIDE_LIFE_SPREAD: f64 = 2.0;
/// Coffin and Manson's own exponent.
pub const ASSUMED_SWING_EXPONENT: f64 = 2.0;
/// In eV: from diffusion to the breaking of a polymer's bonds.
pub const PLAUSIBLE_ENERGIES: RangeInclusive<f64> = 0.1..=2.0;
/// Two decades, where Haraga extends his fatigue curve by one (section 5.3).
pub const FARTHEST_BEYOND_TEST: f64 = 100.0;
/// A test that runs faster than this may well provoke another mechanism than the service.
pub const HIGHEST_ACCELERATION: f64 = 1000.0;
/// Above this correlation, the effects of two variables cannot be told apart.
pub const COLLINEAR: f64 = 0.95;
/// A test shows no loss only if it is sharp enough to rule out less than this.
pub const LEAST_RETENTION: f64 = 0.9;

// What would pass.

/// A change by more than this factor, or of more than this many K, is dearer than any smaller one of another kind.
pub const DRASTIC_CHANGE: f64 = 2.0;
pub const DRASTIC_KELVIN: f64 = 20.0;
/// Nobody repeats a test more often than this,
pub const MOST_REPEATS: f64 = 20.0;
/// or makes a bond larger by more than this factor.
pub const LARGEST_AREA_RATIO: f64 = 1000.0;

// The test programme (Haraga, table 2).

/// How far above the hottest service the ovens are set, in K.
pub const OVEN_STEPS: [f64; 4] = [30.0, 50.0, 80.0, 100.0];
/// Tests run this far, and the rest is extrapolated.
pub const USUAL_THERMAL_CYCLES: f64 = 300.0;
pub const USUAL_LOAD_CYCLES: f64 = 1e7;
/// Between the temperatures at which the strength is measured, in K.
pub const WIDEST_TEMPERATURE_STEP: f64 = 40.0;

// The lab order.

pub const SPECIMENS_A_PULL: usize = 5;
/// With these and a doubled last pull, a loss-free test is rarely too blunt, up to a CV of 7 %.
pub const CONTROLS: usize = 15;
pub const LIVES_A_LEVEL: usize = 3;
/// In % RH: the standard atmosphere of ISO 291.
pub const ROOM_HUMIDITY: f64 = 50.0;
/// Ovens are set hot enough for a test to take no longer than this,
pub const USUAL_AGEING: Hours = Hours::new(2000.0);
/// within these limits, in K. Hotter ones would provoke other reactions.
pub const MIDDLE_OVEN_ABOVE_SERVICE: [f64; 2] = [20.0, 80.0];
/// In a shorter test, the first pull would hardly be warm.
pub const SHORTEST_AGEING: Hours = Hours::new(16.0 * HOURS_PER_DAY);
/// In K. Neighbouring ovens then differ about threefold in their rate.
pub const OVEN_SPACING: f64 = 15.0;
/// The usual damp heat, and the hottest that a chamber reaches without pressure.
pub const DAMP_HEAT_CELSIUS: [f64; 2] = [85.0, 95.0];
pub const DAMP_HEAT_HUMIDITY: f64 = 85.0;
/// Shares of the static strength, at which lap joints last from hundreds of cycles to millions,
pub const FATIGUE_LOADS: [f64; 5] = [0.65, 0.55, 0.47, 0.4, 0.34];
/// and from minutes to months.
pub const CREEP_LOADS: [f64; 5] = [0.75, 0.66, 0.58, 0.51, 0.45];
/// Stopped sooner, most of those specimens would run out.
pub const FEWEST_LOAD_CYCLES: f64 = 1e6;
/// Guesses that set those loads until the strength is known: that of a structural adhesive,
pub const TYPICAL_STRENGTH_MPA: f64 = 20.0;
/// or else this multiple of `max_load`,
pub const TYPICAL_RESERVE: f64 = 10.0;
/// and to lose half of it for each so many K above the room.
pub const TYPICAL_HALVING_KELVIN: f64 = 80.0;
