//! The files that TVC users have.

pub mod cas;
pub(crate) mod container;
pub mod disk;
pub mod listing;
pub(crate) mod software;
pub mod tape;
pub mod wav;

use std::path::Path;

use crate::files;
use tape::TapeError;

/// The extensions of the files that hold something to run.
pub(crate) const EXTENSIONS: &[&str] = &["bas", "cas", "wav", "dsk", "crt", "zip"];

/// What a file is, by its extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Listing,
    Cas,
    Recording,
    Disk,
    Cartridge,
    Zip,
}

impl Kind {
    /// In the order of [`EXTENSIONS`].
    const ALL: [Self; 6] = [
        Self::Listing,
        Self::Cas,
        Self::Recording,
        Self::Disk,
        Self::Cartridge,
        Self::Zip,
    ];

    pub fn of(path: &Path) -> Option<Self> {
        let mut kinds = EXTENSIONS.iter().zip(Self::ALL);
        kinds
            .find(|(extension, _)| files::has_extension(path, &[extension]))
            .map(|(_, kind)| kind)
    }

    pub fn holds_files(self) -> bool {
        matches!(self, Self::Recording | Self::Disk | Self::Zip)
    }

    /// The limit on the size of such a file. A tape side of 45 minutes takes 227 MiB as mono WAV.
    fn largest(path: &Path) -> u64 {
        match Self::of(path) {
            Some(Self::Recording | Self::Zip) => 512 << 20,
            Some(Self::Cartridge) => 16 << 10,
            Some(Self::Listing | Self::Cas | Self::Disk) => 4 << 20,
            None => 64 << 20,
        }
    }
}

pub(crate) const CAS: files::Kind = files::Kind {
    name: "a .cas file",
    extensions: &["cas"],
    fits: |bytes| tape::from_cas(Vec::new(), bytes).is_ok(),
};
pub(crate) const RECORDING: files::Kind = files::Kind {
    name: "a tape recording",
    extensions: &["wav"],
    // One that cannot be read here may still be somebody's only copy.
    fits: |bytes| {
        let is_sound = |signal| tape::decode(&signal) == Err(TapeError::NoFiles);
        bytes.starts_with(b"RIFF") && !wav::read_signal(bytes).is_ok_and(is_sound)
    },
};
pub(crate) const CARTRIDGE: files::Kind = files::Kind {
    name: "a cartridge",
    extensions: &["crt"],
    fits: |bytes| bytes.starts_with(b"MOPS"),
};
const DISK: files::Kind = files::Kind {
    name: "a disk",
    extensions: &["dsk"],
    fits: |bytes| disk::Disk::new(bytes).is_ok(),
};

/// The guard of a command that may meet the files of TVC users.
pub(crate) fn guard() -> files::Guard {
    files::Guard::of(&[RECORDING, CARTRIDGE, CAS, DISK])
}
