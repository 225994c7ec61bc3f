//! The video driver: the beam, figures, PAINT and text at the beam.

mod aspect;
mod ellipse;
mod line;
mod paint;
mod polygon;
mod text;

pub use aspect::Aspect;
pub use ellipse::Ellipse;
pub use polygon::{Polygon, Rectangle};

use super::font::{self, Glyph};
use super::page::HEIGHT;
use super::{Mode, Screen, address};
use crate::tvc::{Address, ErrorNumber, Memory, Quirks};

/// Logical units across the screen, in every mode.
const LOGICAL_WIDTH: i16 = 1024;
/// Logical units up the screen, four to a pixel.
const LOGICAL_HEIGHT: i16 = 960;

/// Where the processor sees video RAM while the driver draws. User RAM lies just below.
const VIDEO_WINDOW: Address = Address(0x8000);

const DEFAULT_PALETTE: [u8; 4] = [0x00, 0x50, 0x44, 0x41];

/// A position or a displacement in logical units, with y upwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Point {
    /// On the screen, 0 to 1023 from the left.
    pub x: i16,
    /// On the screen, 0 to 959 from the bottom.
    pub y: i16,
}

impl Point {
    /// The point (`x`, `y`).
    pub const fn new(x: i16, y: i16) -> Self {
        Self { x, y }
    }

    fn is_on_screen(self) -> bool {
        (0..LOGICAL_WIDTH).contains(&self.x) && (0..LOGICAL_HEIGHT).contains(&self.y)
    }

    fn offset(self, by: Self) -> Self {
        Self::new(self.x.wrapping_add(by.x), self.y.wrapping_add(by.y))
    }

    fn pixel(self, mode: Mode) -> Pixel {
        Pixel {
            x: round(self.x.into(), mode.unit_shift()).min(mode.width() - 1),
            row: HEIGHT - 1 - round(self.y.into(), 2).min(HEIGHT - 1),
        }
    }
}

/// A pixel, with row 0 at the top. It may be off the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Pixel {
    x: i32,
    row: i32,
}

impl Pixel {
    fn locate(self, mode: Mode) -> (i32, u8) {
        mode.locate(self.row * mode.width() + self.x)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Beam {
    pub position: Point,
    pub on: bool,
    /// The pixel plotted when the beam came on.
    first: Option<Pixel>,
}

/// A colour under the present plot mode, as its effect on a byte: `byte & keep ^ flip`.
#[derive(Clone, Copy)]
struct Brush {
    keep: u8,
    flip: u8,
}

impl Brush {
    /// Whether plotting a pixel again takes it away.
    fn inverts(self) -> bool {
        self.keep & self.flip != 0
    }
}

/// The video driver, for the length of a call. See [`Screen::video`].
pub struct Video<'a> {
    pub(super) screen: &'a mut Screen,
    pub(super) memory: &'a mut Memory,
    pub(super) quirks: &'a mut Quirks,
}

impl Video<'_> {
    /// GRAPHICS: resets the settings and the palette, and clears the screen.
    pub fn set_mode(&mut self, mode: Mode) {
        self.screen.mode = mode;
        self.screen.shown_mode = mode;
        self.memory[address::PORT_6] = self.memory[address::PORT_6] & !3 | mode as u8;
        self.memory[address::VIDEO_MODE] = mode as u8;
        self.memory[address::PLOT_MODE] = 0;
        self.memory[address::STYLE] = 1;
        self.memory[address::INK] = if mode == Mode::Sixteen { 12 } else { 1 };
        self.memory[address::PAPER] = 0;
        self.memory[address::TEXT_FLAGS] = 0;
        self.clear();
        self.set_palette(DEFAULT_PALETTE);
    }

    /// CLS: fills the picture with PAPER, and resets the beam and the editor.
    pub fn clear(&mut self) {
        self.beam_off();
        self.place_beam(Point::default());
        self.screen.editor(self.memory, self.quirks).reset();
    }

    /// Loads the four palette registers.
    pub fn set_palette(&mut self, palette: [u8; 4]) {
        self.screen.palette = palette;
    }

    /// SET CHARACTER. Only codes 80h to DFh can be defined.
    pub fn define_glyph(&mut self, code: u8, glyph: &Glyph) -> Result<(), ErrorNumber> {
        if !font::DEFINABLE.contains(&code) {
            return Err(ErrorNumber::BAD_GLYPH);
        }
        self.memory.write(font::glyph_address(code), glyph);
        Ok(())
    }

    fn place_beam(&mut self, position: Point) {
        self.screen.beam.position = position;
        self.memory.set_word(address::BEAM_X, position.x as u16);
        self.memory.set_word(address::BEAM_Y, position.y as u16);
    }

    fn beam_pixel(&self) -> Pixel {
        self.screen.beam.position.pixel(self.screen.mode)
    }

    /// The brush for the colour in the variable `colour`.
    fn brush(&self, colour: Address) -> Brush {
        let solid = self.screen.mode.solid(self.memory[colour]);
        let (keep, flip) = match self.memory[address::PLOT_MODE] & 3 {
            0 => (0, solid),
            1 => (!solid, solid),
            2 => (solid, 0),
            _ => (0xFF, solid),
        };
        Brush { keep, flip }
    }

    /// Plots without clipping, as the ROM does, and says whether a byte changed.
    fn plot(&mut self, pixel: Pixel, brush: Brush) -> bool {
        let (offset, mask) = pixel.locate(self.screen.mode);
        let byte = match usize::try_from(offset) {
            Ok(offset) => self.screen.page().bytes.get_mut(offset),
            Err(_) => Some(&mut self.memory[VIDEO_WINDOW + offset as u16]),
        };
        byte.is_some_and(|byte| {
            let change = (*byte ^ (*byte & brush.keep ^ brush.flip)) & mask;
            *byte ^= change;
            change != 0
        })
    }
}

/// Divides by 2 to the power `shift`, with halves going up.
fn round(value: i32, shift: u32) -> i32 {
    ((i64::from(value) + (1 << shift >> 1)) >> shift) as i32
}
