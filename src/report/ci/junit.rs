//! JUnit XML, with one test case for each spec or scenario.

use quick_xml::escape::escape;

use super::text::{diagnostic_text, location, verdict_text};
use crate::assessment::{Assessment, Verdict};
use crate::report::phrases;
use crate::report::words::words;
use crate::text::{keyword, one_line};

pub fn document(specs: &[Assessment]) -> String {
    let count = |verdict| specs.iter().filter(|spec| spec.verdict == verdict).count();
    let totals = format!(
        r#"name="bondlife" tests="{}" failures="{}" errors="{}""#,
        specs.len(),
        count(Verdict::Fail),
        count(Verdict::Error)
    );
    let cases: String = specs.iter().map(case).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n  <testsuite {totals} \
         skipped=\"0\">\n{cases}  </testsuite>\n</testsuites>\n"
    )
}

fn case(spec: &Assessment) -> String {
    let details = details(spec);
    let body = match spec.verdict {
        Verdict::Pass => format!("<system-out>{details}</system-out>"),
        Verdict::Fail => {
            let cause = escaped_line(&first_cause(spec));
            format!(r#"<failure message="{cause}" type="fail">{details}</failure>"#)
        }
        Verdict::Error => {
            let cause = escaped_line(&first_cause(spec));
            format!(r#"<error message="{cause}" type="error">{details}</error>"#)
        }
    };
    let path = escaped_line(&spec.path);
    let name = escaped_line(&phrases::label(spec));
    format!(
        "    <testcase classname=\"bondlife\" name=\"{name}\" file=\"{path}\">\n      {body}\n    </testcase>\n"
    )
}

/// The verdict and every diagnostic.
fn details(spec: &Assessment) -> String {
    let mut text = verdict_text(spec);
    for diagnostic in &spec.diagnostics {
        text += &format!(
            "\n{}: {}[{}]: {}",
            location(&diagnostic.place),
            keyword(diagnostic.level),
            diagnostic.code.name(),
            diagnostic_text(diagnostic)
        );
    }
    let lines: Vec<String> = text.split('\n').map(escaped_line).collect();
    lines.join("\n")
}

fn first_cause(spec: &Assessment) -> String {
    match (spec.errors().next(), spec.reasons.first()) {
        (Some(error), _) => words(&error.message),
        (None, Some(reason)) => words(reason),
        (None, None) => words(phrases::headline(spec)),
    }
}

/// XML cannot hold control characters, even escaped.
fn escaped_line(text: &str) -> String {
    escape(one_line(text)).into_owned()
}
