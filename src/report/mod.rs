//! Results as people and programs read them.

pub(crate) mod json;
pub(crate) mod terminal;
pub(crate) mod text;
