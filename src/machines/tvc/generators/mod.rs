//! Structured random inputs, a module for each part of BASIC.

pub use lab::fuzz::{Case, seeded};

pub mod editor;
pub mod expression;
pub mod graphics;
pub mod math;
pub mod program;
pub mod renumber;
pub mod tokenizer;
pub mod using;
