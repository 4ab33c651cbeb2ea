//! Designing a joint: lab orders, scenarios, comparisons, and what would pass.

mod order;
mod scenarios;
mod would_pass;
