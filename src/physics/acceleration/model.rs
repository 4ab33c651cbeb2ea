//! The sum of the terms.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::humidity::HumidityTerm;
use super::stress::{Stress, StressTerm};
use super::swing::{Swing, SwingTerm};
use super::temperature::{Temperature, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::units::Celsius;

/// How each variable changes the life. A variable without a term has no effect.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Model {
    /// How heat shortens the life.
    #[schemars(example = &"arrhenius")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub temperature: Option<TemperatureTerm>,
    /// How moisture shortens the life.
    #[schemars(example = &"peck")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub humidity: Option<HumidityTerm>,
    /// How load or voltage shortens the life.
    #[schemars(example = &"power")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stress: Option<StressTerm>,
    /// How the size of a temperature cycle shortens the life.
    #[schemars(example = &"coffin-manson")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub swing: Option<SwingTerm>,
}

/// Conditions with the logarithms taken, ready for many sets of parameters.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    temperature: Temperature,
    /// The part of ln L that has no parameter.
    constant: f64,
    /// What the humidity parameter multiplies.
    moisture: f64,
    stress: Stress,
    swing: Swing,
}

impl Model {
    pub fn only_temperature(term: TemperatureTerm) -> Self {
        Self {
            temperature: Some(term),
            ..Self::default()
        }
    }

