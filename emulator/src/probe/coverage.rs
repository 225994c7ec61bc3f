//! Which bytes of ROM were used, and which branches were taken how often.

use crate::location::{Location, ROM_END, Segment};
use std::fmt;

const STARTED: u8 = 1;
const READ: u8 = 2;

/// Is told what the CPU does. Places are indices into the arena.
pub(crate) trait Observer {
    /// An instruction starts.
    #[inline(always)]
    fn start(&mut self, _place: usize) {}
    /// An opcode is fetched, which may be the one that has just started.
    #[inline(always)]
    fn fetch(&mut self, _place: usize) {}
    /// An operand or data byte is read.
    #[inline(always)]
    fn read(&mut self, _place: usize) {}
    /// The instruction that started last is a branch, and leads to `address`.
    #[inline(always)]
    fn branch(&mut self, _address: u16) {}
}

/// Compiles to nothing.
pub(crate) struct Unobserved;

impl Observer for Unobserved {}

/// The ROM addresses and control-flow edges that the CPU has used.
#[derive(Clone, PartialEq, Eq)]
pub struct Coverage {
    marks: [u8; ROM_END],
    edges: [u8; Self::EDGES],
    instruction: usize,
    /// Where the latest interrupt will return to. That edge is chance, and is not counted.
    interrupted: Option<u16>,
}

impl Default for Coverage {
    fn default() -> Self {
        Self {
            marks: [0; ROM_END],
            edges: [0; Self::EDGES],
            instruction: 0,
            interrupted: None,
        }
    }
}

impl Coverage {
    /// The number of edge counters.
    pub const EDGES: usize = 1 << 14;

    /// Forgets everything.
    pub fn clear(&mut self) {
        self.marks.fill(0);
        self.edges.fill(0);
    }

    /// Adds what `other` has seen.
    pub fn merge(&mut self, other: &Self) {
        for (mark, other) in self.marks.iter_mut().zip(&other.marks) {
            *mark |= other;
        }
        for (count, &other) in self.edges.iter_mut().zip(&other.edges) {
            *count = count.saturating_add(other);
        }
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
        &self.edges
    }

    /// The index and count of each edge counter that is not 0.
    pub fn hit_edges(&self) -> Vec<(u16, u8)> {
        let (groups, _) = self.edges.as_chunks::<8>();
        let hit = (0..)
            .step_by(8)
            .zip(groups)
            .filter(|(_, group)| **group != [0; 8]);
        hit.flat_map(|(first, group)| (first..).zip(*group))
            .filter(|edge| edge.1 != 0)
            .collect()
    }

    pub(crate) fn interrupt(&mut self, return_address: u16) {
        self.interrupted = Some(return_address);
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
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        if self.interrupted.take_if(|back| *back == address).is_none() {
            let edge = (self.instruction as u64) << 16 | u64::from(address);
            let hash = edge.wrapping_mul(GOLDEN_RATIO) >> (u64::BITS - Self::EDGES.ilog2());
            let count = &mut self.edges[hash as usize];
            *count = count.saturating_add(1);
        }
    }
}

impl fmt::Debug for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Coverage")
            .field("edges", &self.hit_edges().len())
            .finish_non_exhaustive()
    }
}
