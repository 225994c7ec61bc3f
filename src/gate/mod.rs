//! What makes specs a gate: which of them run, and which failures are news.

mod baseline;
mod play;
mod run;
mod selection;
mod shard;

pub(crate) use crate::spec::Played;
pub(crate) use baseline::{Baseline, Pin};
pub(crate) use play::{Patience, compare_on, play};
pub(crate) use run::{Checked, Mark, Run, Shortfall, excess};
pub(crate) use selection::Selection;
pub(crate) use shard::Shard;
