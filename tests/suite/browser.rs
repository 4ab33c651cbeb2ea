//! The HTML report in headless Chromium.

use serde_json::Value;

use crate::support::*;

/// Runs in a page around the report, which itself has no script.
const PROBE: &str = r#"
  const page = frames[0].document, all = selector => [...page.querySelectorAll(selector)];
  const faults = [];
  for (const plot of all('svg')) {
    const frame = plot.getBoundingClientRect(), labels = [...plot.querySelectorAll('text')].map(label => [label.textContent, label.getBoundingClientRect()]);
    labels.forEach(([text, box], at) => {
      if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) faults.push('clipped: ' + text);
      for (const [other, its] of labels.slice(0, at))
        if (Math.min(box.right, its.right) - Math.max(box.left, its.left) > 1 && Math.min(box.bottom, its.bottom) - Math.max(box.top, its.top) > 2) faults.push(`overlap: ${text}, ${other}`);
    });
    if (plot.querySelectorAll('path').length < 3 || frame.width < 250) faults.push('empty plot');
  }
  if (page.documentElement.scrollWidth > page.documentElement.clientWidth) faults.push('too wide');
  faults.push(...all('td, th').filter(cell => cell.scrollWidth > cell.clientWidth + 1).map(cell => 'overflow: ' + cell.textContent));
  faults.push(...all('h2').filter(heading => !heading.nextElementSibling || heading.nextElementSibling.tagName == 'H2').map(heading => 'empty: ' + heading.textContent));
  document.body.textContent = 'RESULT' + encodeURIComponent(JSON.stringify({
    verdict: page.querySelector('#verdict strong').textContent, plots: all('svg').length, title: page.querySelector('h1').textContent,
    elements: all('*').filter(element => !element.closest('svg')).map(element => element.tagName).join(), inPlots: [...new Set(all('svg *').map(element => element.tagName))].sort().join(), faults,
  })) + 'RESULT';
"#;

fn open(project: &Project, report: &str, width: u32) -> Value {
    let source = project
        .read(report)
        .replace('&', "&amp;")
        .replace('"', "&quot;");
    project.write(
        "probe.html",
        format!(
            "<!DOCTYPE html><meta charset=utf-8><script>onload = () => {{{PROBE}}}</script><body><iframe \
             width={width} height=900 srcdoc=\"{source}\"></iframe>"
        ),
    );
    let mut chromium = project.command(&std::env::var("CHROMIUM").unwrap_or("chromium".to_owned()));
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--dump-dom",
    ]);
    // Chromium refuses to start its sandbox as root.
    chromium.args(
        (Run::of(project.command("id").arg("-u")).stdout.trim() == "0").then_some("--no-sandbox"),
    );
    let run = Run::of(
        chromium
            .arg(format!(
                "--user-data-dir={}",
                project.path("profile").display()
            ))
            .arg(project.path("probe.html")),
    );
    let encoded = run
        .stdout
        .rsplit("RESULT")
        .nth(1)
        .unwrap_or_else(|| panic!("{}", run.stderr));
    let mut parts = encoded.split('%');
    let bytes: Vec<u8> = parts
        .next()
        .unwrap()
        .bytes()
        .chain(parts.flat_map(|part| {
            std::iter::once(u8::from_str_radix(&part[..2], 16).unwrap()).chain(part[2..].bytes())
        }))
        .collect();
    serde_json::from_slice(&bytes).unwrap()
}

fn an_example_shows_its_verdict_and_plots_on_a_desktop_and_a_phone(name: &str, plots: u32) {
    let project = crate::reports::reported_examples();
    for width in [1200, 360] {
        let page = open(&project, &format!("{name}.html"), width);
        assert_eq!(
            (
                at(&page, "verdict"),
                at(&page, "plots"),
                at(&page, "faults")
            ),
            (&"PASS".into(), &plots.into(), &serde_json::json!([])),
            "{name} at {width}"
        );
    }
}

cases! { an_example_shows_its_verdict_and_plots_on_a_desktop_and_a_phone:
    #[ignore = "needs Chromium"]
    class_b_insulation("class-b-insulation", 2),
    #[ignore = "needs Chromium"]
    cover_panel("cover-panel", 12),
    #[ignore = "needs Chromium"]
    haraga_published("haraga-published", 2),
    #[ignore = "needs Chromium"]
    outdoor_bracket("outdoor-bracket", 13),
    #[ignore = "needs Chromium"]
    sustained_load_epoxy("sustained-load-epoxy", 6),
}

fn no_label_is_clipped_or_overlaps_in(language: &str) {
    let project = Project::new();
    Run::of(
        project
            .command(BINARY)
            .args(["report", "--out", ".", "--lang", language])
            .arg(repository("specs")),
    );
    let names = project
        .snapshot("")
        .into_iter()
        .map(|(name, _)| name.display().to_string());
    for name in names.filter(|name| name.ends_with(".html") && name != "index.html") {
        assert_eq!(
            at(&open(&project, &name, 360), "faults"),
            &serde_json::json!([]),
            "{name}"
        );
    }
}

cases! { no_label_is_clipped_or_overlaps_in:
    #[ignore = "needs Chromium"]
    japanese("ja"),
    #[ignore = "needs Chromium"]
    german("de"),
}

#[test]
#[ignore = "needs Chromium"]
fn hostile_text_creates_no_element() {
    let [hostile, harmless] = [HOSTILE, "harmless"].map(|text| {
        let project = project_with_text(text);
        project.run("report . --out out");
        open(&project, "out/cover-panel.html", 360)
    });
    assert_eq!(
        (at(&hostile, "title"), at(&hostile, "faults")),
        (&HOSTILE.into(), &serde_json::json!([]))
    );
    assert_eq!(
        (at(&hostile, "elements"), at(&hostile, "inPlots")),
        (at(&harmless, "elements"), &"path,rect,text,title".into())
    );
}
