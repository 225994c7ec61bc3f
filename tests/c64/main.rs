//! The Commodore 64 from end to end.

mod assembler;
mod board;
mod collection;
mod dialogues;
mod disk;
mod formats;
mod fuzz;
mod peers;
mod programs;
mod roms;
mod session;
mod specs;
#[path = "../support/mod.rs"]
mod support;
mod timing;
