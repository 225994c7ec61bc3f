//! The editor's screen, and the picture that the VIC makes of memory while its registers stand still.

mod draw;
mod settings;

use std::sync::{Arc, LazyLock};

use lab::observation::{Page, Settings};
use lab::picture::{Colour, Picture};
use lab::rom::Rom;
use lab::scenario::Address;
use tvclab_oracle::c64::font::stand_in;
use tvclab_oracle::c64::text::charset::{Set, cell_to_char};

use super::{Board, Ram, ram};
use draw::Vic;
pub(super) use settings::{COLD_SETTINGS, SETTINGS, registers};

/// A character ROM: two sets of 256 glyphs, of eight bytes each.
pub type Font = Arc<[u8; 4096]>;

/// The character ROM of a set, or else glyphs of our own.
pub(super) fn font(rom: Option<&Rom>) -> Font {
    static OURS: LazyLock<Font> = LazyLock::new(|| Arc::new(stand_in()));
    rom.and_then(font_of).unwrap_or_else(|| OURS.clone())
}

/// The character ROM of a set that has one.
pub(super) fn font_of(rom: &Rom) -> Option<Font> {
    rom.unseen()?.try_into().ok().map(Arc::new)
}

pub(super) const ROWS: usize = 25;
const COLUMNS: usize = 40;
const CELLS: usize = ROWS * COLUMNS;
/// The window inside the border.
pub(super) const SIZE: (usize, usize) = (8 * COLUMNS, 8 * ROWS);
/// What a monitor shows, and where the window lies in that.
const MONITOR: (usize, usize) = (384, 272);
const MARGIN: (usize, usize) = (32, 35);
const BANK_SIZE: u16 = 0x4000;

/// The chip has no RGB values. These are Philip Timmermann's, which most emulators offer.
const PALETTE: [u32; 16] = [
    0x000000, 0xFFFFFF, 0x68372B, 0x70A4B2, 0x6F3D86, 0x588D43, 0x352879, 0xB8C76F, 0x6F4F25,
    0x433900, 0x9A6759, 0x444444, 0x6C6C6C, 0x9AD284, 0x6C5EB5, 0x959595,
];

/// A picture of the monitor, from the colour number of each pixel.
pub(super) fn monitor(number: impl Fn(usize, usize) -> u8) -> Picture {
    Picture::from_fn(MONITOR.0, MONITOR.1, |x, y| -> Colour {
        let [_, rgb @ ..] = PALETTE[usize::from(number(x, y) & 0x0F)].to_be_bytes();
        rgb
    })
}

/// A cell that the cursor hides.
#[derive(Clone, Copy)]
pub(super) struct Hidden {
    pub address: Address,
    pub code: u8,
    pub colour: u8,
}

impl Hidden {
    pub fn in_ram(ram: Ram) -> Option<Self> {
        let shows = ram.byte(ram::CURSOR_OFF) == 0 && ram.byte(ram::CURSOR_SHOWS) != 0;
        shows.then(|| Self {
            address: ram.pointer(ram::CURSOR_LINE) + ram.byte(ram::CURSOR_COLUMN).into(),
            code: ram.byte(ram::CODE_UNDER_CURSOR),
            colour: ram.byte(ram::COLOUR_UNDER_CURSOR),
        })
    }
}

/// The screen as it was after a step, without the cursor.
#[derive(Clone)]
pub struct Screen {
    /// The editor's 1,000 codes, then their colours.
    bytes: Vec<u8>,
    /// Where those codes lie.
    start: Address,
    vic: [u8; 47],
    bank: u8,
    /// The RAM that the VIC can see.
    memory: Vec<u8>,
    font: Font,
}

impl Screen {
    /// How many bytes are compared.
    pub const BYTES: usize = 2 * CELLS;

    /// That of `board`. It copies what it needs, and draws nothing yet.
    pub fn new(board: Board, font: Font) -> Self {
        let ram = Ram(board.ram);
        let start = Address(u16::from(ram.byte(ram::SCREEN_PAGE)) << 8);
        let mut bytes = ram.bytes(start, CELLS as u16);
        bytes.extend(board.colours[..CELLS].iter().map(|colour| colour & 0x0F));
        if let Some(hidden) = Hidden::in_ram(ram)
            && let cell @ ..CELLS = usize::from(hidden.address.0.wrapping_sub(start.0))
        {
            (bytes[cell], bytes[CELLS + cell]) = (hidden.code, hidden.colour & 0x0F);
        }
        let bank = !board.bank_port & 3;
        Self {
            bytes,
            start,
            vic: *board.vic,
            bank,
            memory: ram.bytes(Address(u16::from(bank) * BANK_SIZE), BANK_SIZE),
            font,
        }
    }

    /// This with the codes and colours that a subject has reported. If it has not told where they lie,
    /// they are taken to be displayed.
    pub(super) fn with_bytes(mut self, bytes: Option<&[u8; Self::BYTES]>) -> Self {
        self.bytes = bytes.map_or(self.bytes, |bytes| bytes.to_vec());
        if self.start == Address(0) {
            self.start = self.vic(&[]).matrix();
        }
        self
    }

    /// The editor's rows as text, without trailing spaces.
    pub(super) fn rows(&self) -> Vec<String> {
        let set = match self.vic(&[]).has_second_set() {
            true => Set::Lower,
            false => Set::Upper,
        };
        let row = |cells: &[u8]| {
            let end = cells.iter().rposition(|cell| cell & 0x7F != b' ');
            let used = cells.iter().take(end.map_or(0, |last| last + 1));
            used.map(|&cell| cell_to_char(cell, set)).collect()
        };
        self.bytes[..CELLS].chunks(COLUMNS).map(row).collect()
    }

    fn vic<'a>(&'a self, bytes: &'a [u8]) -> Vic<'a> {
        Vic {
            screen: self,
            bytes,
        }
    }
}

impl Page for Screen {
    fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    fn settings(&self) -> Settings {
        settings::of(&self.vic, self.bank)
    }

    fn size(&self) -> (usize, usize) {
        SIZE
    }

    fn pixel_of(&self, bytes: &[u8], x: usize, y: usize) -> u8 {
        self.vic(bytes).pixel(x, y)
    }

    fn picture(&self) -> Picture {
        let vic = self.vic(&self.bytes);
        monitor(|x, y| vic.pixel(x.wrapping_sub(MARGIN.0), y.wrapping_sub(MARGIN.1)))
    }

    /// Text tells no reversed cells, and few fonts have the graphics.
    fn has_more_than(&self, _: &[String]) -> bool {
        !self.vic(&[]).is_plain_text() || self.bytes[..CELLS].iter().any(|&cell| cell >= 0x5B)
    }
}

impl std::fmt::Debug for Screen {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{:?} with {}", self.rows(), self.colours())
    }
}
