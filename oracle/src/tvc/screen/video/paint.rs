//! PAINT: a flood fill by spans, on a stack that can run out.

use super::Video;
use crate::tvc::Quirk;
use crate::tvc::screen::page::{HEIGHT, PAGE_BYTES};
use crate::tvc::screen::{Mode, TEXT_ROWS, address};

/// How many spans fit on the processor's stack under a PLOT statement.
const STACK_SPANS: usize = 312;

const BELOW: i32 = 1;
const ABOVE: i32 = -1;

impl Video<'_> {
    /// Fills with INK the area of one colour that the beam is in.
    pub fn paint(&mut self) {
        let (mode, start) = (self.screen.mode, self.beam_pixel());
        let ink = mode.solid(self.memory[address::INK]);
        let page = self.screen.page();
        if page.has_stand_in() {
            // Paint can leak through a gap in one font's glyph and not in the other's.
            page.note_stand_in(0..TEXT_ROWS);
        }
        let (offset, mask) = start.locate(mode);
        let old = (0..mode.colours())
            .map(|colour| mode.solid(colour))
            .find(|solid| (page.bytes[offset as usize] ^ solid) & mask == 0);
        let Some(old) = old.filter(|&old| old != ink) else {
            return;
        };
        let mut fill = Fill {
            bytes: &mut page.bytes,
            mode,
            old,
            ink,
            stack: Vec::new(),
        };
        if !fill.spread_from(start.x, start.row) {
            self.quirks.touch(Quirk::PAINT_GIVES_UP);
        }
    }
}

/// A painted run of pixels whose neighbours are still to be looked at.
#[derive(Clone, Copy)]
struct Span {
    row: i32,
    left: i32,
    right: i32,
    /// Set when the row on the other side is known to be painted.
    only: Option<i32>,
}

impl Span {
    fn neighbours(self) -> impl Iterator<Item = i32> {
        [BELOW, ABOVE]
            .into_iter()
            .filter(move |side| (0..HEIGHT).contains(&(self.row + side)))
    }
}

struct Fill<'a> {
    bytes: &'a mut [u8; PAGE_BYTES],
    mode: Mode,
    /// The colour to replace, as a solid byte.
    old: u8,
    ink: u8,
    stack: Vec<Span>,
}

impl Fill<'_> {
    /// Says whether the whole area was painted.
    fn spread_from(&mut self, x: i32, row: i32) -> bool {
        let first = self.paint_span(x, row);
        self.stack.push(first);
        let mut abandoned = Vec::new();
        while let Some(span) = self.stack.pop() {
            if !span.neighbours().all(|side| self.scan(span, side)) {
                abandoned.push(span);
            }
        }
        !abandoned.iter().any(|&span| self.touches_old(span))
    }

    /// Paints and stacks the spans that touch one side of `span`. Fails when out of room.
    fn scan(&mut self, span: Span, side: i32) -> bool {
        if !self.make_room() {
            return false;
        }
        if span.only == Some(-side) {
            return true;
        }
        let row = span.row + side;
        let mut x = span.left;
        if self.is_old(x, row) {
            x = self.branch(span, side, x);
        }
        while x <= span.right {
            if !self.make_room() {
                return false;
            }
            match (x..=span.right).find(|&x| self.is_old(x, row)) {
                Some(found) => x = self.branch(span, side, found),
                None => break,
            }
        }
        true
    }

    /// Paints and stacks the span through column `x` beside `parent`. Gives the next column.
    fn branch(&mut self, parent: Span, side: i32, x: i32) -> i32 {
        let mut span = self.paint_span(x, parent.row + side);
        if parent.left <= span.left && span.right <= parent.right {
            span.only = Some(side);
        }
        self.stack.push(span);
        span.right + 1
    }

    /// When the stack is full, drops the spans that have nothing left to paint.
    fn make_room(&mut self) -> bool {
        if self.stack.len() >= STACK_SPANS {
            let mut stack = std::mem::take(&mut self.stack);
            stack.retain(|&span| {
                // The count of a span that is a multiple of 256 long goes round once more.
                let extra = if (span.right - span.left + 1) % 256 == 0 {
                    256
                } else {
                    0
                };
                let right = span.right + extra;
                self.touches_old(Span { right, ..span })
            });
            self.stack = stack;
        }
        self.stack.len() < STACK_SPANS
    }

    fn touches_old(&self, span: Span) -> bool {
        span.neighbours()
            .any(|side| (span.left..=span.right).any(|x| self.is_old(x, span.row + side)))
    }

    fn paint_span(&mut self, x: i32, row: i32) -> Span {
        let is_old = |x: &i32| self.is_old(*x, row);
        let left = (0..x).rev().take_while(is_old).last().unwrap_or(x);
        let right = (x..self.mode.width())
            .take_while(is_old)
            .last()
            .unwrap_or(x);
        for x in left..=right {
            let (offset, mask) = self.locate(x, row);
            self.bytes[offset] = self.bytes[offset] & !mask | self.ink & mask;
        }
        Span {
            row,
            left,
            right,
            only: None,
        }
    }

    fn is_old(&self, x: i32, row: i32) -> bool {
        let (offset, mask) = self.locate(x, row);
        (self.bytes[offset] ^ self.old) & mask == 0
    }

    fn locate(&self, x: i32, row: i32) -> (usize, u8) {
        let (offset, mask) = self.mode.locate(row * self.mode.width() + x);
        (offset as usize, mask)
    }
}
