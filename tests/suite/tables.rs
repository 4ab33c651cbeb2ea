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
    let result = strengths(&bytes, options);
    let found = (
        at(&result, "strength.specimens").as_u64(),
        at(&result, "strength.mean")
            .as_f64()
            .is_some_and(|mean| (mean - 25.5).abs() < 1e-9),
    );
    assert_eq!(
        found,
        (Some(3), true),
        "{:?}: {:#}",
        String::from_utf8_lossy(bytes.as_ref()),
        result["diagnostics"]
    );
}

#[test]
fn separators_line_ends_and_numbers() {
    let tables = [
        "strength [MPa]\n24.5\n25\n27",
        "strength [MPa]\r\n24,5\r\n25\r\n27\r\n\r\n",
        "no,strength [MPa]\r1,24.5\r2,25\r3,27\r",
        "sep=;\nNr;Festigkeit [N/mm²];\n1;24,500;\n2;25,000;\n3;27,000;\n",
        "no\tSTRENGTH / mpa\n1\t 24.5 \n\n2\t25\n \t \n3\t27\n",
        "| no | strength (MPa) |\n|---|---|\n| 1 | 24.5 |\n| 2 | 25 |\n| 3 | 27 |\n",
        "specimen strength [MPa]\n1 24.5\n2 25\n3 27\n",
        "No.   Lap shear strength [MPa]\n  1   24.5\n  2   25\n  3   27\n",
        "\"no\",\"strength [MPa]\",\"note\"\n\"1\",\"24,5\",\"two\nlines\"\n\"2\",\"25\",\"a, b\"\n\"3\",\"27\",\"\"\n",
        "no,strength [kPa]\n1,\"24,500.0\"\n2,\"25,000\"\n3,27 000\n",
        "Nr;Festigkeit [kPa]\n1;24.500,0\n2;25.000\n3;2,7E+04\n",
        "番号,接着強さ（ＭＰａ）\n１,２４．５\n２,２５\n３,２７\n",
        "strength\n24.5 MPa\n25MPa\n27000 kPa\n",
        "Strength, MPa\n24,5\n25\n27\n",
        "strength_MPa\n=\"24.5\"\n'25\n+27\n",
    ];
    tables.iter().for_each(|table| assert_read(table, ""));
}

#[test]
fn encodings() {
    let (german, japanese) = (
        "Prüfer;Müller\n\nProbe;Zugscherfestigkeit [N/mm²]\n1;24,5\n2;25\n3;27\n",
        "試験片,強度（MPa）\n①,24.5\n②,25\n③,27\n",
    );
    assert_read(encoding_rs::WINDOWS_1252.encode(german).0, "");
    assert_read(encoding_rs::SHIFT_JIS.encode(japanese).0, "");
    assert_read(
        encoding_rs::EUC_JP.encode(japanese).0,
        "encoding = 'euc-jp'",
    );
    for text in [german.to_owned(), format!("\u{feff}{japanese}")] {
        assert_read(&text, "");
        assert_read(
            text.encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<u8>>(),
            "",
        );
        assert_read(
            text.encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect::<Vec<u8>>(),
            "",
        );
    }
}

