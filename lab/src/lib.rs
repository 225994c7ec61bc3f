//! The core of tvclab: all that is the same for every machine.
//!
//! A [`Scenario`] runs on a [`Subject`], which answers with an [`Observation`] for each step.
//! [`compare()`] turns the answers of two subjects into a [`Verdict`], and a [`spec`] holds one subject
//! against written values. This crate depends on no emulator and no oracle: what it needs to know
//! of a computer, a [`Machine`] tells it.

pub mod assembler;
pub mod compare;
pub mod drive;
pub mod emulation;
pub mod exec;
pub mod files;
pub mod fuzz;
pub mod machine;
pub mod mame;
pub mod observation;
pub mod picture;
pub mod rom;
pub mod scenario;
pub mod spec;
pub mod subject;
pub mod text;
pub mod vice;
mod wire;

// These serve the commands of tvclab, and are promised to nobody else.
#[doc(hidden)]
pub mod campaign;
#[doc(hidden)]
pub mod doctor;
#[doc(hidden)]
pub mod gate;
#[doc(hidden)]
pub mod manual;
#[doc(hidden)]
pub mod parallel;
#[doc(hidden)]
pub mod repl;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod subjects;

pub use compare::{Verdict, compare};
pub use machine::Machine;
pub use observation::Observation;
pub use scenario::Scenario;
pub use subject::Subject;
