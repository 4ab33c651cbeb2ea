//! T_0: the lowest mean strength within the service range, over F_μR0 (Haraga, section 3.4).

mod line;

use self::line::{Level, Probe, Specimen, levels, probes};
use super::application::Application;
use super::declared;
use super::figures::strength::TemperaturePlot;
use super::gamma::{Gamma, Ratios, StrengthsLeft};
use super::link::Link;
use crate::assessment::{self, LinkKind};
use crate::checks::{self, coverage::Coverage};
use crate::diagnostic::{Code, Fallible, Finding, Findings, Key, diagnostic};
use crate::fit::scale_to;
use crate::message::message;
use crate::policy::SAME_TEMPERATURE_KELVIN;
use crate::service::Service;
use crate::spec::valid::{Declared, Joint, TemperatureEffect};
use crate::stats::draws::ESTIMATE;
use crate::table::records::{Reader, SampleId};
use crate::units::{Celsius, Dimension, Interval};

pub enum Fitted {
    Declared(Declared),
    Measured(Measured),
}

pub struct Measured {
    /// With their strengths as written.
    specimens: Vec<Specimen>,
    /// `None` for retentions in %.
    scale: Option<f64>,
    sample: SampleId,
}

pub struct Applied {
    pub link: Link,
    pub result: assessment::Temperature,
}

pub fn read_and_fit(
    given: &TemperatureEffect,
    joint: &Joint,
    reader: &mut Reader<'_>,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let table = match given {
        TemperatureEffect::Declared(declared) => return Ok(Fitted::Declared(*declared)),
        TemperatureEffect::Measured(data) => reader.strengths_by_temperature(data)?,
    };
    let scale = match table.dimension {
        Dimension::Percent => None,
        written => Some(scale_to(
            &table.origin,
            written,
            joint.strength_dimension(),
            joint,
            findings,
        )?),
    };
    Ok(Fitted::Measured(Measured {
        specimens: table
            .specimens()
            .filter_map(|row| {
                Some(Specimen {
                    temperature: row.conditions.temperature()?.get(),
                    strength: row.value,
                    is_floor: row.is_floor,
                })
            })
            .collect(),
        scale,
        sample: table.origin.sample(),
    }))
}

impl Fitted {
    pub fn sample(&self) -> Option<SampleId> {
        match self {
            Self::Declared(_) => None,
            Self::Measured(measured) => Some(measured.sample),
        }
    }

    pub fn apply(&self, to: &Application<'_>, findings: &mut Findings) -> Fallible<Applied> {
        let mut applied = match self {
            Self::Declared(given) => Applied {
                link: link(declared::gamma(
                    *given,
                    &Key::of("temperature"),
                    to,
                    findings,
                )?),
                result: assessment::Temperature::default(),
            },
            Self::Measured(measured) => measured.apply(to, findings)?,
        };
        let result = &mut applied.result;
        result.value = to.estimate(&*applied.link.gammas[0]);
        result
            .strength
            .get_or_insert(result.value * to.initial.mean);
        Ok(applied)
    }
}

fn link(gamma: Box<dyn Gamma>) -> Link {
    Link {
        kind: LinkKind::Temperature,
        ..Link::new(
            vec![gamma],
            Coverage::declared(&Key::of("temperature"), &[]),
        )
    }
}

