//! What a faulty spec is told.

use crate::support::*;

#[test]
fn each_fault_has_its_code_its_line_and_its_fix() {
    let cases = [
        ("'20 years'", "'20 years", "syntax", 3, "quote"),
        ("'20 years'", "“20 years”", "syntax", 3, "straight quotes"),
        (
            "'20 years'",
            "'20 yaers'",
            "unit",
            3,
            "did you mean `years`?",
        ),
        (
            "service_life",
            "servce_life",
            "schema",
            3,
            "did you mean `service_life`?",
        ),
        ("0.999", "1.0", "schema", 4, "certainty"),
        ("0.999", "99.9", "schema", 4, "\"99.9 %\""),
        ("0.999", "'0.1 %'", "schema", 4, "defect_rate"),
        (
            "0.999",
            "0.999\ndefect_rate = 0.001",
            "schema",
            5,
            "keep one",
        ),
        ("'1 MPa'", "1", "unit", 5, "\"1 MPa\""),
        ("'1 MPa'", "'1 h'", "unit", 5, "is a time"),
        ("'1 MPa'", "'50 N'", "unit", 7, "bond_area"),
        ("0.05", "nan", "schema", 8, "finite"),
        ("0.05", "0,05", "syntax", 8, "decimal point"),
        (
            "cv = 0.05",
            "cv = 0.05\nconfidence = 0.9",
            "schema",
            9,
            "belongs in [requirements]",
        ),
        (
            "value = 1.0",
            "data = \"data\\lab.csv\"",
            "syntax",
            10,
            "forward slashes",
        ),
        (
            "value = 1.0",
            "data = 'nowhere.csv'",
            "file",
            10,
            "nowhere.csv",
        ),
        (
            "format = 1",
            "format = 2\nnew_key = 1",
            "schema",
            1,
            "newer bondlife",
        ),
        ("format = 1\n", "", "schema", 1, "format = 1"),
        (
            "[temperature]\nvalue = 1.0\n",
            "",
            "incomplete",
            6,
            "[temperature]",
        ),
        (DECLARED, "", "incomplete", 5, "bondlife plan"),
    ];
    for (from, to, code, line, fix) in cases {
        let result = evaluate(&edited(&joint(""), from, to));
        assert_eq!(assert_refused(&result, code, fix)["line"], line, "{to}");
        assert_eq!(
            result["diagnostics"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|each| each["level"] == "error")
                .count(),
            1,
            "{to}: {:#}",
            result["diagnostics"]
        );
    }
}

#[test]
fn faults_between_tables_are_found() {
    let factor = "[factors.fatigue]\nmethod = 'declared'\nvalue = 0.5\n";
    let cases = [
        (format!("{factor}path = 'root-time'"), "schema", "does not apply"),
        (factor.replace("declared", "aging"), "schema", "did you mean `ageing`?"),
        (
            format!("[environment.loads.vibration]\ncount = 1\n{factor}exposure = ['vibraton']"),
            "reference",
            "did you mean `vibration`?",
        ),
        (
            format!("{factor}[bases.hot]\nmethod = 'declared'\nvalue = 0.1\nreplaces = ['fatige']"),
            "reference",
            "did you mean `fatigue`?",
        ),
        (format!("{factor}replaces = ['temperature']"), "schema", "only a basis"),
        ("[environment]\nphases.a.temperature = '20 °C'\nloads.a.count = 1".to_owned(), "reference", "used by"),
        ("[environment.phases]\na.share = '8 months/year'\nb.share = '50 %'".to_owned(), "environment", "117 %"),
        ("[environment.cycles.a]\nlow = '50 °C'\nhigh = '20 °C'\ncount = 1".to_owned(), "environment", "swap"),
        ("[plan.p]\nat.temperature = '80 °C'\nfrom = 'heat'".to_owned(), "reference", "no fitted factor"),
        (
            "[plan.p]\nat.temperature = '80 °C'\nmodel.temperature = 'arrhenius'".to_owned(),
            "not-identifiable",
            "activation_energy",
        ),
        (
            "[plan.p]\nat.temperature = '80 °C'\nmodel.temperature = 'ten-degree'".to_owned(),
            "environment",
            "[environment.phases.NAME]",
        ),
        (
            "[plan.p]\nat.temperature = '80 °C'\nmodel.temperature = 'ten-degree'\nfixed.wlf_c1 = 3".to_owned(),
            "schema",
            "not a parameter",
        ),
    ];
    for (tables, code, fix) in cases {
        assert_refused(&evaluate(&joint(&tables)), code, fix);
    }
}

#[test]
fn all_problems_come_in_one_run() {
    let project = Project::new();
    project.write("強度.csv", "試験片,接着強度 [MPa]\n1,25.2\n2,2O.5\n");
    project.write(
        "joint.bond.toml",
        "format = 1\n\n[requirements]\nservice_life = \"25 yaers\"\nreliability = 99.999\nmax_load = \
         0.10\n\n[strength]\ndata = \"強度.csv\"\n\n[temperature]\nvalu = 0.23\n\n[factors.heat]\nmethod = \
         \"ageing\"\ndata = \"heat.csv\"\n\n[factors.light]\nmethod = \"declared\"\nvalue = 0.9\nexposure = \
         [\"sun\"]\n",
    );
    let run = project.run("check");
    assert_eq!(run.status, 2);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn a_fault_in_an_included_file_points_there() {
    let project = Project::new();
    project.write("material.toml", "\n[strength]\nmean = '25 Mpa'\ncv = 0.05");
    let result = project.check(&format!(
        "include = ['material.toml']\n{REQUIREMENTS}[temperature]\nvalue = 1"
    ));
    let error = assert_refused(&result, "unit", "MPa");
    assert!(error["file"].as_str().unwrap().ends_with("material.toml") && error["line"] == 3);
    project.write("material.toml", "include = ['./joint.bond.toml']");
    assert_refused(
        &check(project.path("joint.bond.toml")),
        "reference",
        "includes itself",
    );
}

#[test]
fn a_spec_as_windows_saves_it_reads_the_same() {
    let spec = joint("[joint]\nglass_transition = '110 °C'\n")
        .replace("value = 1.0", "data = \"lab\\temperature.csv\"")
        .replace('\n', "\r\n")
        + "[environment]\r\ntemperature_range = ['20 °C', '60 °C']";
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{spec}")
            .encode_utf16()
            .flat_map(order)
            .collect::<Vec<u8>>()
    };
    let legacy = |encoding: &'static encoding_rs::Encoding| encoding.encode(&spec).0.into_owned();
    for bytes in [
        format!("\u{feff}{spec}").into_bytes(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        legacy(encoding_rs::WINDOWS_1252),
        legacy(encoding_rs::SHIFT_JIS),
    ] {
        let project = Project::new();
        project
            .write(
                "lab/temperature.csv",
                "temperature [°C],strength [MPa]\n20,25\n60,10\n",
            )
            .write("a.bond.toml", bytes);
        assert_near(
            &check(project.path("a.bond.toml")),
            "temperature.value",
            0.4,
            1e-12,
        );
    }
}
