//! `cargo bench --bench speed`: whole processes against their targets. Needs R with survival, pandas and GNU time.

#[path = "../simulation/mod.rs"]
mod simulation;
mod survreg;

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::Instant;

use serde_json::Value;
use simulation::{Lab, Scatter, arrhenius, at, grid};

const MOST_MEBIBYTES: f64 = 300.0;
const TURNS: usize = 11;
/// Of our runs in each turn. The other program leaves the processor's caches cold for the first few milliseconds.
const LEAST_SECONDS_OF_A_TURN: f64 = 0.1;

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn median_seconds(command: &mut Command, runs: usize) -> f64 {
    let run = |_| {
        let start = Instant::now();
        command.output().unwrap();
        start.elapsed().as_secs_f64()
    };
    median((0..runs).map(run).collect())
}

fn check(path: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bondlife"));
    command.args(["check", "--format", "json"]).arg(path);
    command
}

struct Measurement {
    seconds: f64,
    mebibytes: f64,
    output: String,
}

impl Measurement {
    /// The median of `runs`, after one more that warms the caches and gives the peak memory.
    fn of(mut command: Command, runs: usize) -> Self {
        let warm = Self::warming_up(&command);
        Self {
            seconds: median_seconds(&mut command, runs),
            ..warm
        }
    }

    fn warming_up(command: &Command) -> Self {
        let first = Command::new("time")
            .args(["-f", "%M"])
            .arg(command.get_program())
            .args(command.get_args())
            .output()
            .expect("GNU time");
        let report = String::from_utf8_lossy(&first.stderr);
        assert!(first.status.success(), "{report}");
        Self {
            seconds: f64::NAN,
            mebibytes: report.lines().last().unwrap().parse::<f64>().unwrap() / 1024.0,
            output: String::from_utf8(first.stdout).unwrap(),
        }
    }

    /// In turns, so that a machine whose speed drifts treats both alike.
    fn side_by_side(mut commands: [Command; 2]) -> [Self; 2] {
        let [ours, theirs] = commands.each_ref().map(Self::warming_up);
        for command in &mut commands {
            // Cargo sets it, and each process would search all its folders for the system's libraries.
            command.env_remove("LD_LIBRARY_PATH");
        }
        let runs = (LEAST_SECONDS_OF_A_TURN / median_seconds(&mut commands[0], 1)) as usize;
        let turn = |_| {
            [
                median_seconds(&mut commands[0], runs.max(3)),
                median_seconds(&mut commands[1], 1),
            ]
        };
        let turns: Vec<[f64; 2]> = (0..TURNS).map(turn).collect();
        [(ours, 0), (theirs, 1)].map(|(measured, side)| Self {
            seconds: median(turns.iter().map(|turn| turn[side]).collect()),
            ..measured
        })
    }

    fn of_check(path: &Path, runs: usize) -> Self {
        Self::of(check(path), runs)
    }

    fn specs(&self) -> Vec<Value> {
        let output: Value = serde_json::from_str(&self.output).unwrap();
        at(&output, "specs").as_array().unwrap().clone()
    }

    fn row(&self, case: &str, compared: &str, target: &str, is_met: bool) -> bool {
        let missed = if is_met { "" } else { " **missed**" };
        println!(
            "| {case} | {:.1} ms | {:.0} MiB | {compared} | {target}{missed} |",
            1e3 * self.seconds,
            self.mebibytes
        );
        is_met
    }
}

fn beside_r(folder: &Path, case: &str, lives: &str, least_ratio: f64) -> bool {
    fs::write(folder.join("lives.csv"), lives).unwrap();
    fs::write(folder.join("lives.bond.toml"), survreg::SPEC).unwrap();
    let [ours, theirs] = Measurement::side_by_side([
        check(&folder.join("lives.bond.toml")),
        survreg::command(&folder.join("lives.csv")),
    ]);
    survreg::assert_agreement(&ours.specs()[0], &theirs.output);
    let ratio = theirs.seconds / ours.seconds;
    ours.row(
        case,
        &format!(
            "R takes {:.0} ms: {ratio:.0} times as long",
            1e3 * theirs.seconds
        ),
        &format!("{least_ratio} times"),
        ratio >= least_ratio,
    )
}

