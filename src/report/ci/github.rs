//! GitHub Actions workflow commands, which become annotations.

use super::{diagnostic_text, verdict_text};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Level, Place};
use crate::text::one_line;

pub fn annotations(specs: &[Assessment]) -> String {
    let mut commands = String::new();
    for spec in specs {
        let level = if spec.verdict == Verdict::Pass {
            "notice"
        } else {
            "error"
        };
        commands += &command(
            level,
            &Place {
                line: spec.verdict_line,
                ..Place::file(&spec.path)
            },
            "bondlife",
            &verdict_text(spec),
        );
        for diagnostic in &spec.diagnostics {
            let level = match diagnostic.level {
                Level::Error => "error",
                Level::Warning if !diagnostic.waived => "warning",
                _ => "notice",
            };
            commands += &command(
                level,
                &diagnostic.place,
                &diagnostic.code.name(),
                &diagnostic_text(diagnostic),
            );
        }
    }
    commands
}

fn command(level: &str, place: &Place, title: &str, message: &str) -> String {
    let properties = [
        ("file", place.file.clone()),
        ("line", place.line.map(|line| line.to_string())),
        ("col", place.column.map(|column| column.to_string())),
        ("title", Some(title.to_owned())),
    ];
    let property = |(name, value): (&str, Option<String>)| {
        Some(format!(
            "{name}={}",
            escape(&value?).replace(':', "%3A").replace(',', "%2C")
        ))
    };
    format!(
        "::{level} {}::{}\n",
        properties
            .into_iter()
            .filter_map(property)
            .collect::<Vec<_>>()
            .join(","),
        escape(message)
    )
}

fn escape(text: &str) -> String {
    one_line(
        &text
            .replace('%', "%25")
            .replace('\r', "%0D")
            .replace('\n', "%0A"),
    )
}
