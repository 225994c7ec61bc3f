//! The entries of the directory.

use super::disk::{Place, ZEROS, known, put};
use super::map::DIRECTORY_STEP;
use super::name::{LONGEST, Pattern};
use super::status::{Code, Outcome, unknowable_if};
use super::{Drive, Stream};

/// Fills a name up.
pub(super) const PAD: u8 = 0xA0;
const SIZE: usize = 32;

/// The type of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Kind(pub u8);

impl Kind {
    pub const SEQUENTIAL: Self = Self(1);
    pub const PROGRAM: Self = Self(2);
    pub const USER: Self = Self(3);
    pub const RELATIVE: Self = Self(4);
}

/// Where an entry lies: the block, and the index in it.
pub(super) type Slot = (Place, usize);

/// An entry as it is stored. Its first two bytes are not its own.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub slot: Slot,
    bytes: [u8; SIZE],
}

impl Entry {
    pub const CLOSED: u8 = 0x80;
    pub const LOCKED: u8 = 0x40;
    /// The bits of a file that is being replaced, and of no use.
    const ODD: u8 = 0x38;

    const FLAGS: usize = 2;
    const FIRST: usize = 3;
    const NAME: usize = 5;
    const SIDE: usize = 21;
    const RECORD_LENGTH: usize = 23;
    const BLOCKS: usize = 30;

    pub fn is_used(&self) -> bool {
        self.bytes[Self::FLAGS] != 0
    }

    pub fn has(&self, flag: u8) -> bool {
        self.bytes[Self::FLAGS] & flag != 0
    }

    pub fn kind(&self) -> Kind {
        Kind(self.bytes[Self::FLAGS] & 7)
    }

    pub fn first(&self) -> Place {
        self.place(Self::FIRST)
    }

    pub fn first_side(&self) -> Place {
        self.place(Self::SIDE)
    }

    pub fn record_length(&self) -> u8 {
        self.bytes[Self::RECORD_LENGTH]
    }

    pub fn padded_name(&self) -> &[u8] {
        &self.bytes[Self::NAME..][..LONGEST]
    }

    pub fn name(&self) -> &[u8] {
        self.padded_name()
            .split(|&code| code == PAD)
            .next()
            .unwrap_or_default()
    }

    pub fn blocks(&self) -> u16 {
        u16::from_le_bytes([self.bytes[Self::BLOCKS], self.bytes[Self::BLOCKS + 1]])
    }

    pub fn set_closed(&mut self, is_closed: bool) {
        self.bytes[Self::FLAGS] =
            self.bytes[Self::FLAGS] & !Self::CLOSED | if is_closed { Self::CLOSED } else { 0 };
    }

    pub fn scratch(&mut self) {
        self.bytes[Self::FLAGS] = 0;
    }

    pub fn set_first(&mut self, first: Place) {
        self.set(Self::FIRST, &first.bytes());
    }

    pub fn set_records(&mut self, first_side: Place, length: u8) {
        self.set(Self::SIDE, &[first_side.track, first_side.sector, length]);
    }

    pub fn set_name(&mut self, name: &[u8]) {
        self.set(Self::NAME, &[PAD; LONGEST]);
        self.set(Self::NAME, &name[..name.len().min(LONGEST)]);
    }

    pub fn set_blocks(&mut self, count: usize) {
        self.set(Self::BLOCKS, &(count as u16).to_le_bytes());
    }

    fn set(&mut self, at: usize, bytes: &[u8]) {
        self.bytes[at..][..bytes.len()].copy_from_slice(bytes);
    }

    fn place(&self, at: usize) -> Place {
        Place::new(self.bytes[at], self.bytes[at + 1])
    }
}

impl Drive {
    /// Every slot of the directory. A search takes one of the drive's channels, and any of its free buffers.
    pub(super) fn slots(&mut self) -> Outcome<Vec<Entry>> {
        Code::NotReady.when(self.disk.is_missing())?;
        Code::NoChannel.when(self.load_of_streams() > 3)?;
        self.map()?;
        self.memory.spoil();
        self.memory.is_shuffled |= !self.streams.is_empty();
        for stream in self.streams.values_mut().filter(|_| self.is_real) {
            if let Stream::Reader(reader) = stream {
                reader.disturb();
            }
        }
        let mut entries = Vec::new();
        for link in self.disk.follow(Place::DIRECTORY) {
            let (place, block) = link?;
            for (nth, stored) in block.as_chunks::<SIZE>().0.iter().enumerate() {
                let mut entry = Entry {
                    slot: (place, nth * SIZE),
                    bytes: [0; SIZE],
                };
                for (byte, &stored) in entry.bytes.iter_mut().zip(stored) {
                    *byte = known(stored)?;
                }
                entries.push(entry);
            }
        }
        Ok(entries)
    }

    pub(super) fn entries(&mut self) -> Outcome<impl Iterator<Item = Entry> + use<>> {
        Ok(self.slots()?.into_iter().filter(Entry::is_used))
    }

    /// The first file that fits.
    pub(super) fn find(&mut self, pattern: Pattern) -> Outcome<Option<Entry>> {
        let found = self.entries()?.find(|entry| pattern.fits(entry));
        let is_odd = |entry: Entry| entry.has(Entry::ODD) || !(1..=4).contains(&entry.kind().0);
        unknowable_if(found.is_some_and(is_odd), "a file of an unusual type")?;
        Ok(found)
    }

    pub(super) fn entry_at(&self, (place, index): Slot) -> Outcome<Entry> {
        let stored = self.disk.read(place)?;
        let bytes = std::array::from_fn(|at| stored[index + at].unwrap_or_default());
        Ok(Entry {
            slot: (place, index),
            bytes,
        })
    }

    pub(super) fn store(&mut self, entry: &Entry) -> Outcome {
        self.check_format()?;
        let (place, index) = entry.slot;
        self.disk
            .change(place, |block| put(block, index + 2, &entry.bytes[2..]))
    }

    /// Enters a file, as not closed, in the first free slot.
    pub(super) fn enter(&mut self, name: &[u8], kind: Kind, first: Place) -> Outcome<Entry> {
        let slots = self.slots()?;
        let slot = match slots.iter().find(|entry| !entry.is_used()) {
            Some(free) => free.slot,
            None => {
                let last = slots.last().map_or(Place::DIRECTORY, |entry| entry.slot.0);
                let taken = self.take_block(Some((last, DIRECTORY_STEP)));
                let next =
                    taken.inspect_err(|_| self.confuse("a drive that has met a full directory"))?;
                self.disk.write(next, ZEROS)?;
                self.disk.change(next, |block| block[1] = Some(0xFF))?;
                self.disk
                    .change(last, |block| put(block, 0, &next.bytes()))?;
                (next, 0)
            }
        };
        let mut entry = Entry {
            slot,
            bytes: [0; SIZE],
        };
        entry.bytes[Entry::FLAGS] = kind.0;
        entry.set_first(first);
        entry.set_name(name);
        self.store(&entry).map(|()| entry)
    }

    pub(super) fn is_open(&self, entry: &Entry) -> bool {
        self.streams.values().any(|stream| match stream {
            Stream::Reader(reader) => reader.slot() == Some(entry.slot),
            Stream::Writer(writer) => writer.slot == entry.slot,
            Stream::Records(records) => records.slot == entry.slot,
            Stream::Buffer(_) => false,
        })
    }
}