#[test]
fn titles_unit_rows_and_summaries_are_not_specimens() {
    let tables = [
        "Lap shear strength (MPa)\nSpeed,5,mm/min\n\nSpecimen,Strength (MPa)\n1,24.5\n2,25\n3,27\n",
        "Test,Lap shear strength\nSpeed,5\nSpecimen,Strength\n,MPa\n1,24.5\n2,25\n3,27\n",
        "no,strength [MPa]\n1,24.5\n2,25\n\nno,strength [MPa]\n3,27\n",
        "no,strength [MPa]\n1,24.5\n2,25\n3,27\nMean (n=3),25.5\nStd. Dev.,1.32\nCV %,5.2 \
         %\nMin,24.5\nmax:,27\nTotal,76.5\nn,3\n",
        "Nr;Festigkeit [MPa]\n1;24,5\n2;25\n3;27\n\nx;25,5\ns;1,32\nν;5,19\n",
        "lot,no,strength [MPa]\nA,1,24.5\nA,2,25\nA,Average,24.75\nB,1,27\n,平均値,25.5\n",
        "strength [MPa],note\n24.5,min\n25,\n27,max\n25.5,mean\n1.32,SD\n",
        "batch,strength [MPa]\nS,24.5\nS,25\nX,27\n",
        "cure,strength [MPa]\n30 min,24.5\nSD-4,25\nMax Bond,27\n",
        "no,operator,strength [MPa]\n1,Max,24.5\n2,Eva,25\n3,Max,27\n",
        "Nr;Benetzung;Festigkeit [MPa]\n1;gut;24,5\n2;mittel;25\n3;gut;27\n",
        "no,strength [MPa],,,\n1,24.5,,Mean,25.5\n2,25,,SD,1.32\n3,27,,,\n",
    ];
    tables.iter().for_each(|table| assert_read(table, ""));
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

#[test]
fn look_alike_columns_are_not_mistaken() {
    assert_read(
        "no,Preload [N],strength [MPa]\n1,5,24.5\n2,5,25\n3,5,27\n",
        "",
    );
    assert_read(
        "Nr;Fmax [N];τB [MPa]\n1;7656;24,5\n2;7812;25\n3;8437;27\n",
        "",
    );
    let second = "no,strength [MPa]\n1,24.5\n2,25\n\nno,strength [psi]\n3,3900\n";
    assert_eq!(strengths(second, "")["verdict"], "error");
}

#[test]
fn the_spec_selects_columns_and_rows() {
    assert_read(
        "a,b\n1,24.5\n2,25\n3,27\n",
        "columns.strength = { name = 2, unit = 'MPa' }",
    );
    assert_read(
        "24.5\n25\n27\n",
        "columns.strength = { name = 1, unit = 'MPa' }",
    );
    assert_read(
        "Fmax [kN],Result [MPa]\n2.45,1\n2.5,2\n2.7,3\n",
        "columns.strength = 'fmax'\nspecimen_area = '1 cm2'",
    );
    assert_read(
        "Lot,time [d],strength [MPa]\na,0,24.5\nB,0.0,25\nC,0,99\nA,7,11\nA,0,27\n",
        "where = { Lot = ['A', 'B'], time = 0 }",
    );
    assert_read(
        "temperature [°F],strength [MPa]\n77,24.5\n77,25\n212,9\n77,27\n",
        "where.temperature = '25 °C'",
    );
    assert_read(
        "no,strength [MPa]\n1,24.5\n2,-999\n3,slipped\n4,25\n5,27\n",
        "missing = [-999, 'slipped']",
    );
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
            &reading["separator"],
            &reading["decimal"],
            at(reading, "columns.0.header"),
            at(reading, "columns.0.unit")
        ],
        ["semicolon", ",", "Festigkeit", "N/mm2"]
    );
    assert_eq!(
        [
            &reading["rows_used"],
            at(reading, "rows_left_out.0.lines.0"),
            at(reading, "rows_left_out.1.lines.0")
        ],
        [3, 4, 7]
    );
    assert_eq!(raised(&result, "rows-skipped")[0]["line"], 4);
}

