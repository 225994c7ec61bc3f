//! The processor's stack: the frames of loops and calls, and the test for room beneath them.

use super::halt::{Run, ensure};
use super::{Basic, Unsupported};
use crate::Address;
use crate::homelab4::address::{LINE, PROGRAM_END, STRINGS_END, TOP};
use crate::homelab4::number::Single;
use crate::homelab4::text::LineNumber;
use crate::homelab4::{ErrorCode, quirk};

/// How many bytes of the stack the interpreter itself holds at some point, beneath the frames.
pub(super) type Depth = i32;

/// What the test for room keeps clear.
const MARGIN: i32 = 84;
/// What lies beneath HM before the first frame.
const RESERVED: i32 = 12;
/// The model nests no deeper than this, lest its own stack overflow.
const DEEPEST: Depth = 2000;

/// Where a run goes on. Nothing adjusts it when the text moves.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    line: LineNumber,
    at: Address,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Loop {
    pub variable: Address,
    /// Where the variable table lay when the loop began.
    pub table: Address,
    pub limit: Single,
    pub step: Single,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Frame {
    Gosub,
    /// GOSUB#, with the number and the start of the page to return to.
    PageGosub(u8, Address),
    /// The call of line 32000.
    Interrupt,
    Break,
    Repeat,
    For(Loop),
}

impl Frame {
    fn size(self) -> i32 {
        match self {
            Self::Gosub | Self::Interrupt | Self::Break => 6,
            Self::Repeat => 8,
            Self::PageGosub(..) => 10,
            Self::For(_) => 16,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Stack {
    frames: Vec<(Frame, Place)>,
    /// HM when the stack was last emptied.
    pub top: Address,
    /// The address beneath the frames.
    floor: i32,
    /// The lowest address that a test for room has been made from.
    lowest: i32,
}

impl Stack {
    pub fn new(top: Address) -> Self {
        let floor = i32::from(top.0) - RESERVED;
        Self {
            frames: Vec::new(),
            top,
            floor,
            lowest: floor,
        }
    }

    #[inline]
    pub fn last(&self) -> Option<(Frame, Place)> {
        self.frames.last().copied()
    }

    #[inline]
    pub fn pop(&mut self) {
        self.floor += self.frames.pop().map_or(0, |(frame, _)| frame.size());
    }

    /// Leaves `bytes` on the stack that no statement takes off, and that hide the frames.
    pub fn leak(&mut self, bytes: i32) {
        self.frames.clear();
        self.floor -= bytes;
    }

    /// After RESET nothing is reserved.
    pub fn after_reset(&mut self) {
        self.floor += RESERVED;
    }

    /// The lowest address that the ROM may have written to.
    pub fn reach(&self) -> Address {
        Address((self.lowest.min(self.floor) - 2 * MARGIN).max(0) as u16)
    }
}

impl Basic {
    pub(super) fn empty_stack(&mut self) -> Run {
        let top = self.get(TOP);
        let is_tight = i32::from(top.0) < i32::from(self.get(STRINGS_END).0) + 50;
        let is_wild = is_tight || top > self.board.top();
        self.stop_if(is_wild, Unsupported::Wild("HM leaves no RAM for the stack"))?;
        if top != self.stack.top {
            self.doubts.add(self.stack.reach()..self.stack.top);
            self.stack = Stack::new(top);
        }
        self.stack.frames.clear();
        self.stack.floor = i32::from(top.0) - RESERVED;
        Ok(())
    }

    #[inline]
    pub(super) fn push(&mut self, frame: Frame) {
        let (line, at) = (self.line(), self.at);
        self.stack.frames.push((frame, Place { line, at }));
        self.stack.floor -= frame.size();
    }

    #[inline]
    pub(super) fn resume(&mut self, place: Place) -> Run {
        self.memory.set_word(LINE, place.line.0);
        self.at = place.at;
        let is_gone = place.at > self.get(PROGRAM_END);
        self.stop_if(
            is_gone,
            Unsupported::Wild("a frame leads beyond a program that has shrunk"),
        )
    }

    /// How many bytes lie between `end` and the stack at this `depth`.
    #[inline]
    pub(super) fn gap(&self, end: Address, depth: Depth) -> i32 {
        self.stack.floor - depth - i32::from(end.0)
    }

    /// Error OM unless `size` more bytes of strings would fit.
    #[inline]
    pub(super) fn test_room(&mut self, depth: Depth, size: i32) -> Run {
        self.stack.lowest = self.stack.lowest.min(self.stack.floor - depth);
        self.stop_if(
            depth > DEEPEST,
            Unsupported::Wild("an expression is nested hundreds deep"),
        )?;
        let end = self.get(STRINGS_END);
        if size > 0 && i32::from(end.0) + size + 80 > 0xFFFF {
            return self.stop(Unsupported::Fault(quirk::ARRAY_SIZE_WRAPS));
        }
        ensure(size + MARGIN < self.gap(end, depth), ErrorCode::OutOfMemory)
    }

    /// The same, but compacts the strings before it gives up.
    #[inline]
    pub(super) fn make_room(&mut self, depth: Depth, size: i32) -> Run {
        match self.test_room(depth, size) {
            Err(super::Halt::Error(_)) => self.compact().and_then(|()| self.test_room(depth, size)),
            result => result,
        }
    }
}
