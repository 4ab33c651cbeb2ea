//! A spec as it is written: the serde and schema types.
//!
//! Doc comments on these types become the schema's descriptions, and so an editor's hover help.

mod cover;
mod data;
mod environment;
mod factor;
mod fitting;
mod kind;
mod life;
mod quantity;
mod requirements;
mod role;
mod root;
mod strength;

pub use cover::*;
pub use data::*;
pub use environment::*;
pub use factor::*;
pub use fitting::*;
pub use kind::Kind;
pub use life::*;
pub use requirements::*;
pub use role::Role;
pub use root::*;
pub use strength::*;
