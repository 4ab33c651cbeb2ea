//! The no-loss rule: γ for an adhesive that showed no trend in a test that was sharp and long enough.
//!
//! Haraga argues so for his heat test (section 5.3).

use std::collections::BTreeMap;

use super::equivalence::{Equivalence, sufficient_energies};
use super::loss_free::LossFreeTest;
use crate::assessment::{self, step};
use crate::checks::coverage::{Coverage, Reach, Source};
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Code, Fallible, Finding, Findings, diagnostic, problem};

use crate::fit::strengths::Cell;
use crate::message::{Argument, Message, down, message, percent, up};
use crate::methods::application::Application;
use crate::methods::controls::FirstLoss;
use crate::methods::figures;
use crate::methods::gamma::{Case, Gamma};
use crate::methods::link::{Acceleration, Link};
use crate::methods::measurements::Measurements;

use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::policy::{LEAST_RETENTION, SIGNIFICANT};
use crate::service::{Dampness, Duty, MinerSum};

use crate::units::{Celsius, HOURS_PER_DAY};

const HIGHEST_TEST_MARGIN: f64 = 1e9;

pub(super) struct NoLoss {
    pub test: LossFreeTest,
    /// The parameters that the spec fixes.
    held: BTreeMap<Parameter, f64>,
    /// A loss that levelled off or recovered, which no line shows.
    pub level_loss: Option<FirstLoss>,
    /// The lower bound on the share of the strength that the length of the test leaves.
    retention: f64,
}

struct Unharmed {
    longest_life: f64,
}

impl Gamma for Unharmed {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        vec![1.0; case.means.len()]
    }

    fn longest_life(&self) -> f64 {
        self.longest_life
    }
}

impl NoLoss {
    pub fn new(
        test: LossFreeTest,
        measured: &Measurements,
        held: BTreeMap<Parameter, f64>,
    ) -> Self {
        let controls = measured
            .data
            .controls()
            .or(measured.uncured.as_ref())
            .map(Cell::summary);
        let aged: Vec<_> = measured
            .data
            .aged()
            .filter(|cell| test.is_as_harsh_as(cell))
            .map(Cell::summary)
            .collect();
        let at_the_test = measured
            .data
            .aged()
            .filter(|cell| cell.conditions == test.conditions);
        let at_the_test: Vec<_> = at_the_test.map(Cell::summary).collect();
        let level_loss = controls.and_then(|controls| {
            let below_controls = FirstLoss::of_lowest_age(controls, &aged).map(|(_, loss)| loss);
            let losses = below_controls
                .into_iter()
                .chain(FirstLoss::after_a_peak(controls, &at_the_test));
            losses.min_by(|a, b| a.ratio.total_cmp(&b.ratio))
        });
        let mut retention = test.lowest_ratio(test.line);
        if level_loss.is_some() {
            retention = retention.max(test.lowest_ratio(test.line_of_aged));
        }
        if let Some((uncured, line)) = measured.uncured.as_ref().zip(test.line) {
            retention = retention.max(
                (line.lowest_height(test.hours, SIGNIFICANT) / uncured.summary().mean).min(1.0),
            );
        }
        Self {
            test,
            held,
            level_loss,
            retention,
        }
    }

    /// Whether the test can neither show a loss nor rule one out.
    pub fn is_blunt(&self) -> bool {
        self.retention < LEAST_RETENTION
    }

    pub fn has_levelled_off(&self) -> bool {
        self.level_loss.is_some()
            && self.test.lowest_ratio(self.test.line_of_aged) >= LEAST_RETENTION
    }

