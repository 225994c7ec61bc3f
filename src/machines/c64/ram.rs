//! Reads RAM by address, and names the places in it that Commodore's reference guide publishes.

use lab::scenario::{Address, Span};

pub const SIZE: usize = 0x1_0000;

/// The address that PEEK, POKE, SYS or WAIT has been given.
pub const ARGUMENT: Address = Address(0x14);
pub const PROGRAM_START: Address = Address(0x2B);
pub const VARIABLES: Address = Address(0x2D);
pub const ARRAYS: Address = Address(0x2F);
pub const ARRAYS_END: Address = Address(0x31);
/// Its high byte is FFh in a direct line.
pub const LINE: Address = Address(0x39);
/// The mask of WAIT, and then the bits that it inverts.
pub const WAIT_MASKS: Address = Address(0x49);
/// The four bytes of the number that BASIC is working on.
pub const MANTISSA: Address = Address(0x62);
pub const INPUT_DEVICE: Address = Address(0x99);
pub const OUTPUT_DEVICE: Address = Address(0x9A);
/// Three bytes of jiffies, the highest first.
pub const CLOCK: Address = Address(0xA0);
pub const KEY_COUNT: Address = Address(0xC6);
/// The cursor blinks while this is 0.
pub const CURSOR_OFF: Address = Address(0xCC);
pub const JIFFIES_TO_BLINK: Address = Address(0xCD);
pub const CODE_UNDER_CURSOR: Address = Address(0xCE);
pub const CURSOR_SHOWS: Address = Address(0xCF);
/// The address of the cursor's line, and its place in that.
pub const CURSOR_LINE: Address = Address(0xD1);
pub const CURSOR_COLUMN: Address = Address(0xD3);
pub const KEYS: Address = Address(0x0277);
pub const MOST_KEYS: u8 = 10;
pub const COLOUR_UNDER_CURSOR: Address = Address(0x0287);
/// The page at which the editor's screen begins.
pub const SCREEN_PAGE: Address = Address(0x0288);

/// All RAM, whatever hides it from the processor.
#[derive(Clone, Copy)]
pub struct Ram<'a>(pub &'a [u8; SIZE]);

impl Ram<'_> {
    pub fn byte(self, address: Address) -> u8 {
        self.0[usize::from(address.0)]
    }

    pub fn pointer(self, at: Address) -> Address {
        Address(u16::from_le_bytes([self.byte(at), self.byte(at + 1)]))
    }

    /// What lies from the address in one pointer up to that in another.
    pub fn between(self, start: Address, end: Address) -> Span {
        let [start, end] = [start, end].map(|at| self.pointer(at));
        Span {
            start,
            length: end.0.saturating_sub(start.0),
        }
    }

    /// The run wraps at the end of memory.
    pub fn bytes(self, start: Address, length: u16) -> Vec<u8> {
        let (rest, length) = (&self.0[start.0.into()..], usize::from(length));
        let first = length.min(rest.len());
        [&rest[..first], &self.0[..length - first]].concat()
    }
}
