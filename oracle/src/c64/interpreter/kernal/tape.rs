//! Searching the tape, and its data files.

use super::{Request, status};
use crate::c64::ErrorCode;
use crate::c64::address::{STATUS, TAPE_BUFFER};
use crate::c64::device::{File, TapeChannel};
use crate::c64::interpreter::halt::Run;
use crate::c64::interpreter::{Basic, Unsupported};

const BUFFER_SIZE: u16 = 192;
/// How much of a name FOUND shows.
const SHOWN: usize = 16;
const STALE: Unsupported =
    Unsupported::Device("a tape file whose buffer has been used for another");

impl Basic {
    /// Any work on the tape takes its one buffer.
    pub(super) fn take_tape_buffer(&mut self) {
        self.bus.doubt(TAPE_BUFFER, BUFFER_SIZE);
        self.kernal.tape.channel = TapeChannel::Closed;
    }

    /// The next file whose name begins with `name` and that `is_wanted`.
    pub(super) fn search_tape(&mut self, name: &[u8], is_wanted: fn(&File) -> bool) -> Run<File> {
        self.take_tape_buffer();
        self.announce_search(name)?;
        for _ in 0..self.kernal.tape.count() {
            let Some(file) = self.kernal.tape.hear_next() else {
                break;
            };
            self.announce(b"\rFOUND ", &Vec::from_iter(file.label().take(SHOWN)))?;
            if file.label().take(name.len()).eq(name.iter().copied()) && is_wanted(&file) {
                return Ok(file);
            }
        }
        // That is how the ROM takes the mark at the tape's end.
        Err(ErrorCode::DeviceNotPresent.into())
    }

    pub(super) fn open_on_tape(&mut self, request: &Request) -> Run {
        self.kernal.tape.channel = if request.secondary & 0x0F == 0 {
            let file = self.search_tape(&request.name, |_| true)?;
            match file.is_program {
                true => TapeChannel::Closed,
                false => TapeChannel::Reading(file.data.into_iter()),
            }
        } else {
            self.take_tape_buffer();
            TapeChannel::Writing(File {
                name: request.name.clone(),
                is_program: false,
                data: Vec::new(),
            })
        };
        Ok(())
    }

    pub(super) fn close_on_tape(&mut self, secondary: u8) -> Run {
        if secondary & 0x0F != 0 {
            let TapeChannel::Writing(file) = std::mem::take(&mut self.kernal.tape.channel) else {
                return self.stop(STALE);
            };
            self.kernal.tape.record(file);
        }
        Ok(())
    }

    pub(super) fn write_to_tape(&mut self, byte: u8) -> Run {
        let TapeChannel::Writing(file) = &mut self.kernal.tape.channel else {
            return self.stop(STALE);
        };
        file.data.push(byte);
        Ok(())
    }

    /// A zero marks the end, wherever it stands.
    pub(super) fn read_from_tape(&mut self) -> Run<u8> {
        let TapeChannel::Reading(rest) = &mut self.kernal.tape.channel else {
            return self.stop(STALE);
        };
        let Some(byte) = rest.next() else {
            return self.stop(Unsupported::Device("reading past the end of a tape file"));
        };
        if rest.as_slice().first().is_none_or(|&next| next == 0) {
            self.memory[STATUS] |= status::END;
        }
        Ok(byte)
    }
}
