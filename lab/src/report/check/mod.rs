//! The reports of `check`, a module for each reader.

mod github;
mod html;
mod json;
mod junit;
mod terminal;

pub use github::{Log, github};
pub use html::html;
pub use json::json;
pub use junit::junit;
pub use terminal::{Narrator, summary};
