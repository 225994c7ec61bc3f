//! The eight pixels of a cycle: who collides there, and what is seen.

use super::graphics::LEFT;
use super::registers::{
    BACKGROUND_HITS, BEHIND, BORDER, Registers, SHARED_COLOURS, SPRITE_COLOURS, SPRITE_HITS,
};
use super::sprites::each;
use super::{CYCLES, HIT_BACKGROUND, HIT_SPRITE, Vic};

/// The X at which the border begins again, beside 40 columns.
const RIGHT: u16 = LEFT + 320;
/// The first cycle and line that a monitor shows.
const FIRST_CYCLE: u8 = 14;
const FIRST_LINE: u16 = 16;

/// The X of the first pixel that a cycle puts out.
pub fn first_pixel(cycle: u8) -> u16 {
    8 * u16::from((cycle + CYCLES - 15) % CYCLES)
}

/// Where a pixel takes its colour from. A register is looked at only in the next cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Colour(u8),
    Register(u8),
}

/// What the beam has drawn.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Canvas {
    /// The colour numbers, row after row.
    pub pixels: Vec<u8>,
    /// Whether a register that shapes the picture has changed meanwhile.
    pub saw_changes: bool,
    is_in_border: bool,
    /// What the last cycle left.
    inks: [Ink; 8],
    before: Registers,
}

impl Canvas {
    pub const WIDTH: usize = 384;
    pub const HEIGHT: usize = 272;

    pub fn new() -> Box<Self> {
        Box::new(Self {
            pixels: vec![0; Self::WIDTH * Self::HEIGHT],
            saw_changes: false,
            is_in_border: true,
            inks: [Ink::Colour(0); 8],
            before: Registers::default(),
        })
    }

    /// Puts down the pixels of the cycle before `cycle`. A new colour misses the first of them.
    fn dry(&mut self, line: u16, cycle: u8, registers: &Registers) {
        let row = usize::from(line.wrapping_sub(FIRST_LINE));
        let column = 8 * usize::from(cycle.wrapping_sub(FIRST_CYCLE + 1));
        if row < Self::HEIGHT && column < Self::WIDTH {
            for (nth, ink) in self.inks.into_iter().enumerate() {
                self.pixels[row * Self::WIDTH + column + nth] = 0x0F
                    & match ink {
                        Ink::Colour(colour) => colour,
                        Ink::Register(register) if nth == 0 => self.before[register],
                        Ink::Register(register) => registers[register],
                    };
            }
        }
    }

    /// The edges of 40 columns are decided a cycle ahead. A program that has 38 then, and 40 again
    /// at theirs, keeps the border from closing.
    fn is_border(&mut self, x: u16, is_blanked: bool, registers: &Registers) -> bool {
        let (was_wide, is_narrow) = (self.before.has_40_columns(), !registers.has_40_columns());
        if was_wide && x == LEFT || is_narrow && x == LEFT + 7 {
            self.is_in_border &= is_blanked;
        }
        self.is_in_border |= was_wide && x == RIGHT || is_narrow && x == RIGHT - 9;
        self.is_in_border
    }
}

impl Vic {
    pub(super) fn draw(&mut self, cycle: u8) {
        let first = first_pixel(cycle);
        let near = self.sprites.near(first, &self.registers);
        if let Some(canvas) = &mut self.canvas {
            canvas.dry(self.line, cycle, &self.registers);
        } else if near == 0 {
            return;
        }
        for (nth, x) in (first..first + 8).enumerate() {
            let ink = self.pixel(x, near);
            if let Some(canvas) = &mut self.canvas {
                let is_border = canvas.is_border(x, self.is_blanked, &self.registers);
                canvas.inks[nth] = if is_border {
                    Ink::Register(BORDER)
                } else {
                    ink
                };
            }
        }
        if let Some(canvas) = &mut self.canvas {
            canvas.before = self.registers;
        }
    }

    /// Notes the collisions at `x`, and gives the ink there, under any border.
    fn pixel(&mut self, x: u16, sprites: u8) -> Ink {
        let (mut present, mut top) = (0_u8, None);
        for number in each(sprites) {
            let pair = self.sprites.shift(number, x, &self.registers);
            if pair != 0 {
                present |= 1 << number;
                top = top.or(Some((number, pair)));
            }
        }
        let (ink, is_foreground) = self.graphics.pixel(x, self.is_blanked, &self.registers);
        if present.count_ones() > 1 {
            self.collide(SPRITE_HITS, HIT_SPRITE, present);
        }
        let Some((number, pair)) = top else {
            return ink;
        };
        if is_foreground {
            self.collide(BACKGROUND_HITS, HIT_BACKGROUND, present);
        }
        match pair {
            _ if is_foreground && self.registers.has(BEHIND, number) => ink,
            2 => Ink::Register(SPRITE_COLOURS + number),
            _ => Ink::Register(SHARED_COLOURS + pair / 2),
        }
    }

    fn collide(&mut self, register: u8, flag: u8, sprites: u8) {
        if self.sprites.cleared != Some((register, self.now)) {
            if self.registers[register] == 0 {
                self.flags |= flag;
            }
            self.registers[register] |= sprites;
        }
    }
}