    fn term_formula(&self, variable: Variable) -> Option<&'static str> {
        match variable {
            Variable::Temperature => self.temperature.map(TemperatureTerm::formula),
            Variable::Humidity => self.humidity.map(HumidityTerm::formula),
            Variable::Stress => self.stress.map(StressTerm::formula),
            Variable::Swing => self.swing.map(SwingTerm::formula),
        }
    }

    pub fn parameters_of(&self, variable: Variable) -> &'static [Parameter] {
        let of_term = match variable {
            Variable::Temperature => self.temperature.map(TemperatureTerm::parameters),
            Variable::Humidity => self.humidity.map(HumidityTerm::parameters),
            Variable::Stress => self.stress.map(StressTerm::parameters),
            Variable::Swing => self.swing.map(SwingTerm::parameters),
        };
        of_term.unwrap_or_default()
    }

    pub fn parameters(&self) -> impl Iterator<Item = Parameter> {
        let of_terms = Variable::ALL
            .into_iter()
            .flat_map(|variable| self.parameters_of(variable));
        std::iter::once(Parameter::Intercept).chain(of_terms.copied())
    }

    /// Whether the life depends on the variable. Vapour pressure depends on temperature too.
    pub fn needs(&self, variable: Variable) -> bool {
        match variable {
            Variable::Temperature => {
                self.temperature.is_some()
                    || self.humidity.is_some_and(HumidityTerm::needs_temperature)
            }
            Variable::Humidity => self.humidity.is_some(),
            Variable::Stress => self.stress.is_some(),
            Variable::Swing => self.swing.is_some(),
        }
    }

    pub fn is_larson_miller(&self) -> bool {
        self.temperature == Some(TemperatureTerm::LarsonMiller)
    }

    fn divides_by_temperature(&self) -> bool {
        self.temperature
            .is_some_and(TemperatureTerm::divides_by_temperature)
    }

    pub fn formula(&self) -> String {
        let [temperature, humidity, stress, swing] = Variable::ALL.map(|variable| {
            self.term_formula(variable)
                .map_or(String::new(), |term| format!(" {term}"))
        });
        if self.divides_by_temperature() {
            format!("ln L = (intercept{stress})/T{temperature}{humidity}{swing}")
        } else {
            format!("ln L = intercept{temperature}{humidity}{stress}{swing}")
        }
    }

    /// A variable that the model needs and the conditions lack makes the life NaN.
    pub fn point(&self, conditions: &Conditions) -> Point {
        let level = |variable| conditions.get(variable).unwrap_or(f64::NAN);
        let temperature = Celsius::new(level(Variable::Temperature));
        let humidity = level(Variable::Humidity);
        let mut point = Point {
            temperature: Temperature::new(temperature),
            constant: self
                .temperature
                .map_or(0.0, |term| term.constant_part(temperature)),
            moisture: 0.0,
            stress: Stress::new(level(Variable::Stress)),
            swing: Swing::new(level(Variable::Swing)),
        };
        if let Some(term) = self.humidity {
            if humidity <= 0.0 {
                // Where moisture drives the damage, dry air does none.
                point.constant = f64::INFINITY;
            } else {
                point.moisture = term.moisture(temperature, humidity);
            }
        }
        if self.is_unloaded_and_unharmed(conditions) {
            point.constant = f64::INFINITY;
            // Any finite term will do beside that.
            point.stress = Stress::new(1.0);
        }
        point
    }

    /// Whether there is no stress, and the model knows no damage without one.
    pub fn is_unloaded_and_unharmed(&self, conditions: &Conditions) -> bool {
        conditions.get(Variable::Stress) == Some(0.0)
            && self.stress.is_some_and(StressTerm::needs_a_load)
    }

    /// Infinite where the conditions do no damage.
    pub fn ln_life(&self, point: &Point, values: &Parameters) -> f64 {
        self.ln_life_unloaded(point, values)
            + self.stress_weight(point) * self.stress_term(point.stress, values)
    }

    pub fn ln_life_at(&self, conditions: &Conditions, values: &Parameters) -> f64 {
        self.ln_life(&self.point(conditions), values)
    }

    /// ln L with a quadratic stress term followed past its vertex, so linear in the parameters.
    pub fn ln_life_linear(&self, point: &Point, values: &Parameters) -> f64 {
        let stress_term = self
            .stress
            .map_or(0.0, |term| term.by_formula(point.stress, values));
        self.ln_life_unloaded(point, values) + self.stress_weight(point) * stress_term
    }

    /// ln L without its stress term.
    pub fn ln_life_unloaded(&self, point: &Point, values: &Parameters) -> f64 {
        let heat = self.temperature.map_or(Some(0.0), |term| {
            term.fitted_part(point.temperature, values)
        });
        let cycling = self
            .swing
            .map_or(Some(0.0), |term| term.value(point.swing, values));
        let (Some(heat), Some(cycling)) = (heat, cycling) else {
            return f64::INFINITY;
        };
        let moisture = self
            .humidity
            .map_or(0.0, |term| term.value(point.moisture, values));
        let intercept = self.stress_weight(point) * values[Parameter::Intercept];
        intercept + point.constant + heat + moisture + cycling
    }

    /// What multiplies the intercept and the stress term: 1/T for Larson–Miller, and otherwise 1.
    pub fn stress_weight(&self, point: &Point) -> f64 {
        if self.divides_by_temperature() {
            point.temperature.inverse_kelvin()
        } else {
            1.0
        }
    }

    /// A quadratic term holds its vertex value where it would let life grow with stress.
    pub fn stress_term(&self, stress: Stress, values: &Parameters) -> f64 {
        self.stress.map_or(0.0, |term| term.value(stress, values))
    }

    pub fn life_falls_at(&self, stress: Stress, values: &Parameters) -> bool {
        self.stress
            .is_some_and(|term| term.life_falls_at(stress, values))
    }

    /// The highest stress whose term is at least `term`; zero if there is none.
    pub fn stress_for(&self, term: f64, values: &Parameters) -> f64 {
        self.stress
            .map_or(0.0, |kind| kind.stress_for(term, values))
    }

    /// The parameters with the intercept that gives `ln_life` at `point`.
    pub fn anchored(&self, values: Parameters, point: &Point, ln_life: f64) -> Parameters {
        let rest = self.ln_life(point, &values.with(Parameter::Intercept, 0.0));
        values.with(
            Parameter::Intercept,
            (ln_life - rest) / self.stress_weight(point),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::parameters::Parameter::*;
    use crate::testing::assert_close;

    #[test]
    fn a_quadratic_term_is_inverted_on_its_falling_side() {
        let model = Model {
            stress: Some(StressTerm::Quadratic),
            ..Model::default()
        };
        for (exponent, curvature) in [(9.0, 0.4), (-2.0, -1.5), (7.0, 0.0)] {
            let values = Parameters::default()
                .with(StressExponent, exponent)
                .with(StressCurvature, curvature);
            let term = -exponent * 12f64.ln() + curvature * 12f64.ln().powi(2);
            assert_close(model.stress_for(term, &values), 12.0, 1e-12);
        }
    }

    #[test]
    fn dry_air_does_no_damage() {
        let model = Model {
            humidity: Some(HumidityTerm::Exponential),
            ..Model::default()
        };
        let dry = Conditions::climate(20.0, Some(0.0));
        assert_eq!(
            model.ln_life_at(&dry, &Parameters::default()),
            f64::INFINITY
        );
    }

    #[test]
    fn a_swing_up_to_the_offset_does_no_damage() {
        let model = Model {
            swing: Some(SwingTerm::CoffinManson),
            ..Model::default()
        };
        let small = Conditions::default().with(Variable::Swing, 10.0);
        let values = Parameters::default().with(SwingOffset, 10.0);
        assert_eq!(model.ln_life_at(&small, &values), f64::INFINITY);
    }
}
