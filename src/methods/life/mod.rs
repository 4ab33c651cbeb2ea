//! Life checks: does the share R outlive the service?

mod fitted;
mod in_service;

pub use fitted::{Fitted, read_and_fit};
pub use in_service::{Applied, apply};
