//! Japanese and German.

use crate::reports::markdown_parts;
use crate::support::*;

/// No English sentence does without these, and none is a German word.
const ENGLISH_WORDS: [&str; 16] = [
    "the", "and", "of", "is", "are", "with", "for", "from", "at", "not", "by", "to", "that", "no",
    "or", "below",
];
const CITED_TITLE: &str = "Quantification method of long term reliability of adhesive joints";

fn texts_in(value: &toml::Value) -> Vec<String> {
    match value {
        toml::Value::String(text) => vec![text.clone()],
        toml::Value::Array(items) => items.iter().flat_map(texts_in).collect(),
        toml::Value::Table(table) => table.values().flat_map(texts_in).collect(),
        _ => Vec::new(),
    }
}

/// The lines with English in them, apart from what the examples themselves say.
fn english_in(text: &str) -> Vec<String> {
    let specs = files_below(&repository("specs"))
        .into_iter()
        .filter(|(name, _)| name.extension().is_some_and(|own| own == "toml"));
    let mut own_texts: Vec<String> = specs
        .flat_map(|(_, bytes)| texts_in(&toml::from_slice(&bytes).unwrap()))
        .filter(|text| text.contains(' '))
        .collect();
    own_texts.sort_by_key(|text| std::cmp::Reverse(text.len()));
    let text = own_texts
        .into_iter()
        .chain([CITED_TITLE.to_owned()])
        .fold(text.to_owned(), |text, own| text.replace(&own, ""));
    let is_english = |line: &&str| {
        let prose: String = line.split('`').step_by(2).collect();
        let is_between_words =
            |letter: char| !letter.is_ascii_alphanumeric() && !"-_.=äöüß".contains(letter);
        prose
            .split(is_between_words)
            .any(|word| ENGLISH_WORDS.contains(&word))
    };
    text.lines().filter(is_english).map(str::to_owned).collect()
}

fn no_example_has_english_in(language: &str) {
    let project = Project::new();
    let run = |arguments: &[&str]| {
        Run::of(
            project
                .command(BINARY)
                .args(arguments)
                .args(["--lang", language])
                .arg(repository("specs")),
        )
        .stdout
    };
    let mut outputs = vec![
        run(&["report", "--out", "."]),
        run(&["plan"]),
        run(&["compare"]),
    ];
    outputs[0] = outputs[0]
        .lines()
        .filter(|line| !line.contains(" | "))
        .map(|line| format!("{line}\n"))
        .collect();
    for (name, bytes) in project.snapshot("") {
        let text = String::from_utf8(bytes).unwrap();
        match name.extension().unwrap().to_str().unwrap() {
            "md" => outputs.extend(text.lines().map(|line| markdown_parts(line).1)),
            "svg" => {
                let drawing = roxmltree::Document::parse(&text).unwrap();
                let mut places = drawing
                    .descendants()
                    .flat_map(|node| ["x", "y", "height"].map(|name| node.attribute(name)))
                    .flatten();
                assert!(places.all(|place| place.parse::<f64>().is_ok()), "{name:?}");
                outputs.extend(
                    drawing
                        .descendants()
                        .filter(|node| node.has_tag_name("text"))
                        .filter_map(|node| Some(node.text()?.to_owned())),
                );
            }
            _ => assert!(text.contains(&format!("<html lang=\"{language}\">"))),
        }
    }
    assert!(outputs.len() > 1000);
    assert_eq!(english_in(&outputs.join("\n")), Vec::<String>::new());
}

cases! { no_example_has_english_in:
    japanese("ja"),
    german("de"),
}

#[test]
fn the_search_for_english_finds_it() {
    assert!(english_in(&Project::example().run("check").stdout).len() > 5);
}

fn with_language(language: &str) -> Project {
    let project = Project::new();
    project.write(
        "a.bond.toml",
        joint(&format!("[document]\nlanguage = '{language}'\n")),
    );
    project
}

#[test]
fn the_spec_chooses_for_files_and_the_environment_for_the_terminal() {
    let project = with_language("ja");
    let run = Run::of(
        project
            .command(BINARY)
            .args(["report", "--out", "out"])
            .env("BONDLIFE_LANG", "de"),
    );
    assert!(run.stdout.contains("BESTANDEN") && project.read("out/a.md").contains("安全率"));
}

#[test]
fn the_flag_wins_over_both() {
    let project = with_language("ja");
    let run = Run::of(
        project
            .command(BINARY)
            .args(["report", "--out", "out", "--lang", "en"])
            .env("BONDLIFE_LANG", "de"),
    );
    assert!(run.stdout.contains("PASS") && project.read("out/a.md").contains("**PASS**"));
}

#[test]
fn neither_the_locale_nor_the_terminals_language_changes_a_file() {
    let project = Project::example();
    project.run("report --out plain");
    Run::of(
        project
            .command(BINARY)
            .args(["report", "--out", "other"])
            .envs(["LANG", "LC_ALL", "BONDLIFE_LANG"].map(|name| (name, "de_DE.UTF-8"))),
    );
    assert!(project.snapshot("plain") == project.snapshot("other"));
}

#[test]
fn german_has_decimal_commas_but_json_keeps_its_names_and_numbers() {
    let project = with_language("de");
    assert!(project.run("check --lang de").stdout.contains("0,7682"));
    let [english, german] = ["en", "de"].map(|language| {
        project
            .run(&format!("check --format json --lang {language}"))
            .json()
    });
    for path in [
        "specs.0.verdict",
        "specs.0.safety_factor",
        "specs.0.checks.0.code",
    ] {
        assert_eq!(at(&english, path), at(&german, path));
    }
}

#[test]
fn a_german_line_to_paste_keeps_its_decimal_point() {
    let project = Project::new();
    let said = project
        .write("a.bond.toml", edited(&joint(""), "'1 MPa'", "0.25"))
        .run("check --lang de")
        .stdout;
    assert!(
        said.contains("\"0.25 MPa\"") && said.contains("Fehler"),
        "{said}"
    );
}

#[test]
fn the_lab_order_and_the_comment_are_translated_and_the_sheets_are_not() {
    let project = Project::new();
    let spec = format!(
        "{REQUIREMENTS}[environment.phases.p]\ntemperature = '60 °C'\nhumidity = '80 %'\n[environment.loads.v]\ncount = 1e6\n[document]\nlanguage = 'de'\n"
    );
    project.write("a.bond.toml", spec).run("plan --out de");
    project.run("plan a.bond.toml --out en --lang en");
    assert_eq!(
        english_in(&project.read("de/order.md")),
        Vec::<String>::new()
    );
    assert!(
        project.snapshot("de/data") == project.snapshot("en/data")
            && project.read("de/order.md") != project.read("en/order.md")
    );

    let project = with_language("en");
    let comment = project
        .commit()
        .edit("a.bond.toml", "20 years", "2 years")
        .run("diff --base HEAD --format markdown --lang ja")
        .stdout;
    assert!(
        comment.contains("緩和") && english_in(&comment).is_empty(),
        "{comment}"
    );
}
