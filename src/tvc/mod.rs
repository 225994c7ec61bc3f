//! All that the lab knows of the Videoton TV Computer: subjects, ROMs, formats and generators.

pub(crate) mod assembler;
pub mod calculator;
pub(crate) mod coverage;
pub mod driver;
pub(crate) mod export;
pub mod formats;
pub mod generators;
pub(crate) mod glossary;
pub mod keys;
pub(crate) mod mutation;
pub mod rom;
mod state;
pub mod subjects;
pub(crate) mod survey;
mod symbols;
pub mod targets;
mod video;

pub(crate) use state::{Ram, closing_zero, listed, printed, stored_lines, text};
pub use video::{Mode, Video};

/// The version of the ROM that is meant where none is named, and that the oracle models.
pub const DEFAULT_VERSION: &str = "2.2";

/// What BASIC prints when it is ready for a command.
pub(crate) const PROMPT: &str = "ok\n";
