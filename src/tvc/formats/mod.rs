//! The files that TVC users have.

pub mod cas;
pub mod listing;
pub mod tape;
pub mod wav;

use std::path::Path;

use anyhow::Context;

use crate::files;

/// The extensions of the files that hold a program.
pub(crate) const EXTENSIONS: &[&str] = &["bas", "cas"];

/// The program in a file, by its extension.
pub(crate) fn load(path: &Path) -> anyhow::Result<cas::Program> {
    let bytes = files::read(path)?;
    let parse = || {
        if files::has_extension(path, &["cas"]) {
            return Ok(cas::read(&bytes)?);
        }
        let payload = listing::stored(str::from_utf8(&bytes)?)?;
        anyhow::Ok(cas::Program {
            payload,
            autostart: false,
        })
    };
    parse().with_context(|| path.display().to_string())
}