/// Copies of the example in which every measured value is moved by about 0.5 %.
fn many_specs(folder: &Path, example: &Path, count: u64) {
    for copy in 0..count {
        let (own, mut lab) = (folder.join(format!("{copy:04}")), Lab::new(copy));
        fs::create_dir_all(own.join("data")).unwrap();
        fs::copy(
            example.join("cover-panel.bond.toml"),
            own.join("cover-panel.bond.toml"),
        )
        .unwrap();
        for (name, column) in [
            ("initial", 1),
            ("temperature", 1),
            ("fatigue", 2),
            ("annual-cycling", 1),
            ("daily-cycling", 1),
            ("heat", 2),
        ] {
            let moved = |line: &str| {
                let mut cells: Vec<String> = line.split(',').map(str::to_owned).collect();
                if let Ok(value) = cells[column].parse::<f64>() {
                    cells[column] = format!("{:.2}", value * (1.0 + 0.005 * lab.normal()));
                }
                cells.join(",") + "\n"
            };
            let file = format!("data/{name}.csv");
            fs::write(
                own.join(&file),
                fs::read_to_string(example.join(&file))
                    .unwrap()
                    .lines()
                    .map(moved)
                    .collect::<String>(),
            )
            .unwrap();
        }
    }
}

/// The outdoor example, with a simulated log in steps of six minutes.
fn long_log(folder: &Path, example: &Path, rows: i64) -> Measurement {
    let (mut lab, mut weather, mut log) = (
        Lab::new(1),
        0.0,
        "timestamp,temperature [°C],humidity [%]\n".to_owned(),
    );
    for row in 0..rows {
        let moment =
            jiff::civil::date(2000, 1, 1).at(0, 0, 0, 0) + jiff::SignedDuration::from_mins(6 * row);
        let [day, year] =
            [240.0, 87660.0].map(|period| (std::f64::consts::TAU * row as f64 / period).sin());
        weather = 0.998 * weather + 0.15 * lab.normal();
        writeln!(
            log,
            "{moment},{:.2},{:.1}",
            14.0 + 11.0 * year + 4.5 * day + weather,
            (68.0 - 14.0 * day + 8.0 * lab.normal()).clamp(5.0, 100.0)
        )
        .unwrap();
    }
    let measured = of_outdoor_example(folder, example, &log);
    assert_eq!(at(&measured.specs()[0], "environment.site.samples"), rows);
    measured
}

fn beside_pandas(folder: &Path, example: &Path) -> bool {
    long_log(folder, example, 1_000_000);
    let mut pandas = Command::new("python3");
    pandas
        .args([
            "-c",
            "import sys, pandas; pandas.read_csv(sys.argv[1], parse_dates=[0])",
        ])
        .arg(folder.join("log.csv"));
    let [ours, theirs] = Measurement::side_by_side([check(&folder.join("log.bond.toml")), pandas]);
    ours.row(
        "The same with a log of a million rows",
        &format!("pandas takes {:.0} ms to read it", 1e3 * theirs.seconds),
        "no longer",
        ours.seconds <= theirs.seconds,
    )
}

fn of_outdoor_example(folder: &Path, example: &Path, log: &str) -> Measurement {
    fs::write(folder.join("log.csv"), log).unwrap();
    let spec = format!(
        "include = [{:?}]\nenvironment.series.site.data = 'log.csv'",
        example.join("outdoor-bracket.bond.toml")
    );
    fs::write(folder.join("log.bond.toml"), spec).unwrap();
    Measurement::of_check(&folder.join("log.bond.toml"), 5)
}

/// A simulated sheet with a row for each specimen, and a column for each of 20 ages.
fn wide_sheet(folder: &Path, rows: usize) -> Measurement {
    let ages = (0..20).map(|step| 100.0 * f64::from(step));
    let header: String = ages.clone().map(|hours| format!(",{hours} h")).collect();
    let mut sheet = format!("Strength [MPa]\nTemperature [°C]{header}");
    let mut lab = Lab::new(1);
    for celsius in [90.0, 100.0, 110.0].into_iter().cycle().take(rows) {
        write!(sheet, "\n{celsius}").unwrap();
        for hours in ages.clone() {
            let mean = 25.0 * (-hours / (4000.0 * arrhenius(1.0, celsius, 110.0))).exp();
            write!(sheet, ",{:.2}", mean + 0.6 * lab.normal()).unwrap();
        }
    }
    fs::write(folder.join("wide.csv"), sheet).unwrap();
    let spec = "format = 2
        requirements = { service_life = '20 years', reliability = 0.999, max_load = '1 MPa' }
        strength = { mean = '25 MPa', cv = 0.05 }
        temperature.value = 1
        environment.phases.warm.temperature = '55 °C'
        factors.heat = { method = 'ageing', data = 'wide.csv', path = 'first-order', distribution = 'normal' }";
    fs::write(folder.join("wide.bond.toml"), spec).unwrap();
    let measured = Measurement::of_check(&folder.join("wide.bond.toml"), 5);
    let specimens = at(&measured.specs()[0], "factors.heat.fit.specimens").as_f64();
    assert_eq!(specimens, Some(20.0 * rows as f64));
    measured
}

