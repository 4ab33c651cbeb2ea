//! A moment in a log, and the orders in which its date may be read.

use jiff::Span;
use jiff::civil::Date;
use strum::VariantArray;

use crate::message::{Message, message};
use crate::table::lexicon::Header;
use crate::units::HOURS_PER_DAY;

pub const SECONDS_PER_HOUR: f64 = 3600.0;
pub const MILLISECONDS_PER_HOUR: f64 = 3.6e6;

pub const A_LEAP_YEAR: u16 = 2000;
pub const A_COMMON_YEAR: u16 = 2001;
const LAST_DAY_OF_A_MONTH: u16 = 31;
/// Two-digit years from this one on are in the 1900s.
const FIRST_SHORT_YEAR: u16 = 70;
const NO_DATE: [u16; 3] = [0; 3];

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum DateOrder {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

impl DateOrder {
    pub fn name(self) -> Message {
        match self {
            Self::DayMonthYear => message!("table-day-first"),
            Self::MonthDayYear => message!("table-month-first"),
            Self::YearMonthDay => message!("table-year-first"),
        }
    }

    /// From "DD.MM.YYYY", "TT.MM.JJ", "%m/%d/%y", "day-first" and the like.
    pub fn of_pattern(pattern: &str) -> Option<Self> {
        let letters = pattern.to_lowercase();
        match letters.trim_start_matches(['%', '-', ' ']).chars().next()? {
            'd' | 't' | 'e' => Some(Self::DayMonthYear),
            'm' | 'b' => Some(Self::MonthDayYear),
            'y' | 'j' | 'f' => Some(Self::YearMonthDay),
            _ => None,
        }
    }

    /// From a header like "Date (MM/DD/YYYY)".
    pub fn of_header(header: &Header) -> Option<Self> {
        let has_year = |note: &&String| {
            let note = note.to_lowercase();
            note.contains("yy") || note.contains("jj")
        };
        Self::of_pattern(header.bracketed.iter().find(has_year)?)
    }
}

/// It need not exist.
#[derive(Clone, Copy)]
pub struct CalendarDay {
    pub year: u16,
    pub month: u16,
    pub day: u16,
}

impl CalendarDay {
    fn date(self) -> Option<Date> {
        let year = self.year.try_into().ok()?;
        let month = self.month.try_into().ok()?;
        let day = self.day.try_into().ok()?;
        Date::new(year, month, day).ok()
    }

    /// To the start of the day, if there is such a day.
    pub fn hours_since_1970(self) -> Option<f64> {
        let elapsed = self.date()?.duration_since(Date::constant(1970, 1, 1));
        Some(elapsed.as_secs_f64() / SECONDS_PER_HOUR)
    }

    pub fn is_leap_day(self) -> bool {
        self.month == 2 && self.day == 29
    }
}

/// The day of the calendar, from 0 to 364, at so many hours since 1970. A leap day counts as the day before.
pub fn day_of_year(hours: f64) -> u16 {
    const LAST_OF_FEBRUARY: i16 = 59;
    let days = Span::new().try_days((hours / HOURS_PER_DAY).floor() as i64);
    let date = days.and_then(|days| Date::constant(1970, 1, 1).checked_add(days));
    date.map_or(0, |date| {
        date.day_of_year_no_leap().unwrap_or(LAST_OF_FEBRUARY) as u16 - 1
    })
}

/// A moment whose date may still be read in more than one order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timestamp {
    /// As written; all zero where `hours` counts from a fixed moment instead of from midnight.
    pub(super) date: [u16; 3],
    pub(super) hours: f64,
}

impl Timestamp {
    /// From the hours since 1970, or since the log began.
    pub fn elapsed(hours: f64) -> Self {
        Self {
            date: NO_DATE,
            hours,
        }
    }

    pub(super) fn has_date(&self) -> bool {
        self.date != NO_DATE
    }

    fn starts_with_year(&self) -> bool {
        self.date[0] > LAST_DAY_OF_A_MONTH
    }

    pub(super) fn leaves_order_open(&self) -> bool {
        self.has_date() && !self.starts_with_year()
    }

    pub(super) fn day(&self, order: DateOrder) -> CalendarDay {
        let [first, second, third] = self.date;
        let [year, month, day] = match order {
            _ if self.starts_with_year() => self.date,
            DateOrder::YearMonthDay => self.date,
            DateOrder::DayMonthYear => [third, second, first],
            DateOrder::MonthDayYear => [third, first, second],
        };
        let year = match year {
            ..FIRST_SHORT_YEAR => 2000 + year,
            FIRST_SHORT_YEAR..100 => 1900 + year,
            _ => year,
        };
        CalendarDay { year, month, day }
    }

    /// Whether its day exists under some order.
    pub(super) fn is_possible(&self) -> bool {
        // The quick way for most rows of a long log.
        if let [1000..=9999, 1..=12, 1..=28] = self.date {
            return true;
        }
        let exists = |order: &DateOrder| self.day(*order).date().is_some();
        !self.has_date() || DateOrder::VARIANTS.iter().any(exists)
    }
}
