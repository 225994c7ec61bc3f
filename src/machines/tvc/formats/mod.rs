//! The files that TVC users have.

pub mod cas;
mod convert;
pub mod disk;
pub mod listing;
pub mod tape;
pub mod wav;

use lab::files::{Entry, Format, Kind};

pub(super) use convert::{convert, load};
use tape::TapeError;

pub(super) const CARTRIDGE_SIZE: u64 = 16 << 10;
pub(super) const CARTRIDGE_MAGIC: &[u8] = b"MOPS";

pub(super) const CAS: Kind = Kind {
    name: "a .cas file",
    extensions: &["cas"],
    fits: |bytes| tape::from_cas(Vec::new(), bytes).is_ok(),
};
const RECORDING: Kind = Kind {
    name: "a tape recording",
    extensions: &["wav"],
    // One that cannot be read here may still be somebody's only copy.
    fits: |bytes| {
        let is_sound = |signal| tape::decode(&signal) == Err(TapeError::NoFiles);
        bytes.starts_with(b"RIFF") && !wav::read_signal(bytes).is_ok_and(is_sound)
    },
};
const CARTRIDGE: Kind = Kind {
    name: "a cartridge",
    extensions: &["crt"],
    fits: |bytes| bytes.starts_with(CARTRIDGE_MAGIC),
};
pub(super) const DISK: Kind = Kind {
    name: "a disk",
    extensions: &["dsk"],
    fits: |bytes| disk::Disk::new(bytes).is_ok(),
};

pub(super) const ALL: &[Format] = &[
    Format::LISTING,
    Format::plain(CAS, 4 << 20),
    Format {
        kind: RECORDING,
        largest: Format::LARGEST_RECORDING,
        entries: Some(on_tape),
    },
    Format {
        kind: DISK,
        largest: 4 << 20,
        entries: Some(on_disk),
    },
    Format::plain(CARTRIDGE, CARTRIDGE_SIZE),
];

fn on_disk(image: &[u8]) -> anyhow::Result<Vec<Entry<'_>>> {
    let disk = disk::Disk::new(image)?;
    let entry = |file: disk::Entry| {
        Entry::new(&file.path.clone(), file.size as u64, move || {
            Ok(disk.read(&file)?)
        })
    };
    Ok(disk.entries()?.into_iter().map(entry).collect())
}

fn on_tape(recording: &[u8]) -> anyhow::Result<Vec<Entry<'_>>> {
    let files = tape::decode(&wav::read_signal(recording)?)?.into_iter();
    Ok(Vec::from_iter(files.map(|file| {
        let name = super::text(&file.name).replace(['/', '\\'], "_");
        let name = if name.trim_matches(['.', ' ']).is_empty() {
            "NONAME"
        } else {
            &name
        };
        let bytes = cas::wrap(file.buffered, &file.data);
        Entry::new(&format!("{name}.CAS"), bytes.len() as u64, move || {
            Ok(bytes.clone())
        })
    })))
}
