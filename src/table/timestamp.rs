//! Reads dates and times as loggers and weather services spell them.

use jiff::civil::Date;

use crate::text::plain;

const MONTHS: [&str; 12] = [
    "jan",
    "feb",
    "mar mär mrz",
    "apr",
    "may mai",
    "jun",
    "jul",
    "aug",
    "sep",
    "oct okt",
    "nov",
    "dec dez",
];
/// 1970-01-01 as a spreadsheet's day number.
const SERIAL_OF_1970: f64 = 25569.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

impl DateOrder {
    pub const ALL: [Self; 3] = [Self::DayMonthYear, Self::MonthDayYear, Self::YearMonthDay];

    pub fn name(self) -> &'static str {
        ["day first", "month first", "year first"][self as usize]
    }

    /// From "DD.MM.YYYY", "%m/%d/%y", "day-first" and the like.
    pub fn of_pattern(pattern: &str) -> Option<Self> {
        let letters = pattern.to_lowercase();
        match letters.trim_start_matches(['%', '-', ' ']).chars().next()? {
            'd' | 't' | 'e' => Some(Self::DayMonthYear),
            'm' | 'b' => Some(Self::MonthDayYear),
            'y' | 'j' | 'f' => Some(Self::YearMonthDay),
            _ => None,
        }
    }
}

/// A moment whose date may still be read in more than one order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    /// As written; all zero where `hours` counts from 1970 instead of from midnight.
    pub date: [u16; 3],
    pub hours: f64,
}

impl Stamp {
    pub fn absolute(hours: f64) -> Self {
        Self {
            date: [0; 3],
            hours,
        }
    }

    /// Year, month and day.
    pub fn calendar(&self, order: DateOrder) -> [u16; 3] {
        let [first, second, third] = self.date;
        let [year, month, day] = match order {
            _ if first > 31 => self.date,
            DateOrder::YearMonthDay => self.date,
            DateOrder::DayMonthYear => [third, second, first],
            DateOrder::MonthDayYear => [third, first, second],
        };
        [
            if year < 100 {
                year + if year < 70 { 2000 } else { 1900 }
            } else {
                year
            },
            month,
            day,
        ]
    }

    pub fn is_open(&self) -> bool {
        self.date != [0; 3] && self.date[0] <= 31
    }
}

fn date([year, month, day]: [u16; 3]) -> Option<Date> {
    Date::new(
        year.try_into().ok()?,
        month.try_into().ok()?,
        day.try_into().ok()?,
    )
    .ok()
}

/// Hours from 1970 to the start of the day, if there is such a day.
pub fn day_start(calendar: [u16; 3]) -> Option<f64> {
    Some(
        date(calendar)?
            .duration_since(Date::constant(1970, 1, 1))
            .as_secs_f64()
            / 3600.0,
    )
}

pub fn parse(cell: &str) -> Option<Stamp> {
    let stamp = match Fields::of_plain_numbers(cell) {
        Some(fields) => fields.stamp()?,
        None => {
            let text = plain(cell);
            bare_number(&text).or_else(|| spelt_out(&text))?
        }
    };
    let is_real = |order| date(stamp.calendar(order)).is_some();
    (stamp.date == [0; 3] || DateOrder::ALL.into_iter().any(is_real)).then_some(stamp)
}

/// A spreadsheet's day number, or seconds or milliseconds since 1970.
fn bare_number(text: &str) -> Option<Stamp> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let number = || text.replace(',', ".").parse::<f64>().ok();
    match digits {
        // Whole seconds, since a day number's digits cannot hold them exactly.
        5 => Some(Stamp::absolute(
            ((number()? - SERIAL_OF_1970) * 86400.0).round() / 3600.0,
        )),
        10 if text < "19" => Some(Stamp::absolute(number()? / 3600.0)),
        13 => Some(Stamp::absolute(number()? / 3600e3)),
        _ => None,
    }
}

/// The numbers of a timestamp: three for the date, then hour, minute and second.
#[derive(Default)]
struct Fields {
    numbers: [u16; 6],
    count: usize,
    month_at: Option<usize>,
    fraction: f64,
    is_afternoon: Option<bool>,
    zone_hours: f64,
}

impl Fields {
    /// The quick way through what most loggers write, like `2025-08-13 14:00` or `13.08.2025 14:00:00`.
    fn of_plain_numbers(text: &str) -> Option<Self> {
        let (mut fields, mut digits) = (Self::default(), 0);
        for byte in text.bytes() {
            match (byte, fields.count, digits) {
                (b'0'..=b'9', 0..=2, 0..=3) | (b'0'..=b'9', 3..=5, 0..=1) => {
                    let number = &mut fields.numbers[fields.count];
                    (*number, digits) = (10 * *number + u16::from(byte - b'0'), digits + 1);
                }
                (b'-' | b'/' | b'.', 0..=1, 1..) | (b' ' | b'T', 2, 1..) | (b':', 3..=4, 1..) => {
                    (fields.count, digits) = (fields.count + 1, 0);
                }
                _ => return None,
            }
        }
        fields.count += 1;
        (digits > 0 && fields.count >= 3).then_some(fields)
    }

