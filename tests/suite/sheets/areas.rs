//! Forces, and the area that each is divided by.

use super::*;
use crate::evidence::specs::{POWER_LAW, STRESSES, VIBRATION, fatigue_life};

const WIDTHS: [f64; 6] = [25.0, 24.0, 26.0, 25.5, 24.5, 20.0];

/// `row` takes a specimen's width, its overlap and the force at which it broke.
fn specimens(head: &str, row: fn(f64, f64, f64) -> String) -> String {
    lines(head, 0..6, |index| {
        let (width, overlap) = (WIDTHS[index], 10.0 + index as f64);
        format!(
            "{},{}",
            index + 1,
            row(width, overlap, SIX[index] * width * overlap)
        )
    })
}

fn measured(head: &str) -> String {
    specimens(head, |width, overlap, force| cells([width, overlap, force]))
}

const HEAD: &str = "No.,Width [mm],Overlap [mm],Max load [N]";

fn each_force_is_divided_by_its_own_area(table: &str, keys: &str) {
    let result = initial(table, keys);
    assert_sample(&result, &SIX);
    assert_silent(&result, &["specimen-area-unknown"]);
}

cases! { each_force_is_divided_by_its_own_area:
    in_english(&measured(HEAD), ""),
    in_german(&measured("Nr,Breite [mm],Überlappung [mm],Fmax [N]"), ""),
    in_japanese(&measured("番号,幅（mm）,重ね長さ（mm）,最大荷重（N）"), ""),
    by_name(&measured("No.,b [mm],l [mm],Fmax [N]"), "columns = { width = 'b', overlap = 'l' }"),
    in_other_units(
        &specimens("No.,Width [cm],Overlap [in],Fmax [kN]", |width, overlap, force| {
            cells([width / 10.0, overlap / 25.4, force / 1e3])
        }),
        "",
    ),
    in_gram_force(
        &specimens("No.,Area [mm²],Fmax [gf]", |width, overlap, force| {
            cells([width * overlap, force / 9.806_65e-3])
        }),
        "",
    ),
    from_a_column_of_areas(
        &specimens("No.,Area [mm²],Fmax [N]", |width, overlap, force| cells([width * overlap, force])),
        "",
    ),
    and_not_by_the_adherends(
        &specimens("No.,Width [mm],Overlap [mm],Area [mm²],Fmax [N],Stress [MPa]", |width, overlap, force| {
            cells([width, overlap, width * 1.6, force, force / width / 1.6])
        }),
        "",
    ),
    with_an_overlap_from_the_spec(
        &lines("Width [mm],Fmax [N]", 0..6, |index| cells([WIDTHS[index], SIX[index] * WIDTHS[index] * 12.5])),
        "conditions.overlap = '12.5 mm'",
    ),
}

fn specimen_area_wins(head: &str, other: f64) {
    let table = lines(head, SIX, |strength| cells([other, strength * 300.0]));
    assert_sample(&initial(table, "specimen_area = '300 mm2'"), &SIX);
}

cases! { specimen_area_wins:
    over_a_column_of_areas("Area [mm²],Fmax [N]", 40.0),
    over_the_machines_stress("Tensile stress [MPa],Fmax [N]", 190.0),
}

#[test]
fn a_stress_is_not_divided_again() {
    let table = specimens(
        "No.,Width [mm],Overlap [mm],Strength [MPa]",
        |width, overlap, force| cells([width, overlap, force / width / overlap]),
    );
    assert_sample(&initial(table, ""), &SIX);
}

fn with_load(load: &str, table: &str) -> Value {
    beside(table, &edited(&initial_spec("'t.csv'"), "1 MPa", load))
}

#[test]
fn a_load_per_width_divides_by_the_width() {
    let table = lines("Width [mm],Fmax [N]", 0..6, |index| {
        cells([WIDTHS[index], SIX[index] * WIDTHS[index]])
    });
    assert_sample(&with_load("1 N/mm", &table), &SIX);
}

#[test]
fn forces_stay_forces_for_a_joint_without_an_area() {
    let forces: Vec<f64> = (0..6)
        .map(|index| SIX[index] * WIDTHS[index] * (10.0 + index as f64))
        .collect();
    assert_sample(&with_load("100 N", &measured(HEAD)), &forces);
}

#[test]
fn fatigue_loads_are_divided_too() {
    let rows = STRESSES
        .into_iter()
        .flat_map(|stress| [(stress, 250.0, -0.2f64), (stress, 320.0, 0.2)]);
    let table = lines(
        "Area [mm²],Max load [N],Cycles",
        rows,
        |(stress, area, error)| cells([area, stress * area, fatigue_life(stress) * error.exp()]),
    );
    let spec = joint(&format!(
        "{VIBRATION}[factors.x]\nmethod = 'fatigue'\n{POWER_LAW}data = 't.csv'"
    ));
    assert_near(&beside(table, &spec), "factors.x.value", 7.0 / 25.0, 1e-6);
}

#[test]
fn an_impossible_width_is_refused_at_its_line() {
    let result = initial(edited(&measured(HEAD), "2,24,", "2,0,"), "");
    assert_eq!(at(assert_refused(&result, "data", ""), "line"), 3);
}

#[test]
fn a_specimen_without_its_width_is_not_lost_in_silence() {
    let result = initial(edited(&measured(HEAD), "6,20,", "6,,"), "");
    assert_sample(&result, &SIX[..5]);
    assert_eq!(raised(&result, "rows-skipped").len(), 1);
}
