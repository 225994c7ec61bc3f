//! A clean-room model of HomeLab BASIC 4.1 of the Homelab 4.
//!
//! [`Basic`] is the whole machine as a BASIC programmer sees it. It gives exactly what the ROM gives,
//! names each [fault](quirk) that it runs into, and stops as [`Unsupported`] where it cannot know.
//! [`number`] and [`text`] work alone too.
//!
//! ```
//! use tvclab_oracle::Limit;
//! use tvclab_oracle::homelab4::{Basic, Status, quirk};
//!
//! let mut basic = Basic::default();
//! basic.enter("PRINT 8^-3")?;
//! assert_eq!(basic.run(Limit::default()), Status::Prompt);
//!
//! let transcript = basic.take_transcript();
//! assert_eq!(transcript.text(), " 9.76563E-4\n\nOk\n");
//! assert_eq!(transcript.quirks, [(quirk::EXP_HALVED, None)]);
//! # Ok::<(), char>(())
//! ```

mod address;
mod error;
pub mod font;
mod interpreter;
pub mod number;
pub mod quirk;
mod screen;
pub mod text;

pub use error::ErrorCode;
pub use interpreter::{Basic, Board, Note, Status, TapeFile, Transcript, Unsupported};
