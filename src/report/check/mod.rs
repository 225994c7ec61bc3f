//! The reports of `check`, a module for each reader.

mod github;
mod html;
mod json;
mod junit;
mod terminal;

pub(crate) use github::{Log, github};
pub(crate) use html::html;
pub(crate) use json::json;
pub(crate) use junit::junit;
pub(crate) use terminal::{Narrator, summary};
