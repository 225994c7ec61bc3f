//! An open relative file.

use serde::{Deserialize, Serialize};

use super::directory::{Directory, Slot};
use super::{Received, Status};
use crate::machines::c64::formats::dos_file::{FileType, RecordLength};

#[derive(Clone, Serialize, Deserialize)]
pub struct Records {
    pub slot: Slot,
    pub has_changed: bool,
    length: RecordLength,
    /// The next byte, by its record and its place in that, both counted from 0.
    record: u16,
    position: u8,
}

impl Records {
    pub fn new(slot: Slot, length: RecordLength, is_new: bool) -> Self {
        Self {
            slot,
            has_changed: is_new,
            length,
            record: 0,
            position: 0,
        }
    }

    fn end(&self) -> usize {
        (usize::from(self.record) + 1) * self.length.get()
    }

    /// What is left of the record, if the file has that.
    fn rest<'a>(&self, directory: &'a mut Directory) -> Option<&'a mut [u8]> {
        let start = self.end() - self.length.get() + usize::from(self.position);
        directory
            .get(self.slot)?
            .file
            .data
            .get_mut(start..self.end())
    }

    fn go_on(&mut self) {
        (self.record, self.position) = (self.record.saturating_add(1), 0);
    }

    /// Obeys `P`, whose `record` and `position` count from 1.
    pub fn seek(&mut self, directory: &mut Directory, record: u16, position: u8) -> Status {
        let fits = usize::from(position) <= self.length.get();
        self.record = record.saturating_sub(1);
        self.position = 0;
        match self.rest(directory) {
            None => Status::NoRecord,
            Some(_) if fits => {
                self.position = position.saturating_sub(1);
                Status::Ok
            }
            Some(_) => Status::Overflow,
        }
    }

    /// A record ends at its last byte that is not 0.
    pub fn read(&mut self, directory: &mut Directory) -> Option<Received> {
        let (&byte, after) = self.rest(directory)?.split_first()?;
        let is_last = after.iter().all(|&byte| byte == 0);
        self.position += 1;
        if is_last {
            self.go_on();
        }
        Some((byte, is_last))
    }

    pub fn write(&mut self, directory: &mut Directory, bytes: &[u8]) -> Result<(), Status> {
        let (free, blocks) = (directory.free(), |size| {
            FileType::Relative(self.length).blocks(size)
        });
        let data = &mut directory.get(self.slot).ok_or(Status::NoRecord)?.file.data;
        if self.end() > data.len() {
            if blocks(self.end()) > blocks(data.len()) + free {
                return Err(Status::TooLarge);
            }
            self.length.grow(data, self.end());
        }
        let rest = self.rest(directory).ok_or(Status::NoRecord)?;
        let kept = bytes.len().min(rest.len());
        rest.fill(0);
        rest[..kept].copy_from_slice(&bytes[..kept]);
        self.has_changed = true;
        self.go_on();
        (kept == bytes.len()).then_some(()).ok_or(Status::Overflow)
    }
}
