//! Cycle-exact hardware: [`chips`] that stand alone, and a module a board, such as [`tvc`].
//!
//! Nothing here does I/O, reads a clock or knows a particular ROM. No board uses another.

// Bit fields read best as the data sheets write them: `a & mask | b << shift`.
#![allow(clippy::precedence)]

pub mod c64;
pub mod chips;
mod coverage;
pub mod homelab4;
mod spool;
mod state;
mod stop;
mod time;
mod trace;
pub mod tvc;

pub use coverage::RomCoverage;
pub use spool::Output;
pub use state::StateError;

// Released paths, which must keep resolving.
#[doc(hidden)]
pub use {
    chips::z80,
    tvc::{
        Bank, Colour, Coverage, ImageError, Location, Machine, MatrixKey as Key, Model, Picture,
        Rom, Segment, Slot, Stop, Time, TraceEntry, UnknownKey,
    },
};
