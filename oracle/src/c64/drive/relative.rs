//! Files of numbered records.

use super::directory::{Entry, Kind, Slot};
use super::disk::{Byte, DATA, Place, ZEROS, known, put};
use super::map::FILE_STEP;
use super::status::{Code, Outcome, unknowable, unknowable_if};
use super::{Drive, Stream};
use crate::c64::device::{Answer, Channel, Received, Unknowable};

/// The first byte of a record that was never written.
const UNUSED: u8 = 0xFF;
/// A side sector lists so many blocks, from this index on, and a file has at most so many of those.
const LISTED: usize = 120;
const LIST: usize = 16;
const MOST_SIDES: usize = 6;

/// An open relative file, which goes back to its blocks when it is closed.
#[derive(Clone)]
pub(super) struct Records {
    pub slot: Slot,
    pub is_changed: bool,
    /// The bytes of the PRINT# that is under way.
    pub sent: Vec<u8>,
    length: usize,
    /// Whole blocks of them. The last record may be only begun, and does not count then.
    bytes: Vec<Byte>,
    blocks: Vec<Place>,
    sides: Vec<Place>,
    /// Both count from 0.
    record: usize,
    position: usize,
}

impl Records {
    fn count(&self) -> usize {
        self.bytes.len() / self.length
    }

    /// Fills the blocks up with unused records.
    fn fill(&mut self) {
        let unused = |at: usize| {
            Some(if at.is_multiple_of(self.length) {
                UNUSED
            } else {
                0
            })
        };
        self.bytes
            .truncate(self.bytes.len() / self.length * self.length);
        self.bytes
            .extend((self.bytes.len()..DATA * self.blocks.len()).map(unused));
    }

    /// The next byte, unless the record is not there. A record ends with its last byte that is not 0.
    pub fn read(&mut self) -> Answer<Option<Received>> {
        let Some(record) = self.bytes.chunks_exact(self.length).nth(self.record) else {
            return Ok(None);
        };
        let last = record
            .iter()
            .rposition(|&byte| byte != Some(0))
            .unwrap_or(0);
        if self.position > last {
            return Err(Unknowable("reading a record from past its end"));
        }
        let byte = known(record[last].and(record[self.position]))?;
        self.position += 1;
        if self.position <= last {
            return Ok(Some(Received::Byte(byte)));
        }
        (self.record, self.position) = (self.record + 1, 0);
        Ok(Some(Received::Last(byte)))
    }

    /// The command P. Both numbers count from 1, and 0 means 1.
    fn seek(&mut self, record: u16, position: u8) -> Outcome {
        (self.record, self.position) = (record.saturating_sub(1).into(), 0);
        Code::RecordNotPresent.when(self.record >= self.count())?;
        Code::RecordOverflow.when(usize::from(position) > self.length)?;
        self.position = position.saturating_sub(1).into();
        Ok(())
    }
}

impl Drive {
    pub(super) fn create_records(&mut self, name: &[u8], length: u8) -> Outcome<Records> {
        let first = self.take_block(None)?;
        let side = self.take_block(Some((first, FILE_STEP)))?;
        let mut entry = self.enter(name, Kind::RELATIVE, first)?;
        entry.set_records(side, length);
        entry.set_closed(true);
        self.store(&entry)?;
        let mut records = records(&entry, Vec::new(), vec![first], vec![side])?;
        records.is_changed = !self.is_real;
        self.write_blocks(&records).map(|()| records)
    }

    pub(super) fn open_records(&self, entry: &Entry) -> Outcome<Records> {
        let (blocks, sides) = (
            self.disk.chain(entry.first())?,
            self.disk.chain(entry.first_side())?,
        );
        let records = records(entry, self.disk.contents(entry.first())?, blocks, sides)?;
        // The DOS goes by the side sectors, and the model by the chain.
        let mut listed = Vec::new();
        for &side in &records.sides {
            listed.extend(&self.disk.read(side)?[LIST..]);
        }
        let places = Vec::from_iter(
            records
                .blocks
                .iter()
                .flat_map(|place| place.bytes().map(Some)),
        );
        let is_sound = listed.starts_with(&places)
            && records.sides.len() == records.blocks.len().div_ceil(LISTED)
            && records.sides.len() <= MOST_SIDES
            && self.disk.contents(entry.first())?.len() == records.count() * records.length;
        unknowable_if(
            !is_sound,
            "a relative file that the DOS would not have written",
        )
        .map(|()| records)
    }

    /// `P`, with the channel, the record and the position as codes.
    pub(super) fn position(&mut self, arguments: &[u8]) -> Outcome {
        let channel = arguments.first().map(|&code| Channel(code & 0x0F));
        match (
            channel.and_then(|channel| self.streams.get_mut(&channel)),
            arguments,
        ) {
            (Some(Stream::Records(records)), &[_, low, high, position, ..]) => {
                records.seek(u16::from_le_bytes([low, high]), position)
            }
            (Some(Stream::Records(_)), _) | (_, []) => unknowable("a P command that is cut short"),
            (Some(_), _) => Err(Code::TypeMismatch.into()),
            (None, _) => Err(Code::NoChannel.into()),
        }
    }

