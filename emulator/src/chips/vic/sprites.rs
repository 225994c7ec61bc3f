//! The eight sprites: when their rows are fetched, and how those are shifted out.

use serde::{Deserialize, Serialize};

use super::beam::cycle_of;
use super::registers::{ENABLED, MULTICOLOUR, Registers, TALL, WIDE};
use super::{CYCLES, IDLE, View};

/// The two cycles in which the fetching of a sprite can start, as a set.
pub const STARTING_CYCLES: u64 = 3 << 55;
/// The cycle in which they move on by a row, or end.
const NEXT_ROW: u8 = 16;
/// Sprite 0 has this cycle and the next, sprite 1 the two after, and so on into the next line.
const FIRST_FETCH: u8 = 58;
/// One that is no longer fetched can still begin in this cycle, up to the X of the first pause.
const LAST_SHOWN: u8 = 59;
/// While its row is loaded, a sprite stands still for some pixels, and then is off for some. That of
/// sprite 0 begins at this X, and each of the others two cycles later.
const FIRST_PAUSE: u16 = 355;
const STILL: u16 = 7;
const PAUSE: u16 = 12;
const POINTERS: u16 = 0x3F8;
const BYTES: u8 = 63;

/// The numbers of the sprites in a set.
pub fn each(mut set: u8) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as u8);
        set &= set.wrapping_sub(1);
        lowest
    })
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Sprite {
    pointer: u8,
    /// The first byte of the row, and the next one to be fetched.
    first_byte: u8,
    byte: u8,
    /// A tall sprite shows this row once more.
    repeats_row: bool,
    /// What is left of the row, from bit 31 down.
    bits: u32,
    /// The pixels since it began in this line, and the colour of the last, from 0 to 3.
    pixels: u8,
    pair: u8,
}

/// Each set has a bit for each sprite.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sprites {
    all: [Sprite; 8],
    fetching: u8,
    /// Those that begin when the beam comes to their X.
    showing: u8,
    /// Those that have begun.
    shifting: u8,
    /// The register of collisions that was read last, and when. It notes none in the next cycle.
    pub cleared: Option<(u8, u64)>,
}

impl Sprites {
    pub fn are_at_work(&self) -> bool {
        self.fetching | self.showing | self.shifting != 0
    }

    /// Those that are to start in `line`.
    #[inline(always)]
    pub fn starting(&self, registers: &Registers, line: u16) -> u8 {
        at_line(registers[ENABLED] & !self.fetching, registers, line)
    }

    /// The set of the cycles of `line` in which they may do anything.
    #[inline(always)]
    pub fn busy_cycles(&self, registers: &Registers, line: u16) -> u64 {
        if !self.are_at_work() {
            return STARTING_CYCLES * u64::from(self.starting(registers, line) != 0);
        }
        if self.shifting != 0 {
            return u64::MAX;
        }
        let rows = each(self.fetching).map(|number| (FIRST_FETCH + 2 * number) % CYCLES + 1);
        let starts = each(self.showing).map(|number| cycle_of(registers.sprite_x(number)));
        let always = 1 << NEXT_ROW | STARTING_CYCLES | 1 << FIRST_FETCH | 1 << LAST_SHOWN;
        rows.chain(starts)
            .fold(always, |set, cycle| set | 1 << cycle)
    }

    /// The set of the cycles in which BA is low for them: the two of each fetch, and three before.
    pub fn halted_cycles(&self) -> u64 {
        let window = |sprite: u8| 0b11111_u128 << (FIRST_FETCH - 3 + 2 * sprite);
        let cycles = each(self.fetching).fold(0, |all, sprite| all | window(sprite));
        cycles as u64 | ((cycles >> 64) as u64) << 1
    }

    /// The register of heights is written in `cycle`.
    pub fn set_heights(&mut self, tall: u8, cycle: u8) {
        for number in each(!tall) {
            let sprite = &mut self.all[usize::from(number)];
            // Caught while the one counter is copied to the other, the two get mixed.
            if std::mem::take(&mut sprite.repeats_row) && cycle == NEXT_ROW - 1 {
                let (a, b) = (sprite.first_byte, sprite.byte);
                sprite.byte = a & b & 0x2A | (a | b) & 0x15;
            }
        }
    }

    pub fn tick(&mut self, cycle: u8, line: u16, registers: &Registers, memory: &View) {
        match cycle {
            NEXT_ROW => self.next_rows(),
            55 | 56 => self.start(cycle, line, registers, memory),
            FIRST_FETCH => {
                let begun = at_line(registers[ENABLED], registers, line);
                self.showing |= begun & self.fetching;
                self.all.iter_mut().for_each(|it| it.byte = it.first_byte);
            }
            LAST_SHOWN => self.showing &= self.fetching,
            _ => {}
        }
        if let Some((number, true)) = self.turn(cycle) {
            let sprite = &mut self.all[usize::from(number)];
            sprite.pointer = memory.read(pointer_address(number, registers));
            let mut next = || {
                let address = sprite.address(0);
                sprite.byte = sprite.byte.wrapping_add(1) & BYTES;
                memory.read(address)
            };
            sprite.bits = u32::from_be_bytes([next(), next(), next(), 0]);
        }
    }

