//! What a faulty spec is told.

use crate::support::*;

fn a_fault_has_its_code_its_line_and_its_fix(
    from: &str,
    to: &str,
    code: &str,
    line: u32,
    fix: &str,
) {
    let result = evaluate(&edited(&joint(""), from, to));
    assert_eq!(at(assert_refused(&result, code, fix), "line"), line);
    assert_eq!(errors(&result).len(), 1, "{:#}", at(&result, "diagnostics"));
}

cases! { a_fault_has_its_code_its_line_and_its_fix:
    unclosed_quote("'20 years'", "'20 years", "syntax", 3, "quote"),
    curly_quotes("'20 years'", "“20 years”", "syntax", 3, "straight quotes"),
    misspelt_unit("'20 years'", "'20 yaers'", "unit", 3, "did you mean `years`?"),
    misspelt_key("service_life", "servce_life", "schema", 3, "did you mean `service_life`?"),
    certain_reliability("0.999", "1.0", "schema", 4, "certainty"),
    reliability_without_its_percent_sign("0.999", "99.9", "schema", 4, "\"99.9 %\""),
    defect_rate_as_reliability("0.999", "'0.1 %'", "schema", 4, "defect_rate"),
    both_reliability_and_defect_rate(
        "0.999",
        "0.999\ndefect_rate = 0.001",
        "schema",
        5,
        "keep one",
    ),
    load_without_a_unit("'1 MPa'", "1", "unit", 5, "\"1 MPa\""),
    time_as_load("'1 MPa'", "'1 h'", "unit", 5, "is a time"),
    force_without_an_area("'1 MPa'", "'50 N'", "unit", 7, "bond_area"),
    not_a_number("0.05", "nan", "schema", 8, "finite"),
    decimal_comma("0.05", "0,05", "syntax", 8, "decimal point"),
    key_in_the_wrong_table(
        "cv = 0.05",
        "cv = 0.05\nconfidence = 0.9",
        "schema",
        9,
        "belongs in [requirements]",
    ),
    backslash_in_a_path("value = 1.0", "data = \"data\\lab.csv\"", "syntax", 10, "forward slashes"),
    missing_file("value = 1.0", "data = 'nowhere.csv'", "file", 10, "nowhere.csv"),
    newer_format("format = 1", "format = 3\nnew_key = 1", "schema", 1, "newer bondlife"),
    no_format("format = 1\n", "", "schema", 1, "format = 2"),
    no_temperature("[temperature]\nvalue = 1.0\n", "", "incomplete", 6, "[temperature]"),
    no_strength(DECLARED, "", "incomplete", 5, "bondlife plan"),
}

const FACTOR: &str = "[factors.fatigue]\nmethod = 'declared'\nvalue = 0.5\n";

fn a_fault_between_tables_is_found(tables: &str, code: &str, fix: &str) {
    assert_refused(&evaluate(&joint(tables)), code, fix);
}

cases! { a_fault_between_tables_is_found:
    key_of_another_method(&format!("{FACTOR}path = 'root-time'"), "schema", "does not apply"),
    misspelt_method(&FACTOR.replace("declared", "aging"), "schema", "did you mean `ageing`?"),
    misspelt_exposure(
        &format!("[environment.loads.vibration]\ncount = 1\n{FACTOR}exposure = ['vibraton']"),
        "reference",
        "did you mean `vibration`?",
    ),
    misspelt_replacement(
        &format!("{FACTOR}[bases.hot]\nmethod = 'declared'\nvalue = 0.1\nreplaces = ['fatige']"),
        "reference",
        "did you mean `fatigue`?",
    ),
    factor_that_replaces(&format!("{FACTOR}replaces = ['temperature']"), "schema", "only a basis"),
    name_used_twice(
        "[environment]\nphases.a.temperature = '20 °C'\nloads.a.count = 1",
        "reference",
        "used by",
    ),
    overfilled_life(
        "[environment.phases]\na.share = '8 months/year'\nb.share = '50 %'",
        "environment",
        "117 %",
    ),
    inverted_cycle(
        "[environment.cycles.a]\nlow = '50 °C'\nhigh = '20 °C'\ncount = 1",
        "environment",
        "swap",
    ),
    plan_from_no_fit(
        "[plan.p]\nat.temperature = '80 °C'\nfrom = 'heat'",
        "reference",
        "no fitted factor",
    ),
    plan_without_its_parameter(
        "[plan.p]\nat.temperature = '80 °C'\nmodel.temperature = 'arrhenius'",
        "not-identifiable",
        "activation_energy",
    ),
    plan_without_a_service(
        "[plan.p]\nat.temperature = '80 °C'\nmodel.temperature = 'ten-degree'",
        "environment",
        "[environment.phases.NAME]",
    ),
    parameter_of_another_model(
        "[plan.p]\nat.temperature = '80 °C'\nmodel.temperature = 'ten-degree'\nfixed.wlf_c1 = 3",
        "schema",
        "not a parameter",
    ),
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
    assert!(string(error, "file").ends_with("material.toml") && at(error, "line") == 3);
    project.write("material.toml", "include = ['./joint.bond.toml']");
    assert_refused(
        &check(project.path("joint.bond.toml")),
        "reference",
        "includes itself",
    );
}

fn a_spec_as_windows_saves_it_reads_the_same(encode: fn(&str) -> Vec<u8>) {
    let spec = joint("[joint]\nglass_transition = '110 °C'\n")
        .replace("value = 1.0", "data = \"lab\\temperature.csv\"")
        .replace('\n', "\r\n")
        + "[environment]\r\ntemperature_range = ['20 °C', '60 °C']";
    let project = Project::new();
    project
        .write(
            "lab/temperature.csv",
            "temperature [°C],strength [MPa]\n20,25\n60,10\n",
        )
        .write("a.bond.toml", encode(&spec));
    assert_near(
        &check(project.path("a.bond.toml")),
        "temperature.value",
        0.4,
        1e-12,
    );
}

cases! { a_spec_as_windows_saves_it_reads_the_same:
    utf_8_with_a_mark(|spec| with_mark(spec).into_bytes()),
    utf_16_little_endian(|spec| utf_16(&with_mark(spec), u16::to_le_bytes)),
    utf_16_big_endian(|spec| utf_16(&with_mark(spec), u16::to_be_bytes)),
    windows_1252(|spec| encoded(spec, encoding_rs::WINDOWS_1252)),
    shift_jis(|spec| encoded(spec, encoding_rs::SHIFT_JIS)),
}
