//! One cell to one value: a number in its unit, a status, or the limits of a life.

mod decimal;
mod life;
mod number;
mod reader;
mod status;
mod valid;

pub use decimal::DecimalClues;
pub use life::{LifeCells, StatusCell};
pub use number::parse_number;
pub use reader::{CellReader, Value};
pub use status::StatusReader;
