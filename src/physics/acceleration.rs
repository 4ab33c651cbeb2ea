//! ln L = intercept + temperature term + humidity term + stress term + swing term.

use std::f64::consts::{LN_2, LN_10};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::conditions::{Conditions, Variable};
use super::parameters::Parameter::{self, *};
use super::parameters::Parameters;
use super::{BOLTZMANN, vapour};
use crate::text::keyword;
use crate::units::ICE_POINT;

macro_rules! terms {
    ($($name:ident { $($variant:ident: $formula:literal, [$($parameter:ident),*];)* })*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr)]
        #[serde(rename_all = "kebab-case")]
        #[schemars(inline)]
#[strum(serialize_all = "kebab-case")]
        pub enum $name {
            $($variant,)*
        }

        impl $name {
            fn describe(self) -> Description {
                let (formula, parameters): (_, &[Parameter]) = match self {
                    $(Self::$variant => ($formula, &[$($parameter),*]),)*
                };
                Description { formula, parameters }
            }
        }
    )*};
}

terms! {
    TemperatureTerm {
        Arrhenius: "+ E/(k_B·T)", [ActivationEnergy];
        Eyring: "+ E/(k_B·T) − ln T", [ActivationEnergy];
        TenDegree: "− ln 2 · T/10", [];
        Wlf: "− ln 10 · C1·(T − T_r)/(C2 + T − T_r)", [WlfC1, WlfC2, WlfReference];
        LarsonMiller: "− C · ln 10", [LarsonMillerConstant];
    }
    HumidityTerm {
        Peck: "− n · ln RH", [HumidityExponent];
        Exponential: "− b_RH · RH", [HumidityCoefficient];
        Reciprocal: "+ b_RH/RH", [HumidityCoefficient];
        VapourPressure: "− n · ln(V_p in hPa)", [HumidityExponent];
        Absolute: "− n · ln(V_w in g/m³)", [HumidityExponent];
    }
    StressTerm {
        Power: "− m · ln S", [StressExponent];
        Exponential: "− b_S · S", [StressCoefficient];
        Quadratic: "− m · ln S + c · (ln S)²", [StressExponent, StressCurvature];
    }
    SwingTerm {
        CoffinManson: "− k · ln(ΔT − offset)", [SwingExponent, SwingOffset];
    }
}

struct Description {
    formula: &'static str,
    parameters: &'static [Parameter],
}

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
    celsius: f64,
    inverse_kelvin: f64,
    /// The part of ln L that has no parameter.
    constant: f64,
    /// What the humidity parameter multiplies.
    moisture: f64,
    stress: Stress,
    swing: f64,
    ln_swing: f64,
}

/// A stress with its logarithm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stress {
    pub value: f64,
    pub ln: f64,
}

impl Stress {
    pub fn new(value: f64) -> Self {
        Self {
            value,
            ln: value.ln(),
        }
    }
}

impl Model {
    pub fn only_temperature(term: TemperatureTerm) -> Self {
        Self {
            temperature: Some(term),
            ..Self::default()
        }
    }

    fn description(&self, variable: Variable) -> Option<Description> {
        match variable {
            Variable::Temperature => self.temperature.map(TemperatureTerm::describe),
            Variable::Humidity => self.humidity.map(HumidityTerm::describe),
            Variable::Stress => self.stress.map(StressTerm::describe),
            Variable::Swing => self.swing.map(SwingTerm::describe),
        }
    }

