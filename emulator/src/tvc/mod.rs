//! The hardware of the Videoton TV Computer, exact to half a T-state.
//!
//! A [`Machine`] does no I/O and reads no clock: the same calls always give the same state, and a
//! snapshot is a clone. It knows nothing of BASIC or of any particular ROM.
//!
//! ```
//! use tvclab_emulator::tvc::{Location, Machine, Model, Rom, Segment, Stop, Time};
//!
//! let mut sys = [0; 0x4000];
//! sys[..3].copy_from_slice(&[0x3E, 42, 0x76]); // LD A,42; HALT
//! let mut machine = Machine::new(Model::Tvc64kPlus, &Rom::new(&sys, &[0xFF; 0x2000])?);
//!
//! let halt = Location::new(Segment::Sys, 2);
//! machine.watch(halt);
//! assert_eq!(machine.run_for(Time::FRAME), Stop::Watch(halt));
//! assert_eq!((machine.cpu().a, machine.now().t_states()), (42, 7));
//! # Ok::<(), tvclab_emulator::tvc::ImageError>(())
//! ```

mod board;
mod floppy;
mod keyboard;
mod location;
mod machine;
mod memory;
mod picture;
mod printer;
mod probe;
mod rom;
mod sound;
mod tape;
mod time;
mod video;

pub use crate::spool::Output;
pub use crate::state::StateError;
pub use floppy::{DiskError, check_disk};
pub use keyboard::{MatrixKey, UnknownKey};
pub use location::{Bank, Location, Segment, Slot};
pub use machine::{Machine, Stop};
pub use memory::Model;
pub use picture::Picture;
pub use probe::{Coverage, TraceEntry};
pub use rom::{ImageError, Rom};
pub use time::Time;
pub use video::Colour;
