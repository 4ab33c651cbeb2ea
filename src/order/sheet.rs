//! A test's sheet: a row for each specimen, with only its results blank.
//!
//! It holds none of the user's text, so nothing in it can be taken for a formula.

use super::test::Test;
use crate::physics::conditions::Variable;
use crate::text::keyword;

/// Without it, Excel garbles the degree sign.
const BYTE_ORDER_MARK: char = '\u{feff}';

/// As CSV.
pub fn sheet(test: &Test) -> String {
    let unit = test.dimension.symbol();
    let is_set = |variable: &Variable| {
        test.runs
            .iter()
            .any(|run| run.conditions.get(*variable).is_some())
    };
    let variables: Vec<Variable> = Variable::ALL.into_iter().filter(is_set).collect();
    let mut headers = vec!["specimen".to_owned()];
    headers.extend(variables.iter().map(|variable| match variable {
        Variable::Temperature => "temperature [°C]".to_owned(),
        Variable::Humidity => "humidity [%]".to_owned(),
        Variable::Stress => format!("stress [{unit}]"),
        Variable::Swing => "swing [K]".to_owned(),
    }));
    let age = [
        (test.kind.is_in_hours(), "time [h]"),
        (test.kind.is_in_cycles(), "cycles"),
    ]
    .into_iter()
    .find(|(is_it, _)| *is_it);
    headers.extend(age.map(|(_, header)| header.to_owned()));
    headers.push(if test.kind.is_of_lives() {
        "status".to_owned()
    } else {
        format!("strength [{unit}]")
    });
    headers.push("failure mode".to_owned());

    let mut rows = vec![headers.join(",")];
    for run in &test.runs {
        for &(length, specimens) in &run.pulls {
            for _ in 0..specimens {
                let mut cells = vec![format!("{}-{:03}", keyword(test.kind), rows.len())];
                cells.extend(variables.iter().map(|variable| {
                    run.conditions
                        .get(*variable)
                        .map(|level| level.to_string())
                        .unwrap_or_default()
                }));
                cells.extend(
                    age.filter(|_| !test.kind.is_of_lives())
                        .map(|_| length.to_string()),
                );
                cells.resize(headers.len(), String::new());
                rows.push(cells.join(","));
            }
        }
    }
    format!("{BYTE_ORDER_MARK}{}\n", rows.join("\n"))
}
