//! Decimal commas, for all but what is to be pasted into a spec.

use super::language::language;
use crate::message::Language;

/// Holds the place of a decimal mark until the whole sentence is known. No text contains this noncharacter.
const OPEN_MARK: char = '\u{fdd0}';

/// For numbers that the program has printed.
pub fn with_open_marks(numbers: &str) -> String {
    match language() {
        Language::De => numbers.replace('.', OPEN_MARK.encode_utf8(&mut [0; 4])),
        Language::En | Language::Ja => numbers.to_owned(),
    }
}

/// Points between backticks, and commas elsewhere.
pub fn with_settled_marks(sentence: String) -> String {
    if !sentence.contains(OPEN_MARK) {
        return sentence;
    }
    let mut is_code = false;
    let settle = |letter: char| {
        is_code ^= letter == '`';
        match letter {
            OPEN_MARK if is_code => '.',
            OPEN_MARK => ',',
            other => other,
        }
    };
    sentence.chars().map(settle).collect()
}
