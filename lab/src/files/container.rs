//! Zips, disks and recordings, which hold files as a folder does.
//!
//! A zip may hold disks and recordings. Those hold only plain files, so nothing nests deeper.

use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::format::{Entry, MOST_FILES};
use super::{Guard, Kind, create_folder, folder_of, read_at_most};
use crate::Machine;

/// The most that all files of one container may take, unpacked.
const LARGEST_CONTENT: u64 = 1 << 30;
/// The limit on a file of no known format.
const LARGEST_OTHER: u64 = 64 << 20;

/// A file, which may lie in a container: `games.zip/disk1.dsk/MAZE.CAS`.
pub struct File {
    /// Its path, through any containers.
    pub path: PathBuf,
    /// What it holds.
    pub bytes: Vec<u8>,
    machine: &'static dyn Machine,
    /// The kind of container that it was taken from.
    within: Option<Kind>,
}

/// A file of a container, which is unpacked only on demand.
pub struct Member<'a> {
    entry: Entry<'a>,
    container: &'a File,
}

fn largest(machine: &dyn Machine, path: &Path) -> u64 {
    machine
        .format_of(path)
        .map_or(LARGEST_OTHER, |format| format.largest)
}

impl File {
    /// Reads a file of `machine`. Inside containers letter case does not count, and the extension
    /// of a program may be left out.
    pub fn open(machine: &'static dyn Machine, path: &Path) -> anyhow::Result<Self> {
        let is_container = |outer: &&Path| machine.holds_files(outer) && outer.is_file();
        let outer = path.ancestors().skip(1).find(is_container).unwrap_or(path);
        let file = Self {
            path: outer.to_owned(),
            bytes: read_at_most(outer, largest(machine, outer))?,
            machine,
            within: None,
        };
        let inner = path
            .strip_prefix(outer)?
            .iter()
            .map(|part| part.to_string_lossy());
        file.descend(&Vec::from_iter(inner).join("/"))
    }

    fn descend(self, inner: &str) -> anyhow::Result<Self> {
        if inner.is_empty() {
            return Ok(self);
        }
        let (members, wanted) = (self.members()?, inner.to_lowercase());
        let rest = |member: &Member| {
            let name = member.name().to_lowercase();
            let stem = name.rsplit_once('.').map(|(stem, _)| stem);
            let is_program = self
                .machine
                .format_of(Path::new(&name))
                .is_some_and(|it| it.entries.is_none());
            let is_it = name == wanted || is_program && stem == Some(&wanted);
            if is_it {
                Some("")
            } else {
                wanted.strip_prefix(&name)?.strip_prefix('/')
            }
        };
        let exact = members
            .iter()
            .find(|member| member.name() == inner)
            .map(|member| (member, ""));
        match exact.or_else(|| {
            members
                .iter()
                .find_map(|member| Some((member, rest(member)?)))
        }) {
            Some((member, rest)) => member.open()?.descend(rest),
            None => bail!(
                "{} holds no {inner}; `tvclab convert` lists it",
                self.path.display()
            ),
        }
    }

    /// The kind that its name promises.
    pub fn kind(&self) -> Option<Kind> {
        Some(self.machine.format_of(&self.path)?.kind)
    }

    /// The files in this container, each with a name of its own.
    pub fn members(&self) -> anyhow::Result<Vec<Member<'_>>> {
        let list = || {
            let format = self.machine.format_of(&self.path);
            let list = format
                .and_then(|format| format.entries)
                .context("it holds no other files")?;
            let may_nest = |outer| outer == Kind::ZIP && self.kind() != Some(Kind::ZIP);
            ensure!(
                self.within.is_none_or(may_nest),
                "it is nested too deep; extract it first"
            );
            let mut entries = list(&self.bytes)?;
            ensure!(
                entries.len() <= MOST_FILES,
                "it holds more than {MOST_FILES} files"
            );
            let total = entries
                .iter()
                .map(|entry| entry.size)
                .fold(0, u64::saturating_add);
            ensure!(
                total <= LARGEST_CONTENT,
                "it unpacks to {total} bytes; the limit is {LARGEST_CONTENT}"
            );
            tell_apart(&mut entries);
            Ok(entries
                .into_iter()
                .map(|entry| Member {
                    entry,
                    container: self,
                })
                .collect())
        };
        list().with_context(|| self.path.display().to_string())
    }

    /// Copies the files in this container into `folder`, and gives what kept any of them in.
    pub fn extract(&self, folder: &Path, guard: &Guard) -> anyhow::Result<Vec<anyhow::Error>> {
        let members = self.members()?;
        ensure!(
            !members.is_empty(),
            "{} holds no files",
            self.path.display()
        );
        let outputs = members
            .iter()
            .map(|member| guard.as_named(&folder.join(member.name())));
        let outputs = outputs.collect::<Result<Vec<_>, _>>()?;
        let mut errors = Vec::new();
        for (member, output) in members.iter().zip(outputs) {
            match member.open() {
                Ok(file) => {
                    create_folder(folder_of(output.path()))?;
                    output.write(&file.bytes)?;
                }
                Err(error) => errors.push(error),
            }
        }
        Ok(errors)
    }
}

impl Member<'_> {
    /// Its path within the container.
    pub fn name(&self) -> &str {
        &self.entry.name
    }

    /// How many bytes it has.
    pub fn size(&self) -> u64 {
        self.entry.size
    }

    /// Its whole path.
    pub fn path(&self) -> PathBuf {
        self.container.path.join(self.name())
    }

    /// Unpacks it.
    pub fn open(&self) -> anyhow::Result<File> {
        let (path, machine, size) = (self.path(), self.container.machine, self.size());
        let limit = largest(machine, &path);
        let unpack = || {
            ensure!(
                size <= limit,
                "it unpacks to {size} bytes; the limit is {limit}"
            );
            (self.entry.unpack)()
        };
        let bytes = unpack().with_context(|| path.display().to_string())?;
        Ok(File {
            path,
            bytes,
            machine,
            within: self.container.kind(),
        })
    }
}

/// Numbers the later of files that share a name, as several on one tape may: `A.CAS`, `A~2.CAS`.
fn tell_apart(members: &mut [Entry]) {
    let mut counts = std::collections::HashMap::<_, usize>::new();
    for member in members {
        let count = counts.entry(member.name.to_lowercase()).or_default();
        *count += 1;
        if *count > 1 {
            let dot = member.name.rfind('.').unwrap_or(member.name.len());
            member.name.insert_str(dot, &format!("~{count}"));
        }
    }
}
