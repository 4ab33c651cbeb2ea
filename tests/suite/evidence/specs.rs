//! Parts of specs, with simulated data that lie exactly on known laws.
//!
//! A function that is named after a test gives the body of a table, which `factor`, `basis` or
//! `life_check` turns into one.

use crate::models::{exact_lives, exact_strengths};
use crate::simulation::{Table, YEAR, Z_999, arrhenius, grid};
use crate::support::*;

/// The service life of `joint`, in hours.
pub const SERVICE: f64 = 20.0 * YEAR;
/// D_y of `joint`.
pub const DISPERSION: f64 = 1.0 - Z_999 * 1.5 * 0.05;

/// Makes a table from its name and its body.
pub type Role = fn(&str, &str) -> String;

pub fn factor(name: &str, body: &str) -> String {
    format!("[factors.{name}]\n{body}\n")
}

pub fn basis(name: &str, body: &str) -> String {
    format!("[bases.{name}]\nreplaces = ['temperature']\n{body}\n")
}

/// A life check has no `method`, so that of a fatigue or creep test is dropped.
pub fn life_check(name: &str, body: &str) -> String {
    let lines = body
        .lines()
        .filter(|line| !line.trim().starts_with("method"));
    format!("[life.{name}]\n{}\n", lines.collect::<Vec<_>>().join("\n"))
}

pub fn in_format_2(spec: &str) -> String {
    edited(spec, "format = 1", "format = 2")
}

/// Adds to the requirements of `joint`.
pub fn requiring(spec: &str, requirement: &str) -> String {
    edited(spec, "max_load", &format!("{requirement}\nmax_load"))
}

/// Makes the declared strength of `joint` a sample, so that it has a confidence bound.
pub fn sampled(spec: &str) -> String {
    edited(spec, "cv = 0.05", "cv = 0.05\nspecimens = 15")
}

/// Replaces the load of `joint`.
pub fn loaded_to(spec: &str, megapascals: f64) -> String {
    let load = format!("max_load = '{megapascals} MPa'");
    edited(spec, "max_load = '1 MPa'", &load)
}

pub fn phase(celsius: f64) -> String {
    format!("[environment.phases.p]\ntemperature = '{celsius} °C'\n")
}

pub fn humid_phase(celsius: f64, humidity: f64) -> String {
    format!("{}humidity = '{humidity} %'\n", phase(celsius))
}

pub fn cycle(low: f64, high: f64) -> String {
    format!("[environment.cycles.c]\nlow = '{low} °C'\nhigh = '{high} °C'\ncount = 900\n")
}

pub fn reaching(celsius: f64) -> String {
    format!("[environment]\ntemperature_range = ['0 °C', '{celsius} °C']\n")
}

/// A log of a day at each temperature and humidity.
pub fn series(days: &[(f64, f64)]) -> String {
    let mut log = Table::new("timestamp,temperature [°C],humidity [%]");
    for (day, (celsius, humidity)) in (1..).zip(days) {
        let date = format!("2025-01-{day:02}");
        log.rows
            .push(vec![date, celsius.to_string(), humidity.to_string()]);
    }
    format!("[environment.series.s]\ndata = {log}\n")
}

pub const VIBRATION: &str = "[environment.loads.v]\ncount = 1e8\n";
pub const STRIP: &str = "[joint]\nshape = { kind = 'strip', width = '50 mm' }\n";
pub const FIRST_ORDER: &str = "path = 'first-order'\ndistribution = 'normal'\n";
pub const OVENS: [f64; 3] = [90.0, 100.0, 110.0];
pub const AGES: [f64; 4] = [0.0, 500.0, 1000.0, 2000.0];

/// The hours in which the strength falls to 1/e.
pub fn ageing_life(celsius: f64) -> f64 {
    4000.0 * arrhenius(1.0, celsius, 110.0)
}

pub fn ageing_of(data: &Table) -> String {
    format!("method = 'ageing'\ndata = {data}\n{FIRST_ORDER}")
}

pub fn dry_ageing() -> String {
    ageing_of(&exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&OVENS, &AGES]),
        |at| 25.0 * (-at[1] / ageing_life(at[0])).exp(),
    ))
}

/// Peck's exponent is 2.
pub fn humid_ageing(humidities: &[f64]) -> String {
    ageing_of(&exact_strengths(
        "temperature [°C],humidity [%],time [h]",
        &grid(&[&OVENS, humidities, &AGES]),
        |at| 25.0 * (-at[2] / ageing_life(at[0]) * (at[1] / 85.0).powi(2)).exp(),
    ))
}

/// The hours in which the strength falls to 1/e at 40 °C.
pub fn loaded_life(stress: f64) -> f64 {
    4000.0 * (6.0 / stress).powi(3)
}

pub fn ageing_under(stresses: &[f64]) -> String {
    ageing_of(&exact_strengths(
        "temperature [°C],stress [MPa],time [h]",
        &grid(&[&[40.0], stresses, &AGES]),
        |at| 25.0 * (-at[2] / loaded_life(at[1])).exp(),
    ))
}

pub fn loss_free_ageing() -> String {
    let conditions = grid(&[&[150.0], &[0.0, 1000.0, 2000.0, 3000.0]]);
    let data = exact_strengths("temperature [°C],time [h]", &conditions, |_| 25.0);
    format!("method = 'ageing'\ndata = {data}\n")
}

pub const DIFFUSION: &str = "method = 'diffusion'
    wet_retention = 0.5
    diffusivity = '0.001 mm2/h'
    reference_temperature = '40 °C'
    activation_energy = '0.5 eV'\n";

