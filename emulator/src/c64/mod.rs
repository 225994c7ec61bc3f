//! The Commodore 64 (1982), as it was built for PAL: a 6510 at 985 kHz, a 6569 VIC-II, two 6526 CIAs
//! and a 6581 SID.
//!
//! It is exact to the cycle, yet no chip is stepped with the CPU. Each tells the first cycle in which it
//! may halt or interrupt it, and catches up then, or when one of its registers is touched. Left out are
//! cartridges, the user port, the signals of the tape, and the sound.

mod bus;
mod devices;
pub mod drive;
mod keyboard;
mod machine;
mod memory;
mod port;
mod serial;
mod time;

pub use devices::SidWrite;
pub use keyboard::{MatrixKey, UnknownKey};
pub use machine::{Coverage, Frame, Machine, NoDrive, Stop, TraceEntry};
pub use memory::{Location, Roms};
use serial::Lines;
pub use time::Time;
