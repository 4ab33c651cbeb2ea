//! A lab order in words, for its documents, the terminal and JSON.

use serde::Serialize;

use super::phrases::NOTHING;
use super::terminal;
use super::terminal::layout::{Row, bold, columns};
use super::words::words;
use crate::diagnostic::Diagnostic;
use crate::evaluate::needs::Needs;
use crate::message::{Argument, Message, Separator, exact, list, message, significant};
use crate::order::{Kind, Run, Test};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::vapour;
use crate::policy;
use crate::spec::raw::Label;
use crate::text::{keyword, one_line};
use crate::units::Dimension;
use crate::units::{HOURS_PER_DAY, Hours};

#[derive(Serialize)]
pub struct Order {
    /// That of the spec which it was made from.
    path: String,
    title: Message,
    /// That of the spec's `[document]`.
    number: Option<Label>,
    /// The file of the spec that reads the sheets.
    spec: String,
    specimens: usize,
    oven_days: f64,
    /// Those of the longest test.
    days: f64,
    instructions: Vec<Message>,
    /// The first row is the heading.
    overview: Vec<Row>,
    tests: Vec<Section>,
    /// The gaps that its tests will not close.
    open_gaps: Vec<Diagnostic>,
}

#[derive(Serialize)]
struct Section {
    kind: &'static str,
    title: Message,
    sheet: String,
    specimens: usize,
    oven_days: f64,
    instructions: Vec<Message>,
    /// The first row is the heading.
    runs: Vec<Row>,
}

impl Order {
    /// `path` and `spec` name the first spec and the new one.
    pub fn new(scenarios: &[Needs], tests: &[Test], path: &str, spec: &str) -> Self {
        let sections: Vec<Section> = tests.iter().map(Section::of).collect();
        let specimens: usize = tests.iter().map(Test::specimens).sum();
        let oven_days = tests
            .iter()
            .map(Test::oven_days)
            .fold(0.0, |sum, days| sum + days);
        let days = tests.iter().map(Test::days).fold(0.0, f64::max);
        let life = scenarios
            .iter()
            .map(|needs| needs.service.requirements.life.get())
            .fold(0.0, f64::max);
        let heading = [
            message!("order-test"),
            message!("order-sheet"),
            message!("order-specimens"),
            message!("order-oven-days"),
        ];
        let row = |title: &Message, sheet: &str, specimens: usize, days: f64| {
            vec![
                words(title),
                sheet.to_owned(),
                words(specimens),
                if days > 0.0 {
                    words(exact(days))
                } else {
                    NOTHING.to_owned()
                },
            ]
        };
        let mut overview = vec![heading.map(words).to_vec()];
        overview.extend(
            sections
                .iter()
                .map(|test| row(&test.title, &test.sheet, test.specimens, test.oven_days)),
        );
        overview.push(row(&message!("order-in-all"), "", specimens, oven_days));
        let has_bare_forces = tests.iter().any(|test| test.dimension == Dimension::Force);
        let title = scenarios
            .first()
            .and_then(|needs| needs.spec.title.as_deref())
            .unwrap_or(spec);
        Self {
            path: path.to_owned(),
            title: message!("order-title", name = title),
            number: scenarios
                .iter()
                .find_map(|needs| needs.spec.document.number.clone()),
            spec: spec.to_owned(),
            specimens,
            oven_days,
            days,
            instructions: vec![
                message!(
                    "order-purpose",
                    life = Hours::new(life),
                    days = exact(days),
                    has_ovens = days > 0.0
                ),
                message!("order-how-to-make"),
                message!("order-how-to-fill", spec),
            ]
            .into_iter()
            .chain(has_bare_forces.then(|| message!("order-specimens-like-joint")))
            .collect(),
            overview,
            tests: sections,
            open_gaps: open_gaps(scenarios),
        }
    }

    /// Empty where there are none.
    pub fn open_gaps_text(&self) -> String {
        if self.open_gaps.is_empty() {
            return String::new();
        }
        let gaps: Vec<String> = self.open_gaps.iter().map(terminal::diagnostic).collect();
        format!(
            "\n{}\n\n{}",
            words(message!("order-leaves-gaps")),
            gaps.join("\n")
        )
    }

    pub fn text(&self) -> String {
        format!(
            "{}\n{}",
            bold(&one_line(&words(&self.title))),
            columns(&self.overview)
        )
    }
}

/// Once each, although scenarios share them.
fn open_gaps(scenarios: &[Needs]) -> Vec<Diagnostic> {
    let mut gaps: Vec<Diagnostic> = Vec::new();
    for gap in scenarios.iter().flat_map(|needs| &needs.other_gaps) {
        if gaps.iter().all(|known| known.message != gap.message) {
            gaps.push(gap.clone());
        }
    }
    gaps
}

