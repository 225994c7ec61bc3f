//! The commands and the core, end to end, with the TVC as their machine.

mod adapters;
mod as_kept;
mod campaigns;
mod cli;
mod compare;
mod exec;
mod false_passes;
mod gate;
mod habits;
mod hollow_campaigns;
mod manual;
mod nothing_lost;
mod released;
mod specs;
#[path = "../support/mod.rs"]
mod support;
