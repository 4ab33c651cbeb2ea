//! Helpers for text that people typed.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// Enough characters to recognise a text by.
const EXCERPT_LENGTH: usize = 80;
/// A misspelling has at most one slip in this many characters.
const CHARACTERS_PER_SLIP: usize = 3;
/// In bytes. A word this long that stands within another counts as close to it.
const LEAST_OVERLAP: usize = 4;

/// Folds full-width and typographic characters to their plain forms.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text.trim_ascii());
    }
    let mut marked = String::with_capacity(text.len());
    for letter in text.chars() {
        // Normalisation alone would turn 10⁷ into 107.
        let is_superscript = letter == '⁻' || SUPERSCRIPT_DIGITS.contains(&letter);
        if is_superscript
            && marked.ends_with(char::is_numeric)
            && !marked.ends_with(SUPERSCRIPT_DIGITS)
        {
            marked.push('^');
        }
        match letter {
            'º' | '˚' => marked.push('°'),
            '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' => {}
            _ => marked.push(letter),
        }
    }
    let dash = |letter| match letter {
        // Japanese ledgers mark a negative number with a triangle.
        '−' | '‐' | '–' | '—' | '―' | '▲' => '-',
        other => other,
    };
    let folded: String = marked.nfkc().map(dash).collect();
    Cow::Owned(folded.trim().to_owned())
}

/// The form in which two spellings of a word compare equal.
pub fn folded(text: &str) -> String {
    let lower = plain(text).to_lowercase().replace('ß', "ss");
    lower.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The candidate that `typed` most likely misspells.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = folded(typed).chars().take(EXCERPT_LENGTH).collect();
    let allowed = (typed.chars().count() / CHARACTERS_PER_SLIP).max(1);
    candidates
        .into_iter()
        .map(|candidate| {
            let known = folded(candidate);
            let distance = strsim::osa_distance(&typed, &known);
            let overlaps = typed.len().min(known.len()) >= LEAST_OVERLAP
                && (known.contains(&typed) || typed.contains(&known));
            let distance = if overlaps {
                distance.min(allowed)
            } else {
                distance
            };
            (distance, candidate)
        })
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

/// Enough of a user's text to recognise it in a message.
pub fn excerpt(text: &str) -> String {
    shortened(text, EXCERPT_LENGTH)
}

/// One line of at most `most` characters.
pub fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => one_line(&text[..end]) + "…",
        None => one_line(text),
    }
}

/// Replaces line breaks, terminal escapes and direction overrides, which could forge output.
pub fn one_line(text: &str) -> String {
    let harmless = |letter: char| match letter {
        '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => ' ',
        _ if letter.is_control() => ' ',
        _ => letter,
    };
    text.chars().map(harmless).collect()
}

/// The name under which a unit enum variant appears in specs and results.
pub fn keyword(variant: impl Into<&'static str>) -> &'static str {
    variant.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn superscripts_stay_exponents() {
        assert_eq!(plain("10⁷"), "10^7");
        assert_eq!(plain("10⁻¹³"), "10^-13");
        assert_eq!(plain("２５ N/mm²"), "25 N/mm2");
    }

    #[test]
    fn hints_have_a_distance_cap() {
        assert_eq!(
            closest("scater_growth", ["cv", "scatter_growth"]),
            Some("scatter_growth")
        );
        assert_eq!(closest("banana", ["cv", "scatter_growth"]), None);
    }
}