#[test]
fn what_is_ambiguous_or_impossible_is_refused_at_its_line() {
    let cases = [
        ("strength\n24.5\n25\n", "unit", 1, "unit = \"MPa\""),
        (
            "no,result [MPa]\n1,24.5\n2,25\n",
            "data",
            1,
            "columns.strength = \"result [MPa]\"",
        ),
        (
            "shear strength [MPa],peel strength [MPa]\n1,2\n3,4\n",
            "data",
            1,
            "more than one column",
        ),
        (
            "no\tstrength [N]\n1\t1,234\n2\t1,345\n",
            "data",
            2,
            "decimal = \",\"",
        ),
        (
            "no;strength [N]\n1;1.234\n2;1.345\n",
            "data",
            2,
            "decimal = \",\"",
        ),
        ("no,strength [MPa]\n1,24,5\n2,25,1\n", "data", 2, "3 cells"),
        ("strength [MPa]\r\n24.5\r\n\r\n2O.5\r\n", "data", 4, "2O.5"),
        ("strength [MPa]\n2O.5\n24.5\n25\n", "data", 2, "2O.5"),
        (
            "no;strength [MPa]\n1;24,5\n2;25.1\n3;26,2\n",
            "data",
            3,
            "decimal comma",
        ),
        (
            "no,strength [MPa]\n1,24.5\n2,-999\n",
            "data",
            3,
            "missing = [-999]",
        ),
        (
            "no,strength [MPa]\n1,24.5\n2,#DIV/0!\n",
            "data",
            3,
            "#DIV/0!",
        ),
        ("no,strength [MPa]\n1,24.5\n2,>25\n", "data", 3, ">25"),
        (
            "no,strength [MPa],note\n1,24.5,\"void\n2,25,ok\n3,11,ok\n",
            "data",
            2,
            "quote",
        ),
        (
            "no,strength [MPa]\n1,24.5\n2,25\n3,27\n,25.5\n,1.32\n",
            "data",
            5,
            "mean",
        ),
    ];
    for (table, code, line, fix) in cases {
        assert_eq!(
            assert_refused(&strengths(table, ""), code, fix)["line"],
            line,
            "{table}"
        );
    }
    assert_refused(&strengths("", ""), "data", "no rows");
    assert_refused(
        &strengths("strength [MPa]\n25\n25\n", ""),
        "data",
        "no scatter",
    );
    assert_refused(
        &strengths(
            "lot,strength [MPa]\nA,24\nA,25\nB,9\n",
            "where.lot = ['A', 'BB']",
        ),
        "data",
        "no row has `BB`",
    );
    assert_refused(
        &strengths("strength [kN]\n24\n25\n", "columns.strength.unit = 'N'"),
        "unit",
        "header",
    );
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

#[test]
fn run_outs_in_every_spelling() {
    let table = |header: &str, [high, low]: [f64; 2], [failed, ran_out]: [&str; 2]| {
        format!(
            "{header}\n{high},21000{failed}\n{high},33000{failed}\n{low},900000{failed}\n{low},1000000{ran_out}\n"
        )
    };
    let (header, stresses) = ("stress [MPa],cycles,status", [15.0, 10.0]);
    let clean = fatigue(&table(header, stresses, [",failed", ",censored"]), "");
    assert_eq!(at(&clean, "factors.f.fit.censored"), 1.0);
    let same = [
        (
            table(
                "Oberspannung [MPa],Schwingspielzahl,Bemerkung",
                stresses,
                [",Bruch", ",Durchläufer"],
            ),
            "",
        ),
        (
            table(
                "最大応力(MPa),繰返し数,結果",
                stresses,
                [",破断", ",未破断"],
            ),
            "",
        ),
        (
            table(
                "Max stress (Mpa),Cycles to failure,Comment",
                stresses,
                [",", ",RunOut"],
            ),
            "",
        ),
        (
            table(header, stresses, [",1", ",0"]),
            "columns.status.failed = ['1']",
        ),
        (
            table(header, stresses, [",no", ",yes"]),
            "columns.status.failed = ['No']",
        ),
        (
            table(
                "stress amplitude [MPa],cycles,status",
                [6.75, 4.5],
                [",failed", ",run-out"],
            ),
            "columns.stress.measure = 'amplitude'",
        ),
        (
            table(
                "stress range [MPa],cycles,status",
                [13.5, 9.0],
                [",broken", ",survived"],
            ),
            "columns.stress.measure = 'range'",
        ),
        (
            "stress [MPa],N\n15,\"21,000\"\n15,\"33,000\"\n10,9×10⁵\n10,>1e6\n".to_owned(),
            "",
        ),
        (
            "stress [MPa],cycles [×1000]\n15,21\n15,33\n10,900\n10,> 1000\n".to_owned(),
            "",
        ),
    ];
    for (table, options) in same {
        assert_near(
            &fatigue(&table, options),
            "factors.f.value",
            number(&clean, "factors.f.value"),
            1e-9,
        );
    }
    assert_refused(
        &fatigue(&table(header, stresses, [",1", ",0"]), ""),
        "data",
        "failed = [",
    );
    assert_refused(
        &fatigue(
            &table(header, stresses, [",cracked", ",craked"]),
            "columns.status.failed = ['cracked']",
        ),
        "data",
        "craked",
    );
    assert_refused(
        &fatigue(
            &table(
                "Spannungsamplitude [MPa],cycles,status",
                stresses,
                [",failed", ",runout"],
            ),
            "",
        ),
        "data",
        "measure = \"amplitude\"",
    );
    assert_refused(
        &fatigue("Oven [°C],stress [MPa],cycles\n20,15,100\n80,10,900\n", ""),
        "data",
        "columns.temperature = \"Oven [°C]\"",
    );
}
