//! All that the lab knows of the Homelab 4: subjects, ROMs, formats and generators.

mod assembler;
mod board;
pub mod formats;
pub mod generators;
mod glossary;
mod machine;
mod ram;
mod rom;
mod screen;
mod state;
pub mod subjects;
mod symbols;
mod targets;

use ram::Ram;
pub use screen::{Font, Screen};
use tvclab_oracle::homelab4::text::charset::decode as text;

/// The machine.
pub const HOMELAB4: &dyn lab::Machine = &machine::Homelab4;

/// The version of the ROM that is meant where none is named.
pub const DEFAULT_VERSION: &str = "4.1";
