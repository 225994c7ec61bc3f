//! The stored program: finding, entering and linking its lines, and CLR.

use super::halt::{Run, ensure};
use super::{Basic, Unsupported, bus, cost};
use crate::Address;
use crate::c64::address::*;
use crate::c64::text::LineNumber;
use crate::c64::{ErrorCode, quirk};

/// A link and a number.
pub(super) const HEAD: u16 = 4;

impl Basic {
    /// Puts a stored program into memory as it is, links and all, and forgets the variables.
    ///
    /// # Errors
    /// OUT OF MEMORY if it does not fit.
    pub fn load(&mut self, program: &[u8]) -> Result<(), ErrorCode> {
        let start = self.get(TEXT);
        if usize::from(start.0) + program.len() > self.get(TOP).0.into() {
            return Err(ErrorCode::OutOfMemory);
        }
        self.memory.write(start, program);
        for pointer in [VARIABLES, ARRAYS, FREE] {
            self.set(pointer, start + program.len() as u16);
        }
        Ok(())
    }

    /// The number of the line whose link is at `line`, unless the program ends there.
    #[inline]
    pub(super) fn number_of(&self, line: Address) -> Option<LineNumber> {
        (self.memory[line + 1] != 0).then(|| LineNumber(self.memory.word(line + 2)))
    }

    /// Follows the links from `line` to the first line that is not below `number`, or to the end.
    #[inline]
    pub(super) fn find_line(&mut self, mut line: Address, number: LineNumber) -> Run<Address> {
        loop {
            self.check_place(line)?;
            if self.number_of(line).is_none_or(|found| found >= number) {
                return Ok(line);
            }
            self.labour(cost::ENTRY)?;
            line = self.get(line);
        }
    }

    /// Replaces or removes a line.
    pub(super) fn enter_line(&mut self, number: LineNumber, stored: &[u8]) -> Run {
        let line = self.find_line(self.get(TEXT), number)?;
        if self.number_of(line) == Some(number) {
            let (next, end) = (self.get(line), self.get(VARIABLES));
            self.stop_if(
                next <= line || next.0 - line.0 > 255,
                Unsupported::Corrupted,
            )?;
            self.move_bytes(next..end, line)?;
            self.set(VARIABLES, end - (next.0 - line.0));
        }
        self.clear()?;
        self.relink()?;
        if stored.is_empty() {
            return Ok(());
        }
        let bytes = [&[1, 1], &number.0.to_le_bytes(), stored, &[0]].concat();
        let (end, size) = (self.get(VARIABLES), bytes.len() as u16);
        ensure(
            end.0.saturating_add(size) < self.get(TOP).0,
            ErrorCode::OutOfMemory,
        )?;
        self.move_bytes(line..end, line + size)?;
        self.memory.write(line, &bytes);
        self.set(VARIABLES, end + size);
        self.clear()?;
        self.relink()
    }

    pub(super) fn relink(&mut self) -> Run {
        let mut line = self.get(TEXT);
        loop {
            self.stop_if(!bus::is_plain(line..line + HEAD), Unsupported::Corrupted)?;
            if self.number_of(line).is_none() {
                return Ok(());
            }
            let length = self.span(line + HEAD + 1, |_| false)?;
            self.stop_if(
                length > 249,
                Unsupported::Wild("a line of more than 255 bytes"),
            )?;
            let next = line + HEAD + 2 + length.into();
            self.set(line, next);
            self.clock.spend(u64::from(length) * cost::BYTE);
            line = next;
        }
    }

    pub(super) fn new_program(&mut self) -> Run {
        let start = self.get(TEXT);
        self.stop_if(!bus::is_plain(start..start + 2), Unsupported::Corrupted)?;
        self.memory.set_word(start, 0);
        self.set(VARIABLES, start + 2);
        self.at = start - 1;
        self.clear()
    }

    /// CLR.
    pub(super) fn clear(&mut self) -> Run {
        self.touch_if(
            self.memory[SELECTED_FILE] != 0,
            quirk::CLR_KEEPS_SELECTED_FILE,
        );
        self.forget_files()?;
        self.copy_word(TOP, HEAP);
        self.copy_word(VARIABLES, ARRAYS);
        self.copy_word(VARIABLES, FREE);
        self.restore();
        self.empty_stacks();
        Ok(())
    }

    pub(super) fn restore(&mut self) {
        self.set(DATA_POSITION, self.get(TEXT) - 1);
    }

    /// After this there is nothing that CONT could go back to.
    pub(super) fn empty_stacks(&mut self) {
        self.stack.empty();
        self.next_temporary = TEMPORARIES;
        self.memory[CONT_POSITION + 1] = 0;
        self.has_slip_ended_run = false;
    }
}
