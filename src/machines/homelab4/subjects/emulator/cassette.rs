//! Files served to the ROM bit by bit, in no time. Searching, comparing and checking stay the ROM's work.

use lab::scenario::TapeFile;
use serde::{Deserialize, Serialize};

use crate::machines::homelab4::formats::htp;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Cassette {
    pub files: Vec<TapeFile>,
    /// Whether the ROM writes its bytes itself, so that their signal can be recorded.
    #[serde(skip)]
    pub writes_signal: bool,
    /// The file that is heard next, and how many have been heard in this command.
    next: usize,
    heard: usize,
    #[serde(with = "hex")]
    playing: Vec<u8>,
    played_bits: usize,
    #[serde(with = "hex")]
    pub written: Vec<u8>,
}

impl Cassette {
    /// The next bit. A command hears each file once at most, and after that only the real signal.
    pub fn bit(&mut self) -> Option<bool> {
        if self.played_bits / 8 >= self.playing.len() && self.heard < self.files.len() {
            let nth = self.next % self.files.len();
            (self.playing, self.played_bits) = (htp::write(&self.files[nth]), 0);
            (self.next, self.heard) = (nth + 1, self.heard + 1);
        }
        let bit = self.playing.get(self.played_bits / 8)? & (0x80 >> (self.played_bits % 8)) != 0;
        self.played_bits += 1;
        Some(bit)
    }

    /// Stops the tape at the end of a command, and gives the file that was written, if any.
    pub fn stop(&mut self) -> Option<TapeFile> {
        self.heard = 0;
        self.playing.clear();
        if self.written.is_empty() {
            return None;
        }
        let file = htp::read(&std::mem::take(&mut self.written)).ok()?;
        match self.files.iter_mut().find(|old| old.name == file.name) {
            Some(old) => old.clone_from(&file),
            None => self.files.push(file.clone()),
        }
        Some(file)
    }
}
