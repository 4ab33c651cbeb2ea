//! S_y = F_μR0 · D_y · T_0 · γ_1 ⋯ γ_n / P_max on every basis, with its bound and its margins.

mod assumed;
mod combination;
mod extension;
mod figures;
mod margin;
mod outcome;
mod product;
mod uncertainty;

pub use extension::{Extension, Replicate};
pub use margin::limit_by_life_checks;
pub use outcome::{Outcome, conclude};
pub use product::Chain;
