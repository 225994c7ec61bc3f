//! A chip's bytes, whose number a saved state cannot change.

use std::ops::{Deref, DerefMut};

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<u8>", into = "Vec<u8>")]
pub struct Memory<const N: usize>([u8; N]);

impl<const N: usize> From<&[u8; N]> for Memory<N> {
    fn from(bytes: &[u8; N]) -> Self {
        Self(*bytes)
    }
}

impl<const N: usize> TryFrom<Vec<u8>> for Memory<N> {
    type Error = std::array::TryFromSliceError;

    fn try_from(bytes: Vec<u8>) -> Result<Self, Self::Error> {
        bytes[..].try_into().map(Self)
    }
}

impl<const N: usize> From<Memory<N>> for Vec<u8> {
    fn from(memory: Memory<N>) -> Self {
        memory.0.into()
    }
}

impl<const N: usize> Deref for Memory<N> {
    type Target = [u8; N];

    fn deref(&self) -> &[u8; N] {
        &self.0
    }
}

impl<const N: usize> DerefMut for Memory<N> {
    fn deref_mut(&mut self) -> &mut [u8; N] {
        &mut self.0
    }
}
