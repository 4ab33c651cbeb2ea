//! Plots of values measured after exposure.

use super::curve::{BAND_COVERAGE, Curve, evenly, in_decades};
use super::style::{MOST_GROUPS, MOST_MARKERS, NEUTRAL_GROUP, Series, thinned, variable_axis};
use crate::diagnostic::Key;
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::fit::strengths::{Cell, StrengthData};
use crate::fit::{Fit, Form, Task, TestResults, TestedCondition};
use crate::message::{Argument, Separator, list, message, percent, significant};
use crate::methods::limit::Limit;
use crate::methods::retention::path_of;
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::service::{Duty, MinerSum};
use crate::stats::draws;
use crate::units::{HOURS_PER_DAY, Interval};

const MOST_FITTED_ALONE: usize = 50;

fn retention_axis() -> Axis {
    Axis::new(message!("axis-retention"), Scale::FromZero)
}

/// Adds every cell as a share of `initial`, coloured by its test condition.
fn add_specimens(
    figure: &mut Figure,
    data: &StrengthData,
    initial: f64,
    age: impl Fn(&Cell) -> f64,
    control_age: f64,
) {
    let tested = data.tested();
    for cell in thinned(&data.cells.iter().collect::<Vec<_>>(), MOST_MARKERS) {
        let index = tested
            .iter()
            .position(|test| test.conditions == cell.conditions);
        let (series, age) = match index {
            Some(index) if cell.is_aged() => (
                Series::new(index, tested.len(), cell.conditions, None),
                age(cell),
            ),
            _ => (
                Series {
                    group: NEUTRAL_GROUP,
                    label: message!("legend-controls"),
                },
                control_age,
            ),
        };
        let points = |values: &[f64]| {
            thinned(values, 2 * MOST_MARKERS / data.cells.len())
                .into_iter()
                .map(move |value| (age, 100.0 * value / initial))
        };
        figure.add(
            Mark::Specimens,
            series.group,
            series.label,
            points(&cell.measured.exact),
        );
        figure.add(
            Mark::RunOuts,
            series.group,
            message!("legend-substrate-failures"),
            points(&cell.measured.floors),
        );
    }
}

fn youngest_age(data: &StrengthData) -> Option<f64> {
    data.aged().map(|cell| cell.age).reduce(f64::min)
}

/// The specimens against time, with the fitted curve of each test condition.
pub fn measurements(key: &Key, data: &StrengthData, fit: &Fit) -> Figure {
    let (title, y) = if data.is_uptake() {
        (
            message!("figure-uptake"),
            Axis::new(message!("axis-uptake"), Scale::FromZero),
        )
    } else {
        (message!("figure-retention-time"), retention_axis())
    };
    let x = Axis::new(message!("axis-hours"), Scale::Log);
    let caption = message!(
        "caption-measurements",
        has_controls = data.controls().is_some()
    );
    let mut figure = Figure::new(key, "retention", title, x, y, caption);
    let start = youngest_age(data).map_or(1.0, |youngest| youngest / 4.0);
    add_specimens(
        &mut figure,
        data,
        fit.values[Parameter::Initial],
        |cell| cell.age,
        start,
    );
    let Some(curve) = data.curve_of(&fit.task) else {
        return figure;
    };
    let own = curve
        .parameter()
        .map_or(0.0, |parameter| fit.values[parameter]);
    let tested = thinned(&data.tested(), 3 * MOST_GROUPS);
    for (index, test) in tested.iter().enumerate() {
        let trace = curve.at(test.conditions.get(Variable::Humidity));
        let ln_life = fit.ln_life(&test.conditions);
        let on_curve = |hours: f64| {
            (
                hours,
                100.0 * trace.ratio(hours.ln() - ln_life, own).max(0.0),
            )
        };
        let group = if tested.len() > MOST_GROUPS { 0 } else { index };
        figure.add(
            Mark::Line,
            group,
            None,
            in_decades(start, test.longest).into_iter().map(on_curve),
        );
    }
    figure
}

/// The tests of an adhesive that lost nothing; `needed` hours under `conditions` stand for the service.
pub fn unharmed(key: &Key, data: &StrengthData, needed: f64, conditions: Conditions) -> Figure {
    let mut figure = Figure::new(
        key,
        "retention",
        message!("figure-retention-time"),
        Axis::new(message!("axis-days"), Scale::Linear),
        retention_axis(),
        message!("caption-no-loss"),
    );
    let youngest = data
        .controls()
        .or_else(|| data.aged().min_by(|a, b| a.age.total_cmp(&b.age)));
    let initial = youngest.map_or(1.0, |cell| cell.summary().mean);
    add_specimens(
        &mut figure,
        data,
        initial,
        |cell| cell.age / HOURS_PER_DAY,
        0.0,
    );
    let label = if conditions == Conditions::default() {
        message!("legend-service-as-time")
    } else {
        message!(
            "legend-service-as-time-at",
            conditions = Argument::Conditions(conditions, None)
        )
    };
    figure.add(Mark::Service, 0, label, [(needed / HOURS_PER_DAY, 100.0)]);
    figure
}

