//! The last instructions, for crash reports.

use crate::location::Location;
use crate::time::Time;
use crate::z80::Z80;
use std::collections::VecDeque;

/// An instruction, and the CPU just before it. It prints as one line of a listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceEntry {
    /// When it started.
    pub time: Time,
    /// Where it was, unless there is no memory at that address.
    pub location: Option<Location>,
    /// The four bytes at PC; the instruction may be shorter.
    pub bytes: [u8; 4],
    /// The registers.
    pub cpu: Z80,
}

/// A ring of the latest entries; it is off while its length is 0.
#[derive(Clone, Default)]
pub(crate) struct Trace {
    length: usize,
    pub entries: VecDeque<TraceEntry>,
}

impl Trace {
    const LONGEST: usize = 1024;

    pub fn new(length: usize) -> Self {
        let length = length.min(Self::LONGEST);
        Self {
            length,
            entries: VecDeque::with_capacity(length),
        }
    }

    pub fn copy_from(&mut self, source: &Self) {
        self.length = source.length;
        self.entries.clone_from(&source.entries);
    }

    pub fn is_on(&self) -> bool {
        self.length > 0
    }

    pub fn push(&mut self, entry: TraceEntry) {
        if self.entries.len() == self.length {
            self.entries.pop_front();
        }
        self.entries.push_back(entry);
    }
}
