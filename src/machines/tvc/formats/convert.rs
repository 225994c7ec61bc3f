//! From one kind of file to another, or to something to run.

use std::path::Path;

use anyhow::{bail, ensure};
use lab::files::{File, Kind, Software, has_extension};
use lab::scenario::TapeFile;
use lab::text::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::{CARTRIDGE, CARTRIDGE_MAGIC, CAS, DRIVE, cas, listing, tape, wav};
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
    } else if to == Kind::RECORDING {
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
    let (listing, error) = listing::read_all(&file.bytes, encoding)?;
    warnings.extend(listing.warnings.iter().map(ToString::to_string));
    error.map_or(Ok(listing.program), |error| Err(error.into()))
}

pub fn tape_file(file: &File, name: Vec<u8>) -> anyhow::Result<TapeFile> {
    if file.kind() == Some(Kind::LISTING) {
        let program = program(file, None, &mut Vec::new())?;
        return Ok(tape::from_cas(name, &program.to_cas())?);
    }
    Ok(tape::from_cas(name, &file.bytes)?)
}

/// VT-DOS skips the header of a `.CAS` file, and gives any other as it is. Either can be read in
/// pieces of any length, as a data file on tape can.
pub fn served(file: &File, path: &str) -> Option<TapeFile> {
    let data = match has_extension(path.as_ref(), CAS.extensions) {
        true => file.bytes.get(cas::DISK_HEADER..)?,
        false => &file.bytes,
    };
    let path = path.replace('/', r"\");
    Some(TapeFile {
        name: keys::codes(&format!("{DRIVE}{path}")).ok()?,
        buffered: true,
        data: data.to_vec(),
    })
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
