//! The TVC's subjects, formats and generators.

mod emulator;
mod export;
mod floppy;
mod formats;
mod fuzz;
mod hardware;
mod language;
mod listings;
mod mame;
mod numbers;
mod real_programs;
mod recordings;
mod roms;
mod screen;
mod served;
#[path = "../support/mod.rs"]
mod support;
mod text;
