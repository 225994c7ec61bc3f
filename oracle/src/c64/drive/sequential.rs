//! Files that are read or written from one end to the other.

use super::directory::{Entry, Kind, Slot};
use super::disk::{Block, Byte, DATA, Place, STRAY, data, known, put};
use super::map::FILE_STEP;
use super::status::{Outcome, unknowable_if};
use super::{Drive, RETURN, Stream};
use crate::c64::device::{Answer, Channel, Received};

/// Bytes that are given out in order.
#[derive(Clone)]
pub(super) struct Reader {
    bytes: Vec<Byte>,
    next: usize,
    source: Source,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    File(Slot),
    /// A search of the directory, which goes on as each buffer is used up.
    Search,
    Other,
}

impl Reader {
    pub fn of(bytes: impl IntoIterator<Item = Byte>) -> Self {
        Self {
            bytes: bytes.into_iter().collect(),
            next: 0,
            source: Source::Other,
        }
    }

    pub fn of_search(bytes: Vec<Byte>) -> Self {
        Self {
            source: Source::Search,
            ..Self::of(bytes)
        }
    }

    pub fn slot(&self) -> Option<Slot> {
        match self.source {
            Source::File(slot) => Some(slot),
            _ => None,
        }
    }

    /// Another search has begun, and the drive can keep only one in mind.
    pub fn disturb(&mut self) {
        if self.source == Source::Search {
            let ready = (self.next + 1).next_multiple_of(256);
            self.bytes
                .iter_mut()
                .skip(ready)
                .for_each(|byte| *byte = None);
        }
    }

    pub fn read(&mut self) -> Answer<Received> {
        let Some(&byte) = self.bytes.get(self.next) else {
            return Ok(Received::Nothing);
        };
        self.next += 1;
        known(byte).map(if self.next == self.bytes.len() {
            Received::Last
        } else {
            Received::Byte
        })
    }
}

/// A file that is being written.
#[derive(Clone)]
pub(super) struct Writer {
    pub slot: Slot,
    pub first: Place,
    /// The block that is being filled, and how many bytes of the file it has.
    place: Place,
    block: Block,
    length: usize,
    /// The block before that, and how many there are, as the DOS counts.
    previous: Option<Place>,
    full_blocks: usize,
}

impl Writer {
    fn new(slot: Slot, first: Place) -> Self {
        Self {
            slot,
            first,
            place: first,
            block: STRAY,
            length: 0,
            previous: None,
            full_blocks: 0,
        }
    }
}

impl Drive {
    /// The drive reads a block ahead, so a broken chain is only good up to the block before its last.
    pub(super) fn read_from(&self, first: Place, slot: Option<Slot>) -> Outcome<Reader> {
        let mut bytes = Vec::new();
        for link in self.disk.follow(first) {
            match link.and_then(|(_, block)| Ok(data(&block)?.to_vec())) {
                Ok(data) => bytes.extend(data),
                Err(stop) => {
                    bytes.truncate(bytes.len().checked_sub(DATA + 1).ok_or(stop)?);
                    bytes.push(None);
                }
            }
        }
        // The DOS misses the end of a file of one byte, and goes once round its block.
        if let ([only], true) = (&bytes[..], self.is_real) {
            bytes = vec![*only, Some(0), Some(2), *only];
        }
        let source = slot.map_or(Source::Other, Source::File);
        Ok(Reader {
            source,
            ..Reader::of(bytes)
        })
    }

    pub(super) fn create(&mut self, name: &[u8], kind: Kind) -> Outcome<Writer> {
        let first = self.take_block(None)?;
        Ok(Writer::new(self.enter(name, kind, first)?.slot, first))
    }

    /// The old blocks stay the file's until it is closed.
    pub(super) fn replace(&mut self, entry: &Entry) -> Outcome<Writer> {
        Ok(Writer::new(entry.slot, self.take_block(None)?))
    }

    pub(super) fn append(&mut self, entry: &Entry) -> Outcome<Writer> {
        let chain = self.disk.chain(entry.first())?;
        let place = chain[chain.len() - 1];
        let block = self.disk.read(place)?;
        let mut writer = Writer {
            place,
            block,
            length: data(&block)?.len(),
            // The DOS counts a first block twice if it is the last too.
            full_blocks: (chain.len() - 1).max(self.is_real.into()),
            ..Writer::new(entry.slot, entry.first())
        };
        let mut entry = *entry;
        entry.set_closed(false);
        self.store(&entry)?;
        self.pass_full_block(&mut writer).map(|()| writer)
    }

    pub(super) fn write_on(&mut self, channel: Channel, byte: u8) -> Outcome {
        if let Some(Stream::Writer(mut writer)) = self.streams.remove(&channel) {
            self.write(&mut writer, Some(byte))?;
            self.streams.insert(channel, Stream::Writer(writer));
        }
        Ok(())
    }

    pub(super) fn write(&mut self, writer: &mut Writer, byte: Byte) -> Outcome {
        writer.block[2 + writer.length] = byte;
        writer.length += 1;
        self.pass_full_block(writer)
    }

    /// The next block is taken as soon as one is full, and not given back if it stays empty.
    fn pass_full_block(&mut self, writer: &mut Writer) -> Outcome {
        if writer.length == DATA {
            let next = self.take_block(Some((writer.place, FILE_STEP)))?;
            put(&mut writer.block, 0, &next.bytes());
            self.disk.write(writer.place, writer.block)?;
            writer.previous = Some(writer.place);
            (writer.place, writer.block, writer.length) = (next, STRAY, 0);
            writer.full_blocks += 1;
        }
        Ok(())
    }

    pub(super) fn finish(&mut self, mut writer: Writer) -> Outcome {
        if let (0, Some(previous)) = (writer.length, writer.previous) {
            self.disk
                .change(previous, |block| put(block, 0, &[0, 0xFF]))?;
            self.mark(writer.place, !self.is_real)?;
        } else {
            if writer.length == 0 {
                self.write(&mut writer, Some(RETURN))?;
            }
            put(&mut writer.block, 0, &[0, writer.length as u8 + 1]);
            self.disk.write(writer.place, writer.block)?;
            writer.full_blocks += 1;
        }
        let mut entry = self.entry_at(writer.slot)?;
        if entry.first() != writer.first {
            unknowable_if(
                self.is_real && self.is_open(&entry),
                "replacing a file that is being read",
            )?;
            self.free_chain(entry.first())?;
        }
        entry.set_first(writer.first);
        entry.set_blocks(writer.full_blocks);
        entry.set_closed(true);
        self.store(&entry)?;
        self.note_saved(&entry)?;
        self.write_map()
    }
}
