//! The typical-year formats EPW and TMY3.

use super::timestamp::Timestamp;
use crate::spec::raw::Role;
use crate::table::grid::Row;
use crate::table::lexicon::Header;
use crate::units::Dimension;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WeatherFormat {
    Epw,
    Tmy3,
}

impl WeatherFormat {
    /// Whether the format reserves this value for "no reading".
    pub fn marks_as_missing(self, role: Role, value: f64) -> bool {
        match (self, role) {
            (Self::Epw, Role::Temperature) => value >= 99.9,
            (Self::Epw, Role::Humidity) => value >= 999.0,
            (Self::Tmy3, Role::Temperature | Role::Humidity) => value == -9900.0,
            _ => false,
        }
    }

    /// Whether the format's own dictionary allows the value, where it has a word on that.
    pub fn allows(self, role: Role, value: f64) -> Option<bool> {
        match (self, role) {
            (Self::Epw, Role::Temperature) => Some(value.abs() < 70.0),
            (Self::Epw, Role::Humidity) => Some((0.0..=110.0).contains(&value)),
            _ => None,
        }
    }
}

pub fn is_tmy3(headers: &[Header]) -> bool {
    let has = |text: &str| headers.iter().any(|header| header.whole == text);
    has("date (mm/dd/yyyy)") && has("dry-bulb (c)")
}

/// EPW has no header row: its fields stand in fixed places, and the format names them.
pub struct EpwField {
    pub role: Role,
    pub index: usize,
    pub name: &'static str,
    pub dimension: Dimension,
}

pub const EPW_WIDTH: usize = 35;
/// The first fields of each row.
pub const EPW_TIMESTAMP: [&str; 5] = ["Year", "Month", "Day", "Hour", "Minute"];
pub const EPW_FIELDS: [EpwField; 2] = [
    EpwField {
        role: Role::Temperature,
        index: 6,
        name: "Dry Bulb Temperature",
        dimension: Dimension::Temperature,
    },
    EpwField {
        role: Role::Humidity,
        index: 8,
        name: "Relative Humidity",
        dimension: Dimension::Percent,
    },
];
const MOST_EPW_HEADER_ROWS: usize = 12;

/// How many rows stand above the readings, if this is an EPW file.
pub fn epw_header_rows(rows: &[Row]) -> Option<usize> {
    let starts_with = |row: &Row, word: &str| row.cell(0).eq_ignore_ascii_case(word);
    if !starts_with(rows.first()?, "LOCATION") {
        return None;
    }
    let mut top = rows.iter().take(MOST_EPW_HEADER_ROWS);
    Some(top.position(|row| starts_with(row, "DATA PERIODS"))? + 1)
}

/// Hour 1 ends at 01:00, and the minute is counted within it; hourly files write 0 or 60.
pub fn epw_timestamp(row: &Row) -> Option<Timestamp> {
    // The months come from different years, so the year that is written means nothing.
    const ANY_YEAR: u16 = 2000;
    let [month, day, hour, minute] = [1, 2, 3, 4].map(|index| row.cell(index).parse::<u16>().ok());
    let minute = match minute? {
        0 => 60,
        within_hour => within_hour,
    };
    Some(Timestamp {
        date: [ANY_YEAR, month?, day?],
        hours: f64::from(hour?) - 1.0 + f64::from(minute) / 60.0,
    })
}
