//! Watching a CPU for coverage: what a bus reports, and the counters of branches.

/// Is told what the CPU does. A place is an index that a board gives each byte of its memories.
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

const STARTED: u8 = 1;
const READ: u8 = 2;

/// Which of the `SIZE` bytes of a board's ROMs the CPU has used, and which branches it has taken.
#[derive(Clone, PartialEq, Eq)]
pub struct RomCoverage<const SIZE: usize> {
    marks: [u8; SIZE],
    pub(crate) edges: Edges,
    instruction: usize,
}

impl<const SIZE: usize> Default for RomCoverage<SIZE> {
    fn default() -> Self {
        Self {
            marks: [0; SIZE],
            edges: Edges::default(),
            instruction: 0,
        }
    }
}

impl<const SIZE: usize> RomCoverage<SIZE> {
    /// Whether an instruction started at `place`.
    pub fn has_started(&self, place: usize) -> bool {
        self.marks.get(place).is_some_and(|it| it & STARTED != 0)
    }

    /// Whether `place` was read otherwise: as data, or as a later byte of an instruction.
    pub fn has_read(&self, place: usize) -> bool {
        self.marks.get(place).is_some_and(|it| it & READ != 0)
    }

    /// Saturating counters in the manner of AFL. Each jump, call and return in ROM or RAM, taken
    /// or not, counts in the one that its place and destination hash to.
    pub fn edges(&self) -> &[u8] {
        self.edges.counters()
    }

    pub(crate) fn clear(&mut self) {
        self.marks.fill(0);
        self.edges.clear();
    }

    pub(crate) fn merge(&mut self, other: &Self) {
        for (mark, other) in self.marks.iter_mut().zip(&other.marks) {
            *mark |= other;
        }
        self.edges.merge(&other.edges);
    }

    #[inline(always)]
    fn mark(&mut self, place: usize, how: u8) {
        if let Some(mark) = self.marks.get_mut(place) {
            *mark |= how;
        }
    }
}

impl<const SIZE: usize> Observer for RomCoverage<SIZE> {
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

/// Saturating counters in the manner of AFL: a branch counts in the one that it hashes to.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Edges {
    counters: [u8; Self::COUNT],
    /// Where the latest interrupt will return to. That edge is chance, and is not counted.
    interrupted: Option<u16>,
}

impl Default for Edges {
    fn default() -> Self {
        Self {
            counters: [0; Self::COUNT],
            interrupted: None,
        }
    }
}

impl Edges {
    pub const COUNT: usize = 1 << 14;

    pub fn counters(&self) -> &[u8; Self::COUNT] {
        &self.counters
    }

    pub fn clear(&mut self) {
        self.counters.fill(0);
    }

    pub fn merge(&mut self, other: &Self) {
        for (count, &other) in self.counters.iter_mut().zip(&other.counters) {
            *count = count.saturating_add(other);
        }
    }

    /// The index and count of each counter that is not 0.
    pub fn hit(&self) -> Vec<(u16, u8)> {
        let (groups, _) = self.counters.as_chunks::<8>();
        let hit = (0..)
            .step_by(8)
            .zip(groups)
            .filter(|(_, group)| **group != [0; 8]);
        hit.flat_map(|(first, group)| (first..).zip(*group))
            .filter(|edge| edge.1 != 0)
            .collect()
    }

    pub fn interrupt(&mut self, return_address: u16) {
        self.interrupted = Some(return_address);
    }

    /// Counts a branch from the instruction at `place` to `address`.
    #[inline(always)]
    pub fn count(&mut self, place: usize, address: u16) {
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        if self.interrupted.take_if(|back| *back == address).is_none() {
            let edge = (place as u64) << 16 | u64::from(address);
            let hash = edge.wrapping_mul(GOLDEN_RATIO) >> (u64::BITS - Self::COUNT.ilog2());
            let count = &mut self.counters[hash as usize];
            *count = count.saturating_add(1);
        }
    }
}
