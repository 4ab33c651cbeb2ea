//! What templates speak with: the catalogue, and the punctuation of the language.

use minijinja::value::{Kwargs, ValueKind};
use minijinja::{Environment, Error, ErrorKind, Value};

use crate::message::{Argument, Separator, list, message};
use crate::report::words::{entry, language, words};
use crate::text::keyword;

pub fn install(environment: &mut Environment<'static>) {
    environment.add_function("t", translated);
    environment.add_function("language", || keyword(language()));
    environment.add_filter("sentence", |text: &str| {
        words(message!("sentence", text = capitalised(text)))
    });
    environment.add_filter("listed", listed);
}

fn translated(id: &str, given: Kwargs) -> Result<String, Error> {
    let arguments = given
        .args()
        .map(|name| Ok((name, argument(&given.get(name)?))));
    Ok(entry(id, &arguments.collect::<Result<Vec<_>, Error>>()?))
}

fn argument(value: &Value) -> Argument {
    match (value.kind(), value.as_usize()) {
        (ValueKind::Bool, _) => value.is_true().into(),
        (ValueKind::Number, Some(count)) => count.into(),
        _ => value.to_string().into(),
    }
}

fn listed(items: &Value, kind: Option<&str>) -> Result<String, Error> {
    let separator = match kind {
        None => Separator::Comma,
        Some("clauses") => Separator::Semicolon,
        Some("sentences") => Separator::Space,
        Some(other) => return Err(Error::new(ErrorKind::InvalidOperation, other.to_owned())),
    };
    Ok(words(list(
        items.try_iter()?.map(|item| item.to_string()),
        separator,
    )))
}

/// Unless it begins with a symbol.
fn capitalised(text: &str) -> String {
    let first_word = text.split([' ', ',']).next().unwrap_or_default();
    let is_word = first_word == "a"
        || (first_word.chars().count() > 1 && first_word.chars().all(char::is_lowercase));
    let mut letters = text.chars();
    match letters.next() {
        Some(first) if is_word => first.to_uppercase().chain(letters).collect(),
        _ => text.to_owned(),
    }
}
