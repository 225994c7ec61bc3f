//! From one kind of file to another, or to something to run.

use std::path::Path;

use anyhow::{bail, ensure};
use lab::files::{File, Kind, Software};
use lab::text::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::{CARTRIDGE, CARTRIDGE_MAGIC, CAS, RECORDING, cas, listing, tape, wav};
use crate::machines::tvc::keys;

pub fn load(
    file: &File,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<Software> {
    if file.kind() != Some(CARTRIDGE) {
        return Ok(Software::Program(
            program(file, encoding, warnings)?.payload,
        ));
    }
    ensure!(
        file.bytes.starts_with(CARTRIDGE_MAGIC),
        "not a TVC cartridge: it does not begin with MOPS"
    );
    Ok(Software::Cartridge(file.bytes.clone()))
}

pub fn convert(
    file: &File,
    to: Kind,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<Vec<u8>> {
    // A `.cas` file is passed on as it is, so that one with data in it converts too.
    let is_whole = file.kind() == Some(CAS) && tape::from_cas(Vec::new(), &file.bytes).is_ok();
    let mut as_cas = || match is_whole {
        true => Ok(file.bytes.clone()),
        false => program(file, encoding, warnings).map(|program| program.to_cas()),
    };
    if to == CAS {
        as_cas()
    } else if to == RECORDING {
        let cas = as_cas()?;
        warnings.extend(cas::surplus(&cas));
        Ok(wav::write_signal(&tape::encode(&[tape::from_cas(
            tape_name(&file.path),
            &cas,
        )?])?))
    } else if to == Kind::LISTING {
        let text = listing::write(&program(file, encoding, warnings)?);
        // TVCTape and old Windows editors know UTF-8 only by its mark.
        let mark = if text.is_ascii() { "" } else { "\u{FEFF}" };
        Ok(format!("{mark}{text}").into_bytes())
    } else if to == CARTRIDGE && file.kind() == Some(to) {
        Ok(file.bytes.clone())
    } else {
        bail!(
            "it cannot be written as {}: the name must end in .bas, .cas or .wav",
            to.name
        )
    }
}

fn program(
    file: &File,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<cas::Program> {
    ensure!(
        file.kind() != Some(CARTRIDGE),
        "it is a cartridge, not a program"
    );
    if file.kind() == Some(CAS) {
        warnings.extend(cas::surplus(&file.bytes));
        return Ok(cas::read(&file.bytes)?);
    }
    let listing = listing::read(&file.bytes, encoding)?;
    warnings.extend(listing.warnings.iter().map(ToString::to_string));
    Ok(listing.program)
}

/// The file's name in capitals, as far as the TVC has its characters.
fn tape_name(path: &Path) -> Vec<u8> {
    let stem = path
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .to_uppercase();
    let code = |character: char| keys::codes(&character.to_string()).unwrap_or(vec![b'_']);
    stem.nfc().flat_map(code).collect()
}
