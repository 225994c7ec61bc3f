//! The files that hold the Homelab's programs: `.htp`, recordings of tapes, and listings.

pub mod htp;
pub mod listing;
mod saved;
pub mod tape;

use anyhow::bail;
use lab::files::{File, Format, Kind, Software, wav};
use lab::scenario::TapeFile;
use lab::text::Encoding;

pub use saved::Saved;

const HTP: Kind = Kind {
    name: "a Homelab tape",
    extensions: &["htp"],
    fits: |bytes| bytes.starts_with(&[0; 16]) && htp::read(bytes).is_ok(),
};

pub(super) const ALL: &[Format] = &[
    Format::LISTING,
    // As a recording, this much lasts an hour.
    Format::plain(HTP, 300_000),
    Format::RECORDING,
    Format::RIP,
];

/// The tape that an `.htp` file or a listing stands for.
pub(super) fn tape_of(
    file: &File,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<TapeFile> {
    match file.kind() {
        Some(kind) if kind == HTP => Ok(htp::read(&file.bytes)?),
        Some(kind) if kind == Kind::LISTING => {
            let listing = listing::read(&file.bytes, encoding)?;
            warnings.extend(listing.warnings.iter().map(ToString::to_string));
            listing.saved.write()
        }
        _ => bail!("the name must end in .htp, .wav or .bas"),
    }
}

pub(super) fn load(tape: &TapeFile, warnings: &mut Vec<String>) -> anyhow::Result<Software> {
    let saved = Saved::read(tape)?;
    if saved.has_more() {
        let hint = "only its BASIC program is taken; to load all, give the tape with --tape and type LOAD\"\"";
        warnings.push(hint.into());
    }
    Ok(Software::Program(saved.program))
}

pub(super) fn write(tape: &TapeFile, to: Kind) -> anyhow::Result<Vec<u8>> {
    htp::blocks(tape)?;
    Ok(match to {
        _ if to == HTP => htp::write(tape),
        _ if to == Kind::RECORDING => wav::write_signal(&tape::encode(&htp::write(tape))),
        _ if to == Kind::LISTING => listing::write(&Saved::read(tape)?).into(),
        _ => bail!("it cannot be written as {}", to.name),
    })
}
