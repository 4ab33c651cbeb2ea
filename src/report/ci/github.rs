//! GitHub Actions workflow commands, which become annotations.

use super::text::{diagnostic_text, verdict_place, verdict_text};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Diagnostic, Level, Place};
use crate::report::phrases;
use crate::text::one_line;

pub fn annotations(specs: &[Assessment]) -> String {
    let mut commands = String::new();
    for (spec, diagnostics) in phrases::fresh_diagnostics(specs) {
        commands += &verdict(spec);
        commands.extend(diagnostics.into_iter().map(finding));
    }
    commands
}

fn verdict(spec: &Assessment) -> String {
    let level = match spec.verdict {
        Verdict::Pass => "notice",
        Verdict::Fail | Verdict::Error => "error",
    };
    command(level, &verdict_place(spec), "bondlife", &verdict_text(spec))
}

fn finding(diagnostic: &Diagnostic) -> String {
    let level = match diagnostic.level {
        Level::Error => "error",
        Level::Warning if !diagnostic.waived => "warning",
        Level::Warning | Level::Note => "notice",
    };
    let text = diagnostic_text(diagnostic);
    command(level, &diagnostic.place, diagnostic.code.name(), &text)
}

fn command(level: &str, place: &Place, title: &str, text: &str) -> String {
    let properties = [
        ("file", place.file.clone()),
        ("line", place.line.map(|line| line.to_string())),
        ("col", place.column.map(|column| column.to_string())),
        ("title", Some(title.to_owned())),
    ];
    let properties: Vec<String> = properties
        .into_iter()
        .filter_map(|(name, value)| Some(format!("{name}={}", escape_property(&value?))))
        .collect();
    format!("::{level} {}::{}\n", properties.join(","), escape(text))
}

fn escape(text: &str) -> String {
    let encoded = text
        .replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A");
    one_line(&encoded)
}

fn escape_property(text: &str) -> String {
    escape(text).replace(':', "%3A").replace(',', "%2C")
}
