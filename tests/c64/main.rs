//! The Commodore 64 from end to end.

mod assembler;
mod board;
mod dialogues;
mod formats;
mod roms;
mod session;
#[path = "../support/mod.rs"]
mod support;
mod timing;
