//! Text tables as people and programs save them.

use serde_json::Value;

use crate::support::*;

fn strengths(bytes: impl AsRef<[u8]>, options: &str) -> Value {
    Project::new().write("t.csv", bytes).check(&format!(
        "{REQUIREMENTS}[temperature]\nvalue = 1\n[strength.data]\nfile = 't.csv'\n{options}"
    ))
}

/// Every table here holds 24.5, 25 and 27.
#[track_caller]
fn assert_read(bytes: impl AsRef<[u8]>, options: &str) {
    let result = strengths(bytes, options);
    assert_near(&result, "strength.specimens", 3.0, 0.0);
    assert_near(&result, "strength.mean", 25.5, 1e-11);
}

fn separators_line_ends_and_numbers(table: &str) {
    assert_read(table, "");
}

cases! { separators_line_ends_and_numbers:
    one_column("strength [MPa]\n24.5\n25\n27"),
    decimal_commas_and_crlf("strength [MPa]\r\n24,5\r\n25\r\n27\r\n\r\n"),
    carriage_returns("no,strength [MPa]\r1,24.5\r2,25\r3,27\r"),
    excel_separator_line("sep=;\nNr;Festigkeit [N/mm²];\n1;24,500;\n2;25,000;\n3;27,000;\n"),
    tabs_and_blank_rows("no\tSTRENGTH / mpa\n1\t 24.5 \n\n2\t25\n \t \n3\t27\n"),
    markdown("| no | strength (MPa) |\n|---|---|\n| 1 | 24.5 |\n| 2 | 25 |\n| 3 | 27 |\n"),
    single_spaces("specimen strength [MPa]\n1 24.5\n2 25\n3 27\n"),
    aligned_with_spaces("No.   Lap shear strength [MPa]\n  1   24.5\n  2   25\n  3   27\n"),
    quoted_cells(
        "\"no\",\"strength [MPa]\",\"note\"\n\"1\",\"24,5\",\"two\nlines\"\n\"2\",\"25\",\"a, b\"\n\"3\",\"27\",\"\"\n",
    ),
    english_thousands("no,strength [kPa]\n1,\"24,500.0\"\n2,\"25,000\"\n3,27 000\n"),
    german_thousands("Nr;Festigkeit [kPa]\n1;24.500,0\n2;25.000\n3;2,7E+04\n"),
    full_width_digits("番号,接着強さ（ＭＰａ）\n１,２４．５\n２,２５\n３,２７\n"),
    units_in_cells("strength\n24.5 MPa\n25MPa\n27000 kPa\n"),
    unit_after_a_comma("Strength, MPa\n24,5\n25\n27\n"),
    spreadsheet_prefixes("strength_MPa\n=\"24.5\"\n'25\n+27\n"),
}

const GERMAN: &str = "Prüfer;Müller\n\nProbe;Zugscherfestigkeit [N/mm²]\n1;24,5\n2;25\n3;27\n";
const JAPANESE: &str = "試験片,強度（MPa）\n①,24.5\n②,25\n③,27\n";

fn encodings(bytes: impl AsRef<[u8]>, options: &str) {
    assert_read(bytes, options);
}

cases! { encodings:
    windows_1252(encoded(GERMAN, encoding_rs::WINDOWS_1252), ""),
    shift_jis(encoded(JAPANESE, encoding_rs::SHIFT_JIS), ""),
    named_in_the_spec(encoded(JAPANESE, encoding_rs::EUC_JP), "encoding = 'euc-jp'"),
    utf_8(GERMAN, ""),
    utf_16_little_endian(utf_16(GERMAN, u16::to_le_bytes), ""),
    utf_16_big_endian(utf_16(GERMAN, u16::to_be_bytes), ""),
    utf_8_with_a_mark(with_mark(JAPANESE), ""),
    utf_16_little_endian_with_a_mark(utf_16(&with_mark(JAPANESE), u16::to_le_bytes), ""),
    utf_16_big_endian_with_a_mark(utf_16(&with_mark(JAPANESE), u16::to_be_bytes), ""),
}

fn titles_unit_rows_and_summaries_are_not_specimens(table: &str) {
    assert_read(table, "");
}

