//! The typical-year formats EPW and TMY3.

use super::binding::Binding;
use super::header::Header;
use super::layout::{Heading, Layout};
use super::sheet::Row;
use super::timestamp::Stamp;
use crate::spec::Role;
use crate::units::{Dimension, Unit};

const EPW_WIDTH: usize = 35;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Epw,
    Tmy3,
}

impl Format {
    /// The values that the format defines as "no reading".
    pub fn reserved(self) -> &'static [(Role, f64)] {
        match self {
            Self::Epw => &[(Role::Temperature, 99.9), (Role::Humidity, 999.0)],
            Self::Tmy3 => &[(Role::Temperature, -9900.0), (Role::Humidity, -9900.0)],
        }
    }
}

fn epw_header_end(rows: &[Row]) -> Option<usize> {
    rows.iter()
        .take(12)
        .position(|row| row.cell(0).eq_ignore_ascii_case("DATA PERIODS"))
}

pub fn is_epw(rows: &[Row]) -> bool {
    rows.first()
        .is_some_and(|row| row.cell(0).eq_ignore_ascii_case("LOCATION"))
        && epw_header_end(rows).is_some()
}

pub fn is_tmy3(headers: &[Header]) -> bool {
    let has = |text: &str| headers.iter().any(|header| header.whole == text);
    has("date (mm/dd/yyyy)") && has("dry-bulb (c)")
}

/// EPW has no header row: its fields stand in fixed places.
pub fn epw_layout(rows: &[Row]) -> Layout {
    let field = |role, index, header: &str, dimension: Dimension| {
        let unit = Some((Unit::base(dimension), dimension.symbol().to_owned()));
        Binding {
            role,
            index,
            header: header.to_owned(),
            unit,
            measure: None,
        }
    };
    let mut headers = ["Year", "Month", "Day", "Hour", "Minute"]
        .map(Header::new)
        .to_vec();
    headers.resize(EPW_WIDTH, Header::default());
    Layout {
        heading: Heading {
            row: Row::default(),
            headers,
            rows_above: epw_header_end(rows).map_or(0, |end| end + 1),
        },
        bindings: vec![
            field(
                Role::Temperature,
                6,
                "Dry Bulb Temperature",
                Dimension::Temperature,
            ),
            field(Role::Humidity, 8, "Relative Humidity", Dimension::Percent),
        ],
        timestamp: (0..5).collect(),
        weather: Some(Format::Epw),
    }
}

/// Hour 1 ends at 01:00, and the minute is counted within it; hourly files write 0 or 60.
pub fn epw_stamp(row: &Row) -> Option<Stamp> {
    let field = |index| row.cell(index).parse::<u16>().ok();
    let minute = Some(field(4)?).filter(|minute| *minute > 0).unwrap_or(60);
    Some(Stamp {
        date: [2000, field(1)?, field(2)?],
        hours: f64::from(field(3)?) - 1.0 + f64::from(minute) / 60.0,
    })
}
