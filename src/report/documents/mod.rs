//! Reports in HTML and Markdown, rendered from templates.

mod filters;
mod language;
mod pages;
mod sources;
mod templates;

pub use pages::{Document, INDEX, ORDER, can_be_reported, index, order, plot_folder, report};
pub use sources::{BUILT_IN, Overrides};
pub use templates::Templates;
