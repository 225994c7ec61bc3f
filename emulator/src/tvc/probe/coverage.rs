//! Which bytes of ROM were used, and which branches were taken how often.

use crate::coverage::{Edges, RomCoverage};
use crate::tvc::location::{Location, ROM_END, Segment};
use std::fmt;

/// The ROM addresses and control-flow edges that the CPU has used.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Coverage(pub(crate) RomCoverage<ROM_END>);

impl Coverage {
    /// The number of edge counters.
    pub const EDGES: usize = Edges::COUNT;

    /// Forgets everything.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Adds what `other` has seen.
    pub fn merge(&mut self, other: &Self) {
        self.0.merge(&other.0);
    }

    /// The offsets in a ROM segment at which an instruction started, in order.
    pub fn executed(&self, segment: Segment) -> Vec<u16> {
        offsets(segment, |place| self.0.has_started(place))
    }

    /// Whether an instruction started at a place in ROM.
    pub fn has_executed(&self, location: Location) -> bool {
        self.0.has_started(location.index())
    }

    /// The offsets in a ROM segment that were read otherwise: as data, or as a later byte of an
    /// instruction. A byte in neither list has had no effect on the machine.
    pub fn read(&self, segment: Segment) -> Vec<u16> {
        offsets(segment, |place| self.0.has_read(place))
    }

    /// Saturating counters in the manner of AFL. Each jump, call and return in ROM or RAM, taken
    /// or not, counts in the one that its place and destination hash to.
    pub fn edges(&self) -> &[u8; Self::EDGES] {
        self.0.edges.counters()
    }

    /// The index and count of each edge counter that is not 0.
    pub fn hit_edges(&self) -> Vec<(u16, u8)> {
        self.0.edges.hit()
    }
}

fn offsets(segment: Segment, is_marked: impl Fn(usize) -> bool) -> Vec<u16> {
    let marked = (0..=u16::MAX).zip(segment.range());
    Vec::from_iter(marked.filter_map(|(offset, place)| is_marked(place).then_some(offset)))
}

impl fmt::Debug for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Coverage")
            .field("edges", &self.hit_edges().len())
            .finish_non_exhaustive()
    }
}