/// The outdoor example, with a simulated log of each day's minimum, maximum and mean humidity.
fn daily_log(folder: &Path, example: &Path, years: usize) -> Measurement {
    let mut log = "date,min temperature [°C],max temperature [°C],humidity [%]\n".to_owned();
    let mut lab = Lab::new(1);
    let days = jiff::civil::date(1900, 1, 1).series(jiff::Span::new().days(1));
    for day in days.take(years * 1461 / 4) {
        let season = (std::f64::consts::TAU * f64::from(day.day_of_year()) / 365.25).cos();
        let low = 9.0 - 10.0 * season + 2.0 * lab.normal();
        let high = low + 6.0 + 2.0 * lab.normal().abs();
        let humidity = (65.0 + 6.0 * lab.normal()).min(100.0);
        writeln!(log, "{day},{low:.1},{high:.1},{humidity:.0}").unwrap();
    }
    of_outdoor_example(folder, example, &log)
}

/// A row for the usual size, and one for ten times it, which may take 12 times the time and memory.
fn grows_linearly(cases: [&str; 2], [usual, tenfold]: [Measurement; 2]) -> bool {
    usual.row(cases[0], "", "", true);
    let time = tenfold.seconds / usual.seconds;
    let memory = tenfold.mebibytes / usual.mebibytes;
    tenfold.row(
        cases[1],
        &format!("{time:.1} times the time, {memory:.1} times the memory"),
        "300 MiB, linear",
        time < 12.0 && memory < 12.0 && tenfold.mebibytes < MOST_MEBIBYTES,
    )
}

fn main() -> ExitCode {
    let (scratch, specs) = (
        tempfile::tempdir().unwrap(),
        Path::new(env!("CARGO_MANIFEST_DIR")).join("specs"),
    );
    let folder = scratch.path();
    println!("| Case | Time | Peak memory | Compared | Target |\n|---|---|---|---|---|");
    let mut is_met = beside_r(
        folder,
        "Class-B life check",
        &fs::read_to_string(specs.join("data/class-b-insulation.csv")).unwrap(),
        200.0,
    );
    let lives = Lab::new(1).lives(
        "temperature [degC],time [h]",
        &grid(&[&[150.0, 170.0, 190.0, 220.0]]),
        50_000,
        (Scatter::Weibull(0.35), 5000.0),
        |at| 2000.0 * arrhenius(0.8, at[0], 190.0),
    );
    is_met &= beside_r(
        folder,
        "200,000 lives, a third of them censored",
        &lives.csv(),
        20.0,
    );

    let [outdoor, r_on_class_b] = Measurement::side_by_side([
        check(&specs.join("outdoor")),
        survreg::command(&specs.join("data/class-b-insulation.csv")),
    ]);
    let share = outdoor.seconds / r_on_class_b.seconds;
    is_met &= outdoor.row(
        "Outdoor example",
        &format!("{share:.3} of R's time on class B"),
        "0.1",
        share <= 0.1,
    );
    is_met &= beside_pandas(folder, &specs.join("outdoor"));

    let one = Measurement::of_check(&specs.join("cover-panel"), 21);
    is_met &= one.row(
        "Fitted example, with its bound",
        "",
        "50 ms",
        one.seconds < 0.05,
    );
    many_specs(&folder.join("many"), &specs.join("cover-panel"), 1000);
    let many = Measurement::of_check(&folder.join("many"), 3);
    assert!(
        many.specs()
            .iter()
            .filter(|spec| at(spec, "safety_factor_lower").is_number())
            .count()
            == 1000
    );
    is_met &= many.row(
        "1,000 such specs",
        "",
        "15 s, 300 MiB",
        many.seconds < 15.0 && many.mebibytes < MOST_MEBIBYTES,
    );

    let [short, long] =
        [220_000, 2_200_000].map(|rows| long_log(folder, &specs.join("outdoor"), rows));
    short.row("Outdoor example, log of 220,000 rows", "", "", true);
    let growth = long.seconds / short.seconds;
    is_met &= long.row(
        "The same with 2.2 million rows",
        &format!("{growth:.1} times the above"),
        "2 s, 300 MiB, linear",
        long.seconds < 2.0 && long.mebibytes < MOST_MEBIBYTES && growth < 12.0,
    );
    is_met &= grows_linearly(
        [
            "Outdoor example, 30 years of daily minima and maxima",
            "The same with 300 years",
        ],
        [30, 300].map(|years| daily_log(folder, &specs.join("outdoor"), years)),
    );
    is_met &= grows_linearly(
        ["Wide sheet of 6,000 aged specimens", "The same with 60,000"],
        [300, 3000].map(|rows| wide_sheet(folder, rows)),
    );
    if is_met {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
