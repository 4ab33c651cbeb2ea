//! Reads dates and times as loggers and weather services spell them.

use jiff::civil::Date;

use super::timestamp::{
    A_COMMON_YEAR, CalendarDay, DateOrder, MILLISECONDS_PER_HOUR, SECONDS_PER_HOUR, Timestamp,
};
use crate::table::lexicon::words;
use crate::text::{folded, plain};

/// 1970-01-01 as a spreadsheet's day number.
const DAY_NUMBER_OF_1970: f64 = 25569.0;
const SECONDS_PER_DAY: f64 = 86_400.0;

/// How many numbers have been read by the end of each part.
const UP_TO_DATE: usize = 3;
const UP_TO_MINUTE: usize = 5;
const UP_TO_SECOND: usize = 6;

pub fn parse_timestamp(cell: &str) -> Option<Timestamp> {
    if let Some(timestamp) = iso(cell.as_bytes()) {
        return timestamp.is_possible().then_some(timestamp);
    }
    let text = plain(cell);
    let timestamp = single_number(&text)
        .or_else(|| date_and_time(&text))
        .or_else(|| date_and_time(&with_date_first(&text)?))?;
    timestamp.is_possible().then_some(timestamp)
}

/// The quick way for what most long logs have: YYYY-MM-DD HH:MM, perhaps with seconds.
fn iso(cell: &[u8]) -> Option<Timestamp> {
    let (
        &[
            y1,
            y2,
            y3,
            y4,
            b'-',
            m1,
            m2,
            b'-',
            d1,
            d2,
            b' ' | b'T',
            h1,
            h2,
            b':',
            n1,
            n2,
        ],
        rest,
    ) = cell.split_first_chunk()?
    else {
        return None;
    };
    let seconds = match *rest {
        [] => *b"00",
        [b':', s1, s2] => [s1, s2],
        _ => return None,
    };
    let value = |digits: &[u8]| {
        digits.iter().try_fold(0, |value, digit| {
            digit
                .is_ascii_digit()
                .then(|| 10 * value + u16::from(digit - b'0'))
        })
    };
    let numbers = [
        value(&[y1, y2, y3, y4])?,
        value(&[m1, m2])?,
        value(&[d1, d2])?,
        value(&[h1, h2])?,
        value(&[n1, n2])?,
        value(&seconds)?,
    ];
    Fields {
        numbers,
        count: UP_TO_SECOND,
        ..Fields::default()
    }
    .timestamp()
}

/// How a log tells the time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TimeForm {
    Calendar,
    /// Seconds since 1970, which from 2030 on may look like YYYYMMDDHH.
    Unix,
    /// A year, the day's number in it, and perhaps the time.
    DayOfYear,
    /// Twelve normals.
    Month,
}

impl TimeForm {
    pub fn parse(self, text: &str) -> Option<Timestamp> {
        match self {
            Self::Calendar => parse_timestamp(text),
            Self::Unix => {
                let seconds = text
                    .replace(',', ".")
                    .parse::<f64>()
                    .ok()
                    .filter(|seconds| seconds.is_finite())?;
                Some(Timestamp::elapsed(seconds / SECONDS_PER_HOUR))
            }
            Self::DayOfYear => {
                let mut parts = text.splitn(3, ' ');
                let year = parts.next()?;
                let day = parts.next()?.parse().ok()?;
                let date = Date::new(year.parse().ok()?, 1, 1)
                    .ok()?
                    .with()
                    .day_of_year(day)
                    .build()
                    .ok()?;
                parse_timestamp(&format!("{date} {}", parts.next().unwrap_or_default()))
            }
            Self::Month => {
                let name = folded(text);
                let month = name
                    .trim_end_matches(['月', '.'])
                    .parse()
                    .ok()
                    .or_else(|| month_named(&name))?;
                let timestamp = Timestamp {
                    date: [A_COMMON_YEAR, month, 1],
                    hours: 0.0,
                };
                timestamp.is_possible().then_some(timestamp)
            }
        }
    }
}

/// Ten digits that are no YYYYMMDDHH.
pub fn is_surely_unix_time(cell: &str) -> bool {
    let is_date = date_and_time(cell).is_some_and(|timestamp| timestamp.is_possible());
    leading_digits(cell) == 10
        && cell.replace(',', ".").parse::<f64>().is_ok()
        && (cell < "19" || !is_date)
}

