//! A climate log, compressed once into climates and swings.

use super::{Dose, Entry, KELVIN_BELOW_GLASS, Service};
use crate::assessment::Exposure;
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::evaluate::context::{Columns, Context};
use crate::evaluate::figures;
use crate::physics::compress::{self, Spectrum};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::{rainflow, vapour};
use crate::spec::{Role, Series, Spec};
use crate::stats::range;
use crate::table::Content;
use crate::units::{HOURS_PER_DAY, HOURS_PER_YEAR, Hours, format};

const WET_SEASON: f64 = 30.0 * HOURS_PER_DAY;
const CONDENSING_HUMIDITY: f64 = 95.0;

pub(super) fn resolve(
    context: &mut Context<'_>,
    spec: &Spec,
    given: &Series,
    service: &Service,
    key: &Key,
) -> Fallible<Entry> {
    let columns = Columns {
        content: Content::Log {
            max_gap: given.max_gap,
        },
        required: &[Role::Timestamp, Role::Temperature],
        optional: &[Role::Humidity],
    };
    let mut table =
        std::rc::Rc::unwrap_or_clone(context.table(&key.join("data"), &given.data, columns)?);
    let [steps, mut temperatures, mut humidities] =
        [Role::Timestamp, Role::Temperature, Role::Humidity]
            .map(|role| table.columns.remove(&role).unwrap_or_default());
    if let Some(rise) = given.temperature_rise {
        // A logger's readings repeat, and vapour pressures are dear.
        let mut last = (f64::NAN, 1.0);
        for (humidity, air) in humidities.iter_mut().zip(&temperatures) {
            if *air != last.0 {
                last = (*air, vapour::humidity_after_heating(*air, 1.0, rise.get()));
            }
            *humidity *= last.1;
        }
        temperatures
            .iter_mut()
            .for_each(|temperature| *temperature += rise.get());
    }
    let (period, hours) = (
        steps.iter().sum::<f64>(),
        service.life.get() * given.share.map_or(1.0, |share| share.get()),
    );
    let repeats = hours / period;
    let (coldest, hottest) = range(temperatures.iter().copied()).unwrap_or_default();
    let mean = |values: &[f64]| {
        (!values.is_empty()).then(|| {
            values
                .iter()
                .zip(&steps)
                .map(|(value, step)| value * step)
                .sum::<f64>()
                / period
        })
    };

    let samples =
        (0..steps.len()).map(|at| (temperatures[at], humidities.get(at).copied(), steps[at]));
    let climates = compress::climate(
        samples.map(|(temperature, humidity, hours)| compress::ClimateSample {
            temperature,
            humidity,
            hours,
        }),
        &thresholds(spec),
    )
    .into_iter()
    .map(|(conditions, hours)| Dose {
        conditions,
        amount: hours * repeats,
    });
    let (mut spectrum, mut cycles) = (Spectrum::of_swings(hottest - coldest), 0.0);
    rainflow::count(&temperatures, |low, high| {
        cycles += 1.0;
        spectrum.add(high - low, repeats);
    });
    let swing = |(swing, amount)| Dose {
        conditions: Conditions::climate(hottest, None).with(Variable::Swing, swing),
        amount,
    };

    let condensing: f64 = humidities
        .iter()
        .zip(&steps)
        .filter(|sample| *sample.0 > CONDENSING_HUMIDITY)
        .map(|sample| sample.1)
        .sum();
    if condensing > 0.0 {
        let message = format!(
            "in `{}` the humidity is above 95 % for {} of the time; condensation lies outside all these models",
            key.last(),
            format::percent(condensing / period)
        );
        context.report(
            Diagnostic::new(
                Code::Condensation,
                message,
                "if the joint gets wet, test it wet",
            )
            .on(key),
        );
    }
    if period < 0.95 * HOURS_PER_YEAR.min(hours) {
        context.assume(
            key,
            format!(
                "`{}` covers {} and is repeated to fill {}",
                key.last(),
                Hours::new(period),
                Hours::new(hours)
            ),
            "make sure that it holds the harshest season",
        );
    }
    context.draw(|| figures::climate::series(key, &steps, &temperatures, &humidities));
    Ok(Entry {
        summary: Exposure {
            hours: Some(hours),
            count: Some(cycles * repeats),
            samples: Some(steps.len()),
            min_temperature: Some(coldest),
            max_temperature: Some(hottest),
            mean_temperature: mean(&temperatures),
            mean_humidity: mean(&humidities),
            max_humidity: range(humidities.iter().copied()).map(|range| range.1),
            ..Exposure::default()
        },
        climates: climates.collect(),
        swings: spectrum.nodes().into_iter().map(swing).collect(),
        wettest: if period > WET_SEASON {
            wettest_season(&humidities, &steps)
        } else {
            mean(&humidities)
        },
        ..Entry::default()
    })
}

/// The temperatures at which something is switched on, and which no bin may straddle.
fn thresholds(spec: &Spec) -> Vec<f64> {
    let ignored = spec
        .factors
        .values()
        .chain(spec.bases.values())
        .filter_map(|factor| Some(factor.ignore_below?.get()));
    ignored
        .chain(
            spec.joint
                .glass_transition
                .map(|glass| glass.get() - KELVIN_BELOW_GLASS),
        )
        .collect()
}

/// The highest mean over 30 days, in a log that is longer than that and repeats.
fn wettest_season(humidities: &[f64], steps: &[f64]) -> Option<f64> {
    let count = humidities.len();
    let (mut end, mut hours, mut sum) = (0, 0.0, 0.0);
    let means = (0..count).map(|start| {
        while hours < WET_SEASON * (1.0 - 1e-9) {
            hours += steps[end];
            sum += steps[end] * humidities[end];
            end = (end + 1) % count;
        }
        let mean = sum / hours;
        hours -= steps[start];
        sum -= steps[start] * humidities[start];
        mean
    });
    means.reduce(f64::max)
}
