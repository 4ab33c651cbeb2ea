//! Climate logs and weather files.

use serde_json::Value;

use crate::models::exact_strengths;
use crate::simulation::{YEAR, arrhenius, grid};
use crate::support::*;

const PLANS: &str = "[plan.damp]
    at = { temperature = '85 °C', humidity = '85 %' }
    model = { temperature = 'arrhenius', humidity = 'peck' }
    fixed = { activation_energy = '0.8 eV', humidity_exponent = 2.7 }
    [plan.shock]
    at.swing = '100 K'
    model.swing = 'coffin-manson'
    fixed.swing_exponent = 2\n";

/// The day of August, the hour, the temperature and the humidity of eight samples, six hours apart.
const SAMPLES: [(u32, u32, f64, f64); 8] = [
    (1, 6, 20.5, 80.0),
    (1, 12, 30.5, 50.0),
    (1, 18, 25.5, 60.0),
    (2, 0, 15.5, 90.0),
    (2, 6, 18.5, 85.0),
    (2, 12, 35.5, 40.0),
    (2, 18, 22.5, 70.0),
    (3, 0, 10.5, 95.0),
];

fn log(head: &str, row: impl Fn(u32, u32, f64, f64) -> String) -> String {
    format!(
        "{head}\n{}",
        SAMPLES
            .map(|(day, hour, celsius, humidity)| row(day, hour, celsius, humidity) + "\n")
            .concat()
    )
}

fn plain() -> String {
    log(
        "timestamp,temperature [°C],humidity [%]",
        |day, hour, celsius, humidity| {
            format!("2025-08-0{day}T{hour:02}:00:00,{celsius},{humidity}")
        },
    )
}

fn planned(log: impl AsRef<[u8]>, keys: &str) -> Value {
    Project::new()
        .write("log.csv", log)
        .check(&unloaded(&format!(
            "{PLANS}[environment.series.s]\ndata.file = 'log.csv'\n{keys}"
        )))
}

fn acceleration(samples: &[(u32, u32, f64, f64)]) -> f64 {
    samples.len() as f64
        / samples
            .iter()
            .map(|sample| (sample.3 / 85.0).powf(2.7) / arrhenius(0.8, sample.2, 85.0))
            .sum::<f64>()
}

/// Weather files write midnight as 24:00 of the day before.
fn ending_at_24(day: u32, hour: u32) -> (u32, u32) {
    if hour == 0 {
        (day - 1, 24)
    } else {
        (day, hour)
    }
}

fn jma_log() -> String {
    log(
        "ダウンロードした時刻：2025/09/01 \
         09:00:00\n\n,東京,東京,東京,東京\n年月日時,気温(℃),気温(℃),相対湿度(％),相対湿度(％)\n,,品質情報,,品質情報",
        |day, hour, celsius, humidity| {
            format!("2025/8/{day} {hour}:00:00,{celsius},8,{humidity},8")
        },
    )
}

fn hobo_log() -> String {
    log(
        "\"Plot Title: 1\"\n\"#\",\"Date Time, GMT+09:00\",\"Temp, °F (LGR S/N: 1)\",\"RH, % (LGR S/N: \
             1)\",\"DewPt, °F\"",
        |day, hour, celsius, humidity| {
            format!(
                "1,08/0{day}/25 {:02}:00:00 {},{},{humidity},50",
                (hour + 11) % 12 + 1,
                if hour < 12 { "AM" } else { "PM" },
                celsius * 1.8 + 32.0
            )
        },
    )
}

fn german_log() -> String {
    log(
        "Datum;Uhrzeit;Temperatur [°C];rel. Feuchte [%rF]",
        |day, hour, celsius, humidity| {
            format!(
                "0{day}.08.2025;{hour:02}:00;{};{humidity}",
                celsius.to_string().replace('.', ",")
            )
        },
    )
}

fn dwd_log() -> String {
    log(
        "STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor",
        |day, hour, celsius, humidity| {
            format!("   44;2025080{day}{hour:02};    3;  {celsius};  {humidity:.1};eor")
        },
    )
}

