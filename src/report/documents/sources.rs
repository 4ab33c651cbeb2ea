//! Where templates come from: the built-in ones, and a company's overrides of them.

use std::path::{Component, Path};

use minijinja::{Error, ErrorKind};

use crate::diagnostic::Fallible;
use crate::message::message;
use crate::report::words::words;
use crate::text::closest;

macro_rules! built_in {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../templates/", $name)))),*]
    };
}

/// The name and the text of each.
pub const BUILT_IN: [(&str, &str); 17] = built_in!(
    "report.html",
    "report.md",
    "content.jinja",
    "front.jinja",
    "appendix.jinja",
    "parts.jinja",
    "shared.jinja",
    "ui.html",
    "ui.md",
    "index.html",
    "index.md",
    "style.css",
    "plot.svg",
    "plot.css",
    "order.html",
    "order.md",
    "order.jinja"
);

/// Under this prefix the built-in templates stay in reach of those that override them.
const BUILT_IN_PREFIX: &str = "builtin/";

/// Templates that take the place of the built-in ones of the same name.
pub trait Overrides: Send + Sync {
    /// `None` where there is no such template.
    fn text(&self, name: &str) -> Option<Fallible<String>>;

    /// What diagnostics call its file; `None` likewise.
    fn file(&self, name: &str) -> Option<String>;
}

pub fn load(name: &str, overrides: Option<&dyn Overrides>) -> Result<Option<String>, Error> {
    let own = match overrides {
        Some(overrides) if can_be_overridden(name) => overrides.text(name),
        _ => None,
    };
    let text = match own {
        Some(Ok(text)) => Some(text),
        Some(Err(refusal)) => {
            let cause = words(&refusal.message);
            return Err(Error::new(ErrorKind::InvalidOperation, cause));
        }
        None => built_in(name.strip_prefix(BUILT_IN_PREFIX).unwrap_or(name))?,
    };
    Ok(text.map(|text| text.replace("\r\n", "\n")))
}

fn can_be_overridden(name: &str) -> bool {
    let mut steps = Path::new(name).components();
    let stays_in_its_folder = steps.all(|step| matches!(step, Component::Normal(_)));
    stays_in_its_folder && !name.starts_with(BUILT_IN_PREFIX)
}

fn built_in(name: &str) -> Result<Option<String>, Error> {
    if let Some((_, text)) = BUILT_IN.into_iter().find(|(known, _)| *known == name) {
        return Ok(Some(text.to_owned()));
    }
    match closest(name, BUILT_IN.map(|(known, _)| known)) {
        Some(similar) => {
            let hint = words(message!("template-misspelt", name, similar));
            Err(Error::new(ErrorKind::TemplateNotFound, hint))
        }
        None => Ok(None),
    }
}
