//! The stored program: its pages, finding a line, and changing one.

use std::ops::Range;

use super::halt::{Run, ensure};

use super::{Basic, Unsupported, cost};
use crate::Address;
use crate::homelab4::address::*;
use crate::homelab4::number::Single;
use crate::homelab4::screen::control::FLUSH;
use crate::homelab4::text::{self, LINE_END, LineNumber, PAGE_END};
use crate::homelab4::{ErrorCode, quirk};

/// The lines that have been jumped to since the text last changed. It only saves time.
#[derive(Clone, Debug, Default)]
pub(super) struct LineCache([Option<(Address, LineNumber, Address)>; 31]);

impl LineCache {
    pub fn forget(&mut self) {
        *self = Self::default();
    }
}

impl Basic {
    /// Replaces the program by stored pages, without touching the screen.
    ///
    /// # Errors
    /// OM if they leave too little room. Nothing has changed then.
    pub fn load(&mut self, pages: &[u8]) -> Result<(), ErrorCode> {
        if usize::from(PROGRAM.0) + pages.len() + 256 > self.get(TOP).0.into() {
            return Err(ErrorCode::OutOfMemory);
        }
        self.start_program_at(PROGRAM);
        self.memory.write(PROGRAM, pages);
        self.set(PROGRAM_END, PROGRAM + pages.len().saturating_sub(1) as u16);
        self.clear_variables();
        self.restore();
        Ok(())
    }

    /// Makes an empty program.
    pub(super) fn start_program_at(&mut self, start: Address) {
        for pointer in [PROGRAM_START, PAGE_START, PROGRAM_END] {
            self.set(pointer, start);
        }
        (self.memory[start], self.memory[PAGE]) = (PAGE_END, 0);
        self.lines.forget();
        self.clear_variables();
    }

    /// Points READ at the start of the page.
    pub(super) fn restore(&mut self) {
        self.set(READ_POINTER, self.get(PAGE_START));
    }

    /// The number of the line that starts here. At the end of a page it is above any line's.
    #[inline]
    pub(super) fn number_at(&self, line: Address) -> LineNumber {
        LineNumber(self.memory.word(line).swap_bytes())
    }

    pub(super) fn line_after(&mut self, line: Address) -> Run<Address> {
        let next = self.find(line + 2, LINE_END)? + 1;
        self.stop_if(
            next <= line || next > self.get(PROGRAM_END),
            Unsupported::Corrupted,
        )?;
        Ok(next)
    }

    /// The first line from `line` on that has at least this `number`, or the end of its page.
    fn seek_from(&mut self, mut line: Address, number: LineNumber) -> Run<Address> {
        while self.number_at(line) < number {
            line = self.line_after(line)?;
        }
        Ok(line)
    }

    /// The same on the current page.
    pub(super) fn seek(&mut self, number: LineNumber) -> Run<Address> {
        self.seek_from(self.get(PAGE_START), number)
    }

    /// The line with this `number`, or error US.
    #[inline]
    pub(super) fn find_line(&mut self, number: LineNumber) -> Run<Address> {
        let (page, slot) = (
            self.get(PAGE_START),
            usize::from(number.0) % self.lines.0.len(),
        );
        match self.lines.0[slot] {
            Some((on, numbered, line)) if (on, numbered) == (page, number) => Ok(line),
            _ => {
                let line = self.seek(number)?;
                ensure(self.number_at(line) == number, ErrorCode::NoSuchLine)?;
                self.lines.0[slot] = Some((page, number, line));
                Ok(line)
            }
        }
    }

    /// Makes `page` the current one, or else the last there is. Tells whether it exists.
    pub(super) fn turn_to(&mut self, page: u8) -> Run<bool> {
        let (mut start, mut reached) = (self.get(PROGRAM_START), 0);
        while reached < page {
            let end = self.seek_from(start, LineNumber(u16::from(PAGE_END) << 8))?;
            if end >= self.get(PROGRAM_END) {
                break;
            }
            (start, reached) = (end + 1, reached + 1);
        }
        self.set(PAGE_START, start);
        self.memory[PAGE] = reached;
        Ok(reached == page)
    }

    /// Stores a line of this `text` in place of any with its `number`, and gives its address.
    /// Without a text it only removes the old one.
    pub(super) fn store_line(&mut self, number: LineNumber, text: Option<&[u8]>) -> Run<Address> {
        let start = self.seek(number)?;
        let end = if self.number_at(start) == number {
            self.line_after(start)?
        } else {
            start
        };
        let line = text.map(|text| [&number.0.to_be_bytes(), text, &[LINE_END]].concat());
        let line = line.unwrap_or_default();
        // What shrinking leaves behind is known up to the strings, and on from there if there are none.
        let known_end = match self.get(VARIABLES_END) + 1 {
            end if end == self.get(STRINGS_END) => end.max(self.doubts.leftovers_end),
            end => end,
        };
        self.splice(start..end, &line)?;
        // The line was put together after the strings, and that copy has moved with them.
        let copy = self.get(STRINGS_END);
        self.memory.write(copy, &line);
        self.doubts.work_up_to(copy + line.len() as u16);
        self.doubts.leftovers_end = known_end.max(copy + line.len() as u16);
        Ok(start)
    }

    /// Puts `bytes` in the place of a part of the program. Variables and strings move along.
    pub(super) fn splice(&mut self, old: Range<Address>, bytes: &[u8]) -> Run {
        let (program_end, strings_end) = (self.get(PROGRAM_END), self.get(STRINGS_END));
        self.stop_if(
            old.end > program_end || program_end > strings_end,
            Unsupported::Corrupted,
        )?;
        let is_full = self.gap(strings_end, 0) < 2 * bytes.len() as i32 + 100;
        self.stop_if(
            is_full,
            Unsupported::Wild("memory runs out while a line is entered"),
        )?;

        let new_end = old.start + bytes.len() as u16;
        let growth = (new_end - old.end.0).0;
        for value in self.string_values()? {
            let text = self.text_at(value);
            let is_left_behind = (old.end..program_end).contains(&text.at) && text.length > 0;
            self.quirks.touch_if(
                is_left_behind && growth != 0,
                quirk::PAGE_MOVES_UNDER_STRING,
            );
        }
        self.move_up(old.end, growth)?;
        self.set(PROGRAM_END, program_end + growth);
        self.memory.write(old.start, bytes);
        self.lines.forget();
        Ok(())
    }

    /// Lists the lines of the current page from `first` to `last`.
    pub(super) fn list_lines(&mut self, [first, last]: [LineNumber; 2]) -> Run {
        let mut line = self.seek(first)?;
        while self.number_at(line) <= last {
            let next = self.line_after(line)?;
            let stored = self
                .memory
                .slice(line + 2, usize::from((next - line.0).0 - 3));
            let Some(listed) = text::spell(stored, &[FLUSH]) else {
                return self.stop(Unsupported::Wild("LIST meets a byte that is no token"));
            };
            self.say_number(Single::from(i32::from(self.number_at(line).0)))?;
            self.print(b' ')?;
            self.print_codes(&listed)?;
            self.end_listed_line()?;
            self.clock.spend(cost::STATEMENT);
            line = next;
        }
        Ok(())
    }
}
