//! Plots of life data: life against each variable, and the probability plot.

use std::f64::consts::LN_10;

use super::curve::{Curve, evenly, in_decades};
use super::style::{MOST_GROUPS, MOST_MARKERS, Series, thinned, variable_axis};
use crate::figure::{Axis, Figure, Mark, Scale, point};
use crate::fit::Fit;
use crate::fit::lives::{Group, LifeData};
use crate::message::{Message, message};
use crate::physics::acceleration::StressTerm;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::service::{Duty, MinerSum};
use crate::stats::life::{Family, Observation};
use crate::stats::solve;
use crate::units::{ICE_POINT, Interval};

/// Among this many groups, it shows whether there are more conditions than colours.
const MOST_COMPARED_GROUPS: usize = 1000;

struct Plots<'a> {
    lives: &'a LifeData,
    fit: &'a Fit,
    duty: &'a Duty,
    parameters: Vec<Parameters>,
    /// The service conditions that do most damage,
    service: Conditions,
    /// and ln of the amount under them that equals the whole service.
    ln_amount: f64,
}

pub fn all(
    lives: &LifeData,
    fit: &Fit,
    duty: &Duty,
    sum: &MinerSum,
    draws: impl Iterator<Item = Parameters>,
) -> Vec<Figure> {
    let service = sum
        .dominant(&fit.values)
        .unwrap_or(lives.groups[0].conditions);
    let ln_amount = sum.ln_used(&fit.values) + fit.ln_life(&service);
    let plots = Plots {
        lives,
        fit,
        duty,
        parameters: draws.collect(),
        service,
        ln_amount,
    };
    let variables = [
        Variable::Stress,
        Variable::Temperature,
        Variable::Humidity,
        Variable::Swing,
    ];
    let against_each = variables
        .into_iter()
        .filter_map(|variable| plots.against(variable));
    against_each
        .chain(fit.has_scatter().then(|| plots.probability()))
        .collect()
}

