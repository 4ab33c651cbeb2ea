//! Whether some environment entries are as harsh as others, whatever model judges them.

use super::comparison::is_below;
use super::version::Version;
use crate::physics::conditions::Variable;
use crate::policy::{
    REVIEW_FATIGUE_EXPONENTS, REVIEW_HUMIDITY_EXPONENT, REVIEW_SWING_EXPONENT, SAME_LOG_RELATIVE,
    SAME_TEMPERATURE_KELVIN, SAME_VALUE_RELATIVE,
};
use crate::service::{Block, Entry, Service};
use crate::spec::valid::EntryKind;
use crate::units::Load;

/// Some of the environment entries of one version.
pub struct Entries<'a> {
    service: &'a Service,
    /// That of the version's fatigue tests.
    load_ratio: f64,
    pub entries: Vec<&'a Entry>,
}

impl<'a> Entries<'a> {
    pub fn all(version: Version<'a>) -> Self {
        Self::of(version, version.service.entries.values().collect())
    }

    pub fn named(version: Version<'a>, names: &[String]) -> Self {
        Self::of(
            version,
            names
                .iter()
                .filter_map(|name| version.service.entries.get(name))
                .collect(),
        )
    }

    fn of(version: Version<'a>, entries: Vec<&'a Entry>) -> Self {
        Self {
            service: version.service,
            load_ratio: version.load_ratio(),
            entries,
        }
    }

    /// Whether these hold as much that is at least as harsh as `entry` as the `others`, of which
    /// it is one. Of the others' amount, only the `required_share` needs to be matched.
    pub fn make_up_for(&self, entry: &Entry, others: &Self, required_share: f64) -> bool {
        let dimension = others.service.joint.strength_dimension();
        let value_of = |load: Load| {
            [self.service, others.service]
                .iter()
                .find_map(|service| service.joint.load_in(load, dimension, &entry.key).ok())
                .unwrap_or(load.value)
        };
        // A load that merely follows `max_load` down is that key's weakening, and not another.
        let load_scale = match (
            others.service.requirements.max_load,
            self.service.requirements.max_load,
        ) {
            (Some(theirs), Some(own)) => (value_of(own) / theirs.value).min(1.0),
            _ => 1.0,
        };
        let scaled_value_of = |load: Load| load_scale * value_of(load);

        let benchmark = Severity::of(entry, others.load_ratio, &scaled_value_of);
        if benchmark.amount == 0.0 {
            return true;
        }
        let own_amount = self.amount_as_harsh_as(&benchmark, others.load_ratio, &value_of);
        let their_amount =
            others.amount_as_harsh_as(&benchmark, others.load_ratio, &scaled_value_of);
        !is_below(own_amount, required_share * their_amount)
    }

    fn amount_as_harsh_as(
        &self,
        benchmark: &Severity,
        load_ratio: f64,
        value_of: &dyn Fn(Load) -> f64,
    ) -> f64 {
        self.entries
            .iter()
            .filter(|entry| entry.summary.kind == benchmark.kind)
            .map(|entry| Severity::of(entry, load_ratio, value_of))
            .filter(|severity| severity.is_as_harsh_as(benchmark))
            .map(|severity| severity.amount)
            .sum()
    }
}

/// An entry's amount, and measures of its harshness, none of which may fall.
struct Severity {
    kind: EntryKind,
    is_log: bool,
    /// Hours or cycles.
    amount: f64,
    /// Heat, cold and humidity, in K or % RH.
    extremes: [Option<f64>; 3],
    /// Means that weigh each hour or cycle by the damage that usual models give it.
    intensities: Vec<f64>,
}

impl Severity {
    /// `value_of` turns a load into a number that both versions can be compared by.
    fn of(entry: &Entry, load_ratio: f64, value_of: &dyn Fn(Load) -> f64) -> Self {
        let summary = &entry.summary;
        let amount = summary.hours.or(summary.count).unwrap_or_default();
        let cold = match summary.kind {
            // A colder phase ages the joint less.
            EntryKind::Phase => None,
            _ => summary.min_temperature.map(|coldest| -coldest),
        };
        let intensities = match summary.kind {
            EntryKind::Load => REVIEW_FATIGUE_EXPONENTS
                .map(|exponent| equivalent_peak(entry, amount, exponent, load_ratio, value_of))
                .to_vec(),
            EntryKind::Series => vec![
                total_damage(&entry.climates, heat_ageing) / amount,
                total_damage(&entry.climates, damp_heat_ageing) / amount,
                total_damage(&entry.swings, thermal_fatigue) / amount,
            ],
            EntryKind::Phase | EntryKind::Cycle | EntryKind::Sustained => Vec::new(),
        };
        Self {
            kind: summary.kind,
            is_log: summary.samples.is_some(),
            amount,
            extremes: [summary.max_temperature, cold, summary.max_humidity],
            intensities,
        }
    }

    fn is_as_harsh_as(&self, benchmark: &Self) -> bool {
        let tolerance = if benchmark.is_log {
            SAME_LOG_RELATIVE
        } else {
            SAME_VALUE_RELATIVE
        };
        let mut extremes = self.extremes.into_iter().zip(benchmark.extremes);
        let is_as_extreme = extremes.all(|levels| match levels {
            (_, None) => true,
            (None, Some(_)) => false,
            (Some(own), Some(required)) => own >= required - SAME_TEMPERATURE_KELVIN,
        });
        let mut intensities = self.intensities.iter().zip(&benchmark.intensities);
        let is_as_intense = intensities.all(|(own, required)| *own >= required * (1.0 - tolerance));
        is_as_extreme && is_as_intense
    }
}

/// The constant peak that does the same damage in as many `cycles`, by Basquin's law and Miner's rule.
fn equivalent_peak(
    entry: &Entry,
    cycles: f64,
    exponent: f64,
    load_ratio: f64,
    value_of: &dyn Fn(Load) -> f64,
) -> f64 {
    let damage: f64 = entry
        .load_blocks
        .iter()
        .map(|block| block.count * value_of(block.peak_at(load_ratio)).powf(exponent))
        .sum();
    (damage / cycles).powf(1.0 / exponent)
}

fn total_damage(blocks: &[Block], rate: fn(&Block) -> Option<f64>) -> f64 {
    let damage = |block: &Block| Some(block.amount * rate(block)?);
    blocks.iter().filter_map(damage).sum()
}

/// The ten-degree rule.
fn heat_ageing(block: &Block) -> Option<f64> {
    Some(2f64.powf(block.conditions.get(Variable::Temperature)? / 10.0))
}

/// The same, times Peck's power of the humidity.
fn damp_heat_ageing(block: &Block) -> Option<f64> {
    let humidity = block.conditions.get(Variable::Humidity)?;
    Some(heat_ageing(block)? * humidity.powi(REVIEW_HUMIDITY_EXPONENT))
}

/// Coffin–Manson.
fn thermal_fatigue(block: &Block) -> Option<f64> {
    let swing = block.conditions.get(Variable::Swing)?;
    Some(swing.powi(REVIEW_SWING_EXPONENT))
}
