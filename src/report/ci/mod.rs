//! The formats that CI systems read.

pub mod github;
pub mod junit;
pub mod sarif;
pub mod summary;
mod text;
