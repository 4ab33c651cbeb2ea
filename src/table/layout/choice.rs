//! Chooses the separator or the sheet under which a file has the wanted columns.

use encoding_rs::Encoding;
use strum::VariantArray;

use super::candidates::NamedColumns;
use super::heading::{LOOK_AHEAD, find_heading};
use super::parts::Heading;
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::message::{message, quoted};
use crate::spec::raw::Role;
use crate::table::grid::{DelimitedText, Region, Row, Separator, Sheet, refuse_other_formats};
use crate::table::lexicon::{self, words};
use crate::table::log::epw_header_rows;
use crate::table::request::Request;
use crate::units::Unit;

/// The share of rows that must fit their header for a text to have columns at all.
const LEAST_REGULAR_SHARE: f64 = 0.5;

/// Tries each separator, and keeps the one under which the headers and the rows fit best.
pub fn choose_separator<'a>(
    text: &'a str,
    file: &'a str,
    encoding: &'static Encoding,
    request: Request<'_>,
) -> Fallible<Sheet<'a>> {
    refuse_other_formats(text, file)?;
    let region = Region::of(request)?;
    let split_at = |separator| {
        Sheet::Text(DelimitedText {
            file,
            text,
            encoding,
            separator,
            region: region.clone(),
        })
    };
    let score_of = |separator: Separator| SplitScore::of(&split_at(separator), request);
    let is_plain =
        |separator: &Separator| *separator != Separator::Spaces && separator.occurs_in(text);
    let mut scores: Vec<(Separator, SplitScore)> = Separator::VARIANTS
        .iter()
        .copied()
        .filter(is_plain)
        .map(|separator| (separator, score_of(separator)))
        .collect();
    if !scores
        .iter()
        .any(|(_, score)| score.names_every_column(request))
    {
        // All separators that never occur give the same single column.
        let absent = Separator::VARIANTS
            .iter()
            .copied()
            .find(|separator| !separator.occurs_in(text));
        let spaces = Some(Separator::Spaces).filter(|spaces| spaces.occurs_in(text));
        scores.extend(
            absent
                .into_iter()
                .chain(spaces)
                .map(|separator| (separator, score_of(separator))),
        );
        scores.sort_by_key(|(separator, _)| *separator as u8);
    }
    let better = |best: (Separator, SplitScore), next: (Separator, SplitScore)| {
        if next.1 > best.1 { next } else { best }
    };
    Ok(split_at(
        scores
            .into_iter()
            .fold((Separator::Comma, SplitScore::default()), better)
            .0,
    ))
}

/// How well a separator suits a text. Greater is better, and the first field counts most.
#[derive(Default, PartialEq, PartialOrd)]
struct SplitScore {
    is_epw: bool,
    roles_named: usize,
    has_columns: bool,
    /// Spaces also stand within cells, so any other separator is surer.
    is_not_spaces: bool,
    regular_share: f64,
    width: usize,
}

impl SplitScore {
    /// Then there is no need to try the slow ways, in which each row may be a header.
    fn names_every_column(&self, request: Request<'_>) -> bool {
        self.regular_share == 1.0
            && self.roles_named == self.width
            && self.width >= request.required.len().max(2)
    }

    fn of(sheet: &Sheet<'_>, request: Request<'_>) -> Self {
        let rows = sheet.top_rows().unwrap_or_default();
        if epw_header_rows(&rows).is_some() {
            return Self {
                is_epw: true,
                ..Self::default()
            };
        }
        let Some(heading) = find_heading(&rows, request) else {
            return Self::default();
        };
        if splits_one_header(sheet, &heading) {
            return Self::default();
        }
        let width = heading.headers.len();
        let regular_share = regular_share(&rows[heading.rows_above..], width);
        Self {
            is_epw: false,
            roles_named: NamedColumns::under(&heading, request).count(),
            has_columns: width > 1 && regular_share >= LEAST_REGULAR_SHARE,
            is_not_spaces: sheet.separator() != Some(Separator::Spaces),
            regular_share,
            width,
        }
    }
}

/// The share of the first rows that are split, and into no more cells than the header.
fn regular_share(body: &[Row], width: usize) -> f64 {
    let is_regular = |row: &&Row| row.width() == width || (2..width).contains(&row.width());
    // Another table may follow, of another width.
    let next_header = body
        .iter()
        .skip(1)
        .position(|row| !row.has_numbers() && row.filled().count() > 1);
    let body = &body[..next_header.map_or(body.len(), |above| above + 1)];
    let regular = body.iter().take(LOOK_AHEAD).filter(is_regular).count();
    regular as f64 / body.len().clamp(1, LOOK_AHEAD) as f64
}

/// "Strength, MPa" over "25,23", or "Max force [N]" over "7 884", is one column.
fn splits_one_header(sheet: &Sheet<'_>, heading: &Heading) -> bool {
    let [first, second] = &heading.headers[..] else {
        return false;
    };
    match sheet.separator() {
        Some(Separator::Comma) => {
            first.bracketed.is_empty()
                && Unit::any_case(&second.text, lexicon::dimensions(Role::Strength)).is_some()
        }
        Some(Separator::Spaces) => {
            let stands_alone = words::ROW_LABELS.occur_in(&first.name)
                || heading.row.has_wide_gap()
                || lexicon::usual_role(first).is_some();
            !stands_alone
        }
        _ => false,
    }
}

/// The only sheet of a workbook, or the only one that has the required columns.
pub fn choose_sheet<'s, 'a>(
    sheets: &'s [Sheet<'a>],
    file: &str,
    request: Request<'_>,
) -> Fallible<&'s Sheet<'a>> {
    match sheets {
        [] => return Err(diagnostic!(Code::Data, "table-empty-workbook", file)),
        [only] => return Ok(only),
        _ => {}
    }
    let headings: Vec<(&Sheet<'_>, Heading)> = sheets
        .iter()
        .filter_map(|sheet| Some((sheet, fitting_heading(sheet, request)?)))
        .collect();
    // A sheet that names its columns outright is the surer match.
    let has_plain = headings
        .iter()
        .any(|(_, heading)| heading.spread.is_empty());
    let likeliest = headings
        .iter()
        .filter(|(_, heading)| heading.spread.is_empty() == has_plain);
    let fitting: Vec<&Sheet<'_>> = likeliest.map(|(sheet, _)| *sheet).collect();
    let titles: Vec<&str> = match fitting[..] {
        [only] => return Ok(only),
        [] => sheets.iter().filter_map(Sheet::title).collect(),
        _ => fitting.iter().filter_map(|sheet| sheet.title()).collect(),
    };
    let finding = if fitting.is_empty() {
        message!("table-no-sheet-fits", file, titles = quoted(&titles))
    } else {
        message!("table-several-sheets-fit", file, titles = quoted(&titles))
    };
    let fix = request.fix("sheet = \"…\"");
    Err(Diagnostic::new(
        Code::Data,
        finding,
        message!("table-name-the-sheet", fix),
    ))
}

fn fitting_heading(sheet: &Sheet<'_>, request: Request<'_>) -> Option<Heading> {
    let heading = find_heading(&sheet.top_rows().unwrap_or_default(), request)?;
    let named = NamedColumns::under(&heading, request);
    (named.count() > 0 && named.required_found(request) == request.required.len())
        .then_some(heading)
}
