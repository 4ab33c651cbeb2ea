//! Columns of load ratios, and of marks for run-outs.

use super::*;
use crate::evidence::specs::{POWER_LAW, STRESSES, VIBRATION, fatigue_life};

/// The service has a load ratio of 0.1.
fn fatigue(table: &str, keys: &str, more: &str) -> Value {
    let spec = format!(
        "{VIBRATION}load_ratio = 0.1\n[factors.x]\nmethod = 'fatigue'\n{POWER_LAW}data = {}\n{more}",
        data(keys)
    );
    beside(table, &joint(&spec))
}

/// Each peak has the same peak · range as one of `STRESSES` at a load ratio of 0.1.
fn at_ratios(header: &str, ratios: [f64; 3]) -> String {
    let rows = STRESSES
        .into_iter()
        .zip(ratios)
        .flat_map(|test| [(test, -0.2f64), (test, 0.2)]);
    lines(
        &format!("{header},Stress [MPa],Cycles"),
        rows,
        |((stress, ratio), error)| {
            let peak = stress * (0.9 / (1.0 - ratio)).sqrt();
            cells([ratio, peak, fatigue_life(stress) * error.exp()])
        },
    )
}

fn each_specimen_is_converted_by_its_own_ratio(header: &str, ratios: [f64; 3], more: &str) {
    let result = fatigue(&at_ratios(header, ratios), "", more);
    assert_near(&result, "factors.x.value", 7.0 / 25.0, 1e-6);
    assert_near(
        &result,
        "factors.x.fit.parameters.stress_exponent.value",
        10.0,
        1e-6,
    );
}

cases! { each_specimen_is_converted_by_its_own_ratio:
    all_alike("Load ratio", [0.5; 3], ""),
    to_the_lowest("Load ratio", [0.5, 0.1, 0.3], ""),
    to_that_of_the_factor("Load ratio", [0.5, 0.2, 0.3], "load_ratio = 0.1"),
    under_its_symbol("R", [0.5, 0.1, 0.3], ""),
    in_german("Spannungsverhältnis", [0.5, 0.1, 0.3], ""),
    in_japanese("応力比", [0.5, 0.1, 0.3], ""),
}

#[test]
fn an_amplitude_gives_its_peak_by_its_own_ratio() {
    let rows = STRESSES
        .into_iter()
        .zip([0.5f64, 0.1, 0.3])
        .flat_map(|test| [(test, -0.2f64), (test, 0.2)]);
    let table = lines(
        "Load ratio,Stress amplitude [MPa],Cycles",
        rows,
        |((stress, ratio), error)| {
            let amplitude = stress * (0.9 * (1.0 - ratio)).sqrt() / 2.0;
            cells([ratio, amplitude, fatigue_life(stress) * error.exp()])
        },
    );
    let result = fatigue(&table, "columns.stress.measure = 'amplitude'", "");
    assert_near(&result, "factors.x.value", 7.0 / 25.0, 1e-6);
}

#[test]
fn a_ratio_of_one_is_no_fatigue_test() {
    let table = at_ratios("Load ratio", [0.5; 3]).replacen("\n0.5,", "\n1,", 1);
    assert_eq!(
        at(assert_refused(&fatigue(&table, "", ""), "data", ""), "line"),
        2
    );
}

/// Three failures and a run-out.
fn marked(header: &str, [failed, ran_out]: [&str; 2]) -> String {
    format!(
        "Stress [MPa],Cycles,{header}\n15,21000,{failed}\n15,33000,{failed}\n10,900000,{failed}\n10,1000000,{ran_out}\n"
    )
}

fn the_header_settles_what_a_mark_means(header: &str, marks: [&str; 2]) {
    let tidy = fatigue(&marked("Status", ["failed", "runout"]), "", "");
    let result = fatigue(&marked(header, marks), "", "");
    assert_near(&result, "factors.x.fit.censored", 1.0, 0.0);
    assert_near(
        &result,
        "factors.x.value",
        number(&tidy, "factors.x.value"),
        1e-12,
    );
}

cases! { the_header_settles_what_a_mark_means:
    run_out_yes("run out", ["no", "YES"]),
    run_out_true("Runout", ["FALSE", "TRUE"]),
    run_out_crossed("Run-out", ["", "x"]),
    fracture_yes("Fracture", ["yes", "no"]),
    fracture_crossed("Fracture", ["x", ""]),
    german_run_out("Durchläufer", ["nein", "ja"]),
    german_fracture("Bruch", ["ja", "nein"]),
    japanese_fracture("破断", ["あり", "なし"]),
}

fn ones_and_zeros_still_ask(header: &str) {
    assert_error(&fatigue(&marked(header, ["1", "0"]), "", ""), "failed = [");
}

cases! { ones_and_zeros_still_ask:
    under_status("Status"),
    under_censor("Censor"),
}

#[test]
fn a_status_that_first_stands_far_down_a_long_table_counts() {
    let failures = (0..25_000).map(|row| format!("{},\n", 100 + row % 900));
    let table = format!(
        "time [h],status\n{}2000,runout\n",
        failures.collect::<String>()
    );
    let project = Project::new();
    let result = project.write("t.csv", table).check(&unloaded(
        "[life.l]\ndata = 't.csv'\ndistribution = 'weibull'",
    ));
    assert_near(&result, "life.l.fit.specimens", 25_001.0, 0.0);
    assert_near(&result, "life.l.fit.censored", 1.0, 0.0);
}
