//! The devices that `#n` names.

use super::Tape;
use crate::tvc::ErrorNumber;
use crate::tvc::interpreter::clock::cost;
use crate::tvc::interpreter::halt::{Run, fail};
use crate::tvc::interpreter::stack::LONGEST_STRING;
use crate::tvc::interpreter::{Basic, Unsupported, address};
use crate::tvc::screen::{Editor, Video};
use crate::tvc::text::Token;

/// What a character to or from the kernel calls, with a stray register for the amount.
const RESERVE_MEMORY: u8 = 0x71;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tvc::interpreter) enum Device {
    Video,
    Keyboard,
    Editor,
    Sound,
    Printer,
    Tape,
    Card,
    Kernel,
}

impl From<u8> for Device {
    fn from(number: u8) -> Self {
        use Device::*;
        [Video, Keyboard, Editor, Sound, Printer, Tape, Card, Kernel][usize::from(number % 8)]
    }
}

impl Basic {
    pub(in crate::tvc::interpreter) fn editor(&mut self) -> Editor<'_> {
        self.screen
            .editor(&mut self.memory, &mut self.calculator.quirks)
    }

    pub(in crate::tvc::interpreter) fn video(&mut self) -> Video<'_> {
        self.screen
            .video(&mut self.memory, &mut self.calculator.quirks)
    }

    /// Notes the device of a statement. After OK, commands are read from the one used last.
    pub(in crate::tvc::interpreter) fn select(&mut self, device: Device) -> Device {
        self.memory[address::DEVICE] = (device as u8) << 4;
        device
    }

    pub(in crate::tvc::interpreter) fn selected(&self) -> Device {
        (self.memory[address::DEVICE] >> 4).into()
    }

    /// Passes `#n`.
    pub(in crate::tvc::interpreter) fn device(&mut self) -> Run<Device> {
        self.expect(Token::HASH)?;
        let device = self.byte()?.into();
        Ok(self.select(device))
    }

    /// Passes `#n:` if it comes next.
    pub(in crate::tvc::interpreter) fn device_prefix(&mut self, default: Device) -> Run<Device> {
        self.select(default);
        if !self.at(Token::HASH) {
            return Ok(default);
        }
        let device = self.device()?;
        self.close_header()?;
        Ok(device)
    }

    /// Passes the colon after the clauses that open a statement, which the line end can replace.
    pub(in crate::tvc::interpreter) fn close_header(&mut self) -> Run {
        self.check_statement_end()?;
        self.accept(Token::COLON).map(drop)
    }

    pub(in crate::tvc::interpreter) fn write(&mut self, device: Device, codes: &[u8]) -> Run {
        self.clock.spend(codes.len() as u64 * cost::CHARACTER);
        match device {
            _ if codes.is_empty() => {}
            Device::Editor => {
                self.transcript.output.extend(codes);
                self.editor().write(codes)?;
            }
            Device::Video => codes.iter().for_each(|&code| self.video().put(code)),
            Device::Printer => self.transcript.printer.extend(codes),
            Device::Tape => self.tape.write(codes)?,
            Device::Keyboard | Device::Sound | Device::Card => {
                return fail(ErrorNumber::NOT_ASSIGNED);
            }
            Device::Kernel => return fail(Unsupported::SystemCall(RESERVE_MEMORY)),
        }
        Ok(())
    }

    /// AT and TAB.
    pub(in crate::tvc::interpreter) fn position(
        &mut self,
        device: Device,
        row: u8,
        column: u8,
    ) -> Run {
        match device {
            Device::Editor => self.editor().set_cursor(row, column)?,
            Device::Video => self.video().set_cursor(row, column)?,
            _ => {}
        }
        Ok(())
    }

    /// Reads one character. If it has to wait, it can be called again.
    pub(in crate::tvc::interpreter) fn read_code(&mut self, device: Device) -> Run<u8> {
        match device {
            Device::Keyboard => self.await_key(),
            Device::Editor => loop {
                self.memory[address::BLINK] = 0;
                if let Some(code) = self.editor().read()? {
                    return Ok(code);
                }

                let key = self.await_key()?;
                self.editor().key(key)?;
            },
            Device::Tape => self.read_tape(Tape::read),
            Device::Kernel => fail(Unsupported::SystemCall(RESERVE_MEMORY)),
            _ => fail(ErrorNumber::NOT_ASSIGNED),
        }
    }

    pub(in crate::tvc::interpreter) fn read_tape<T>(
        &mut self,
        read: impl FnOnce(&mut Tape) -> Result<T, ErrorNumber>,
    ) -> Run<T> {
        let bytes = read(&mut self.tape)?;
        if self.tape.is_at_end() {
            self.memory[address::FILE_ENDED] = u8::MAX;
        }
        Ok(bytes)
    }

    /// Reads up to a CR. It too can be called again.
    pub(in crate::tvc::interpreter) fn read_line(&mut self, device: Device) -> Run<Vec<u8>> {
        loop {
            self.clock.spend(cost::LINK);
            match self.read_code(device)? {
                b'\r' => return Ok(std::mem::take(&mut self.typed)),
                code @ b' '.. if self.typed.len() < LONGEST_STRING => self.typed.push(code),
                _ => {}
            }
        }
    }
}