/// Between −20 and 60 °C, with a slope of 0.04.
pub fn cycling() -> String {
    let data = exact_strengths("cycles", &grid(&[&[0.0, 10.0, 100.0]]), |at| {
        25.0 - at[0].ln_1p()
    });
    format!(
        "method = 'thermal-cycling'
         test = {{ low = '-20 °C', high = '60 °C' }}
         distribution = 'normal'
         data = {data}\n"
    )
}

pub const POWER_LAW: &str = "model.stress = 'power'\ndistribution = 'lognormal'\n";
pub const STRESSES: [f64; 3] = [10.0, 12.0, 15.0];

/// 7 MPa is endured for 1e8 cycles.
pub fn fatigue_life(stress: f64) -> f64 {
    1e8 * (7.0 / stress).powi(10)
}

pub fn fatigue(sigma: f64) -> String {
    let data = exact_lives("stress [MPa],cycles", &grid(&[&STRESSES]), sigma, |at| {
        fatigue_life(at[0])
    });
    format!("method = 'fatigue'\ndata = {data}\n{POWER_LAW}")
}

pub fn fatigue_at(temperatures: &[f64]) -> String {
    let data = exact_lives(
        "temperature [°C],stress [MPa],cycles",
        &grid(&[temperatures, &STRESSES]),
        0.2,
        |at| fatigue_life(at[1]) * arrhenius(0.3, at[0], 23.0),
    );
    format!("method = 'fatigue'\ndata = {data}\n{POWER_LAW}")
}

/// 10 MPa is endured for the service life, at 40 °C.
pub fn creep_life(stress: f64) -> f64 {
    SERVICE * (10.0 / stress).powi(10)
}

pub fn creep(sigma: f64) -> String {
    let data = exact_lives(
        "temperature [°C],stress [MPa],time [h]",
        &grid(&[&[40.0], &[14.0, 17.0, 20.0]]),
        sigma,
        |at| creep_life(at[1]),
    );
    format!("method = 'creep'\ndata = {data}\n{POWER_LAW}")
}

pub fn hot_creep() -> String {
    let data = exact_lives(
        "temperature [°C],stress [MPa],time [h]",
        &grid(&[&[60.0, 80.0], &[10.0, 14.0]]),
        0.2,
        |at| creep_life(at[1]) * arrhenius(0.8, at[0], 40.0),
    );
    format!("method = 'creep'\ndata = {data}\nmodel.temperature = 'arrhenius'\n{POWER_LAW}")
}

pub const ARRHENIUS_LIVES: &str = "model.temperature = 'arrhenius'\ndistribution = 'lognormal'\n";

pub fn oven_lives(sigma: f64) -> String {
    let data = exact_lives("temperature [°C],time [h]", &grid(&[&OVENS]), sigma, |at| {
        5.0 * ageing_life(at[0])
    });
    format!("data = {data}\n{ARRHENIUS_LIVES}")
}

/// Peck's exponent is 2, and the model has no term for it.
pub fn humid_lives(humidities: &[f64]) -> String {
    let data = exact_lives(
        "temperature [°C],humidity [%],time [h]",
        &grid(&[&OVENS, humidities]),
        0.2,
        |at| 5.0 * ageing_life(at[0]) * (85.0 / at[1]).powi(2),
    );
    format!("data = {data}\n{ARRHENIUS_LIVES}")
}

/// At swings of 60 and 80 K.
pub fn thermal_cycle_lives() -> String {
    let data = exact_lives("swing [K],cycles", &grid(&[&[60.0, 80.0]]), 0.2, |at| {
        1e4 * (80.0 / at[0]).powi(2)
    });
    format!("data = {data}\nmodel.swing = 'coffin-manson'\ndistribution = 'lognormal'\n")
}

pub const REFERENCE_IN_TIME: &str = "reference = { life = '20000 h', temperature = '110 °C' }
    model.temperature = 'arrhenius'
    distribution = 'lognormal'
    fixed = { activation_energy = '1 eV', sigma = 0.2 }\n";

pub const REFERENCE_IN_THERMAL_CYCLES: &str = "reference = { cycles = 1e4, swing = '80 K' }
    model.swing = 'coffin-manson'
    distribution = 'lognormal'
    fixed = { swing_exponent = 2, sigma = 0.2 }\n";

pub const REFERENCE_IN_LOAD_CYCLES: &str = "reference = { cycles = 1e8, stress = '7 MPa' }
    model.stress = 'power'
    distribution = 'lognormal'
    fixed = { stress_exponent = 10, sigma = 0.2 }\n";

pub const DECLARED_HALF: &str = "method = 'declared'\nvalue = 0.5\nsource = 'Report 1'\n";

pub fn answering(body: &str, entries: &[&str]) -> String {
    format!("{body}exposure = {entries:?}\n")
}

/// Two equal phases, `day` and `night`.
pub const DAY_AND_NIGHT: &str = "[environment.phases]
    day = { temperature = '40 °C', share = '50 %' }
    night = { temperature = '38 °C', share = '50 %' }\n";

/// Initial forces of 625 mm² specimens, for a joint of 150 mm². `keys` are added to their `data`.
pub fn initial_forces(keys: &str) -> String {
    let mut data = Table::new("strength [N]");
    (-7..=7).for_each(|step| data.add(&[625.0 * (25.0 + 0.25 * f64::from(step))]));
    format!(
        "{}[joint]\nbond_area = '150 mm2'\n[strength]\ndata = {}\n[temperature]\nvalue = 1\n",
        edited(REQUIREMENTS, "'1 MPa'", "'150 N'"),
        with_keys(&data.to_string(), keys)
    )
}

pub const SPECIMEN_AREA: &str = "specimen_area = '625 mm2', ";

/// Adds to the inline table of data in `text`. Each of the `keys` ends in a comma.
pub fn with_keys(text: &str, keys: &str) -> String {
    edited(text, "rows =", &format!("{keys}rows ="))
}
