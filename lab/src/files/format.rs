//! The kinds of file that hold something to run.

use std::path::Path;

use super::names::harmless;
use super::source::Source;
use super::{Kind, has_extension};
use crate::Machine;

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
    pub(super) unpack: Box<dyn Fn() -> anyhow::Result<Source> + 'a>,
    /// Its name in the machine's codes, if it is on a tape.
    pub(super) label: Option<Vec<u8>>,
    /// Why it cannot be unpacked, if that is known beforehand.
    pub(super) damage: Option<String>,
}

impl<'a> Entry<'a> {
    /// A file of this `name` and `size`. The name may hold anything, and slashes make folders.
    pub fn new(name: &str, size: u64, unpack: impl Fn() -> anyhow::Result<Vec<u8>> + 'a) -> Self {
        Self {
            name: harmless(name),
            size,
            unpack: Box::new(move || unpack().map(Source::in_memory)),
            label: None,
            damage: None,
        }
    }

    /// The same, if it is known beforehand that it cannot be unpacked, for this `cause`.
    pub fn damaged(name: &str, cause: String) -> Self {
        Self {
            damage: Some(cause.clone()),
            ..Self::new(name, 0, move || Err(anyhow::Error::msg(cause.clone())))
        }
    }

    pub(super) fn zipped((name, source): (String, Source)) -> Self {
        Self {
            name,
            size: source.size,
            unpack: Box::new(move || Ok(source.clone())),
            label: None,
            damage: None,
        }
    }
}

impl Format {
    /// A program as text.
    pub const LISTING: Self = Self::plain(Kind::LISTING, 4 << 20);

    /// A WAV of a tape, for a machine with a [`Deck`](super::Deck).
    pub const RECORDING: Self = Self::streamed(Kind::RECORDING);
    /// The same as FLAC or MP3.
    pub const RIP: Self = Self::streamed(Kind::RIP);
    const ZIP: Self = Self::streamed(Kind::ZIP);

    /// A container that the lab opens itself, and never holds in memory.
    const fn streamed(kind: Kind) -> Self {
        Self::plain(kind, u64::MAX)
    }

    pub(super) fn is_streamed(&self) -> bool {
        self.largest == u64::MAX
    }

    /// Whether it is that of a container.
    pub fn holds_files(&self) -> bool {
        self.entries.is_some() || self.is_streamed()
    }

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

    /// The format of a file that begins with `head`: the one that its name promises, unless only
    /// another fits.
    pub fn format_by_content(&self, path: &Path, head: &[u8]) -> Option<Format> {
        let named = self.format_of(path);
        let all = [Format::ZIP]
            .into_iter()
            .chain(self.formats().iter().copied());
        let mut formats = named.into_iter().chain(all);
        formats.find(|format| (format.kind.fits)(head)).or(named)
    }

    /// Whether the name of a file promises a container.
    pub fn holds_files(&self, path: &Path) -> bool {
        self.format_of(path)
            .is_some_and(|format| format.holds_files())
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