    pub fn apply(
        &self,
        measured: &Measurements,
        duty: Duty,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Link> {
        let setup = &measured.setup;
        let retention = self.lowest_retention(measured, to)?;
        let Equivalence {
            fit,
            sum,
            needed,
            rule,
        } = Equivalence::new(&self.test, &self.held, &setup.settings, &duty, to.service)?;
        self.refuse_service_near_loss(&sum)?;
        let tested = self.tested();
        let needed_days = needed / HOURS_PER_DAY;
        if needed > self.test.hours * (1.0 + 1e-9) {
            return Err(diagnostic!(
                Code::TestTooShort,
                "test-too-short",
                tested,
                rule,
                equivalent = self.at_test(up(needed_days)),
                days = up(needed_days),
                hours = up(needed)
            ));
        }

        let usage = Usage {
            rules: &CheckRules::USUAL,
            setup,
            fit: &fit,
            duty: &duty,
            service: to.service,
        };
        checks::tested_range::run(&usage, findings)?;
        if let Some(finding) = checks::tested_range::unused_variable(setup) {
            findings.record(Code::IgnoredVariable, &setup.key, finding);
        }
        let proviso = sufficient_energies(&self.test, &sum);
        let name = setup.name();
        let (warning, factor) = match &self.level_loss {
            Some(FirstLoss { ratio, .. }) => (
                problem!(
                    "no-further-degradation",
                    name,
                    tested = &tested,
                    gamma = *ratio,
                    proviso = &proviso
                ),
                step!("step-level-loss-factor", gamma = *ratio, proviso),
            ),
            None => (
                problem!("no-degradation", name, tested = &tested, proviso = &proviso),
                step!("step-no-loss-factor", proviso),
            ),
        };
        findings.record(Code::NoDegradation, &setup.key, Finding::Warned(warning));
        let steps = vec![
            step!(
                "step-loss-free-test",
                tested,
                confidence = percent(1.0 - SIGNIFICANT),
                retention = down(100.0 * retention),
                required = percent(LEAST_RETENTION)
            ),
            step!(
                "step-service-as-test",
                service = duty.clock.amount(sum.total()),
                days = needed_days,
                rule
            ),
            factor,
        ];
        let test_margin = self.test.hours / needed;
        let test = self.test.conditions;
        let mut reach = Reach::of(&usage, Some(Source::Specimens(measured.sample)));
        // Of all its tests, only this one is relied on.
        reach.dampness = Some(Dampness::of_tests(&[test]));
        reach.loss_free_humidity = test.get(Variable::Humidity);
        let coverage = Coverage::of_model(&usage, reach);
        let mut gamma: Box<dyn Gamma> = Box::new(Unharmed {
            longest_life: test_margin,
        });
        if let Some(loss) = &self.level_loss {
            gamma = loss.before(gamma, measured.sample, to);
        }
        Ok(Link {
            stream: self
                .level_loss
                .as_ref()
                .map(|_| to.streams.number_of(measured.sample)),
            freedom: self
                .level_loss
                .as_ref()
                .map_or(f64::INFINITY, |loss| loss.freedom),
            result: assessment::Factor {
                steps,
                test_margin: Some(test_margin.min(HIGHEST_TEST_MARGIN)),
                ..Default::default()
            },
            acceleration: Some(Acceleration::of(&fit, duty)),
            figures: to.depth.figures(|| {
                vec![figures::retention::unharmed(
                    &setup.key,
                    &measured.data,
                    needed,
                    self.test.conditions,
                )]
            }),
            ..Link::new(vec![gamma], coverage)
        })
    }

    /// So many days under the conditions of the test.
    fn at_test(&self, days: Argument) -> Message {
        if self.test.conditions == Conditions::default() {
            return message!("days-of-test", days);
        }
        message!(
            "days-of-test-at",
            days,
            conditions = Argument::Conditions(self.test.conditions, None)
        )
    }

    fn tested(&self) -> Message {
        self.at_test((self.test.hours / HOURS_PER_DAY).into())
    }

    /// The lower bound on the retention at the end of the test, provided that it is enough.
    fn lowest_retention(&self, measured: &Measurements, to: &Application<'_>) -> Fallible<f64> {
        let LossFreeTest { line, hours, .. } = self.test;
        let retention = self.retention;
        if self.is_blunt() {
            let lowest = down(100.0 * retention);
            return Err(diagnostic!(
                Code::NotIdentifiable,
                "test-too-blunt",
                tested = self.tested(),
                measured = 100.0 * line.map_or(0.0, |line| line.ratio(hours)).max(0.0),
                lowest
            ));
        }
        // Without controls, a flat line says nothing of what was lost before its first point.
        let (Some(line), Some(start), None) =
            (line, measured.expected_start(to), measured.data.controls())
        else {
            return Ok(retention);
        };
        let of_start = line.lowest_height(hours, SIGNIFICANT) / start;
        if of_start < LEAST_RETENTION {
            let lowest = down(100.0 * of_start);
            return Err(diagnostic!(
                Code::NotIdentifiable,
                "level-below-start",
                tested = self.tested(),
                lowest,
                start
            ));
        }
        Ok(retention.min(of_start))
    }

    /// Somewhere between the two hottest tests the loss sets in, and no rule of thumb says where.
    fn refuse_service_near_loss(&self, sum: &MinerSum) -> Fallible<()> {
        if self.test.is_below_a_loss
            && let Some(tested) = self.test.conditions.temperature()
            && let Some(met) = sum.range(Variable::Temperature)
            && Variable::Temperature.differs(tested.get(), met.high)
        {
            return Err(diagnostic!(
                Code::NotIdentifiable,
                "service-near-loss",
                met = Celsius::new(met.high),
                tested
            ));
        }
        Ok(())
    }
}
