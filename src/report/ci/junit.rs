//! JUnit XML, with one test case for each spec.

use quick_xml::escape::escape;

use super::{diagnostic_text, location, verdict_text};
use crate::assessment::{Assessment, Verdict};
use crate::report::wording;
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

/// XML cannot hold control characters, even escaped.
fn text(raw: &str) -> String {
    raw.split('\n')
        .map(|line| escape(one_line(line)).into_owned())
        .collect::<Vec<_>>()
        .join("\n")
}

fn case(spec: &Assessment) -> String {
    let diagnostics = spec.diagnostics.iter().map(|each| {
        format!(
            "\n{}: {}[{}]: {}",
            location(each),
            keyword(each.level),
            each.code.name(),
            diagnostic_text(each)
        )
    });
    let details = text(&(verdict_text(spec) + &diagnostics.collect::<String>()));
    let cause = spec
        .errors()
        .map(|error| error.message.to_string())
        .chain(spec.reasons.clone())
        .next()
        .unwrap_or_else(|| wording::headline(spec));
    let body = match spec.verdict {
        Verdict::Pass => format!("<system-out>{details}</system-out>"),
        Verdict::Fail => format!(
            r#"<failure message="{}" type="fail">{details}</failure>"#,
            text(&one_line(&cause))
        ),
        Verdict::Error => format!(
            r#"<error message="{}" type="error">{details}</error>"#,
            text(&one_line(&cause))
        ),
    };
    let path = text(&one_line(&spec.path));
    format!(
        "    <testcase classname=\"bondlife\" name=\"{path}\" file=\"{path}\">\n      {body}\n    </testcase>\n"
    )
}
