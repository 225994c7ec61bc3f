//! The model of the Commodore 64, held to values that its ROM gave.

mod interpreter;
mod numbers;
mod text;
