//! The no-loss rule: γ = 1 for an adhesive that lost nothing in a test that was sharp and long enough.
//!
//! Haraga argues so for his heat test (section 5.3).

use std::collections::BTreeMap;

use super::loss_free::LossFreeTest;
use crate::assessment::{self, step};
use crate::checks::coverage::{Coverage, Reach, Source};
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Code, Fallible, Finding, Findings, diagnostic, problem};
use crate::fit::{Fit, Task};
use crate::message::{Argument, Message, down, message, percent, up};
use crate::methods::application::Application;
use crate::methods::figures;
use crate::methods::gamma::{Case, Gamma};
use crate::methods::link::{Acceleration, Link};
use crate::methods::retention::Measurements;
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::policy::{LEAST_RETENTION, SIGNIFICANT};
use crate::service::{Dampness, Duty, MinerSum, Service};
use crate::spec::valid::FitSettings;
use crate::stats::{solve, spaced};
use crate::units::{Celsius, HOURS_PER_DAY};

/// In eV, and far beyond any chemical bond.
const HIGHEST_ENERGY: f64 = 20.0;
const HIGHEST_TEST_MARGIN: f64 = 1e9;

pub(super) struct NoLoss {
    pub test: LossFreeTest,
    /// The parameters that the spec fixes.
    pub held: BTreeMap<Parameter, f64>,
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

/// An acceleration that is assumed, and the hours of test that the service equals under it.
struct Equivalence {
    fit: Fit,
    sum: MinerSum,
    needed: f64,
    rule: Message,
}

impl NoLoss {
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
        } = self.equivalence(&setup.settings, &duty, to.service)?;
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
        let proviso = self.sufficient_energies(&sum);
        let warning = problem!(
            "no-degradation",
            name = setup.name(),
            tested = &tested,
            proviso = &proviso
        );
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
            step!("step-no-loss-factor", proviso),
        ];
        let test_margin = self.test.hours / needed;
        let test = self.test.conditions;
        let mut reach = Reach::of(&usage, Some(Source::Specimens(measured.sample)));
        // Of all its tests, only this one is relied on.
        reach.dampness = Some(Dampness::of_tests(&[test]));
        reach.loss_free_humidity = test.get(Variable::Humidity);
        let coverage = Coverage::of_model(&usage, reach);
        Ok(Link {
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
            ..Link::new(
                vec![Box::new(Unharmed {
                    longest_life: test_margin,
                })],
                coverage,
            )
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
        let retention = line
            .map_or(0.0, |line| line.lowest_ratio(hours, SIGNIFICANT))
            .max(0.0);
        if retention < LEAST_RETENTION {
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

    /// The rule of thumb, unless a model that the spec fixes in full asks for a longer test.
    fn equivalence(
        &self,
        settings: &FitSettings,
        duty: &Duty,
        service: &Service,
    ) -> Fallible<Equivalence> {
        let under = |model: Model, rule: Message| -> Fallible<Equivalence> {
            let fit = Fit::declared(Task::of_known(model, self.held.clone()));
            let sum = duty.miner_sum(service, model)?;
            let needed = (sum.ln_used(&fit.values) + fit.ln_life(&self.test.conditions)).exp();
            let needed = if needed.is_nan() {
                f64::INFINITY
            } else {
                needed
            };
            Ok(Equivalence {
                fit,
                sum,
                needed,
                rule,
            })
        };
        let (usual_term, rule) = match (
            self.test.conditions.temperature(),
            settings.fixed.activation_energy,
        ) {
            (None, _) => (None, message!("rule-none")),
            (Some(_), Some(_)) => (
                Some(TemperatureTerm::Arrhenius),
                message!("rule-fixed-energy"),
            ),
            (Some(_), None) => (
                Some(TemperatureTerm::TenDegree),
                message!("rule-ten-degree"),
            ),
        };
        let mut fixed = Model {
            temperature: usual_term,
            ..Model::default()
        };
        let usual = under(fixed, rule)?;
        let Some(model) = settings.model else {
            return Ok(usual);
        };
        let is_fixed = |variable| {
            model
                .parameters_of(variable)
                .iter()
                .all(|each| self.held.contains_key(each))
        };
        if is_fixed(Variable::Temperature) && !model.is_larson_miller() {
            fixed.temperature = model.temperature.or(usual_term);
        }
        if is_fixed(Variable::Humidity) {
            fixed.humidity = model.humidity;
        }
        let own = under(fixed, message!("rule-fixed-model"))?;
        Ok(if own.needed > usual.needed * (1.0 + 1e-9) {
            own
        } else {
            usual
        })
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

    /// The activation energies for which the test outlasts the service. Hotter service puts an upper end to them.
    fn sufficient_energies(&self, sum: &MinerSum) -> Message {
        let test = &self.test;
        if test.conditions.temperature().is_none() {
            return message!("if-test-as-hot");
        }
        let model = Model::only_temperature(TemperatureTerm::Arrhenius);
        let sum = MinerSum::new(model, sum.blocks.clone());
        let shortfall = |energy: f64| {
            let values = Parameters::default().with(Parameter::ActivationEnergy, energy);
            sum.ln_used(&values) + model.ln_life_at(&test.conditions, &values) - test.hours.ln()
        };
        let Some(enough) =
            spaced(0.0, HIGHEST_ENERGY, 2001).find(|energy| shortfall(*energy) <= 0.0)
        else {
            return message!("for-no-energy");
        };
        let edge_towards = |end: f64| {
            let falls_short = shortfall(end) > 0.0;
            falls_short
                .then(|| solve::root(shortfall, end.min(enough), end.max(enough), 1e-9))
                .flatten()
        };
        match (
            edge_towards(0.0).map(up),
            edge_towards(HIGHEST_ENERGY).map(down),
        ) {
            (None, None) => message!("for-any-energy"),
            (Some(low), None) => message!("if-energy-above", low),
            (None, Some(high)) => message!("if-energy-below", high),
            (Some(low), Some(high)) => message!("if-energy-between", low, high),
        }
    }
}
