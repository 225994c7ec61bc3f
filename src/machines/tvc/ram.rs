//! Reads RAM by address.

use lab::scenario::Address;

/// The user RAM of a machine, from address 0. What lies beyond it reads as FFh.
#[derive(Clone, Copy)]
pub struct Ram<'a>(pub &'a [u8]);

impl Ram<'_> {
    pub(super) fn byte(self, address: Address) -> u8 {
        *self.0.get(usize::from(address.0)).unwrap_or(&0xFF)
    }

    pub(super) fn word(self, address: Address) -> u16 {
        u16::from_le_bytes([self.byte(address), self.byte(address + 1)])
    }

    pub(super) fn pointer(self, address: Address) -> Address {
        Address(self.word(address))
    }

    pub(super) fn bytes(self, start: Address, length: u16) -> Vec<u8> {
        (0..length)
            .map(|offset| self.byte(start + offset))
            .collect()
    }
}
