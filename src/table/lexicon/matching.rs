//! The two kinds of word list.

/// Japanese script lies above the ideographic space.
pub(super) fn is_japanese(letter: char) -> bool {
    letter > '\u{3000}'
}

/// Words to look for within a text.
///
/// A term matches a whole word; `*term` also the end of a compound; Japanese matches anywhere.
pub struct Terms(pub &'static [&'static str]);

impl Terms {
    pub fn occur_in(&self, folded: &str) -> bool {
        let words: Vec<&str> = folded
            .split(|letter: char| !letter.is_alphanumeric())
            .collect();
        let may_be_japanese = !folded.is_ascii();
        self.0.iter().any(|term| {
            if let Some(ending) = term.strip_prefix('*') {
                words.iter().any(|word| word.ends_with(ending))
            } else if may_be_japanese && term.starts_with(is_japanese) {
                folded.contains(term)
            } else {
                words.contains(term)
            }
        })
    }
}

/// Texts that match only as a whole.
pub struct Phrases(pub &'static [&'static str]);

impl Phrases {
    pub fn contains(&self, folded: &str) -> bool {
        self.0.contains(&folded)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_matches_only_a_whole_word() {
        assert!(Terms(&["temp"]).occur_in("oven temp."));
        assert!(!Terms(&["temp"]).occur_in("attempt"));
    }

    #[test]
    fn a_starred_term_matches_the_end_of_a_compound() {
        assert!(Terms(&["*festigkeit"]).occur_in("zugscherfestigkeit"));
        assert!(!Terms(&["*festigkeit"]).occur_in("festigkeitsklasse"));
    }

    #[test]
    fn a_japanese_term_matches_anywhere() {
        assert!(Terms(&["強度"]).occur_in("せん断強度平均"));
    }
}
