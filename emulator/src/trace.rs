//! The last instructions of any CPU.

use std::collections::VecDeque;

/// A ring of the latest entries; it is off while its length is 0.
#[derive(Clone)]
pub(crate) struct Trace<T> {
    length: usize,
    pub entries: VecDeque<T>,
}

impl<T: Clone> Default for Trace<T> {
    fn default() -> Self {
        Self::new(0)
    }
}

impl<T: Clone> Trace<T> {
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

    pub fn push(&mut self, entry: T) {
        if self.entries.len() == self.length {
            self.entries.pop_front();
        }
        self.entries.push_back(entry);
    }
}
