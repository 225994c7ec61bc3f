//! A ROM set in memory.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use sha2::{Digest, Sha256};

use super::identify::{ERASED, is_patch_of};
use super::{Bank, Part, Place, Set};
use crate::files;

/// The ROMs of one machine. Cloning is cheap.
#[derive(Clone)]
pub struct Rom {
    set: &'static Set,
    image: Arc<[u8]>,
    patched: bool,
    source: PathBuf,
    rom_dir: Option<PathBuf>,
}

impl Rom {
    pub(super) fn new(set: &'static Set, image: Vec<u8>, source: &Path) -> Self {
        let mut rom = Self {
            set,
            image: image.into(),
            patched: false,
            source: source.to_owned(),
            rom_dir: None,
        };
        let is_patched = rom
            .chips()
            .zip(set.chips)
            .any(|((_, bytes), chip)| chip.sha256 != sha256(bytes));
        rom.patched = is_patched;
        rom
    }

    /// The row of the version that this is, or is closest to.
    pub fn set(&self) -> &'static Set {
        self.set
    }

    /// The name of that version.
    pub fn version(&self) -> &'static str {
        self.set.version
    }

    /// Whether any byte differs from the genuine set.
    pub fn is_patched(&self) -> bool {
        self.patched
    }

    /// Whether a chip with code differs from the genuine one all through some kilobyte, so that its
    /// routines may lie elsewhere.
    pub fn is_replaced(&self) -> bool {
        let mut rest = &self.image[..self.set.unseen()];
        let mut chips = self
            .set
            .chips
            .iter()
            .map_while(|chip| Some((rest.split_off(..chip.size)?, chip)));
        self.patched && !chips.all(|(bytes, chip)| is_patch_of(bytes, chip))
    }

    /// The folder or file that it was read from.
    pub fn source(&self) -> &Path {
        &self.source
    }

    /// The folder that was named when it was looked for. A drive's ROM is looked for there too.
    pub(crate) fn rom_dir(&self) -> Option<&Path> {
        self.rom_dir.as_deref()
    }

    pub(super) fn found_with(self, rom_dir: Option<&Path>) -> Self {
        let rom_dir = rom_dir.map(Path::to_owned);
        Self { rom_dir, ..self }
    }

    /// The files on disk that it was read from.
    pub(crate) fn files(&self) -> Vec<PathBuf> {
        let Ok(entries) = std::fs::read_dir(&self.source) else {
            return vec![self.source.clone()];
        };
        let is_part = |path: &PathBuf| {
            let bytes = files::read_at_most(path, self.image.len() as u64).unwrap_or_default();
            self.chips().any(|(_, chip)| {
                bytes
                    .chunks(chip.len())
                    .any(|piece| chip.ends_with(piece) && 2 * piece.len() >= chip.len())
            })
        };
        let paths = entries.flatten().map(|entry| entry.path());
        paths
            .filter(|path| path.is_file())
            .filter(is_part)
            .collect()
    }

    /// All its chips, one after the other.
    pub fn image(&self) -> &[u8] {
        &self.image
    }

    /// The bytes of one of its banks.
    pub fn bytes(&self, bank: Bank) -> &[u8] {
        &self.image[bank.offset..][..bank.size]
    }

    /// A copy that has `value` at `place`.
    pub fn with_byte(&self, place: Place, value: u8) -> Self {
        let mut image = self.image.to_vec();
        image[place.offset()] = value;
        Self::new(self.set, image, &self.source).found_with(self.rom_dir())
    }

    /// The SHA-256 of its image, in lower-case hex.
    pub fn sha256(&self) -> String {
        sha256(&self.image)
    }

    /// The chips that the processor never sees, such as a character ROM, if they were found.
    pub fn unseen(&self) -> Option<&[u8]> {
        let bytes = &self.image[self.set.unseen()..];
        bytes.iter().any(|&byte| byte != ERASED).then_some(bytes)
    }

    /// This set with those chips of `other`.
    pub(super) fn with_unseen(&self, other: &Self) -> Option<Self> {
        let image = [&self.image[..self.set.unseen()], other.unseen()?].concat();
        (image.len() == self.image.len()).then(|| Self::new(self.set, image, &self.source))
    }

    /// Whether it runs without such chips.
    pub(super) fn lacks_chips(&self) -> bool {
        self.set.unseen() < self.image.len() && self.unseen().is_none()
    }

    /// Each chip that was found, with its file name.
    pub fn chips(&self) -> impl Iterator<Item = (&'static str, &[u8])> {
        let end = if self.lacks_chips() {
            self.set.unseen()
        } else {
            self.image.len()
        };
        self.set
            .chips
            .iter()
            .scan(&self.image[..end], |rest, chip| {
                Some((chip.file_name, rest.split_off(..chip.size)?))
            })
    }

    /// The parts that this version consists of, in order.
    pub fn parts(&self) -> Vec<Part> {
        Part::all(self.set.parts)
    }
}

impl PartialEq for Rom {
    fn eq(&self, other: &Self) -> bool {
        (self.version(), &self.image, &self.source)
            == (other.version(), &other.image, &other.source)
    }
}

impl Eq for Rom {}

/// The version, as in `2.2` or `2.2 (patched)`.
impl fmt::Display for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let note = if self.patched { " (patched)" } else { "" };
        f.pad(&format!("{}{note}", self.version()))
    }
}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ROM {self} from {}", self.source.display())
    }
}

pub(crate) fn sha256(bytes: &[u8]) -> String {
    hex::encode(Sha256::digest(bytes))
}
