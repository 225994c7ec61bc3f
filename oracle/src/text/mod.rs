//! Program text: tokens, stored lines, LIST and RENUMBER.

pub mod charset;
mod token;

pub use token::Token;
