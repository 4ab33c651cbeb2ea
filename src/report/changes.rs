//! The comparison with a revision, for a terminal and as a pull-request comment.

use std::cmp::Reverse;

use super::ci::summary;
use super::markdown::{Comment, prose, quiet, table_head};
use super::terminal::{BOLD, columns, painted};
use super::{messages, wording};
use crate::assessment::Verdict;
use crate::review::{Change, Side, Status, Weakening};
use crate::text::{counted, keyword, one_line, shortened};
use crate::units::format;

fn before_and_after(change: &Change, show: impl Fn(&Side) -> Option<String>) -> String {
    let [base, head] = [&change.base, &change.head]
        .map(|side| side.as_ref().and_then(&show).unwrap_or("–".to_owned()));
    if base == head {
        head
    } else {
        format!("{base} → {head}")
    }
}

fn verdicts(change: &Change) -> String {
    before_and_after(change, |side| {
        Some(wording::verdict(side.verdict).to_owned())
    })
}

/// S_y, its bound, and each life check's margin.
fn numbers(change: &Change) -> String {
    let of = |label: &str, value: &dyn Fn(&Side) -> Option<(f64, f64)>| {
        let shown = before_and_after(change, |side| {
            value(side).map(|(value, minimum)| format::against(value, minimum))
        });
        (shown != "–").then(|| format!("{label} {shown}"))
    };
    let mut names: Vec<&String> = change
        .base
        .iter()
        .chain(&change.head)
        .flat_map(|side| side.life_margins.keys())
        .collect();
    names.sort();
    names.dedup();
    let lives = names.into_iter().map(|name| {
        of(&format!("margin of {name}"), &|side| {
            Some((*side.life_margins.get(name)?, 1.0))
        })
    });
    let chain = [
        of("S_y", &|side| {
            Some((side.safety_factor?, side.min_safety_factor))
        }),
        of("lower bound", &|side| {
            Some((side.safety_factor_lower?, side.min_safety_factor))
        }),
    ];
    chain
        .into_iter()
        .chain(lives)
        .flatten()
        .collect::<Vec<_>>()
        .join("; ")
}

/// The ratios that are not 1, largest effect first.
fn causes(change: &Change) -> String {
    let mut moved: Vec<(&String, &f64)> = change
        .contributions
        .iter()
        .filter(|(_, ratio)| (**ratio - 1.0).abs() > 5e-4)
        .collect();
    moved.sort_by(|a, b| b.1.ln().abs().total_cmp(&a.1.ln().abs()));
    moved
        .iter()
        .map(|(name, ratio)| format!("{name} ×{}", format::number(**ratio)))
        .collect::<Vec<_>>()
        .join(", ")
}

fn values(weakening: &Weakening) -> String {
    let [base, head] = [&weakening.base, &weakening.head]
        .map(|value| shortened(value.as_deref().unwrap_or("none"), 200));
    format!("{base} → {head}")
}

fn headline(changes: &[Change]) -> String {
    let weakenings: usize = changes.iter().map(|change| change.weakenings.len()).sum();
    let touched = changes
        .iter()
        .filter(|change| change.status != Status::Unchanged)
        .count();
    let weakenings = if weakenings == 0 {
        "no weakening".to_owned()
    } else {
        counted(weakenings, "weakening")
    };
    format!(
        "{weakenings}; {}; {touched} changed",
        wording::tally(
            changes
                .iter()
                .filter_map(|change| Some(change.head.as_ref()?.verdict))
        )
    )
}

/// Those that a reviewer must see, most pressing first.
fn noteworthy(changes: &[Change]) -> Vec<&Change> {
    let mut shown: Vec<&Change> = changes
        .iter()
        .filter(|change| change.status != Status::Unchanged || change.verdict() != Verdict::Pass)
        .collect();
    shown.sort_by_key(|change| {
        (
            change.status == Status::Unchanged,
            Reverse(change.verdict()),
            change.weakenings.is_empty(),
        )
    });
    shown
}

