//! The three video modes and how each packs pixels into bytes.

/// A video mode, named after its number of colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    /// 512 pixels and 64 characters wide.
    Two,
    /// 256 pixels and 32 characters wide.
    Four,
    /// 128 pixels and 16 characters wide.
    Sixteen,
}

impl Mode {
    /// The modes, in the order of their numbers in port 6 and in the driver's call.
    pub const ALL: [Self; 3] = [Self::Two, Self::Four, Self::Sixteen];

    /// The number of colours, which is also the argument of GRAPHICS.
    pub fn colours(self) -> u8 {
        1 << self.depth()
    }

    /// Pixels in a row.
    pub fn width(self) -> i32 {
        512 >> self as u32
    }

    /// Characters in a row.
    pub fn columns(self) -> usize {
        64 >> self as u32
    }

    pub(super) fn from_port(value: u8) -> Self {
        Self::ALL[usize::from(value & 3).min(2)]
    }

    /// Bits in a pixel, which is also the bytes across a character.
    pub(super) fn depth(self) -> usize {
        1 << self as u32
    }

    /// A pixel is 2 to this power logical units wide.
    pub(super) fn unit_shift(self) -> u32 {
        self as u32 + 1
    }

    /// A byte whose pixels all have `colour`, reduced to the bits that the mode uses.
    pub(super) fn solid(self, colour: u8) -> u8 {
        let bit = |number: u8, pixels: u8| (colour >> number & 1) * pixels;
        match self {
            Self::Two => bit(0, 0xFF),
            Self::Four => bit(0, 0xF0) | bit(1, 0x0F),
            Self::Sixteen => bit(3, 0xC0) | bit(2, 0x30) | bit(1, 0x0C) | bit(0, 0x03),
        }
    }

    /// The byte offset and the bits of the pixel with the linear number `row * width + x`.
    pub(super) fn locate(self, pixel: i32) -> (i32, u8) {
        match self {
            Self::Two => (pixel >> 3, 0x80 >> (pixel & 7)),
            Self::Four => (pixel >> 2, 0x88 >> (pixel & 3)),
            Self::Sixteen => (pixel >> 1, 0xAA >> (pixel & 1)),
        }
    }

    /// The bits of byte number `byte` of a cell that belong to the set pixels of a glyph's `row`.
    pub(super) fn spread(self, row: u8, byte: usize) -> u8 {
        match self {
            Self::Two => row,
            Self::Four => (row >> (4 - 4 * byte) & 0x0F) * 0x11,
            Self::Sixteen => (row >> (6 - 2 * byte) & 0x03) * 0x55,
        }
    }
}