fn separate_date_parts_log() -> String {
    log(
        "年,月,日,時,気温(℃),相対湿度(％)",
        |day, hour, celsius, humidity| format!("2025,8,{day},{hour},{celsius},{humidity}"),
    )
}

fn elapsed_hours_log() -> String {
    log(
        "time [h],temperature [°C],humidity [%]",
        |day, hour, celsius, humidity| format!("{},{celsius},{humidity}", 24 * day + hour),
    )
}

fn tmy3_log() -> String {
    log(
        "1,\"NOWHERE\",XX,0,0,0,0\nDate (MM/DD/YYYY),Time (HH:MM),Dry-bulb (C),Dry-bulb source,Dew-point (C),RHum \
             (%),RHum source",
        |day, hour, celsius, humidity| {
            let (day, hour) = ending_at_24(day, hour);
            format!("08/0{day}/199{day},{hour:02}:00,{celsius},A,5,{humidity},A")
        },
    )
}

fn epw_log() -> String {
    log(
        "LOCATION,Nowhere,,,,,0,0,0,0\nDESIGN CONDITIONS,0\nCOMMENTS 1,\"simulated\"\nDATA \
             PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
        |day, hour, celsius, humidity| {
            let (day, hour) = ending_at_24(day, hour);
            format!("199{day},8,{day},{hour},60,?9?9,{celsius},5.0,{humidity},101300")
        },
    )
}

fn reversed_log() -> String {
    let log = plain();
    let mut lines: Vec<&str> = log.lines().collect();
    lines[1..].reverse();
    lines.join("\n")
}

fn every_layout_gives_the_same_damage(bytes: impl AsRef<[u8]>) {
    let result = planned(bytes, "");
    assert_near(
        &result,
        "plan.damp.acceleration_factor",
        acceleration(&SAMPLES),
        1e-9,
    );
    // Every two days, one cycle of 25 K and one of 15 K.
    assert_near(
        &result,
        "plan.shock.cycles",
        20.0 * YEAR / 48.0 * (0.0625 + 0.0225),
        1e-9,
    );
    assert!(raised(&result, "series-gap").is_empty());
}

cases! { every_layout_gives_the_same_damage:
    iso_timestamps(plain()),
    hobo(hobo_log()),
    german(german_log()),
    dwd(dwd_log()),
    separate_date_parts(separate_date_parts_log()),
    elapsed_hours(elapsed_hours_log()),
    tmy3(tmy3_log()),
    epw(epw_log()),
    newest_first(reversed_log()),
    jma(encoded(&jma_log(), encoding_rs::SHIFT_JIS)),
}

#[test]
fn a_hole_counts_one_usual_step_unless_max_gap_allows_it() {
    let holed = edited(&plain(), "08-03T00", "08-09T00");
    let result = planned(&holed, "");
    assert_near(
        &result,
        "plan.damp.acceleration_factor",
        acceleration(&SAMPLES),
        1e-9,
    );
    assert_eq!(at(raised(&result, "series-gap")[0], "line"), 9);
    let held = [&SAMPLES[..], &[SAMPLES[6]; 24]].concat();
    assert_near(
        &planned(&holed, "max_gap = '1 week'"),
        "plan.damp.acceleration_factor",
        acceleration(&held),
        1e-9,
    );
}

#[test]
fn a_warm_joint_is_a_dry_joint() {
    let result = planned(
        "timestamp,temperature [°C],humidity [%]\n2025-01-01,25,104\n2025-01-02,25,100\n",
        "temperature_rise = '60 K'",
    );
    // The steam tables give 31.699 hPa at 25 °C and 578.67 hPa at 85 °C.
    assert_near(
        &result,
        "environment.s.mean_humidity",
        100.0 * 31.699 / 578.67,
        1e-4,
    );
    assert_near(&result, "temperature_range.1", 85.0, 1e-12);
}

#[test]
fn ambiguous_dates_need_their_format() {
    let daily = "date,temperature [°C],humidity [%]\n01/01/2025,1,50\n01/02/2025,2,50\n01/03/2025,1,50\n01/04/2025,2,50\n";
    assert_refused(&planned(daily, ""), "data", "date_format");
    assert_near(
        &planned(daily, "data.date_format = 'MM/DD/YYYY'"),
        "environment.s.count",
        10.0 * 365.25,
        1e-9,
    );
}

