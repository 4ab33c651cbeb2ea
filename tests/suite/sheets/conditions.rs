//! Conditions that are written once, in words, or only in the spec.

use super::*;
use crate::evidence::specs::{AGES, ARRHENIUS_LIVES};

/// `conditions` gives the first two cells of a row, from its oven, its age and its specimen.
fn long(conditions: impl Fn(f64, f64, usize) -> String) -> String {
    let rows = OVENS.into_iter().flat_map(|celsius| {
        AGES.into_iter()
            .flat_map(move |hours| (0..3).map(move |each| (celsius, hours, each)))
    });
    lines(
        "Temperature [°C],Time [h],Strength [MPa]",
        rows,
        |(celsius, hours, each)| {
            format!(
                "{},{}",
                conditions(celsius, hours, each),
                aged(celsius, hours, each)
            )
        },
    )
}

fn only_if(is_written: bool, value: f64) -> String {
    if is_written {
        value.to_string()
    } else {
        String::new()
    }
}

fn a_condition_holds_until_the_next(conditions: fn(f64, f64, usize) -> String) {
    assert_law(&ageing(long(conditions), ""), 36);
}

cases! { a_condition_holds_until_the_next:
    once_for_each_group(|celsius, hours, each| cells([celsius, hours].map(|value| only_if(each == 0, value)))),
    once_for_each_oven(|celsius, hours, each| {
        cells([only_if(each == 0 && hours == 0.0, celsius), only_if(each == 0, hours)])
    }),
    beside_one_that_is_written_out(|celsius, hours, each| {
        format!("{},{hours}", only_if(each == 0 && hours == 0.0, celsius))
    }),
}

#[test]
fn a_label_holds_until_the_next() {
    let table = "Adhesive,Strength [MPa]\nB,11\n,12\n,13\nA,24.5\n,25\n,27\n";
    assert_sample(&initial(table, "where.Adhesive = 'A'"), &SIX[..3]);
}

#[test]
fn a_forgotten_condition_is_not_made_up() {
    let table = long(|celsius, hours, each| {
        let is_forgotten = (celsius, hours, each) == (100.0, 500.0, 2);
        format!("{celsius},{}", only_if(!is_forgotten, hours))
    });
    let result = ageing(table, "");
    assert_near(&result, "factors.x.fit.specimens", 35.0, 0.0);
    assert_eq!(raised(&result, "rows-skipped").len(), 1);
}

#[test]
fn a_result_never_holds_downwards() {
    let result = initial("No.,Strength [MPa]\n1,24.5\n2,\n3,25\n4,\n5,27\n6,\n", "");
    assert_sample(&result, &SIX[..3]);
    assert_eq!(raised(&result, "rows-skipped").len(), 1);
}

#[test]
fn a_reading_in_a_log_never_holds_downwards() {
    let log = lines("time [h],temperature [°C]", 0..12, |hour| {
        format!("{hour},{}", only_if(hour % 3 == 0, 20.0 + f64::from(hour)))
    });
    assert_near(&climate(log, ""), "environment.s.samples", 4.0, 0.0);
}

#[test]
fn an_inspection_time_never_holds_downwards() {
    let life = |first: &str| {
        let table = format!(
            "time [h],time upper [h]\n100,200\n{first},100\n{first},100\n200,400\n{first},100\n{first},100\n"
        );
        beside(
            table,
            &unloaded("[life.x]\ndata = 't.csv'\ndistribution = 'lognormal'"),
        )
    };
    assert_near(
        &life(""),
        "life.x.median",
        number(&life("0"), "life.x.median"),
        1e-12,
    );
}

fn a_word_for_age_zero(word: &str) {
    let table = long(|celsius, hours, _| match hours {
        0.0 => format!("{celsius},{word}"),
        _ => format!("{celsius},{hours}"),
    });
    assert_law(&ageing(table, ""), 36);
}

cases! { a_word_for_age_zero:
    english("Initial"),
    unaged("unaged"),
    german("Referenz"),
    japanese("初期"),
}

const LIVES: &str = "time [h]\n1000\n4000\n";

/// 0.8 eV carries the lives to 40 °C.
fn life_at_40_celsius(table: &str, keys: &str) -> Value {
    let spec = format!(
        "{}[life.x]\n{ARRHENIUS_LIVES}fixed.activation_energy = '0.8 eV'\ndata = {}",
        phase(40.0),
        data(keys)
    );
    beside(table, &unloaded(&spec))
}

fn the_spec_states_a_condition(table: &str, keys: &str) {
    let median = 2000.0 * crate::simulation::arrhenius(0.8, 40.0, 85.0);
    assert_near(
        &life_at_40_celsius(table, keys),
        "life.x.median",
        median,
        1e-6,
    );
}

cases! { the_spec_states_a_condition:
    in_celsius(LIVES, "conditions.temperature = '85 °C'"),
    in_fahrenheit(LIVES, "conditions.temperature = '185 °F'"),
    in_place_of_a_column(
        "temperature [°C],time [h]\n23,1000\n23,4000\n",
        "conditions.temperature = '85 °C', columns.temperature = false",
    ),
    beside_one_of_no_use(LIVES, "conditions = { temperature = '85 °C', batch = 'A' }"),
}

fn a_doubtful_condition_is_refused(table: &str, keys: &str, text: &str) {
    assert_error(&life_at_40_celsius(table, keys), text);
}

cases! { a_doubtful_condition_is_refused:
    beside_its_column(
        "temperature [°C],time [h]\n23,1000\n23,4000\n",
        "conditions.temperature = '85 °C'",
        "columns.temperature = false",
    ),
    without_a_unit(LIVES, "conditions.temperature = 85", "unit"),
    in_a_unit_of_something_else(LIVES, "conditions.temperature = '85 h'", "85 h"),
    misspelt(LIVES, "conditions.temprature = '85 °C'", "temperature"),
}

#[test]
fn the_result_is_no_condition() {
    assert_error(
        &initial("No.,Lot\n1,A\n2,A\n", "conditions.strength = '25 MPa'"),
        "strength",
    );
}
