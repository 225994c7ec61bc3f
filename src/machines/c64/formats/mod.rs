//! The files that hold the Commodore 64's programs.

pub(super) mod containers;
pub mod d64;
pub(super) mod dos_file;
pub mod listing;
mod prg;
pub mod t64;

use anyhow::bail;
use lab::files::{File, Format, Kind};
use lab::text::Encoding;

pub use dos_file::{DosFile, FileType, RecordLength};
pub use prg::Prg;

/// Some listings go by this name too.
const PRG: Kind = Kind {
    name: "a Commodore program",
    extensions: &["prg"],
    fits: |bytes| Prg::read(bytes).is_ok_and(|prg| prg.is_basic()) && !(Kind::LISTING.fits)(bytes),
};

pub(super) const ALL: &[Format] = &[
    Format::LISTING,
    Format::plain(PRG, 1 << 20),
    containers::D64,
    containers::T64,
];

/// The `.prg` that a file of either kind stands for.
pub(super) fn prg_of(
    file: &File,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<Prg> {
    match file.kind() {
        Some(kind) if kind == PRG => Prg::read(&file.bytes),
        Some(kind) if kind == Kind::LISTING => {
            let listing = listing::read(&file.bytes, encoding)?;
            warnings.extend(listing.warnings.iter().map(ToString::to_string));
            Ok(listing.prg)
        }
        _ => bail!("the name must end in .prg or .bas"),
    }
}

pub(super) fn write(prg: &Prg, to: Kind) -> anyhow::Result<Vec<u8>> {
    Ok(match to {
        _ if to == PRG => prg.write(),
        _ if to == Kind::LISTING => listing::write(prg).into(),
        _ => bail!("it cannot be written as {}", to.name),
    })
}
