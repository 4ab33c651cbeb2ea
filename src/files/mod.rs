//! The outside world: files on disk or in a git revision, read within limits.

mod access;
pub mod decode;
pub mod discover;
mod disk;
pub mod git;
mod git_program;
pub mod limits;
#[cfg(test)]
mod memory;
pub mod paths;
pub mod pattern;

pub use access::{Files, sha256};
pub use disk::{Disk, Root};
pub use git::AtRevision;
#[cfg(test)]
pub use memory::Memory;
