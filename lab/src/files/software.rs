//! Finds what there is to run in a file of any kind.

use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::{File, Kind, Member};
use crate::Machine;
use crate::scenario::TapeFile;
use crate::text::Encoding;

/// Something to run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Software {
    /// A stored program.
    Program(Vec<u8>),
    /// The image of a cartridge.
    Cartridge(Vec<u8>),
}

impl Software {
    /// The program, if it is one.
    pub fn into_program(self) -> anyhow::Result<Vec<u8>> {
        match self {
            Self::Program(program) => Ok(program),
            Self::Cartridge(_) => bail!("it is a cartridge, not a program"),
        }
    }
}

/// The file at `path`, or if that is a container, the one file in it that can be run.
pub fn single(machine: &'static dyn Machine, path: &Path) -> anyhow::Result<File> {
    const SHOWN: usize = 20;

    let file = File::open(machine, path)?;
    if !machine.holds_files(path) {
        return Ok(file);
    }
    let members = file.members()?;
    let runnable = Vec::from_iter(members.iter().filter(|member| may_run(machine, member)));
    let only = match (&members[..], &runnable[..]) {
        ([only], _) => only,
        (_, [only]) => only,
        (_, []) => bail!("{} holds no program", path.display()),
        (_, [first, ..]) => {
            let names = Vec::from_iter(runnable.iter().take(SHOWN).map(|member| member.name()));
            let more = if runnable.len() > SHOWN { ", …" } else { "" };
            let (path, names, example) = (path.display(), names.join(", "), first.path());
            bail!(
                "{path} holds {names}{more}: name one, as in {}",
                example.display()
            )
        }
    };
    match machine.holds_files(&only.path()) {
        true => single(machine, &only.path()),
        false => only.open(),
    }
}

/// All that can be run in the file at `path`. What cannot be opened is kept, so that loading it
/// tells the user why.
pub fn runnable(machine: &'static dyn Machine, path: &Path) -> Vec<PathBuf> {
    let inside = || {
        machine.holds_files(path).then_some(())?;
        let file = File::open(machine, path).ok()?;
        let members = file.members().ok()?;
        let inner = members.iter().filter(|member| may_run(machine, member));
        Some(Vec::from_iter(
            inner.flat_map(|member| runnable(machine, &member.path())),
        ))
    };
    inside()
        .filter(|paths| !paths.is_empty())
        .unwrap_or_else(|| vec![path.to_owned()])
}

fn may_run(machine: &dyn Machine, member: &Member) -> bool {
    let is_data = || member.open().is_ok_and(|file| machine.is_data(&file));
    let format = machine.format_of(&member.path());
    format.is_some_and(|format| format.entries.is_some() || !is_data())
}

/// What there is to run at `path`. Errors and `warnings` name the file.
pub fn load(
    machine: &'static dyn Machine,
    path: &Path,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<Software> {
    with_file(machine, path, warnings, |file, odd| {
        machine.load(file, encoding, odd)
    })
}

/// The same as a file of the kind `to`.
pub fn convert(
    machine: &'static dyn Machine,
    path: &Path,
    to: Kind,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<Vec<u8>> {
    with_file(machine, path, warnings, |file, odd| {
        machine.convert(file, to, encoding, odd)
    })
}

fn with_file<T>(
    machine: &'static dyn Machine,
    path: &Path,
    warnings: &mut Vec<String>,
    work: impl FnOnce(&File, &mut Vec<String>) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    let (file, mut odd) = (single(machine, path)?, Vec::new());
    let name = file.path.display().to_string();
    ensure!(
        file.kind().is_some(),
        "{name}: the name must end in .{}",
        machine.extensions().join(", .")
    );
    let result = work(&file, &mut odd);
    warnings.extend(odd.iter().map(|warning| format!("{name}: {warning}")));
    result.context(name)
}

/// The file at `path` as a file on tape, under this `name` or else that of the file.
pub fn tape_file(
    machine: &'static dyn Machine,
    path: &Path,
    name: Option<Vec<u8>>,
) -> anyhow::Result<TapeFile> {
    let file = File::open(machine, path)?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let parse = || machine.tape_file(&file, name.map_or_else(|| machine.encode(&stem), Ok)?);
    parse().with_context(|| path.display().to_string())
}
