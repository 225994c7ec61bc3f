//! The registers by name, and as the CPU reads and writes them.

use serde::{Deserialize, Serialize};

use super::Vic;

/// How many there are.
pub const REGISTERS: usize = 0x2F;

const HIGH_X: u8 = 0x10;
const VERTICAL: u8 = 0x11;
const RASTER: u8 = 0x12;
const PEN_X: u8 = 0x13;
const PEN_Y: u8 = 0x14;
pub const ENABLED: u8 = 0x15;
const HORIZONTAL: u8 = 0x16;
pub const TALL: u8 = 0x17;
const POINTERS: u8 = 0x18;
const FLAGS: u8 = 0x19;
const MASK: u8 = 0x1A;
pub const BEHIND: u8 = 0x1B;
pub const MULTICOLOUR: u8 = 0x1C;
pub const WIDE: u8 = 0x1D;
pub const SPRITE_HITS: u8 = 0x1E;
pub const BACKGROUND_HITS: u8 = 0x1F;
pub const BORDER: u8 = 0x20;
pub const BACKGROUNDS: u8 = 0x21;
pub const SHARED_COLOURS: u8 = 0x25;
pub const SPRITE_COLOURS: u8 = 0x27;

/// In two halves, as serde knows no longer array.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Registers([[u8; 32]; 2]);

impl std::ops::Index<u8> for Registers {
    type Output = u8;

    fn index(&self, register: u8) -> &u8 {
        &self.0.as_flattened()[usize::from(register & 0x3F)]
    }
}

impl std::ops::IndexMut<u8> for Registers {
    fn index_mut(&mut self, register: u8) -> &mut u8 {
        &mut self.0.as_flattened_mut()[usize::from(register & 0x3F)]
    }
}

impl Registers {
    /// The bit of a `sprite` in a register that has one for each.
    pub fn has(&self, register: u8, sprite: u8) -> bool {
        self[register] >> sprite & 1 != 0
    }

    pub fn sprite_x(&self, sprite: u8) -> u16 {
        u16::from_le_bytes([self[2 * sprite], self.has(HIGH_X, sprite).into()])
    }

    pub fn sprite_y(&self, sprite: u8) -> u8 {
        self[2 * sprite + 1]
    }

    pub fn compared_line(&self) -> u16 {
        u16::from_le_bytes([self[RASTER], self[VERTICAL] >> 7])
    }

    pub fn is_extended(&self) -> bool {
        self[VERTICAL] & 0x40 != 0
    }

    pub fn is_bitmap(&self) -> bool {
        self[VERTICAL] & 0x20 != 0
    }

    pub fn is_display_on(&self) -> bool {
        self[VERTICAL] & 0x10 != 0
    }

    pub fn has_25_rows(&self) -> bool {
        self[VERTICAL] & 0x08 != 0
    }

    pub fn y_scroll(&self) -> u16 {
        (self[VERTICAL] & 7).into()
    }

    pub fn is_multicolour(&self) -> bool {
        self[HORIZONTAL] & 0x10 != 0
    }

    pub fn has_40_columns(&self) -> bool {
        self[HORIZONTAL] & 0x08 != 0
    }

    pub fn x_scroll(&self) -> u16 {
        (self[HORIZONTAL] & 7).into()
    }

    /// Where the codes of the cells lie.
    pub fn matrix(&self) -> u16 {
        u16::from(self[POINTERS] & 0xF0) << 6
    }

    /// Where the glyphs do. Its top bit alone counts for a bitmap.
    pub fn patterns(&self) -> u16 {
        u16::from(self[POINTERS] & 0x0E) << 10
    }

    pub fn mask(&self) -> u8 {
        self[MASK] & 0x0F
    }

    pub fn set_pen(&mut self, x: u8, y: u8) {
        (self[PEN_X], self[PEN_Y]) = (x, y);
    }
}

impl Vic {
    /// What a read would give.
    pub fn peek(&self, register: u8) -> u8 {
        let [raster, high] = self.raster().to_le_bytes();
        let value = self.registers[register];
        match register & 0x3F {
            VERTICAL => value & 0x7F | high << 7,
            RASTER => raster,
            HORIZONTAL => value | 0xC0,
            POINTERS => value | 0x01,
            FLAGS => self.flags | 0x70 | u8::from(self.is_interrupting()) << 7,
            MASK | BORDER..0x2F => value | 0xF0,
            0x2F.. => 0xFF,
            _ => value,
        }
    }

    pub fn read(&mut self, register: u8) -> u8 {
        let value = self.peek(register);
        if let register @ (SPRITE_HITS | BACKGROUND_HITS) = register & 0x3F {
            self.registers[register] = 0;
            self.sprites.cleared = Some((register, self.now));
        }
        value
    }

    pub fn write(&mut self, register: u8, value: u8) {
        let old = self.registers[register];
        match register & 0x3F {
            PEN_X | PEN_Y | SPRITE_HITS | BACKGROUND_HITS => return,
            FLAGS => return self.flags &= !value,
            TALL => self.sprites.set_heights(value, self.cycle),
            _ => {}
        }
        self.registers[register] = value;
        if let Some(canvas) = &mut self.canvas {
            canvas.saw_changes |= value != old && !matches!(register & 0x3F, RASTER | MASK);
        }
    }
}
