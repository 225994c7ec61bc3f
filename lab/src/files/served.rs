//! The files that a program may open: those beside it, and those of `--tape`.

use std::path::Path;

use anyhow::{Context, ensure};

use super::{File, Kind, Member, single};
use crate::Machine;
use crate::scenario::TapeFile;

/// No machine here reads a larger file.
const LARGEST: u64 = 1 << 20;
/// More files than this, or more bytes, are a collection and not the parts of one program.
const MOST_FILES: usize = 256;
const MOST_BYTES: u64 = 4 << 20;

/// The file at `path` as a file on tape, under this `name` or else that of the file.
pub fn tape_file(
    machine: &'static dyn Machine,
    path: &Path,
    name: Option<Vec<u8>>,
) -> anyhow::Result<TapeFile> {
    let file = single(machine, path)?;
    let stem = file.path.file_stem().unwrap_or_default().to_string_lossy();
    let parse = || machine.tape_file(&file, name.map_or_else(|| machine.encode(&stem), Ok)?);
    parse().with_context(|| path.display().to_string())
}

/// The same, or if that is a container, all its files. The damaged ones are named in `warnings`.
pub fn tape_files(
    machine: &'static dyn Machine,
    path: &Path,
    warnings: &mut Vec<String>,
) -> anyhow::Result<Vec<TapeFile>> {
    let file = File::open(machine, path)?;
    if !file.holds_files() {
        return Ok(vec![tape_file(machine, path, None)?]);
    }
    let (members, mut files) = (file.members()?, Vec::new());
    // Packers put all into one folder.
    let first = members.first().map_or("", |member| folder(member.name()));
    let is_shared = members.iter().all(|it| it.name().starts_with(first));
    let top = if is_shared { first } else { "" };
    for member in &members {
        match machine.holds_files(&member.path()) {
            true => files.extend(tape_files(machine, &member.path(), warnings)?),
            false => files.extend(serve(member, top, warnings)),
        }
    }
    ensure!(
        !files.is_empty(),
        "{} holds no file to serve",
        path.display()
    );
    Ok(files)
}

/// The files of the container that the program at `path` lies in, if any.
pub fn beside(
    machine: &'static dyn Machine,
    path: &Path,
    warnings: &mut Vec<String>,
) -> anyhow::Result<Vec<TapeFile>> {
    let program = single(machine, path)?;
    let Some((outer, _)) = &program.within else {
        return Ok(Vec::new());
    };
    let container = File::open(machine, outer)?;
    let mut members = container.members()?;
    let own = members.iter().position(|it| it.path() == program.path);
    let own = own.context("the container has changed")?;
    let home = folder(members[own].name()).to_owned();
    let is_zip = container.kind() == Some(Kind::ZIP);
    let is_disk = !is_zip && members[own].entry.label.is_none();
    if !is_disk {
        // The next part of a program lies after it.
        members.rotate_left(own + 1);
    }
    let mut near = Vec::from_iter(members.iter().filter(|it| it.name().starts_with(&home)));
    near.retain(|member| !machine.holds_files(&member.path()));
    let bytes = near.iter().map(|it| it.size()).filter(|&it| it <= LARGEST);
    if is_zip && (near.len() > MOST_FILES || bytes.sum::<u64>() > MOST_BYTES) {
        let text = String::from_utf8_lossy(&program.bytes).to_lowercase();
        near.retain(|member| {
            let stem = Path::new(member.name()).file_stem().unwrap_or_default();
            text.contains(&stem.to_string_lossy().to_lowercase())
        });
    }
    let mut files = Vec::from_iter(near.iter().filter_map(|it| serve(it, &home, warnings)));
    if is_disk && !home.is_empty() {
        files.extend(
            members
                .iter()
                .filter_map(|it| serve(it, "", &mut Vec::new())),
        );
    }
    Ok(files)
}

/// The folder of a member, with its closing slash.
fn folder(name: &str) -> &str {
    &name[..name.rfind('/').map_or(0, |slash| slash + 1)]
}

/// A member as the machine is served it, with `home` as its current folder.
fn serve(member: &Member, home: &str, warnings: &mut Vec<String>) -> Option<TapeFile> {
    let opened = (member.size() <= LARGEST).then(|| member.open())?;
    let file = opened
        .map_err(|error| warnings.push(format!("{error:#}")))
        .ok()?;
    match &member.entry.label {
        Some(label) => file.machine.tape_file(&file, label.clone()).ok(),
        None => file
            .machine
            .served(&file, member.name().strip_prefix(home)?),
    }
}
