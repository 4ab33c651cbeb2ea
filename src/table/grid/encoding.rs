//! The `encoding` key.

use encoding_rs::Encoding;

use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::files::decode;
use crate::message::{message, suggestion};
use crate::table::request::Request;

const USUAL_ENCODINGS: [&str; 4] = ["utf-8", "utf-16le", "windows-1252", "shift_jis"];

/// The encoding that the spec names, or else those that the bytes may be in, likeliest first.
pub fn encodings(bytes: &[u8], request: Request<'_>) -> Fallible<Vec<&'static Encoding>> {
    let Some(label) = &request.options.encoding else {
        return Ok(decode::candidates(bytes));
    };
    let Some(encoding) = decode::named(label) else {
        let fault = Diagnostic::new(
            Code::Data,
            message!("table-unknown-encoding", label),
            suggestion(label, &USUAL_ENCODINGS),
        );
        return Err(fault.on(&request.key.join("encoding")));
    };
    Ok(vec![encoding])
}
