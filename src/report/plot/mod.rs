//! Lays a figure out as the shapes and labels that `plot.svg` draws.

mod axis;
mod drawing;
mod layout;
mod legend;
mod shapes;
mod ticks;

pub use layout::lay_out;
