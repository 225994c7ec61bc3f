//! The strings in memory: the temporary ones of an expression, assignment, and compaction.

use super::expression::Value;
use super::halt::Run;
use super::stack::Depth;
use super::variables::Target;
use super::{Basic, Unsupported, cost};
use crate::Address;
use crate::homelab4::address::{STRINGS_END, TEMPORARY_END, VARIABLES_END};
use crate::homelab4::text::LineNumber;
use crate::homelab4::{ErrorCode, quirk};

/// A string as a value: its codes lie elsewhere, in the program or after the variable table.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Text {
    pub at: Address,
    pub length: u8,
}

impl Text {
    pub fn end(self) -> Address {
        self.at + self.length.into()
    }
}

impl Basic {
    pub(super) fn text_at(&self, value: Address) -> Text {
        Text {
            length: self.memory[value],
            at: self.get(value + 1),
        }
    }

    pub(super) fn codes(&self, text: Text) -> &[u8] {
        self.memory.slice(text.at, text.length.into())
    }

    #[inline]
    pub(super) fn end_strings_at(&mut self, end: Address) {
        self.doubts.work_up_to(self.get(STRINGS_END));
        self.set(STRINGS_END, end);
        self.set(TEMPORARY_END, end);
    }

    /// Claims the memory from `at` for `length` bytes of work. No test for room counts it.
    pub(super) fn claim(&mut self, at: Address, length: usize, depth: Depth) -> Run {
        let is_wild = self.gap(at, depth) < length as i32 + 40;
        self.stop_if(
            is_wild,
            Unsupported::Wild("temporary strings reach the stack"),
        )?;
        self.clock.spend(length as u64 * cost::BYTE);
        self.doubts.work_up_to(at + length as u16 + 1);
        Ok(())
    }

    /// Writes `codes` after the temporary strings, where the next one will overwrite them.
    pub(super) fn jot(&mut self, codes: &[u8], depth: Depth) -> Run<Text> {
        let (at, length) = (self.get(TEMPORARY_END), codes.len() as u8);
        self.claim(at, codes.len(), depth)?;
        self.memory.write(at, codes);
        Ok(Text { at, length })
    }

    /// Makes a temporary string.
    pub(super) fn make_string(&mut self, codes: &[u8], depth: Depth) -> Run<Text> {
        let text = self.jot(codes, depth)?;
        self.set(TEMPORARY_END, text.at + codes.len() as u16);
        Ok(text)
    }

    /// Copies upward byte by byte, so that a copy onto the source's own end repeats its start.
    pub(super) fn copy_bytes(&mut self, from: Address, to: Address, length: u16) {
        for offset in 0..length {
            self.memory[to + offset] = self.memory[from + offset];
        }
    }

    #[inline]
    pub(super) fn assign(&mut self, target: Target, value: Value) -> Run {
        match (value, target.is_string) {
            (Value::Number(number), false) => {
                self.memory.write(target.at, &number.stored());
                self.set(TEMPORARY_END, self.get(STRINGS_END));
                Ok(())
            }
            (Value::Text(text), true) => self.assign_string(target.at, text),
            _ => Err(ErrorCode::TypeMismatch.into()),
        }
    }

    fn assign_string(&mut self, value: Address, mut text: Text) -> Run {
        let mut end = self.get(STRINGS_END);
        if text.at >= end || self.line() >= LineNumber::DIRECT {
            let copied = u16::from(text.length) + 1;
            self.claim(end, copied.into(), 0)?;
            self.copy_bytes(text.at, end, copied);
            (text.at, end) = (end, end + copied);
        }
        self.end_strings_at(end);
        self.memory[value] = text.length;
        self.set(value + 1, text.at);
        self.compact()
    }

    /// Closes the gaps between the strings, a run of touching ones at a time, from the lowest up.
    pub(super) fn compact(&mut self) -> Run {
        let (values, top) = (self.string_values()?, self.get(TEMPORARY_END));
        let mut last = self.get(VARIABLES_END);
        // Strings up to `done` are in place. Those from there up to `bound` have just been moved.
        let (mut done, mut bound, mut distance) = (last, last, 0);
        loop {
            let (mut low, mut high) = (top, top);
            for &value in &values {
                let text = self.text_at(value);
                if text.at <= done {
                    continue;
                }
                if text.at < bound {
                    self.quirks
                        .touch_if(text.end() > bound, quirk::COMPACTION_SPOILS_SUBSTRINGS);
                    self.set(value + 1, text.at + distance);
                    continue;
                }
                if text.at <= high && (text.end() < low - 1 || text.end() >= high) {
                    high = text.end();
                }
                low = low.min(text.at);
            }
            if low == top {
                self.end_strings_at(last + 1);
                return Ok(());
            }
            self.stop_if(high < low, Unsupported::Corrupted)?;
            let length = (high - low.0).0;
            self.copy_bytes(low, last + 1, length);
            (done, last, bound) = (last, last + length, low + length.max(1));
            distance = (last + 1 - bound.0).0;
            self.clock
                .spend(values.len() as u64 * cost::ENTRY + u64::from(length) * cost::BYTE);
            self.check_time()?;
        }
    }
}
