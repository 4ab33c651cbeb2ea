//! The specimens of one condition and one age.

use crate::physics::conditions::Conditions;
use crate::spec::raw::Distribution;
use crate::stats::censored::{Completed, Sample};
use crate::stats::sample::Summary;

/// All controls form one cell without conditions.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub conditions: Conditions,
    pub age: f64,
    /// As they were measured, for the likelihood and for plots.
    pub measured: Sample,
    /// With an expected value for each substrate failure, for the tests that need plain numbers.
    pub(super) completed: Completed,
}

impl Cell {
    pub fn is_aged(&self) -> bool {
        self.age > 0.0
    }

    pub fn values(&self) -> &[f64] {
        &self.completed.values
    }

    pub fn summary(&self) -> Summary {
        self.completed.summary()
    }

    /// Of the values, or of their logarithms.
    pub fn summary_under(&self, distribution: Distribution) -> Summary {
        if distribution != Distribution::Lognormal {
            return self.summary();
        }
        let logs = Summary::of(self.values().iter().map(|value| value.ln()));
        let unseen = self.completed.unseen_squares / (2.0 * logs.mean).exp();
        Summary {
            squares: logs.squares + unseen.max(0.0),
            ..logs
        }
    }

    /// The same condition and age, with other exact values.
    pub(super) fn with_values(&self, values: Vec<f64>) -> Self {
        Self {
            conditions: self.conditions,
            age: self.age,
            measured: Sample {
                exact: values.clone(),
                ..Sample::default()
            },
            completed: Completed {
                values,
                unseen_squares: 0.0,
            },
        }
    }
}
