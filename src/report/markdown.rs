//! Keeps users' text as text in Markdown, and comments within GitHub's size limit.

use crate::text::one_line;

/// GitHub takes 65,536 characters in a comment. Bytes are never fewer.
const MOST_BYTES: usize = 60_000;
const LONGEST_TEXT: usize = 600;

/// One line in which nothing is markup, in GitHub's flavour too.
pub fn escape(text: &str) -> String {
    let letters: Vec<char> = one_line(text).chars().collect();
    let mut escaped = String::with_capacity(text.len());
    for (at, &letter) in letters.iter().enumerate() {
        let (before, after) = (&letters[..at], letters.get(at + 1).copied());
        let is_spaced = after.is_none_or(|next| next == ' ');
        let is_markup = match letter {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '|' | '~' | '&' | '$' | '#' | '@' => true,
            '_' => {
                !(before.last().is_some_and(|last| last.is_alphanumeric())
                    && after.is_some_and(char::is_alphanumeric))
            }
            ':' => !is_spaced && !letters[at + 1..].iter().all(char::is_ascii_digit),
            '-' | '+' | '=' => {
                before.iter().all(|earlier| *earlier == ' ')
                    && !after.is_some_and(|next| next.is_ascii_digit())
            }
            '.' | ')' => {
                before.ends_with(&['w'; 3])
                    || (is_spaced && at > 0 && before.iter().all(char::is_ascii_digit))
            }
            _ => false,
        };
        escaped.extend(is_markup.then_some('\\'));
        escaped.push(letter);
    }
    escaped
}

/// For a comment, where GitHub would notify whoever follows an @ even if it is escaped.
pub fn quiet(text: &str) -> String {
    escape(&crate::text::shortened(text, LONGEST_TEXT)).replace('@', "@\u{2060}")
}

/// A message for a list item, with what it marks in backticks set as code.
pub fn prose(message: &str) -> String {
    let line = crate::text::shortened(message, LONGEST_TEXT);
    let parts: Vec<&str> = line.split('`').collect();
    let is_paired = parts.len() % 2 == 1
        && parts[1..parts.len().max(2) - 1]
            .iter()
            .all(|part| !part.trim().is_empty());
    let part = |(at, part): (usize, &&str)| {
        if at % 2 == 1 {
            format!("`{part}`")
        } else {
            quiet(part)
        }
    };
    if is_paired {
        parts.iter().enumerate().map(part).collect()
    } else {
        quiet(message)
    }
}

pub fn table_head(headers: &[&str]) -> String {
    format!(
        "| {} |\n|{}\n",
        headers.join(" | "),
        "---|".repeat(headers.len())
    )
}

/// A comment whose later parts give way when it grows too long.
#[derive(Default)]
pub struct Comment(String);

impl Comment {
    pub fn line(&mut self, text: &str) {
        self.0 += text;
        self.0 += "\n\n";
    }

    /// Adds `head` and as many `items` as fit in `share` of the room that is left; nothing if there are none.
    pub fn section(&mut self, head: &str, items: &[String], share: f64) {
        // Specs that share a file share its findings.
        let mut seen = std::collections::HashSet::new();
        let items: Vec<&String> = items.iter().filter(|item| seen.insert(*item)).collect();
        if items.is_empty() {
            return;
        }
        let limit =
            self.0.len() + (MOST_BYTES.saturating_sub(self.0.len()) as f64 * share) as usize;
        self.0 += head;
        let shown = items.iter().take_while(|item| {
            let fits = self.0.len() + item.len() < limit;
            if fits {
                self.0 += item;
                self.0.push('\n');
            }
            fits
        });
        let left = items.len() - shown.count();
        self.0.push('\n');
        if left > 0 {
            self.line(&format!("… and {left} more, which `--format json` lists."));
        }
    }

    pub fn finish(self) -> String {
        self.0.trim_end().to_owned() + "\n"
    }
}
