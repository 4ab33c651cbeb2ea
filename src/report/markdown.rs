//! Keeps users' text as text in Markdown, and comments within GitHub's size limit.

use std::collections::HashSet;

use super::words::words;
use crate::message::{Message, message};
use crate::text::{one_line, shortened};

/// GitHub takes 65,536 characters in a comment. Bytes are never fewer.
const MOST_BYTES: usize = 60_000;
const LONGEST_TEXT: usize = 600;
const AT_WITH_WORD_JOINER: &str = "@\u{2060}";

/// One line in which nothing is markup, in GitHub's flavour too.
pub fn escape(text: &str) -> String {
    let letters: Vec<char> = one_line(text).chars().collect();
    let mut escaped = String::with_capacity(text.len());
    for (at, &letter) in letters.iter().enumerate() {
        if is_markup(&letters[..at], letter, &letters[at + 1..]) {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    escaped
}

fn is_markup(before: &[char], letter: char, after: &[char]) -> bool {
    let next = after.first().copied();
    let ends_a_word = next.is_none_or(|next| next == ' ');
    match letter {
        '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '|' | '~' | '&' | '$' | '#' | '@' => true,
        '_' => {
            let is_within_a_word = before.last().is_some_and(|last| last.is_alphanumeric())
                && next.is_some_and(char::is_alphanumeric);
            !is_within_a_word
        }
        ':' => {
            let precedes_a_line_number = after.iter().all(char::is_ascii_digit);
            !ends_a_word && !precedes_a_line_number
        }
        '-' | '+' | '=' => {
            let starts_the_line = before.iter().all(|earlier| *earlier == ' ');
            let is_a_sign = next.is_some_and(|next| next.is_ascii_digit());
            starts_the_line && !is_a_sign
        }
        '.' | ')' => {
            let starts_a_link = before.ends_with(&['w'; 3]);
            let starts_a_numbered_list =
                ends_a_word && !before.is_empty() && before.iter().all(char::is_ascii_digit);
            starts_a_link || starts_a_numbered_list
        }
        _ => false,
    }
}

/// For a comment, where GitHub would notify whoever follows an @ even if it is escaped.
pub fn inert(text: &str) -> String {
    escape(&shortened(text, LONGEST_TEXT)).replace('@', AT_WITH_WORD_JOINER)
}

/// A sentence for a list item, with what it marks in backticks set as code.
pub fn prose(sentence: &str) -> String {
    let line = shortened(sentence, LONGEST_TEXT);
    let parts: Vec<&str> = line.split('`').collect();
    let has_paired_backticks = parts.len() % 2 == 1;
    let mut inner_parts = parts.iter().take(parts.len() - 1).skip(1);
    if !has_paired_backticks || inner_parts.any(|part| part.trim().is_empty()) {
        return inert(sentence);
    }
    let set = |(at, part): (usize, &str)| {
        if at % 2 == 1 {
            format!("`{part}`")
        } else {
            inert(part)
        }
    };
    parts.into_iter().enumerate().map(set).collect()
}

pub fn heading(title: Message) -> String {
    format!("### {}\n\n", words(title))
}

pub fn table_head(headers: &[Message]) -> String {
    let cells: Vec<String> = headers.iter().map(words).collect();
    format!("{}\n|{}\n", table_row(&cells), "---|".repeat(cells.len()))
}

pub fn table_row(cells: &[String]) -> String {
    format!("| {} |", cells.join(" | "))
}

/// A part of a comment, which is left out if it has no items.
pub struct Section {
    pub head: String,
    /// List items or table rows.
    pub items: Vec<String>,
    /// How much it may take of the room that is left.
    pub share_of_room: f64,
}

/// A comment whose later items give way when it grows too long.
pub fn comment(title: Message, sections: impl IntoIterator<Item = Section>) -> String {
    let mut text = format!("## bondlife: {}\n\n", words(title));
    for section in sections {
        append(&mut text, section);
    }
    text.trim_end().to_owned() + "\n"
}

fn append(text: &mut String, section: Section) {
    // Specs that share a file share its findings.
    let mut seen = HashSet::new();
    let items = section.items.iter();
    let distinct: Vec<&String> = items.filter(|item| seen.insert(*item)).collect();
    if distinct.is_empty() {
        return;
    }
    let room = MOST_BYTES.saturating_sub(text.len());
    let limit = text.len() + (room as f64 * section.share_of_room) as usize;
    *text += &section.head;
    let mut left_out = distinct.len();
    for item in distinct {
        if text.len() + item.len() >= limit {
            break;
        }
        *text += item;
        text.push('\n');
        left_out -= 1;
    }
    text.push('\n');
    if left_out > 0 {
        *text += &words(message!("comment-cut-short", left_out));
        *text += "\n\n";
    }
}
