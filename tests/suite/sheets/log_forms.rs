//! Clocks, dew points and the extra rows of loggers and weather files.

use jiff::civil::{DateTime, date};

use super::*;

const CELSIUS: [f64; 4] = [10.0, 15.0, 30.0, 21.0];

/// Every six hours, each with its temperature.
fn samples(days: impl Iterator<Item = jiff::civil::Date>) -> impl Iterator<Item = (DateTime, f64)> {
    days.flat_map(|day| {
        [0, 1, 2, 3].map(|step| (day.at(6 * step, 0, 0, 0), CELSIUS[step as usize]))
    })
}

/// Twenty days, whose rows are a `strftime` pattern in which `@` is the temperature.
fn log(head: &str, row: &str) -> String {
    lines(head, samples(days(20)), |(moment, celsius)| {
        moment
            .strftime(row)
            .to_string()
            .replace('@', &celsius.to_string())
    })
}

fn plain() -> String {
    log("timestamp,temperature [°C]", "%F %R,@")
}

#[track_caller]
fn assert_sound(result: &Value, days: u32) {
    assert_near(result, "environment.s.samples", (4 * days).into(), 0.0);
    assert_near(result, "environment.s.mean_temperature", 19.0, 1e-9);
    assert_near(result, "plan.shock.cycles", SERVICE / 24.0 * 0.04, 1e-9);
    assert_silent(result, &["rows-skipped", "series-gap", "coarse-log"]);
}

fn unix_times(year: i16) -> String {
    let start = (date(year, 1, 1) - date(1970, 1, 1)).get_days();
    lines("timestamp,temperature [°C]", 0..80, |step: usize| {
        format!(
            "{},{}",
            i64::from(start) * 86_400 + step as i64 * 21_600,
            CELSIUS[step % 4]
        )
    })
}

fn with_events() -> String {
    let log = log(
        "Date Time,Temp [°C],Button Down,Host Connected",
        "%F %R,@,,",
    );
    edited(
        &log,
        "2025-01-03 06:00",
        "2025-01-03 02:17,,Logged,\n2025-01-03 06:00",
    ) + "2025-01-20 19:02,,,Logged\n"
}

fn a_sound_log_gives_no_warning(log: &str, keys: &str) {
    assert_sound(&climate(log, keys), 20);
}

cases! { a_sound_log_gives_no_warning:
    the_clock_before_the_date(&log("timestamp,temperature [°C]", "%T %d.%m.%Y,@"), ""),
    the_clock_in_the_column_before(&log("Time,Date,temperature [°C]", "%R,%F,@"), ""),
    a_year_and_a_day_number(&log("YEAR,DOY,HOUR,temperature [°C]", "%Y,%-j,%-H,@"), ""),
    a_named_year_and_day_number(
        &log("YEAR,DOY,HR,temperature [°C]", "%Y,%-j,%-H,@"),
        "columns.timestamp = ['YEAR', 'DOY', 'HR']",
    ),
    unix_times_of_today(&unix_times(2025), ""),
    unix_times_beyond_2030(&unix_times(2041), ""),
    a_star_for_the_degree(&log("timestamp,Temp (*C)", "%F %R,@"), ""),
    a_star_for_the_degree_fahrenheit(
        &lines("timestamp,Temp (*F)", samples(days(20)), |(moment, celsius)| {
            format!("{moment},{}", 1.8 * celsius + 32.0)
        }),
        "",
    ),
    event_rows(&with_events(), ""),
    a_legend_below(&(plain() + "\nLegend\nT,air temperature at 2 m\nAll values are simulated\n"), ""),
    the_extra_header_rows_of_jma(
        &log(
            ",東京,東京,東京,東京,東京\n年月日時,気温(℃),気温(℃),風速(m/s),風速(m/s),風速(m/s)\n,,,,風向,風向\n,,品質情報,,,品質情報",
            "%Y/%-m/%-d %-H:00:00,@,8,2.5,南,8",
        ),
        "",
    ),
    one_named_sensor(&log("timestamp,sensor,temperature [°C]", "%F %R,roof,@"), ""),
    a_logger_that_was_replaced(
        &lines("timestamp,logger,temperature [°C]", samples(days(20)), |(moment, celsius)| {
            format!("{moment},{},{celsius}", if moment.day() < 9 { "old" } else { "new" })
        }),
        "",
    ),
}