impl Measured {
    fn apply(&self, to: &Application<'_>, findings: &mut Findings) -> Fallible<Applied> {
        let scale = self.scale.unwrap_or(to.initial.mean / 100.0);
        let scaled = self.specimens.iter().map(|each| Specimen {
            strength: each.strength * scale,
            ..*each
        });
        let mut specimens: Vec<Specimen> = scaled.collect();
        specimens.sort_by(|a, b| {
            a.temperature
                .total_cmp(&b.temperature)
                .then(a.strength.total_cmp(&b.strength))
        });
        let levels = levels(&specimens);
        let range = self.covered_range(to.service)?;
        let probes = probes(&levels, range, to.service.joint.glass_transition);

        let number = to.streams.number_of(self.sample);
        let mut stream = to.sampling.stream(number);
        let mut means = vec![Vec::new(); levels.len()];
        for (index, level) in levels.iter().enumerate() {
            if probes
                .iter()
                .any(|probe| probe.cooler == index || probe.warmer == index)
            {
                means[index] = level.draw_means(&mut stream, to.initial);
            }
        }
        let lowest = |draw: usize| {
            let strengths = probes
                .iter()
                .map(|probe| probe.strength(|level| means[level][draw]));
            strengths.fold(f64::INFINITY, f64::min)
        };
        let strengths: Vec<f64> = (0..to.sampling.len()).map(lowest).collect();
        let strength = strengths[ESTIMATE];
        let is_worst =
            |probe: &&Probe| probe.strength(|level| levels[level].strengths.mean) <= strength;
        let worst = probes.iter().find(is_worst);
        let key = Key::of("temperature");
        checks::modes::note_substrate_failures(
            &key,
            levels.iter().map(|level| &level.sample),
            findings,
        );
        let setting = worst.into_iter().flat_map(|probe| probe.specimens(&levels));
        findings.record(
            Code::ScatterGrowthExceeded,
            &key,
            checks::exposed::scatter_growth(key.last(), setting, to.initial),
        );
        if to.service.joint.glass_transition.is_none() {
            let steep = probes
                .iter()
                .find_map(|probe| probe.on_steep_line(&levels, strength));
            let finding = steep.map_or_else(
                || Finding::Passed(message!("temperature-line-is-safe")),
                Finding::Warned,
            );
            findings.record(Code::UntestedCondition, &key, finding);
        }
        let worst = worst.map_or(range.high, |probe| probe.temperature);
        let gamma: Box<dyn Gamma> = match self.scale {
            Some(_) => Box::new(StrengthsLeft(strengths)),
            None => Box::new(Ratios(
                strengths
                    .iter()
                    .map(|strength| strength / to.initial.mean)
                    .collect(),
            )),
        };
        let distance = |level: &Level| (level.temperature - worst).abs();
        let nearest = levels
            .iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let freedom = nearest.map(|level| level.strengths.count - 1.0);
        let plot = TemperaturePlot {
            specimens: &specimens
                .iter()
                .map(|each| (each.temperature, each.strength))
                .collect::<Vec<_>>(),
            means: levels
                .iter()
                .map(|level| (level.temperature, level.strengths.mean))
                .collect(),
            service: range,
            worst: (worst, strength),
            dimension: to.service.joint.strength_dimension(),
        };
        Ok(Applied {
            link: Link {
                stream: Some(number),
                freedom: freedom
                    .filter(|freedom| *freedom > 0.0)
                    .unwrap_or(f64::INFINITY),
                figures: to.depth.figures(|| vec![plot.figure()]),
                ..link(gamma)
            },
            result: assessment::Temperature {
                at: Some(worst),
                strength: Some(strength),
                ..Default::default()
            },
        })
    }

    /// The service range in °C, provided that the tests span it.
    fn covered_range(&self, service: &Service) -> Fallible<Interval> {
        let met = service.temperatures;
        let met = met.ok_or_else(|| diagnostic!(Code::Environment, "temperature-range-missing"))?;
        let tested =
            Interval::of(self.specimens.iter().map(|each| each.temperature)).unwrap_or_default();
        let untested = if met.high.get() > tested.high + SAME_TEMPERATURE_KELVIN {
            met.high
        } else if met.low.get() < tested.low - SAME_TEMPERATURE_KELVIN {
            met.low
        } else {
            return Ok(met.map(Celsius::get));
        };
        let error = diagnostic!(
            Code::TemperatureNotCovered,
            "temperature-not-covered",
            cold = met.low,
            hot = met.high,
            coldest_test = Celsius::new(tested.low),
            hottest_test = Celsius::new(tested.high),
            untested
        );
        Err(error.on(&Key::of("temperature.data")))
    }
}
