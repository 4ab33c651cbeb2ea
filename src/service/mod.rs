//! The environment, as amounts of exposure over the service life and as sums of damage.

mod calendar;
mod climate;
mod demand;
mod duty;
mod entry;
mod load_history;
mod miner;
mod resolve;
mod whole;

pub use climate::Climate;
pub use demand::{Dampness, Mechanism};
pub use duty::{Clock, Duty};
pub use entry::{Entry, Exposure};
pub use load_history::CountedHistory;
pub use miner::{Block, MinerSum};
pub use resolve::{Recording, resolve};
pub use whole::Service;
