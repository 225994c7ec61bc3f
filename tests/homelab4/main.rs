//! The Homelab 4 from end to end.

mod board;
mod commands;
mod formats;
mod oracle;
mod roms;
#[path = "../support/mod.rs"]
mod support;
