//! The end of a run, on a board whose watch points go by address.

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The time is up: the instruction under way at the deadline has been finished.
    Deadline,
    /// The instruction at this watch point is the next thing to happen.
    Watch(u16),
}
