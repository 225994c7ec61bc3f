//! Bytes that a device has sent out.

use serde::{Deserialize, Serialize};

/// What a printer or a serial line has received since it was last taken.
#[derive(Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Output {
    /// The first [`Output::CAPACITY`] bytes.
    pub bytes: Vec<u8>,
    /// How many more came. Take the output after every emulated frame to be sure to lose none.
    pub dropped: u64,
}

impl Output {
    /// The most that is kept, so that a machine's size has a bound.
    pub const CAPACITY: usize = 128 * 1024;

    pub(crate) fn push(&mut self, byte: u8) {
        if self.bytes.len() < Self::CAPACITY {
            if self.bytes.len() == self.bytes.capacity() && self.bytes.len() > Self::CAPACITY / 2 {
                // Doubling would overshoot.
                self.bytes.reserve_exact(Self::CAPACITY - self.bytes.len());
            }
            self.bytes.push(byte);
        } else {
            self.dropped = self.dropped.saturating_add(1);
        }
    }
}

impl Clone for Output {
    fn clone(&self) -> Self {
        Self {
            bytes: self.bytes.clone(),
            dropped: self.dropped,
        }
    }

    fn clone_from(&mut self, source: &Self) {
        self.bytes.clone_from(&source.bytes);
        self.dropped = source.dropped;
    }
}
