//! Which bytes of ROM were used, and which branches were taken how often.

use crate::coverage::{Edges, Observer};
use crate::tvc::location::{Location, ROM_END, Segment};
use std::fmt;

const STARTED: u8 = 1;
const READ: u8 = 2;

/// The ROM addresses and control-flow edges that the CPU has used.
#[derive(Clone, PartialEq, Eq)]
pub struct Coverage {
    marks: [u8; ROM_END],
    edges: Edges,
    instruction: usize,
}

impl Default for Coverage {
    fn default() -> Self {
        Self {
            marks: [0; ROM_END],
            edges: Edges::default(),
            instruction: 0,
        }
    }
}

impl Coverage {
    /// The number of edge counters.
    pub const EDGES: usize = Edges::COUNT;

    /// Forgets everything.
    pub fn clear(&mut self) {
        self.marks.fill(0);
        self.edges.clear();
    }

    /// Adds what `other` has seen.
    pub fn merge(&mut self, other: &Self) {
        for (mark, other) in self.marks.iter_mut().zip(&other.marks) {
            *mark |= other;
        }
        self.edges.merge(&other.edges);
    }

    /// The offsets in a ROM segment at which an instruction started, in order.
    pub fn executed(&self, segment: Segment) -> Vec<u16> {
        self.marked(segment, STARTED)
    }

    /// Whether an instruction started at a place in ROM.
    pub fn has_executed(&self, location: Location) -> bool {
        self.marks
            .get(location.index())
            .is_some_and(|mark| mark & STARTED != 0)
    }

    /// The offsets in a ROM segment that were read otherwise: as data, or as a later byte of an
    /// instruction. A byte in neither list has had no effect on the machine.
    pub fn read(&self, segment: Segment) -> Vec<u16> {
        self.marked(segment, READ)
    }

    fn marked(&self, segment: Segment, mask: u8) -> Vec<u16> {
        let marks = self.marks.get(segment.range()).unwrap_or_default();
        (0..)
            .zip(marks)
            .filter(|(_, mark)| *mark & mask != 0)
            .map(|(offset, _)| offset)
            .collect()
    }

    /// Saturating counters in the manner of AFL. Each jump, call and return in ROM or RAM, taken
    /// or not, counts in the one that its place and destination hash to.
    pub fn edges(&self) -> &[u8; Self::EDGES] {
        self.edges.counters()
    }

    /// The index and count of each edge counter that is not 0.
    pub fn hit_edges(&self) -> Vec<(u16, u8)> {
        self.edges.hit()
    }

    pub(crate) fn interrupt(&mut self, return_address: u16) {
        self.edges.interrupt(return_address);
    }

    #[inline(always)]
    fn mark(&mut self, place: usize, how: u8) {
        if let Some(mark) = self.marks.get_mut(place) {
            *mark |= how;
        }
    }
}

impl Observer for Coverage {
    #[inline(always)]
    fn start(&mut self, place: usize) {
        self.instruction = place;
        self.mark(place, STARTED);
    }

    #[inline(always)]
    fn fetch(&mut self, place: usize) {
        if place != self.instruction {
            self.read(place);
        }
    }

    #[inline(always)]
    fn read(&mut self, place: usize) {
        self.mark(place, READ);
    }

    #[inline(always)]
    fn branch(&mut self, address: u16) {
        self.edges.count(self.instruction, address);
    }
}

impl fmt::Debug for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Coverage")
            .field("edges", &self.hit_edges().len())
            .finish_non_exhaustive()
    }
}
