//! What must hold for any design and any data.

use proptest::prelude::*;
use serde_json::Value;

use crate::simulation::{Lab, Scatter, Table, arrhenius, grid};
use crate::support::*;

/// A joint with fitted fatigue and ageing.
#[derive(Clone, Debug)]
struct Design {
    seed: u64,
    years: f64,
    defect_rate: f64,
    load: f64,
    cv: f64,
    celsius: f64,
}

fn designs() -> impl Strategy<Value = Design> {
    (
        0..1000u64,
        1.0..40.0,
        -7.0..-2.0,
        0.1..5.0,
        0.01..0.12,
        20.0..55.0,
    )
        .prop_map(
            |(seed, years, decades, load, cv, celsius): (_, _, f64, _, _, _)| Design {
                seed,
                years,
                defect_rate: 10f64.powf(decades),
                load,
                cv,
                celsius,
            },
        )
}

impl Design {
    fn spec_with(&self, change: impl Fn(Table) -> Table) -> String {
        let Self {
            seed,
            years,
            defect_rate,
            load,
            cv,
            celsius,
        } = self;
        let mut lab = Lab::new(*seed);
        let lives = change(lab.lives(
            "stress [MPa],cycles",
            &grid(&[&[9.0, 11.0, 14.0]]),
            5,
            (Scatter::Lognormal(0.5), 1e7),
            |at| 1e8 * (7.0 / at[0]).powi(10),
        ));
        let retention = |at: &[f64]| (-at[1] / (2000.0 * arrhenius(0.9, at[0], 110.0))).exp();
        let strengths = change(lab.strengths(
            "temperature [°C],time [h]",
            &grid(&[&[90.0, 100.0, 110.0], &[0.0, 500.0, 2000.0]]),
            3,
            0.7,
            |at| 25.0 * retention(at),
        ));
        format!(
            "format = 1
             requirements = {{ service_life = '{years} years', defect_rate = {defect_rate:e}, max_load = '{load} MPa' }}
             strength = {{ mean = '25 MPa', cv = {cv}, specimens = 20 }}
             temperature.strength = '15 MPa'
             environment.phases.warm = {{ temperature = '{celsius} °C', share = '100 %' }}
             environment.loads.vibration.rate = '0.1 Hz'
             factors.fatigue = {{ method = 'fatigue', data = {lives} }}
             factors.heat = {{ method = 'ageing', data = {strengths} }}\n"
        )
    }

    fn spec(&self) -> String {
        self.spec_with(|table| table)
    }

    fn safety_factor(&self) -> f64 {
        number(&evaluate(&self.spec()), "safety_factor")
    }
}

fn assert_same(one: &Value, other: &Value, tolerance: f64) {
    ["safety_factor", "safety_factor_lower"]
        .iter()
        .for_each(|path| assert_near(other, path, number(one, path), tolerance));
}

fn in_other_units(mut table: Table) -> Table {
    let units = [
        ("[MPa]", "[psi]", 145.037_737_730_209, 0.0),
        ("[°C]", "[°F]", 1.8, 32.0),
        ("[h]", "[days]", 1.0 / 24.0, 0.0),
    ];
    for (column, header) in table.header.iter_mut().enumerate() {
        if let Some((from, to, scale, offset)) = units.iter().find(|unit| header.ends_with(unit.0))
        {
            *header = header.replace(from, to);
            table.rows.iter_mut().for_each(|row| {
                row[column] = (row[column].parse::<f64>().unwrap() * scale + offset).to_string()
            });
        }
    }
    table
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn nothing_harsher_raises_the_safety_factor(design in designs(), by in 1.001..1.5f64) {
        let before = design.safety_factor();
        let harsher = [
            Design { load: design.load * by, ..design.clone() },
            Design { defect_rate: design.defect_rate / by, ..design.clone() },
            Design { cv: design.cv * by, ..design.clone() },
            Design { years: design.years * by, ..design.clone() },
            Design { celsius: design.celsius * by, ..design.clone() },
        ];
        for design in harsher {
            prop_assert!(design.safety_factor() <= before * (1.0 + 1e-12), "{design:?}");
        }
    }

    #[test]
    fn units_change_nothing(design in designs()) {
        let swaps = [
            (format!("'{} years'", design.years), format!("'{} weeks'", design.years * 365.25 / 7.0)),
            (format!("'{} MPa' }}", design.load), format!("'{} kN' }}\njoint.bond_area = '4 cm2'", design.load * 0.4)),
            (format!("'{} °C'", design.celsius), format!("'{} K'", design.celsius + 273.15)),
            ("'15 MPa'".to_owned(), "'15000 kPa'".to_owned()),
            ("'0.1 Hz'".to_owned(), "'6/min'".to_owned()),
        ];
        let converted = swaps.iter().fold(design.spec_with(in_other_units), |spec, (from, to)| edited(&spec, from, to));
        assert_same(&evaluate(&design.spec()), &evaluate(&converted), 1e-6);
    }

    #[test]
    fn row_order_changes_not_one_bit(design in designs(), turn in 1..14usize) {
        let shuffled = |mut table: Table| {
            table.rows.reverse();
            table.rows.rotate_left(turn);
            table
        };
        assert_same(&evaluate(&design.spec()), &evaluate(&design.spec_with(shuffled)), 0.0);
    }

    #[test]
    fn splitting_a_phase_changes_nothing(design in designs(), share in 1.0..99.0f64) {
        let rest = format!("share = '{share} %' }}\nenvironment.phases.rest = {{ temperature = '{} °C', share = '{} %' }}", design.celsius, 100.0 - share);
        assert_same(&evaluate(&design.spec()), &evaluate(&edited(&design.spec(), "share = '100 %' }", &rest)), 1e-9);
    }
}

