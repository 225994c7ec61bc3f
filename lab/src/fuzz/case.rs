//! Structured random inputs.

use std::fmt::Debug;

use arbitrary::{Arbitrary, Unstructured};

use crate::Scenario;

/// An input made from raw bytes. Fewer and smaller bytes make a simpler case, which is all that
/// shrinking needs.
pub trait Case: for<'a> Arbitrary<'a> + Debug {
    /// How many raw bytes make a case of full size.
    const BYTES: usize;

    /// The dialogue that puts the case to a machine.
    fn scenario(&self) -> Scenario;
}

/// Case number `index` of the sequence that `seed` names.
pub fn seeded<C: Case>(seed: u64, index: u64) -> arbitrary::Result<C> {
    let mut bytes = vec![0; C::BYTES];
    let stream = fastrand::Rng::with_seed(seed).u64(..);
    let start = fastrand::Rng::with_seed(stream ^ index).u64(..);
    fastrand::Rng::with_seed(start).fill(&mut bytes);
    C::arbitrary(&mut Unstructured::new(&bytes))
}
