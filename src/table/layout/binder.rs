//! Picks the one column for a role, or says how to name it.

use super::candidates::candidates;
use super::parts::Heading;
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::message::{Message, did_you_mean, message, quoted};
use crate::spec::raw::{Role, Scalar};
use crate::table::grid::{Row, Sheet};
use crate::table::lexicon::{self, Header};
use crate::table::request::Request;
use crate::text::excerpt;
use crate::units::Dimension;

/// As many as a message quotes.
const MOST_SHOWN_HEADERS: usize = 30;

/// All that decides which column plays which role.
pub struct Binder<'a> {
    pub sheet: &'a Sheet<'a>,
    pub heading: &'a Heading,
    /// The first rows of values.
    pub body: &'a [Row],
    /// The cells above the header, the nearest first, and then the sheet's name.
    pub titles: Vec<Header>,
    pub request: Request<'a>,
}

impl Binder<'_> {
    pub fn headers(&self) -> &[Header] {
        &self.heading.headers
    }

    pub fn at_header(&self, fault: Box<Diagnostic>, index: usize) -> Box<Diagnostic> {
        self.sheet.at_cell(fault, &self.heading.row, index)
    }

    pub fn at_header_row(&self, fault: Box<Diagnostic>) -> Box<Diagnostic> {
        self.sheet.at_row(fault, &self.heading.row)
    }

    /// Columns of spread results aside.
    pub fn candidates(&self, role: Role) -> Vec<usize> {
        let mut found = candidates(role, self.headers(), self.request);
        found.retain(|index| !self.is_spread_at(*index));
        found
    }

    pub fn is_spread_at(&self, index: usize) -> bool {
        self.heading
            .spread
            .binary_search_by_key(&index, |column| column.index)
            .is_ok()
    }

    /// The cells of a column that are filled, among the first rows.
    pub fn cells(&self, index: usize) -> impl Iterator<Item = &str> {
        self.body
            .iter()
            .map(move |row| row.cell(index))
            .filter(|cell| !cell.is_empty())
    }

    /// The fix that leaves the choice of the column to the user.
    pub fn open_fix(&self, role: Role) -> Message {
        self.request
            .fix(&format!("columns.{} = \"…\"", role.name()))
    }

    /// `None` for an optional role that no header names, or that the spec turns off.
    pub fn column(&self, role: Role) -> Fallible<Option<usize>> {
        let found = self.candidates(role);
        match found[..] {
            [only] => Ok(Some(only)),
            [first, ..] => Err(self.several_columns(role, &found, first)),
            [] => match self.request.given_names(role) {
                None | Some([Scalar::Flag(false)]) if self.request.required.contains(&role) => {
                    Err(self.no_column(role))
                }
                None if self.request.setting(role).is_some() => Err(self.no_column(role)),
                None | Some([Scalar::Flag(false)]) => Ok(None),
                Some(names) => Err(self.unknown_column(role, names.first())),
            },
        }
    }

    /// The fix that gives `role` this column: by its header, or by position where that is shared.
    pub fn naming_fix(&self, role: Role, index: usize) -> Message {
        let text = self.headers().get(index).map_or("", |header| &header.text);
        let namesakes = self
            .header_texts()
            .into_iter()
            .filter(|other| *other == text);
        let name = if namesakes.count() == 1 {
            format!("{text:?}")
        } else {
            (index + 1).to_string()
        };
        self.request
            .fix(&format!("columns.{} = {name}", role.name()))
    }

    fn header_texts(&self) -> Vec<&str> {
        let texts = self.headers().iter().map(|header| header.text.as_str());
        texts.filter(|text| !text.is_empty()).collect()
    }

    fn several_columns(&self, role: Role, found: &[usize], first: usize) -> Box<Diagnostic> {
        let fault = diagnostic!(
            Code::Data,
            "table-several-columns",
            role = role.name(),
            headers = quoted(found.iter().map(|index| &self.headers()[*index].text)),
            fix = self.open_fix(role)
        );
        self.at_header(fault, first)
    }

    pub fn no_column(&self, role: Role) -> Box<Diagnostic> {
        let is_likely = |header: &Header| {
            header.has_unit(lexicon::dimensions(role))
                && lexicon::may_be_single_value(header)
                && lexicon::usual_role(header).is_none()
        };
        let name = role.name();
        let likely: Vec<usize> = (0..self.headers().len())
            .filter(|index| is_likely(&self.headers()[*index]))
            .collect();
        let fix = match likely[..] {
            // A bare % may be a strain or a share of the fracture surface.
            [only] if !self.headers()[only].has_unit(&[Dimension::Percent]) => {
                self.naming_fix(role, only)
            }
            _ => self.open_fix(role),
        };
        let texts = self.header_texts();
        let finding = if texts.is_empty() {
            message!("table-no-column-nor-header", role = name)
        } else {
            message!("table-no-column", role = name, headers = quoted(&texts))
        };
        let mut shown = texts.iter().take(MOST_SHOWN_HEADERS);
        let help = if shown.any(|text| looks_garbled(&excerpt(text))) {
            message!("table-add-column-or-encoding", fix)
        } else if matches!(
            role,
            Role::Temperature | Role::Humidity | Role::Stress | Role::Time | Role::Cycles
        ) && self.request.is_of_specimens()
            && !self.request.is_result(role)
        {
            message!("table-add-column-or-condition", fix, role = name)
        } else {
            message!("table-add-column", fix)
        };
        self.at_header_row(Diagnostic::new(Code::Data, finding, help))
    }

    pub fn unknown_column(&self, role: Role, name: Option<&Scalar>) -> Box<Diagnostic> {
        let name = name.map(Scalar::to_string).unwrap_or_default();
        let texts = self.header_texts();
        let without_units = self.headers().iter().map(|header| header.name.as_str());
        let help = did_you_mean(&name, texts.iter().copied().chain(without_units))
            .unwrap_or_else(|| message!("table-give-header-or-position"));
        let finding = message!("table-unknown-column", name, headers = quoted(&texts));
        Diagnostic::new(Code::Data, finding, help).on(&self.request.setting_key(role))
    }
}

/// Whether it has characters that a wrong encoding leaves, and that headers seldom have.
fn looks_garbled(text: &str) -> bool {
    text.contains(|letter| {
        matches!(letter, '\u{80}'..='\u{bf}' | 'À'..='Ã' | 'Å'..='Õ' | '\u{fffd}')
            && !"°²³µ".contains(letter)
    })
}
