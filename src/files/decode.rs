//! Turns a file's bytes into text.

use std::borrow::Cow;

use encoding_rs::{CoderResult, Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::limits;
use crate::diagnostic::{Code, Fallible, diagnostic};

/// How much of a file is looked at to guess its encoding.
const HEAD_BYTES: usize = 1 << 16;

/// Looks an encoding up by the names that users know.
pub fn named(label: &str) -> Option<&'static Encoding> {
    match label.to_ascii_lowercase().as_str() {
        "cp932" | "windows-932" | "932" => Some(SHIFT_JIS),
        "cp949" => Some(encoding_rs::EUC_KR),
        "cp936" => Some(encoding_rs::GBK),
        "utf-8-sig" => Some(UTF_8),
        other => Encoding::for_label_no_replacement(other.as_bytes()),
    }
}

/// The encodings that the bytes may be in, likeliest first.
pub fn candidates(bytes: &[u8]) -> Vec<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return vec![marked];
    }
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    let zeros = |parity| {
        head.iter()
            .skip(parity)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    // In UTF-16, every other byte of digits and Latin letters is zero.
    let at_even = zeros(0);
    let at_odd = zeros(1);
    let prevail = |zeros: usize, others: usize| zeros > head.len() / 8 && zeros > 2 * others;
    if prevail(at_odd, at_even) {
        return vec![UTF_16LE];
    }
    if prevail(at_even, at_odd) {
        return vec![UTF_16BE];
    }
    if std::str::from_utf8(bytes).is_ok() {
        return vec![UTF_8];
    }
    // UTF-8 with a stray byte comes last: it is right if the headers make sense under it alone.
    if looks_japanese(head) {
        vec![SHIFT_JIS, WINDOWS_1252, UTF_8]
    } else {
        vec![WINDOWS_1252, SHIFT_JIS, UTF_8]
    }
}

/// For files that have no headers by which to try the other candidates.
pub fn likeliest(bytes: &[u8]) -> &'static Encoding {
    candidates(bytes).first().copied().unwrap_or(UTF_8)
}

/// Kana and common kanji start with 0x81 to 0x98, where umlauts and the degree sign do not lie.
fn looks_japanese(head: &[u8]) -> bool {
    let mut common = 0;
    let mut other = 0;
    let mut bytes = head.iter().peekable();
    while let Some(&byte) = bytes.next() {
        if matches!(byte, 0x81..=0x98) && bytes.next_if(|trail| **trail >= 0x40).is_some() {
            common += 1;
        } else if byte >= 0x80 {
            other += 1;
        }
    }
    2 * common > other
}

/// Decodes without copying where the bytes are UTF-8 already, and drops a byte-order mark.
pub fn text<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Fallible<Cow<'a, str>> {
    if encoding == UTF_8
        && let Ok(valid) = std::str::from_utf8(bytes)
    {
        return Ok(valid.trim_start_matches('\u{feff}').into());
    }
    let is_wide = encoding == UTF_16LE || encoding == UTF_16BE;
    let mut decoded = String::with_capacity(bytes.len() / if is_wide { 2 } else { 1 } + 1024);
    let mut decoder = encoding.new_decoder();
    let mut rest = bytes;
    loop {
        let (outcome, read, _) = decoder.decode_to_string(rest, &mut decoded, true);
        rest = &rest[read..];
        if outcome == CoderResult::InputEmpty {
            return Ok(decoded.into());
        }
        if decoded.len() as u64 > limits::DATA_BYTES {
            let mebibytes = limits::in_mebibytes(limits::DATA_BYTES);
            return Err(diagnostic!(Code::Limit, "file-text-too-large", mebibytes));
        }
        decoded.reserve_exact(bytes.len() / 8 + 1024);
    }
}
