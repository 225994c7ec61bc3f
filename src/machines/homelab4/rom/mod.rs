//! What is known of the ROMs, as data.

mod catalog;
mod landmarks;
mod parts;

pub use catalog::{CATALOGUE, SYSTEM};
pub use landmarks::{LANDMARKS, Landmark, resume};
