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
