//! Short ways to write the usual arguments.

use super::facts::{Argument, List, Message, Rounding, Separator, message};
use crate::text::{closest, excerpt};
use crate::units::Dimension;

/// More names than this would swamp a message.
const MOST_QUOTED: usize = 30;

pub fn exact(value: f64) -> Argument {
    Argument::Number(value, Rounding::Exact)
}

pub fn down(value: f64) -> Argument {
    Argument::Number(value, Rounding::Down)
}

pub fn up(value: f64) -> Argument {
    Argument::Number(value, Rounding::Up)
}

pub fn significant(value: f64, figures: usize) -> Argument {
    Argument::Number(value, Rounding::Figures(figures))
}

pub fn against(value: f64, minimum: f64) -> Argument {
    Argument::Number(value, Rounding::Against(minimum))
}

pub fn percent(fraction: f64) -> Argument {
    Argument::Percent(fraction)
}

/// "a time", "a stress".
pub fn noun(dimension: Dimension) -> Message {
    match dimension {
        Dimension::Time => message!("noun-time"),
        Dimension::Temperature => message!("noun-temperature"),
        Dimension::Swing => message!("noun-swing"),
        Dimension::Stress => message!("noun-stress"),
        Dimension::Force => message!("noun-force"),
        Dimension::ForcePerWidth => message!("noun-force-per-width"),
        Dimension::Voltage => message!("noun-voltage"),
        Dimension::Length => message!("noun-length"),
        Dimension::Area => message!("noun-area"),
        Dimension::Mass => message!("noun-mass"),
        Dimension::Diffusivity => message!("noun-diffusivity"),
        Dimension::Energy => message!("noun-energy"),
        Dimension::Rate => message!("noun-rate"),
        Dimension::Percent => message!("noun-percent"),
        Dimension::Count => message!("noun-count"),
    }
}

pub fn list(items: impl IntoIterator<Item: Into<Argument>>, separator: Separator) -> Argument {
    Argument::List(List {
        items: items.into_iter().map(Into::into).collect(),
        separator,
        more: 0,
    })
}

/// The first `most` items, and how many more there are.
pub fn short_list(items: impl IntoIterator<Item: Into<Argument>>, most: usize) -> Argument {
    let mut items = items.into_iter();
    Argument::List(List {
        items: items.by_ref().take(most).map(Into::into).collect(),
        separator: Separator::Comma,
        more: items.count(),
    })
}

/// Names or keys, each marked as such.
pub fn quoted(names: impl IntoIterator<Item: AsRef<str>>) -> Argument {
    let names = names.into_iter();
    let marked = names.map(|name| message!("quoted", name = excerpt(name.as_ref())));
    short_list(marked, MOST_QUOTED)
}

/// The fix for a slip, where one of the `candidates` is close to what was `typed`.
pub fn did_you_mean<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<Message> {
    closest(typed, candidates).map(|name| message!("did-you-mean", name))
}

/// The candidate that was most likely meant, or else all the choices.
pub fn suggestion<S: AsRef<str>>(typed: &str, candidates: &[S]) -> Message {
    if candidates.is_empty() {
        return message!("nothing-to-name");
    }
    did_you_mean(typed, candidates.iter().map(AsRef::as_ref))
        .unwrap_or_else(|| message!("use-one-of", choices = quoted(candidates)))
}