    fn next_rows(&mut self) {
        for number in each(self.fetching) {
            let sprite = &mut self.all[usize::from(number)];
            if !sprite.repeats_row {
                sprite.first_byte = sprite.byte;
                self.fetching &= !(u8::from(sprite.byte == BYTES) << number);
            }
        }
    }

    fn start(&mut self, cycle: u8, line: u16, registers: &Registers, memory: &View) {
        for number in each(self.starting(registers, line)) {
            let sprite = &mut self.all[usize::from(number)];
            (sprite.first_byte, sprite.repeats_row) = (0, false);
            // Far right, it can begin before its first row is there, with what an idle fetch left.
            sprite.bits = u32::from_be_bytes([0xFF, memory.read(IDLE), 0xFF, 0]);
            self.fetching |= 1 << number;
        }
        if cycle == 56 {
            for number in each(self.fetching & registers[TALL]) {
                self.all[usize::from(number)].repeats_row ^= true;
            }
        }
    }

    /// The sprite that a `cycle` belongs to, and whether it is that which completes a row.
    fn turn(&self, cycle: u8) -> Option<(u8, bool)> {
        let offset = (cycle + CYCLES - FIRST_FETCH) % CYCLES;
        let number = offset / 2;
        (number < 8).then(|| (number, offset % 2 == 1 && self.fetching >> number & 1 != 0))
    }

    /// What was read for a sprite in the first half of `cycle`, if anything.
    pub fn address(&self, cycle: u8, registers: &Registers) -> Option<u16> {
        match self.turn(cycle)? {
            (number, true) => Some(self.all[usize::from(number)].address(2)),
            (number, false) if self.turn(cycle + 1)?.0 == number => {
                Some(pointer_address(number, registers))
            }
            _ => None,
        }
    }

    /// Those that may have a pixel among the eight from `x` on.
    pub fn near(&self, x: u16, registers: &Registers) -> u8 {
        let begins = |number: &u8| registers.sprite_x(*number) & !7 == x;
        each(self.showing)
            .filter(begins)
            .fold(self.shifting, |set, number| set | 1 << number)
    }

    /// Moves a sprite on to the pixel at `x`, and gives its colour there, from 0 to 3.
    #[inline(always)]
    pub fn shift(&mut self, number: u8, x: u16, registers: &Registers) -> u8 {
        let (sprite, bit) = (&mut self.all[usize::from(number)], 1 << number);
        if let pixels @ ..PAUSE = x.wrapping_sub(FIRST_PAUSE + 16 * u16::from(number)) {
            self.shifting &= !(bit * u8::from(pixels >= STILL));
            return sprite.pair * u8::from(self.shifting & bit != 0);
        }
        if self.shifting & bit == 0 {
            let is_over = x > FIRST_PAUSE && self.fetching & bit == 0;
            if registers.sprite_x(number) != x || self.showing & bit == 0 || is_over {
                return 0;
            }
            self.shifting |= bit;
            sprite.pixels = 0;
        }
        let wide = u8::from(registers.has(WIDE, number));
        if sprite.pixels & wide == 0 {
            if !registers.has(MULTICOLOUR, number) {
                sprite.pair = (sprite.bits >> 30) as u8 & 2;
            } else if sprite.pixels >> wide & 1 == 0 {
                sprite.pair = (sprite.bits >> 30) as u8;
            }
            sprite.bits <<= 1;
        }
        sprite.pixels = sprite.pixels.wrapping_add(1);
        if sprite.bits == 0 && sprite.pair == 0 {
            self.shifting &= !bit;
        }
        sprite.pair
    }
}

impl Sprite {
    /// That of the byte so far `back` from the next.
    fn address(&self, back: u8) -> u16 {
        u16::from(self.pointer) << 6 | u16::from(self.byte.wrapping_sub(back) & BYTES)
    }
}

fn pointer_address(number: u8, registers: &Registers) -> u16 {
    registers.matrix() | POINTERS | u16::from(number)
}

/// Those of a `set` whose Y is the low byte of `line`.
#[inline(always)]
fn at_line(set: u8, registers: &Registers, line: u16) -> u8 {
    let found = each(set).filter(|&number| registers.sprite_y(number) == line as u8);
    found.fold(0, |set, number| set | 1 << number)
}
