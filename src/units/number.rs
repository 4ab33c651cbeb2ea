//! Finds the number in "a number and a unit".

/// Splits text into the finite number that it starts with, and the trimmed rest.
pub fn leading_number(text: &str) -> Option<(f64, &str)> {
    let bytes = text.as_bytes();
    let sign = |at: usize| at + usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
    let run = |at: usize, also: u8| {
        let rest = bytes.iter().skip(at);
        at + rest
            .take_while(|byte| byte.is_ascii_digit() || **byte == also)
            .count()
    };
    let mut end = run(sign(0), b'.');
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        let digits = sign(end + 1);
        if run(digits, b'0') > digits {
            end = run(digits, b'0');
        }
    }
    let number = text
        .get(..end)?
        .parse::<f64>()
        .ok()
        .filter(|number| number.is_finite())?;
    Some((number, text.get(end..)?.trim()))
}
