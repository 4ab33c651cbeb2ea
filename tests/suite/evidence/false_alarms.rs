//! Sound specs are not punished: the examples have no gap, and chance makes one only at its stated rate.

use rayon::prelude::*;

use super::specs::*;
use super::{assert_clean_pass, open_gaps};
use crate::simulation::{Lab, Scatter, Table, grid};
use crate::support::*;

#[test]
fn the_examples_are_in_format_2_and_have_no_open_gap() {
    let files = files_below(&repository("specs"));
    let specs: Vec<_> = files
        .iter()
        .filter(|(path, _)| path.to_string_lossy().ends_with(".bond.toml"))
        .map(|(path, _)| repository("specs").join(path))
        .collect();
    assert!(specs.len() >= 5);
    let project = Project::example();
    for path in specs
        .into_iter()
        .chain([project.path("cover-panel.bond.toml")])
    {
        let result = check(&path);
        assert_eq!(at(&result, "format"), 2, "{}", path.display());
        assert_clean_pass(&result);
    }
}

const CAMPAIGNS: u64 = 400;

/// No gap but `code` opens, and that one at most 2.5 standard deviations more often than at `rate`.
fn sound_campaigns(code: &str, rate: f64, spec: fn(&mut Lab) -> String) {
    let meets_the_gap = |seed: &u64| {
        let result = evaluate(&in_format_2(&spec(&mut Lab::new(*seed))));
        let gaps = open_gaps(&result);
        assert!(
            errors(&result).is_empty() && gaps.iter().all(|gap| *gap == code),
            "seed {seed}: {:#}",
            at(&result, "diagnostics")
        );
        !gaps.is_empty()
    };
    let met = (0..CAMPAIGNS).into_par_iter().filter(meets_the_gap).count() as f64;
    let expected = rate * CAMPAIGNS as f64;
    assert!(
        met <= expected + 2.5 * expected.sqrt() && met >= expected / 4.0,
        "{code} opened {met} times, and {expected} were expected"
    );
}

/// Five specimens at each condition, which scatter by exactly k · CV_0.
fn at_the_limit(
    lab: &mut Lab,
    header: &str,
    levels: &[&[f64]],
    mean: impl Fn(&[f64]) -> f64,
) -> Table {
    let mut data = Table::new(&format!("{header},strength [MPa]"));
    for at in grid(levels) {
        for _ in 0..5 {
            data.add(&[&at[..], &[mean(&at) * (1.0 + 0.075 * lab.normal())]].concat());
        }
    }
    data
}

fn over_temperature(lab: &mut Lab) -> String {
    let levels = [0.0, 20.0, 40.0, 60.0];
    let data = at_the_limit(lab, "temperature [°C]", &[&levels], |at| {
        27.0 - at[0] / 6.0
    });
    edited(
        &joint(&reaching(60.0)),
        "value = 1.0",
        &format!("data = {data}"),
    )
}

fn over_temperature_against_a_sample(lab: &mut Lab) -> String {
    let initial = format!("data = {}", lab.initial(20, 25.0, 0.05));
    edited(
        &over_temperature(lab),
        "mean = '25 MPa'\ncv = 0.05",
        &initial,
    )
}

fn in_ovens(lab: &mut Lab) -> String {
    let header = "temperature [°C],time [h]";
    let data = at_the_limit(lab, header, &[&[100.0, 120.0], &AGES], |at| {
        25.0 * (-at[1] / ageing_life(at[0])).exp()
    });
    joint(&(phase(55.0) + &factor("x", &ageing_of(&data))))
}

fn lives(lab: &mut Lab, role: Role, scatter: Scatter) -> String {
    let conditions = grid(&[&STRESSES]);
    let data = lab.lives(
        "stress [MPa],cycles",
        &conditions,
        4,
        (scatter, 1e7),
        |at| fatigue_life(at[0]),
    );
    let tests = role("x", &format!("method = 'fatigue'\ndata = {data}"));
    joint(&format!("{VIBRATION}{tests}"))
}

cases! { sound_campaigns:
    for_the_temperature_factor("scatter-growth-exceeded", 0.05, over_temperature),
    against_sampled_initial_scatter("scatter-growth-exceeded", 0.05, over_temperature_against_a_sample),
    of_ageing("scatter-growth-exceeded", 0.05, in_ovens),
    // With σ = 0.25 and 12 lives, a fitted σ below 0.05 needs χ² < 0.48 on 10 degrees: 5 in a million.
    of_fatigue("no-scatter", 0.0, |lab| lives(lab, factor, Scatter::Lognormal(0.25))),
    of_a_life_check("no-scatter", 0.0, |lab| lives(lab, life_check, Scatter::Weibull(0.3))),
}
