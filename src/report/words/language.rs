//! The language that this thread speaks.
//!
//! It is no parameter, because serde and the templates word messages too, and take none.

use std::cell::Cell;

use crate::message::Language;

thread_local! {
    static LANGUAGE: Cell<Language> = const { Cell::new(Language::En) };
}

pub fn language() -> Language {
    LANGUAGE.get()
}

/// Whatever `speak` words on this thread is in that language.
pub fn in_language<T>(language: Language, speak: impl FnOnce() -> T) -> T {
    let outer = LANGUAGE.replace(language);
    let said = speak();
    LANGUAGE.set(outer);
    said
}
