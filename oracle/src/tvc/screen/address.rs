//! Where the drivers keep their variables in user RAM.

use crate::tvc::Address;

/// The text copy: the code in each cell, 64 bytes a row in every mode.
pub const TEXT: Address = Address(0x0100);
/// The glyphs of codes 80h to DFh, ten bytes each.
pub const GLYPHS: Address = Address(0x0740);
/// The copy of port 6, whose low two bits are the video mode.
pub const PORT_6: Address = Address(0x0B13);
/// SET MODE: how a plotted colour combines with the pixel.
pub const PLOT_MODE: Address = Address(0x0B4B);
/// SET STYLE: the pattern of lines.
pub const STYLE: Address = Address(0x0B4C);
/// SET INK.
pub const INK: Address = Address(0x0B4D);
/// SET PAPER.
pub const PAPER: Address = Address(0x0B4E);
/// SET BORDER, doubled, as the border port takes it.
pub const BORDER: Address = Address(0x0B4F);
/// For text at the beam: bit 0 leaves out the ink, bit 1 the paper.
pub const TEXT_FLAGS: Address = Address(0x0B50);
/// The driver's mode, 0 to 2. Like the next three, it shows the driver's state but does not set it.
pub const VIDEO_MODE: Address = Address(0x0B73);
/// FFh while the beam is on, else 0.
pub const BEAM_ON: Address = Address(0x0B74);
/// The beam's logical x, a word.
pub const BEAM_X: Address = Address(0x0B7C);
/// The beam's logical y, a word.
pub const BEAM_Y: Address = Address(0x0B7E);
/// The cursor's row, from 1.
pub const CURSOR_ROW: Address = Address(0x0E49);
/// The cursor's column, from 1.
pub const CURSOR_COLUMN: Address = Address(0x0E4A);
/// A byte a row: its length, and in bit 7 whether its line goes on in the next row.
pub const ROW_LENGTHS: Address = Address(0x0E50);
