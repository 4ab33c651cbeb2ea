//! Logs of daily minima and maxima, monthly normals, and the weight of each day of the calendar.

use std::f64::consts::TAU;

use super::*;
use crate::simulation::arrhenius;

/// The mean of `quantity` over a day that is a sine between `low` and `high`.
fn over_a_day(low: f64, high: f64, quantity: impl Fn(f64) -> f64) -> f64 {
    let celsius =
        |step: u32| (low + high) / 2.0 + (high - low) / 2.0 * (TAU * f64::from(step) / 1e3).sin();
    (0..1000).map(celsius).map(quantity).sum::<f64>() / 1e3
}

/// How fast such a day ages the joint, beside the test at 85 °C.
fn ageing_rate(low: f64, high: f64) -> f64 {
    over_a_day(low, high, |celsius| 1.0 / arrhenius(0.8, celsius, 85.0))
}

/// Every day of 2025 runs from 10 to 30 °C.
fn a_day_is_a_sine_between_its_extremes(head: &str, date_format: &str, readings: &str, keys: &str) {
    let log = lines(head, days(365), |day| {
        format!("{}{readings}", day.strftime(date_format))
    });
    let result = climate(log, keys);
    assert_near(&result, "temperature_range.0", 10.0, 1e-9);
    assert_near(&result, "temperature_range.1", 30.0, 1e-9);
    assert_near(
        &result,
        "plan.oven.acceleration_factor",
        1.0 / ageing_rate(10.0, 30.0),
        1e-6,
    );
    assert_near(&result, "plan.shock.cycles", SERVICE / 24.0 * 0.04, 1e-6);
    assert_silent(
        &result,
        &["coarse-log", "short-log", "series-gap", "rows-skipped"],
    );
}

cases! { a_day_is_a_sine_between_its_extremes:
    in_english("Date,Min temperature [°C],Max temperature [°C]", "%F", ",10,30", ""),
    beside_the_mean("Date,Mean temperature [°C],Tmax [°C],Tmin [°C]", "%F", ",20,30,10", ""),
    in_german("Datum;Temperatur min [°C];Temperatur max [°C]", "%d.%m.%Y", ";10,0;30,0", ""),
    from_dwd("STATIONS_ID;MESS_DATUM;TMK;TXK;TNK;TGK;eor", "1;%Y%m%d", ";20.0;30.0;10.0;7.0;eor", ""),
    from_jma(
        "年月日,平均気温(℃),平均気温(℃),最高気温(℃),最高気温(℃),最低気温(℃),最低気温(℃)\n,,品質情報,,品質情報,,品質情報",
        "%Y/%-m/%-d",
        ",20,8,30,8,10,8",
        "",
    ),
    from_noaa(
        "STATION,DATE,TMAX,TMIN",
        "X1,%F",
        ",86,50",
        "columns = { temperature_min.unit = '°F', temperature_max.unit = '°F' }",
    ),
    from_open_meteo(
        "latitude,longitude,elevation\n0.0,0.0,0.0\n\ntime,temperature_2m_max (°C),temperature_2m_min (°C)",
        "%F",
        ",30.0,10.0",
        "",
    ),
    by_name("Date,Night [°C],Noon [°C]", "%F", ",10,30", "columns = { temperature_min = 'Night', temperature_max = 'Noon' }"),
}

const EXTREMES: &str = "Date,Min temperature [°C],Max temperature [°C]";

fn a_mean_humidity_is_held_as_a_vapour_pressure(humidity: f64) {
    let log = lines(&format!("{EXTREMES},Humidity [%]"), days(365), |day| {
        format!("{day},10,30,{humidity}")
    });
    let relative =
        |celsius| (humidity * saturation_pressure(20.0) / saturation_pressure(celsius)).min(100.0);
    let result = climate(log, "");
    assert_near(
        &result,
        "environment.s.mean_humidity",
        over_a_day(10.0, 30.0, relative),
        5e-3,
    );
    assert_near(&result, "environment.s.max_humidity", relative(10.0), 5e-3);
}

cases! { a_mean_humidity_is_held_as_a_vapour_pressure:
    all_day(40.0),
    up_to_saturation(80.0),
}

fn doubtful_extremes_are_refused(head: &str, readings: &str, text: &str) {
    assert_error(
        &climate(lines(head, days(30), |day| format!("{day},{readings}")), ""),
        text,
    );
}

