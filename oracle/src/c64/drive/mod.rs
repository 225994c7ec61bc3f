//! The 1541 as BASIC sees it: files, the directory, blocks and channel 15, on a real layout of a disk.
//!
//! The DOS leaves stray bytes in buffers and blocks, and loses its way after some errors. The model
//! marks such bytes and states, and is [`Unknowable`] where one of them would show.
//!
//! ```
//! use tvclab_oracle::c64::device::{Channel, Device};
//! use tvclab_oracle::c64::drive::Drive;
//!
//! let mut drive = Drive::serving(&[]);
//! drive.save(b"GAME", b"\x01\x08\0\0").unwrap();
//! assert_eq!(drive.load(b"G*").unwrap(), b"\x01\x08\0\0");
//! assert_eq!(drive.load(b"MAZE").unwrap(), b"");
//! ```

mod buffer;
mod command;
mod directory;
mod disk;
mod listing;
mod map;
mod name;
mod open;
mod relative;
mod sequential;
mod served;
mod status;

use std::collections::BTreeMap;

pub use disk::Disk;

use super::device::{Answer, Channel, Device, File, Products, Received, Unknowable};
use buffer::{Buffer, Memory};
use disk::Place;
use map::Map;
use relative::Records;
use sequential::{Reader, Writer};
use status::{Code, Outcome, Stop, unknowable};

/// The channel of commands and of the status.
const COMMANDS: Channel = Channel(15);
const RETURN: u8 = b'\r';

/// What a channel leads to.
#[derive(Clone)]
enum Stream {
    Reader(Reader),
    Writer(Box<Writer>),
    Records(Records),
    Buffer(Box<Buffer>),
}

/// A disk drive, to be [attached](super::Basic::attach) to the serial bus.
#[derive(Clone)]
pub struct Drive {
    disk: Disk,
    /// The map of free blocks, once the drive has read it from this disk.
    map: Option<Map>,
    streams: BTreeMap<Channel, Stream>,
    /// What is left to read of channel 15.
    message: Reader,
    command: Vec<u8>,
    memory: Memory,
    /// The channel that a file without a secondary address gets.
    last_channel: Option<Channel>,
    /// The first block of what `*` stands for.
    last_program: Option<Place>,
    /// Why nothing but the status can be known any more.
    confusion: Option<Unknowable>,
    /// Whether it is a real one, with its faults and its blocks.
    is_real: bool,
    saved: Vec<File>,
}

impl Drive {
    /// A real drive that has just been switched on.
    pub fn with(disk: Disk) -> Self {
        Self {
            disk,
            map: None,
            streams: BTreeMap::new(),
            message: Code::Version.message(),
            command: Vec::new(),
            memory: Memory::default(),
            last_channel: None,
            last_program: None,
            confusion: None,
            is_real: true,
            saved: Vec::new(),
        }
    }

    /// Takes the disk out, and puts this one in.
    pub fn insert(&mut self, disk: Disk) {
        if !self.streams.is_empty() {
            self.confuse("a change of disks while a file is open");
        }
        (self.disk, self.map) = (disk, None);
    }

    fn confuse(&mut self, why: &'static str) {
        self.confusion.get_or_insert(Unknowable(why));
    }

