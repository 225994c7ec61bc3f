//! Results as people and programs read them.

pub mod campaign;
pub mod check;
pub mod coverage;
pub mod dialogue;
pub mod diff;
pub mod doctor;
pub mod export;
pub mod html;
pub mod json;
pub mod mutants;
pub mod png;
pub mod record;
pub mod share;
pub mod tape;
pub mod terminal;
pub mod text;
