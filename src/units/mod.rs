//! Typed quantities, their units and their digits.

mod constants;
mod dimension;
pub mod format;
mod interval;
mod number;
mod quantity;
mod table;
mod unit;

pub use constants::*;
pub use dimension::Dimension;
pub use interval::Interval;
pub use number::leading_number;
pub use quantity::*;
pub use unit::Unit;