    /// Does `work`, whose refusal becomes the status.
    fn attempt<T: Default>(&mut self, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Answer<T> {
        self.confusion.map_or(Ok(()), Err)?;
        work(self).or_else(|stop| match stop {
            Stop::Unknowable(why) => Err(why),
            Stop::Status(code, place) => {
                self.message = code.message_at(place);
                Ok(T::default())
            }
        })
    }

    fn addressed(&mut self, channel: Option<Channel>) -> Answer<Channel> {
        self.last_channel = channel.or(self.last_channel);
        self.last_channel
            .ok_or(Unknowable("a drive that has been given no channel"))
    }

    fn close_stream(&mut self, channel: Channel) -> Outcome {
        match self.streams.remove(&channel) {
            Some(Stream::Writer(writer)) => self.finish(*writer),
            Some(Stream::Records(records)) => self.close_records(records),
            Some(Stream::Buffer(buffer)) => {
                self.memory.give_back(*buffer);
                self.write_map()
            }
            Some(Stream::Reader(_)) | None => Ok(()),
        }
    }

    /// Forgets a channel. A file that was being written stays unclosed.
    fn drop_stream(&mut self, channel: Channel) -> Outcome {
        match self.streams.remove(&channel) {
            Some(Stream::Records(records)) if records.is_changed && self.is_real => {
                unknowable("a relative file that was written and never closed")
            }
            Some(Stream::Buffer(buffer)) => {
                self.memory.give_back(*buffer);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn for_all_streams(&mut self, end: fn(&mut Self, Channel) -> Outcome) -> Outcome {
        let channels = Vec::from_iter(self.streams.keys().rev().copied());
        channels
            .into_iter()
            .try_for_each(|channel| end(self, channel))
    }

    fn is_writing(&self) -> bool {
        self.streams
            .values()
            .any(|stream| matches!(stream, Stream::Writer(_) | Stream::Records(_)))
    }

    /// How much of the drive's room for four the channels take. A relative file counts twice.
    fn load_of_streams(&self) -> usize {
        let weight = |stream: &Stream| 1 + usize::from(matches!(stream, Stream::Records(_)));
        self.streams.values().map(weight).sum()
    }
}

impl Device for Drive {
    fn open(&mut self, channel: Channel, name: &[u8]) -> Answer {
        self.last_channel = Some(channel);
        self.attempt(|drive| {
            drive.message = Code::Ok.message();
            match channel {
                COMMANDS => drive.obey(name),
                _ => drive.open_stream(channel, name),
            }
        })
    }

    fn close(&mut self, channel: Channel) -> Answer {
        self.last_channel = Some(channel);
        self.attempt(|drive| match channel {
            COMMANDS => drive.for_all_streams(Self::close_stream),
            _ => drive.close_stream(channel),
        })
    }

    fn send(&mut self, channel: Option<Channel>, byte: u8) -> Answer<bool> {
        let channel = self.addressed(channel)?;
        self.attempt(|drive| {
            match drive.streams.get_mut(&channel) {
                _ if channel == COMMANDS => drive.command.push(byte),
                Some(Stream::Writer(_)) => drive.write_on(channel, byte)?,
                Some(Stream::Records(records)) => records.sent.push(byte),
                Some(Stream::Buffer(buffer)) => buffer.write(byte),
                Some(Stream::Reader(_)) | None => return Ok(false),
            }
            Ok(true)
        })
    }

    fn unlisten(&mut self, channel: Option<Channel>) -> Answer {
        let channel = self.addressed(channel)?;
        match std::mem::take(&mut self.command) {
            command if command.is_empty() => self.attempt(|drive| drive.write_record(channel)),
            command => self.open(COMMANDS, &command),
        }
    }

    fn receive(&mut self, channel: Option<Channel>) -> Answer<Received> {
        let channel = self.addressed(channel)?;
        if channel == COMMANDS {
            let received = self.message.read()?;
            if let Received::Last(_) = received {
                self.message = Code::Ok.message();
            }
            return Ok(received);
        }
        self.confusion.map_or(Ok(()), Err)?;
        match self.streams.get_mut(&channel) {
            Some(Stream::Reader(reader)) => reader.read(),
            Some(Stream::Buffer(buffer)) => buffer.read(),
            Some(Stream::Records(records)) => Ok(records.read()?.unwrap_or_else(|| {
                self.message = Code::RecordNotPresent.message();
                Received::Last(RETURN)
            })),
            Some(Stream::Writer(_)) | None => Ok(Received::Nothing),
        }
    }

    fn reset(&mut self) {
        *self = Self {
            is_real: self.is_real,
            ..Self::with(self.disk.clone())
        };
    }

    fn deliver(&mut self, products: &mut Products) {
        products.saved.append(&mut self.saved);
    }

    fn duplicate(&self) -> Box<dyn Device> {
        Box::new(self.clone())
    }
}
