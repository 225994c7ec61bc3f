//! The kinds of file that hold something to run.

use std::io::{Cursor, Read};
use std::path::Path;

use anyhow::{Context, ensure};
use zip::ZipArchive;

use super::{Kind, has_extension};
use crate::Machine;

/// The most files in one container.
pub(super) const MOST_FILES: usize = 20_000;

/// A kind of file that holds a program or a cartridge, or other files.
#[derive(Clone, Copy, Debug)]
pub struct Format {
    /// How it is told.
    pub kind: Kind,
    /// The limit on the size of such a file.
    pub largest: u64,
    /// The files in it, if it is a container.
    pub entries: Option<Lister>,
}

type Lister = for<'a> fn(&'a [u8]) -> anyhow::Result<Vec<Entry<'a>>>;

/// A file in a container, which is unpacked only on demand.
pub struct Entry<'a> {
    pub(super) name: String,
    pub(super) size: u64,
    pub(super) unpack: Box<dyn Fn() -> anyhow::Result<Vec<u8>> + 'a>,
}

impl<'a> Entry<'a> {
    /// A file of this `name` and `size`. The name may hold anything, and slashes make folders.
    pub fn new(name: &str, size: u64, unpack: impl Fn() -> anyhow::Result<Vec<u8>> + 'a) -> Self {
        Self {
            name: harmless(name),
            size,
            unpack: Box::new(unpack),
        }
    }
}

impl Format {
    /// A program as text.
    pub const LISTING: Self = Self::plain(Kind::LISTING, 4 << 20);

    /// A tape side of 45 minutes takes 227 MiB as mono WAV, and may be in a zip.
    pub const LARGEST_RECORDING: u64 = 512 << 20;

    const ZIP: Self = Self {
        kind: Kind::ZIP,
        largest: Self::LARGEST_RECORDING,
        entries: Some(zipped),
    };

    /// A format that holds no other files.
    pub const fn plain(kind: Kind, largest: u64) -> Self {
        Self {
            kind,
            largest,
            entries: None,
        }
    }
}

impl dyn Machine + '_ {
    /// The format that the name of a file promises.
    pub fn format_of(&self, path: &Path) -> Option<Format> {
        let mut formats = self.formats().iter().copied().chain([Format::ZIP]);
        formats.find(|format| has_extension(path, format.kind.extensions))
    }

    /// Whether that is the format of a container.
    pub fn holds_files(&self, path: &Path) -> bool {
        self.format_of(path)
            .is_some_and(|format| format.entries.is_some())
    }

    /// The extensions of the files that hold something to run.
    pub fn extensions(&self) -> Vec<&'static str> {
        let formats = self.formats().iter().chain(&[Format::ZIP]);
        formats
            .flat_map(|format| format.kind.extensions)
            .copied()
            .collect()
    }
}

fn zipped(bytes: &[u8]) -> anyhow::Result<Vec<Entry<'_>>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).context("not a zip that can be read")?;
    ensure!(
        archive.len() <= MOST_FILES,
        "it holds more than {MOST_FILES} files"
    );
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let unpacker = archive.clone();
        let packed = archive.by_index_raw(index)?;
        let (name, size) = (String::from_utf8_lossy(packed.name_raw()), packed.size());
        let entry = Entry::new(&name, size, move || {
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
        });
        if packed.is_file() && !entry.name.is_empty() && !entry.name.starts_with("__MACOSX/") {
            entries.push(entry);
        }
    }
    Ok(entries)
}

/// A relative path that stays inside whatever folder it is joined to, on any system.
fn harmless(name: &str) -> String {
    let name = name.replace(|c: char| c.is_control() || r#":*?"<>|"#.contains(c), "_");
    let parts = name
        .split(['/', '\\'])
        .filter(|part| !part.trim_matches(['.', ' ']).is_empty());
    Vec::from_iter(parts).join("/")
}