/// Any input gets a verdict; an error comes with its fix, and a pass with its numbers.
fn assert_orderly(result: &Value) {
    let errors = errors(result);
    assert_eq!(at(result, "verdict") == "error", !errors.is_empty());
    assert!(
        errors
            .iter()
            .all(|error| at(error, "help") != "" && at(error, "file").is_string()),
        "{errors:?}"
    );
    assert!(
        at(result, "verdict") != "pass"
            || at(result, "strength").is_null()
            || number(result, "safety_factor") > 0.0
    );
}

const ODD_VALUES: [&str; 22] = [
    "0",
    "-1",
    "1",
    "1e308",
    "1e-320",
    "nan",
    "true",
    "[]",
    "{}",
    "''",
    "'x'",
    "'0 %'",
    "'100 %'",
    "'1e29 h'",
    "'1e-29 MPa'",
    "'4999 °C'",
    "'-271 °C'",
    "'0 K'",
    "'1e29 mm'",
    "[[1, 2]]",
    "['x', 1]",
    "1979-05-27",
];

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_spec_loader_takes_any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..200), at in 0..200usize) {
        let spec = joint("");
        let (head, tail) = spec.as_bytes().split_at(at.min(spec.len()));
        assert_orderly(&check(Project::new().write("a.bond.toml", [head, &bytes, tail].concat()).path("a.bond.toml")));
    }

    #[test]
    fn any_key_may_hold_any_value(example in 0..3usize, changes in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(&ODD_VALUES[..])), 1..3)) {
        let name = ["haraga-published", "sustained-load-epoxy", "class-b-insulation"][example];
        let spec = read(&format!("specs/{name}.bond.toml")).replace("\"data/", &format!("\"{}/", repository("specs/data").display()));
        let mut lines: Vec<String> = spec.lines().filter(|line| line.starts_with('[') || line.contains(" = ")).map(str::to_owned).collect();
        for (index, value) in changes {
            let line = index.get_mut(&mut lines);
            *line = line.split_once(" = ").map_or(line.clone(), |(key, _)| format!("{key} = {value}"));
        }
        assert_orderly(&evaluate(&lines.join("\n")));
    }

    #[test]
    fn the_table_reader_takes_any_bytes(
        header in prop::sample::select(&["", "strength [MPa]\n", "time [h];temperature [°C];status\n", "Date,Time,Temp (°F),RH (%)\n", "PK\x03\x04", "\u{feff}"][..]),
        text in "([0-9]{1,4}|[-,.;:/\t\"\n\r e>%]|\n|2025-08-01 |failed|Mean|\\PC){0,80}",
        noise in prop::collection::vec(any::<u8>(), 0..6),
    ) {
        let project = Project::new();
        project.write("t.csv", [header.as_bytes(), text.as_bytes(), &noise].concat());
        assert_orderly(&project.check(&format!("{REQUIREMENTS}[strength]\ndata = 't.csv'\n[temperature]\nvalue = 1")));
        assert_orderly(&project.check(&unloaded("[life.l]\ndata = 't.csv'\nat.temperature = '20 °C'")));
        assert_orderly(&project.check(&joint("[environment.series.s]\ndata = 't.csv'")));
    }
}
