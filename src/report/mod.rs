//! Results as people and programs read them.

pub(crate) mod campaign;
pub(crate) mod check;
pub(crate) mod dialogue;
pub(crate) mod diff;
pub(crate) mod html;
pub(crate) mod json;
pub(crate) mod png;
pub(crate) mod share;
pub(crate) mod terminal;
pub(crate) mod text;
