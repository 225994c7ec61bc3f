//! All that the lab knows of the Videoton TV Computer: subjects, ROMs, formats and generators.

mod assembler;
pub mod calculator;
mod drive;
pub mod driver;
mod export;
pub mod formats;
pub mod generators;
mod glossary;
pub mod keys;
mod machine;
mod ram;
pub mod rom;
mod state;
pub mod subjects;
mod symbols;
pub mod targets;

pub use lab::observation::{Mode, Video};
use ram::Ram;
use state::{closing_zero, printed};
use tvclab_oracle::tvc::text::charset::decode as text;

/// The machine.
pub const TVC: &dyn lab::Machine = &machine::Tvc;

/// The version of the ROM that is meant where none is named, and that the oracle models.
pub const DEFAULT_VERSION: &str = "2.2";

/// What BASIC prints when it is ready for a command.
const PROMPT: &str = "ok\n";
