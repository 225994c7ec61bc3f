//! The BASIC stack, which holds operands and the frames of FOR and GOSUB.
//!
//! It grows down from HIMEM, where a zero marks its bottom. The first byte of an entry tells its
//! kind, which for all but a string is also its size.

use super::clock::cost;
use super::halt::{Run, fail, require};
use super::{Basic, Unsupported, address};
use crate::tvc::number::Number;
use crate::tvc::{Address, ErrorNumber, Quirk};

pub(super) const BOTTOM: u8 = 0;
pub(super) const STRING: u8 = 1;
pub(super) const GOSUB_FRAME: u8 = 6;
pub(super) const NUMBER: u8 = 9;
pub(super) const FOR_FRAME: u8 = 43;

pub(super) const LONGEST_STRING: usize = 254;
/// What FREE leaves out, so that one operand always fits.
const RESERVE: i32 = 256;

/// The bytes of the processor's stack that nested expressions can take.
pub(super) const PROCESSOR_STACK: u16 = 1900;

impl Basic {
    /// `FREE`.
    pub(super) fn free(&self) -> i32 {
        i32::from(self.stack.0) - i32::from(self.pointer(address::TOP).0) - RESERVE
    }

    /// What is about to be added does not count.
    pub(super) fn check_room(&self) -> Run {
        self.check_room_for(0)
    }

    /// The same with so many more numbers on the stack.
    pub(super) fn check_room_for(&self, numbers: u8) -> Run {
        let fits = self.free() >= i32::from(numbers * NUMBER) && self.nesting <= PROCESSOR_STACK;
        require(fits, ErrorNumber::NO_MEMORY)
    }

    /// The kind of the newest entry.
    pub(super) fn top_kind(&self) -> u8 {
        self.memory[self.stack]
    }

    /// Makes room for an entry, and gives its place.
    pub(super) fn grow_stack(&mut self, size: u16) -> Address {
        self.stack -= size;
        self.unknown.note_stack(self.stack);
        self.stack
    }

    pub(super) fn push_number(&mut self, number: Number) {
        let at = self.grow_stack(NUMBER.into());
        self.memory.write(at, &number.to_stack());
    }

    pub(super) fn pop_number(&mut self) -> Run<Number> {
        self.check_top(NUMBER)?;
        let number = Number::from_stack(self.memory.array(self.stack));
        self.stack += NUMBER.into();
        Ok(number)
    }

    pub(super) fn push_string(&mut self, string: &[u8]) -> Run {
        require(string.len() <= LONGEST_STRING, ErrorNumber::OVERFLOW)?;
        self.clock.spend(string.len() as u64 * cost::BYTE);
        let at = self.grow_stack(string.len() as u16 + 2);
        self.memory.write(at, &[STRING, string.len() as u8]);
        self.memory.write(at + 2, string);
        Ok(())
    }

    pub(super) fn pop_string(&mut self) -> Run<Vec<u8>> {
        self.check_top(STRING)?;
        let string = self.memory.counted(self.stack + 1).to_vec();
        self.stack += string.len() as u16 + 2;
        Ok(string)
    }

    /// The ROM takes the bytes on top for an operand whatever they are.
    fn check_top(&self, kind: u8) -> Run {
        require(
            self.stack < address::ROM,
            Unsupported::Undefined(Quirk::BREAK_LOSES_STACK),
        )?;
        require(
            self.top_kind() == kind,
            Unsupported::Undefined(Quirk::STRAY_LITERAL),
        )
    }

    /// The entry below the one at `entry`.
    pub(super) fn below(&mut self, entry: Address) -> Run<Address> {
        self.clock.spend(cost::LINK);
        let size = match self.memory[entry] {
            STRING => u16::from(self.memory[entry + 1]) + 2,
            size @ (GOSUB_FRAME | NUMBER | FOR_FRAME) if entry < address::ROM => size.into(),
            _ => return fail(Unsupported::Corrupted),
        };
        Ok(entry + size)
    }
}