cases! { titles_unit_rows_and_summaries_are_not_specimens:
    title_and_preamble(
        "Lap shear strength (MPa)\nSpeed,5,mm/min\n\nSpecimen,Strength (MPa)\n1,24.5\n2,25\n3,27\n",
    ),
    unit_row("Test,Lap shear strength\nSpeed,5\nSpecimen,Strength\n,MPa\n1,24.5\n2,25\n3,27\n"),
    repeated_header("no,strength [MPa]\n1,24.5\n2,25\n\nno,strength [MPa]\n3,27\n"),
    english_summaries(
        "no,strength [MPa]\n1,24.5\n2,25\n3,27\nMean (n=3),25.5\nStd. Dev.,1.32\nCV %,5.2 \
         %\nMin,24.5\nmax:,27\nTotal,76.5\nn,3\n",
    ),
    german_symbols("Nr;Festigkeit [MPa]\n1;24,5\n2;25\n3;27\n\nx;25,5\ns;1,32\nν;5,19\n"),
    means_between_lots(
        "lot,no,strength [MPa]\nA,1,24.5\nA,2,25\nA,Average,24.75\nB,1,27\n,平均値,25.5\n",
    ),
    labels_in_a_note_column("strength [MPa],note\n24.5,min\n25,\n27,max\n25.5,mean\n1.32,SD\n"),
    batches_named_like_symbols("batch,strength [MPa]\nS,24.5\nS,25\nX,27\n"),
    cures_named_like_summaries("cure,strength [MPa]\n30 min,24.5\nSD-4,25\nMax Bond,27\n"),
    operator_named_max("no,operator,strength [MPa]\n1,Max,24.5\n2,Eva,25\n3,Max,27\n"),
    rating_named_mittel("Nr;Benetzung;Festigkeit [MPa]\n1;gut;24,5\n2;mittel;25\n3;gut;27\n"),
    box_beside_the_table("no,strength [MPa],,,\n1,24.5,,Mean,25.5\n2,25,,SD,1.32\n3,27,,,\n"),
}

#[test]
fn a_row_that_could_be_a_specimen_or_a_summary_is_left_to_the_user() {
    let table = "no,strength [MPa]\n1,24.5\n2,25\n3,27\nB-Basis,21.1\n";
    assert_refused(&strengths(table, ""), "data", "skip_rows");
    assert_read(table, "skip_rows = ['B-Basis']");
    assert_read(
        "no,strength [MPa]\n1,24.5\n2,25\nretest,27\n",
        "keep_rows = ['retest']",
    );
}

fn look_alike_columns_are_not_mistaken(table: &str) {
    assert_read(table, "");
}

cases! { look_alike_columns_are_not_mistaken:
    a_preload("no,Preload [N],strength [MPa]\n1,5,24.5\n2,5,25\n3,5,27\n"),
    a_force_beside_the_stress("Nr;Fmax [N];τB [MPa]\n1;7656;24,5\n2;7812;25\n3;8437;27\n"),
}

#[test]
fn a_second_table_in_another_unit_is_refused() {
    let second = "no,strength [MPa]\n1,24.5\n2,25\n\nno,strength [psi]\n3,3900\n";
    assert_eq!(at(&strengths(second, ""), "verdict"), "error");
}

fn the_spec_selects_columns_and_rows(table: &str, options: &str) {
    assert_read(table, options);
}

cases! { the_spec_selects_columns_and_rows:
    by_position("a,b\n1,24.5\n2,25\n3,27\n", "columns.strength = { name = 2, unit = 'MPa' }"),
    without_a_header("24.5\n25\n27\n", "columns.strength = { name = 1, unit = 'MPa' }"),
    forces_with_their_area(
        "Fmax [kN],Result [MPa]\n2.45,1\n2.5,2\n2.7,3\n",
        "columns.strength = 'fmax'\nspecimen_area = '1 cm2'",
    ),
    by_several_values(
        "Lot,time [d],strength [MPa]\na,0,24.5\nB,0.0,25\nC,0,99\nA,7,11\nA,0,27\n",
        "where = { Lot = ['A', 'B'], time = 0 }",
    ),
    by_a_value_in_another_unit(
        "temperature [°F],strength [MPa]\n77,24.5\n77,25\n212,9\n77,27\n",
        "where.temperature = '25 °C'",
    ),
    without_missing_values(
        "no,strength [MPa]\n1,24.5\n2,-999\n3,slipped\n4,25\n5,27\n",
        "missing = [-999, 'slipped']",
    ),
}

