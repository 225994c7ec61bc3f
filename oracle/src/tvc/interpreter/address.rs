//! Where BASIC and the operating system keep their variables.

use crate::tvc::Address;

/// Seven words: the targets of EXT 0 to 6.
pub const USRTAB: Address = Address(0x0021);
/// Non-zero while a break is pending.
pub const STOP_FLAG: Address = Address(0x0B16);
/// The bottom of the BASIC stack.
pub const HIMEM: Address = Address(0x0B19);
/// The keyboard lock.
pub const LOCK: Address = Address(0x0B66);
/// Non-zero once the last byte of a file has been read.
pub const FILE_ENDED: Address = Address(0x0B6E);
/// The code of the key that was pressed last.
pub const LAST_KEY: Address = Address(0x0BE9);
/// Non-zero for a cursor during GET.
pub const BLINK: Address = Address(0x0EB2);
pub const VERSION: Address = Address(0x0EB7);
/// Non-zero: the program is erased when it ends, stops or fails.
pub const PROTECTED: Address = Address(0x1703);
/// The device that was used last, in the high nibble.
pub const DEVICE: Address = Address(0x1705);
/// The auto-run flag for the next SAVE.
pub const AUTO_RUN: Address = Address(0x1707);
/// The type of the last argument of VARPTR.
pub const TYPE: Address = Address(0x1708);
/// The current line.
pub const START: Address = Address(0x170C);
/// Where NEW and LOAD put the program.
pub const VLOMEM: Address = Address(0x1720);
/// The start of the program.
pub const TEXT: Address = Address(0x1722);
/// The newest symbol.
pub const CHAIN: Address = Address(0x1724);
/// The first free byte after the symbols.
pub const TOP: Address = Address(0x1726);
/// The direct line, stored like a program of one line with the number 0.
pub const COMMAND: Address = Address(0x1733);
/// The line that INPUT has read.
pub const INPUT_BUFFER: Address = Address(0x1831);

/// The first byte above the system area.
pub const USER_AREA: Address = Address(0x19EF);
/// From here up BASIC itself sees the ROM, while PEEK and POKE see video RAM.
pub const ROM: Address = Address(0xC000);
