//! T_0, the bases and the margins, against closed forms.

use crate::simulation::{YEAR, Z_999, arrhenius};
use crate::support::*;

const DISPERSION: f64 = 1.0 - Z_999 * 1.5 * 0.05;

fn with_temperatures(range: &str, more: &str) -> serde_json::Value {
    let data = "{ header = ['temperature [°C]', 'strength [MPa]'], rows = [[-40, 20], [-10, 14], [-10, 16], [20, 25], [60, 20], [100, 4]] }";
    evaluate(&format!(
        "{}[environment]\ntemperature_range = {range}\n{more}",
        edited(&joint(""), "value = 1.0", &format!("data = {data}"))
    ))
}

fn the_weakest_temperature(range: &str, more: &str, strength: f64) {
    let result = with_temperatures(range, more);
    assert_near(&result, "temperature.value", strength / 25.0, 1e-12);
}

cases! { the_weakest_temperature:
    at_an_end("['20 °C', '80 °C']", "", 12.0),
    inside("['-40 °C', '60 °C']", "", 15.0),
    in_a_phase(
        "['20 °C', '40 °C']",
        "phases.soak = { temperature = '194 °F', share = '1 %' }",
        8.0,
    ),
}

#[test]
fn strength_is_not_extrapolated_beyond_its_tests() {
    assert_refused(
        &with_temperatures("['20 °C', '101 °C']", ""),
        "temperature-not-covered",
        "101 °C",
    );
}

#[test]
fn across_the_glass_transition_the_lower_mean_is_taken() {
    assert_near(
        &with_temperatures("['20 °C', '65 °C']", "[joint]\nglass_transition = '85 °C'"),
        "temperature.value",
        4.0 / 25.0,
        1e-12,
    );
}

#[test]
fn a_gain_earns_no_credit() {
    let result = evaluate(&joint(
        "[factors.cure]\nmethod = 'declared'\nstrength = '30 MPa'",
    ));
    assert_near(&result, "safety_factor", 25.0 * DISPERSION, 1e-12);
}

#[test]
fn the_margins_of_a_declared_chain_have_closed_forms() {
    let result = evaluate(&edited(
        &joint(""),
        "'1 MPa'",
        "'19 MPa'\nmin_safety_factor = 1.5",
    ));
    assert_eq!(at(&result, "verdict"), "fail");
    assert_near(&result, "margin.max_load", 25.0 * DISPERSION / 1.5, 1e-9);
    assert_near(
        &result,
        "margin.area_ratio",
        19.0 * 1.5 / (25.0 * DISPERSION),
        1e-9,
    );
    // S_y = 1 at z = (1 − 19/25)/0.075 = 3.2.
    assert_near(&result, "margin.defect_rate", 6.871379e-4, 1e-6);
}

const DIFFUSION: &str = "[joint]
    shape = { kind = 'rectangle', width = '40 mm', length = '60 mm' }
    [environment.phases.damp]
    temperature = '30 °C'
    humidity = '80 %'
    [factors.water]
    method = 'diffusion'
    wet_retention = 0.4
    diffusivity = '1e-13 m2/s'
    reference_temperature = '40 °C'
    activation_energy = '0.5 eV'\n";

fn each_margin_is_where_the_verdict_turns(confidence: &str) {
    let spec = edited(
        &joint(DIFFUSION),
        "'1 MPa'",
        &format!("'12.5 MPa'{confidence}"),
    )
    .replace("cv = 0.05", "cv = 0.05\nspecimens = 30");
    let result = evaluate(&spec);
    let (life, load, area) = (
        number(&result, "margin.service_life"),
        number(&result, "margin.max_load"),
        number(&result, "margin.area_ratio"),
    );
    for (step, verdict) in [(0.999, "pass"), (1.001, "fail")] {
        let side = (area / step).sqrt();
        let smaller = spec
            .replace("40 mm", &format!("{} mm", 40.0 * side))
            .replace("60 mm", &format!("{} mm", 60.0 * side))
            .replace("12.5 MPa", &format!("{} MPa", 12.5 * step / area));
        for varied in [
            edited(&spec, "20 years", &format!("{} h", life * step)),
            edited(&spec, "12.5 MPa", &format!("{} MPa", load * step)),
            smaller,
        ] {
            assert_eq!(at(&evaluate(&varied), "verdict"), verdict, "{varied}");
        }
    }
}

cases! { each_margin_is_where_the_verdict_turns:
    on_the_estimate(""),
    on_the_bound("\nconfidence = 0.95"),
}

#[test]
fn the_curve_over_time_is_the_result_for_each_life() {
    let result = evaluate(&joint(DIFFUSION));
    let moment = at(&result, "over_time.9");
    let shorter = evaluate(&edited(
        &joint(DIFFUSION),
        "20 years",
        &format!("{} h", at(moment, "hours")),
    ));
    assert_near(
        &shorter,
        "safety_factor",
        number(moment, "safety_factor"),
        1e-12,
    );
}

#[test]
fn the_longest_life_stops_at_a_life_check_and_is_unknown_with_a_declared_factor() {
    let check = "[life.seal]
        reference = { failure_rate = '1 FIT', temperature = '20 °C' }
        model.temperature = 'arrhenius'
        fixed.activation_energy = '0.7 eV'\n";
    let result = evaluate(&joint(&format!("{DIFFUSION}{check}")));
    let rate = 1e-9 / arrhenius(0.7, 30.0, 20.0);
    assert_near(&result, "life.seal.failure_rate", rate, 1e-9);
    assert_near(
        &result,
        "life.seal.reliability",
        (-rate * 20.0 * YEAR).exp(),
        1e-12,
    );
    assert_near(&result, "margin.service_life", -0.999f64.ln() / rate, 1e-9);
    let declared = evaluate(&joint(&format!(
        "{DIFFUSION}{check}[factors.light]\nmethod = 'declared'\nvalue = 0.9"
    )));
    assert!(at(&declared, "margin.service_life").is_null() && at(&declared, "verdict") == "pass");
}

#[test]
fn included_tables_merge_and_paths_follow_their_file() {
    let project = Project::new();
    project.write(
        "materials/acrylic.toml",
        "[strength]\ndata = 'lab\\initial.csv'\nscatter_growth = 2\n[temperature]\nvalue = 0.5",
    );
    project.write("materials/lab/initial.csv", "strength [MPa]\n24\n25\n26\n");
    let result = project.check(&format!(
        "include = ['materials/acrylic.toml']\n{REQUIREMENTS}[strength]\nscatter_growth = 1.25"
    ));
    assert_near(
        &result,
        "safety_factor",
        25.0 * (1.0 - Z_999 * 1.25 * 0.04) * 0.5,
        1e-12,
    );
    // As `printf 'strength [MPa]\n24\n25\n26\n' | sha256sum` prints it.
    assert_eq!(
        at(&result, "inputs.2.sha256"),
        "06ad1b3947244184bc8a4ff0eed35d4dcdeedef02ec688562e1dba4be71bf83f"
    );
}
