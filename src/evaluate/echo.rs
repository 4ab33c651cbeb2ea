//! Drops what may merely follow from an error that is reported already.
//!
//! A faulty spec goes on being evaluated, so that one run finds all its faults. Refused values
//! are dropped or replaced on the way, and what comes of that is not the user's to mend.

use crate::diagnostic::{Code, Diagnostic, Key, Level};

/// `refusals` are the faults of the values that the schema refused; `found` came after them, in order.
pub(super) fn without_echoes(refusals: Vec<Diagnostic>, found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let refused: Vec<Key> = refusals.iter().map(|refusal| refusal.key.clone()).collect();
    let mut is_service_unsound = refusals.iter().any(spoils_the_service);
    let mut kept = refusals;
    for diagnostic in found {
        let follows_from_service =
            is_service_unsound && !stands_alone(&diagnostic) && !is_shared(&diagnostic.key);
        if !follows_from_service && !refused.iter().any(|key| may_follow_from(key, &diagnostic)) {
            is_service_unsound |= spoils_the_service(&diagnostic);
            kept.push(diagnostic);
        }
    }
    kept
}

/// Whether every factor depends on what is at `key`.
fn is_shared(key: &Key) -> bool {
    matches!(key.first(), "requirements" | "joint" | "environment")
}

fn spoils_the_service(diagnostic: &Diagnostic) -> bool {
    diagnostic.level == Level::Error
        && diagnostic.code != Code::Incomplete
        && is_shared(&diagnostic.key)
}

/// Whether it would be a fault whatever the rest of the spec says.
fn stands_alone(diagnostic: &Diagnostic) -> bool {
    diagnostic.place.line.is_some()
        || matches!(
            diagnostic.code,
            Code::Schema | Code::Reference | Code::File | Code::Data | Code::Limit
        )
}

fn may_follow_from(refused: &Key, diagnostic: &Diagnostic) -> bool {
    let affects_all = refused.0.len() == 1 || is_shared(refused);
    diagnostic.level != Level::Error
        || diagnostic.key.0.starts_with(table_of(refused))
        || (affects_all && !stands_alone(diagnostic))
}

/// The steps of `key` that name one factor, entry or table.
fn table_of(key: &Key) -> &[String] {
    let depth = match key.first() {
        "factors" | "bases" | "life" | "plan" => 2,
        "environment" => 3,
        _ => 1,
    };
    &key.0[..depth.min(key.0.len())]
}
