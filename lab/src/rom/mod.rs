//! Finding and recognising ROM sets.
//!
//! ROMs are copyrighted, so the lab holds only hashes of them, in a [`Catalogue`] for each machine. A
//! set is recognised by its content, under any file names: as chips, as joined images, or in a zip.

mod catalogue;
mod error;
mod fetch;
mod group;
mod identify;
mod image;
mod parts;
mod search;
mod spare;
mod store;
mod text;

pub use catalogue::{Bank, Catalogue, Chip, Mirror, Place, Set};
pub use error::RomError;
pub use identify::fingerprint;
pub use image::Rom;
pub(crate) use image::sha256;
pub use parts::{Area, Heading, Part, code, table};
pub use search::{Survey, data_folder, missing_folders, search_path};
pub use store::install;
