//! All that the lab knows of the Commodore 64: subjects, ROMs, formats and generators.

mod assembler;
mod board;
mod drive;
pub mod formats;
pub mod generators;
mod glossary;
mod machine;
mod needs;
mod ram;
mod rom;
mod screen;
mod state;
pub mod subjects;
mod symbols;
mod targets;

use ram::Ram;
pub use screen::{Font, Screen};
pub use state::Board;

/// The machine.
pub const C64: &dyn lab::Machine = &machine::C64;

/// The version of the ROM that is meant where none is named: BASIC V2 with the third KERNAL.
pub const DEFAULT_VERSION: &str = "rev3";
