//! Zips, disks and recordings, which hold files as a folder does.
//!
//! A zip may hold disks and recordings. Those hold only plain files, so nothing nests deeper.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::format::{Entry, Format};
use super::names::{as_on_disk, folded};
use super::source::{self, MOST_FILES, Source};
use super::{Guard, Kind, LARGEST_OTHER, Output, create_folder, failed, folder_of};
use crate::Machine;

/// The most that all files of one container may take, unpacked, beside its recordings.
const LARGEST_CONTENT: u64 = 1 << 30;
/// So much of a file tells its kind.
const HEAD: u64 = 128 << 10;

/// A file, which may lie in a container: `games.zip/disk1.dsk/MAZE.CAS`.
pub struct File {
    /// Its path, through any containers.
    pub path: PathBuf,
    /// What it holds. Of a zip or a recording, which is read as a stream, only the start.
    pub bytes: Vec<u8>,
    pub(super) machine: &'static dyn Machine,
    pub(super) source: Source,
    /// The container that it was taken from.
    pub(super) within: Option<(PathBuf, Kind)>,
    format: Option<Format>,
}

/// A file of a container, which is unpacked only on demand.
pub struct Member<'a> {
    pub(super) entry: Entry<'a>,
    container: &'a File,
}

impl File {
    /// Reads a file of `machine`; `-` is standard input. Inside containers letter case does not
    /// count, and the extension of a program may be left out.
    pub fn open(machine: &'static dyn Machine, path: &Path) -> anyhow::Result<Self> {
        let path = as_on_disk(path);
        let (outer, inner) = source::split(&path);
        let file = Source::open(outer).and_then(|source| Self::read(machine, outer, source));
        file.map_err(failed("read", outer))?.descend(&inner)
    }

    fn read(machine: &'static dyn Machine, path: &Path, source: Source) -> io::Result<Self> {
        let head = source.head(HEAD)?;
        let format = machine.format_by_content(path, &head);
        let bytes = match format {
            Some(format) if format.is_streamed() => head,
            _ => source.bytes(format.map_or(LARGEST_OTHER, |format| format.largest))?,
        };
        Ok(Self {
            path: path.to_owned(),
            bytes,
            machine,
            source,
            within: None,
            format,
        })
    }

    fn descend(self, inner: &str) -> anyhow::Result<Self> {
        if inner.is_empty() {
            return Ok(self);
        }
        let (members, wanted) = (self.members()?, folded(inner));
        let rest = |member: &Member| {
            let name = folded(member.name());
            let stem = name.rsplit_once('.').map(|(stem, _)| stem);
            let is_program = self
                .machine
                .format_of(Path::new(&name))
                .is_some_and(|it| !it.holds_files());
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

    /// Its kind, by its name or else by its content.
    pub fn kind(&self) -> Option<Kind> {
        Some(self.format?.kind)
    }

    /// Whether it is a container.
    pub fn holds_files(&self) -> bool {
        self.format.is_some_and(|format| format.holds_files())
    }

    /// Whether it is the sound of a tape.
    pub fn is_recording(&self) -> bool {
        self.kind().is_some_and(is_recording)
    }

    fn entries(&self) -> anyhow::Result<Vec<Entry<'_>>> {
        let may_nest = |(_, outer): &(_, Kind)| *outer == Kind::ZIP;
        ensure!(
            self.within.as_ref().is_none_or(may_nest),
            "it is nested too deep; extract it first"
        );
        if self.kind() == Some(Kind::ZIP) {
            return Ok(self
                .source
                .unzip()?
                .into_iter()
                .map(Entry::zipped)
                .collect());
        }
        if let Some(side) = self.side()? {
            let name = self.machine.name().to_uppercase();
            ensure!(
                !side.files.is_empty(),
                "no {name} file was found in this recording"
            );
            return Ok(side.entries());
        }
        let list = self.format.and_then(|format| format.entries);
        list.context("it holds no other files")?(&self.bytes)
    }

    /// The files in this container, each with a name of its own.
    pub fn members(&self) -> anyhow::Result<Vec<Member<'_>>> {
        let list = || {
            let mut entries = self.entries()?;
            ensure!(
                entries.len() <= MOST_FILES,
                "it holds more than {MOST_FILES} files"
            );
            let is_held = |entry: &&Entry| {
                let format = self.machine.format_of(entry.name.as_ref());
                !format.is_some_and(|format| is_recording(format.kind))
            };
            let sizes = entries.iter().filter(is_held).map(|entry| entry.size);
            let total = sizes.fold(0, u64::saturating_add);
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
                    file.copy_to(&output)?;
                }
                Err(error) => errors.push(error),
            }
        }
        Ok(errors)
    }

    fn copy_to(&self, output: &Output) -> anyhow::Result<()> {
        Ok(self.source.read(|file| output.copy(file))??)
    }
}

fn is_recording(kind: Kind) -> bool {
    kind == Kind::RIP || kind.extensions.contains(&"wav")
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

    /// What is wrong with it, if that is known without unpacking it.
    pub fn damage(&self) -> Option<&str> {
        self.entry.damage.as_deref()
    }

    /// Unpacks it.
    pub fn open(&self) -> anyhow::Result<File> {
        let (path, machine, size) = (self.path(), self.container.machine, self.size());
        let limit = machine.format_of(&path).map_or(u64::MAX, |it| it.largest);
        let unpack = || {
            ensure!(
                size <= limit,
                "it unpacks to {size} bytes; the limit is {limit}"
            );
            Ok(File::read(machine, &path, (self.entry.unpack)()?)?)
        };
        let outer = self.container;
        Ok(File {
            within: outer.kind().map(|kind| (outer.path.clone(), kind)),
            ..unpack().with_context(|| path.display().to_string())?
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
