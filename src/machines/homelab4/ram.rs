//! Reads RAM by address, and names the places in it that the lab knows.

use lab::scenario::Address;

/// The first byte of RAM.
pub const START: Address = Address(0x4000);
/// Where it ends on the smallest board.
pub const LEAST: usize = 0x8000;
/// The top of memory. A saved program begins here.
pub const HM: Address = Address(0x4016);
/// The mark that closes the last page of the program.
pub const PROGRAM_END: Address = Address(0x4018);
pub const VARIABLES_END: Address = Address(0x401A);
pub const STRINGS_END: Address = Address(0x401C);
pub const TEMPORARIES_END: Address = Address(0x402C);
pub const LINE: Address = Address(0x402E);
/// The start of the current page.
pub const PROGRAM_START: Address = Address(0x4030);
pub const READ_POINTER: Address = Address(0x4037);
pub const PAGE: Address = Address(0x4041);
/// The start of page 0, while another is current.
pub const FIRST_PAGE: Address = Address(0x4045);
/// The program runs itself while this byte is 0.
pub const AUTORUN: Address = Address(0x404C);
/// Where the program lies after a bare NEW.
pub const PROGRAM: Address = Address(0x40A0);

/// Page 0 of a machine, from address 0. What is not RAM reads as FFh.
#[derive(Clone, Copy)]
pub struct Ram<'a>(pub &'a [u8]);

impl<'a> Ram<'a> {
    /// All from `start` to the end of RAM.
    pub fn from(self, start: Address) -> &'a [u8] {
        let rest = self.0.get(usize::from(start.0)..);
        rest.filter(|_| start >= START).unwrap_or_default()
    }

    pub fn byte(self, address: Address) -> u8 {
        *self.from(address).first().unwrap_or(&0xFF)
    }

    pub fn pointer(self, address: Address) -> Address {
        Address(u16::from_le_bytes([0, 1].map(|at| self.byte(address + at))))
    }

    pub fn bytes(self, start: Address, length: u16) -> Vec<u8> {
        Vec::from_iter((0..length).map(|offset| self.byte(start + offset)))
    }
}

/// The pointers of a program that lies from `start` to its last mark at `end`, with no variables.
pub fn pointers(start: Address, end: Address) -> [(Address, Address); 6] {
    [
        (PROGRAM_START, start),
        (READ_POINTER, start),
        (PROGRAM_END, end),
        (VARIABLES_END, end + 1),
        (STRINGS_END, end + 2),
        (TEMPORARIES_END, end + 2),
    ]
}
