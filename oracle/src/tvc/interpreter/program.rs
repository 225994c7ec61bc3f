//! The stored program in memory: finding its lines, changing them, and CLEAR.

use std::ops::{Range, RangeInclusive};

use super::clock::cost;
use super::halt::{Run, require};
use super::statement::{DataPointer, text_of};
use super::symbols::BUILT_IN_NAMES;
use super::{Basic, Unsupported, address, stack};
use crate::tvc::number::Random;
use crate::tvc::text::{LineNumber, list};
use crate::tvc::{Address, ErrorNumber};

/// A line number as BASIC prints it. Only POKE makes the ones that come out oddly: 0 has no
/// digits, and all thousands go into one character.
pub(super) fn digits(LineNumber(number): LineNumber) -> Vec<u8> {
    let places = [
        number / 1000,
        number / 100 % 10,
        number / 10 % 10,
        number % 10,
    ];
    places
        .into_iter()
        .skip_while(|&place| place == 0)
        .map(|place| b'0' + place as u8)
        .collect()
}

/// The number in four columns, and a space.
pub(super) fn label(number: LineNumber) -> Vec<u8> {
    let digits = digits(number);
    [&b"    "[digits.len()..], &digits, b" "].concat()
}

impl Basic {
    pub(super) fn current_line(&self) -> Address {
        self.pointer(address::START)
    }

    pub(super) fn is_direct(&self) -> bool {
        self.line().is_none()
    }

    pub(super) fn number_of(&self, line: Address) -> LineNumber {
        LineNumber(self.memory.word(line + 1))
    }

    /// Whatever has the number 0 counts as a direct line.
    pub(super) fn number_if_stored(&self, line: Address) -> Option<LineNumber> {
        Some(self.number_of(line)).filter(|number| line != Address(0) && number.0 != 0)
    }

    /// The text of a line as LIST spells it.
    pub(super) fn spelled(&mut self, line: Address) -> Run<Vec<u8>> {
        let text = text_of(line);
        let length = self.skip_to(text, |_| false)?.0.wrapping_sub(text.0);
        Ok(list(self.memory.slice(text, length.into())))
    }

    /// The same after its number.
    pub(super) fn listed(&mut self, line: Address) -> Run<Vec<u8>> {
        Ok([label(self.number_of(line)), self.spelled(line)?].concat())
    }

    pub(super) fn line_after(&self, line: Address) -> Run<Address> {
        require(line < address::ROM, Unsupported::Corrupted)?;
        Ok(line + self.memory[line].into())
    }

    /// The first line from `line` on whose number is `wanted`, or else the closing zero.
    fn first_line(
        &mut self,
        mut line: Address,
        wanted: impl Fn(LineNumber) -> bool,
    ) -> Run<Address> {
        while self.memory[line] != 0 && !wanted(self.number_of(line)) {
            self.clock.spend(cost::LINK);
            line = self.line_after(line)?;
        }
        Ok(line)
    }

    pub(super) fn find_line(&mut self, number: u16) -> Run<Address> {
        let line = self.first_line(self.pointer(address::TEXT), |line| line.0 >= number)?;
        let found = self.memory[line] != 0 && self.number_of(line).0 == number;
        require(found, ErrorNumber::LINE_MISSING)?;
        Ok(line)
    }

    /// Where the lines with these numbers are, or would be.
    pub(super) fn span(&mut self, numbers: RangeInclusive<LineNumber>) -> Run<Range<Address>> {
        let start =
            self.first_line(self.pointer(address::TEXT), |line| line >= *numbers.start())?;
        Ok(start..self.first_line(start, |line| line > *numbers.end())?)
    }

    /// The closing zero.
    pub(super) fn program_end(&mut self) -> Run<Address> {
        self.first_line(self.pointer(address::TEXT), |_| false)
    }

    /// The program with its closing zero.
    pub(super) fn program_bytes(&mut self) -> Run<&[u8]> {
        let (start, end) = (self.pointer(address::TEXT), self.program_end()?);
        Ok(self.memory.slice(start, usize::from(end.0 - start.0) + 1))
    }

    /// Replaces a part of the program, and does a CLEAR.
    pub(super) fn splice(&mut self, old: Range<Address>, new: &[u8]) -> Run {
        let rest = (self.program_end()? + 1).0.saturating_sub(old.end.0);
        self.memory
            .copy(old.end, old.start + new.len() as u16, rest.into());
        self.memory.write(old.start, new);
        self.clear()
    }

    /// Leaves an empty program at VLOMEM.
    pub(super) fn erase_program(&mut self) {
        let start = self.pointer(address::VLOMEM);
        self.set_pointer(address::TEXT, start);
        self.memory[start] = 0;
        self.clear_above(start);
    }

    pub(super) fn check_fits(&self, length: usize) -> Result<(), ErrorNumber> {
        let room = self.stack.0.saturating_sub(self.pointer(address::TOP).0);
        (length <= room.into())
            .then_some(())
            .ok_or(ErrorNumber::NO_MEMORY)
    }

    pub(super) fn replace_program(&mut self, program: &[u8]) -> Result<(), ErrorNumber> {
        self.erase_program();
        self.check_fits(program.len())?;
        self.memory.write(self.pointer(address::TEXT), program);
        if self.clear().is_err() {
            self.stop(Unsupported::Corrupted);
        }
        Ok(())
    }

    /// Drops the variables and the stack, rewinds DATA and RND, and forgets traps.
    pub(super) fn clear(&mut self) -> Run {
        // A line with the highest number, which only a file can bring, counts as the end here.
        let end = self.first_line(self.pointer(address::TEXT), |line| line.0 == u16::MAX)?;
        require(end < self.pointer(address::HIMEM), Unsupported::Corrupted)?;
        self.clear_above(end);
        Ok(())
    }

    fn clear_above(&mut self, closing_zero: Address) {
        self.set_pointer(address::TOP, closing_zero + 1);
        self.set_pointer(address::CHAIN, BUILT_IN_NAMES);
        self.stack = self.pointer(address::HIMEM);
        self.memory[self.stack] = stack::BOTTOM;
        self.unknown.spoiled_frames = Default::default();

        self.data = DataPointer::start_of(self.pointer(address::TEXT));
        self.memory
            .write(Random::ADDRESS, &Random::default().to_bytes());
        self.traps.forget();
    }
}
