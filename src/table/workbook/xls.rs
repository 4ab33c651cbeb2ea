//! Looks through the records of an XLS workbook ([MS-XLS]) before it is loaded whole.

use std::collections::HashSet;
use std::io::{Cursor, Read};

use super::{Budget, Looks, Merge, damaged, is_percent_format};
use crate::diagnostic::Fallible;

const BEGIN: u16 = 0x0809;
const SHEET: u16 = 0x0085;
const FORMAT: u16 = 0x041e;
const STYLE: u16 = 0x00e0;
const MERGES: u16 = 0x00e5;
const RUN_OF_NUMBERS: u16 = 0x00bd;
/// Formula, Number, RK, LabelSst, Label, RString and BoolErr, which all start with row, column and style.
const CELLS: [u16; 7] = [0x0006, 0x0203, 0x027e, 0x00fd, 0x0204, 0x00d6, 0x0205];
const BUILT_IN_PERCENT_FORMATS: [u16; 2] = [9, 10];

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes([*bytes.get(at)?, *bytes.get(at + 1)?]))
}

/// Finds the percentages and merged cells, and refuses sheets whose far corners would fill memory.
pub(super) fn survey(bytes: &[u8]) -> Fallible<Looks> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let name = if file.is_stream("Workbook") {
        "Workbook"
    } else {
        "Book"
    };
    let mut stream = Vec::new();
    file.open_stream(name)
        .and_then(|part| part.take(bytes.len() as u64).read_to_end(&mut stream))
        .map_err(damaged)?;

    let (mut looks, mut budget) = (Looks::default(), Budget::default());
    let mut percent_formats = HashSet::from(BUILT_IN_PERCENT_FORMATS);
    let (mut style_formats, mut sheet_starts) = (Vec::new(), Vec::new());
    let (mut at, mut sheet, mut extent) = (0, 0, (0, 0));
    while let (Some(kind), Some(length)) = (word(&stream, at), word(&stream, at + 2)) {
        let record = stream
            .get(at + 4..at + 4 + usize::from(length))
            .unwrap_or_default();
        let field = |at| word(record, at).unwrap_or_default();
        let styles: Vec<u16> = match kind {
            RUN_OF_NUMBERS => (4..record.len().saturating_sub(2))
                .step_by(6)
                .map(field)
                .collect(),
            _ => Vec::from_iter(CELLS.contains(&kind).then(|| field(4))),
        };
        match kind {
            SHEET => sheet_starts.push(usize::from(field(0)) | usize::from(field(2)) << 16),
            BEGIN => {
                if let Some(index) = sheet_starts.iter().position(|start| *start == at) {
                    (sheet, extent) = (index, (0, 0));
                }
            }
            MERGES => {
                let merge = |at| Merge {
                    top: field(at).into(),
                    bottom: field(at + 2).into(),
                    column: field(at + 4).into(),
                };
                looks
                    .merges
                    .extend((2..record.len()).step_by(8).map(|at| (sheet, merge(at))));
            }
            STYLE => style_formats.push(field(2)),
            FORMAT => {
                let letters = record
                    .iter()
                    .skip(5)
                    .filter(|byte| **byte != 0)
                    .map(|byte| char::from(*byte));
                percent_formats
                    .extend(is_percent_format(&letters.collect::<String>()).then(|| field(0)));
            }
            _ => {}
        }
        for (style, column) in styles.into_iter().zip(u32::from(field(2))..) {
            let before = extent.0 * extent.1;
            extent = (
                u64::max(extent.0, u64::from(field(0)) + 1),
                u64::max(extent.1, u64::from(column) + 1),
            );
            budget.spend(extent.0 * extent.1 - before, 0)?;
            if style_formats
                .get(usize::from(style))
                .is_some_and(|format| percent_formats.contains(format))
            {
                looks.percentages.insert((sheet, field(0).into(), column));
            }
        }
        at += 4 + usize::from(length);
    }
    Ok(looks)
}
