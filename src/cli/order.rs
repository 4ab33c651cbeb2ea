//! `plan --out`.

use std::path::Path;

use super::arguments::{Plan, TextOrJson};
use super::output::{Outcome, complain, emit, line, say};
use super::store::{self, NewFile};
use super::template_folder::templates;
use crate::assessment::Verdict;
use crate::diagnostic::{Diagnostic, Fallible, Key, Problem, problem};
use crate::evaluate::needs::{Needs, needs};
use crate::files::{Disk, Files, Root, discover, paths};
use crate::message::Language;
use crate::message::message;
use crate::order::{self, Test};
use crate::report::order::Order;
use crate::report::words::in_language;
use crate::report::{documents, json, terminal};
use crate::spec::raw::Kind;
use crate::text::one_line;
use crate::units::Load;

pub fn run(arguments: &Plan, folder: &Path, lang: Option<Language>) -> Outcome {
    let root = arguments.specs.open_root()?;
    let path = match &discover::specs(&arguments.specs.paths)[..] {
        [] => return Err(arguments.specs.none_found()),
        [only] => only.clone(),
        several => return Err(problem!("order-needs-one-spec", count = several.len())),
    };
    let files = Disk {
        root: root.as_ref(),
        names_from: None,
    };
    let scenarios = match needs(&files, &path) {
        Ok(scenarios) => scenarios,
        Err(errors) => return Ok(refuse(&errors)),
    };
    let expected = arguments
        .expected_strength
        .as_deref()
        .map(|typed| expected_strength(typed, &scenarios))
        .transpose()?;
    let tests = order::tests(&scenarios, expected);
    let first = files.name(&path);
    let spec = format!("{}{}", discover::spec_name(&path), discover::SUFFIX);
    let order = Order::new(&scenarios, &tests, &first, &spec);
    let summary = if tests.is_empty() {
        line(message!("order-nothing-to-test", spec = one_line(&first)))
    } else {
        let way_back = paths::way_between(folder, paths::folder_of(&path));
        let next_spec =
            order::next_spec(&scenarios, &tests, &way_back).map(|text| NewFile::text(&spec, text));
        let of_files = lang.or(scenarios
            .iter()
            .find_map(|needs| needs.spec.document.language));
        let written = in_language(of_files.unwrap_or_default(), || {
            all_files(
                arguments,
                root.as_ref(),
                &Order::new(&scenarios, &tests, &first, &spec),
                &tests,
                next_spec?,
            )
        });
        match written {
            Ok(all) => store::write_new(folder, &all)?,
            Err(error) => return Ok(refuse(&[*error])),
        }
        let shown = |name: &str| one_line(&files.name(&folder.join(name)));
        let written = line(message!(
            "order-written",
            order = shown(&format!("{}.html", documents::ORDER)),
            spec = shown(&spec),
            first = one_line(&first)
        ));
        format!(
            "{}\n{written}  bondlife check {}\n",
            order.text(),
            shown(&spec)
        )
    };
    match arguments.format {
        TextOrJson::Human => say(&(summary + &order.open_gaps_text()))?,
        TextOrJson::Json => emit(&json::results(&[order])?)?,
    }
    Ok(Verdict::Pass)
}

fn refuse(errors: &[Diagnostic]) -> Verdict {
    complain(
        &errors
            .iter()
            .map(terminal::diagnostic)
            .collect::<Vec<_>>()
            .join("\n"),
    );
    Verdict::Error
}

fn expected_strength(typed: &str, scenarios: &[Needs]) -> Result<Load, Problem> {
    let (value, dimension) = Kind::Load.parse(typed)?;
    let strength = Load { value, dimension };
    let mut joints = scenarios.iter().map(|needs| &needs.service.joint);
    match joints.find(|joint| joint.strength(strength, &Key::default()).is_err()) {
        Some(joint) => Err(problem!(
            "order-strength-of-other-kind",
            unit = joint.strength_dimension().symbol()
        )),
        None => Ok(strength),
    }
}

fn all_files(
    arguments: &Plan,
    root: Option<&Root>,
    order: &Order,
    tests: &[Test],
    next_spec: NewFile,
) -> Fallible<Vec<NewFile>> {
    let pages = documents::order(&templates(arguments.templates.as_deref(), root)?, order)?;
    let pages = pages
        .into_iter()
        .map(|page| NewFile::text(&page.path, page.text));
    let sheets = tests
        .iter()
        .map(|test| NewFile::text(&test.sheet, order::sheet(test)));
    Ok(pages.chain(sheets).chain([next_spec]).collect())
}