pub fn text(changes: &[Change]) -> String {
    let block = |change: &&Change| {
        let mut rows = vec![("result", numbers(change)), ("because of", causes(change))];
        rows.extend(change.weakenings.iter().map(|weakening| {
            (
                "WEAKENED",
                format!(
                    "{}: {} ({})",
                    weakening.key,
                    values(weakening),
                    weakening.message
                ),
            )
        }));
        rows.extend(change.notes.iter().map(|note| ("note", note.clone())));
        rows.extend(
            change
                .assessment
                .iter()
                .flat_map(|head| &head.reasons)
                .map(|reason| ("fails", reason.clone())),
        );
        let diagnostics = change.assessment.iter().flat_map(|head| &head.diagnostics);
        rows.extend(diagnostics.filter_map(|each| {
            Some((
                "waived",
                format!("{}: {}", each.code.name(), each.waiver.as_ref()?),
            ))
        }));
        let rows: Vec<Vec<String>> = rows
            .into_iter()
            .filter(|row| !row.1.is_empty())
            .map(|(label, text)| vec![label.to_owned(), text])
            .collect();
        let open: String = change
            .assessment
            .iter()
            .flat_map(|head| head.errors().chain(head.open_warnings()))
            .map(|each| messages::diagnostic(each) + "\n")
            .collect();
        format!(
            "{open}{} {} ({})\n{}\n",
            painted(change.verdict(), &verdicts(change)),
            one_line(&change.path),
            keyword(change.status),
            columns(&rows)
        )
    };
    format!(
        "{}{BOLD}{}{BOLD:#}\n",
        noteworthy(changes).iter().map(block).collect::<String>(),
        headline(changes)
    )
}

pub fn markdown(changes: &[Change]) -> String {
    let shown = noteworthy(changes);
    let mut comment = Comment::default();
    comment.line(&format!("## bondlife: {}", headline(changes)));
    let heads = || shown.iter().filter_map(|change| change.assessment.as_ref());
    comment.section(
        "### Not passing\n\n",
        &heads().flat_map(summary::problems).collect::<Vec<_>>(),
        0.3,
    );
    let weakenings = shown.iter().flat_map(|change| {
        change.weakenings.iter().map(|weakening| {
            format!(
                "| {} | {} | {} | {} |",
                quiet(&change.path),
                quiet(&weakening.key),
                quiet(&values(weakening)),
                quiet(&weakening.message)
            )
        })
    });
    let head = format!(
        "### Weakenings\n\nEach of these makes a spec easier to pass, and needs a reason.\n\n{}",
        table_head(&["Spec", "Key", "Before → after", "What it means"])
    );
    comment.section(&head, &weakenings.collect::<Vec<_>>(), 0.6);
    let row = |change: &&Change| {
        format!(
            "| {} ({}) | **{}** | {} | {} |",
            quiet(&change.path),
            keyword(change.status),
            verdicts(change),
            quiet(&numbers(change)),
            quiet(&causes(change))
        )
    };
    comment.section(
        &format!(
            "### Results\n\n{}",
            table_head(&["Spec", "Verdict", "Result", "Because of"])
        ),
        &shown.iter().map(row).collect::<Vec<_>>(),
        0.6,
    );
    let notes = shown.iter().flat_map(|change| {
        change
            .notes
            .iter()
            .map(|note| format!("- {}: {}", quiet(&change.path), prose(note)))
    });
    comment.section("### Notes\n\n", &notes.collect::<Vec<_>>(), 0.3);
    let warnings = heads()
        .flat_map(|head| &head.diagnostics)
        .filter(|each| each.waived || each.is_open_warning())
        .map(summary::item);
    comment.section(
        "### Warnings and waivers\n\n",
        &warnings.collect::<Vec<_>>(),
        1.0,
    );
    comment.finish()
}
