//! Designing a joint: lab orders, scenarios, comparisons, and what would pass.

mod order;
pub mod scenarios;
mod would_pass;
