//! Device 8 without a real drive: what the DOS does with files, in no time and without its faults.
//!
//! There are no tracks or sectors here, and no drive's memory, so all that names one is refused.

mod command;
mod directory;
mod open;
mod relative;
mod status;

use std::collections::{BTreeMap, VecDeque};

use lab::scenario::TapeFile;
use serde::{Deserialize, Serialize};

use crate::machines::c64::formats::dos_file::{DosFile, PER_BLOCK};
use directory::{Directory, Entry, Slot};
use relative::Records;
use status::Status;

/// A secondary address.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Channel(u8);

impl Channel {
    const LOAD: Self = Self(0);
    const SAVE: Self = Self(1);
    const COMMAND: Self = Self(15);

    /// The one that the low bits of `byte` name.
    pub fn of(byte: u8) -> Self {
        Self(byte & 15)
    }
}

/// A byte that is read, and whether it is the last of its file, record or line.
pub type Received = (u8, bool);

/// What only a real drive can do.
pub struct NeedsDrive(pub &'static str);

enum Refusal {
    Status(Status),
    NeedsDrive(&'static str),
}

impl From<Status> for Refusal {
    fn from(status: Status) -> Self {
        Self::Status(status)
    }
}

#[derive(Clone, Serialize, Deserialize)]
enum Open {
    Reading(Option<Slot>, VecDeque<u8>),
    /// The file that takes that slot when it is closed.
    Writing(Slot, DosFile),
    Relative(Records),
}

impl Open {
    fn slot(&self) -> Option<Slot> {
        match self {
            Self::Reading(slot, _) => *slot,
            Self::Writing(slot, _) => Some(*slot),
            Self::Relative(records) => Some(records.slot),
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Dos {
    directory: Directory,
    open: BTreeMap<Channel, Open>,
    /// What is left to be read of the status.
    status: VecDeque<u8>,
    /// What `*` stands for in LOAD.
    last_program: Option<Slot>,
}

impl Default for Dos {
    /// A drive that was just switched on.
    fn default() -> Self {
        Self {
            directory: Directory::default(),
            open: BTreeMap::new(),
            status: Status::Started.line(0).into(),
            last_program: None,
        }
    }
}

impl Dos {
    /// It takes all `files`, even more than a disk would.
    pub fn add(&mut self, files: &[TapeFile]) {
        let entry = |file: &TapeFile| Entry {
            file: file.into(),
            is_closed: true,
        };
        self.directory
            .slots
            .extend(files.iter().map(entry).map(Some));
    }

    pub fn reset(&mut self) {
        self.initialise();
        self.report(Status::Started);
    }

    fn initialise(&mut self) {
        self.open.clear();
        self.last_program = None;
    }

    fn report(&mut self, status: Status) {
        self.status = status.line(0).into();
    }

    /// Opens a file, or obeys a command.
    pub fn open(&mut self, channel: Channel, text: &[u8]) -> Result<(), NeedsDrive> {
        const LONGEST: usize = 41;

        self.report(Status::Ok);
        let done = match channel {
            _ if text.len() > LONGEST => Err(Status::LongLine.into()),
            Channel::COMMAND => self.obey(text),
            _ => self.open_file(channel, text),
        };
        match done {
            Ok(()) => {}
            Err(Refusal::Status(status)) => self.report(status),
            Err(Refusal::NeedsDrive(what)) => return Err(NeedsDrive(what)),
        }
        Ok(())
    }

    /// Gives the files that are complete now. Closing the command channel closes all.
    pub fn close(&mut self, channel: Channel) -> Vec<TapeFile> {
        let is_meant = |open: &Channel, _: &mut _| [*open, Channel::COMMAND].contains(&channel);
        let closed = Vec::from_iter(self.open.extract_if(.., is_meant));
        let complete = |(_, open)| match open {
            Open::Reading(..) => None,
            Open::Relative(records) if !records.has_changed => None,
            Open::Relative(records) => Some(self.directory.get(records.slot)?.file.clone().into()),
            Open::Writing(slot, mut file) => {
                if file.data.is_empty() {
                    file.data.push(b'\r');
                }
                let is_closed = true;
                let entry = self.directory.get(slot)?;
                *entry = Entry { file, is_closed };
                Some(entry.file.clone().into())
            }
        };
        closed.into_iter().filter_map(complete).collect()
    }

    /// Whether it takes data on `channel`.
    pub fn listens(&self, channel: Channel) -> bool {
        let open = self.open.get(&channel);
        channel == Channel::COMMAND || matches!(open, Some(Open::Writing(..) | Open::Relative(_)))
    }

    /// Takes all that one PRINT# or SAVE has sent.
    pub fn write(&mut self, channel: Channel, bytes: &[u8]) -> Result<(), NeedsDrive> {
        let free = self.directory.free();
        let done = match self.open.get_mut(&channel) {
            _ if bytes.is_empty() => Ok(()),
            _ if channel == Channel::COMMAND => return self.open(channel, bytes),
            Some(Open::Relative(records)) => records.write(&mut self.directory, bytes),
            Some(Open::Writing(slot, file)) => {
                file.data.extend(bytes);
                let own = self.directory.get(*slot).map_or(0, |it| it.file.data.len());
                if file.data.len().div_ceil(PER_BLOCK) > free + own.div_ceil(PER_BLOCK).max(1) {
                    self.open.remove(&channel);
                    Err(Status::Full)
                } else {
                    Ok(())
                }
            }
            _ => Ok(()),
        };
        done.unwrap_or_else(|status| self.report(status));
        Ok(())
    }

    /// The next byte, if `channel` has one.
    pub fn read(&mut self, channel: Channel) -> Option<Received> {
        let next = |rest: &mut VecDeque<u8>| Some((rest.pop_front()?, rest.is_empty()));
        if channel == Channel::COMMAND {
            let received = next(&mut self.status);
            if self.status.is_empty() {
                self.report(Status::Ok);
            }
            return received;
        }
        match self.open.get_mut(&channel)? {
            Open::Reading(_, rest) => next(rest),
            Open::Writing(..) => None,
            Open::Relative(records) => records.read(&mut self.directory).or_else(|| {
                self.report(Status::NoRecord);
                Some((b'\r', true))
            }),
        }
    }
}
