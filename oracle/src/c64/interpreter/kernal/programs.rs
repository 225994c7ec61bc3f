//! Loading and saving memory, with the KERNAL's messages.

use std::ops::Range;

use super::{Request, SCREEN, TAPE, status};
use crate::Address;
use crate::c64::ErrorCode;
use crate::c64::address::{MESSAGES, STATUS};
use crate::c64::device::File;
use crate::c64::interpreter::halt::{Run, ensure};
use crate::c64::interpreter::{Basic, Unsupported, bus, cost};

impl Basic {
    pub(super) fn announce(&mut self, words: &[u8], name: &[u8]) -> Run {
        if self.memory[MESSAGES] & 0x80 != 0 {
            self.put_all(words)?;
            self.put_all(name)?;
        }
        Ok(())
    }

    pub(super) fn announce_search(&mut self, name: &[u8]) -> Run {
        self.announce(
            if name.is_empty() {
                b"\rSEARCHING "
            } else {
                b"\rSEARCHING FOR "
            },
            name,
        )
    }

    fn check_request(&self, request: &Request) -> Run {
        let is_tape = request.device == TAPE;
        ensure(
            is_tape || request.device > SCREEN,
            ErrorCode::IllegalDeviceNumber,
        )?;
        ensure(
            is_tape || !request.name.is_empty(),
            ErrorCode::MissingFileName,
        )
    }

    /// Loads a file to `start`, or with a secondary address to its own place, and tells where it ends.
    pub(in crate::c64::interpreter) fn load_file(
        &mut self,
        request: &Request,
        start: Address,
        only_verifies: bool,
    ) -> Run<Address> {
        self.memory[STATUS] = 0;
        self.check_request(request)?;
        let Request {
            device,
            secondary,
            ref name,
        } = *request;
        let file = if device == TAPE {
            self.search_tape(name, |file| file.is_program)?.data
        } else {
            self.announce_search(name)?;
            let file = self.with_device(device, |device| device.load(name))?;
            self.memory[STATUS] = status::END
                | if file.is_empty() {
                    status::TIMED_OUT
                } else {
                    0
                };
            ensure(!file.is_empty(), ErrorCode::FileNotFound)?;
            file
        };
        let Some((&own, bytes @ [_, ..])) = file.split_first_chunk() else {
            return self.stop(Unsupported::Device("a program without any bytes"));
        };
        self.announce(
            if only_verifies {
                b"\rVERIFYING"
            } else {
                b"\rLOADING"
            },
            b"",
        )?;
        // On tape, only what begins as BASIC's text does may be moved.
        let is_moved = secondary == 0 && (device != TAPE || own[0] == 1);
        let start = if is_moved {
            start
        } else {
            Address(u16::from_le_bytes(own))
        };
        let end = Address(u16::try_from(usize::from(start.0) + bytes.len()).unwrap_or(0));
        let is_under_rom = |rom: Range<u16>| rom.start < start.0 && start < end && end.0 <= rom.end;
        let is_hidden = is_under_rom(819..0xD000) || is_under_rom(0xDFFF..0xFFFF);
        let is_known = bus::is_plain(start..end) || is_hidden && !only_verifies;
        self.stop_if(
            !is_known,
            Unsupported::Device("a LOAD over the ROM's own memory or the chips"),
        )?;
        self.clock.spend(bytes.len() as u64 * cost::BYTE);
        if !only_verifies {
            self.memory.write(start, bytes);
        } else if self.memory.slice(start, bytes.len()) != bytes {
            self.memory[STATUS] |= status::DIFFERS;
        }
        Ok(end)
    }

    pub(in crate::c64::interpreter) fn save(
        &mut self,
        request: &Request,
        bytes: Range<Address>,
    ) -> Run {
        self.check_request(request)?;
        self.stop_if(!bus::is_plain(bytes.clone()), Unsupported::Corrupted)?;
        let Request {
            device, ref name, ..
        } = *request;
        let length = bytes.end.0 - bytes.start.0;
        let data = [
            &bytes.start.0.to_le_bytes(),
            self.memory.slice(bytes.start, length.into()),
        ]
        .concat();
        self.clock.spend(u64::from(length) * cost::BYTE);
        self.memory[STATUS] = 0;
        if device == TAPE {
            self.take_tape_buffer();
            self.kernal.tape.record(File {
                name: name.clone(),
                is_program: true,
                data,
            });
        } else if !self.with_device(device, |device| device.save(name, &data))? {
            self.memory[STATUS] = status::ABSENT;
        }
        self.kernal.deliver(&mut self.transcript.products);
        self.announce(b"\rSAVING ", name)
    }
}
