//! Keeps sets in the user's data folder.

use std::path::{Path, PathBuf};

use super::{Catalogue, Rom};
use crate::files;

/// Writes `set` into a folder of its own under `store`, and returns that folder.
/// A patched set never takes the place of another set.
pub fn install(
    catalogue: &Catalogue,
    set: &Rom,
    store: &Path,
) -> Result<PathBuf, files::FileError> {
    let name = match set.is_patched() {
        true => format!("{}-patched-{}", set.version(), &set.sha256()[..8]),
        false => set.version().to_string(),
    };
    let folder = store.join(format!("{}{name}", catalogue.prefix));
    files::create_folder(&folder)?;
    for (name, bytes) in set.chips() {
        files::Output::updating(&folder.join(name)).write(bytes)?;
    }
    Ok(folder)
}
