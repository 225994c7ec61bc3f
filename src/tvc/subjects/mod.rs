//! One adapter for each implementation of the machine.

pub mod emulator;
pub(crate) mod exec;
pub(crate) mod mame;
mod oracle;

pub use emulator::Emulator;
pub use exec::Exec;
pub use mame::Mame;
pub use oracle::Oracle;