/// A fitted path beside the service.
pub struct Plots<'a> {
    data: &'a StrengthData,
    fit: &'a Fit,
    duty: &'a Duty,
    sum: &'a MinerSum,
    parameters: Vec<Parameters>,
    /// Over the initial value.
    highest_shown: f64,
}

impl<'a> Plots<'a> {
    pub fn new(
        data: &'a StrengthData,
        fit: &'a Fit,
        duty: &'a Duty,
        sum: &'a MinerSum,
        draws: impl Iterator<Item = Parameters>,
    ) -> Self {
        let highest = data
            .cells
            .iter()
            .map(|cell| cell.summary().mean)
            .fold(0.0, f64::max);
        Self {
            data,
            fit,
            duty,
            sum,
            parameters: draws.collect(),
            highest_shown: 2.0 * highest / fit.values[Parameter::Initial],
        }
    }

    /// In % of the initial value. A rising curve ends at twice the highest that was measured, since it may have a pole.
    fn retention(&self, ln_used: f64, values: &Parameters) -> f64 {
        let path = path_of(self.fit);
        let left = path.retention(ln_used, path.own(values)).max(0.0);
        100.0
            * if self.data.is_rising {
                left.recip().min(self.highest_shown)
            } else {
                left
            }
    }

    /// The hours or cycles under `conditions` that equal the whole service.
    fn service_as(&self, conditions: &Conditions) -> f64 {
        (self.sum.ln_used(&self.fit.values) + self.fit.ln_life(conditions)).exp()
    }

