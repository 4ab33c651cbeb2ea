//! No setting is ignored, and following a hint never gives a wrong number.

use super::books::{workbook, xlsx};
use super::*;

const PLAIN: &str = "No.,Strength [MPa]\n1,24.5\n2,25\n3,27\n";

fn a_setting_that_finds_no_column_is_refused(keys: &str, text: &str) {
    assert_error(&initial(PLAIN, keys), text);
}

cases! { a_setting_that_finds_no_column_is_refused:
    a_name("columns.batch = 'Lot'", "Lot"),
    a_position("columns.batch = 7", "7"),
    a_unit("columns.width.unit = 'mm'", "width"),
    one_of_a_list("columns.strength = [2, 3]", "3"),
}

#[test]
fn a_declared_unit_may_not_contradict_the_header() {
    let table = "No.,Extension [mm]\n1,2.4\n2,2.5\n";
    let result = initial(
        table,
        "columns.strength = { name = 'Extension', unit = 'MPa' }",
    );
    assert_refused(&result, "unit", "header");
}

#[test]
fn the_only_header_with_a_fitting_unit_wins() {
    let table = "Elongation at strength [mm],Strength [MPa]\n1.1,24.5\n1.2,25\n1.4,27\n";
    assert_sample(&initial(table, ""), &SIX[..3]);
}

fn an_unsure_hint_picks_nothing(bytes: impl AsRef<[u8]>, candidates: &[&str]) {
    let result = initial(bytes, "");
    for candidate in candidates {
        let hint = assert_error(&result, candidate);
        assert!(hint.contains("\"…\""), "{hint}");
    }
}

cases! { an_unsure_hint_picks_nothing:
    of_units("No.,Strength\n1,3550\n2,3630\n", &["unit"]),
    of_strengths("Shear strength [MPa],Peel strength [MPa]\n24,2\n25,3\n", &["Shear strength", "Peel strength"]),
    of_unknown_columns("Before [MPa],After [MPa]\n24,12\n25,13\n", &["Before", "After"]),
    of_sheets(xlsx(&[("Steel", PLAIN), ("Glass", PLAIN)]), &["Steel", "Glass"]),
}

#[test]
fn the_row_most_like_a_header_is_shown() {
    let table = "Report 7\nOperator,Kim\n\nPiece,Outcome A,Outcome B\n1,24.5,3\n2,25,4\n";
    assert_error(&initial(table, ""), "Outcome A");
}

#[test]
fn a_formula_without_a_stored_value_is_refused() {
    let with_stored = |value: &str| {
        let mut book = workbook(&[("Lab", PLAIN)]);
        let sheet = book.worksheet_from_index(0).unwrap();
        sheet
            .set_formula_result_default(value)
            .write_formula(3, 1, "=54/2")
            .unwrap();
        initial(book.save_to_buffer().unwrap(), "")
    };
    assert_sample(&with_stored("27"), &SIX[..3]);
    assert_error(&with_stored(""), "formula");
}

#[test]
fn text_in_a_workbook_asks_for_its_decimal_mark() {
    let book = xlsx(&[("Lab", "No.,Fmax [N]\n1,'7.350\n2,'7.500\n3,'8.100")]);
    assert_error(&initial(&book, "specimen_area = '300 mm2'"), "decimal");
    assert_sample(
        &initial(&book, "specimen_area = '300 mm2', decimal = ','"),
        &SIX[..3],
    );
}

#[test]
fn megapascals_never_run_to_thousands() {
    let book = xlsx(&[("Lab", "No.,Strength [MPa]\n1,'24.512\n2,'25.034\n3,'27.056")]);
    assert_sample(&initial(book, ""), &[24.512, 25.034, 27.056]);
}

#[test]
fn skip_rows_matches_labels_and_never_results() {
    let table = "No.,Strength [MPa]\n24,24.5\n25,11\n26,25\n27,27\n";
    assert_sample(&initial(table, "skip_rows = [25]"), &SIX[..3]);
}

#[test]
fn keep_rows_matches_labels_and_never_results() {
    let table = format!("{PLAIN}Mean,25.5\n");
    let result = initial(table, "keep_rows = ['25.5']");
    assert!(!errors(&result).is_empty() || at(&result, "strength.specimens") == 3);
}
