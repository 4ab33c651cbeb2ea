//! What to fit, and what to hold.

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector};

use crate::message::{Message, message};
use crate::physics::acceleration::{Model, Point};
use crate::physics::conditions::Conditions;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::path::DegradationPath;
use crate::spec::raw::Distribution;
use crate::stats::life::Family;
use crate::stats::regression::Design;
use crate::text::keyword;

/// A model with its path and its distribution: one candidate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Form {
    pub model: Model,
    pub path: Option<DegradationPath>,
    pub distribution: Distribution,
}

impl Form {
    pub fn label(&self) -> Message {
        let model = self.model;
        let distribution = keyword(self.distribution);
        match self.path {
            Some(path) => message!("form-with-path", model, path = keyword(path), distribution),
            None => message!("form", model, distribution),
        }
    }

    pub fn family(&self) -> Family {
        match self.distribution {
            Distribution::Weibull | Distribution::Exponential => Family::SmallestExtremeValue,
            Distribution::Lognormal | Distribution::Normal => Family::Normal,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Task {
    pub form: Form,
    pub held: BTreeMap<Parameter, f64>,
    /// Where L is 1 by definition, which takes the intercept's place.
    pub anchor: Option<Conditions>,
}

/// ln L at each tested point, as offset + columns · free parameters.
pub(super) struct Linearised {
    pub columns: DMatrix<f64>,
    pub offset: DVector<f64>,
}

impl Task {
    /// A bare acceleration model, whose parameters are all known.
    pub fn of_known(model: Model, held: BTreeMap<Parameter, f64>) -> Self {
        let form = Form {
            model,
            path: None,
            distribution: Distribution::Normal,
        };
        Self {
            form,
            held,
            anchor: None,
        }
    }

    pub(super) fn held_values(&self) -> Parameters {
        let held = self.held.iter();
        held.fold(Parameters::default(), |values, (parameter, value)| {
            values.with(*parameter, *value)
        })
    }

    /// The parameters of ln L that are to be fitted.
    pub(super) fn free(&self) -> impl Iterator<Item = Parameter> {
        self.form.model.parameters().filter(|parameter| {
            let is_implied = *parameter == Parameter::Intercept && self.anchor.is_some();
            !is_implied && !self.held.contains_key(parameter)
        })
    }

    pub(super) fn free_linear(&self) -> Vec<Parameter> {
        self.free()
            .filter(|parameter| parameter.is_linear())
            .collect()
    }

    /// The values with the intercept that the anchor implies.
    pub(super) fn completed(&self, values: Parameters) -> Parameters {
        let model = &self.form.model;
        self.anchor.map_or(values, |anchor| {
            model.anchored(values, &model.point(&anchor), 0.0)
        })
    }

    /// A control has no point.
    pub(super) fn linearised(&self, points: &[Option<Point>], held: Parameters) -> Linearised {
        let ln_lives = |values: Parameters| {
            let values = self.completed(values);
            let ln_life = |point: &Option<Point>| {
                point.map_or(0.0, |point| self.form.model.ln_life_linear(&point, &values))
            };
            DVector::from_iterator(points.len(), points.iter().map(ln_life))
        };
        let offset = ln_lives(held);
        let free = self.free_linear();
        let mut columns = DMatrix::zeros(points.len(), free.len());
        for (index, parameter) in free.iter().enumerate() {
            columns.set_column(index, &(ln_lives(held.with(*parameter, 1.0)) - &offset));
        }
        Linearised { columns, offset }
    }

    pub(super) fn design(&self, points: &[Option<Point>], held: Parameters) -> Option<Design> {
        let Linearised { columns, offset } = self.linearised(points, held);
        Design::new(columns, offset)
    }
}
