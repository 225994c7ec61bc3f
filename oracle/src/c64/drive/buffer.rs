//! Direct access: channels to buffers, and the commands for blocks and memory.

use super::disk::{Block, Byte, Place, STRAY, TRACKS, known, put};
use super::name::split_at;
use super::status::{Code, Outcome, unknowable, unknowable_if};
use super::{Drive, RETURN, Reader, Stream};
use crate::c64::device::{Answer, Channel, Received};

/// The page of the drive's memory that is buffer 0. The fifth buffer is the map's.
const FIRST_PAGE: u8 = 3;
const BUFFERS: u8 = 4;

/// What is known of the buffers that no channel has.
#[derive(Clone, Default)]
pub(super) struct Memory {
    buffers: [Option<Box<Block>>; BUFFERS as usize],
    /// Whether the map may have moved into one of them, as it does when buffers are short.
    pub is_shuffled: bool,
}

impl Memory {
    pub fn spoil(&mut self) {
        self.buffers = Default::default();
    }

    pub fn give_back(&mut self, buffer: Buffer) {
        if let Some(number) = buffer.number {
            self.buffers[usize::from(number)] = Some(buffer.block.into());
        }
    }
}

/// A channel that was opened with `#`.
#[derive(Clone)]
pub(super) struct Buffer {
    /// Not known if files had buffers at the time.
    number: Option<u8>,
    block: Block,
    pointer: u8,
    /// The index at which ST becomes 64.
    last: u8,
    /// The byte that the next read gives, which is fetched ahead, and whether it is that one.
    ready: (Byte, bool),
}

impl Buffer {
    fn point(&mut self, pointer: u8) {
        self.pointer = pointer;
        self.ready = (self.block[usize::from(pointer)], pointer == self.last);
    }

    pub fn read(&mut self) -> Answer<Received> {
        let (byte, is_last) = self.ready;
        self.point(if self.pointer == self.last {
            1
        } else {
            self.pointer.wrapping_add(1)
        });
        known(byte).map(if is_last {
            Received::Last
        } else {
            Received::Byte
        })
    }

    pub fn write(&mut self, byte: u8) {
        self.block[usize::from(self.pointer)] = Some(byte);
        self.point(self.pointer.wrapping_add(1));
    }
}

/// The decimal numbers of a command, after its colon or else its first `skipped` characters.
fn numbers<const COUNT: usize>(command: &[u8], skipped: usize) -> Outcome<[u8; COUNT]> {
    const CURSOR_RIGHT: u8 = 0x1D;

    let text =
        split_at(b':', command).map_or(command.get(skipped..).unwrap_or_default(), |it| it.1);
    let words = text.split(|code| [b' ', b',', CURSOR_RIGHT].contains(code));
    let number = |word: &[u8]| {
        Code::Syntax.when(word.iter().any(u8::is_ascii_uppercase))?;
        let digits = str::from_utf8(word)
            .ok()
            .filter(|_| word.len() <= 3 && word[0] != b'+');
        digits
            .and_then(|it| it.parse().ok())
            .map_or(unknowable("such a number in a command"), Ok)
    };
    let numbers: Outcome<Vec<u8>> = words.filter(|word| !word.is_empty()).map(number).collect();
    numbers?
        .try_into()
        .or(unknowable("a command with too many or too few numbers"))
}

impl Drive {
    /// Work on blocks needs a real drive, and one that has read this disk's ID.
    pub(super) fn check_blocks(&mut self) -> Outcome {
        self.check_real()?;
        unknowable_if(
            self.map.is_none(),
            "work on the blocks of a disk that was not initialized",
        )?;
        unknowable_if(
            self.is_writing(),
            "work on blocks while a file is open to be written",
        )
    }

    fn check_real(&self) -> Outcome {
        unknowable_if(
            !self.is_real,
            "the blocks and the memory of the drive need --disk",
        )
    }

    fn buffers(&mut self) -> impl Iterator<Item = &mut Buffer> {
        self.streams.values_mut().filter_map(|stream| match stream {
            Stream::Buffer(buffer) => Some(&mut **buffer),
            _ => None,
        })
    }

    pub(super) fn open_buffer(&mut self, wanted: &[u8]) -> Outcome<Buffer> {
        self.check_real()?;
        self.map()?;
        let load = self.load_of_streams();
        unknowable_if(
            load == 3 && load > self.streams.len(),
            "a drive that has run out of buffers",
        )?;
        Code::NoChannel.when(load > 3)?;
        let taken = Vec::from_iter(self.buffers().filter_map(|buffer| buffer.number));
        let are_known = taken.len() == self.streams.len() && !self.memory.is_shuffled;
        let is_free = |number: &u8| *number < BUFFERS && !taken.contains(number);
        let number = match wanted {
            [] => (0..BUFFERS).rfind(is_free).filter(|_| are_known),
            _ => {
                unknowable_if(
                    !are_known,
                    "the choice of a buffer that a file or the map may have",
                )?;
                let [number] = numbers(wanted, 0)?;
                Some(Some(number).filter(is_free).ok_or(Code::NoChannel)?)
            }
        };
        let block = number.and_then(|number| self.memory.buffers[usize::from(number)].take());
        Ok(Buffer {
            number,
            block: block.map_or(STRAY, |block| *block),
            pointer: 1,
            last: 0xFF,
            ready: (number, false),
        })
    }

    fn buffer(&mut self, channel: u8) -> Outcome<&mut Buffer> {
        match self.streams.get_mut(&Channel(channel & 0x0F)) {
            _ if channel > 14 => unknowable("such a channel in a command"),
            Some(Stream::Buffer(buffer)) => Ok(buffer),
            Some(_) => unknowable("a block command on the channel of a file"),
            None => Err(Code::NoChannel.into()),
        }
    }

