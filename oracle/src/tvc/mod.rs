//! A clean-room model of BASIC 2.x of the Videoton TV Computer.
//!
//! [`Basic`] is the whole machine as a BASIC programmer sees it. It gives exactly what the 2.2 ROM
//! gives, names each of the ROM's faults that it runs into (a [`Quirk`]), and stops as
//! [`Unsupported`] where it cannot know. Its parts work alone too: [`number`], [`text`], [`screen`].
//!
//! ```
//! use tvclab_oracle::tvc::{Basic, Limit, Status};
//!
//! let mut basic = Basic::default();
//! basic.enter("PRINT SQR(9); INT(SQR(9))")?;
//! assert_eq!(basic.run(Limit::default()), Status::Prompt);
//!
//! let transcript = basic.take_transcript();
//! assert_eq!(transcript.text(), " 3  2 \nok\n");
//! assert_eq!(transcript.quirks[0].quirk.id, "inexact-square-root");
//! # Ok::<(), char>(())
//! ```

mod error;
mod interpreter;
pub mod number;
mod quirk;
pub mod screen;
pub mod text;
mod version;

pub use crate::memory::{Address, Memory};
pub use crate::quirk::{Quirk, Quirks};
pub use error::ErrorNumber;
pub use interpreter::{
    Basic, Keystroke, Limit, Raised, Status, TapeFile, Tone, Touched, Transcript, Unsupported,
};
pub use version::Version;
