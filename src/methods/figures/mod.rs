//! The data of the methods' plots.

mod curve;
pub mod lives;
pub mod moisture;
pub mod retention;
pub mod straightened;
pub mod strength;
mod style;

pub use style::{Quantity, thinned};
