//! Specs: YAML files in which each documented behaviour is a dialogue with the machine.
//!
//! A [`Suite`] reads them, [`check()`] holds a subject against one, and a [`Draft`] writes a new one.

mod check;
pub mod claims;
mod compile;
mod contrast;
mod dialogue;
mod draft;
mod format;
mod notation;
pub(crate) mod record;
mod source;
mod suite;
mod touched;
mod value;
mod yaml;

pub use check::{Failure, Outcome, check, judge};
pub(crate) use check::{Played, played};
pub use dialogue::{Input, Spec, Turn};
pub use draft::Draft;
pub(crate) use draft::Origins;
pub use format::{Key, schema};
pub use source::SpecError;
pub use suite::Suite;
pub use value::Value;
