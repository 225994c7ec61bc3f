//! Finding and recognising ROM sets.
//!
//! The ROMs are copyrighted, so the lab holds only hashes of them. A set is recognised by its
//! content, under any file names: as three chips, as joined images, or in a zip.

mod catalog;
mod error;
mod identify;
mod landmarks;
mod parts;
mod search;
mod set;
mod shelf;
mod store;

pub use error::RomError;
pub use landmarks::{Bank, Place};
pub(crate) use landmarks::{Landmark, TapeCall};
pub(crate) use parts::{Area, Part};
pub use search::find;
pub(crate) use search::{Survey, data_folder, search_path};
pub use set::{RomSet, Version};
pub(crate) use store::{DEFAULT_SITE, fetch, install};

/// The bytes in one EPROM.
const CHIP_SIZE: usize = 0x2000;
