//! The model of the TVC's BASIC by itself, with no ROM.

mod interpreter;
mod numbers;
mod screen;
mod text;
mod using;