impl Plots<'_> {
    fn life_axis(&self) -> Axis {
        let label = if self.duty.clock.is_time() {
            message!("axis-life-hours")
        } else {
            message!("axis-life-cycles")
        };
        Axis::new(label, Scale::Log)
    }

    /// The conditions that the model needs, apart from `variable`.
    fn others(&self, conditions: &Conditions, variable: Variable) -> Conditions {
        conditions.only(|other| other != variable && self.fit.model().needs(other))
    }

    fn is_larson_miller_plot(&self, variable: Variable) -> bool {
        variable == Variable::Stress && self.fit.model().is_larson_miller()
    }

    /// A life as the plot against `variable` shows it: itself, or as Larson and Miller's parameter.
    fn shown(&self, variable: Variable, ln_life: f64) -> f64 {
        if !self.is_larson_miller_plot(variable) {
            return ln_life.exp();
        }
        let kelvin = self.service.get(Variable::Temperature).unwrap_or_default() + ICE_POINT;
        kelvin * (self.fit.values[Parameter::LarsonMillerConstant] + ln_life / LN_10) / 1000.0
    }

    fn title(&self, variable: Variable, has_others: bool) -> Message {
        match variable {
            Variable::Stress if self.is_larson_miller_plot(variable) => {
                message!("figure-larson-miller")
            }
            Variable::Stress if !self.duty.clock.is_time() => message!("figure-sn"),
            Variable::Stress if has_others => message!("figure-master-curve"),
            Variable::Stress => message!("figure-life-stress"),
            Variable::Temperature => message!("figure-arrhenius"),
            Variable::Humidity => message!("figure-life-humidity"),
            Variable::Swing => message!("figure-life-swing"),
        }
    }

    fn empty_figure(&self, variable: Variable) -> Figure {
        let others = self.others(&self.service, variable);
        let has_others = others != Conditions::default();
        let life_axis = if self.is_larson_miller_plot(variable) {
            Axis::new(message!("axis-larson-miller"), Scale::Linear)
        } else {
            self.life_axis()
        };
        let mut own_axis = variable_axis(variable, self.duty.stress_dimension);
        let is_upright = variable == Variable::Stress;
        if is_upright
            && matches!(
                self.fit.model().stress,
                Some(StressTerm::Exponential | StressTerm::TaperedExponential)
            )
        {
            own_axis.scale = Scale::FromZero;
        }
        let (x, y) = if is_upright {
            (life_axis, own_axis)
        } else {
            (own_axis, life_axis)
        };
        let caption = if has_others {
            message!(
                "caption-specimens-moved",
                conditions = self.duty.show(others)
            )
        } else {
            message!("caption-service-point")
        };
        Figure::new(
            &self.duty.key,
            variable.name(),
            self.title(variable, has_others),
            x,
            y,
            caption,
        )
    }

    /// Life against one variable, with the specimens moved to the service's other conditions.
    fn against(&self, variable: Variable) -> Option<Figure> {
        let model = self.fit.model();
        let tested = Interval::of(
            self.lives
                .groups
                .iter()
                .filter_map(|group| group.conditions.get(variable)),
        )?;
        if !model.needs(variable) || !variable.differs(tested.low, tested.high) {
            return None;
        }
        let met = self.service.get(variable)?;
        let others = self.others(&self.service, variable);
        let is_upright = variable == Variable::Stress;
        let high = tested.high.max(met);
        let arguments = if is_upright {
            in_decades(
                tested
                    .low
                    .min(self.lowest_shown_stress(&others, met, tested.high)),
                high,
            )
        } else {
            evenly(tested.low.min(met), high)
        };
        let median = self.fit.form().family().quantile(0.5);
        let value = |level: f64, values: &Parameters| {
            let ln_life = model.ln_life_at(&others.with(variable, level), values);
            self.shown(variable, ln_life + median * values[Parameter::Sigma])
        };
        let mut figure = self.empty_figure(variable);
        let curve = Curve {
            arguments,
            tested,
            parameters: &self.parameters,
            value: &value,
            is_upright,
        };
        curve.add_to(&mut figure, Some(message!("legend-median-life")));
        self.add_specimens(&mut figure, variable)?;
        let service = point(met, self.shown(variable, self.ln_amount), is_upright);
        figure.add(Mark::Service, 0, message!("legend-service"), [service]);
        Some(figure)
    }

    /// A service stress far below the curve would draw it out over dozens of decades.
    fn lowest_shown_stress(&self, others: &Conditions, met: f64, highest_tested: f64) -> f64 {
        let beyond_two_decades = |ln_stress: f64| {
            self.fit
                .ln_life(&others.with(Variable::Stress, ln_stress.exp()))
                - self.ln_amount
                - 2.0 * LN_10
        };
        solve::root(beyond_two_decades, met.ln(), highest_tested.ln(), 1e-6).map_or(met, f64::exp)
    }

    fn add_specimens(&self, figure: &mut Figure, variable: Variable) -> Option<()> {
        let groups: Vec<&Group> = self.lives.groups.iter().collect();
        let mut origins: Vec<Conditions> = Vec::new();
        for group in groups.iter().take(MOST_COMPARED_GROUPS) {
            let origin = self.others(&group.conditions, variable);
            if !origins.contains(&origin) {
                origins.push(origin);
            }
        }
        let in_service = self.others(&self.service, variable);
        let shown_groups = thinned(&groups, MOST_MARKERS);
        for group in &shown_groups {
            let level = group.conditions.get(variable)?;
            let shift = self.fit.ln_life(&in_service.with(variable, level))
                - self.fit.ln_life(&group.conditions);
            let origin = self.others(&group.conditions, variable);
            let index = origins
                .iter()
                .position(|known| *known == origin)
                .unwrap_or_default();
            let series = Series::new(
                index,
                origins.len(),
                origin,
                Some(self.duty.stress_dimension),
            );
            let points = |has_failed: bool| {
                let lives: Vec<&Observation> = group
                    .lives
                    .iter()
                    .filter(|life| life.is_failure() == has_failed)
                    .collect();
                let shown = thinned(&lives, MOST_MARKERS / shown_groups.len()).into_iter();
                shown.map(|life| {
                    point(
                        level,
                        self.shown(variable, life.typical() + shift),
                        variable == Variable::Stress,
                    )
                })
            };
            figure.add(Mark::Specimens, series.group, series.label, points(true));
            figure.add(
                Mark::RunOuts,
                series.group,
                message!("legend-run-outs"),
                points(false),
            );
        }
        Some(())
    }

    fn probability(&self) -> Figure {
        let family = self.fit.form().family();
        let (title, scale) = match family {
            Family::Normal => (message!("figure-lognormal-probability"), Scale::Normal),
            Family::SmallestExtremeValue => {
                (message!("figure-weibull-probability"), Scale::Weibull)
            }
        };
        let is_pooled = self.lives.groups.len() > MOST_GROUPS;
        let y = Axis::new(message!("axis-share-failed"), scale);
        let caption = message!("caption-life-probability", is_pooled);
        let mut figure = Figure::new(
            &self.duty.key,
            "probability",
            title,
            self.life_axis(),
            y,
            caption,
        );
        let groups = if is_pooled {
            self.pooled()
        } else {
            self.lives.groups.clone()
        };
        for (index, group) in groups.iter().enumerate() {
            let points = plotting_positions(&group.lives);
            let Some(shares) = Interval::of(points.iter().map(|(_, share)| *share)) else {
                continue;
            };
            let ln_life = self.fit.ln_life(&group.conditions);
            let on_line = |share| {
                (
                    (ln_life + self.fit.values[Parameter::Sigma] * family.quantile(share)).exp(),
                    share,
                )
            };
            let ends = [
                0.6 * shares.low,
                0.6 * shares.high + 0.4 * shares.high.sqrt(),
            ];
            figure.add(Mark::Line, index, None, ends.map(on_line));
            let telling = group.conditions.only(|variable| {
                let differs = |other: &Group| {
                    other.conditions.get(variable) != group.conditions.get(variable)
                };
                self.fit.model().needs(variable) || groups.iter().any(differs)
            });
            let series = Series::new(
                index,
                groups.len(),
                telling,
                Some(self.duty.stress_dimension),
            );
            figure.add(
                Mark::Specimens,
                index,
                series.label,
                thinned(&points, MOST_MARKERS / groups.len()),
            );
        }
        figure
    }

    /// All lives, moved along the model to the first test condition.
    fn pooled(&self) -> Vec<Group> {
        let conditions = self.lives.groups[0].conditions;
        let moved = self.lives.groups.iter().flat_map(|group| {
            let shift = self.fit.ln_life(&conditions) - self.fit.ln_life(&group.conditions);
            let shifted = move |life: &Observation| Observation {
                low: life.low + shift,
                high: life.high + shift,
                ..*life
            };
            group
                .lives
                .iter()
                .map(move |life| (conditions, shifted(life)))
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
    let mut at_risk: f64 = lives.iter().map(|life| life.count).sum();
    let mut surviving = 1.0;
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
