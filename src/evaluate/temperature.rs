//! T_0: the lowest mean strength within the service range, over F_μR0.

use super::context::{Columns, Context};
use super::factors::{Link, declared};
use super::gamma::{Gamma, Ratios, Strengths};
use super::service::{Service, conflict, unfit};
use super::strength::Initial;
use super::{figures, samples};
use crate::assessment::{self, LinkKind};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::spec::{Data, Role, Spec};
use crate::stats::draws::ESTIMATE;
use crate::stats::sample::Summary;
use crate::table::Content;
use crate::units::{Celsius, Dimension};

/// Temperatures closer than this, in K, are one: a value in °F is rounded.
const SAME_TEMPERATURE: f64 = 0.06;
/// Measured temperatures within this many K of a level's lowest belong to that level.
const SAME_LEVEL: f64 = 1.0;

/// A point of the service range, as a mix of the means at two test levels.
struct Probe {
    temperature: f64,
    levels: (usize, usize),
    /// The second level's weight; `None` for the lower of the two means.
    weight: Option<f64>,
}

impl Probe {
    fn strength(&self, mean: impl Fn(usize) -> f64) -> f64 {
        let (first, second) = (mean(self.levels.0), mean(self.levels.1));
        self.weight.map_or(first.min(second), |weight| {
            first + weight * (second - first)
        })
    }
}

pub fn evaluate(
    context: &mut Context<'_>,
    spec: &Spec,
    service: &Service,
    initial: Option<&Initial>,
) -> Option<Link> {
    let (given, key) = (spec.temperature.as_ref()?, Key::of("temperature"));
    let stand_in = Initial::stand_in();
    let mut result = assessment::Temperature {
        source: given.source.clone(),
        ..Default::default()
    };
    let link = context.attempt(&key, |context| match (&given.data, given.value, given.strength) {
        (Some(data), None, None) => measured(context, service, initial.unwrap_or(&stand_in), data, &mut result),
        (None, value, strength) if value.is_some() != strength.is_some() => {
            Ok(Link::new(&key, vec![declared::gamma(context, service, initial, (value, strength), &key)?]))
        }
        _ => Err(conflict(
            "[temperature] needs exactly one of `data`, `value` and `strength`",
            "write `data = \"temperature.csv\"`, or `value = 0.23`, or `strength = \"6.09 MPa\"`",
        )),
    })?;
    result.value = initial?.in_service(service, |case| link.options[0].draws(case))[ESTIMATE];
    result.strength = result.strength.or(Some(result.value * initial?.mean));
    context.result.temperature = Some(result);
    Some(Link {
        kind: LinkKind::Temperature,
        ..link
    })
}

fn measured(
    context: &mut Context<'_>,
    service: &Service,
    initial: &Initial,
    data: &Data,
    result: &mut assessment::Temperature,
) -> Fallible<Link> {
    let key = Key::of("temperature.data");
    let table = context.table(
        &key,
        data,
        Columns {
            content: Content::Specimens,
            required: &[Role::Temperature, Role::Strength],
            optional: &[],
        },
    )?;
    let is_retention = samples::dimension_of(&table, Role::Strength) == Dimension::Percent;
    let dimension = service.load_dimension(Dimension::Stress);
    let scale = if is_retention {
        initial.mean / 100.0
    } else {
        samples::scale_of(
            context,
            service,
            (&table, data, &key),
            Role::Strength,
            dimension,
        )?
    };
    let mut specimens: Vec<(f64, f64)> = table
        .column(Role::Temperature)
        .iter()
        .zip(table.column(Role::Strength))
        .map(|(at, strength)| (*at, strength * scale))
        .collect();
    specimens.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let levels = levels(&specimens);
    let range = covered_range(service, &specimens)?;
    let probes = probes(&levels, range, service.glass_transition);

    let (sampling, number) = (context.sampling.clone(), context.stream_for(&table));
    let mut stream = sampling.stream(number);
    let mut draw_mean = |level: &Summary| -> Vec<f64> {
        // A lone specimen borrows the initial scatter.
        let (deviation, freedom) = if level.count > 1.0 {
            (level.deviation(), level.count - 1.0)
        } else {
            (
                initial.cv * level.mean,
                initial.specimens.map_or(1e3, |count| count as f64 - 1.0),
            )
        };
        stream
            .precisions(freedom)
            .iter()
            .zip(stream.normals())
            .map(|(precision, z)| level.mean + z * deviation / (precision * level.count.sqrt()))
            .collect()
    };
    let is_probed = |at: usize| {
        probes
            .iter()
            .any(|probe| probe.levels.0 == at || probe.levels.1 == at)
    };
    let means: Vec<Vec<f64>> = levels
        .iter()
        .enumerate()
        .map(|(at, level)| {
            if is_probed(at) {
                draw_mean(&level.1)
            } else {
                Vec::new()
            }
        })
        .collect();
    let lowest = |draw: usize| {
        probes
            .iter()
            .map(|probe| probe.strength(|level| means[level][draw]))
            .fold(f64::INFINITY, f64::min)
    };
    let strengths: Vec<f64> = (0..sampling.len()).map(lowest).collect();

    let worst = probes
        .iter()
        .find(|probe| probe.strength(|level| levels[level].1.mean) <= strengths[ESTIMATE])
        .map_or(range.1, |probe| probe.temperature);
    (result.at, result.strength) = (Some(worst), Some(strengths[ESTIMATE]));
    context.draw(|| {
        vec![figures::strength::against_temperature(
            &specimens,
            &levels,
            range,
            (worst, strengths[ESTIMATE]),
            dimension.symbol(),
        )]
    });
    let gamma: Box<dyn Gamma> = match is_retention {
        true => Box::new(Ratios(
            strengths
                .iter()
                .map(|strength| strength / initial.mean)
                .collect(),
        )),
        false => Box::new(Strengths(strengths)),
    };
    let nearest = levels
        .iter()
        .min_by(|a, b| (a.0 - worst).abs().total_cmp(&(b.0 - worst).abs()));
    let freedom = nearest
        .map(|level| level.1.count - 1.0)
        .filter(|freedom| *freedom > 0.0)
        .unwrap_or(f64::INFINITY);
    Ok(Link {
        stream: Some(number),
        freedom,
        ..Link::new(&Key::of("temperature"), vec![gamma])
    })
}

