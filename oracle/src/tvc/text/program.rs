//! A stored program on its own, away from any machine.

use std::fmt;
use std::ops::Range;

use super::{Entry, Line, LineNumber, Refusal, Renumber, Room, lines};
use crate::tvc::Quirk;

/// A program in its stored form, closing zero included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program(Vec<u8>);

impl Default for Program {
    fn default() -> Self {
        Self(vec![0])
    }
}

impl Program {
    /// The whole lines at the start of `bytes`.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let end = lines(bytes).last().map_or(0, |line| line.end());
        Self([&bytes[..end], &[0]].concat())
    }

    /// The stored form.
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    /// The lines in stored order.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> + Clone {
        lines(&self.0)
    }

    /// Stores or deletes a line as if it were typed, and tells what kind of line it was.
    pub fn enter(&mut self, typed: &[u8]) -> Entry {
        let entry = Entry::parse(typed);
        match &entry {
            Entry::Store(number, text) => self.store(*number, text),
            Entry::Delete(number) => self.delete(*number),
            Entry::Ignored | Entry::Direct(_) => {}
        }
        entry
    }

    /// Stores tokenized text as a line, in place of any line of that number.
    pub fn store(&mut self, number: LineNumber, text: &[u8]) {
        self.0
            .splice(self.place_of(number), Line::encode(number, text));
    }

    /// Deletes a line if it is there.
    pub fn delete(&mut self, number: LineNumber) {
        self.0.drain(self.place_of(number));
    }

    /// Renumbers with memory to spare. Gives the faults met, each with its line's new number.
    pub fn renumber(&mut self, how: Renumber) -> Result<Vec<(LineNumber, Quirk)>, Refusal> {
        let renumbered = how.apply(&self.0, &mut Room::ample())?;
        self.0 = renumbered.program;
        Ok(renumbered.quirks)
    }

    fn place_of(&self, number: LineNumber) -> Range<usize> {
        match self.lines().find(|line| line.number >= number) {
            Some(line) if line.number == number => line.offset..line.end(),
            Some(line) => line.offset..line.offset,
            None => self.0.len() - 1..self.0.len() - 1,
        }
    }
}

/// The listing, in Unicode.
impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines().try_for_each(|line| writeln!(f, "{line}"))
    }
}
