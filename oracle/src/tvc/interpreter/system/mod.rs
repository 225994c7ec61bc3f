//! What lies around BASIC: the devices, the keyboard, the tape, and memory as PEEK and POKE see it.

mod device;
mod dos;
mod keyboard;
mod map;
mod tape;

pub(super) use device::Device;
pub(super) use keyboard::Keyboard;
pub(super) use map::{UnknownMemory, power_on};
pub use tape::TapeFile;
pub(super) use tape::{PROGRAM_HEADER, Tape};
