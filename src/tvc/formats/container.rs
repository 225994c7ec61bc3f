//! Zips, disks and recordings, which hold files as a folder does.
//!
//! A zip may hold disks and recordings. Those hold only plain files, so nothing nests deeper.

use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use zip::ZipArchive;

use super::disk::Disk;
use super::{Kind, cas, tape, wav};
use crate::{files, tvc};

const MOST_FILES: usize = 20_000;
/// The most that all files of one container may take, unpacked.
const LARGEST_CONTENT: u64 = 1 << 30;

/// A file, which may lie in a container: `games.zip/disk1.dsk/MAZE.CAS`.
pub(crate) struct File {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// The kind of container that it was taken from.
    within: Option<Kind>,
}

/// A file of a container, which is unpacked only on demand.
pub(crate) struct Member<'a> {
    pub name: String,
    pub size: u64,
    unpack: Box<dyn Fn() -> anyhow::Result<Vec<u8>> + 'a>,
    container: &'a File,
}

impl File {
    /// Reads a file. Inside containers letter case does not count, and `.cas` may be left out.
    pub fn open(path: &Path) -> anyhow::Result<Self> {
        let is_container =
            |outer: &&Path| Kind::of(outer).is_some_and(Kind::holds_files) && outer.is_file();
        let outer = path.ancestors().skip(1).find(is_container).unwrap_or(path);
        let bytes = files::read_at_most(outer, Kind::largest(outer))?;
        let file = Self {
            path: outer.to_owned(),
            bytes,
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
            let name = member.name.to_lowercase();
            let is_it = name == wanted || name.strip_suffix(".cas") == Some(&wanted);
            if is_it {
                Some("")
            } else {
                wanted.strip_prefix(&name)?.strip_prefix('/')
            }
        };
        let exact = members
            .iter()
            .find(|member| member.name == inner)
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

    pub fn kind(&self) -> Option<Kind> {
        Kind::of(&self.path)
    }

    /// The files in this container, each with a name of its own.
    pub fn members(&self) -> anyhow::Result<Vec<Member<'_>>> {
        let list = || {
            let mut members = match (self.kind(), self.within) {
                (Some(Kind::Zip), None) => self.zipped()?,
                (Some(Kind::Disk), None | Some(Kind::Zip)) => self.on_disk()?,
                (Some(Kind::Recording), None | Some(Kind::Zip)) => self.on_tape()?,
                (Some(kind), _) if kind.holds_files() => {
                    bail!("it is nested too deep; extract it first")
                }
                _ => bail!("it is not a zip, a disk or a recording"),
            };
            let total = members
                .iter()
                .fold(0, |total: u64, member| total.saturating_add(member.size));
            ensure!(
                total <= LARGEST_CONTENT,
                "it unpacks to {total} bytes; the limit is {LARGEST_CONTENT}"
            );
            tell_apart(&mut members);
            Ok(members)
        };
        list().with_context(|| self.path.display().to_string())
    }

    fn member<'a>(
        &'a self,
        name: String,
        size: u64,
        unpack: impl Fn() -> anyhow::Result<Vec<u8>> + 'a,
    ) -> Member<'a> {
        Member {
            name,
            size,
            unpack: Box::new(unpack),
            container: self,
        }
    }

    fn zipped(&self) -> anyhow::Result<Vec<Member<'_>>> {
        let mut archive =
            ZipArchive::new(Cursor::new(&self.bytes[..])).context("not a zip that can be read")?;
        ensure!(
            archive.len() <= MOST_FILES,
            "it holds more than {MOST_FILES} files"
        );
        let mut members = Vec::new();
        for index in 0..archive.len() {
            let unpacker = archive.clone();
            let entry = archive.by_index_raw(index)?;
            let (name, size) = (
                harmless(&String::from_utf8_lossy(entry.name_raw())),
                entry.size(),
            );
            if !entry.is_file() || name.is_empty() || name.starts_with("__MACOSX/") {
                continue;
            }
            members.push(self.member(name, size, move || {
                let mut bytes = Vec::new();
                unpacker
                    .clone()
                    .by_index(index)?
                    .take(size + 1)
                    .read_to_end(&mut bytes)?;
                ensure!(
                    bytes.len() as u64 == size,
                    "it does not unpack to its stated {size} bytes"
                );
                Ok(bytes)
            }));
        }
        Ok(members)
    }

    fn on_disk(&self) -> anyhow::Result<Vec<Member<'_>>> {
        let disk = Disk::new(&self.bytes)?;
        let entries = disk.entries()?;
        ensure!(
            entries.len() <= MOST_FILES,
            "it holds more than {MOST_FILES} files"
        );
        let members = entries.into_iter().map(|entry| {
            self.member(harmless(&entry.path), entry.size as u64, move || {
                Ok(disk.read(&entry)?)
            })
        });
        Ok(members.collect())
    }

    fn on_tape(&self) -> anyhow::Result<Vec<Member<'_>>> {
        let members = tape::decode(&wav::read_signal(&self.bytes)?)?
            .into_iter()
            .map(|file| {
                let name = harmless(&tvc::text(&file.name).replace(['/', '\\'], "_"));
                let name = if name.is_empty() { "NONAME" } else { &name };
                let bytes = cas::wrap(file.buffered, &file.data);
                self.member(format!("{name}.CAS"), bytes.len() as u64, move || {
                    Ok(bytes.clone())
                })
            });
        Ok(members.collect())
    }
}

impl Member<'_> {
    pub fn path(&self) -> PathBuf {
        self.container.path.join(&self.name)
    }

    pub fn open(&self) -> anyhow::Result<File> {
        let path = self.path();
        let limit = Kind::largest(&path);
        let unpack = || {
            ensure!(
                self.size <= limit,
                "it unpacks to {} bytes; the limit is {limit}",
                self.size
            );
            (self.unpack)()
        };
        let bytes = unpack().with_context(|| path.display().to_string())?;
        Ok(File {
            path,
            bytes,
            within: self.container.kind(),
        })
    }
}

/// A relative path that stays inside whatever folder it is joined to, on any system.
fn harmless(name: &str) -> String {
    let name = name.replace(|c: char| c.is_control() || r#":*?"<>|"#.contains(c), "_");
    let parts = name
        .split(['/', '\\'])
        .filter(|part| !part.trim_matches(['.', ' ']).is_empty());
    Vec::from_iter(parts).join("/")
}

/// Numbers the later of files that share a name, as several on one tape may: `A.CAS`, `A~2.CAS`.
fn tell_apart(members: &mut [Member]) {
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
