//! Where printed codes go: the screen, the filter of listings, or the printer.

use std::fmt::Display;

use super::halt::Run;
use super::{Basic, cost};
use crate::homelab4::address::TEMPORARY_END;
use crate::homelab4::quirk;
use crate::homelab4::screen::control::{BELL, CLEAR, FLUSH, NEW_LINE, TAB};
use crate::homelab4::text::charset;

const ESCAPE: u8 = 0x1B;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Device {
    #[default]
    Screen,
    /// The screen, on which a control between quotes shows as its sign.
    Listing,
    Printer,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Output {
    pub device: Device,
    /// Whether nothing has been shown since CR was typed, so that a new line would be its echo.
    pub owes_echo: bool,
    in_quotes: bool,
    /// How many bytes the printer has got in this row.
    column: u8,
}

impl Output {
    pub fn open(&mut self, device: Device) {
        (self.device, self.in_quotes, self.column) = (device, false, 0);
    }
}

impl Basic {
    pub(super) fn print(&mut self, code: u8) -> Run {
        self.clock.spend(cost::CHARACTER);
        self.output.in_quotes ^= code == b'"';
        let code = match self.output.device {
            Device::Printer => {
                self.send_to_printer(code);
                return Ok(());
            }
            Device::Listing if self.output.in_quotes && code < 0x10 => code + 0x10,
            _ => code,
        };
        if code != FLUSH && !(std::mem::take(&mut self.output.owes_echo) && code == NEW_LINE) {
            self.transcript.output.push(code);
        }
        match code {
            BELL => self.clock.spend(cost::BELL),
            ..0x10 => self.clock.spend(cost::FRAME / 2),
            _ => {}
        }
        self.show(code)
    }

    /// Puts a code on the screen, and not into the transcript.
    pub(super) fn show(&mut self, code: u8) -> Run {
        let shown = self.screen.print(&mut self.memory, code);
        self.on_screen(shown)
    }

    pub(super) fn print_codes(&mut self, codes: &[u8]) -> Run {
        codes.iter().try_for_each(|&code| self.print(code))
    }

    /// Prints a number whose digits the ROM works out beyond the temporary strings.
    pub(super) fn say_number(&mut self, number: impl Display) -> Run {
        const LONGEST: u16 = 24;

        self.doubts.work_up_to(self.get(TEMPORARY_END) + LONGEST);
        self.say(number)
    }

    /// Prints the ROM's own words.
    pub(super) fn say(&mut self, words: impl Display) -> Run {
        let words = words.to_string();
        let mut codes = words.chars().filter_map(charset::from_char);
        codes.try_for_each(|code| self.print(code))
    }

    pub(super) fn end_listed_line(&mut self) -> Run {
        self.quirks
            .touch_if(self.output.in_quotes, quirk::ODD_QUOTE_IN_LISTING);
        self.print(NEW_LINE)
    }

    fn send_to_printer(&mut self, code: u8) {
        let Output {
            in_quotes, column, ..
        } = &mut self.output;
        let (byte, count) = match code {
            FLUSH if !*in_quotes => return,
            TAB if !*in_quotes => (b' ', 16 - *column % 16),
            NEW_LINE | CLEAR if !*in_quotes => {
                *column = 0;
                (code, 1)
            }
            ESCAPE if !*in_quotes => (code, 1),
            0x5F => (b'O', 1),
            0x60 => (b' ', 1),
            0x7F => (0x60, 1),
            ..0x20 | 0xC0.. => (0x5F, 1),
            _ => (code, 1),
        };
        *column = column.wrapping_add(count);
        self.transcript
            .printer
            .extend(std::iter::repeat_n(byte, count.into()));
    }
}
