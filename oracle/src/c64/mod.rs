//! A clean-room model of BASIC V2 of the Commodore 64.

mod error;
pub mod font;
pub mod number;
pub mod quirk;
pub mod text;

pub use error::ErrorCode;
