//! What templates print with: escaping, and the number filters.

use minijinja::{AutoEscape, Environment, Error, Value};

use super::markdown;
use crate::text::one_line;
use crate::units::{Celsius, format};

const NOTHING: &str = "–";
/// The symbols whose tails are set as subscripts.
const SYMBOLS: [&str; 19] = [
    "F_μR0", "F_y", "S_y", "D_y", "T_0", "T_g", "T_r", "P_max", "CV_0", "z_R", "k_B", "c_s",
    "λ_0.5", "λ_R", "ε_R", "V_p", "V_w", "b_RH", "b_S",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    /// HTML and SVG.
    Xml,
    Markdown,
}

impl Markup {
    fn escape(self, text: &str) -> String {
        match self {
            Self::Xml => quick_xml::escape::escape(one_line(text)).into_owned(),
            Self::Markdown => markdown::escape(text),
        }
    }
}

fn number_of(value: &Value) -> Option<f64> {
    value
        .is_number()
        .then(|| f64::try_from(value.clone()).ok())
        .flatten()
}

/// Escapes every value whatever the template is called, and never prints a raw float.
pub fn install(environment: &mut Environment<'static>, markup: Markup) {
    environment.set_auto_escape_callback(move |_| {
        if markup == Markup::Xml {
            AutoEscape::Html
        } else {
            AutoEscape::Custom("markdown".into())
        }
    });
    environment.set_formatter(move |output, _, value| {
        let text = match number_of(value) {
            Some(number) if !value.is_integer() => format::number(number),
            _ if value.is_none() => NOTHING.to_owned(),
            _ if value.is_safe() => value.to_string(),
            _ => markup.escape(&value.to_string()),
        };
        output.write_str(&text).map_err(Error::from)
    });

    type Filter = (&'static str, fn(f64) -> String);
    let filters: [Filter; 11] = [
        ("number", format::number),
        ("precise", |value| format::significant(value, 6)),
        ("exact", |value| format::significant(value, 15)),
        ("down", format::down),
        ("up", format::up),
        ("rate", format::rate),
        ("percent", format::percent),
        ("celsius", |value| Celsius::new(value).to_string()),
        ("duration", |hours| format::duration(hours, format::number)),
        ("duration_down", |hours| {
            format::duration(hours, format::down)
        }),
        ("tenths", |value| format!("{value:.1}")),
    ];
    for (name, show) in filters {
        environment.add_filter(name, move |value: Value| {
            number_of(&value).map_or(NOTHING.to_owned(), show)
        });
    }
    environment.add_filter("against", |value: Value, minimum: f64| {
        number_of(&value).map_or(NOTHING.to_owned(), |value| format::against(value, minimum))
    });
    environment.add_filter("symbols", move |text: &str| with_subscripts(text, markup));
    environment.add_filter("prose", move |text: &str| {
        with_subscripts(&with_quotes(text), markup)
    });
}

fn with_subscripts(text: &str, markup: Markup) -> Value {
    let is_part = |letter: char| letter.is_alphanumeric() || letter == '_';
    let subscripted = |text: String, symbol: &&str| {
        let parts: Vec<&str> = text.split(symbol).collect();
        let set = symbol.replace('_', "<sub>") + "</sub>";
        let joined = parts.windows(2).map(|pair| {
            format!(
                "{}{}",
                if pair[0].ends_with(is_part) || pair[1].starts_with(is_part) {
                    symbol
                } else {
                    set.as_str()
                },
                pair[1]
            )
        });
        parts[0].to_owned() + &joined.collect::<String>()
    };
    Value::from_safe_string(SYMBOLS.iter().fold(markup.escape(text), subscripted))
}

/// Messages mark names with backticks, as a terminal does.
fn with_quotes(text: &str) -> String {
    match text.matches('`').count() % 2 {
        0 => text
            .split('`')
            .enumerate()
            .map(|(at, part)| {
                if at % 2 == 1 {
                    format!("‘{part}’")
                } else {
                    part.to_owned()
                }
            })
            .collect(),
        _ => text.to_owned(),
    }
}
