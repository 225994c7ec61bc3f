//! The statements that work on the program.

use super::Flow;
use crate::Address;
use crate::homelab4::address::*;
use crate::homelab4::interpreter::halt::Run;
use crate::homelab4::interpreter::output::Device;
use crate::homelab4::interpreter::{Basic, Unsupported};
use crate::homelab4::quirk;
use crate::homelab4::screen::control::NEW_LINE;
use crate::homelab4::text::{LINE_END, LineNumber, PAGE_END, Token};

impl Basic {
    /// RUN.
    pub(super) fn run_program(&mut self) -> Run<Flow> {
        self.prepare_run()?;
        let line = match self.byte() {
            LINE_END => self.get(PAGE_START),
            _ => self
                .line_number(2)
                .and_then(|number| self.find_line(number))?,
        };
        self.enter_line(line).map(|()| Flow::Jumped)
    }

    pub(in crate::homelab4::interpreter) fn prepare_run(&mut self) -> Run {
        self.clear_variables();
        self.restore();
        self.empty_stack()
    }

    pub(super) fn list(&mut self) -> Run {
        let device = if self.accept(b'#') {
            Device::Printer
        } else {
            Device::Listing
        };
        self.output.open(device);
        let range = self.line_range()?;
        self.print(NEW_LINE)?;
        self.list_lines(range)?;
        self.end()
    }

    pub(super) fn delete(&mut self) -> Run {
        let [first, last] = self.line_range()?;
        let start = self.seek(first)?;
        let number = self.number_at(start);
        self.stop_if(
            number > LineNumber::DIRECT,
            Unsupported::Wild("DELETE finds no line"),
        )?;
        let looks_ended = number.0.to_be_bytes().contains(&LINE_END);
        self.stop_if(looks_ended, Unsupported::Fault(quirk::DELETE_LINE_96))?;
        self.quirks.touch_if(
            number > last && number < LineNumber::DIRECT,
            quirk::DELETE_TAKES_NEXT_LINE,
        );
        let end = self
            .seek(LineNumber(last.0 + 1))?
            .max(self.line_after(start)?);
        self.clear_variables();
        self.splice(start..end, &[])?;
        self.end()
    }

    /// EDIT.
    pub(super) fn edit_page(&mut self) -> Run {
        let page = if self.is_at_statement_end() {
            0
        } else {
            self.small(4)?
        };
        if !self.turn_to(page)? {
            self.memory[PAGE] += 1;
            self.open_pages(&[PAGE_END])?;
            self.set(PAGE_START, self.get(PROGRAM_END));
            self.say("\rVáltozók törölve!\0")?;
        }
        self.end()
    }

    /// Adds pages after the last, and clears the variables.
    pub(super) fn open_pages(&mut self, pages: &[u8]) -> Run {
        let end = self.get(PROGRAM_END);
        let is_full = self.gap(end, 0) < pages.len() as i32 + 50;
        self.stop_if(is_full, Unsupported::Wild("a new page reaches the stack"))?;
        self.memory.write(end + 1, pages);
        self.set(PROGRAM_END, end + pages.len() as u16);
        self.clear_variables();
        Ok(())
    }

    /// NEW.
    pub(super) fn new_program(&mut self, keyword: Token) -> Run {
        let start = if self.byte() == LINE_END {
            PROGRAM
        } else {
            Address(self.whole_word(4)?)
        };
        let page = self.memory[PAGE];
        let renewed = self.renew(start, 108);
        if keyword == Token::OLD_NEW {
            self.memory[PAGE] = page;
        }
        renewed
    }
}
