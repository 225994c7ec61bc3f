//! A test oracle and fuzzing lab for the ROM and BASIC of the Videoton TV Computer.
//!
//! A [`Scenario`] runs on a [`Subject`], which answers with an [`Observation`] for each step.
//! [`compare()`] turns the answers of two subjects into a [`Verdict`]. What is particular to the
//! machine lives in [`tvc`].

mod campaign;
pub mod cli;
pub mod compare;
mod files;
mod gate;
mod manual;
pub mod observation;
pub mod picture;
mod report;
pub mod scenario;
pub mod spec;
pub mod subject;
pub mod tvc;
mod wire;

pub use compare::{Verdict, compare};
pub use observation::Observation;
pub use scenario::Scenario;
pub use subject::Subject;
