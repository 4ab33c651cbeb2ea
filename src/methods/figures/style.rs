//! What the plots have in common.

use crate::figure::{Axis, Scale};
use crate::message::{Argument, Message, message};
use crate::physics::conditions::{Conditions, Variable};
use crate::stats::spaced;
use crate::units::Dimension;

pub(super) const MOST_MARKERS: usize = 300;
/// More conditions than this cannot be told apart by colour and shape.
pub(super) const MOST_GROUPS: usize = 8;
/// The colour of fits and of controls.
pub(super) const NEUTRAL_GROUP: usize = MOST_GROUPS;

/// An even selection of at most `most`, with the first and the last.
pub fn thinned<T: Copy>(items: &[T], most: usize) -> Vec<T> {
    let count = items.len().min(most.max(2));
    let positions = spaced(0.0, items.len() as f64 - 1.0, count);
    positions
        .filter_map(|position| items.get(position.round() as usize).copied())
        .collect()
}

pub(super) fn variable_axis(variable: Variable, stress_dimension: Dimension) -> Axis {
    match variable {
        Variable::Temperature => {
            Axis::new(message!("axis-reciprocal-temperature"), Scale::Reciprocal)
        }
        Variable::Humidity => Axis::new(message!("axis-humidity"), Scale::Linear),
        Variable::Stress => Axis::new(
            message!("axis-stress", unit = stress_dimension.symbol()),
            Scale::Log,
        ),
        Variable::Swing => Axis::new(message!("axis-swing"), Scale::Log),
    }
}

/// How the specimens of one test condition are drawn.
pub(super) struct Series {
    pub group: usize,
    pub label: Message,
}

impl Series {
    /// The `index`th of `count` conditions, which get a colour each if they can be told apart.
    pub fn new(
        index: usize,
        count: usize,
        conditions: Conditions,
        stress_dimension: Option<Dimension>,
    ) -> Self {
        if count > MOST_GROUPS || conditions == Conditions::default() {
            return Self {
                group: 0,
                label: message!("legend-specimens"),
            };
        }
        let conditions = Argument::Conditions(conditions, stress_dimension);
        Self {
            group: index,
            label: message!("conditions", conditions),
        }
    }
}

/// What was measured on the specimens.
pub struct Quantity {
    pub name: Message,
    /// Empty for a plain number.
    pub unit: String,
}

impl Quantity {
    pub fn strength(dimension: Dimension) -> Self {
        Self {
            name: message!("name-of-strength"),
            unit: dimension.symbol().to_owned(),
        }
    }

    /// `header` is that of its column.
    pub fn property(header: &str, unit: &str) -> Self {
        let name = header
            .split(['[', '(', '（', '【'])
            .next()
            .unwrap_or_default()
            .trim();
        Self {
            name: message!("name-of-property", name),
            unit: unit.to_owned(),
        }
    }

    pub fn of(&self, value: f64) -> Argument {
        if self.unit.is_empty() {
            value.into()
        } else {
            message!("quantity", value, unit = &self.unit).into()
        }
    }
}