    /// Each PRINT# is one record, from the position on.
    pub(super) fn write_record(&mut self, channel: Channel) -> Outcome {
        let Some(Stream::Records(records)) = self.streams.get_mut(&channel) else {
            return Ok(());
        };
        let (sent, mut records) = (std::mem::take(&mut records.sent), records.clone());
        if sent.is_empty() {
            return Ok(());
        }
        unknowable_if(
            self.disk.is_protected(),
            "this kind of writing to a protected disk",
        )?;
        let end = (records.record + 1) * records.length;
        self.grow(&mut records, end.div_ceil(DATA), sent.len())?;
        let rest = &mut records.bytes[end - records.length + records.position..end];
        rest.fill(Some(0));
        put(rest, 0, &sent);
        let overflows = sent.len() > rest.len();
        (records.record, records.position, records.is_changed) = (records.record + 1, 0, true);
        self.streams.insert(channel, Stream::Records(records));
        Code::RecordOverflow.when(overflows)
    }

    fn grow(&mut self, records: &mut Records, blocks: usize, sent: usize) -> Outcome {
        let (old, sides) = (records.blocks.len(), blocks.div_ceil(LISTED));
        if blocks <= old {
            return Ok(());
        }
        let needed = blocks - old + sides - records.sides.len();
        if sides > MOST_SIDES || needed > self.map()?.free_blocks()?.into() {
            unknowable_if(
                self.is_real && sent > 1,
                "a record that is too far out, which hangs the bus",
            )?;
            return Err(Code::TooLarge.into());
        }
        unknowable_if(
            self.is_real && sides > records.sides.len(),
            "a relative file that grows by a side sector",
        )?;
        for (list, length) in [(&mut records.blocks, blocks), (&mut records.sides, sides)] {
            while let Some(&last) = list.last().filter(|_| list.len() < length) {
                list.push(self.take_block(Some((last, FILE_STEP)))?);
            }
        }
        records.fill();
        Ok(())
    }

    pub(super) fn close_records(&mut self, records: Records) -> Outcome {
        if records.is_changed {
            self.write_blocks(&records)?;
            let mut entry = self.entry_at(records.slot)?;
            entry.set_blocks(records.blocks.len() + records.sides.len());
            self.store(&entry)?;
            self.note_saved(&entry)?;
        }
        self.write_map()
    }

    /// A new file that holds these `bytes`.
    pub(super) fn fill_records(&mut self, name: &[u8], length: u8, bytes: &[u8]) -> Outcome {
        let mut records = self.create_records(name, length)?;
        let size = bytes.len().next_multiple_of(records.length);
        self.grow(&mut records, size.div_ceil(DATA), 0)?;
        put(&mut records.bytes, 0, bytes);
        self.close_records(records)
    }

    fn write_blocks(&mut self, records: &Records) -> Outcome {
        let link = |chain: &[Place], nth: usize, last: usize| {
            chain
                .get(nth + 1)
                .map_or([0, last as u8], |next| next.bytes())
        };
        let flat = |places: &[Place]| Vec::from_iter(places.iter().flat_map(|place| place.bytes()));
        let Records { blocks, sides, .. } = records;
        let last = (records.count() * records.length - 1) % DATA + 2;
        for (nth, data) in records.bytes.chunks(DATA).enumerate() {
            let mut block = ZEROS;
            put(&mut block, 0, &link(blocks, nth, last));
            block[2..].copy_from_slice(data);
            self.disk.write(blocks[nth], block)?;
        }
        for (nth, listed) in blocks.chunks(LISTED).enumerate() {
            let mut block = ZEROS;
            put(
                &mut block,
                0,
                &link(sides, nth, LIST + 2 * listed.len() - 1),
            );
            put(&mut block, 2, &[nth as u8, records.length as u8]);
            put(&mut block, 4, &flat(sides));
            put(&mut block, LIST, &flat(listed));
            self.disk.write(sides[nth], block)?;
        }
        Ok(())
    }
}

fn records(
    entry: &Entry,
    bytes: Vec<Byte>,
    blocks: Vec<Place>,
    sides: Vec<Place>,
) -> Outcome<Records> {
    let length = usize::from(entry.record_length());
    unknowable_if(!(1..=DATA).contains(&length), "such a length of records")?;
    let mut records = Records {
        slot: entry.slot,
        is_changed: false,
        sent: Vec::new(),
        length,
        bytes,
        blocks,
        sides,
        record: 0,
        position: 0,
    };
    records.fill();
    Ok(records)
}
