//! A clean-room model of BASIC 2.x of the Videoton TV Computer.

mod error;
mod interpreter;
mod memory;
pub mod number;
pub mod quirk;
pub mod screen;
pub mod text;

pub use error::ErrorNumber;
pub use memory::{Address, Memory};
pub use quirk::{Quirk, Quirks};
