//! Phases, cycles and loads, as amounts over the service life.

use std::collections::BTreeMap;

use super::{Dose, Service, conflict, series, unfit};
use crate::assessment::{Exposure, ExposureKind};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::evaluate::context::{Columns, Context};
use crate::physics::compress::Spectrum;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::rainflow;
use crate::spec::{self, Measure, Role, Spec};
use crate::stats::range;
use crate::table::Content;
use crate::units::{Dimension, Load, PerHour, Share, format};

/// Shares such as 33.3 % and 8 months/year may add up to a hair over the whole.
const ROUNDING: f64 = 1e-6;

#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub key: Key,
    pub summary: Exposure,
    /// Hours under each climate.
    pub climates: Vec<Dose>,
    /// Cycles of each swing.
    pub swings: Vec<Dose>,
    pub blocks: Vec<Block>,
    /// The humidity of a phase, or of a series' wettest 30 days.
    pub wettest: Option<f64>,
}

/// Load cycles of one size.
#[derive(Clone, Copy, Debug)]
pub struct Block {
    /// The peak; or, for a cycle with a load ratio of its own, √(peak · range).
    size: Load,
    pub has_own_ratio: bool,
    pub count: f64,
}

impl Block {
    /// The peak that does the same damage at the tests' load ratio.
    pub fn peak_at(&self, load_ratio: f64) -> Load {
        let value = if self.has_own_ratio {
            self.size.value / (1.0 - load_ratio).sqrt()
        } else {
            self.size.value
        };
        Load { value, ..self.size }
    }
}

pub(super) fn resolve(
    context: &mut Context<'_>,
    spec: &Spec,
    service: &Service,
) -> BTreeMap<String, Entry> {
    let mut entries: BTreeMap<String, Entry> = BTreeMap::new();
    let mut add = |section: &str,
                   name: &String,
                   kind,
                   build: &dyn Fn(&mut Context<'_>, &Key) -> Fallible<Entry>| {
        let key = Key::of("environment").join(section).join(name);
        let mut entry = context
            .attempt(&key, |context| build(context, &key))
            .unwrap_or_default();
        (entry.key, entry.summary.kind) = (key.clone(), kind);
        if let Some(earlier) = entries.insert(name.clone(), entry) {
            let message = format!("the name `{name}` is used by [{}] too", earlier.key);
            context.report(
                Diagnostic::new(
                    Code::Reference,
                    message,
                    "rename one: names are unique across phases, cycles, loads and series",
                )
                .on(&key),
            );
        }
    };
    let environment = &spec.environment;
    environment.phases.iter().for_each(|(name, given)| {
        add("phases", name, ExposureKind::Phase, &|_, _| {
            phase(given, service)
        })
    });
    environment.cycles.iter().for_each(|(name, given)| {
        add("cycles", name, ExposureKind::Cycle, &|_, key| {
            cycle(given, service, key)
        })
    });
    environment.loads.iter().for_each(|(name, given)| {
        add("loads", name, ExposureKind::Load, &|context, key| {
            load(context, given, service, key)
        })
    });
    environment.series.iter().for_each(|(name, given)| {
        add("series", name, ExposureKind::Series, &|context, key| {
            series::resolve(context, spec, given, service, key)
        })
    });

    let timed: Vec<(&String, &Entry, f64)> = entries
        .iter()
        .filter_map(|(name, entry)| Some((name, entry, entry.summary.hours? / service.life.get())))
        .collect();
    let total: f64 = timed.iter().map(|entry| entry.2).sum();
    if let Some((_, last, _)) = timed.last().filter(|_| total > 1.0 + ROUNDING) {
        let parts = crate::text::short_list(
            timed
                .iter()
                .map(|(name, _, share)| format!("`{name}` {}", format::percent(*share))),
            12,
        );
        let message = format!(
            "phases and series fill {} % of the service life: {parts}",
            format::up(100.0 * total)
        );
        context.report(
            unfit(
                message,
                "give each a `share` or a `duration`, together at most 100 %; one without either lasts all the time",
            )
            .on(&last.key),
        );
    }
    entries
}

fn phase(given: &spec::Phase, service: &Service) -> Fallible<Entry> {
    let hours = match (given.share, given.duration) {
        (Some(_), Some(_)) => {
            return Err(conflict(
                "this phase has both a `share` and a `duration`",
                "keep one of them",
            ));
        }
        (share, duration) => duration.map_or(
            service.life.get() * share.map_or(1.0, |share| share.get()),
            |duration| duration.get(),
        ),
    };
    let (temperature, humidity) = (
        given.temperature.map(|temperature| temperature.get()),
        given.humidity.map(|humidity| humidity.get()),
    );
    let conditions = Conditions::default()
        .with(Variable::Temperature, temperature)
        .with(Variable::Humidity, humidity);
    let summary = Exposure {
        hours: Some(hours),
        min_temperature: temperature,
        max_temperature: temperature,
        mean_temperature: temperature,
        mean_humidity: humidity,
        max_humidity: humidity,
        ..Exposure::default()
    };
    Ok(Entry {
        summary,
        climates: vec![Dose {
            conditions,
            amount: hours,
        }],
        wettest: humidity,
        ..Entry::default()
    })
}

