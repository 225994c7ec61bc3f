//! The model of the Homelab 4, held to values that its ROM gave.

mod interpreter;
mod numbers;
mod text;
