//! Fick's law for water that enters a bond from its open edges.
//!
//! `tau` is Σ D·t in mm², and concentrations are fractions of that at the edge.

mod fick;
mod outline;

pub use outline::Outline;