    fn stamp(&self) -> Option<Stamp> {
        let [first, second, third, hour, minute, seconds] = self.numbers;
        let hour = self
            .is_afternoon
            .filter(|_| hour <= 12)
            .map_or(hour, |is_afternoon| {
                hour % 12 + 12 * u16::from(is_afternoon)
            });
        if self.count < 3 || second == 0 || hour > 24 || minute > 59 || seconds > 60 {
            return None;
        }
        let hours = f64::from(hour)
            + f64::from(minute) / 60.0
            + (f64::from(seconds) + self.fraction) / 3600.0
            - self.zone_hours;
        let stamp = Stamp {
            date: [first, second, third],
            hours,
        };
        Some(match self.month_at {
            None => stamp,
            Some(at) => Stamp {
                date: stamp.calendar(if at == 0 {
                    DateOrder::MonthDayYear
                } else {
                    DateOrder::DayMonthYear
                }),
                hours,
            },
        })
    }

    fn push(&mut self, number: u16) -> Option<()> {
        *self.numbers.get_mut(self.count)? = number;
        self.count += 1;
        Some(())
    }

    /// Splits runs such as YYYYMMDDHH and HHMMSS.
    fn push_digits(&mut self, digits: &[u8]) -> Option<()> {
        let head = match (self.count, digits.len()) {
            (0, 8 | 10 | 12 | 14) => 4,
            (3, 4 | 6) => 2,
            (_, length @ ..=4) => length,
            _ => return None,
        };
        let value = |digits: &[u8]| {
            digits
                .iter()
                .fold(0, |value, digit| 10 * value + u16::from(digit - b'0'))
        };
        let (head, pairs) = digits.split_at(head);
        self.push(value(head))?;
        pairs.chunks(2).try_for_each(|pair| self.push(value(pair)))
    }

    fn push_word(&mut self, word: &str) -> Option<()> {
        if matches!(word, "T" | "Z") {
            return Some(());
        }
        let word = word.to_lowercase();
        let month = MONTHS
            .iter()
            .position(|names| names.split(' ').any(|name| word.starts_with(name)));
        match (word.as_str(), month) {
            ("am" | "a" | "vorm", _) => self.is_afternoon = Some(false),
            ("pm" | "p" | "nachm", _) => self.is_afternoon = Some(true),
            _ if word.contains("午前") || word.contains("午後") => {
                self.is_afternoon = Some(word.contains("午後"))
            }
            (_, Some(month)) if self.count < 3 => {
                self.month_at = Some(self.count);
                self.push(month as u16 + 1)?;
            }
            // Weekdays, zone names, 年月日 and "Uhr"; a lone Latin letter is a slip.
            _ if word.len() == 1 && !matches!(word.as_str(), "m" | "h" | "t" | "z") => return None,
            _ => {}
        }
        Some(())
    }
}

fn spelt_out(text: &str) -> Option<Stamp> {
    let mut fields = Fields::default();
    let mut rest = text;
    while let Some(letter) = rest.chars().next() {
        let run = |text: &str, test: fn(char) -> bool| {
            text.find(|letter| !test(letter)).unwrap_or(text.len())
        };
        let after = &rest[letter.len_utf8()..];
        let length = match letter {
            '0'..='9' => Some(rest.bytes().take_while(u8::is_ascii_digit).count())
                .filter(|length| fields.push_digits(&rest.as_bytes()[..*length]).is_some())?,
            _ if letter.is_alphabetic() => Some(run(rest, char::is_alphabetic))
                .filter(|length| fields.push_word(&rest[..*length]).is_some())?,
            '.' | ',' if fields.count == 6 => {
                let length = run(after, |letter| letter.is_ascii_digit());
                fields.fraction += format!("0.{}", &after[..length]).parse::<f64>().ok()?;
                1 + length
            }
            '+' | '-' if fields.count >= 5 && (letter == '+' || text.contains(':')) => {
                let offset: u16 = after.replace(':', "").trim().parse().ok()?;
                let hours = if after.len() <= 2 {
                    f64::from(offset)
                } else {
                    f64::from(offset / 100) + f64::from(offset % 100) / 60.0
                };
                fields.zone_hours = if letter == '+' { hours } else { -hours };
                rest.len()
            }
            ':' if fields.count < 3 => return None,
            _ => letter.len_utf8(),
        };
        rest = &rest[length..];
    }
    fields.stamp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_one_moment_agrees() {
        // `date -u -d '2025-08-13 14:00' +%s` prints 1755093600.
        let spellings = [
            "2025-08-13T14:00:00",
            "2025-08-13T14:00:00.000Z",
            "2025-08-13 23:00+09:00",
            "2025/8/13 14:00",
            "13.08.2025 14:00 Uhr",
            "13.08.25 14:00",
            "13/8/2025 2:00:00 PM",
            "2025081314",
            "202508131400",
            "20250813T140000",
            "2025年8月13日 14時00分",
            "2025/08/13 午後 2:00",
            "13-Aug-2025 14:00",
            "Aug 13, 2025 2:00 p.m.",
            "45882.5833333",
            "1755093600",
            "２０２５/８/１３ １４：００",
        ];
        for text in spellings {
            let stamp = parse(text).unwrap_or_else(|| panic!("{text}"));
            let start = if stamp.date == [0; 3] {
                0.0
            } else {
                day_start(stamp.calendar(DateOrder::DayMonthYear)).unwrap()
            };
            assert_eq!((start + stamp.hours) * 3600.0, 1755093600.0, "{text}");
        }
    }

    #[test]
    fn slips_are_refused() {
        for text in [
            "2025-13-01 10:00",
            "2025-02-30",
            "2025-08-01 25:00",
            "10:30:00",
            "2025-08-O1 10:00",
            "17",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
