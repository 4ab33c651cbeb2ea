//! A program written against the library of 0.1.0.

use std::path::{Path, PathBuf};

use bondlife::{Assessment, Options, Verdict, check};

const RELEASE: &str = "tests/releases/format-1";

#[test]
fn the_documented_example_runs() {
    let spec = "tests/releases/format-1/specs/haraga-published.bond.toml";
    let result = check(spec, &Options::default());
    assert_eq!(result.verdict(), Verdict::Pass);
    assert!(
        result
            .safety_factor()
            .is_some_and(|value| (value - 2.51).abs() < 0.01)
    );
}

#[test]
fn an_assessment_gives_its_numbers_and_its_json() {
    let spec = Path::new(RELEASE).join("outcomes/failing.bond.toml");
    let result: Assessment = check(spec, &Options::default());
    let estimate: Option<f64> = result.safety_factor();
    let bound: Option<f64> = result.safety_factor_lower();
    let json: String = result.to_json();
    assert_eq!(result.verdict(), Verdict::Fail);
    assert!(bound.is_some() && bound < estimate);
    assert!(json.contains(r#""verdict":"fail""#));
}

#[test]
fn the_options_deny_warnings_and_set_a_root() {
    let spec = Path::new(RELEASE).join("outcomes/warned.bond.toml");
    let mut options = Options::default();
    assert_eq!(check(&spec, &options).verdict(), Verdict::Pass);
    options.deny_warnings = true;
    assert_eq!(check(&spec, &options).verdict(), Verdict::Fail);
    options.root = Some(PathBuf::from(RELEASE).join("specs"));
    assert_eq!(check(&spec, &options).verdict(), Verdict::Error);
}

#[test]
fn the_types_keep_their_traits() {
    fn shareable<T: Clone + std::fmt::Debug + Send + Sync + 'static>() {}
    fn comparable<T: Copy + Ord + serde::Serialize + schemars::JsonSchema>() {}
    shareable::<Assessment>();
    shareable::<Options>();
    shareable::<Verdict>();
    comparable::<Verdict>();
    assert!(Verdict::Pass < Verdict::Fail && Verdict::Fail < Verdict::Error);
    assert_eq!(Verdict::default(), Verdict::Error);
}
