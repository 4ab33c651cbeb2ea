//! Looks a unit up, and converts from it.

use super::dimension::Dimension;
use super::table::Definition;
use super::table::UNITS;
use crate::text::plain;
use std::sync::LazyLock;

/// In bytes. Longer text is no unit, and is not worth folding.
const LONGEST_SPELLING: usize = 40;
/// In bytes. A longer spelling is a word, whose case tells nothing, unlike that of mPa and MPa.
const LONGEST_SYMBOL: usize = 3;

static SPELLINGS: LazyLock<Vec<(&str, &Definition)>> = LazyLock::new(|| {
    UNITS
        .iter()
        .flat_map(|unit| unit.spellings().map(move |spelling| (spelling, unit)))
        .collect()
});

/// One way of writing values of a dimension.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub dimension: Dimension,
    scale: f64,
    offset: f64,
}

impl Unit {
    /// The unit in which values of `dimension` are held.
    pub fn base(dimension: Dimension) -> Self {
        Self {
            dimension,
            scale: 1.0,
            offset: 0.0,
        }
    }

    /// Looks a unit up as a spec spells it: case matters, except in whole words.
    pub fn exact(text: &str, wanted: &[Dimension]) -> Option<Self> {
        Self::find(text, wanted, |known, typed| {
            known == typed
                || (known.len() > LONGEST_SYMBOL
                    && !known.starts_with("MN/")
                    && known.eq_ignore_ascii_case(typed))
        })
    }

    /// Looks a unit up as a data file spells it, whatever its case.
    pub fn any_case(text: &str, wanted: &[Dimension]) -> Option<Self> {
        Self::find(text, wanted, str::eq_ignore_ascii_case)
    }

    fn find(text: &str, wanted: &[Dimension], same: fn(&str, &str) -> bool) -> Option<Self> {
        // Points are dropped below, which would make N/2.5mm into N/25mm.
        let has_fraction = text.as_bytes().windows(3).any(|three| {
            three[0].is_ascii_digit() && three[1] == b'.' && three[2].is_ascii_digit()
        });
        if text.len() > LONGEST_SPELLING || has_fraction {
            return None;
        }
        let mut typed = plain(text);
        // Each header is tried as a unit many times, and most have none of these.
        if typed.contains([' ', '.', '^']) {
            typed = typed
                .replace("per ", "/")
                .replace("^2", "2")
                .replace([' ', '.'], "")
                .into();
        }
        let typed = typed.trim_start_matches(['×', 'x']);
        if let Some((events, period)) = typed.split_once('/')
            && wanted.contains(&Dimension::Rate)
            && matches!(events, "" | "1" | "cycles" | "cycle")
            && let Some(period) = Self::find(period, &[Dimension::Time], same)
        {
            return Some(Self {
                dimension: Dimension::Rate,
                scale: 1.0 / period.scale,
                offset: 0.0,
            });
        }
        let (_, found) = SPELLINGS.iter().find(|(known, unit)| {
            known.len() == typed.len() && wanted.contains(&unit.dimension) && same(known, typed)
        })?;
        Some(Self {
            dimension: found.dimension,
            scale: found.scale,
            offset: found.offset,
        })
    }

    pub fn value_of(self, base: f64) -> f64 {
        base / self.scale - self.offset
    }

    pub fn to_base(self, value: f64) -> f64 {
        (value + self.offset) * self.scale
    }
}
