//! SET: stores a setting, or calls a system function with a parameter block.

use super::{CLEARING, PARAMETERS};
use crate::tvc::interpreter::halt::{Run, fail, require};
use crate::tvc::interpreter::{Basic, Unsupported};
use crate::tvc::screen::{Ellipse, Polygon, address};
use crate::tvc::text::Token;
use crate::tvc::{Address, ErrorNumber, Quirk};

/// The block is the text of a string variable of this capacity.
const BLOCK: Address = Address(PARAMETERS.0 + 2);
const BLOCK_BYTES: u8 = 127;

const KEY_DELAY: Address = Address(0x0B65);
const KEY_RATE: Address = Address(0x0B67);

/// The functions of the video driver whose result does not depend on BC.
mod function {
    pub const TICK: u8 = 0;
    pub const CLEAR: u8 = 5;
    pub const MOVE_TO: u8 = 6;
    pub const MOVE_BY: u8 = 7;
    pub const BEAM_ON: u8 = 8;
    pub const BEAM_OFF: u8 = 9;
    pub const PAINT: u8 = 10;
    pub const PALETTE: u8 = 12;
    pub const POLYGON: u8 = 13;
    pub const ELLIPSE: u8 = 14;
    pub const UNUSED: u8 = 15;
}

impl Basic {
    pub(in crate::tvc::interpreter) fn set(&mut self) -> Run {
        loop {
            self.clause()?;
            if !self.accept(Token::SEMICOLON)? {
                return Ok(());
            }
        }
    }

    fn clause(&mut self) -> Run {
        match self.token() {
            Some(Token::INK) => self.setting(address::INK, 1),
            Some(Token::PAPER) => self.setting(address::PAPER, 1),
            Some(Token::STYLE) => self.setting(address::STYLE, 1),
            Some(Token::MODE) => self.setting(address::PLOT_MODE, 1),
            Some(Token::BORDER) => self.setting(address::BORDER, 2),
            Some(Token::DELAY) => self.setting(KEY_DELAY, 1),
            Some(Token::RATE) => self.setting(KEY_RATE, 1),
            Some(Token::PALETTE) => self.palette(),
            Some(Token::CHARACTER) => self.character(),
            _ => {
                let function = self.byte()?;
                self.block(&[])?;
                self.video_function(function)
            }
        }
    }

    fn setting(&mut self, variable: Address, factor: u8) -> Run {
        self.advance()?;
        self.memory[variable] = self.byte()?.wrapping_mul(factor);
        Ok(())
    }

    fn palette(&mut self) -> Run {
        self.advance()?;
        let first = self.byte()?;
        let given = self.block(&[first])?;
        let old = self.screen.palette();
        let lost = given.is_some_and(|given| old.iter().skip(given).any(|&entry| entry != 0));
        // The two-colour mode shows only the first two.
        let shown = usize::from(self.screen.mode().colours()).min(old.len());
        self.touch_if(lost && given < Some(shown), Quirk::PALETTE_ZEROES_REST);
        self.video_function(function::PALETTE)
    }

    fn character(&mut self) -> Run {
        self.advance()?;
        let code = self.byte()?;
        // A string among the rows costs the code its register.
        let code = self.block(&[])?.map_or(0, |_| code);
        let glyph = self.memory.array(BLOCK);
        Ok(self.video().define_glyph(code, &glyph)?)
    }

    /// Reads bytes into the block after `first`, pads it with zeros and gives their number.
    /// A string instead overwrites the start of the block, and ends it as it is.
    fn block(&mut self, first: &[u8]) -> Run<Option<usize>> {
        self.memory.write(BLOCK, first);
        let mut length = first.len() as u16;
        while self.accept(Token::COMMA)? {
            if self.at_string() {
                return self.string_block().map(|()| None);
            }
            self.memory[BLOCK + length] = self.byte()?;
            length += 1;
        }
        for offset in length..BLOCK_BYTES.into() {
            self.memory[BLOCK + offset] = 0;
        }
        Ok(Some(length.into()))
    }

    fn string_block(&mut self) -> Run {
        self.memory[PARAMETERS] = BLOCK_BYTES;
        let text = self.string()?;
        require(text.len() <= BLOCK_BYTES.into(), ErrorNumber::OVERFLOW)?;
        self.memory[PARAMETERS + 1] = text.len() as u8;
        self.memory.write(BLOCK, &text);
        Ok(())
    }

    /// The call gets the block's address in DE, whatever the function expects there. BC holds
    /// what the interpreter happened to leave in it, so functions that read it are unsupported.
    fn video_function(&mut self, code: u8) -> Run {
        let polygon = Polygon::from_block(self.memory.array(BLOCK));
        let ellipse = Ellipse::from_block(self.memory.array(BLOCK));
        let palette = self.memory.array(BLOCK);
        if code == function::CLEAR {
            self.clock.spend(CLEARING);
        }
        let mut video = self.video();
        match code {
            function::TICK => {}
            function::CLEAR => video.clear(),
            function::MOVE_TO | function::MOVE_BY => return fail(ErrorNumber::BAD_POSITION),
            function::BEAM_ON => _ = video.beam_on(),
            function::BEAM_OFF => video.beam_off(),
            function::PAINT => video.paint(),
            function::PALETTE => video.set_palette(palette),
            function::POLYGON => video.polygon(polygon)?,
            function::ELLIPSE if ellipse.rightmost.x >= 0 => video.ellipse(ellipse)?,
            function::UNUSED => return fail(ErrorNumber::NO_FUNCTION),
            _ => return fail(Unsupported::SystemCall(code)),
        }
        Ok(())
    }
}