#[test]
fn the_result_says_how_the_file_was_read() {
    let result = strengths(
        "Probe;Festigkeit;Bruchbild\n;N/mm²;\n1;24,5;CF\n2;;AF\n3;25;CF\n4;27;CF\nMittelwert;25,5;\n",
        "",
    );
    let reading = at(&result, "data.0");
    assert_eq!(
        [
            at(reading, "separator"),
            at(reading, "decimal"),
            at(reading, "columns.0.header"),
            at(reading, "columns.0.unit")
        ],
        ["semicolon", ",", "Festigkeit", "N/mm2"]
    );
    assert_eq!(
        [
            at(reading, "rows_used"),
            at(reading, "rows_left_out.0.lines.0"),
            at(reading, "rows_left_out.1.lines.0")
        ],
        [3, 4, 7]
    );
    assert_eq!(at(raised(&result, "rows-skipped")[0], "line"), 4);
}

fn what_is_ambiguous_or_impossible_is_refused_at_its_line(
    table: &str,
    code: &str,
    line: u32,
    fix: &str,
) {
    let result = strengths(table, "");
    assert_eq!(at(assert_refused(&result, code, fix), "line"), line);
}

cases! { what_is_ambiguous_or_impossible_is_refused_at_its_line:
    no_unit("strength\n24.5\n25\n", "unit", 1, "unit = \"…\""),
    unknown_header(
        "no,result [MPa]\n1,24.5\n2,25\n",
        "data",
        1,
        "columns.strength = \"result [MPa]\"",
    ),
    two_strength_columns(
        "shear strength [MPa],peel strength [MPa]\n1,2\n3,4\n",
        "data",
        1,
        "more than one column",
    ),
    comma_before_three_digits(
        "no\tstrength [N]\n1\t1,234\n2\t1,345\n",
        "data",
        2,
        "decimal = \",\"",
    ),
    point_before_three_digits("no;strength [N]\n1;1.234\n2;1.345\n", "data", 2, "decimal = \",\""),
    decimal_commas_between_commas("no,strength [MPa]\n1,24,5\n2,25,1\n", "data", 2, "3 cells"),
    letter_in_a_number("strength [MPa]\r\n24.5\r\n\r\n2O.5\r\n", "data", 4, "2O.5"),
    letter_in_the_first_number("strength [MPa]\n2O.5\n24.5\n25\n", "data", 2, "2O.5"),
    mixed_decimal_marks("no;strength [MPa]\n1;24,5\n2;25.1\n3;26,2\n", "data", 3, "decimal comma"),
    value_for_no_reading("no,strength [MPa]\n1,24.5\n2,-999\n", "data", 3, "missing = [-999]"),
    spreadsheet_error("no,strength [MPa]\n1,24.5\n2,#DIV/0!\n", "data", 3, "#DIV/0!"),
    censored_strength("no,strength [MPa]\n1,24.5\n2,>25\n", "data", 3, ">25"),
    unclosed_quote("no,strength [MPa],note\n1,24.5,\"void\n2,25,ok\n3,11,ok\n", "data", 2, "quote"),
    unlabelled_mean("no,strength [MPa]\n1,24.5\n2,25\n3,27\n,25.5\n,1.32\n", "data", 5, "mean"),
}

fn an_unusable_table_is_refused(table: &str, options: &str, code: &str, fix: &str) {
    assert_refused(&strengths(table, options), code, fix);
}

