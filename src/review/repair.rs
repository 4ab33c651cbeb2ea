//! Makes a base with faults fit to be compared, by mending them as the head has.

use super::comparison::{Pair, Weakening};
use super::mixture::Mixture;
use crate::diagnostic::{Diagnostic, Key};
use crate::evaluate::Evaluation;
use crate::files::Files;
use crate::message::{Argument, message};
use crate::text::closest;

/// The error of a sheet that is still blank, so that all that it holds later is new.
const BLANK_SHEET: &str = "table-has-no-results-yet";

/// The mended base, if it can be evaluated; and a weakening for all that still cannot be compared.
pub fn repaired(
    versions: Pair<&Evaluation>,
    files: Pair<&dyn Files>,
) -> (Option<Evaluation>, Vec<Weakening>) {
    let mut mixture = Mixture::new(versions, files);
    let mut unknown: Vec<Weakening> = Vec::new();
    for error in versions.base.assessment.errors() {
        mixture.take(&error.key);
        let corrected = corrected_name(versions, &error.key);
        corrected.iter().for_each(|key| mixture.take(key));
        let in_head = corrected.as_ref().unwrap_or(&error.key);
        let keeps_its_value = corrected.is_some()
            && versions.head.document.json(in_head) == versions.base.document.json(&error.key);
        if error.message.id == BLANK_SHEET {
            unknown.extend(removed_rows(versions.head, error));
        } else if !keeps_its_value && unknown.iter().all(|known| known.key != name_of(&error.key)) {
            unknown.push(uncompared(versions, Pair::new(&error.key, in_head), error));
        }
    }
    let mended = mixture.evaluated();
    let remaining = mended.assessment.errors().next();
    match remaining.and(versions.base.assessment.errors().next()) {
        Some(error) => (
            None,
            vec![uncompared(
                versions,
                Pair::new(&Key::default(), &Key::default()),
                error,
            )],
        ),
        None => (Some(mended), unknown),
    }
}

/// Set where the `head` has fewer rows than the blank sheet had.
fn removed_rows(head: &Evaluation, blank: &Diagnostic) -> Option<Weakening> {
    let mut arguments = blank.message.arguments.iter();
    let awaited = arguments.find_map(|(_, argument)| match argument {
        Argument::Count(rows) => Some(*rows),
        _ => None,
    })?;
    let mut tables = head.tables.iter();
    let (key, table) = tables.find(|(key, _)| blank.key.is_within(key))?;
    (table.len() + table.incomplete_rows < awaited).then(|| Weakening {
        key: key.to_string(),
        place: head.document.place(key),
        base: None,
        head: None,
        message: message!("weakening-pending-rows-removed"),
    })
}

/// The new key beside a misspelt one that is gone.
fn corrected_name(versions: Pair<&Evaluation>, key: &Key) -> Option<Key> {
    let Pair { base, head } = versions.map(|version| &version.document);
    base.json(key).filter(|_| head.json(key).is_none())?;
    let table = key.parent()?;
    let new_names = head
        .names_in(&table)?
        .filter(|name| base.json(&table.join(name)).is_none());
    closest(key.last(), new_names.map(String::as_str)).map(|name| table.join(name))
}

fn name_of(key: &Key) -> String {
    if key.is_top() {
        "spec".to_owned()
    } else {
        key.to_string()
    }
}

fn uncompared(versions: Pair<&Evaluation>, keys: Pair<&Key>, error: &Diagnostic) -> Weakening {
    let written = |version: &Evaluation, key: &Key| {
        version
            .document
            .written(key)
            .filter(|_| !key.is_top())
            .map(Argument::from)
    };
    Weakening {
        key: name_of(keys.base),
        place: versions.head.document.place(keys.head),
        base: written(versions.base, keys.base),
        head: written(versions.head, keys.head),
        message: message!("weakening-not-comparable", error = &error.message),
    }
}
