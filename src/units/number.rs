//! Finds the number in "a number and a unit".

/// Splits text into the finite number that it starts with, and the trimmed rest.
pub fn leading_number(text: &str) -> Option<(f64, &str)> {
    let bytes = text.as_bytes();
    let after_sign = |at: usize| at + usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
    let after_run = |at: usize, belongs: fn(&u8) -> bool| {
        at + bytes
            .iter()
            .skip(at)
            .take_while(|byte| belongs(byte))
            .count()
    };
    let mut end = after_run(after_sign(0), |byte| byte.is_ascii_digit() || *byte == b'.');
    // An e without digits starts a unit, as in "0.7eV".
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        let exponent_start = after_sign(end + 1);
        let exponent_end = after_run(exponent_start, u8::is_ascii_digit);
        if exponent_end > exponent_start {
            end = exponent_end;
        }
    }
    let number = text
        .get(..end)?
        .parse::<f64>()
        .ok()
        .filter(|number| number.is_finite())?;
    Some((number, text.get(end..)?.trim()))
}
