//! Scratch projects, and assertions on results.

use std::path::{Path, PathBuf};
use std::process::Command;

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

pub use crate::simulation::{at, evaluate};

/// One named test for each case, so that a failure hides no other.
///
/// `cases! { check: first(1), second(2) }` makes the tests `check::first` and `check::second`, which
/// call `check(1)` and `check(2)`.
macro_rules! cases {
    ($check:ident: $($(#[$attribute:meta])* $name:ident($($argument:expr),* $(,)?)),+ $(,)?) => {
        mod $check {
            use super::*;
            $(
                #[test]
                $(#[$attribute])*
                fn $name() {
                    $check($($argument),*);
                }
            )+
        }
    };
}
pub(crate) use cases;

pub const BINARY: &str = env!("CARGO_BIN_EXE_bondlife");

/// The head of a spec for 20 years, with R = 0.999 and 1 MPa.
pub const REQUIREMENTS: &str = "format = 1\n[requirements]\nservice_life = '20 years'\nreliability = 0.999\nmax_load = '1 MPa'\n";
pub const DECLARED: &str = "[strength]\nmean = '25 MPa'\ncv = 0.05\n[temperature]\nvalue = 1.0\n";

/// A passing spec with declared strength, followed by `more`.
pub fn joint(more: &str) -> String {
    format!("{REQUIREMENTS}{DECLARED}{more}")
}

/// A spec for 20 years without a load, followed by `more`.
pub fn unloaded(more: &str) -> String {
    REQUIREMENTS.replace("max_load = '1 MPa'\n", "") + more
}

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: &str) -> String {
    std::fs::read_to_string(repository(path)).unwrap()
}

pub fn check(path: impl AsRef<Path>) -> Value {
    serde_json::from_str(&bondlife::check(path, &bondlife::Options::default()).to_json()).unwrap()
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 50,
        ..Config::default()
    }
}

/// Like `str::replace`, but a pattern that is not there is a fault of the test.
#[track_caller]
pub fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "`{from}` is not in the text");
    text.replace(from, to)
}

#[track_caller]
pub fn number(result: &Value, path: &str) -> f64 {
    at(result, path)
        .as_f64()
        .unwrap_or_else(|| panic!("no number at {path}: {:#}", result["diagnostics"]))
}

#[track_caller]
pub fn assert_near(result: &Value, path: &str, expected: f64, tolerance: f64) {
    let found = number(result, path);
    assert!(
        (found - expected).abs() <= tolerance * expected.abs(),
        "{path} is {found}, expected {expected}"
    );
}

#[track_caller]
pub fn string<'a>(result: &'a Value, path: &str) -> &'a str {
    let found = at(result, path);
    found
        .as_str()
        .unwrap_or_else(|| panic!("{path} is no string: {found}"))
}

#[track_caller]
pub fn list<'a>(result: &'a Value, path: &str) -> &'a [Value] {
    let found = at(result, path);
    found
        .as_array()
        .unwrap_or_else(|| panic!("{path} is no list: {found}"))
}

pub fn errors(result: &Value) -> Vec<&Value> {
    let diagnostics = list(result, "diagnostics").iter();
    diagnostics
        .filter(|each| at(each, "level") == "error")
        .collect()
}

/// The diagnostics with this code that are not waived.
pub fn raised<'a>(result: &'a Value, code: &str) -> Vec<&'a Value> {
    list(result, "diagnostics")
        .iter()
        .filter(|each| at(each, "code") == code && at(each, "waived") == false)
        .collect()
}

/// Asserts that the spec is refused with `code`, in words that include `text`, and returns that error.
#[track_caller]
pub fn assert_refused<'a>(result: &'a Value, code: &str, text: &str) -> &'a Value {
    let says = |each: &&Value| {
        format!("{} {}", string(each, "message"), string(each, "help")).contains(text)
    };
    let found = raised(result, code).into_iter().find(says);
    assert!(
        at(result, "verdict") == "error" && found.is_some(),
        "wanted {code} saying `{text}`: {:#}",
        at(result, "diagnostics")
    );
    found.unwrap()
}

/// After a byte order mark.
pub fn with_mark(text: &str) -> String {
    format!("\u{feff}{text}")
}

pub fn utf_16(text: &str, byte_order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(byte_order).collect()
}

pub fn encoded(text: &str, encoding: &'static encoding_rs::Encoding) -> Vec<u8> {
    encoding.encode(text).0.into_owned()
}

pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap_or(-1),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|_| panic!("no JSON: {}{}", self.stdout, self.stderr))
    }
}

pub struct Project(tempfile::TempDir);

