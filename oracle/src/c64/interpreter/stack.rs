//! The processor's stack, which FOR and GOSUB share with the evaluation of expressions.

use std::cmp::Ordering;

use super::halt::{Run, ensure};
use crate::Address;
use crate::c64::ErrorCode;
use crate::c64::number::Number;

/// How many bytes a statement holds on the stack as it begins an expression.
#[derive(Clone, Copy, Debug)]
pub(super) struct Level(pub u16);

impl Level {
    pub const PRINT: Self = Self(7);
    pub const IF: Self = Self(7);
    pub const LET: Self = Self(9);
    pub const FOR: Self = Self(11);
    /// The numbers of ON, POKE and WAIT, and the file of CMD, INPUT# and GET#.
    pub const ARGUMENT: Self = Self(11);
    /// The numbers of OPEN, CLOSE, LOAD, SAVE and VERIFY.
    pub const FILE_PARAMETER: Self = Self(13);
    pub const STEP: Self = Self(16);
    /// The first subscript of a variable that is written to.
    pub const TARGET: Self = Self(16);

    /// What a statement adds that is done by means of another, as PRINT# is by CMD.
    pub const CALL: u16 = 2;
    pub const BRACKETS: u16 = 5;
    pub const TAB: u16 = 5;
    pub const FUNCTION: u16 = 8;
    /// The three arguments of MID$, LEFT$ and RIGHT$.
    pub const CUT: [u16; 3] = [6, 12, 14];
    pub const OPERATOR: u16 = 12;
    pub const JOIN: u16 = 2;
    pub const SUBSCRIPT: u16 = 14;
    pub const FURTHER_SUBSCRIPT: u16 = 2;
    pub const FN_ARGUMENT: u16 = 9;
    pub const FN_BODY: u16 = 16;
}

impl std::ops::Add<u16> for Level {
    type Output = Self;

    fn add(self, more: u16) -> Self {
        Self(self.0 + more)
    }
}

/// A place to go back to.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    /// The word at [`LINE`](crate::c64::address::LINE).
    pub line: u16,
    pub at: Address,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Loop {
    pub variable: Address,
    pub limit: Number,
    pub step: Number,
    /// How the variable lies to the limit when the loop is over.
    pub beyond: Ordering,
    pub body: Place,
}

#[derive(Clone, Copy, Debug)]
enum Frame {
    For(Loop),
    Gosub(Place),
}

impl Frame {
    fn size(&self) -> u16 {
        match self {
            Self::For(_) => 18,
            Self::Gosub(_) => 7,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Stack {
    frames: Vec<Frame>,
    /// The highest [`Level`] that there is room for.
    room: u16,
}

const ROOM: u16 = 186;

/// After a cold start there is one byte more, until the stack is first emptied.
impl Default for Stack {
    fn default() -> Self {
        Self {
            frames: Vec::new(),
            room: ROOM + 1,
        }
    }
}

impl Stack {
    pub fn empty(&mut self) {
        self.frames.clear();
        self.room = ROOM;
    }

    #[inline]
    pub fn check(&self, level: Level) -> Run {
        ensure(level.0 <= self.room, ErrorCode::OutOfMemory)
    }

    #[inline]
    pub fn call(&mut self, caller: Place) -> Run {
        self.check(Level(8))?;
        self.push(Frame::Gosub(caller));
        Ok(())
    }

    /// Drops the newest GOSUB and the loops above it.
    #[inline]
    pub fn leave_call(&mut self) -> Option<Place> {
        loop {
            if let Frame::Gosub(caller) = self.pop()? {
                return Some(caller);
            }
        }
    }

    /// Drops any older loop of `variable`, and checks that there is room for a new one.
    pub fn prepare_loop(&mut self, variable: Address) -> Run {
        if self.unwind_to(Some(variable)).is_some() {
            self.pop();
        }
        self.check(Level(18))
    }

    pub fn begin_loop(&mut self, new: Loop) {
        self.push(Frame::For(new));
    }

    /// The newest loop, or that of `variable`, unless a GOSUB hides it. The loops above it are dropped.
    #[inline]
    pub fn unwind_to(&mut self, variable: Option<Address>) -> Option<Loop> {
        let loops = self.frames.iter().rev().map_while(|frame| match frame {
            Frame::For(open) => Some(open),
            Frame::Gosub(_) => None,
        });
        let is_wanted = |(_, open): &(usize, &Loop)| variable.is_none_or(|it| it == open.variable);
        let (above, &found) = loops.enumerate().find(is_wanted)?;
        (0..above).for_each(|_| self.end_loop());
        Some(found)
    }

    pub fn end_loop(&mut self) {
        self.pop();
    }

    #[inline]
    fn push(&mut self, frame: Frame) {
        self.room -= frame.size();
        self.frames.push(frame);
    }

    #[inline]
    fn pop(&mut self) -> Option<Frame> {
        self.frames.pop().inspect(|frame| self.room += frame.size())
    }
}
