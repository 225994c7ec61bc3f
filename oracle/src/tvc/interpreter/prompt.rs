//! The command line: the prompt, the entry of lines, AUTO, and the reports of errors.

use super::halt::{Halt, Run};
use super::program::{digits, label};
use super::system::Device;

use super::trap::ResumePoint;
use super::{Activity, Basic, address};
use crate::tvc::ErrorNumber;
use crate::tvc::screen::{self, Mode};
use crate::tvc::text::{Entry, Line, LineNumber, Token};

/// Erases the rest of the line, and starts the next.
const END_LINE: &[u8] = b"\x0B\r\n";

/// The state of AUTO.
#[derive(Clone, Copy, Debug)]
pub(super) struct Auto {
    pub next: LineNumber,
    pub step: u16,
}

impl Default for Auto {
    fn default() -> Self {
        Self {
            next: LineNumber(10),
            step: 10,
        }
    }
}

impl Basic {
    pub(super) fn sign_on(&mut self) -> Run {
        let (version, year, free) = (self.version, self.version.year(), self.free());
        let text = format!(
            "TV COMPUTER BASIC {version}\r\nCopyright {year} VIDEOTON\r\n\r\n{free}  bytes free\r\n\r\n"
        );
        self.write(Device::Editor, text.as_bytes())?;
        self.prompt()
    }

    /// Ends a run with `ok`.
    pub(super) fn prompt(&mut self) -> Run {
        self.make_ink_visible();
        self.write(Device::Editor, &[b"ok", END_LINE].concat())?;
        self.await_command()
    }

    fn await_command(&mut self) -> Run {
        (self.activity, self.prompted) = (Activity::Command, true);
        self.select(Device::Editor);
        if std::mem::take(&mut self.memory[address::PROTECTED]) != 0 {
            self.erase_program();
        }
        self.offer_line()
    }

    /// Shows the next line of AUTO.
    fn offer_line(&mut self) -> Run {
        self.auto.take_if(|auto| auto.next > LineNumber::LAST);
        let Some(Auto { next, .. }) = self.auto else {
            return Ok(());
        };
        let span = self.span(next..=next)?;
        let text = if span.is_empty() {
            label(next)
        } else {
            self.listed(span.start)?
        };
        self.write(Device::Editor, &[&text[..], b"\x0B"].concat())
    }

    pub(super) fn read_command(&mut self) -> Run {
        self.begun.number = None;
        let typed = match self.read_line(self.selected()) {
            Err(Halt::Error(ErrorNumber::END_OF_FILE)) => {
                self.typed.clear();
                return self.prompt();
            }
            other => other?,
        };
        let entry = Entry::parse(&typed);
        if let Some(quirk) = entry.listing_fault(&typed) {
            self.touch(quirk);
        }
        match entry {
            Entry::Ignored => {
                self.auto = None;
                Ok(())
            }
            Entry::Store(number, text) => self.replace_line(number, &Line::encode(number, &text)),
            Entry::Delete(number) => self.replace_line(number, &[]),
            Entry::Direct(text) => {
                self.auto = None;
                // The longest has the length 0, and so is its own closing zero.
                let header = [(Line::HEADER + text.len() + 1) as u8, 0, 0];
                self.memory.write(
                    address::COMMAND,
                    &[&header[..], &text, &[Token::LINE_END.0, 0]].concat(),
                );
                self.go_to(ResumePoint::start_of(address::COMMAND, self.stack));
                Ok(())
            }
        }
    }

    fn replace_line(&mut self, number: LineNumber, line: &[u8]) -> Run {
        if !line.is_empty() {
            // The line waits in the command buffer, where a report finds it.
            self.memory.write(address::COMMAND, &[line, &[0]].concat());
            self.set_pointer(address::START, address::COMMAND);
            self.clear()?;
        }
        let old = self.span(number..=number)?;
        if !old.is_empty() {
            self.splice(old.clone(), &[])?;
        }
        if !line.is_empty() {
            self.check_room()?;
            self.splice(old.start..old.start, line)?;
        }
        if let Some(auto) = &mut self.auto {
            auto.next = LineNumber(number.0 + auto.step);
        }
        self.offer_line()
    }

    /// Prints the report of an error that no trap takes.
    pub(super) fn report(&mut self, number: ErrorNumber) -> Run {
        self.make_ink_visible();
        let line = self.number_if_stored(self.current_line());
        let place = line.map(|line| [digits(line), vec![b' ']].concat());
        if number == ErrorNumber::STOP {
            let place = place
                .filter(|_| !self.prompted)
                .map(|place| [b" at line ", &place[..]].concat())
                .unwrap_or_default();
            self.write(
                Device::Editor,
                &[b"\r\nSTOP", &place[..], END_LINE].concat(),
            )?;
            return self.prompt();
        }
        let message = format!("\r\n*** {number}.");
        let line = [
            place.unwrap_or_default(),
            self.spelled(self.current_line())?,
        ]
        .concat();
        self.write(
            Device::Editor,
            &[message.as_bytes(), END_LINE, &line, END_LINE].concat(),
        )?;
        self.await_command()
    }

    fn make_ink_visible(&mut self) {
        let [ink, paper] = [screen::address::INK, screen::address::PAPER].map(|at| self.memory[at]);
        if ink == paper {
            self.memory[screen::address::INK] = match self.screen.mode() {
                Mode::Sixteen => !paper,
                Mode::Two | Mode::Four => ink.wrapping_add(1),
            };
        }
    }
}