    fn curve(
        &'a self,
        arguments: Vec<f64>,
        tested: Interval,
        value: &'a dyn Fn(f64, &Parameters) -> f64,
    ) -> Curve<'a> {
        Curve {
            arguments,
            tested,
            parameters: &self.parameters,
            value,
            is_upright: false,
        }
    }

    /// With the `limit` of a life check, where it is one.
    pub fn against_time(&self, limit: Option<Limit>) -> Figure {
        let mut figure = measurements(&self.duty.key, self.data, self.fit);
        if let Some(limit) = limit {
            figure.title = message!("figure-property-time");
            figure.y.label = Some(message!("axis-share-of-initial"));
            let share = 100.0 * limit.value(&self.fit.values) / self.fit.values[Parameter::Initial];
            figure.add(
                Mark::Limit,
                0,
                message!("legend-limit"),
                [(f64::NAN, share)],
            );
        }
        let dominant = self.sum.dominant(&self.fit.values);
        let Some((conditions, youngest)) = dominant.zip(youngest_age(self.data)) else {
            return figure;
        };
        let model = self.fit.model();
        let point = model.point(&conditions);
        let value = |hours: f64, values: &Parameters| {
            self.retention(hours.ln() - model.ln_life(&point, values), values)
        };
        let hours = self.service_as(&conditions);
        let arguments = in_decades(youngest.min(hours / 10.0), 1.5 * hours);
        let nothing_tested = Interval {
            low: arguments[0],
            high: arguments[0],
        };
        self.curve(arguments, nothing_tested, &value)
            .add_to(&mut figure, None);
        figure.add(
            Mark::Service,
            0,
            message!("legend-end-of-service"),
            [(hours, value(hours, &self.fit.values))],
        );
        let dashed = if conditions == Conditions::default() {
            message!("caption-dashed-service")
        } else {
            message!(
                "caption-dashed-service-at",
                conditions = self.duty.show(conditions)
            )
        };
        figure.caption = message!(
            "sentences",
            sentences = list([figure.caption, dashed], Separator::Space)
        );
        figure
    }

    /// One curve, with every swing turned into cycles of the harshest test.
    pub fn against_cycles(&self) -> Option<Figure> {
        let fit = self.fit;
        let tested = self.data.tested().into_iter().map(|test| test.conditions);
        let harshest = tested.min_by(|a, b| fit.ln_life(a).total_cmp(&fit.ln_life(b)))?;
        let equivalent =
            |cell: &Cell| cell.age * (fit.ln_life(&harshest) - fit.ln_life(&cell.conditions)).exp();
        let cycles = Interval::of(self.data.aged().map(equivalent))?;
        let service = self.service_as(&harshest);
        let mut figure = Figure::new(
            &self.duty.key,
            "retention",
            message!("figure-retention-cycles"),
            Axis::new(
                message!("axis-cycles-of", conditions = self.duty.show(harshest)),
                Scale::Log,
            ),
            retention_axis(),
            message!("caption-cycling"),
        );
        let point = fit.model().point(&harshest);
        let value = |cycles: f64, values: &Parameters| {
            self.retention(cycles.ln() - fit.model().ln_life(&point, values), values)
        };
        let fewest = if service > 0.0 {
            cycles.low.min(service)
        } else {
            cycles.low
        };
        let start = fewest / 5.0;
        let arguments = in_decades(start, cycles.high.max(1.5 * service));
        let curve = self.curve(
            arguments,
            Interval {
                low: start,
                high: cycles.high,
            },
            &value,
        );
        curve.add_to(&mut figure, Some(message!("legend-fit")));
        add_specimens(
            &mut figure,
            self.data,
            fit.values[Parameter::Initial],
            equivalent,
            start,
        );
        // The conversion of the service's swings is uncertain too, which the band of one swing cannot show.
        let in_service = self
            .parameters
            .iter()
            .map(|values| self.retention(self.sum.ln_used(values), values));
        let range = draws::band(&in_service.collect::<Vec<_>>(), BAND_COVERAGE);
        let label = message!("legend-range-in-service", coverage = percent(BAND_COVERAGE));
        figure.add(
            Mark::Line,
            MOST_GROUPS - 1,
            label,
            [(service, range.low), (service, range.high)],
        );
        figure.add(
            Mark::Service,
            0,
            message!("legend-end-of-service"),
            [(service, value(service, &fit.values))],
        );
        Some(figure)
    }

    /// The time to the threshold against temperature, with each test condition also fitted alone.
    pub fn arrhenius(&self, limit: Limit) -> Option<Figure> {
        let fit = self.fit;
        let threshold = limit.value(&fit.values) / fit.values[Parameter::Initial];
        limit
            .ln_used(fit, &fit.values, 0.0)
            .is_finite()
            .then_some(())?;
        let service = self.sum.dominant(&fit.values)?;
        let met = service.get(Variable::Temperature)?;
        let tests = self.data.tested();
        let tested = Interval::of(
            tests
                .iter()
                .filter_map(|test| test.conditions.get(Variable::Temperature)),
        )?;
        let caption = match service.get(Variable::Humidity) {
            Some(humidity) => message!(
                "caption-arrhenius-moved",
                humidity = significant(humidity, 3)
            ),
            None => message!("caption-arrhenius"),
        };
        let mut figure = Figure::new(
            &self.duty.key,
            "arrhenius",
            message!("figure-arrhenius"),
            variable_axis(Variable::Temperature, self.duty.stress_dimension),
            Axis::new(
                message!(
                    "axis-time-to-threshold",
                    threshold = percent(threshold),
                    is_rising = limit.is_rising
                ),
                Scale::Log,
            ),
            caption,
        );
        let in_service_at = |celsius: f64| service.with(Variable::Temperature, celsius);
        let hours =
            |ln_life: f64, values: &Parameters| (ln_life + limit.ln_used(fit, values, 0.0)).exp();
        let value = |celsius: f64, values: &Parameters| {
            hours(
                fit.model().ln_life_at(&in_service_at(celsius), values),
                values,
            )
        };
        let curve = self.curve(
            evenly(tested.low.min(met), tested.high.max(met)),
            tested,
            &value,
        );
        curve.add_to(&mut figure, Some(message!("legend-joint-fit")));
        let alone = |test: TestedCondition| {
            let celsius = test.conditions.get(Variable::Temperature)?;
            let shift = fit.ln_life(&in_service_at(celsius)) - fit.ln_life(&test.conditions);
            Some((
                celsius,
                hours(self.ln_life_alone(test.conditions)? + shift, &fit.values),
            ))
        };
        let points = thinned(&tests, MOST_FITTED_ALONE)
            .into_iter()
            .filter_map(alone);
        figure.add(Mark::Specimens, 0, message!("legend-fitted-alone"), points);
        figure.add(
            Mark::Service,
            0,
            message!("legend-service"),
            [(met, self.service_as(&service))],
        );
        Some(figure)
    }

    /// ln L from the specimens of one condition, with the rest of the joint fit held.
    fn ln_life_alone(&self, conditions: Conditions) -> Option<f64> {
        let own = self
            .data
            .only(|cell| cell.is_aged() && cell.conditions == conditions);
        let shared = [Parameter::Initial, Parameter::Sigma]
            .into_iter()
            .chain(path_of(self.fit).parameter());
        let task = Task {
            form: Form {
                model: Model::default(),
                ..self.fit.form()
            },
            held: shared
                .map(|parameter| (parameter, self.fit.values[parameter]))
                .collect(),
            anchor: None,
        };
        Some(own.fit(task).ok()?.values[Parameter::Intercept])
    }
}
