//! Several tables on one sheet.

use super::books::{ods, xlsx};
use super::*;

/// The second table is at D3:E6.
const SIDE_BY_SIDE: &str = "Simulated,,,,
Old,,,New,
No.,Strength [MPa],,No.,Strength [MPa]
1,11,,1,24.5
2,12,,2,25
3,13,,3,27
4,14,,4,99
";

fn a_range_picks_its_cells(bytes: impl AsRef<[u8]>) {
    for keys in ["range = 'D3:E6'", "range = 'D3:E6', columns.strength = 5"] {
        assert_sample(&initial(&bytes, keys), &SIX[..3]);
    }
    assert_sample(
        &initial(&bytes, "range = 'A3:B7'"),
        &[11.0, 12.0, 13.0, 14.0],
    );
    assert!(!errors(&initial(&bytes, "")).is_empty());
}

cases! { a_range_picks_its_cells:
    in_text(SIDE_BY_SIDE),
    in_xlsx(xlsx(&[("Lab", SIDE_BY_SIDE)])),
    in_ods(ods(&[("Lab", SIDE_BY_SIDE)])),
}

#[test]
fn a_fault_within_a_range_keeps_its_place_on_the_sheet() {
    let book = xlsx(&[("Lab", &edited(SIDE_BY_SIDE, ",25\n", ",2S\n"))]);
    let result = initial(book, "range = 'D3:E6'");
    assert_eq!(at(assert_refused(&result, "data", "cell E5"), "line"), 5);
}

fn a_bad_range_is_refused(range: &str) {
    assert_error(
        &initial(SIDE_BY_SIDE, &format!("range = '{range}'")),
        "range",
    );
}

cases! { a_bad_range_is_refused:
    in_words("the second table"),
    from_row_zero("D0:E6"),
    beside_the_cells("H3:K6"),
    beyond_any_sheet("A1:ZZZZZZZZZZZZZZZZ99999999999999999999"),
}

const RESULTS: &str = "No.,Strength [MPa]\n1,24.5\n2,25\n3,27\n";

fn a_table_ends_at_a_header_of_other_columns(more: &str) {
    let result = initial(format!("{RESULTS}{more}"), "");
    assert_sample(&result, &SIX[..3]);
    assert!(!list(&result, "data.0.rows_left_out").is_empty());
}

cases! { a_table_ends_at_a_header_of_other_columns:
    curves("\nTime [s],Extension [mm],Load [N]\n0,0,0\n1,0.1,900\n2,0.2,1800\n"),
    curves_without_a_blank_row("Time [s],Extension [mm],Load [N]\n0,0,0\n1,0.1,900\n2,0.2,1800\n"),
    dimensions("\nNo.,Thickness [mm]\n1,0.21\n2,0.19\n3,0.2\n"),
}

#[test]
fn the_first_table_that_has_the_columns_is_read() {
    let table = format!("No.,Thickness [mm]\n1,0.21\n2,0.19\n\n{RESULTS}");
    assert_sample(&initial(table, ""), &SIX[..3]);
}

#[test]
fn a_second_table_of_the_same_columns_needs_a_range() {
    let table = format!("{RESULTS}\nNo.,Strength [kPa]\n4,23500\n5,26000\n6,25500\n");
    assert_error(&initial(&table, ""), "range");
    let both = format!("[{}, {}]", data("range = 'A1:B4'"), data("range = 'A6:B9'"));
    assert_sample(&beside(table, &initial_spec(&both)), &SIX);
}
