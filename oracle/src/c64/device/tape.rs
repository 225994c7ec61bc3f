//! A tape that goes round, in a recorder whose PLAY key is always down.

use super::{File, Products};

/// How much of a name a header has room for.
const LONGEST_NAME: usize = 187;

/// The one data file that the tape's buffer serves.
#[derive(Clone, Debug, Default)]
pub enum TapeChannel {
    #[default]
    Closed,
    /// What is left of the file.
    Reading(std::vec::IntoIter<u8>),
    Writing(File),
}

#[derive(Clone, Debug, Default)]
pub struct Tape {
    files: Vec<File>,
    /// The file that is heard next.
    position: usize,
    saved: Vec<File>,
    pub channel: TapeChannel,
}

impl File {
    /// The name as a header has it: filled up with spaces.
    pub(in crate::c64) fn label(&self) -> impl Iterator<Item = u8> {
        self.name
            .iter()
            .copied()
            .chain(std::iter::repeat(b' '))
            .take(LONGEST_NAME)
    }
}

impl Tape {
    pub fn add(&mut self, file: File) {
        self.files.push(file);
    }

    /// How many files a search hears before it meets the end of the tape.
    pub fn count(&self) -> usize {
        self.files.len()
    }

    pub fn hear_next(&mut self) -> Option<File> {
        let place = self.position.checked_rem(self.files.len())?;
        self.position = place + 1;
        Some(self.files[place].clone())
    }

    /// A file takes the place of one of its name, or else comes last.
    pub fn record(&mut self, mut file: File) {
        file.name.truncate(LONGEST_NAME);
        let length = file.name.iter().rposition(|&code| code != b' ');
        file.name.truncate(length.map_or(0, |last| last + 1));
        self.saved.push(file.clone());
        match self.files.iter_mut().find(|old| old.name == file.name) {
            Some(old) => *old = file,
            None => self.files.push(file),
        }
    }

    pub fn deliver(&mut self, products: &mut Products) {
        products.saved.append(&mut self.saved);
    }
}
