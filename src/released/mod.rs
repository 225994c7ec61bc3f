//! The released forms of what now takes a machine: each has the TVC filled in.

pub mod compare;
mod exec;
pub mod spec;

pub use exec::Exec;
