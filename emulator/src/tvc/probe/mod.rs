//! Instruments that watch the CPU without changing what it does.

mod coverage;
mod trace;
mod watches;

pub use coverage::Coverage;
pub(crate) use trace::Trace;
pub use trace::TraceEntry;
pub(crate) use watches::Watches;
