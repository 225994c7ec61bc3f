//! The files of the served disk, how names find them, and the program that lists them.

use serde::{Deserialize, Serialize};

use super::Status;
use crate::machines::c64::formats::d64::{BLOCKS, MOST_FILES, NEW_ID, NEW_NAME};
use crate::machines::c64::formats::dos_file::{DosFile, LONGEST_NAME};

const LINE: usize = 32;

#[derive(Clone, Serialize, Deserialize)]
pub struct Directory {
    pub name: Vec<u8>,
    pub id: [u8; 2],
    /// A scratched file leaves a gap, which the next new one takes.
    pub slots: Vec<Option<Entry>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Entry {
    pub file: DosFile,
    pub is_closed: bool,
}

/// An entry by its place in the directory.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slot(usize);

impl Default for Directory {
    fn default() -> Self {
        Self {
            name: NEW_NAME.into(),
            id: NEW_ID,
            slots: Vec::new(),
        }
    }
}

impl Entry {
    fn blocks(&self) -> usize {
        self.file.file_type.blocks(self.file.data.len())
    }
}

/// As much of a `name` as counts.
pub fn cut(name: &[u8]) -> &[u8] {
    &name[..name.len().min(LONGEST_NAME)]
}

pub fn has_wildcard(name: &[u8]) -> bool {
    name.contains(&b'*') || name.contains(&b'?')
}

pub fn matches(pattern: &[u8], name: &[u8]) -> bool {
    let mut name = name.iter();
    for &wanted in cut(pattern) {
        match (wanted, name.next()) {
            (b'*', _) => return true,
            (b'?', Some(_)) => {}
            (_, found) if found == Some(&wanted) => {}
            _ => return false,
        }
    }
    name.next().is_none()
}

/// What stands before the first colon, if there is one, and the rest. Drive 1 is never ready.
pub fn split_drive(text: &[u8]) -> Result<(Option<&[u8]>, &[u8]), Status> {
    match text.iter().position(|&code| code == b':') {
        Some(colon) if text[..colon].ends_with(b"1") => Err(Status::NotReady),
        Some(colon) => Ok((Some(&text[..colon]), &text[colon + 1..])),
        None => Ok((None, text)),
    }
}

/// What stands before the first `sign`, and what stands after it.
pub fn split_at(text: &[u8], sign: u8) -> (&[u8], Option<&[u8]>) {
    let mut parts = text.splitn(2, |&code| code == sign);
    (parts.next().unwrap_or(text), parts.next())
}

impl Directory {
    pub fn entries(&self) -> impl Iterator<Item = (Slot, &Entry)> {
        let slots = self.slots.iter().enumerate();
        slots.filter_map(|(nth, entry)| Some((Slot(nth), entry.as_ref()?)))
    }

    pub fn find(&self, pattern: &[u8]) -> Option<(Slot, &Entry)> {
        (self.entries()).find(|(_, entry)| matches(pattern, &entry.file.name))
    }

    /// The entries that a list of patterns selects, which may end in `=` and a type.
    pub fn select(&self, text: &[u8]) -> Result<Vec<(Slot, &Entry)>, Status> {
        let (patterns, letters) = split_at(text, b'=');
        let patterns = patterns.split(|&code| code == b',');
        let patterns: Vec<_> = Result::from_iter(patterns.map(|it| Ok(split_drive(it)?.1)))?;
        let letter = letters
            .and_then(<[u8]>::first)
            .filter(|it| b"SPUR".contains(it));
        let is_selected = |(_, Entry { file, .. }): &(_, &Entry)| {
            letter.is_none_or(|&letter| file.file_type.letters().as_bytes()[0] == letter)
                && patterns.iter().any(|pattern| matches(pattern, &file.name))
        };
        Ok(self.entries().filter(is_selected).collect())
    }

    pub fn get(&mut self, slot: Slot) -> Option<&mut Entry> {
        self.slots.get_mut(slot.0)?.as_mut()
    }

    pub fn remove(&mut self, slot: Slot) {
        self.slots[slot.0] = None;
    }

    pub fn add(&mut self, file: DosFile, is_closed: bool) -> Result<Slot, Status> {
        let entry = Entry { file, is_closed };
        let gap = self.slots.iter().position(Option::is_none);
        let nth = gap.unwrap_or(self.slots.len());
        if nth >= MOST_FILES || entry.blocks() > self.free() {
            return Err(Status::Full);
        }
        self.slots.resize(self.slots.len().max(nth + 1), None);
        self.slots[nth] = Some(entry);
        Ok(Slot(nth))
    }

    pub fn free(&self) -> usize {
        BLOCKS.saturating_sub(self.entries().map(|(_, entry)| entry.blocks()).sum())
    }

    /// The program that LOAD gets for `$` and this `text` after it.
    pub fn listing(&self, text: &[u8]) -> Result<Vec<u8>, Status> {
        let entries = match text {
            b"" | b"0" => self.entries().collect(),
            b"1" => return Err(Status::NotReady),
            _ => self.select(text)?,
        };
        let mut program = [&[1, 4, 1, 1, 0, 0, 0x12, b'"'], &self.name[..]].concat();
        program.resize(8 + LONGEST_NAME, b' ');
        program.extend([&b"\" "[..], &self.id, b" 2A\0"].concat());
        for (_, entry @ Entry { file, is_closed }) in entries {
            let blocks = if *is_closed { entry.blocks() } else { 0 };
            let mut text = vec![b' '; 4_usize.saturating_sub(blocks.to_string().len())];
            let end = text.len() + LONGEST_NAME + 2;
            text.extend([b"\"", &file.name[..], b"\""].concat());
            text.resize(end, b' ');
            text.push(if *is_closed { b' ' } else { b'*' });
            text.extend(file.file_type.letters().bytes());
            program.extend(line(blocks, &text, 1));
        }
        program.extend(line(self.free(), b"BLOCKS FREE.", 3));
        Ok(program)
    }
}

/// A line that is filled up with spaces, and ends in so many `zeros`.
fn line(number: usize, text: &[u8], zeros: usize) -> Vec<u8> {
    let mut line = [&[1, 1], &(number as u16).to_le_bytes(), text].concat();
    line.resize(LINE - zeros, b' ');
    line.resize(LINE, 0);
    line
}
