//! Clean-room models of BASICs, each written from its description: a module a machine, such as
//! [`tvc`].
//!
//! A model keeps its state in a [`Memory`], at the real addresses, and names each fault of the ROM
//! that it runs into as a [`Quirk`]. None does I/O, reads a clock or uses another.

pub mod c64;
mod clock;
mod font;
pub mod homelab4;
mod keystroke;
mod memory;
pub mod quirk;
pub mod tvc;

pub use clock::Limit;
pub use keystroke::Keystroke;
pub use memory::{Address, Memory};
pub use quirk::{Quirk, Quirks};

// Released paths, which must keep resolving.
#[doc(hidden)]
pub use tvc::{
    Basic, ErrorNumber, Keystroke as Key, Raised, Status, TapeFile, Tone, Touched, Transcript,
    Unsupported, number, screen, text,
};
