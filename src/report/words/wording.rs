//! Words a message, and each kind of argument.

use fluent_bundle::{FluentArgs, FluentValue};
use serde::{Serialize, Serializer};

use super::catalogue;
use super::decimals::{with_open_marks, with_settled_marks};
use crate::message::{Argument, List, Message, Rounding, Separator, exact, message, significant};
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::text::keyword;
use crate::units::{Celsius, Dimension, HOURS_PER_DAY, HOURS_PER_YEAR, Hours, format};

/// A smaller p-value is only said to be below this.
const LEAST_SHOWN_SIGNIFICANCE: f64 = 0.001;

/// A message, or one of its arguments, as people read it.
pub fn words(argument: impl Into<Argument>) -> String {
    with_settled_marks(part(argument))
}

/// The entry that a template names.
pub fn entry(id: &str, arguments: &[(&str, Argument)]) -> String {
    with_settled_marks(filled_in(id, None, arguments))
}

/// Of a sentence that is not yet whole.
fn part(argument: impl Into<Argument>) -> String {
    phrase(&argument.into())
}

impl Serialize for Message {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        output.serialize_str(&with_settled_marks(sentence(self)))
    }
}

impl Serialize for Argument {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        output.serialize_str(&with_settled_marks(phrase(self)))
    }
}

fn sentence(message: &Message) -> String {
    filled_in(message.id, message.attribute, &message.arguments)
}

fn filled_in(id: &str, attribute: Option<&str>, given: &[(&str, Argument)]) -> String {
    let mut arguments = FluentArgs::with_capacity(given.len());
    for (name, argument) in given {
        let value = match argument {
            Argument::Count(count) => FluentValue::from(count),
            other => FluentValue::from(phrase(other)),
        };
        arguments.set(*name, value);
    }
    catalogue::entry(id, attribute, &arguments)
}

fn phrase(argument: &Argument) -> String {
    match argument {
        Argument::Text(text) => text.clone(),
        Argument::Count(count) => count.to_string(),
        Argument::Number(value, rounding) => with_open_marks(&number(*value, *rounding)),
        Argument::Formula(formula) => with_open_marks(formula),
        Argument::Percent(fraction) => part(message!(
            "percent",
            value = significant(100.0 * fraction, 3)
        )),
        Argument::Significance(probability) => part(significance(*probability)),
        Argument::Duration(hours, rounding) => part(duration(*hours, *rounding)),
        Argument::Temperature(temperature) => {
            let in_tenths = (temperature.get() * 10.0).round() / 10.0;
            part(message!("celsius", value = exact(in_tenths)))
        }
        Argument::Load(load) => part(message!(
            "quantity",
            value = load.value,
            unit = load.dimension.symbol()
        )),
        Argument::Conditions(values, stress) => conditions(values, *stress),
        Argument::Model(terms) => model(terms),
        Argument::Message(message) => sentence(message),
        Argument::List(items) => list(items),
    }
}

fn number(value: f64, rounding: Rounding) -> String {
    match rounding {
        Rounding::Nearest => format::number(value),
        Rounding::Figures(figures) => format::significant(value, figures),
        Rounding::Decimals(places) => format!("{value:.places$}"),
        Rounding::Exact => format::exact(value),
        Rounding::Down => format::down(value),
        Rounding::Up => format::up(value),
        Rounding::Against(minimum) => format::on_its_side(value, minimum)
            .unwrap_or_else(|| part(message!("just-below", minimum = exact(minimum)))),
    }
}

fn significance(probability: f64) -> Message {
    if probability < LEAST_SHOWN_SIGNIFICANCE {
        message!("p-below", value = LEAST_SHOWN_SIGNIFICANCE)
    } else {
        message!("p-value", value = significant(probability, 2))
    }
}

fn duration(length: Hours, rounding: Rounding) -> Message {
    let hours = length.get();
    // The plural follows the number as it is shown: 1.0004 years are "1 year".
    let shown = |hours_per_unit: f64| {
        let value = Argument::Number(hours / hours_per_unit, rounding);
        if phrase(&value) == "1" {
            Argument::Count(1)
        } else {
            value
        }
    };
    if hours >= HOURS_PER_YEAR {
        message!("years", value = shown(HOURS_PER_YEAR))
    } else if hours >= 10.0 * HOURS_PER_DAY {
        message!("days", value = shown(HOURS_PER_DAY))
    } else {
        message!("hours", value = shown(1.0))
    }
}

fn conditions(conditions: &Conditions, stress: Option<Dimension>) -> String {
    let level = |variable: Variable| {
        let value = conditions.get(variable)?;
        Some(match variable {
            Variable::Temperature => part(Celsius::new(value)),
            Variable::Humidity => part(message!("humidity", value = significant(value, 3))),
            Variable::Stress => {
                let unit = stress.map_or("", Dimension::symbol);
                part(message!("quantity", value, unit))
            }
            Variable::Swing => part(message!("swing", value)),
        })
    };
    joined(
        Variable::ALL.into_iter().filter_map(level),
        Separator::Comma,
    )
}

fn model(model: &Model) -> String {
    if *model == Model::default() {
        return part(message!("no-acceleration"));
    }
    let humidity = |term| part(message!("humidity-term", term = keyword(term)));
    let stress = |term| part(message!("stress-term", term = keyword(term)));
    let terms = [
        model.temperature.map(|term| part(keyword(term))),
        model.humidity.map(humidity),
        model.stress.map(stress),
        model.swing.map(|term| part(keyword(term))),
    ];
    joined(terms.into_iter().flatten(), Separator::Plus)
}

fn list(list: &List) -> String {
    let items = joined(list.items.iter().map(phrase), list.separator);
    match list.more {
        0 => items,
        more => part(message!("and-more", items, more)),
    }
}

fn joined(items: impl Iterator<Item = String>, separator: Separator) -> String {
    let between = match separator {
        Separator::Comma => message!("separator-comma"),
        Separator::Semicolon => message!("separator-semicolon"),
        Separator::Or => message!("separator-or"),
        Separator::Plus => message!("separator-plus"),
        Separator::Space => message!("separator-space"),
    };
    items.collect::<Vec<_>>().join(&sentence(&between))
}
