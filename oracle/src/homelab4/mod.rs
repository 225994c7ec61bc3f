//! A clean-room model of HomeLab BASIC 4.1 of the Homelab 4.

mod error;
pub mod number;
pub mod quirk;
pub mod text;

pub use error::ErrorCode;
