//! The TVC's subjects, formats and generators.

mod emulator;
mod export;
mod floppy;
mod formats;
mod fuzz;
mod hardware;
mod language;
mod mame;
mod numbers;
mod real_programs;
mod roms;
mod screen;
#[path = "../support/mod.rs"]
mod support;
mod text;
