//! What is known of the ROMs, as data.

mod catalog;
mod drive;
mod landmarks;
mod parts;

pub use catalog::{BASIC, CATALOGUE, KERNAL};
pub use drive::DRIVE;
pub use landmarks::{COLD_START, LANDMARKS, Landmark, resume};