#[test]
fn a_lost_reading_is_no_event() {
    let log = edited(&with_events(), "2025-01-05 06:00,15,", "2025-01-05 06:00,,");
    assert_eq!(raised(&climate(log, ""), "rows-skipped").len(), 1);
}

fn several_sensors_need_a_choice(log: &str) {
    assert!(assert_error(&climate(log, ""), "Sensor").contains("where"));
    assert_sound(&climate(log, "where.Sensor = 'roof'"), 20);
}

const SENSORS: &str = "timestamp,Sensor,temperature [°C]";

cases! { several_sensors_need_a_choice:
    in_turns(&log(SENSORS, "%F %R,roof,@%n%F %R,cellar,12")),
    one_after_the_other(&(log(SENSORS, "%F %R,roof,@") + log("", "%F %R,cellar,12").trim_start())),
}

#[test]
fn a_typical_year_takes_its_months_from_several() {
    let mixed = days(365).map(|day| {
        date(
            2001 + i16::from(day.month()) * 7 % 11 * 2,
            day.month(),
            day.day(),
        )
    });
    let log = lines(
        "timestamp,temperature [°C]",
        samples(mixed),
        |(moment, celsius)| format!("{moment},{celsius}"),
    );
    let result = climate(log, "");
    assert_sound(&result, 365);
    assert_silent(&result, &["short-log"]);
}

fn epw(count: usize) -> String {
    let head = "LOCATION,Nowhere,,,,,0,0,0,0\nCOMMENTS 1,simulated\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31";
    lines(head, samples(days(count)), |(moment, celsius)| {
        let (day, hour) = (moment.strftime("%Y,%-m,%-d"), moment.hour() + 6);
        format!("{day},{hour},60,?9?9,{celsius:.1},5.0,50,101300")
    })
}

#[test]
fn an_epw_may_hold_several_years() {
    assert_sound(&climate(epw(730), ""), 730);
}

fn epw_with(readings: &str) -> Value {
    climate(epw(20).replacen("15.0,5.0,50", readings, 1), "")
}

#[test]
fn an_epw_has_the_limits_of_its_dictionary() {
    assert_near(&epw_with("99.9,5.0,50"), "environment.s.samples", 79.0, 0.0);
    assert_near(
        &epw_with("69.9,5.0,50"),
        "environment.s.max_temperature",
        69.9,
        1e-12,
    );
    assert_error(&epw_with("70.0,5.0,50"), "70");
    assert_near(
        &epw_with("15.0,5.0,110"),
        "environment.s.max_humidity",
        100.0,
        1e-12,
    );
    assert_error(&epw_with("15.0,5.0,111"), "111");
}

fn humidity_comes_from_a_dew_point(header: &str, dew_point: &str) {
    let log = log(
        &format!("timestamp,temperature [°C],{header}"),
        &format!("%F %R,@,{dew_point}"),
    );
    let humidities =
        CELSIUS.map(|celsius| 100.0 * saturation_pressure(5.0) / saturation_pressure(celsius));
    assert_near(
        &climate(log, ""),
        "environment.s.mean_humidity",
        mean(&humidities),
        3e-3,
    );
}

cases! { humidity_comes_from_a_dew_point:
    in_english("Dew point [°C]", "5"),
    in_fahrenheit("DewPt (°F)", "41"),
    in_german("Taupunkt [°C]", "5"),
    in_japanese("露点温度(℃)", "5"),
}

#[test]
fn a_measured_humidity_wins_over_the_dew_point() {
    let log = log(
        "timestamp,temperature [°C],dew point [°C],humidity [%]",
        "%F %R,@,5,33",
    );
    assert_near(
        &climate(log, ""),
        "environment.s.mean_humidity",
        33.0,
        1e-12,
    );
}
