//! A test oracle and fuzzing lab for the ROM and BASIC of the Videoton TV Computer.
//!
//! A [`Scenario`] runs on a [`Subject`], which answers with an [`Observation`] for each step.
//! [`compare()`] turns the answers of two subjects into a [`Verdict`].
//!
//! [`lab`] is the core, which serves any machine, and [`machines`] joins each machine to it. The
//! modules [`compare`](mod@compare) and [`spec`] here are those of the core with the [`tvc`] filled in.

pub mod cli;
pub mod machines;
mod processors;
mod released;

pub use lab;
pub use lab::{Observation, Scenario, Subject, Verdict, observation, picture, scenario, subject};
pub use machines::tvc;
pub use released::compare::compare;
pub use released::{compare, spec};
