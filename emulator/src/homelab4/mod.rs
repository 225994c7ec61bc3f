//! The Homelab 4 of József and Endre Lukács (1985), whose circuit the Homelab 3 shares.
//!
//! A Z80 at 3 MHz with no wait states and no interrupts, 16k or 64k of RAM on two pages, a screen of
//! characters, a keyboard that is read as memory, one bit for speaker and tape, and a PIO for the
//! printer. The screen is given as its cells: the flicker that a write outside the blank causes is left out.

mod bus;
mod devices;
mod keyboard;
mod machine;
mod memory;
mod tape;
mod time;

pub use keyboard::{MatrixKey, UnknownKey};
pub use machine::{Coverage, Machine, Stop};
pub use memory::{Columns, Model, ROM_SIZE, Ram, SCREEN_SIZE};
pub use time::Time;
