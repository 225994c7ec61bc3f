//! The files that TVC users have.

pub mod cas;
mod convert;
pub mod disk;
pub mod listing;
pub mod tape;
pub mod wav;

use lab::files::{Entry, Format, Kind};

pub(super) use convert::{convert, load, served, tape_file};

pub(super) const CARTRIDGE_SIZE: u64 = 16 << 10;
pub(super) const CARTRIDGE_MAGIC: &[u8] = b"MOPS";

/// What the name of a file begins with that is served as from a disk.
pub(super) const DRIVE: &str = r"A:\";

pub(super) const CAS: Kind = Kind {
    name: "a .cas file",
    extensions: &["cas"],
    fits: |bytes| tape::from_cas(Vec::new(), bytes).is_ok(),
};
const TAPE_IMAGE: Kind = Kind {
    name: "a tape image",
    extensions: &["ttp"],
    fits: |bytes| bytes.starts_with(tape::TTP_MAGIC),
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
    Format::RECORDING,
    Format::RIP,
    Format {
        kind: TAPE_IMAGE,
        largest: 4 << 20,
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

fn on_tape(image: &[u8]) -> anyhow::Result<Vec<Entry<'_>>> {
    let side = tape::read_ttp(image);
    anyhow::ensure!(
        !side.files.is_empty(),
        "no TVC file was found in this tape image"
    );
    Ok(side.entries())
}