impl Project {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With the example that `init` writes.
    pub fn example() -> Self {
        let project = Self::new();
        assert_eq!(project.run("init").status, 0);
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    #[track_caller]
    pub fn edit(&self, name: &str, from: &str, to: &str) -> &Self {
        self.write(name, edited(&self.read(name), from, to))
    }

    /// Writes `spec` beside the other files, and evaluates it.
    pub fn check(&self, spec: &str) -> Value {
        check(self.write("joint.bond.toml", spec).path("joint.bond.toml"))
    }

    /// In this folder, and untouched by the git settings and colour wishes of whoever runs the tests.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env("GIT_CONFIG_GLOBAL", self.path("no-such-file"))
            .env("GIT_CONFIG_NOSYSTEM", "1");
        for name in [
            "CLICOLOR_FORCE",
            "NO_COLOR",
            "BONDLIFE_LANG",
            "GIT_DIR",
            "GIT_INDEX_FILE",
            "GIT_WORK_TREE",
        ] {
            command.env_remove(name);
        }
        command
    }

    /// `arguments` are separated by spaces.
    pub fn run(&self, arguments: &str) -> Run {
        Run::of(self.command(BINARY).args(arguments.split(' ')))
    }

    pub fn git(&self, arguments: &str) -> String {
        let run = Run::of(
            self.command("git")
                .args([
                    "-c",
                    "user.name=test",
                    "-c",
                    "user.email=test@example.invalid",
                ])
                .args(arguments.split(' ')),
        );
        assert_eq!(run.status, 0, "{}", run.stderr);
        run.stdout
    }

    pub fn commit(&self) -> &Self {
        for arguments in ["init -q", "add -A", "commit -q --allow-empty -m state"] {
            self.git(arguments);
        }
        self
    }

    /// Every file below `folder`, with its bytes.
    pub fn snapshot(&self, folder: &str) -> Vec<(PathBuf, Vec<u8>)> {
        files_below(&self.path(folder))
    }
}

/// Every file below `folder`, by its path from there, with its bytes.
pub fn files_below(folder: &Path) -> Vec<(PathBuf, Vec<u8>)> {
    ignore::WalkBuilder::new(folder)
        .standard_filters(false)
        .sort_by_file_name(Ord::cmp)
        .build()
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.is_file())
        .map(|path| {
            let name = path.strip_prefix(folder).unwrap().to_owned();
            (name, std::fs::read(path).unwrap())
        })
        .collect()
}

/// Markup of every kind, with Japanese.
pub const HOSTILE: &str = "<img src=x onerror=a()></svg></style><script>b()</script> [c](d) *e* _f_ `g` | $h$ ~i~ &amp; ]]> http://j.example 接着";

/// The example, with `text` in every field that a user writes.
pub fn project_with_text(text: &str) -> Project {
    let project = Project::example();
    let quoted = |prefix: &str| format!("{:?}", format!("{}{text}", prefix.repeat(2)));
    let spec = project.read("cover-panel.bond.toml");
    let replacements = [
        ("\"Cover panel bond (simulated specimens)\"", quoted("")),
        (
            "\"two-part acrylic\"",
            ["", "\nsubstrates = ", "\nsurface_treatment = ", "\ncure = "]
                .map(|key| key.to_owned() + &quoted(""))
                .concat(),
        ),
        ("phases.summer", format!("phases.{}", quoted("p"))),
        ("\"summer\"", quoted("p")),
        (
            "factors.daily_cycling]",
            format!("factors.{}]\nsource = {}", quoted("f"), quoted("")),
        ),
        ("bases.hot_fatigue", format!("bases.{}", quoted("b"))),
        (
            "\"The joint serves below T_g, and the loss-free test ran 70 K above it.\"",
            format!("{}\n{} = {}", quoted(""), quoted("w"), quoted("")),
        ),
    ];
    let spec = replacements
        .iter()
        .fold(spec, |spec, (from, to)| edited(&spec, from, to));
    let more = format!(
        "[environment.series.{}]
         data = 'log.csv'
         share = '10 %'
         [life.{}]
         data = 'data/fatigue.csv'
         source = {}
         [plan.{}]
         from = 'heat'
         at.temperature = '150 °C'\n",
        quoted("s"),
        quoted("l"),
        quoted(""),
        quoted("t")
    );
    let fields = [
        "number",
        "revision",
        "date",
        "project",
        "customer",
        "prepared_by",
        "checked_by",
        "approved_by",
    ];
    let more = format!(
        "{more}[document]\n{}",
        fields
            .map(|key| format!("{key} = {}\n", quoted("")))
            .concat()
    );
    project.write(
        "log.csv",
        "timestamp,temperature [°C]\n2025-01-01,10\n2025-01-02,20\n2025-01-03,15\n",
    );
    project
        .edit("data/initial.csv", "specimen,", &format!("\"{text}\","))
        .write("cover-panel.bond.toml", spec + &more);
    project
}
