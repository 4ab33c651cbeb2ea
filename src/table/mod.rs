//! The one table reader behind every `data` key: bytes → sheet → layout → typed columns.
//!
//! Whatever is ambiguous is an error that names the line to add, because a misread file must
//! never become a verdict.

mod binding;
mod body;
mod cell;
mod decimal;
mod delimited;
mod filter;
mod header;
mod layout;
mod number;
mod numbering;
mod rows;
mod screen;
mod sheet;
mod status;
mod steps;
mod summary;
mod survey;
mod table;
mod timestamp;
mod unread;
mod vocabulary;
mod weather;
mod workbook;

use encoding_rs::Encoding;
use sheet::Sheet;
pub use table::{Reading, Table};

use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::files::decode;
use crate::spec::{DataTable, Role};
use crate::text::{quoted_list, suggestion};
use crate::units::Hours;

/// What the rows are, which decides what a valid cell is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    /// Measured specimens. Those at time or cycle zero are controls, and need no conditions.
    Specimens,
    /// Lives, perhaps censored. Where neither `time` nor `cycles` is required, either will do.
    Lives,
    /// Loads in order, of either sign.
    History,
    Log {
        max_gap: Option<Hours>,
    },
}

/// The columns that the caller wants, and the spec's word on how to read them.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub content: Content,
    pub required: &'a [Role],
    pub optional: &'a [Role],
    pub options: &'a DataTable,
    /// The `data` key, for the fixes in messages.
    pub key: &'a Key,
}

impl Request<'_> {
    fn roles(&self) -> impl Iterator<Item = Role> {
        self.required.iter().chain(self.optional).copied()
    }

    fn is_log(&self) -> bool {
        matches!(self.content, Content::Log { .. })
    }

    /// The fix that adds `setting` to the `data` key.
    fn add(&self, setting: &str) -> String {
        // Pasted whole over a key with other settings, it would drop them.
        match self
            .options
            .file
            .as_ref()
            .filter(|_| self.options.is_only_a_file())
        {
            Some(file) => format!("`{} = {{ file = {file:?}, {setting} }}`", self.key.last()),
            None => format!("`{setting}` in `{}`", self.key),
        }
    }

    /// The fix that gives the column headed `header` a `setting`.
    fn add_to_column(&self, role: Role, header: &str, setting: &str) -> String {
        let name = if header.is_empty() {
            String::new()
        } else {
            format!("name = {header:?}, ")
        };
        self.add(&format!("columns.{} = {{ {name}{setting} }}", role.name()))
    }
}

/// A table, or its faults: all that are cheap to find, up to a screenful.
pub type Outcome = Result<Table, Vec<Diagnostic>>;

fn fault(
    message: impl Into<crate::message::Message>,
    help: impl Into<crate::message::Message>,
) -> Box<Diagnostic> {
    Diagnostic::new(Code::Data, message, help)
}

/// Reads a file, which results call `name`.
pub fn read_file(bytes: Vec<u8>, name: &str, request: Request<'_>) -> Outcome {
    let rows = match workbook::is_workbook(&bytes) {
        true => read_workbook(&bytes, name, request),
        false => read_text(&bytes, name, request),
    }?;
    // A long log's text is as large as everything that is made from it.
    drop(bytes);
    rows.finish(request).map_err(|diagnostic| vec![*diagnostic])
}

/// Reads the `header` and `rows` of a table in the spec.
pub fn read_inline(request: Request<'_>) -> Outcome {
    let sheet = Sheet::inline(request).map_err(|diagnostic| vec![*diagnostic])?;
    let found = layout::find(&sheet, request).map_err(|diagnostic| vec![*diagnostic])?;
    body::read(&sheet, &found, request)?
        .finish(request)
        .map_err(|diagnostic| vec![*diagnostic])
}

fn read_text(
    bytes: &[u8],
    name: &str,
    request: Request<'_>,
) -> Result<rows::Rows, Vec<Diagnostic>> {
    let mut first_fault = None;
    for encoding in encodings(bytes, request).map_err(|diagnostic| vec![*diagnostic])? {
        let text = decode::text(bytes, encoding).map_err(|diagnostic| vec![*diagnostic])?;
        match delimited::best_split(&text, name, encoding, request) {
            Ok((sheet, found)) if found.lacks_units() && first_fault.is_none() => {
                // Under another encoding, a garbled degree sign may make sense.
                match body::read(&sheet, &found, request) {
                    Err(faults) => first_fault = Some(faults),
                    read => return read,
                }
            }
            Ok((_, found)) if found.lacks_units() => {}
            Ok((sheet, found)) => return body::read(&sheet, &found, request),
            Err(diagnostic) => drop(first_fault.get_or_insert(vec![*diagnostic])),
        }
    }
    Err(first_fault.unwrap_or_default())
}

fn encodings(bytes: &[u8], request: Request<'_>) -> Fallible<Vec<&'static Encoding>> {
    let Some(label) = &request.options.encoding else {
        return Ok(decode::candidates(bytes));
    };
    let usual = ["utf-8", "utf-16le", "windows-1252", "shift_jis"];
    let unknown = || {
        fault(
            format!("unknown encoding `{label}`"),
            suggestion(label, &usual),
        )
        .on(&request.key.join("encoding"))
    };
    decode::named(label)
        .map(|encoding| vec![encoding])
        .ok_or_else(unknown)
}

fn read_workbook(
    bytes: &[u8],
    name: &str,
    request: Request<'_>,
) -> Result<rows::Rows, Vec<Diagnostic>> {
    let sheets = workbook::sheets(bytes, name, request).map_err(|diagnostic| vec![*diagnostic])?;
    let titles = |sheets: &[&Sheet<'_>]| {
        sheets
            .iter()
            .filter_map(|sheet| sheet.title())
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let all: Vec<&Sheet<'_>> = sheets.iter().collect();
    let fitting: Vec<&Sheet<'_>> = sheets
        .iter()
        .filter(|sheet| layout::has_required_columns(sheet, request))
        .collect();
    let sheet = match (&fitting[..], &all[..]) {
        ([only], _) | ([], [only]) => only,
        ([], []) => {
            return Err(vec![*fault(
                format!("`{name}` has no filled cell"),
                "check that it is the right file and sheet",
            )]);
        }
        (several, _) => {
            let (count, choices) = if several.is_empty() {
                ("no sheet", titles(&all))
            } else {
                ("more than one sheet", titles(several))
            };
            let message = format!(
                "{count} of `{name}` has the columns that are needed; look at {}",
                quoted_list(&choices)
            );
            let help = format!(
                "name the sheet: {}",
                request.add(&format!(
                    "sheet = {:?}",
                    choices.first().map_or("", String::as_str)
                ))
            );
            return Err(vec![*fault(message, help)]);
        }
    };
    let found = layout::find(sheet, request).map_err(|diagnostic| vec![*diagnostic])?;
    body::read(sheet, &found, request)
}