impl Section {
    fn of(test: &Test) -> Self {
        let (name, method) = name_and_method(test);
        let mut instructions = vec![method];
        if test.kind.is_of_lives() {
            instructions.push(message!("order-lives-unseen"));
        }
        if let Some((strength, is_known)) = test.load_basis {
            instructions.push(if is_known {
                message!("order-loads-known", strength)
            } else {
                message!("order-loads-guessed", strength)
            });
        }
        let hottest = test
            .runs
            .iter()
            .filter_map(|run| run.conditions.get(Variable::Temperature))
            .fold(f64::MIN, f64::max);
        if let Some(glass) = test.glass_transition.filter(|glass| {
            matches!(test.kind, Kind::Heat | Kind::DampHeat) && hottest > glass.get()
        }) {
            instructions.push(message!("order-above-glass", glass));
        }
        if test.kind == Kind::DampHeat && hottest > policy::DAMP_HEAT_CELSIUS[1] {
            instructions.push(message!("order-needs-pressure"));
        }
        let scenarios: Vec<&String> = test
            .additions
            .iter()
            .filter_map(|addition| addition.scenario.as_ref())
            .collect();
        if !scenarios.is_empty() {
            instructions.push(message!(
                "order-for-scenarios",
                names = list(scenarios, Separator::Comma)
            ));
        }
        let length = if test.kind.is_of_lives() {
            message!("order-stop-after")
        } else {
            message!("order-pull-after")
        };
        let heading = [
            message!("order-conditions"),
            length,
            message!("order-specimens"),
        ]
        .map(words)
        .to_vec();
        Self {
            kind: keyword(test.kind),
            title: if test.material.is_empty() {
                name
            } else {
                let material = list(&test.material, Separator::Comma);
                message!("order-test-of", name, material)
            },
            sheet: test.sheet.clone(),
            specimens: test.specimens(),
            oven_days: test.oven_days(),
            instructions,
            runs: std::iter::once(heading)
                .chain(test.runs.iter().map(|run| row(run, test)))
                .collect(),
        }
    }
}

fn name_and_method(test: &Test) -> (Message, Message) {
    let name = match test.kind {
        Kind::Initial => message!("order-initial"),
        Kind::Temperature => message!("order-temperature"),
        Kind::Heat => message!("order-heat"),
        Kind::DampHeat => message!("order-damp-heat"),
        Kind::Cycling => message!("order-cycling"),
        Kind::Fatigue => message!("order-fatigue"),
        Kind::HotFatigue => message!("order-hot-fatigue"),
        Kind::Creep => message!("order-creep"),
    };
    let method = match test.kind {
        Kind::Initial => message!("order-initial-method"),
        Kind::Temperature => message!("order-temperature-method"),
        Kind::Heat => message!("order-heat-method"),
        Kind::DampHeat => message!("order-damp-heat-method"),
        Kind::Cycling => message!("order-cycling-method"),
        Kind::Fatigue | Kind::HotFatigue => {
            message!("order-fatigue-method", ratio = policy::DEFAULT_LOAD_RATIO)
        }
        Kind::Creep => message!("order-creep-method"),
    };
    (name, method)
}

fn row(run: &Run, test: &Test) -> Row {
    let is_exposed = run.length() > 0.0;
    let conditions = Argument::Conditions(run.conditions, Some(test.dimension));
    let air = run
        .conditions
        .temperature()
        .zip(run.conditions.get(Variable::Humidity));
    let conditions = match (test.cycle, air) {
        _ if !is_exposed && (test.kind.is_in_hours() || test.kind.is_in_cycles()) => {
            message!("group-of-controls").into()
        }
        (Some(cycle), _) => message!("order-cycle", low = cycle.low, high = cycle.high).into(),
        (None, Some((air, humidity))) => message!(
            "order-damp-air",
            conditions,
            pressure = significant(vapour::pressure(air.get(), humidity), 3)
        )
        .into(),
        _ if run.conditions == Conditions::default() => policy::ROOM.into(),
        _ => conditions,
    };
    let lengths = |per_unit: f64| {
        list(
            run.pulls.iter().map(|(length, _)| exact(length / per_unit)),
            Separator::Comma,
        )
    };
    let pulls = match (is_exposed, test.kind.is_in_hours()) {
        (false, _) => NOTHING.to_owned(),
        (true, true) => words(message!("order-days", days = lengths(HOURS_PER_DAY))),
        (true, false) => words(message!("report-cycles", cycles = lengths(1.0))),
    };
    vec![
        words(conditions),
        pulls,
        words(list(
            run.pulls.iter().map(|(_, specimens)| *specimens),
            Separator::Plus,
        )),
    ]
}