/// Each test temperature with its strengths.
fn levels(specimens: &[(f64, f64)]) -> Vec<(f64, Summary)> {
    let (mut levels, mut rest) = (Vec::new(), specimens);
    while let Some(first) = rest.first() {
        let (level, later) = rest
            .split_at(rest.partition_point(|specimen| specimen.0 < first.0 + SAME_LEVEL - 1e-9));
        levels.push((
            Summary::of(level.iter().map(|specimen| specimen.0)).mean,
            Summary::of(level.iter().map(|specimen| specimen.1)),
        ));
        rest = later;
    }
    levels
}

fn covered_range(service: &Service, specimens: &[(f64, f64)]) -> Fallible<(f64, f64)> {
    let help = "add `temperature_range = [\"-40 °C\", \"100 °C\"]` to [environment]";
    let (cold, hot) = service
        .range
        .ok_or_else(|| unfit("T_0 needs the range of service temperatures", help))?;
    let (coldest, hottest) =
        crate::stats::range(specimens.iter().map(|specimen| specimen.0)).unwrap_or_default();
    if cold < coldest - SAME_TEMPERATURE || hot > hottest + SAME_TEMPERATURE {
        let message = format!(
            "the service runs from {} to {}, and the tests only from {} to {}",
            Celsius::new(cold),
            Celsius::new(hot),
            Celsius::new(coldest),
            Celsius::new(hottest)
        );
        let untested = Celsius::new(if hot > hottest + SAME_TEMPERATURE {
            hot
        } else {
            cold
        });
        let help = format!(
            "test the strength at {untested} or beyond; it is not extrapolated, because it can collapse within a few \
             degrees"
        );
        return Err(Diagnostic::new(Code::TemperatureNotCovered, message, help)
            .on(&Key::of("temperature.data")));
    }
    Ok((cold, hot))
}

/// The minimum of a broken line lies at an end of the range or at a test level inside it.
fn probes(
    levels: &[(f64, Summary)],
    (cold, hot): (f64, f64),
    glass: Option<Celsius>,
) -> Vec<Probe> {
    let probe = |temperature: f64| {
        let above = levels
            .partition_point(|level| level.0 < temperature - SAME_TEMPERATURE)
            .min(levels.len() - 1);
        if above == 0 || levels[above].0 <= temperature + SAME_TEMPERATURE {
            return Probe {
                temperature,
                levels: (above, above),
                weight: Some(0.0),
            };
        }
        let (low, high) = (levels[above - 1].0, levels[above].0);
        let spans_glass = glass.is_some_and(|glass| (low..high).contains(&glass.get()));
        Probe {
            temperature,
            levels: (above - 1, above),
            weight: (!spans_glass).then_some((temperature - low) / (high - low)),
        }
    };
    let inside = levels
        .iter()
        .map(|level| level.0)
        .filter(|level| cold < *level && *level < hot);
    [hot, cold].into_iter().chain(inside).map(probe).collect()
}
