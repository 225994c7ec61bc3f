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

/// The byte by which the ROM knows the kind of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mark(pub u8);

impl Mark {
    pub const GOSUB: Self = Self(0x94);
    pub const FOR: Self = Self(0x9A);
    pub const REPEAT: Self = Self(0xD3);
    pub const PAGE_GOSUB: Self = Self(0xD8);
    pub const BREAK: Self = Self(0xD9);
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
    /// The byte that lies where the mark of a frame would, if `HM=` has left it there.
    pub false_mark: Option<Mark>,
}

impl Stack {
    pub fn new(top: Address) -> Self {
        let floor = i32::from(top.0) - RESERVED;
        Self {
            frames: Vec::new(),
            top,
            floor,
            lowest: floor,
            false_mark: None,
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
        (self.floor, self.false_mark) = (self.floor - bytes, None);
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
        self.stack.false_mark = None;
        self.stack.floor = i32::from(top.0) - RESERVED;
        Ok(())
    }

    #[inline]
    pub(super) fn push(&mut self, frame: Frame) {
        let (line, at) = (self.line(), self.at);
        self.stack.frames.push((frame, Place { line, at }));
        self.stack.floor -= frame.size();
    }

    /// Raises `error` for want of a frame with one of these `marks`, unless a byte passes for one.
    #[cold]
    pub(super) fn lack_frame<T>(&mut self, marks: &[Mark], error: ErrorCode) -> Run<T> {
        match self.stack.false_mark {
            Some(mark) if self.stack.frames.is_empty() && marks.contains(&mark) => {
                self.stop(Unsupported::Fault(quirk::HM_PASSES_FOR_FRAME))
            }
            _ => Err(error.into()),
        }
    }

    #[inline]
    pub(super) fn resume(&mut self, place: Place) -> Run {
        self.memory.set_word(LINE, place.line.0);
        self.at = place.at;
        if place.at > self.get(PROGRAM_END) {
            return self.check_stale_end();
        }
        Ok(())
    }

    /// How many bytes lie between `end` and the stack at this `depth`.
    #[inline]
    pub(super) fn gap(&self, end: Address, depth: Depth) -> i32 {
        self.stack.floor - depth - i32::from(end.0)
    }

    /// Whether a test for room at this `depth` would pass, and reach no lower than earlier ones.
    #[inline(always)]
    pub(super) fn has_room_as_before(&self, depth: Depth) -> bool {
        self.stack.floor - depth >= self.stack.lowest
            && MARGIN < self.gap(self.get(STRINGS_END), depth)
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
