//! The MOS 6569 VIC-II: the raster and its interrupt, bad lines, sprites, collisions, the light pen,
//! and every display mode.
//!
//! It runs only when it is asked to catch up, and tells when it will next halt or interrupt the CPU.
//! A line without sprites is passed at once. Pixels are worked out only under sprites, for their
//! collisions, or while a [`Canvas`] is attached. Left out are the few pixels by which the real chip
//! is late or garbled when a mode or a scroll changes within a line.

mod beam;
mod graphics;
mod raster;
mod registers;
mod schedule;
mod sprites;

use serde::{Deserialize, Serialize};

pub use beam::Canvas;
use graphics::Graphics;
pub use registers::REGISTERS;
use registers::Registers;
use sprites::Sprites;

/// The cycles of a line, which are numbered from 1.
pub const CYCLES: u8 = 63;
/// The lines of a frame.
pub const LINES: u16 = 312;

/// What it reads when it needs nothing.
const IDLE: u16 = 0x3FFF;

/// The sources of interrupts.
const RASTER: u8 = 0x01;
const HIT_BACKGROUND: u8 = 0x02;
const HIT_SPRITE: u8 = 0x04;
const PEN: u8 = 0x08;

/// The memory that it sees.
pub struct View<'a> {
    pub quarters: [&'a [u8; 0x1000]; 4],
    pub colours: &'a [u8; 0x400],
}

impl View<'_> {
    fn read(&self, address: u16) -> u8 {
        self.quarters[usize::from(address >> 12 & 3)][usize::from(address & 0x0FFF)]
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Vic {
    /// How many cycles it has run.
    now: u64,
    /// Where the last of them lay.
    line: u16,
    cycle: u8,
    registers: Registers,
    flags: u8,
    /// The raster flag is set only when this turns true.
    is_at_compared_line: bool,
    /// The display was on at some time in line 48.
    has_bad_lines: bool,
    /// The cycle from which this line has been a bad one, if it is.
    bad_since: Option<u8>,
    /// Whether the line is in the top or bottom border, and whether the next will be.
    is_blanked: bool,
    will_be_blanked: bool,
    graphics: Graphics,
    sprites: Sprites,
    pen: Pen,
    #[serde(skip)]
    pub canvas: Option<Box<Canvas>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Pen {
    is_low: bool,
    /// It has fallen, and the next cycle notes where the beam is.
    has_fallen: bool,
    /// That is done once in a frame.
    is_spent: bool,
}

impl Default for Vic {
    fn default() -> Self {
        Self {
            now: 0,
            line: LINES - 1,
            cycle: CYCLES,
            registers: Registers::default(),
            flags: 0,
            is_at_compared_line: false,
            has_bad_lines: false,
            bad_since: None,
            is_blanked: true,
            will_be_blanked: true,
            graphics: Graphics::new(),
            sprites: Sprites::default(),
            pen: Pen::default(),
            canvas: None,
        }
    }
}

impl Vic {
    pub fn now(&self) -> u64 {
        self.now
    }

    /// Whether a chip can have come to this state.
    pub fn is_sound(&self) -> bool {
        self.line < LINES && (1..=CYCLES).contains(&self.cycle)
    }

    /// Whether it pulls its interrupt line low.
    pub fn is_interrupting(&self) -> bool {
        self.flags & self.registers.mask() != 0
    }

    /// Sets the level on the input of the light pen.
    pub fn set_pen(&mut self, is_low: bool) {
        self.pen.has_fallen |= is_low && !self.pen.is_low;
        self.pen.is_low = is_low;
    }

    /// Runs until `now` cycles have gone by.
    pub fn run_to(&mut self, now: u64, memory: &View) {
        while self.now < now {
            if self.cycle == CYCLES {
                self.begin_line();
            }
            let left = (now - self.now).min((CYCLES - self.cycle).into()) as u8;
            let calm = (self.busy_cycles() >> self.cycle >> 1).trailing_zeros() as u8;
            match left.min(calm) {
                0 => self.tick(memory),
                // The same as below, but with constants to fold.
                CYCLES => self.sweep(1..CYCLES + 1, memory),
                cycles => self.sweep(self.cycle + 1..self.cycle + 1 + cycles, memory),
            }
        }
    }

    /// The set of the cycles of this line that have to be gone through one by one.
    #[inline(always)]
    fn busy_cycles(&self) -> u64 {
        match self.pen.has_fallen || self.raster() != self.line || self.canvas.is_some() {
            true => u64::MAX,
            false => self.sprites.busy_cycles(&self.registers, self.line),
        }
    }

    #[inline(never)]
    fn tick(&mut self, memory: &View) {
        let cycle = self.cycle + 1;
        self.draw(cycle);
        self.sweep(cycle..cycle + 1, memory);
        self.sprites.tick(cycle, self.line, &self.registers, memory);
        if std::mem::take(&mut self.pen.has_fallen) && !self.pen.is_spent {
            self.pen.is_spent = true;
            self.flags |= PEN;
            let x = beam::first_pixel(cycle % CYCLES + 1) / 2 + 2;
            self.registers.set_pen(x as u8, self.raster() as u8);
        }
    }

    /// What it read in the first half of the last cycle, which lingers on the data lines.
    pub fn lingering(&self, memory: &View) -> u8 {
        memory.read(match self.cycle {
            cycle @ 11..=15 => {
                let refreshes = 5 * self.line + u16::from(cycle - 11);
                IDLE - refreshes % 0x100
            }
            16..=55 => self.graphics.last_address(&self.registers),
            cycle => self.sprites.address(cycle, &self.registers).unwrap_or(IDLE),
        })
    }
}
