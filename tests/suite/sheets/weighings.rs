//! Water uptake as the balance gives it.

use super::*;
use crate::evidence::specs::{STRIP, humid_phase};
use crate::simulation::slab;

const HOURS: [f64; 7] = [0.0, 4.0, 16.0, 48.0, 120.0, 300.0, 900.0];
const DRY_MASSES: [f64; 2] = [2.0, 3.5];

/// In %, of a sheet of 1 mm with D = 0.001 mm²/h. The two specimens lie on either side of the law.
fn uptake(specimen: usize, hours: f64) -> f64 {
    match hours {
        0.0 => 0.0,
        _ => 2.0 * slab(0.001 * hours) + [-0.01, 0.01][specimen],
    }
}

fn mass(specimen: usize, hours: f64) -> f64 {
    DRY_MASSES[specimen] * (1.0 + uptake(specimen, hours) / 100.0)
}

fn diffusion(table: &str, keys: &str) -> Value {
    let spec = format!(
        "{STRIP}{}[factors.x]
         method = 'diffusion'
         wet_retention = 0.5
         thickness = '1 mm'
         activation_energy = '0.5 eV'
         uptake = {}",
        humid_phase(40.0, 100.0),
        data(&format!("conditions.temperature = '40 °C', {keys}"))
    );
    beside(table, &joint(&spec))
}

fn by_time() -> impl Iterator<Item = (usize, f64)> {
    HOURS.into_iter().flat_map(|hours| [(0, hours), (1, hours)])
}

fn named(head: &str) -> String {
    let specimens = [1, 0]
        .into_iter()
        .flat_map(|each| HOURS.map(|hours| (each, hours)));
    lines(head, specimens, |(each, hours)| {
        format!("P{each},{hours},{}", mass(each, hours))
    })
}

const HEAD: &str = "Specimen,Time [h],Mass [g]";

fn the_gain_is_over_each_specimens_dry_mass(table: &str) {
    let result = diffusion(table, "");
    // The joint is a strip of 50 mm, which ends at this saturation.
    let saturation = slab(0.001 * SERVICE / 2500.0);
    assert_near(&result, "factors.x.value", 1.0 - 0.5 * saturation, 1e-5);
    assert_near(&result, "factors.x.fit.specimens", 12.0, 0.0);
    assert_silent(&result, &["rows-skipped", "mixed-groups"]);
}

cases! { the_gain_is_over_each_specimens_dry_mass:
    as_its_tidy_twin(&lines("Time [h],Uptake [%]", by_time().skip(2), |(each, hours)| {
        cells([hours, uptake(each, hours)])
    })),
    by_name(&named(HEAD)),
    in_german(&named("Probe,Zeit [h],Masse [g]")),
    in_japanese(&named("試験片,時間（h）,質量（g）")),
    by_the_order_at_each_time(&lines("Time [h],Weight [mg]", by_time(), |(each, hours)| {
        cells([hours, 1e3 * mass(each, hours)])
    })),
    in_a_column_for_each_specimen(&lines("Mass [g]\nTime [h],Specimen 1,Specimen 2", HOURS, |hours| {
        cells([hours, mass(0, hours), mass(1, hours)])
    })),
    in_a_row_for_each_specimen(&lines(
        &format!("Mass [g]\nSpecimen,{}", cells(HOURS.map(|hours| format!("{hours} h")))),
        0..2,
        |each| format!("P{each},{}", cells(HOURS.map(|hours| mass(each, hours)))),
    )),
}

#[test]
fn a_specimen_needs_its_dry_mass() {
    assert_error(&diffusion(&edited(&named(HEAD), "P0,0,2\n", ""), ""), "dry");
}

#[test]
fn nameless_weighings_need_the_same_number_at_each_time() {
    let rows = by_time().filter(|row| *row != (0, 48.0));
    let table = lines("Time [h],Mass [g]", rows, |(each, hours)| {
        cells([hours, mass(each, hours)])
    });
    assert_error(&diffusion(&table, ""), "specimen");
}

#[test]
fn grams_are_no_percentage() {
    let result = diffusion(
        &named(HEAD),
        "columns.uptake = { name = 'Mass [g]', unit = '%' }",
    );
    assert_refused(&result, "unit", "header");
}
