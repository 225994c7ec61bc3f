//! Strings: their descriptors, the three temporary ones, and the heap with its garbage.

use std::cmp::Reverse;
use std::ops::Range;

use super::halt::{Run, ensure};
use super::reader::is_in_buffer;
use super::variables::{ENTRY, Kind, Name};
use super::{Basic, Unsupported, bus, cost};
use crate::Address;
use crate::c64::ErrorCode;
use crate::c64::address::*;

const DESCRIPTOR: u16 = 3;
const TEMPORARIES_END: Address = Address(TEMPORARIES.0 + 3 * DESCRIPTOR);

/// A string as a value: the address of a descriptor, which follows the body when that is moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Text(pub Address);

impl Text {
    /// That of a variable that does not exist. It lies in no RAM.
    pub const UNSET: Self = Self(BASIC_ROM);

    pub fn is_temporary(self) -> bool {
        self.0 < TEMPORARIES_END
    }
}

/// What a descriptor says.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Body {
    pub length: u8,
    pub start: Address,
}

impl Body {
    pub fn end(self) -> Address {
        self.start + self.length.into()
    }
}

impl Basic {
    #[inline]
    pub(super) fn body(&self, text: Text) -> Body {
        match text {
            Text::UNSET => Body::default(),
            _ => Body {
                length: self.memory[text.0],
                start: self.get(text.0 + 1),
            },
        }
    }

    #[inline]
    fn describe(&mut self, descriptor: Address, body: Body) {
        self.memory[descriptor] = body.length;
        self.set(descriptor + 1, body.start);
    }

    #[inline]
    pub(super) fn bytes(&self, body: Body) -> &[u8] {
        self.memory.slice(body.start, body.length.into())
    }

    /// The body of a string that is about to be read. POKE can make it lie anywhere.
    #[inline]
    pub(super) fn readable(&mut self, text: Text) -> Run<Body> {
        let body = self.body(text);
        let is_known = body.length == 0 || bus::is_plain(body.start..body.end());
        self.stop_if(!is_known, Unsupported::Read(body.start))?;
        Ok(body)
    }

    /// Whatever BASIC prints by itself takes a temporary descriptor for a moment.
    #[inline]
    pub(super) fn check_temporaries(&self) -> Run {
        ensure(
            self.next_temporary != TEMPORARIES_END,
            ErrorCode::FormulaTooComplex,
        )
    }

    #[inline]
    pub(super) fn temporary(&mut self, body: Body) -> Run<Text> {
        self.check_temporaries()?;
        let descriptor = self.next_temporary;
        self.describe(descriptor, body);
        self.next_temporary += DESCRIPTOR;
        Ok(Text(descriptor))
    }

    /// Drops `text` if it is the newest temporary, and tells whether it was.
    #[inline]
    fn pop(&mut self, text: Text) -> bool {
        let is_newest = text.0 + DESCRIPTOR == self.next_temporary;
        if is_newest {
            self.next_temporary = text.0;
        }
        is_newest
    }

    /// The same, and its room is given back if it is the lowest on the heap. The body stays readable.
    #[inline]
    pub(super) fn release(&mut self, text: Text) -> Run<Body> {
        let body = self.readable(text)?;
        if self.pop(text) && body.start == self.get(HEAP) {
            self.set(HEAP, body.end());
        }
        Ok(body)
    }

    #[inline]
    pub(super) fn allocate(&mut self, length: u8) -> Run<Body> {
        let lowered = |basic: &Self| {
            let start = Address(basic.get(HEAP).0.checked_sub(length.into())?);
            (start >= basic.get(FREE)).then_some(start)
        };
        if lowered(self).is_none() {
            self.collect_garbage()?;
        }
        let body = Body {
            length,
            start: lowered(self).ok_or(ErrorCode::OutOfMemory)?,
        };
        self.stop_if(
            !bus::is_plain(body.start..body.end()),
            Unsupported::Corrupted,
        )?;
        self.set(HEAP, body.start);
        self.clock.spend(u64::from(length) * cost::BYTE);
        Ok(body)
    }

