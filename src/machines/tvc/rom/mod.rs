//! The ROM sets of the TVC, of which the lab holds only hashes.

mod catalog;
mod floppy;
mod landmarks;
mod set;

use std::path::Path;

pub(super) use catalog::CATALOGUE;
pub(super) use floppy::{FLOPPY, is_floppy_rom};
pub use landmarks::{Bank, Place};
pub(super) use landmarks::{Landmark, TapeCall};
pub use set::{RomSet, Version};

/// Why a ROM set could not be found or downloaded.
pub type RomError = lab::rom::RomError<Version>;

/// The set that `choice` names: a version, or a folder, zip or image that holds one set.
///
/// A version is looked for in `rom_dir`, in `TVCLAB_ROM_DIR`, then in the user's data folder.
/// A damaged set in one of them is an error, and never passed over in silence.
pub fn find(choice: &str, rom_dir: Option<&Path>) -> Result<RomSet, RomError> {
    let found = CATALOGUE.find(choice, rom_dir);
    found
        .map(RomSet::new)
        .map_err(|error| error.map_version(Version::of_set))
}
