//! Plots of life data: life against each variable, and the probability plot.

use std::f64::consts::LN_10;

use super::{Curve, MOST_GROUPS, MOST_MARKERS, evenly, in_decades, styled, thinned, variable_axis};
use crate::evaluate::service::{Clock, Doses, Loading};
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::fit::Fit;
use crate::fit::lives::{Group, LifeData};
use crate::physics::acceleration::StressTerm;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::stats::draws::Stream;
use crate::stats::life::{Family, Observation};
use crate::stats::range;
use crate::units::ICE_POINT;

struct Plots<'a> {
    lives: &'a LifeData,
    fit: &'a Fit,
    loading: &'a Loading,
    parameters: Vec<Parameters>,
    /// The service conditions that do most damage,
    service: Conditions,
    /// and ln of the amount under them that equals the whole service.
    ln_amount: f64,
}

pub fn all(
    lives: &LifeData,
    fit: &Fit,
    (loading, doses): (&Loading, &Doses),
    stream: Stream<'_>,
) -> Vec<Figure> {
    let service = doses
        .dominant(&fit.values)
        .unwrap_or(lives.groups[0].conditions);
    let plots = Plots {
        lives,
        fit,
        loading,
        parameters: fit.draws(stream).collect(),
        service,
        ln_amount: doses.ln_used(&fit.values) + fit.ln_life(&service),
    };
    let variables = [
        Variable::Stress,
        Variable::Temperature,
        Variable::Humidity,
        Variable::Swing,
    ];
    let mut figures: Vec<Figure> = variables
        .into_iter()
        .filter_map(|variable| plots.against(variable))
        .collect();
    figures.push(plots.probability());
    figures
}