    /// Copies the bytes of `body`, which is known to end within memory, into room that was allocated.
    #[inline]
    pub(super) fn copy_body(&mut self, body: Body, to: Address) {
        let from = usize::from(body.start.0);
        match body.length {
            1 => self.memory[to] = self.memory[body.start],
            length => self
                .memory
                .bytes_mut()
                .copy_within(from..from + usize::from(length), to.0.into()),
        }
    }

    pub(super) fn move_bytes(&mut self, from: Range<Address>, to: Address) -> Run {
        let length = from.end.0.wrapping_sub(from.start.0);
        let is_sane = bus::is_plain(from.clone()) && bus::is_plain(to..to + length);
        self.stop_if(!is_sane, Unsupported::Corrupted)?;
        let from = usize::from(from.start.0)..usize::from(from.end.0);
        self.memory.bytes_mut().copy_within(from, to.0.into());
        self.labour(u64::from(length) * cost::BYTE)
    }

    #[inline]
    pub(super) fn new_text(&mut self, bytes: &[u8]) -> Run<Text> {
        let body = self.allocate(bytes.len() as u8)?;
        self.memory.write(body.start, bytes);
        self.temporary(body)
    }

    /// A string that is spelled out at `body`. Only one in the program can stay where it is.
    #[inline]
    pub(super) fn spelled(&mut self, body: Body) -> Run<Text> {
        if !is_in_buffer(body.start) {
            return self.temporary(body);
        }
        let copy = self.allocate(body.length)?;
        self.copy_body(body, copy.start);
        self.temporary(copy)
    }

    /// No two variables share a body on the heap.
    #[inline]
    pub(super) fn assign_text(&mut self, descriptor: Address, text: Text) -> Run {
        let mut body = self.body(text);
        if !text.is_temporary() && body.start >= self.get(HEAP) {
            body = self.allocate(body.length)?;
            let source = self.readable(text)?;
            self.copy_body(source, body.start);
        }
        self.pop(text);
        self.describe(descriptor, body);
        Ok(())
    }

    /// Packs the strings in use against the top of memory, in their order.
    pub(super) fn collect_garbage(&mut self) -> Run {
        let (free, mut heap) = (self.get(FREE), self.get(TOP));
        let mut texts = self.descriptors()?;
        let looked_at = texts.len() as u64;
        let is_on_heap = |body: Body| body.length > 0 && (free..heap).contains(&body.start);
        texts.retain(|&text| is_on_heap(self.body(text)));
        // The ROM looks through all of them for each that it moves.
        self.labour((texts.len() as u64 + 1) * looked_at * cost::DESCRIPTOR)?;
        texts.sort_unstable_by_key(|&text| Reverse(self.body(text).start));
        let mut limit = heap;
        for text in texts {
            let body = self.readable(text)?;
            self.stop_if(
                body.end() > limit,
                Unsupported::Wild("strings that overlap"),
            )?;
            (limit, heap) = (body.start, heap - body.length.into());
            self.move_bytes(body.start..body.end(), heap)?;
            self.set(text.0 + 1, heap);
        }
        self.set(HEAP, heap);
        Ok(())
    }

    /// Those of the temporaries, the simple variables and the arrays.
    fn descriptors(&mut self) -> Run<Vec<Text>> {
        let run = |from: Address, to: Address, step: u16| {
            (from.0..to.0).step_by(step.into()).map(Address)
        };
        let is_text = |basic: &Self, entry| Name(basic.memory.array(entry)).kind() == Kind::Text;
        let (variables, mut array) = (self.get(VARIABLES), self.get(ARRAYS));
        let is_whole = array
            .0
            .checked_sub(variables.0)
            .is_some_and(|size| size % ENTRY == 0);
        self.stop_if(!is_whole, Unsupported::Corrupted)?;

        let mut texts = Vec::from_iter(run(TEMPORARIES, self.next_temporary, DESCRIPTOR).map(Text));
        let entries = run(variables, array, ENTRY).filter(|&entry| is_text(self, entry));
        texts.extend(entries.map(|entry| Text(entry + 2)));
        self.clock
            .spend(u64::from((array.0 - variables.0) / ENTRY) * cost::ENTRY);
        while array != self.get(FREE) {
            let end = self.array_end(array)?;
            if is_text(self, array) {
                texts.extend(run(self.first_element(array), end, DESCRIPTOR).map(Text));
            }
            array = end;
        }
        Ok(texts)
    }
}