cases! { doubtful_extremes_are_refused:
    the_wrong_way_round(EXTREMES, "30,10", "above its highest"),
    without_a_unit("DATE,TMAX,TMIN", "86,50", "unit"),
}

#[test]
fn maxima_alone_make_no_days() {
    let log = lines("Date,Max temperature [°C]", days(365), |day| {
        format!("{day},30")
    });
    assert_eq!(raised(&climate(log, ""), "coarse-log").len(), 1);
}

#[test]
fn the_extremes_of_each_hour_make_no_days() {
    let head = "Time [h],Temperature [°C],Min temperature [°C],Max temperature [°C]";
    let result = climate(lines(head, 0..48, |hour| format!("{hour},20,19,21")), "");
    assert_near(&result, "environment.s.samples", 48.0, 0.0);
    assert_near(
        &result,
        "plan.oven.acceleration_factor",
        arrhenius(0.8, 20.0, 85.0),
        1e-9,
    );
}

const LOWS: [f64; 12] = [
    -4.0, -3.0, 1.0, 5.0, 10.0, 14.0, 17.0, 16.0, 12.0, 7.0, 2.0, -2.0,
];

/// Each month's high is 12 K above its low.
fn normals(head: &str, names: &str) -> String {
    lines(head, names.split(' ').zip(LOWS), |(name, low)| {
        format!("{name},{low},{}", low + 12.0)
    })
}

const NORMALS: &str = "Month,Min temperature [°C],Max temperature [°C]";
const MONTHS: &str = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec";

fn twelve_normals_make_a_year(table: &str) {
    let rates = days(365)
        .map(|day| LOWS[day.month() as usize - 1])
        .map(|low| ageing_rate(low, low + 12.0));
    let result = climate(table, "");
    assert_near(
        &result,
        "plan.oven.acceleration_factor",
        365.0 / rates.sum::<f64>(),
        2e-3,
    );
    assert_near(&result, "environment.s.min_temperature", -4.0, 1e-9);
    assert_near(&result, "environment.s.max_temperature", 29.0, 1e-9);
    assert_near(&result, "environment.s.count", SERVICE / 24.0, 0.01);
    assert_silent(&result, &["short-log", "series-gap", "rows-skipped"]);
}

cases! { twelve_normals_make_a_year:
    in_english(&normals(NORMALS, MONTHS)),
    by_number(&normals(NORMALS, "1 2 3 4 5 6 7 8 9 10 11 12")),
    in_german(&normals(
        "Monat,Temperatur min [°C],Temperatur max [°C]",
        "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
    )),
    in_japanese(&normals("月,最低気温(℃),最高気温(℃)", "1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月")),
    above_the_years_own_row(&(normals(NORMALS, MONTHS) + "Year,6.3,18.3\n")),
}

fn normals_need_each_month_once(from: &str, to: &str) {
    assert_error(
        &climate(edited(&normals(NORMALS, MONTHS), from, to), ""),
        "month",
    );
}

cases! { normals_need_each_month_once:
    one_missing("Jul,17,29\n", ""),
    one_twice("Jul,", "Jun,"),
}

/// The first half of each year is at 30 °C, and the second at 10 °C.
fn each_day_of_the_calendar_weighs_the_same(count: usize) {
    let samples = days(count).flat_map(|day| [0, 6, 12, 18].map(|hour| day.at(hour, 0, 0, 0)));
    let log = lines("timestamp,temperature [°C]", samples, |moment| {
        format!("{moment},{}", if moment.month() <= 6 { 30 } else { 10 })
    });
    let result = climate(log, "");
    let over_a_year =
        |quantity: fn(f64) -> f64| (181.0 * quantity(30.0) + 184.0 * quantity(10.0)) / 365.0;
    let rate = over_a_year(|celsius| 1.0 / arrhenius(0.8, celsius, 85.0));
    assert_near(
        &result,
        "environment.s.mean_temperature",
        over_a_year(|celsius| celsius),
        3e-3,
    );
    assert_near(&result, "plan.oven.acceleration_factor", 1.0 / rate, 3e-3);
}

cases! { each_day_of_the_calendar_weighs_the_same:
    in_one_year(365),
    in_a_year_and_a_half(365 + 181),
    in_two_years(730),
}
