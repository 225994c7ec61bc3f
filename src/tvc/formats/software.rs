//! Finds what there is to run in a file of any kind.

use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::cas::{self, CasError, Program};
use super::container::{File, Member};
use super::listing::{self, Encoding};
use super::{EXTENSIONS, Kind, tape};
use crate::scenario::TapeFile;
use crate::tvc::keys;

/// Something to run.
pub(crate) enum Software {
    Program(Program),
    Cartridge(Vec<u8>),
}

/// The file at `path`, or if that is a container, the one file in it that can be run.
pub(crate) fn single(path: &Path) -> anyhow::Result<File> {
    const SHOWN: usize = 20;

    let file = File::open(path)?;
    if !file.kind().is_some_and(Kind::holds_files) {
        return Ok(file);
    }
    let members = file.members()?;
    let runnable = Vec::from_iter(members.iter().filter(|member| may_run(member)));
    let only = match (&members[..], &runnable[..]) {
        ([only], _) => only,
        (_, [only]) => only,
        (_, []) => bail!("{} holds no program", path.display()),
        (_, [first, ..]) => {
            let names = Vec::from_iter(runnable.iter().take(SHOWN).map(|member| &*member.name));
            let more = if runnable.len() > SHOWN { ", …" } else { "" };
            let (path, names, example) = (path.display(), names.join(", "), first.path());
            bail!(
                "{path} holds {names}{more}: name one, as in {}",
                example.display()
            )
        }
    };
    match Kind::of(&only.path()) {
        Some(kind) if kind.holds_files() => single(&only.path()),
        _ => only.open(),
    }
}

/// All that can be run in the file at `path`. What cannot be opened is kept, so that loading it
/// tells the user why.
pub(crate) fn all(path: &Path) -> Vec<PathBuf> {
    let inside = || {
        Kind::of(path).filter(|kind| kind.holds_files())?;
        let file = File::open(path).ok()?;
        let members = file.members().ok()?;
        let runnable = members.iter().filter(|member| may_run(member));
        Some(Vec::from_iter(
            runnable.flat_map(|member| all(&member.path())),
        ))
    };
    inside()
        .filter(|paths| !paths.is_empty())
        .unwrap_or_else(|| vec![path.to_owned()])
}

/// Games keep their data in `.cas` files too.
fn may_run(member: &Member) -> bool {
    let is_data = |file: File| cas::read(&file.bytes) == Err(CasError::NotAProgram);
    match Kind::of(&member.path()) {
        Some(Kind::Cas) => !member.open().is_ok_and(is_data),
        kind => kind.is_some(),
    }
}

/// What `file` holds, and the warnings that reading it gave.
pub(crate) fn load(
    file: &File,
    encoding: Option<Encoding>,
) -> anyhow::Result<(Software, Vec<String>)> {
    let (bytes, path) = (&file.bytes, file.path.display());
    let parse = || match file.kind() {
        Some(Kind::Cas) => {
            let warning = cas::surplus(bytes).map(|warning| format!("{path}: {warning}"));
            Ok((
                Software::Program(cas::read(bytes)?),
                Vec::from_iter(warning),
            ))
        }
        Some(Kind::Listing) => {
            let listing = listing::read(bytes, encoding)?;
            let warnings = listing
                .warnings
                .iter()
                .map(|warning| format!("{path}: {warning}"));
            let warnings = warnings.collect();
            Ok((Software::Program(listing.program), warnings))
        }
        Some(Kind::Cartridge) => {
            ensure!(
                bytes.starts_with(b"MOPS"),
                "not a TVC cartridge: it does not begin with MOPS"
            );
            Ok((Software::Cartridge(bytes.clone()), Vec::new()))
        }
        _ => bail!("the name must end in .{}", EXTENSIONS.join(", .")),
    };
    parse().with_context(|| path.to_string())
}

/// The `.cas` file at `path` as a file on tape, under this `name` or else that of the file.
pub(crate) fn tape_file(path: &Path, name: Option<Vec<u8>>) -> anyhow::Result<TapeFile> {
    let bytes = File::open(path)?.bytes;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let parse = || {
        let name = name.map_or_else(|| keys::codes(&stem), Ok)?;
        anyhow::Ok(tape::from_cas(name, &bytes)?)
    };
    parse().with_context(|| path.display().to_string())
}