fn an_impossible_reading_is_refused(from: &str, to: &str, fix: &str) {
    let result = planned(edited(&plain(), from, to), "");
    assert_eq!(at(assert_refused(&result, "data", fix), "line"), 3);
}

cases! { an_impossible_reading_is_refused:
    temperature("30.5", "-999", "missing = ["),
    humidity("30.5,50", "30.5,106", "missing = ["),
    month("2025-08-01T12", "2025-18-01T12", "date"),
}

#[test]
fn a_value_for_no_reading_is_left_out() {
    assert_near(
        &planned(edited(&plain(), "30.5", "-999"), "data.missing = [-999]"),
        "environment.s.samples",
        7.0,
        0.0,
    );
}

#[test]
fn a_series_feeds_every_method_as_phases_and_cycles_do() {
    let heat = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[90.0, 110.0], &[0.0, 500.0, 2000.0]]),
        |at| 25.0 * (-at[1] / (900.0 * arrhenius(0.8, at[0], 110.0))).exp(),
    );
    let cycling = exact_strengths("cycles", &grid(&[&[0.0, 10.0, 100.0]]), |at| {
        25.0 - at[0].ln_1p()
    });
    let methods = format!(
        "[joint]
         shape = {{ kind = 'disc', diameter = '50 mm' }}
         [factors]
         heat = {{ method = 'ageing', data = {heat} }}
         cycling = {{ method = 'thermal-cycling', data = {cycling}, test = {{ low = '0 °C', high = '60 °C' }} }}
         creep = {{ method = 'creep', data = {rupture:?} }}
         water = {{ method = 'diffusion', wet_retention = 0.5, diffusivity = '1e-13 m2/s', reference_temperature = '40 °C', activation_energy = '0.5 eV' }}
         [life.l]
         data = {rupture:?}\n",
        rupture = repository("specs/data/sustained-load-epoxy.csv")
    );
    let phases: String = SAMPLES
        .iter()
        .map(|(day, hour, celsius, humidity)| {
            format!(
                "phases.p{day}{hour} = {{ temperature = '{celsius} °C', humidity = '{humidity} %', share = 0.125 }}\n"
            )
        })
        .collect();
    let cycles = "cycles.a = { low = '10.5 °C', high = '35.5 °C', rate = '0.5/day' }
        cycles.b = { low = '15.5 °C', high = '30.5 °C', rate = '0.5/day' }";
    let project = Project::new();
    let by_series = project.write("log.csv", plain()).check(&joint(&format!(
        "{methods}[environment.series.s]\ndata = 'log.csv'"
    )));
    let by_hand = project.check(&joint(&format!("{methods}[environment]\n{phases}{cycles}")));
    for path in [
        "factors.heat.value",
        "factors.cycling.value",
        "factors.creep.value",
        "factors.water.value",
        "life.l.quantile",
        "temperature_range.0",
    ] {
        assert_near(&by_series, path, number(&by_hand, path), 1e-8);
    }
}

#[test]
fn a_thin_bond_takes_the_wettest_thirty_days_even_across_the_end_of_the_log() {
    let days: String = (0..120)
        .map(|day| {
            format!(
                "{day},20,{}\n",
                if !(10..110).contains(&day) { 90 } else { 30 }
            )
        })
        .collect();
    let water = "[joint]
        shape = { kind = 'strip', width = '0.1 mm' }
        [environment.series.s]
        data = 'log.csv'
        [factors.w]
        method = 'diffusion'
        wet_retention = 0.5
        diffusivity = '1e-13 m2/s'
        reference_temperature = '20 °C'
        activation_energy = '0.5 eV'";
    let result = Project::new()
        .write(
            "log.csv",
            format!("time [d],temperature [°C],humidity [%]\n{days}"),
        )
        .check(&joint(water));
    assert_near(
        &result,
        "factors.w.value",
        1.0 - 0.5 * (20.0 * 0.9 + 10.0 * 0.3) / 30.0,
        1e-9,
    );
}
