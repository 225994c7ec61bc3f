//! Specs: YAML files in which each documented behaviour is a dialogue with the machine.

mod check;
mod expect;
mod format;
mod load;
mod outline;

pub use check::{Failure, Outcome, check};
pub use load::{Spec, SpecError, Suite};
