//! The written reports.

use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::support::*;

/// The kinds of all Markdown elements in order, and all the text.
pub fn markdown_parts(markdown: &str) -> (Vec<String>, String) {
    let (mut structure, mut text) = (Vec::new(), String::new());
    for event in Parser::new_ext(
        markdown,
        Options::ENABLE_TABLES
            | Options::ENABLE_STRIKETHROUGH
            | Options::ENABLE_MATH
            | Options::ENABLE_FOOTNOTES,
    ) {
        match event {
            Event::Text(part) => text += &part,
            Event::Code(part) => {
                structure.push("code".to_owned());
                text += &part;
            }
            Event::Start(Tag::Image { .. }) => structure.push("image".to_owned()),
            other => structure.push(format!("{other:?}")),
        }
    }
    (structure, text)
}

fn reported(project: &Project, file: &str) -> String {
    let run = project.run("report . --out out");
    assert!(run.status < 2, "{}{}", run.stdout, run.stderr);
    project.read(&format!("out/{file}"))
}

#[test]
fn users_text_stays_text_in_markdown_and_svg() {
    let (hostile, harmless) = (project_with_text(HOSTILE), project_with_text("harmless"));
    let (structure, text) = markdown_parts(&reported(&hostile, "cover-panel.md"));
    assert_eq!(
        structure,
        markdown_parts(&reported(&harmless, "cover-panel.md")).0
    );
    assert!(text.matches(HOSTILE).count() > 10);
    let plots = hostile.snapshot("out/cover-panel.plots");
    assert!(plots.len() > 10);
    for (_, bytes) in plots {
        let text = String::from_utf8(bytes).unwrap();
        let drawing = roxmltree::Document::parse(&text).unwrap();
        assert!(
            drawing
                .descendants()
                .filter(|node| node.is_element())
                .all(|node| ["svg", "title", "style", "rect", "path", "text"]
                    .contains(&node.tag_name().name()))
        );
    }
}

/// Holds the reports of all the examples.
pub fn reported_examples() -> Project {
    let project = Project::new();
    assert_eq!(
        Run::of(
            project
                .command(BINARY)
                .args(["report", "--out", "."])
                .arg(repository("specs"))
        )
        .status,
        0
    );
    project
}

fn a_report_is_whole_and_says_the_same_in_both_formats(name: &str) {
    let project = reported_examples();
    let (html, markdown) = (
        project.read(&format!("{name}.html")),
        project.read(&format!("{name}.md")),
    );
    assert!(
        project
            .read("index.html")
            .contains(&format!("href=\"{name}.html\""))
            && project.read("index.md").contains(&format!("({name}.md)"))
    );
    assert!(
        ["<script", "src=", "href=", "url(", "NaN", "/specs/"]
            .iter()
            .all(|unwanted| !html.replace("href=\"#", "").contains(unwanted)),
        "{name}"
    );
    let body = roxmltree::Document::parse(
        &html[html.find("<main>").unwrap()..html.find("</body>").unwrap()],
    )
    .unwrap();
    let in_html: String = body
        .descendants()
        .filter(|node| node.is_text() && !node.ancestors().any(|above| above.has_tag_name("svg")))
        .filter_map(|node| node.text())
        .collect();
    let without_images: String = markdown
        .lines()
        .filter(|line| !line.starts_with("!["))
        .map(|line| line.to_owned() + "\n")
        .collect();
    let letters = |text: &str| {
        text.chars()
            .filter(|letter| letter.is_alphanumeric())
            .collect::<String>()
    };
    assert_eq!(
        letters(&in_html),
        letters(&markdown_parts(&without_images).1),
        "{name}"
    );
    let is_raw = |word: &str| {
        word.parse::<f64>().is_ok()
            && word.contains('.')
            && word
                .split('e')
                .next()
                .unwrap()
                .trim_start_matches(['0', '.', '-'])
                .len()
                > 8
    };
    assert_eq!(in_html.split_whitespace().find(|word| is_raw(word)), None);
    for image in markdown.lines().filter(|line| line.starts_with("![")) {
        assert!(
            project
                .path(image.rsplit('(').next().unwrap().trim_end_matches(')'))
                .exists()
        );
    }
}

cases! { a_report_is_whole_and_says_the_same_in_both_formats:
    class_b_insulation("class-b-insulation"),
    cover_panel("cover-panel"),
    haraga_published("haraga-published"),
    outdoor_bracket("outdoor-bracket"),
    sustained_load_epoxy("sustained-load-epoxy"),
}

#[test]
fn the_examples_show_every_kind_of_plot() {
    let titles: String = reported_examples()
        .snapshot("")
        .iter()
        .flat_map(|(_, bytes)| str::from_utf8(bytes).unwrap().lines())
        .filter(|line| line.starts_with("!["))
        .collect();
    let wanted = [
        "down to F_y",
        "end of life",
        "over the years",
        "Normal probability",
        "against temperature",
        "S–N",
        "against cycles",
        "against time",
        "Arrhenius",
        "Master curve",
        "Weibull probability",
        "Moisture",
        "Humidity in site",
    ];
    assert_eq!(wanted.iter().find(|title| !titles.contains(**title)), None);
}