    pub fn parameters_of(&self, variable: Variable) -> &'static [Parameter] {
        self.description(variable)
            .map_or(&[], |term| term.parameters)
    }

    pub fn parameters(&self) -> impl Iterator<Item = Parameter> {
        let of_terms = Variable::ALL
            .into_iter()
            .flat_map(|variable| self.parameters_of(variable));
        std::iter::once(Intercept).chain(of_terms.copied())
    }

    /// Whether the life depends on the variable. Vapour pressure depends on temperature too.
    pub fn needs(&self, variable: Variable) -> bool {
        let by_vapour = matches!(
            self.humidity,
            Some(HumidityTerm::VapourPressure | HumidityTerm::Absolute)
        );
        self.description(variable).is_some() || (variable == Variable::Temperature && by_vapour)
    }

    pub fn is_larson_miller(&self) -> bool {
        self.temperature == Some(TemperatureTerm::LarsonMiller)
    }

    /// The terms' names, for people.
    pub fn label(&self) -> String {
        let terms = [
            self.temperature.map(|term| keyword(term).to_owned()),
            self.humidity
                .map(|term| format!("{} humidity", keyword(term))),
            self.stress.map(|term| format!("{} stress", keyword(term))),
            self.swing.map(|term| keyword(term).to_owned()),
        ];
        let terms: Vec<String> = terms.into_iter().flatten().collect();
        if terms.is_empty() {
            "no acceleration".to_owned()
        } else {
            terms.join(" + ")
        }
    }

    pub fn formula(&self) -> String {
        let [temperature, humidity, stress, swing] = Variable::ALL.map(|variable| {
            self.description(variable)
                .map_or(String::new(), |term| format!(" {}", term.formula))
        });
        match self.is_larson_miller() {
            true => format!("ln L = (intercept{stress})/T{temperature}{humidity}{swing}"),
            false => format!("ln L = intercept{temperature}{humidity}{stress}{swing}"),
        }
    }

    /// A variable that the model needs and the conditions lack makes the life NaN.
    pub fn point(&self, conditions: &Conditions) -> Point {
        let [celsius, humidity, stress, swing] =
            Variable::ALL.map(|variable| conditions.get(variable).unwrap_or(f64::NAN));
        let kelvin = celsius + ICE_POINT;
        let is_dry = self.humidity.is_some() && humidity <= 0.0;
        let constant = match self.temperature {
            _ if is_dry => f64::INFINITY,
            Some(TemperatureTerm::Eyring) => -kelvin.ln(),
            Some(TemperatureTerm::TenDegree) => -LN_2 * kelvin / 10.0,
            _ => 0.0,
        };
        let moisture = match self.humidity.filter(|_| !is_dry) {
            None => 0.0,
            Some(HumidityTerm::Peck) => -humidity.ln(),
            Some(HumidityTerm::Exponential) => -humidity,
            Some(HumidityTerm::Reciprocal) => 1.0 / humidity,
            Some(HumidityTerm::VapourPressure) => -vapour::pressure(celsius, humidity).ln(),
            Some(HumidityTerm::Absolute) => -vapour::density(celsius, humidity).ln(),
        };
        let stress = Stress::new(stress);
        Point {
            celsius,
            inverse_kelvin: 1.0 / kelvin,
            constant,
            moisture,
            stress,
            swing,
            ln_swing: swing.ln(),
        }
    }

    /// Infinite where the conditions do no damage.
    pub fn ln_life(&self, point: &Point, values: &Parameters) -> f64 {
        self.ln_life_unloaded(point, values)
            + self.stress_lever(point) * self.stress_term(point.stress, values)
    }

    pub fn ln_life_at(&self, conditions: &Conditions, values: &Parameters) -> f64 {
        self.ln_life(&self.point(conditions), values)
    }

    /// ln L with a quadratic stress term followed past its vertex, so linear in the parameters.
    pub fn ln_life_linear(&self, point: &Point, values: &Parameters) -> f64 {
        self.ln_life_unloaded(point, values)
            + self.stress_lever(point) * self.plain_stress_term(point.stress, values)
    }

    /// ln L without its stress term.
    pub fn ln_life_unloaded(&self, point: &Point, values: &Parameters) -> f64 {
        let heat = match self.temperature {
            Some(TemperatureTerm::Arrhenius | TemperatureTerm::Eyring) => {
                values[ActivationEnergy] * point.inverse_kelvin * (1.0 / BOLTZMANN)
            }
            Some(TemperatureTerm::Wlf) => {
                let above = point.celsius - values[WlfReference];
                if values[WlfC2] + above <= 0.0 {
                    return f64::INFINITY;
                }
                -LN_10 * values[WlfC1] * above / (values[WlfC2] + above)
            }
            Some(TemperatureTerm::LarsonMiller) => -LN_10 * values[LarsonMillerConstant],
            Some(TemperatureTerm::TenDegree) | None => 0.0,
        };
        let cycling = match self.swing {
            None => 0.0,
            Some(_) if point.swing <= values[SwingOffset] => return f64::INFINITY,
            Some(_) if values[SwingOffset] == 0.0 => -values[SwingExponent] * point.ln_swing,
            Some(_) => -values[SwingExponent] * (point.swing - values[SwingOffset]).ln(),
        };
        let moisture = (values[HumidityExponent] + values[HumidityCoefficient]) * point.moisture;
        self.stress_lever(point) * values[Intercept] + point.constant + heat + moisture + cycling
    }

    /// What multiplies the intercept and the stress term.
    pub fn stress_lever(&self, point: &Point) -> f64 {
        if self.is_larson_miller() {
            point.inverse_kelvin
        } else {
            1.0
        }
    }

    /// A quadratic term holds its vertex value where it would let life grow with stress.
    pub fn stress_term(&self, stress: Stress, values: &Parameters) -> f64 {
        match self.stress == Some(StressTerm::Quadratic) && !self.life_falls_at(stress, values) {
            true => -values[StressExponent].powi(2) / (4.0 * values[StressCurvature]),
            false => self.plain_stress_term(stress, values),
        }
    }

    fn plain_stress_term(&self, stress: Stress, values: &Parameters) -> f64 {
        match self.stress {
            None => 0.0,
            Some(StressTerm::Exponential) => -values[StressCoefficient] * stress.value,
            Some(_) => (values[StressCurvature] * stress.ln - values[StressExponent]) * stress.ln,
        }
    }

    pub fn life_falls_at(&self, stress: Stress, values: &Parameters) -> bool {
        match self.stress {
            Some(StressTerm::Exponential) => values[StressCoefficient] > 0.0,
            _ => values[StressExponent] > 2.0 * values[StressCurvature] * stress.ln,
        }
    }

    /// The highest stress whose term is at least `term`; zero if there is none.
    pub fn stress_for(&self, term: f64, values: &Parameters) -> f64 {
        let (exponent, curvature) = (values[StressExponent], values[StressCurvature]);
        let stress = match self.stress {
            Some(StressTerm::Exponential) if values[StressCoefficient] > 0.0 => {
                -term / values[StressCoefficient]
            }
            Some(StressTerm::Power) if exponent > 0.0 => (-term / exponent).exp(),
            Some(StressTerm::Quadratic) => match exponent * exponent + 4.0 * curvature * term {
                square @ 0.0.. => (-2.0 * term / (exponent + square.sqrt())).exp(),
                _ if curvature > 0.0 => (exponent / (2.0 * curvature)).exp(),
                _ => 0.0,
            },
            _ => 0.0,
        };
        stress.max(0.0)
    }

    /// The parameters with the intercept that gives `ln_life` at `point`.
    pub fn anchored(&self, values: Parameters, point: &Point, ln_life: f64) -> Parameters {
        let rest = self.ln_life(point, &values.with(Intercept, 0.0));
        values.with(Intercept, (ln_life - rest) / self.stress_lever(point))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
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
    fn dry_air_and_small_swings_do_no_damage() {
        let damp = Model {
            humidity: Some(HumidityTerm::Exponential),
            ..Model::default()
        };
        assert_eq!(
            damp.ln_life_at(
                &Conditions::climate(20.0, Some(0.0)),
                &Parameters::default()
            ),
            f64::INFINITY
        );
        let cycling = Model {
            swing: Some(SwingTerm::CoffinManson),
            ..Model::default()
        };
        let small = Conditions::default().with(Variable::Swing, 10.0);
        assert_eq!(
            cycling.ln_life_at(&small, &Parameters::default().with(SwingOffset, 10.0)),
            f64::INFINITY
        );
    }
}
