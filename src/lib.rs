//! Signs off adhesive joints for a long service life.
//!
//! [`check`] evaluates one spec, as `bondlife check` does:
//!
//! ```
//! use bondlife::{Options, Verdict, check};
//!
//! let result = check("specs/haraga-published.bond.toml", &Options::default());
//! assert_eq!(result.verdict(), Verdict::Pass);
//! assert!(result.safety_factor().is_some_and(|value| (value - 2.51).abs() < 0.01));
//! ```
//!
//! The interface is small because it is promised to last. Every number of the result is in
//! [`Assessment::to_json`], whose fields `bondlife schema --result` describes.

#![deny(missing_docs)]
#![cfg_attr(
    not(test),
    deny(clippy::unwrap_used, clippy::expect_used, clippy::panic)
)]

mod api;
mod assessment;
mod chain;
mod checks;
mod cli;
mod diagnostic;
mod evaluate;
mod figure;
mod files;
mod fit;
mod message;
mod methods;
mod order;
mod physics;
mod policy;
mod report;
mod review;
mod service;
mod spec;
mod stats;
mod table;
#[cfg(test)]
mod testing;
mod text;
mod units;

pub use api::{Assessment, Options, check, check_scenarios};
pub use assessment::Verdict;
#[doc(hidden)]
pub use cli::run as run_command_line;