#[test]
fn the_published_example_reads_as_it_should() {
    let project = Project::new();
    project.write("haraga.bond.toml", read("specs/haraga-published.bond.toml"));
    insta::assert_snapshot!(
        reported(&project, "haraga.md").replace(env!("CARGO_PKG_VERSION"), "VERSION")
    );
}

#[test]
fn the_bytes_do_not_depend_on_where_or_how_it_is_run() {
    let (one, other) = (Project::example(), Project::example());
    one.run("report . --out out");
    Run::of(
        other
            .command(BINARY)
            .current_dir(other.path("data"))
            .args(["report", "--out", "../out"])
            .arg(other.path("cover-panel.bond.toml"))
            .env("TZ", "Asia/Tokyo"),
    );
    assert!(one.snapshot("out").len() > 2 && one.snapshot("out") == other.snapshot("out"));
}

#[test]
fn check_tells_when_reports_are_stale_and_writes_nothing() {
    let project = Project::example();
    assert!(project.run("report . --out out --check").status == 1 && !project.path("out").exists());
    assert_eq!(
        [
            project.run("report . --out out").status,
            project.run("report . --out out --check").status
        ],
        [0, 0]
    );
    assert_eq!(
        project
            .write("out/cover-panel.plots/99-old.svg", "")
            .run("report . --out out --check")
            .status,
        1
    );
    assert_eq!(
        [
            project.run("report . --out out").status,
            project.run("report . --out out --check").status
        ],
        [0, 0]
    );
    let before = project.snapshot("out");
    let stale = project
        .edit("data/initial.csv", "\n1,", "\n01,")
        .run("report . --out out --check");
    assert!(
        stale.status == 1
            && stale.stdout.contains("out/cover-panel.html")
            && project.snapshot("out") == before
    );
}

#[test]
fn a_failed_run_leaves_earlier_reports_whole() {
    let project = Project::example();
    reported(&project, "cover-panel.md");
    let before = project.snapshot("out");
    project
        .edit("cover-panel.bond.toml", "25 years", "30 years")
        .write("own/report.md", "one\ntwo {{ spec.titel }}\n");
    let run = project.run("report . --out out --templates own");
    assert!(
        run.status == 2 && run.stderr.contains("own/report.md:2"),
        "{}",
        run.stderr
    );
    assert_eq!(
        project
            .edit("cover-panel.bond.toml", "30 years", "30")
            .run("report . --out out")
            .status,
        2
    );
    assert!(project.snapshot("out") == before);
}

#[test]
fn a_narrow_failure_is_written_and_looks_like_one() {
    let project = Project::new();
    // S_y is 19.20581/19.206.
    project.write("a.bond.toml", edited(&joint(""), "'1 MPa'", "'19.206 MPa'"));
    assert_eq!(project.run("report . --out out").status, 1);
    assert!(
        project.read("out/a.html").contains("0.999 &lt; 1")
            && !project.read("out/a.html").contains("1.00")
    );
}

#[test]
fn specs_with_one_name_get_a_report_each() {
    let project = Project::new();
    let names = ["a/door", "b/door", "b/Door", "a-door", "index"];
    for name in &names {
        project.write(
            &format!("{name}.bond.toml"),
            format!("title = 'of {name}.'\n{}", joint("")),
        );
    }
    assert!(reported(&project, "index.html").contains("5 specs"));
    let pages: Vec<String> = project
        .snapshot("out")
        .into_iter()
        .filter(|file| file.0.extension().unwrap() == "html")
        .map(|file| String::from_utf8(file.1).unwrap())
        .collect();
    assert!(names.iter().all(|name| {
        pages
            .iter()
            .any(|page| page.contains(&format!("<h1>of {name}.</h1>")))
    }));
}

#[test]
fn exported_templates_give_the_same_report_and_blocks_can_be_overridden() {
    let project = Project::example();
    let built_in = reported(&project, "cover-panel.html");
    assert_eq!(
        [
            project.run("templates all").status,
            project
                .run("report . --out out --templates all --check")
                .status
        ],
        [0, 0]
    );
    project.write(
        "own/report.html",
        &crate::docs::code_blocks(&read("docs/templates.md"), "jinja")[0],
    );
    assert_eq!(project.run("report . --out out --templates own").status, 0);
    let own = project.read("out/cover-panel.html");
    assert!(
        own.contains("Form QA-17")
            && own.contains("id=\"verdict\"")
            && built_in.contains("Signature")
            && !own.contains("Signature")
    );
    assert_eq!(project.run("report . --out out --templates data").status, 2);
}