fn repeats(
    rate: Option<PerHour>,
    share: Option<Share>,
    count: Option<f64>,
    service: &Service,
) -> Fallible<f64> {
    match (rate, share, count) {
        (Some(rate), share, None) => {
            Ok(rate.get() * service.life.get() * share.map_or(1.0, |share| share.get()))
        }
        (None, None, Some(count)) => Ok(count),
        (None, _, None) => Err(conflict(
            "this does not say how often it happens",
            "add `count = 4500`, or `rate = \"1/day\"`",
        )),
        _ => Err(conflict(
            "`count` is the total, so `rate` and `share` do not go with it",
            "keep `count`, or `rate` with its `share`",
        )),
    }
}

fn cycle(given: &spec::Cycle, service: &Service, key: &Key) -> Fallible<Entry> {
    let (low, high) = (given.low.get(), given.high.get());
    if high <= low {
        return Err(unfit(
            format!("`high`, {}, is not above `low`, {}", given.high, given.low),
            "swap them, or correct one",
        )
        .on(&key.join("high")));
    }
    let count = repeats(given.rate, given.share, given.count, service)?;
    let conditions = Conditions::climate(high, None).with(Variable::Swing, high - low);
    let summary = Exposure {
        count: Some(count),
        min_temperature: Some(low),
        max_temperature: Some(high),
        ..Exposure::default()
    };
    Ok(Entry {
        summary,
        swings: vec![Dose {
            conditions,
            amount: count,
        }],
        ..Entry::default()
    })
}

fn load(
    context: &mut Context<'_>,
    given: &spec::CyclicLoad,
    service: &Service,
    key: &Key,
) -> Fallible<Entry> {
    let count = repeats(given.rate, given.share, given.count, service)?;
    if let Some(data) = &given.data {
        return match given.stress.is_some() || given.load_ratio.is_some() {
            true => Err(conflict(
                "a load history brings its own stresses and load ratios",
                "remove `stress` and `load_ratio`, or `data`",
            )),
            false => history(context, data, count, service, &key.join("data")),
        };
    }
    let peak = given.stress.or(service.max_load).ok_or_else(|| {
        unfit(
            "this load has no size",
            "add `stress` here, or `max_load` to [requirements]",
        )
    })?;
    // Below a ratio of −1 the trough is the larger end.
    let larger_end = Load {
        value: peak.value * given.load_ratio.map_or(1.0, |ratio| ratio.abs().max(1.0)),
        ..peak
    };
    let highest = service.load_within_maximum(larger_end, &key.join("stress"))?;
    let range_over_peak = given
        .load_ratio
        .map_or(1.0, |ratio| (1.0 - ratio) / ratio.abs().max(1.0));
    let size = Load {
        value: highest.value * range_over_peak.sqrt(),
        ..highest
    };
    let summary = Exposure {
        count: Some(count),
        stress: Some(highest.value),
        load_ratio: given.load_ratio,
        ..Exposure::default()
    };
    Ok(Entry {
        summary,
        blocks: vec![Block {
            size,
            has_own_ratio: given.load_ratio.is_some(),
            count,
        }],
        ..Entry::default()
    })
}

fn history(
    context: &mut Context<'_>,
    data: &spec::Data,
    repeats: f64,
    service: &Service,
    key: &Key,
) -> Fallible<Entry> {
    let table = context.table(
        key,
        data,
        Columns {
            content: Content::History,
            required: &[Role::Stress],
            optional: &[],
        },
    )?;
    if table
        .measure
        .is_some_and(|measure| measure != Measure::Peak)
    {
        return Err(conflict(
            "a load history holds the load itself, not amplitudes or ranges",
            "give each size of cycle its own [environment.loads.NAME]",
        )
        .on(key));
    }
    let written = table
        .dimensions
        .get(&Role::Stress)
        .copied()
        .unwrap_or(Dimension::Stress);
    let dimension = service.load_dimension(written);
    let scale = service
        .conversion(written, dimension, data.specimen_area)
        .map_err(|diagnostic| diagnostic.on(key))?;
    let (low, high) = range(
        table
            .column(Role::Stress)
            .iter()
            .map(|stress| stress * scale),
    )
    .unwrap_or_default();
    let highest = service.load_within_maximum(
        Load {
            value: high.max(-low),
            dimension,
        },
        key,
    )?;
    let mut spectrum = Spectrum::of_stresses((highest.value * (high - low)).sqrt());
    let mut cycles = 0.0;
    rainflow::count(table.column(Role::Stress), |trough, peak| {
        cycles += 1.0;
        spectrum.add(
            scale * (peak.max(-trough) * (peak - trough)).sqrt(),
            repeats,
        );
    });
    if cycles == 0.0 {
        return Err(unfit(
            "this load history never changes, so it holds no cycle",
            "check the file; a steady load belongs to a `creep` factor",
        )
        .on(key));
    }
    let block = |(value, count)| Block {
        size: Load { value, dimension },
        has_own_ratio: true,
        count,
    };
    let summary = Exposure {
        count: Some(cycles * repeats),
        samples: Some(table.len()),
        stress: Some(highest.value),
        ..Exposure::default()
    };
    Ok(Entry {
        summary,
        blocks: spectrum.nodes().into_iter().map(block).collect(),
        ..Entry::default()
    })
}
