//! The 64 KiB of user RAM, in which a model keeps its state in the published layout.

use std::fmt;
use std::ops::{Add, AddAssign, Index, IndexMut, Sub, SubAssign};

/// A place in [`Memory`]. Arithmetic wraps, as on the machine.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address(pub u16);

impl Add<u16> for Address {
    type Output = Self;
    fn add(self, offset: u16) -> Self {
        Self(self.0.wrapping_add(offset))
    }
}

impl Sub<u16> for Address {
    type Output = Self;
    fn sub(self, offset: u16) -> Self {
        Self(self.0.wrapping_sub(offset))
    }
}

impl AddAssign<u16> for Address {
    fn add_assign(&mut self, offset: u16) {
        *self = *self + offset;
    }
}

impl SubAssign<u16> for Address {
    fn sub_assign(&mut self, offset: u16) {
        *self = *self - offset;
    }
}

impl fmt::Debug for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04X}h", self.0)
    }
}

/// User RAM. Every [`Address`] is valid, so no access can fail.
#[derive(Clone, PartialEq, Eq)]
pub struct Memory(Box<[u8; 0x10000]>);

impl Memory {
    /// All of it, indexed by address.
    pub fn bytes(&self) -> &[u8; 0x10000] {
        &self.0
    }

    pub(crate) fn bytes_mut(&mut self) -> &mut [u8; 0x10000] {
        &mut self.0
    }

    /// The word at `address`, low byte first.
    pub fn word(&self, address: Address) -> u16 {
        u16::from_le_bytes(self.array(address))
    }

    pub(crate) fn set_word(&mut self, address: Address, word: u16) {
        self.write(address, &word.to_le_bytes());
    }

    #[inline(always)]
    pub(crate) fn array<const N: usize>(&self, address: Address) -> [u8; N] {
        match self.from(address).first_chunk() {
            Some(bytes) => *bytes,
            None => self.wrapping_array(address),
        }
    }

    #[cold]
    fn wrapping_array<const N: usize>(&self, address: Address) -> [u8; N] {
        std::array::from_fn(|offset| self[address + offset as u16])
    }

    /// The bytes from `address` to the end of memory.
    pub(crate) fn from(&self, address: Address) -> &[u8] {
        &self.0[usize::from(address.0)..]
    }

    /// `length` bytes, or as many as there are before the end of memory.
    pub(crate) fn slice(&self, address: Address, length: usize) -> &[u8] {
        let bytes = self.from(address);
        &bytes[..length.min(bytes.len())]
    }

    /// The bytes after the length byte at `address`.
    pub(crate) fn counted(&self, address: Address) -> &[u8] {
        self.slice(address + 1, self[address].into())
    }

    /// Copies between places that may overlap.
    pub(crate) fn copy(&mut self, from: Address, to: Address, length: usize) {
        let bytes = self.slice(from, length).to_vec();
        self.write(to, &bytes);
    }

    #[inline]
    pub(crate) fn write(&mut self, address: Address, bytes: &[u8]) {
        if let Some(place) = self.0[usize::from(address.0)..].get_mut(..bytes.len()) {
            return place.copy_from_slice(bytes);
        }
        for (offset, &byte) in bytes.iter().enumerate() {
            self[address + offset as u16] = byte;
        }
    }
}

impl Default for Memory {
    fn default() -> Self {
        Self(Box::new([0; 0x10000]))
    }
}

impl Index<Address> for Memory {
    type Output = u8;
    fn index(&self, address: Address) -> &u8 {
        &self.0[usize::from(address.0)]
    }
}

impl IndexMut<Address> for Memory {
    fn index_mut(&mut self, address: Address) -> &mut u8 {
        &mut self.0[usize::from(address.0)]
    }
}
