//! What only logs have: timestamps, the steps between them, and the weather formats.

mod parse;
mod steps;
mod timestamp;
mod weather;

pub use parse::{TimeForm, is_surely_unix_time};
pub use steps::{Timeline, months, steps};
pub use timestamp::{DateOrder, Timestamp};
pub use weather::{
    EPW_FIELDS, EPW_TIMESTAMP, EPW_WIDTH, WeatherFormat, epw_header_rows, epw_timestamp, is_tmy3,
};