/// From "2:00 PM 8/13/2025".
#[cold]
fn with_date_first(text: &str) -> Option<String> {
    let (clock, rest) = text
        .split_once(' ')
        .filter(|(clock, _)| clock.contains(':'))?;
    let is_half_of_day = |word: &str| {
        let word = word.trim_end_matches(',').to_lowercase();
        words::AFTER_NOON.contains(&word) || words::BEFORE_NOON.contains(&word)
    };
    let (half, date) = rest
        .split_once(' ')
        .filter(|(word, _)| is_half_of_day(word))
        .unwrap_or(("", rest));
    Some(format!("{date} {} {half}", clock.trim_end_matches(',')))
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// A spreadsheet's day number, or seconds or milliseconds since 1970.
fn single_number(text: &str) -> Option<Timestamp> {
    let number = || text.replace(',', ".").parse::<f64>().ok();
    let hours = match leading_digits(text) {
        // Whole seconds, since a day number's digits cannot hold them exactly.
        5 => ((number()? - DAY_NUMBER_OF_1970) * SECONDS_PER_DAY).round() / SECONDS_PER_HOUR,
        // From 19… on, ten digits are YYYYMMDDHH.
        10 if text < "19" => number()? / SECONDS_PER_HOUR,
        13 => number()? / MILLISECONDS_PER_HOUR,
        _ => return None,
    };
    Some(Timestamp::elapsed(hours))
}

/// Goes by bytes, because this runs for each of a log's millions of rows.
fn date_and_time(text: &str) -> Option<Timestamp> {
    let bytes = text.as_bytes();
    let mut fields = Fields::default();
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at].is_ascii_digit() {
            at += fields.take_digits(&bytes[at..])?;
        }
        // What follows the digits.
        let Some(&byte) = bytes.get(at) else { break };
        at += match byte {
            b':' if fields.count < UP_TO_DATE => return None,
            b':' => 1,
            b'.' | b',' if fields.count == UP_TO_SECOND => fields.take_fraction(&text[at..])?,
            b'+' if fields.count >= UP_TO_MINUTE => fields.take_zone(&text[at..])?,
            // Without colons, a dash stands between the minute and the second.
            b'-' if fields.count >= UP_TO_MINUTE && text.contains(':') => {
                fields.take_zone(&text[at..])?
            }
            b'T' if bytes.get(at + 1).is_some_and(u8::is_ascii_digit) => 1,
            _ if byte.is_ascii() && !byte.is_ascii_alphabetic() => 1,
            _ => fields.take_word(&text[at..])?,
        };
    }
    fields.timestamp()
}

/// The parts of a timestamp. Each `take_` method reads from the start of a text, and returns the
/// bytes that it used.
#[derive(Default)]
struct Fields {
    /// Three for the date, then hour, minute and second.
    numbers: [u16; UP_TO_SECOND],
    count: usize,
    /// Known where the month is written by name.
    order: Option<DateOrder>,
    fraction_of_second: f64,
    is_afternoon: Option<bool>,
    zone_hours: f64,
}

impl Fields {
    fn push(&mut self, number: u16) -> Option<()> {
        *self.numbers.get_mut(self.count)? = number;
        self.count += 1;
        Some(())
    }

    fn take_digits(&mut self, rest: &[u8]) -> Option<usize> {
        let mut length = 0;
        let mut number: u16 = 0;
        while let Some(digit @ b'0'..=b'9') = rest.get(length) {
            // Only a run of up to four digits is used as one number.
            number = number
                .wrapping_mul(10)
                .wrapping_add(u16::from(digit - b'0'));
            length += 1;
        }
        match (self.count, length) {
            // YYYYMMDD, perhaps with HH, MM and SS.
            (0, 8 | 10 | 12 | 14) => self.push_run(&rest[..length], 4)?,
            // HHMM or HHMMSS.
            (UP_TO_DATE, 4 | 6) => self.push_run(&rest[..length], 2)?,
            (_, ..=4) => self.push(number)?,
            _ => return None,
        }
        Some(length)
    }

    /// Splits digits into a first number of `first_length`, and pairs.
    fn push_run(&mut self, digits: &[u8], first_length: usize) -> Option<()> {
        let value = |digits: &[u8]| {
            let digits = digits.iter().map(|digit| u16::from(digit - b'0'));
            digits.fold(0, |value, digit| 10 * value + digit)
        };
        let (first, pairs) = digits.split_at(first_length);
        self.push(value(first))?;
        pairs.chunks(2).try_for_each(|pair| self.push(value(pair)))
    }

    #[cold]
    fn take_fraction(&mut self, rest: &str) -> Option<usize> {
        let length = 1 + leading_digits(&rest[1..]);
        self.fraction_of_second += format!("0.{}", &rest[1..length]).parse::<f64>().ok()?;
        Some(length)
    }

    /// +09, +0900 or +09:00, which must end the text.
    #[cold]
    fn take_zone(&mut self, rest: &str) -> Option<usize> {
        let (sign, digits) = rest.split_at(1);
        let offset: u16 = digits.replace(':', "").trim().parse().ok()?;
        let hours = if digits.len() <= 2 {
            f64::from(offset)
        } else {
            f64::from(offset / 100) + f64::from(offset % 100) / 60.0
        };
        self.zone_hours = if sign == "+" { hours } else { -hours };
        Some(rest.len())
    }