    fn place(&mut self, [drive, track, sector]: [u8; 3]) -> Outcome<Place> {
        self.check_blocks()?;
        unknowable_if(drive & 1 != 0, "a block of drive 1")?;
        match Place::new(track, sector) {
            place if place.exists() => Ok(place),
            place => Code::IllegalPlace.at(place),
        }
    }

    /// The channel and the block of a command that moves one.
    fn transfer(&mut self, command: &[u8]) -> Outcome<(u8, Place)> {
        self.check_real()?;
        let [channel, place @ ..] = numbers::<4>(command, 3)?;
        self.buffer(channel)?;
        Ok((channel, self.place(place)?))
    }

    /// `U1`, and `B-R`, for which the first byte is the index of the last.
    pub(super) fn read_block(&mut self, command: &[u8], is_whole: bool) -> Outcome {
        let (channel, place) = self.transfer(command)?;
        let block = self.disk.read(place)?;
        let buffer = self.buffer(channel)?;
        (buffer.block, buffer.last) = (block, if is_whole { 0xFF } else { known(block[0])? });
        buffer.point((!is_whole).into());
        Ok(())
    }

    /// `U2`, and `B-W`, which first notes in the block how far it is filled.
    pub(super) fn write_block(&mut self, command: &[u8], is_whole: bool) -> Outcome {
        let (channel, place) = self.transfer(command)?;
        let is_reading = self
            .streams
            .values()
            .any(|stream| matches!(stream, Stream::Reader(_)));
        unknowable_if(is_reading, "writing a block while a file is open")?;
        self.check_format()?;
        let buffer = self.buffer(channel)?;
        if !is_whole {
            buffer.block[0] = Some(buffer.pointer.saturating_sub(1).max(1));
            buffer.pointer = 1;
        }
        let block = buffer.block;
        if self.disk.is_protected() {
            return Code::WriteProtected.at(place);
        }
        self.disk.write(place, block)
    }

    /// The commands that begin with B. The letter after the dash tells which.
    pub(super) fn block_command(&mut self, command: &[u8]) -> Outcome {
        let letter = split_at(b'-', command).and_then(|it| it.1.first().copied());
        Code::UnknownCommand.when(!letter.is_some_and(|letter| b"RWPAFE".contains(&letter)))?;
        self.check_real()?;
        match letter {
            Some(b'R') => self.read_block(command, false),
            Some(b'W') => self.write_block(command, false),
            Some(b'P') => {
                let [channel, pointer] = numbers(command, 3)?;
                self.buffer(channel).map(|buffer| buffer.point(pointer))
            }
            Some(b'A') => self
                .place(numbers(command, 3)?)
                .and_then(|place| self.allocate(place)),
            Some(b'F') => self
                .place(numbers(command, 3)?)
                .and_then(|place| self.mark(place, true)),
            _ => unknowable("machine code in the drive"),
        }
    }

    /// Takes a block, or tells the next free one above it.
    fn allocate(&mut self, wanted: Place) -> Outcome {
        let above = (wanted.track + 1..=TRACKS).map(|track| Place::new(track, 0));
        for from in [wanted].into_iter().chain(above) {
            match self.map()?.free_from(from)? {
                Some(free) if free == wanted => return self.mark(free, false),
                Some(free) => return Code::NoBlock.at(free),
                None => {}
            }
        }
        Err(Code::NoBlock.into())
    }

    /// `M-R` and `M-W`. Of the drive's memory the model has only the buffers.
    pub(super) fn memory_command(&mut self, command: &[u8], sent: &[u8]) -> Outcome {
        Code::UnknownCommand.when(!matches!(command, [_, b'-', b'R' | b'W' | b'E', ..]))?;
        self.check_real()?;
        match *sent {
            [_, _, b'R', low, high, ref rest @ ..] => {
                let count = rest
                    .first()
                    .filter(|_| command.len() > 5)
                    .map_or(1, |&count| usize::from(count));
                let page = self.page(high).map_or(STRAY, |page| *page);
                let bytes = page
                    .get(low.into()..usize::from(low) + count)
                    .filter(|_| count > 0);
                self.message = Reader::of(
                    bytes
                        .unwrap_or(&[None])
                        .iter()
                        .copied()
                        .chain([Some(RETURN)]),
                );
                Ok(())
            }
            [_, _, b'W', low, high, count @ 1..=u8::MAX, ref bytes @ ..] => {
                let bytes = bytes
                    .get(..count.into())
                    .filter(|_| low.checked_add(count - 1).is_some());
                match self.page(high).zip(bytes) {
                    Some((page, bytes)) => put(page, low.into(), bytes),
                    None => return unknowable("a write to the drive's own memory"),
                }
                Ok(())
            }
            _ => unknowable("machine code in the drive"),
        }
    }

    /// The buffer that is this page of memory, unless a file may have it.
    fn page(&mut self, page: u8) -> Option<&mut Block> {
        let number = page
            .checked_sub(FIRST_PAGE)
            .filter(|&number| number < BUFFERS && !self.memory.is_shuffled)?;
        let mut found = None;
        for stream in self.streams.values_mut() {
            match stream {
                Stream::Buffer(buffer) if buffer.number? == number => {
                    found = Some(&mut buffer.block)
                }
                Stream::Buffer(_) => {}
                _ => return None,
            }
        }
        found.or_else(|| {
            Some(self.memory.buffers[usize::from(number)].get_or_insert_with(|| STRAY.into()))
        })
    }
}
