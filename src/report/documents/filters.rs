//! What templates print with: escaping, and the filters for numbers and symbols.

use minijinja::{AutoEscape, Environment, Error, Value};

use crate::message::{
    Argument, Language, Rounding, against, down, message, percent, significant, up,
};
use crate::report::markdown;
use crate::report::phrases::{NOTHING, rate};
use crate::report::words::{in_language, language, words};
use crate::text::{one_line, shortened};
use crate::units::{Celsius, Hours};

/// The symbols whose tails are set as subscripts.
const SYMBOLS: [&str; 19] = [
    "F_μR0", "F_y", "S_y", "D_y", "T_0", "T_g", "T_r", "P_max", "CV_0", "z_R", "k_B", "c_s",
    "λ_0.5", "λ_R", "ε_R", "V_p", "V_w", "b_RH", "b_S",
];

/// More would not fit the margin of a sheet.
const LONGEST_FOOTER: usize = 90;

/// Its name, and what it takes a number to be.
type NumberFilter = (&'static str, fn(f64) -> Argument);

const NUMBER_FILTERS: [NumberFilter; 11] = [
    ("number", Argument::from),
    ("precise", |value| significant(value, 6)),
    ("exact", |value| significant(value, 15)),
    ("down", down),
    ("up", up),
    ("rate", rate),
    ("percent", percent),
    ("celsius", |value| Celsius::new(value).into()),
    ("duration", |hours| Hours::new(hours).into()),
    ("duration_down", |hours| {
        Argument::Duration(Hours::new(hours), Rounding::Down)
    }),
    ("tenths", |value| {
        Argument::Number(value, Rounding::Decimals(1))
    }),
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

pub fn install(environment: &mut Environment<'static>, markup: Markup) {
    // Every value is escaped, whatever the template is called.
    environment.set_auto_escape_callback(move |_| match markup {
        Markup::Xml => AutoEscape::Html,
        Markup::Markdown => AutoEscape::Custom("markdown".into()),
    });
    environment.set_formatter(move |output, state, value| {
        // A drawing's numbers are coordinates, which take a decimal point in every language.
        let of_numbers = if state.name().ends_with(".svg") {
            Language::En
        } else {
            language()
        };
        let text = in_language(of_numbers, || printed(value, markup));
        output.write_str(&text).map_err(Error::from)
    });
    for (name, argument) in NUMBER_FILTERS {
        environment.add_filter(name, move |value: Value| worded(&value, argument));
    }
    environment.add_filter("against", |value: Value, minimum: f64| {
        worded(&value, |value| against(value, minimum))
    });
    environment.add_filter("css_string", css_string);
    environment.add_filter("symbols", move |text: &str| with_subscripts(text, markup));
    environment.add_filter("prose", move |text: &str| {
        with_subscripts(&with_quotes(text), markup)
    });
}

/// In quotes, with nothing that could end the string or the style sheet.
fn css_string(text: &str) -> Value {
    let escape = |letter: char| {
        if letter.is_alphanumeric() || " -.,".contains(letter) {
            letter.to_string()
        } else {
            format!("\\{:x} ", u32::from(letter))
        }
    };
    let escaped: String = shortened(&one_line(text), LONGEST_FOOTER)
        .chars()
        .map(escape)
        .collect();
    Value::from_safe_string(format!("\"{escaped}\""))
}

fn as_number(value: &Value) -> Option<f64> {
    if !value.is_number() {
        return None;
    }
    f64::try_from(value.clone()).ok()
}

fn worded(value: &Value, argument: impl Fn(f64) -> Argument) -> String {
    match as_number(value) {
        Some(number) => words(argument(number)),
        None => NOTHING.to_owned(),
    }
}

/// Never a raw float.
fn printed(value: &Value, markup: Markup) -> String {
    match as_number(value) {
        Some(number) if !value.is_integer() => words(number),
        _ if value.is_none() => NOTHING.to_owned(),
        _ if value.is_safe() => value.to_string(),
        _ => markup.escape(&value.to_string()),
    }
}

fn with_subscripts(text: &str, markup: Markup) -> Value {
    let mut text = markup.escape(text);
    for symbol in SYMBOLS {
        text = with_subscript(&text, symbol);
    }
    Value::from_safe_string(text)
}

fn with_subscript(text: &str, symbol: &str) -> String {
    let continues_a_name = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let mut between_symbols = text.split(symbol);
    let mut before = between_symbols.next().unwrap_or_default();
    let mut set = before.to_owned();
    for after in between_symbols {
        if before.ends_with(continues_a_name) || after.starts_with(continues_a_name) {
            set += symbol;
        } else {
            set += &symbol.replace('_', "<sub>");
            set += "</sub>";
        }
        set += after;
        before = after;
    }
    set
}

/// Messages mark names with backticks, as a terminal does.
fn with_quotes(text: &str) -> String {
    let has_unpaired_backtick = text.matches('`').count() % 2 == 1;
    if has_unpaired_backtick {
        return text.to_owned();
    }
    let quote = |(at, part): (usize, &str)| {
        if at % 2 == 1 {
            words(message!("name-in-prose", name = part))
        } else {
            part.to_owned()
        }
    };
    text.split('`').enumerate().map(quote).collect()
}
