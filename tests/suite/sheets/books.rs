//! Writes workbooks. Each sheet is a name and lines of cells between commas; a leading `'` makes a number text.

use std::io::Write;

use rust_xlsxwriter::Workbook;

fn number_in(cell: &str) -> Option<f64> {
    cell.parse().ok()
}

pub fn workbook(sheets: &[(&str, &str)]) -> Workbook {
    let mut book = Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(text.lines()) {
            for (column, cell) in (0..).zip(line.split(',')) {
                match number_in(cell) {
                    Some(number) => sheet.write(row, column, number),
                    None => sheet.write(row, column, cell.trim_start_matches('\'')),
                }
                .unwrap();
            }
        }
    }
    book
}

pub fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    workbook(sheets).save_to_buffer().unwrap()
}

fn ods_cell(cell: &str) -> String {
    match number_in(cell) {
        Some(number) => {
            format!(r#"<table:table-cell office:value-type="float" office:value="{number}"/>"#)
        }
        None if cell.is_empty() => "<table:table-cell/>".to_owned(),
        None => format!(
            r#"<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>"#,
            cell.trim_start_matches('\'')
        ),
    }
}

pub fn ods(sheets: &[(&str, &str)]) -> Vec<u8> {
    let row = |line: &str| {
        let cells: String = line.split(',').map(ods_cell).collect();
        format!("<table:table-row>{cells}</table:table-row>")
    };
    let table = |(name, text): &(&str, &str)| {
        let rows: String = text.lines().map(row).collect();
        format!(r#"<table:table table:name="{name}">{rows}</table:table>"#)
    };
    let namespaces = ["office", "table", "text"]
        .map(|name| format!(r#" xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0""#))
        .concat();
    let content = format!(
        "<office:document-content{namespaces}><office:body><office:spreadsheet>{}\
         </office:spreadsheet></office:body></office:document-content>",
        sheets.iter().map(table).collect::<String>()
    );
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        (
            "META-INF/manifest.xml",
            r#"<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0"/>"#,
        ),
        ("content.xml", &content),
    ] {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
