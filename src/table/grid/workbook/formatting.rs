//! What a workbook shows, and its values do not say.

use std::collections::HashSet;

/// Both from 0.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Address {
    pub row: u32,
    pub column: u32,
}

/// A cell that is merged downwards, from its `top` to its `bottom` row.
#[derive(Clone, Copy)]
pub struct Merge {
    pub top: u32,
    pub bottom: u32,
    pub column: u32,
}

/// Of all sheets, which are told apart by their positions.
#[derive(Default)]
pub struct Formatting {
    percentages: HashSet<(usize, Address)>,
    merges: Vec<(usize, Merge)>,
}

impl Formatting {
    pub fn add_percentage(&mut self, sheet: usize, address: Address) {
        self.percentages.insert((sheet, address));
    }

    pub fn is_percentage(&self, sheet: usize, address: Address) -> bool {
        self.percentages.contains(&(sheet, address))
    }

    pub fn add_merge(&mut self, sheet: usize, merge: Merge) {
        self.merges.push((sheet, merge));
    }

    pub fn merges(&self, sheet: usize) -> impl Iterator<Item = Merge> {
        let own = self.merges.iter().filter(move |(owner, _)| *owner == sheet);
        own.map(|(_, merge)| *merge)
    }
}

/// Whether a number format multiplies by 100; a quoted or escaped % is only a label.
pub fn is_percent_format(code: &str) -> bool {
    code.replace("\\%", "")
        .split('"')
        .step_by(2)
        .any(|unquoted| unquoted.contains('%'))
}
