//! The eight pixels of a cycle: who collides there, and what is seen.

use super::graphics::LEFT;
use super::registers::{
    BACKGROUND_HITS, BEHIND, BORDER, Registers, SHARED_COLOURS, SPRITE_COLOURS, SPRITE_HITS,
};
use super::sprites::each;
use super::{CYCLES, HIT_BACKGROUND, HIT_SPRITE, Vic};

/// The X at which the border begins again, beside 40 columns.
const RIGHT: u16 = LEFT + 320;
const CYCLE_OF_ZERO: u8 = 15;
/// The first cycle and line that a monitor shows.
const FIRST_CYCLE: u8 = 14;
const FIRST_LINE: u16 = 16;

/// The X of the first pixel that a cycle puts out.
pub fn first_pixel(cycle: u8) -> u16 {
    8 * u16::from((cycle + CYCLES - CYCLE_OF_ZERO) % CYCLES)
}

/// The cycle that puts out the pixel at `x`.
pub fn cycle_of(x: u16) -> u8 {
    ((x / 8) as u8 + CYCLE_OF_ZERO - 1) % CYCLES + 1
}

/// Where a pixel takes its colour from.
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
    /// The registers in the last cycle.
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
            before: Registers::default(),
        })
    }

    /// Puts down the `nth` pixel of a cycle. A colour that has just been written misses the first.
    fn paint(&mut self, (line, cycle, nth): (u16, u8, usize), ink: Ink, registers: &Registers) {
        let row = usize::from(line.wrapping_sub(FIRST_LINE));
        let column = 8 * usize::from(cycle.wrapping_sub(FIRST_CYCLE)) + nth;
        let colour = match ink {
            Ink::Colour(colour) => colour,
            Ink::Register(register) if nth == 0 => self.before[register],
            Ink::Register(register) => registers[register],
        };
        if row < Self::HEIGHT && column < Self::WIDTH {
            self.pixels[row * Self::WIDTH + column] = colour & 0x0F;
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

/// The sprites that have a pixel in one place, and the colour of the first of them, from 1 to 3.
#[derive(Clone, Copy, Default)]
struct Cover {
    sprites: u8,
    pair: u8,
}

impl Vic {
    pub(super) fn draw(&mut self, cycle: u8) {
        let first = first_pixel(cycle);
        let near = self.sprites.near(first, &self.registers);
        let mut covers = [Cover::default(); 8];
        if near != 0 {
            self.cover(&mut covers, first, near);
        }
        if let Some(mut canvas) = self.canvas.take() {
            for (nth, x) in (first..first + 8).enumerate() {
                let is_border = canvas.is_border(x, self.is_blanked, &self.registers);
                let ink = if is_border {
                    Ink::Register(BORDER)
                } else {
                    self.ink(x, covers[nth])
                };
                canvas.paint((self.line, cycle, nth), ink, &self.registers);
            }
            canvas.before = self.registers;
            self.canvas = Some(canvas);
        }
    }

    /// Shifts out `sprites` from `first` on, and notes their collisions, under any border too.
    fn cover(&mut self, covers: &mut [Cover; 8], first: u16, sprites: u8) {
        for number in each(sprites) {
            for (cover, x) in covers.iter_mut().zip(first..) {
                let pair = self.sprites.shift(number, x, &self.registers);
                if cover.sprites == 0 {
                    cover.pair = pair;
                }
                cover.sprites |= u8::from(pair != 0) << number;
            }
        }
        for (&Cover { sprites, .. }, x) in covers.iter().zip(first..) {
            if sprites & sprites.wrapping_sub(1) != 0 {
                self.collide(SPRITE_HITS, HIT_SPRITE, sprites);
            }
            if sprites != 0
                && self
                    .graphics
                    .pixel(x, self.is_blanked, &self.registers)
                    .is_foreground()
            {
                self.collide(BACKGROUND_HITS, HIT_BACKGROUND, sprites);
            }
        }
    }

    fn ink(&self, x: u16, Cover { sprites, pair }: Cover) -> Ink {
        let pixel = self.graphics.pixel(x, self.is_blanked, &self.registers);
        match each(sprites).next() {
            Some(top) if pixel.is_foreground() && self.registers.has(BEHIND, top) => {
                pixel.ink(&self.registers)
            }
            Some(top) if pair == 2 => Ink::Register(SPRITE_COLOURS + top),
            Some(_) => Ink::Register(SHARED_COLOURS + pair / 2),
            None => pixel.ink(&self.registers),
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
