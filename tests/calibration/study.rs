//! `cargo bench --bench calibration`: how often the 95 % bound lies below a known truth.
//!
//! It prints the tables of docs/validation.md, and fails if that page differs or a target is missed.

mod designs;
#[path = "../simulation/mod.rs"]
mod simulation;
mod usefulness;

use std::process::ExitCode;

const CAMPAIGNS: u64 = 2000;

fn main() -> ExitCode {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/validation.md"))
        .unwrap_or_default();
    let mut is_sound = true;
    println!(
        "| Design | Model | Campaigns with a result | Estimate below the truth | Bound below the truth \
         |\n|---|---|---|---|---|"
    );
    for (model, designs) in [
        ("given", &designs::WITH_MODEL_GIVEN[..]),
        ("open", &designs::WITH_MODEL_OPEN[..]),
    ] {
        for design in designs {
            let found = design.coverage(CAMPAIGNS);
            let [estimates, bounds] = [found.estimates_below, found.bounds_below]
                .map(|count| 100.0 * count as f64 / found.results as f64);
            let row = format!(
                "| {} | {model} | {} | {estimates:.1} % | {bounds:.1} % |",
                design.name, found.results
            );
            println!("{row}");
            is_sound &= page.contains(&row) && (model == "open" || (93.0..=99.0).contains(&bounds));
        }
    }
    println!("\n| Measure | Found | Required |\n|---|---|---|");
    for usefulness::Measure { name, value, least } in usefulness::measures(CAMPAIGNS) {
        let row = format!("| {name} | {value:.3} | {least} |");
        println!("{row}");
        is_sound &= page.contains(&row) && value >= least;
    }
    if !is_sound {
        eprintln!(
            "A design is outside 93 to 99 %, a measure is too low, or docs/validation.md does not hold these tables."
        );
    }
    if is_sound {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
