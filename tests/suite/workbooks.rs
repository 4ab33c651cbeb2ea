//! XLSX, XLS and ODS. The two fixtures hold the same invented table as `lives`, written by xlwt and odfpy.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::Value;

use crate::support::*;

/// At B3 of the second sheet, with the humidity formatted as a percentage.
fn lives() -> Workbook {
    let mut book = Workbook::new();
    book.add_worksheet()
        .set_name("Notes")
        .unwrap()
        .write(0, 0, "Simulated")
        .unwrap();
    let sheet = book.add_worksheet().set_name("Lives").unwrap();
    sheet
        .write_row(2, 1, ["Temperatur [°C]", "Feuchte", "Zeit [h]"])
        .unwrap();
    for (row, (humidity, hours)) in (3..).zip([(0.5, 1000), (0.5, 4000), (0.8, 250), (0.8, 1000)]) {
        sheet
            .write(row, 1, 60)
            .unwrap()
            .write(row, 3, hours)
            .unwrap();
        sheet
            .write_with_format(row, 2, humidity, &Format::new().set_num_format_index(9))
            .unwrap();
    }
    book
}

fn life_check(bytes: &[u8], options: &str) -> Value {
    let spec = unloaded(&format!(
        "[life.l]
         model.humidity = 'peck'
         distribution = 'lognormal'
         at.humidity = '50 %'
         [life.l.data]
         file = 'lab.xls'
         {options}"
    ));
    Project::new().write("lab.xls", bytes).check(&spec)
}

fn xlsx_bytes() -> Vec<u8> {
    lives().save_to_buffer().unwrap()
}

fn fixture(extension: &str) -> Vec<u8> {
    std::fs::read(repository(&format!("tests/fixtures/lives.{extension}"))).unwrap()
}

fn every_format_is_known_by_its_content_and_keeps_its_percentages(bytes: Vec<u8>) {
    for options in ["", "sheet = 'lives'"] {
        assert_near(&life_check(&bytes, options), "life.l.median", 2000.0, 1e-9);
    }
    assert_refused(
        &life_check(&bytes, "sheet = 'Live'"),
        "data",
        "did you mean `Lives`?",
    );
}

cases! { every_format_is_known_by_its_content_and_keeps_its_percentages:
    xlsx(xlsx_bytes()),
    xls(fixture("xls")),
    ods(fixture("ods")),
}

#[test]
fn a_merged_cell_holds_for_each_of_its_rows() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet
        .write_row(0, 0, ["humidity [%]", "time [h]"])
        .unwrap()
        .write_column(1, 1, [1000, 4000, 250, 1000])
        .unwrap();
    for (row, humidity) in [(1, 50), (3, 80)] {
        sheet
            .merge_range(row, 0, row + 1, 0, "", &Format::new())
            .unwrap()
            .write(row, 0, humidity)
            .unwrap();
    }
    assert_near(
        &life_check(&book.save_to_buffer().unwrap(), ""),
        "life.l.median",
        2000.0,
        1e-9,
    );
}

#[test]
fn a_bad_cell_is_named() {
    let mut book = lives();
    book.worksheet_from_index(1)
        .unwrap()
        .write(4, 3, "4OOO")
        .unwrap();
    assert_eq!(
        at(
            assert_refused(
                &life_check(&book.save_to_buffer().unwrap(), ""),
                "data",
                "cell D5"
            ),
            "line"
        ),
        5
    );
}

#[test]
fn two_sheets_that_fit_are_ambiguous() {
    let mut book = lives();
    book.add_worksheet()
        .write_row(0, 0, ["humidity [%]", "time [h]"])
        .unwrap()
        .write_row(1, 0, [50, 100])
        .unwrap();
    assert_refused(
        &life_check(&book.save_to_buffer().unwrap(), ""),
        "data",
        "`Lives`, `Sheet3`",
    );
}

#[test]
fn fractions_under_a_percent_header_are_ambiguous() {
    let table = b"humidity [%],time [h]\n0.5,1000\n0.5,4000\n0.8,250\n0.8,1000\n";
    assert_refused(&life_check(table, ""), "data", "unit = \"fraction\"");
    assert_near(
        &life_check(table, "columns.humidity.unit = 'fraction'"),
        "life.l.median",
        2000.0,
        1e-9,
    );
}

#[test]
fn date_and_time_cells_make_a_log() {
    let mut book = Workbook::new();
    let sheet = book
        .add_worksheet()
        .write_row(0, 0, ["Date", "Time", "Temperature [°C]"])
        .unwrap();
    for (row, (day, hour, celsius)) in
        (1..).zip([(1, 22, 10), (1, 23, 20), (2, 0, 30), (2, 2, 40), (2, 3, 50)])
    {
        sheet
            .write_with_format(
                row,
                0,
                ExcelDateTime::from_ymd(2025, 8, day).unwrap(),
                &Format::new().set_num_format("dd.mm.yyyy"),
            )
            .unwrap();
        sheet
            .write_with_format(
                row,
                1,
                ExcelDateTime::from_hms(hour, 0, 0).unwrap(),
                &Format::new().set_num_format("hh:mm"),
            )
            .unwrap()
            .write(row, 2, celsius)
            .unwrap();
    }
    let result = Project::new()
        .write("log.xlsx", book.save_to_buffer().unwrap())
        .check(&joint("[environment.series.s]\ndata = 'log.xlsx'"));
    assert_near(
        &result,
        "environment.s.mean_temperature",
        (10.0 + 20.0 + 2.0 * 30.0 + 40.0 + 50.0) / 6.0,
        1e-12,
    );
}

fn damage_gives_a_message(bytes: Vec<u8>) {
    assert_refused(
        &life_check(&bytes[..bytes.len() / 3], ""),
        "data",
        "workbook cannot be read",
    );
    for offset in (8..bytes.len()).step_by(41) {
        let mut damaged = bytes.clone();
        damaged[offset] ^= 0xff;
        assert!(
            list(&life_check(&damaged, ""), "diagnostics")
                .iter()
                .all(|each| at(each, "help") != "")
        );
    }
}

cases! { damage_gives_a_message:
    xlsx(xlsx_bytes()),
    xls(fixture("xls")),
    ods(fixture("ods")),
}
