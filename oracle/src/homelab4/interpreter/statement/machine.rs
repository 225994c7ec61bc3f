//! The statements that reach the hardware: dots, sound and memory.

use crate::Address;
use crate::homelab4::address::{COLOUR, STRINGS_END, TOP};
use crate::homelab4::interpreter::bus::Location;
use crate::homelab4::interpreter::expression::Value;
use crate::homelab4::interpreter::halt::{Run, ensure};
use crate::homelab4::interpreter::stack::{Depth, Mark};
use crate::homelab4::interpreter::{Basic, Note, Unsupported, cost};
use crate::homelab4::number::Single;
use crate::homelab4::screen::{FIRST, ROW};
use crate::homelab4::text::Token;
use crate::homelab4::{ErrorCode, quirk};

/// The address whose CALL switches double precision on.
const DOUBLE_PRECISION: u16 = 12288;
/// The cell of two by three dots that has none set.
const NO_DOTS: u8 = 0xC0;
/// For each height of a dot, the start of its row and the bit of the left dot of a cell.
const HEIGHTS: [(Address, u8); 96] = {
    let (mut heights, mut y) = ([(FIRST, 0); _], 0);
    while y < 96 {
        heights[y as usize] = (Address(FIRST.0 + (31 - y / 3) * ROW), 0x10 >> (y % 3 * 2));
        y += 1;
    }
    heights
};

impl Basic {
    /// Reads the coordinates of a dot, and gives its cell and its bit.
    #[inline(always)]
    pub(in crate::homelab4::interpreter) fn dot(
        &mut self,
        x_depth: Depth,
        y_depth: Depth,
    ) -> Run<(Address, u8)> {
        let x = u16::from(self.small(x_depth)?);
        self.expect(b',')?;
        self.context.gave_string = false;
        let y = usize::from(self.small(y_depth)?);
        let &(row, left_dot) = HEIGHTS.get(y).ok_or(ErrorCode::IllegalQuantity)?;
        Ok((row + x / 2 * self.screen.step % ROW, left_dot << (x % 2)))
    }

    #[inline(always)]
    pub(super) fn plot(&mut self) -> Run {
        let (at, dot) = self.dot(4, 6)?;
        let cell = self.screen.cell(at).max(NO_DOTS);
        let cell = match self.memory[COLOUR] {
            0 => cell & !dot,
            1 => cell | dot,
            _ => cell ^ dot,
        };
        self.screen.set_cell(at, cell);
        self.quirks
            .touch_if(!self.doubts.is_given(COLOUR), quirk::POWER_ON_RAM);
        Ok(())
    }

    pub(super) fn set_colour(&mut self) -> Run {
        self.expect(Token::EQUAL.0)?;
        self.memory[COLOUR] = self.whole_word(4)? as u8;
        self.doubts.give(COLOUR);
        Ok(())
    }

    pub(super) fn set_top(&mut self) -> Run {
        self.expect(Token::EQUAL.0)?;
        let top = Address(self.whole_word(4)?);
        ensure(top >= self.get(STRINGS_END), ErrorCode::OutOfMemory)?;
        self.set(TOP, top);
        self.empty_stack()?;
        self.stack.false_mark = Some(Mark(top.0 as u8));
        Ok(())
    }

    /// What PEEK and POKE make of an address: from 65536 up it is on page 1.
    pub(in crate::homelab4::interpreter) fn location(address: Single) -> Run<Location> {
        let on_page_1 = address.exponent() == 0x91;
        let at = Address(if on_page_1 {
            (address.0 >> 7) as u16
        } else {
            address.to_word()?
        });
        Ok(Location { at, on_page_1 })
    }

    pub(super) fn poke_statement(&mut self) -> Run {
        let mut location = Self::location(self.whole(2)?.number()?)?;
        self.expect(b',')?;
        loop {
            let byte = self.small(8)?;
            self.write(location, byte)
                .or_else(|reason| self.stop(reason))?;
            if !self.accept(b',') {
                return Ok(());
            }
            location.at += 1;
            let is_lost = location.on_page_1 && !self.board.small && location.at.0 >= 0x8000;
            self.stop_if(is_lost, Unsupported::Fault(quirk::POKE_LOSES_PAGE))?;
        }
    }

    /// The call that switches double precision on does not return, but ends the run.
    pub(super) fn call(&mut self) -> Run {
        let Value::Number(address) = self.whole(2)? else {
            return Err(ErrorCode::Syntax.into());
        };
        self.stop_if(
            address.to_word()? != DOUBLE_PRECISION,
            Unsupported::MachineCode,
        )?;
        self.has_double = true;
        self.stack.leak(6);
        self.end()
    }

    /// BEEP plays up to the first space, whether that is in its string or not.
    pub(super) fn beep(&mut self) -> Run {
        let Value::Text(tune) = self.whole(2)? else {
            return self.stop(Unsupported::Wild("BEEP takes a number for a string"));
        };
        let (mut at, mut length) = (tune.at, 0);
        loop {
            self.stop_if(at >= tune.end() && !self.knows(at), Unsupported::Read(at))?;
            match self.memory[at] {
                b' ' => return Ok(()),
                b'!' => length = 2,
                code @ 0x22..=0x3F => length = 4 * (code - b'!'),
                code => {
                    let period = code.wrapping_sub(b' ');
                    self.transcript.notes.push(Note { period, length });
                    self.clock
                        .spend(u64::from(length.wrapping_sub(2)) * cost::FRAME / 2);
                }
            }
            self.clock.spend(cost::CHARACTER);
            self.check_time()?;
            at += 1;
        }
    }
}
