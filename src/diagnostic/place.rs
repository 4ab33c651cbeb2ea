//! A position in a file, with the line to show.

use std::ops::Range;

use schemars::JsonSchema;
use serde::Serialize;

use crate::text::one_line;

/// Characters kept on each side of the marked text.
const CONTEXT: usize = 120;

#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
pub struct Place {
    pub file: Option<String>,
    /// From 1; in a workbook, the row.
    pub line: Option<usize>,
    /// From 1, in characters; in a workbook, the column.
    pub column: Option<usize>,
    #[serde(skip)]
    pub snippet: Option<Snippet>,
}

/// One line of a file, and the bytes of it to underline.
#[derive(Clone, Debug, PartialEq)]
pub struct Snippet {
    pub text: String,
    pub marked: Range<usize>,
}

impl Place {
    pub fn file(file: &str) -> Self {
        Self {
            file: Some(file.to_owned()),
            ..Self::default()
        }
    }

    /// The place of the bytes `span` of a file's `text`.
    pub fn within(file: &str, text: &str, span: Range<usize>) -> Self {
        let start = text.floor_char_boundary(span.start);
        let line_start = text[..start].rfind(['\n', '\r']).map_or(0, |at| at + 1);
        let line_end = text[start..]
            .find(['\n', '\r'])
            .map_or(text.len(), |at| start + at);
        let end = text.floor_char_boundary(span.end.clamp(start, line_end));
        let before = &text[line_start..start];
        let skipped = before
            .char_indices()
            .rev()
            .nth(CONTEXT)
            .map_or(0, |(at, _)| at);
        let head = |part: &str| one_line(&part.chars().take(CONTEXT).collect::<String>());
        let shown = one_line(&before[skipped..]);
        let marked = head(&text[start..end]);
        Self {
            file: Some(file.to_owned()),
            line: Some(1 + line_breaks(&text.as_bytes()[..line_start])),
            column: Some(1 + before.chars().count()),
            snippet: Some(Snippet {
                marked: shown.len()..shown.len() + marked.len(),
                text: shown + &marked + &head(&text[end..line_end]),
            }),
        }
    }
}

/// Counts LF, CRLF and lone CR alike.
#[inline]
pub fn line_breaks(bytes: &[u8]) -> usize {
    (0..bytes.len())
        .filter(|&at| {
            bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
        })
        .count()
}
