//! Paths in links.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

const ENCODED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'/');

/// Percent-encodes a relative path.
pub fn url(path: &str) -> String {
    utf8_percent_encode(path, ENCODED).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_folders_and_plain_names_stay_as_they_are() {
        assert_eq!(url("a-b_c/d.svg"), "a-b_c/d.svg");
        assert_eq!(url("ä (1)~#%"), "%C3%A4%20%281%29%7E%23%25");
    }
}
