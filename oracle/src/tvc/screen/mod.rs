//! The video driver (device #0) and the screen editor (device #2).
//!
//! A [`Screen`] holds what is not in user RAM: the video pages, the hardware registers and the
//! drivers' private state. The settings, the text copy, the cursor and the definable glyphs live
//! in [`Memory`] at their [`address`]es, so PEEK and POKE reach them. [`Screen::video`] and
//! [`Screen::editor`] join the two for the length of a call.
//!
//! The blinking cursor is left out: it shows only while a read waits for a key.

pub mod address;
mod editor;
mod font;
mod mode;
mod page;
mod stand_in;
mod video;

pub use editor::Editor;
pub use font::{Font, Glyph};
pub use mode::Mode;
pub use page::{PAGE_BYTES, PICTURE_BYTES};
pub use video::{Aspect, Ellipse, Point, Polygon, Rectangle, Video};

use crate::tvc::{Address, ErrorNumber, Memory, Quirk, Quirks};
use page::Page;

/// Text rows, in every mode.
pub const TEXT_ROWS: usize = 24;

/// Why a driver call did not complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    /// The driver refused, and BASIC reports the error.
    #[error(transparent)]
    Error(#[from] ErrorNumber),
    /// The ROM never returns from here.
    #[error("{0}")]
    Hang(Quirk),
    /// The ROM goes on in a state that is not described.
    #[error("{0}")]
    Unspecified(Quirk),
    /// A variable of the driver holds a value that the driver never gives it.
    #[error("the system variable at {0:?} holds a value outside its range")]
    Poked(Address),
}

/// Video RAM, the video registers and the private state of both drivers.
#[derive(Clone)]
pub struct Screen {
    pages: [Page; 4],
    shown: usize,
    drawn: usize,
    /// What the drivers draw for. A write to the port changes only `shown_mode`.
    mode: Mode,
    shown_mode: Mode,
    palette: [u8; 4],
    font: Font,
    beam: video::Beam,
    reading: editor::Reading,
}

impl Screen {
    /// The cleared GRAPHICS 4 screen of a cold start. Sets up the drivers' part of `memory`.
    pub fn new(font: Font, memory: &mut Memory) -> Self {
        font.install(memory);
        let mut screen = Self {
            pages: Default::default(),
            shown: 0,
            drawn: 0,
            mode: Mode::Four,
            shown_mode: Mode::Four,
            palette: [0; 4],
            font,
            beam: video::Beam::default(),
            reading: editor::Reading::default(),
        };
        screen
            .video(memory, &mut Quirks::default())
            .set_mode(Mode::Four);
        screen
    }

    /// The video driver, working on this screen and `memory`.
    pub fn video<'a>(&'a mut self, memory: &'a mut Memory, quirks: &'a mut Quirks) -> Video<'a> {
        Video {
            screen: self,
            memory,
            quirks,
        }
    }

    /// The screen editor, working on this screen and `memory`.
    pub fn editor<'a>(&'a mut self, memory: &'a mut Memory, quirks: &'a mut Quirks) -> Editor<'a> {
        Editor {
            screen: self,
            memory,
            quirks,
        }
    }

    /// Writes to a port. The mode bits, the page register and the palette are the screen's;
    /// other ports and bits are ignored.
    pub fn out(&mut self, port: u8, value: u8) {
        match port {
            0x06 => self.shown_mode = Mode::from_port(value),
            0x0C..=0x0F => {
                self.shown = usize::from(value >> 4 & 3);
                self.drawn = usize::from(value >> 2 & 3);
            }
            0x60..=0x6F => self.palette[usize::from(port & 3)] = value,
            _ => {}
        }
    }

    /// The mode that the drivers draw for.
    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// The mode in which the hardware shows the picture.
    pub fn shown_mode(&self) -> Mode {
        self.shown_mode
    }

    /// The palette registers: bits 6, 4, 2 and 0 are intensity, green, red and blue.
    pub fn palette(&self) -> [u8; 4] {
        self.palette
    }

    /// The logical position of the beam.
    pub fn beam(&self) -> Point {
        self.beam.position
    }

    /// Whether a move of the beam draws.
    pub fn beam_is_on(&self) -> bool {
        self.beam.on
    }

    /// The page on display. Its first [`PICTURE_BYTES`] are the picture.
    pub fn shown_page(&self) -> &[u8; PAGE_BYTES] {
        &self.pages[self.shown].bytes
    }

    /// The page that the processor sees and the drivers draw on.
    pub fn drawn_page(&self) -> &[u8; PAGE_BYTES] {
        &self.pages[self.drawn].bytes
    }

    /// The same, for POKE.
    pub fn drawn_page_mut(&mut self) -> &mut [u8; PAGE_BYTES] {
        &mut self.page().bytes
    }

    /// Whether a glyph of [`Font::stand_in`] may be in the picture on display, which then
    /// cannot be compared with the ROM's.
    pub fn shows_stand_in(&self) -> bool {
        self.pages[self.shown].has_stand_in()
    }

    /// The same for the page that is drawn on.
    pub fn draws_on_stand_in(&self) -> bool {
        self.pages[self.drawn].has_stand_in()
    }

    /// The codes in the text copy, a slice for each of the [`TEXT_ROWS`].
    pub fn text_rows<'a>(&self, memory: &'a Memory) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let columns = self.mode.columns();
        memory.bytes()[editor::text_range(0..TEXT_ROWS)]
            .chunks(editor::TEXT_PITCH)
            .map(move |row| &row[..columns])
    }

    fn page(&mut self) -> &mut Page {
        &mut self.pages[self.drawn]
    }
}
