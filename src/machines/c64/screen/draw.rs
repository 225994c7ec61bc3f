//! The colour of any pixel, from the VIC's registers and the memory that it sees.

use std::ops::Range;

use lab::scenario::Address;

use super::{BANK_SIZE, CELLS, COLUMNS, SIZE, Screen};

const HIGH_X: usize = 0x10;
const VERTICAL: usize = 0x11;
const ENABLED: usize = 0x15;
const HORIZONTAL: usize = 0x16;
const TALL: usize = 0x17;
const POINTERS: usize = 0x18;
const BEHIND: usize = 0x1B;
const MULTICOLOUR: usize = 0x1C;
const WIDE: usize = 0x1D;
const BORDER: usize = 0x20;
const BACKGROUNDS: usize = 0x21;
const SHARED_COLOURS: usize = 0x25;
const SPRITE_COLOURS: usize = 0x27;

/// The X and Y of a sprite that lies in the top left corner of the window.
const CORNER: (usize, usize) = (24, 50);
/// The pixels of a whole line.
const LINE: usize = 504;

/// A screen, with any `bytes` for the editor's codes and the colours.
pub(super) struct Vic<'a> {
    pub screen: &'a Screen,
    pub bytes: &'a [u8],
}

impl Vic<'_> {
    fn register(&self, number: usize) -> u8 {
        self.screen.vic[number]
    }

    fn bit(&self, register: usize, bit: usize) -> bool {
        self.register(register) >> bit & 1 != 0
    }

    /// Where the displayed codes lie.
    pub fn matrix(&self) -> Address {
        Address(
            u16::from(self.screen.bank) * BANK_SIZE
                + u16::from(self.register(POINTERS) >> 4) * 0x400,
        )
    }

    pub fn has_second_set(&self) -> bool {
        self.bit(POINTERS, 1)
    }

    /// Whether it shows the editor's screen in the ROM's glyphs, and no sprite.
    pub fn is_plain_text(&self) -> bool {
        self.register(VERTICAL) & 0x70 == 0x10
            && !self.bit(HORIZONTAL, 4)
            && self.register(POINTERS) & 0x0C == 0x04
            && self.register(ENABLED) == 0
            && self.matrix() == self.screen.start
    }

    /// The byte at an address within the bank.
    fn read(&self, address: usize) -> u8 {
        let Screen {
            bank,
            font,
            memory,
            start,
            ..
        } = self.screen;
        let cell =
            (usize::from(u16::from(*bank) * BANK_SIZE) + address).wrapping_sub(start.0.into());
        match address {
            0x1000..0x2000 if bank % 2 == 0 => font[address - 0x1000],
            _ if cell < CELLS => self.bytes.get(cell).copied().unwrap_or(0),
            _ => memory[address],
        }
    }

    fn in_matrix(&self, offset: usize) -> u8 {
        self.read(usize::from(self.matrix().0 % BANK_SIZE) + offset)
    }

    /// The rows of pixels that the border leaves free.
    fn rows(&self) -> Range<usize> {
        if self.bit(VERTICAL, 3) {
            0..SIZE.1
        } else {
            4..SIZE.1 - 4
        }
    }

    /// Its number, counted from the top left of the full window.
    pub fn pixel(&self, x: usize, y: usize) -> u8 {
        let across = if self.bit(HORIZONTAL, 3) {
            0..SIZE.0
        } else {
            7..SIZE.0 - 9
        };
        if !(self.bit(VERTICAL, 4) && across.contains(&x) && self.rows().contains(&y)) {
            return self.register(BORDER) & 0x0F;
        }
        let (colour, is_foreground) = self.graphics(x, y);
        let top = (0..8).find_map(|sprite| Some((sprite, self.sprite(sprite, x, y)?)));
        let shown = top.filter(|&(sprite, _)| !(is_foreground && self.bit(BEHIND, sprite)));
        shown.map_or(colour, |(_, colour)| colour) & 0x0F
    }

    /// The code, the colour and the pattern in a column of a line of the cells. Above and below
    /// those, the last byte of the bank is shown.
    fn cell(&self, column: usize, line: usize) -> [u8; 3] {
        let wires = if self.bit(VERTICAL, 6) {
            0x39FF
        } else {
            0x3FFF
        };
        if line >= SIZE.1 {
            return [0, 0, self.read(wires)];
        }
        let cell = line / 8 * COLUMNS + column;
        let code = self.in_matrix(cell);
        let patterns = usize::from(self.register(POINTERS) & 0x0E) << 10;
        let glyph = match self.bit(VERTICAL, 5) {
            true => (patterns & 0x2000) + 8 * cell,
            false => patterns + 8 * usize::from(code),
        };
        let colour = self.bytes.get(CELLS + cell).copied().unwrap_or(0);
        [code, colour, self.read((glyph + line % 8) & wires)]
    }

    /// The colour of the text or bitmap, and whether it counts as foreground.
    fn graphics(&self, x: usize, y: usize) -> (u8, bool) {
        let line = |y: usize| (y + 3).wrapping_sub(usize::from(self.register(VERTICAL) & 7));
        let rows = self.rows();
        let above = if y == rows.start { rows.end } else { y } - 1;
        let x = x.checked_sub(usize::from(self.register(HORIZONTAL) & 7));
        let [code, colour, pattern] = match x {
            Some(x) => self.cell(x / 8, line(y)),
            // The gap that a scroll opens has the colours of the last cell before it.
            None => [self.cell(COLUMNS - 1, line(above))[0], 0, 0],
        };
        let background = |nth: u8| self.register(BACKGROUNDS + usize::from(nth));
        let (is_extended, is_bitmap) = (self.bit(VERTICAL, 6), self.bit(VERTICAL, 5));
        let is_multicolour = self.bit(HORIZONTAL, 4);
        let colours: &[u8] = match (is_bitmap, is_multicolour) {
            (true, true) => &[background(0), code >> 4, code, colour],
            (true, false) => &[code, code >> 4],
            (false, true) if colour & 8 != 0 => {
                &[background(0), background(1), background(2), colour & 7]
            }
            (false, _) if is_extended => &[background(code >> 6), colour],
            (false, _) => &[background(0), colour],
        };
        let value = bits(pattern, x.unwrap_or(0) % 8, colours.len() == 4);
        let is_black = is_extended && (is_bitmap || is_multicolour);
        (
            if is_black { 0 } else { colours[value] },
            2 * value >= colours.len(),
        )
    }

    fn sprite(&self, sprite: usize, x: usize, y: usize) -> Option<u8> {
        let left =
            usize::from(self.register(2 * sprite)) + 0x100 * usize::from(self.bit(HIGH_X, sprite));
        if !self.bit(ENABLED, sprite) || left >= LINE {
            return None;
        }
        let column = ((CORNER.0 + x + LINE - left) % LINE) >> u8::from(self.bit(WIDE, sprite));
        let row = (CORNER.1 + y).checked_sub(self.register(2 * sprite + 1).into())?;
        let row = row >> u8::from(self.bit(TALL, sprite));
        if column >= 24 || row >= 21 {
            return None;
        }
        let byte =
            self.read(64 * usize::from(self.in_matrix(0x3F8 + sprite)) + 3 * row + column / 8);
        let own = SPRITE_COLOURS + sprite;
        let is_multicolour = self.bit(MULTICOLOUR, sprite);
        let registers = if is_multicolour {
            [SHARED_COLOURS, own, SHARED_COLOURS + 1]
        } else {
            [own; 3]
        };
        let value = bits(byte, column % 8, is_multicolour).checked_sub(1)?;
        Some(self.register(registers[value]))
    }
}

/// The bit of `byte` at a place from the left, or the pair that it is in.
fn bits(byte: u8, place: usize, in_pairs: bool) -> usize {
    usize::from(match in_pairs {
        true => (byte >> (6 - (place & 6))) & 3,
        false => (byte >> (7 - place)) & 1,
    })
}
