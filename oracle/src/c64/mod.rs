//! A clean-room model of BASIC V2 of the Commodore 64, with the screen editor of KERNAL revision 3.
//!
//! [`Basic`] is the whole machine as a BASIC programmer sees it. It gives exactly what the ROM gives,
//! names each [fault](quirk) that it runs into, and stops as [`Unsupported`] where it cannot know.
//! [`number`] and [`text`] work alone too.
//!
//! ```
//! use tvclab_oracle::Limit;
//! use tvclab_oracle::c64::{Basic, Status, quirk};
//!
//! let mut basic = Basic::default();
//! basic.enter("PRINT 1*16777217")?;
//! assert_eq!(basic.run(Limit::default()), Status::Prompt);
//!
//! let transcript = basic.take_transcript();
//! assert_eq!(transcript.text(), " 16777216.5 \n\nREADY.\n");
//! assert_eq!(transcript.quirks, [(quirk::MULTIPLY_ZERO_BYTES, None)]);
//! # Ok::<(), tvclab_oracle::c64::text::charset::Unknown>(())
//! ```

mod address;
mod chips;
pub mod device;
pub mod drive;
mod error;
pub mod font;
mod interpreter;
pub mod number;
pub mod quirk;
mod screen;
pub mod text;

pub use chips::{Chips, Tone};
pub use error::ErrorCode;
pub use interpreter::{Basic, Status, Transcript, Unsupported};
