//! Why there is no ROM set.

use std::path::PathBuf;

/// Why a ROM set could not be found or downloaded.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RomError<V = &'static str> {
    /// None of the places for ROMs holds any part of this version.
    #[error(
        "no ROM {version} was found: get it with `tvclab roms fetch {version}` or `tvclab roms import PATH`"
    )]
    Absent {
        /// The version wanted.
        version: V,
    },
    /// The name is not that of a version.
    #[error("no ROM version is called {0:?}")]
    UnknownVersion(String),
    /// The choice is neither a version nor a path.
    #[error("{0}: no such folder or file, and not a ROM version")]
    NoSuchChoice(String),
    /// A file or folder could not be read.
    #[error("{}: {cause}", path.display())]
    Io {
        /// The file or folder.
        path: PathBuf,
        /// What went wrong.
        cause: std::io::Error,
    },
    /// A file that is a ROM by its name or content is too short or too long.
    #[error("{}: wrong size: {size} bytes, where this ROM file should have {expected}", file.display())]
    WrongSize {
        /// The file.
        file: PathBuf,
        /// Its size.
        size: u64,
        /// The size it should have.
        expected: usize,
    },
    /// Only part of a set is there.
    #[error("{}: ROM {version} is incomplete: it lacks {}", place.display(), missing.join(" and "))]
    Incomplete {
        /// The folder or zip.
        place: PathBuf,
        /// The version of the part that is there.
        version: V,
        /// The customary names of the missing chips.
        missing: Vec<&'static str>,
    },
    /// Two files could each be the same chip of the set.
    #[error("{} and {} are different copies of one ROM chip: keep one", first.display(), second.display())]
    Ambiguous {
        /// One file.
        first: PathBuf,
        /// The other.
        second: PathBuf,
    },
    /// The place that was named holds nothing like a ROM.
    #[error("{}: no ROM set here: {seen}", place.display())]
    NoSet {
        /// The folder or file.
        place: PathBuf,
        /// What a set is, and what it does hold.
        seen: String,
    },
    /// The system has no folder for a user's data.
    #[error(
        "this system names no data folder for the user: keep the ROMs elsewhere and set TVCLAB_ROM_DIR"
    )]
    NoDataFolder,
    /// The catalogue has no address for a set.
    #[error(
        "no address is known to download ROM {version} from: if you have a dump, run `tvclab roms import FOLDER`"
    )]
    NoAddress {
        /// Its version.
        version: String,
    },
    /// A download failed, or gave the wrong bytes.
    #[error("{url}: {cause}; nothing was written")]
    Download {
        /// What was asked for.
        url: String,
        /// What went wrong.
        cause: String,
    },
    /// The site's certificate could not be verified.
    #[error(
        "{url}: {cause}; nothing was written\n\
         A site may send an incomplete certificate chain. Either run again with \
         --insecure, which is safe here since every file is checked against its SHA-256, or \
         download {files} with a browser and run `tvclab roms import FOLDER`."
    )]
    Certificate {
        /// What was asked for.
        url: String,
        /// What went wrong.
        cause: String,
        /// The names of the set's files at the site.
        files: String,
    },
}

impl<V> RomError<V> {
    /// The same error with its version as another type.
    pub fn map_version<W>(self, map: impl FnOnce(V) -> W) -> RomError<W> {
        use RomError::*;

        match self {
            Absent { version } => Absent {
                version: map(version),
            },
            Incomplete {
                place,
                version,
                missing,
            } => Incomplete {
                place,
                version: map(version),
                missing,
            },
            UnknownVersion(name) => UnknownVersion(name),
            NoSuchChoice(choice) => NoSuchChoice(choice),
            Io { path, cause } => Io { path, cause },
            WrongSize {
                file,
                size,
                expected,
            } => WrongSize {
                file,
                size,
                expected,
            },
            Ambiguous { first, second } => Ambiguous { first, second },
            NoSet { place, seen } => NoSet { place, seen },
            NoDataFolder => NoDataFolder,
            NoAddress { version } => NoAddress { version },
            Download { url, cause } => Download { url, cause },
            Certificate { url, cause, files } => Certificate { url, cause, files },
        }
    }

    /// Whether there simply is no such set anywhere, as against bad input.
    pub fn is_absent(&self) -> bool {
        matches!(self, Self::Absent { .. })
    }
}
