//! What makes specs a gate: which of them run, and which failures are news.

mod baseline;
mod causes;
mod hold;
mod play;
mod run;
mod selection;
mod shard;

pub use baseline::{Baseline, Pin};
pub use causes::Cause;
pub use hold::{Entrant, Gate};
pub(crate) use play::play;
pub use play::{Patience, compare_on};
pub use run::{Checked, Mark, Run, Shortfall, excess};
pub use selection::Selection;
pub use shard::Shard;