impl Plots<'_> {
    fn life_label(&self) -> &'static str {
        if self.loading.clock == Clock::Time {
            "Life (h)"
        } else {
            "Life (cycles)"
        }
    }

    /// Life against one variable, with the specimens moved to the service's other conditions.
    fn against(&self, variable: Variable) -> Option<Figure> {
        let (model, unit) = (self.fit.model(), self.loading.stress_unit());
        let tested = range(
            self.lives
                .groups
                .iter()
                .filter_map(|group| group.conditions.get(variable)),
        )
        .filter(|(low, high)| model.needs(variable) && variable.differs(*low, *high))?;
        let (met, is_upright) = (self.service.get(variable)?, variable == Variable::Stress);
        let others = self
            .service
            .only(|other| other != variable && model.needs(other));
        let as_parameter = is_upright && model.is_larson_miller();
        let kelvin = self.service.get(Variable::Temperature).unwrap_or_default() + ICE_POINT;
        let shown = |ln_life: f64| {
            if as_parameter {
                kelvin * (self.fit.values[Parameter::LarsonMillerConstant] + ln_life / LN_10)
                    / 1000.0
            } else {
                ln_life.exp()
            }
        };
        let life_axis = if as_parameter {
            Axis::new("T · (C + log t) / 1000, with t in h", Scale::Linear)
        } else {
            Axis::new(self.life_label(), Scale::Log)
        };
        let mut own_axis = variable_axis(variable, unit);
        if is_upright && model.stress == Some(StressTerm::Exponential) {
            own_axis.scale = Scale::FromZero;
        }
        let title = match (variable, self.loading.clock) {
            (Variable::Stress, _) if as_parameter => "Larson–Miller plot",
            (Variable::Stress, Clock::Time) => {
                if others == Conditions::default() {
                    "Life against stress"
                } else {
                    "Master curve"
                }
            }
            (Variable::Stress, _) => "S–N curve",
            (Variable::Temperature, _) => "Arrhenius plot",
            (Variable::Humidity, _) => "Life against humidity",
            (Variable::Swing, _) => "Life against swing",
        };
        let (x, y) = if is_upright {
            (life_axis, own_axis)
        } else {
            (own_axis, life_axis)
        };
        let mut figure = Figure::new(&self.loading.key, variable.name(), title, x, y);
        let place = |level: f64, ln_life: f64| {
            if is_upright {
                (shown(ln_life), level)
            } else {
                (level, shown(ln_life))
            }
        };

        // A service stress far below the curve would draw it out over dozens of decades.
        let endured = crate::stats::solve::root(
            |ln_level| {
                self.fit.ln_life(&others.with(variable, ln_level.exp()))
                    - self.ln_amount
                    - 2.0 * LN_10
            },
            met.ln(),
            tested.1.ln(),
            1e-6,
        );
        let reach = endured.filter(|_| is_upright).map_or(met, f64::exp);
        let (low, high) = (tested.0.min(reach), tested.1.max(met));
        let median = self.fit.form().family().quantile(0.5);
        let value = |level: f64, values: &Parameters| {
            shown(
                model.ln_life_at(&others.with(variable, level), values)
                    + median * values[Parameter::Sigma],
            )
        };
        Curve {
            arguments: if is_upright {
                in_decades(low, high)
            } else {
                evenly(low, high)
            },
            tested,
            parameters: &self.parameters,
            value: &value,
            is_upright,
        }
        .add_to(&mut figure, "median life");

        let origin = |group: &Group| {
            group
                .conditions
                .only(|other| other != variable && model.needs(other))
                .show(unit)
        };
        let mut origins: Vec<String> = self.lives.groups.iter().take(1000).map(origin).collect();
        origins = origins
            .iter()
            .enumerate()
            .filter(|(at, label)| !origins[..*at].contains(label))
            .map(|(_, label)| label.clone())
            .collect();
        let shown_groups = thinned(&self.lives.groups.iter().collect::<Vec<_>>(), MOST_MARKERS);
        for group in &shown_groups {
            let level = group.conditions.get(variable)?;
            let shift = self.fit.ln_life(&others.with(variable, level))
                - self.fit.ln_life(&group.conditions);
            let (style, label) = styled(
                origins
                    .iter()
                    .position(|known| *known == origin(group))
                    .unwrap_or_default(),
                origins.len(),
                origin(group),
            );
            let points = |failed: bool| {
                let lives: Vec<&Observation> = group
                    .lives
                    .iter()
                    .filter(|life| life.is_failure() == failed)
                    .collect();
                thinned(&lives, MOST_MARKERS / shown_groups.len())
                    .into_iter()
                    .map(|life| place(level, life.typical() + shift))
            };
            figure.add(Mark::Specimens, style, label, points(true));
            figure.add(Mark::RunOuts, style, "run-outs", points(false));
        }
        figure.add(Mark::Service, 0, "service", [place(met, self.ln_amount)]);
        figure.caption = match others.show(unit) {
            none if none.is_empty() => {
                "The service point stands for the whole service, at the conditions that do most damage.".to_owned()
            }
            conditions => format!(
                "The specimens are moved along the fitted model to {conditions}, where the service does most damage."
            ),
        };
        Some(figure)
    }

    fn probability(&self) -> Figure {
        let family = self.fit.form().family();
        let (title, scale) = if family == Family::Normal {
            ("Lognormal probability plot", Scale::Normal)
        } else {
            ("Weibull probability plot", Scale::Weibull)
        };
        let mut figure = Figure::new(
            &self.loading.key,
            "probability",
            title,
            Axis::new(self.life_label(), Scale::Log),
            Axis::new("Share failed (%)", scale),
        );
        let is_pooled = self.lives.groups.len() > MOST_GROUPS;
        let groups = if is_pooled {
            self.pooled()
        } else {
            self.lives.groups.clone()
        };
        for (index, group) in groups.iter().enumerate() {
            let points = plotting_positions(&group.lives);
            let Some((first, last)) = range(points.iter().map(|point| point.1)) else {
                continue;
            };
            let ln_life = self.fit.ln_life(&group.conditions);
            let line = [0.6 * first, 0.6 * last + 0.4 * last.sqrt()].map(|share| {
                (
                    (ln_life + self.fit.values[Parameter::Sigma] * family.quantile(share)).exp(),
                    share,
                )
            });
            figure.add(Mark::Line, index, "", line);
            let label = group.conditions.only(|variable| {
                self.fit.model().needs(variable)
                    || groups.iter().any(|other| {
                        other.conditions.get(variable) != group.conditions.get(variable)
                    })
            });
            figure.add(
                Mark::Specimens,
                index,
                styled(index, groups.len(), label.show(self.loading.stress_unit())).1,
                thinned(&points, MOST_MARKERS / groups.len()),
            );
        }
        let origin = if is_pooled {
            "All specimens are moved to one test condition."
        } else {
            "One line for each test condition that has failures."
        };
        figure.caption =
            format!("{origin} Run-outs raise no point, but count in the shares (Kaplan–Meier).");
        figure
    }

    fn pooled(&self) -> Vec<Group> {
        let conditions = self.lives.groups[0].conditions;
        let moved = self.lives.groups.iter().flat_map(|group| {
            let shift = self.fit.ln_life(&conditions) - self.fit.ln_life(&group.conditions);
            group.lives.iter().map(move |life| {
                (
                    conditions,
                    Observation {
                        low: life.low + shift,
                        high: life.high + shift,
                        ..*life
                    },
                )
            })
        });
        LifeData::new(moved).groups
    }
}

/// The middle of each step of the Kaplan–Meier estimate.
fn plotting_positions(lives: &[Observation]) -> Vec<(f64, f64)> {
    let mut sorted = lives.to_vec();
    sorted.sort_by(|a, b| {
        a.typical()
            .total_cmp(&b.typical())
            .then(a.high.total_cmp(&b.high))
    });
    let (mut at_risk, mut surviving) = (lives.iter().map(|life| life.count).sum::<f64>(), 1.0);
    let mut points = Vec::new();
    for life in sorted {
        if life.is_failure() {
            let step = surviving * life.count / at_risk;
            points.push((life.typical().exp(), 1.0 - surviving + 0.5 * step));
            surviving -= step;
        }
        at_risk -= life.count;
    }
    points
}