    /// Passes over a character that begins no word.
    #[cold]
    fn take_word(&mut self, rest: &str) -> Option<usize> {
        let end = rest.find(|letter: char| !letter.is_alphabetic());
        let word = &rest[..end.unwrap_or(rest.len())];
        match word {
            "" => return rest.chars().next().map(char::len_utf8),
            "T" | "Z" => {}
            _ => self.push_word(&word.to_lowercase())?,
        }
        Some(word.len())
    }

    /// Weekdays, zone names, 年月日 and "Uhr" say nothing, but a lone Latin letter is a slip.
    fn push_word(&mut self, word: &str) -> Option<()> {
        if words::AFTER_NOON.contains(word) || word.contains("午後") {
            self.is_afternoon = Some(true);
        } else if words::BEFORE_NOON.contains(word) || word.contains("午前") {
            self.is_afternoon = Some(false);
        } else if self.count < UP_TO_DATE
            && let Some(month) = month_named(word)
        {
            self.order = Some(match self.count {
                0 => DateOrder::MonthDayYear,
                _ => DateOrder::DayMonthYear,
            });
            self.push(month)?;
        } else if word.len() == 1 && !words::LETTERS_IN_TIMES.contains(word) {
            return None;
        }
        Some(())
    }

    fn timestamp(&self) -> Option<Timestamp> {
        let [first, middle, last, mut hour, minute, second] = self.numbers;
        if let Some(is_afternoon) = self.is_afternoon
            && hour <= 12
        {
            hour = hour % 12 + if is_afternoon { 12 } else { 0 };
        }
        // 24:00 ends a day, and second 60 is a leap second.
        if self.count < UP_TO_DATE || middle == 0 || hour > 24 || minute > 59 || second > 60 {
            return None;
        }
        let hours = f64::from(hour)
            + f64::from(minute) / 60.0
            + (f64::from(second) + self.fraction_of_second) / SECONDS_PER_HOUR
            - self.zone_hours;
        let mut timestamp = Timestamp {
            date: [first, middle, last],
            hours,
        };
        if let Some(order) = self.order {
            let CalendarDay { year, month, day } = timestamp.day(order);
            timestamp.date = [year, month, day];
        }
        Some(timestamp)
    }
}

/// From 1.
fn month_named(word: &str) -> Option<u16> {
    let is_month = |prefixes: &&[&str]| prefixes.iter().any(|prefix| word.starts_with(prefix));
    let position = words::MONTH_PREFIXES.iter().position(is_month)?;
    Some(position as u16 + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `date -u -d '2025-08-13 14:00' +%s` prints it.
    const THE_MOMENT: f64 = 1755093600.0;

    fn seconds_since_1970(text: &str) -> Option<f64> {
        let timestamp = parse_timestamp(text)?;
        let midnight = if timestamp.has_date() {
            let day = timestamp.day(DateOrder::DayMonthYear);
            day.hours_since_1970().unwrap()
        } else {
            0.0
        };
        Some((midnight + timestamp.hours) * SECONDS_PER_HOUR)
    }

    macro_rules! cases {
        ($expected:expr; $($name:ident: $text:literal,)*) => {$(
            #[test]
            fn $name() {
                assert_eq!(seconds_since_1970($text), $expected);
            }
        )*};
    }

    cases! {
        Some(THE_MOMENT);
        reads_iso: "2025-08-13T14:00:00",
        reads_milliseconds_in_utc: "2025-08-13T14:00:00.000Z",
        reads_a_zone_to_the_east: "2025-08-13 23:00+09:00",
        reads_a_zone_to_the_west: "2025-08-13 09:00-05",
        reads_slashes: "2025/8/13 14:00",
        reads_german: "13.08.2025 14:00 Uhr",
        reads_a_short_year: "13.08.25 14:00",
        reads_a_twelve_hour_clock: "13/8/2025 2:00:00 PM",
        reads_a_run_up_to_the_hour: "2025081314",
        reads_a_run_up_to_the_minute: "202508131400",
        reads_basic_iso: "20250813T140000",
        reads_japanese: "2025年8月13日 14時00分",
        reads_a_japanese_afternoon: "2025/08/13 午後 2:00",
        reads_a_month_name_after_the_day: "13-Aug-2025 14:00",
        reads_a_month_name_before_the_day: "Aug 13, 2025 2:00 p.m.",
        reads_a_day_number: "45882.5833333",
        reads_unix_time: "1755093600",
        reads_full_width_digits: "２０２５/８/１３ １４：００",
    }

    cases! {
        None;
        refuses_month_13: "2025-13-01 10:00",
        refuses_february_30: "2025-02-30",
        refuses_hour_25: "2025-08-01 25:00",
        refuses_a_time_without_a_date: "10:30:00",
        refuses_a_letter_for_a_digit: "2025-08-O1 10:00",
        refuses_a_small_number: "17",
    }
}
