//! Finds what there is to run in a file of any kind.

use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::{File, Kind, Member, failed};
use crate::Machine;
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
    if !file.holds_files() {
        return Ok(file);
    }
    let members = file.members()?;
    let mut runnable = may_run(machine, &members);
    // A recording may begin with the end of some other file.
    let is_scrap = |it: &Member| it.damage().is_some() && it.entry.label == Some(Vec::new());
    if !runnable.iter().all(|member| is_scrap(member)) {
        runnable.retain(|member| !is_scrap(member));
    }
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
    let inner = only.open()?;
    match inner.holds_files() {
        true => single(machine, &inner.path),
        false => Ok(inner),
    }
}

/// The image of a cartridge or a card, of `largest` bytes at most. A container stands for the one
/// in it.
pub fn chip(machine: &'static dyn Machine, path: &Path, largest: u64) -> anyhow::Result<Vec<u8>> {
    let file = single(machine, path)?;
    Ok(file
        .source
        .bytes(largest)
        .map_err(failed("read", &file.path))?)
}

/// All that can be run in the file at `path`. What cannot be opened is kept, so that loading it
/// tells the user why.
pub fn runnable(machine: &'static dyn Machine, path: &Path) -> Vec<PathBuf> {
    let inside = || {
        let is_plain = machine.format_of(path).is_some_and(|it| !it.holds_files());
        let file = (!is_plain).then(|| File::open(machine, path))?.ok()?;
        let members = file.members().ok()?;
        let inner = may_run(machine, &members).into_iter();
        Some(Vec::from_iter(
            inner.flat_map(|member| runnable(machine, &member.path())),
        ))
    };
    inside()
        .filter(|paths| !paths.is_empty())
        .unwrap_or_else(|| vec![path.to_owned()])
}

/// Those whose names promise something to run, or if there are none, those whose bytes do.
fn may_run<'a>(machine: &dyn Machine, members: &'a [Member]) -> Vec<&'a Member<'a>> {
    let by_name = |member: &&Member| {
        let is_data = || member.open().is_ok_and(|file| machine.is_data(&file));
        let format = machine.format_of(&member.path());
        format.is_some_and(|format| format.holds_files() || !is_data())
    };
    let by_content = |member: &&Member| {
        let may_run = |file: File| file.kind().is_some() && !machine.is_data(&file);
        member.open().is_ok_and(may_run)
    };
    match Vec::from_iter(members.iter().filter(by_name)) {
        none if none.is_empty() => members.iter().filter(by_content).collect(),
        named => named,
    }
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
    const MOST_WARNINGS: usize = 20;

    let (file, mut odd) = (single(machine, path)?, Vec::new());
    let name = file.path.display().to_string();
    ensure!(
        file.kind().is_some(),
        "{name}: neither its name nor its content tells its kind; the name must end in .{}",
        machine.extensions().join(", .")
    );
    let result = work(&file, &mut odd);
    if odd.len() > MOST_WARNINGS + 1 {
        let more = odd.drain(MOST_WARNINGS..).count();
        odd.push(format!("and {more} more warnings"));
    }
    warnings.extend(odd.iter().map(|warning| format!("{name}: {warning}")));
    result.context(name)
}