cases! { an_unusable_table_is_refused:
    empty("", "", "data", "no rows"),
    without_scatter("strength [MPa]\n25\n25\n", "", "data", "no scatter"),
    without_the_selected_value(
        "lot,strength [MPa]\nA,24\nA,25\nB,9\n",
        "where.lot = ['A', 'BB']",
        "data",
        "no row has `BB`",
    ),
    in_another_unit_than_the_spec_says(
        "strength [kN]\n24\n25\n",
        "columns.strength.unit = 'N'",
        "unit",
        "header",
    ),
}

#[test]
fn the_spec_settles_the_decimal_mark() {
    assert_read(
        "no\tstrength [MPa]\n1\t24,500\n2\t25,000\n3\t27,000\n",
        "decimal = ','",
    );
}

fn fatigue(table: &str, options: &str) -> Value {
    Project::new().write("t.csv", table).check(&joint(&format!(
        "[environment.loads.v]\ncount = 1e8\n[factors.f]\nmethod = 'fatigue'\n[factors.f.data]\nfile = \
         't.csv'\n{options}"
    )))
}

const LIVES_HEADER: &str = "stress [MPa],cycles,status";
const PEAKS: [f64; 2] = [15.0, 10.0];

/// Three failures and a run-out.
fn lives(header: &str, [high, low]: [f64; 2], [failed, ran_out]: [&str; 2]) -> String {
    format!(
        "{header}\n{high},21000{failed}\n{high},33000{failed}\n{low},900000{failed}\n{low},1000000{ran_out}\n"
    )
}

fn run_outs_in_every_spelling(table: &str, options: &str) {
    let clean = fatigue(&lives(LIVES_HEADER, PEAKS, [",failed", ",censored"]), "");
    assert_eq!(at(&clean, "factors.f.fit.censored"), 1.0);
    assert_near(
        &fatigue(table, options),
        "factors.f.value",
        number(&clean, "factors.f.value"),
        1e-9,
    );
}

cases! { run_outs_in_every_spelling:
    german(
        &lives(
            "Oberspannung [MPa],Schwingspielzahl,Bemerkung",
            PEAKS,
            [",Bruch", ",Durchläufer"],
        ),
        "",
    ),
    japanese(&lives("最大応力(MPa),繰返し数,結果", PEAKS, [",破断", ",未破断"]), ""),
    only_run_outs_marked(
        &lives("Max stress (Mpa),Cycles to failure,Comment", PEAKS, [",", ",RunOut"]),
        "",
    ),
    ones_and_zeros(&lives(LIVES_HEADER, PEAKS, [",1", ",0"]), "columns.status.failed = ['1']"),
    yes_and_no(&lives(LIVES_HEADER, PEAKS, [",no", ",yes"]), "columns.status.failed = ['No']"),
    with_amplitudes(
        &lives("stress amplitude [MPa],cycles,status", [6.75, 4.5], [",failed", ",run-out"]),
        "columns.stress.measure = 'amplitude'",
    ),
    with_ranges(
        &lives("stress range [MPa],cycles,status", [13.5, 9.0], [",broken", ",survived"]),
        "columns.stress.measure = 'range'",
    ),
    greater_than_sign("stress [MPa],N\n15,\"21,000\"\n15,\"33,000\"\n10,9×10⁵\n10,>1e6\n", ""),
    in_thousands("stress [MPa],cycles [×1000]\n15,21\n15,33\n10,900\n10,> 1000\n", ""),
}

fn doubtful_lives_are_refused(table: &str, options: &str, fix: &str) {
    assert_refused(&fatigue(table, options), "data", fix);
}

cases! { doubtful_lives_are_refused:
    unexplained_ones_and_zeros(&lives(LIVES_HEADER, PEAKS, [",1", ",0"]), "", "failed = ["),
    misspelt_status(
        &lives(LIVES_HEADER, PEAKS, [",cracked", ",craked"]),
        "columns.status.failed = ['cracked']",
        "craked",
    ),
    unconverted_amplitudes(
        &lives("Spannungsamplitude [MPa],cycles,status", PEAKS, [",failed", ",runout"]),
        "",
        "measure = \"amplitude\"",
    ),
    unknown_temperature_column(
        "Oven [°C],stress [MPa],cycles\n20,15,100\n80,10,900\n",
        "",
        "columns.temperature = \"Oven [°C]\"",
    ),
}
