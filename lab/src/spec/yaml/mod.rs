//! What specs need of YAML and serde does not give: places, limits, warnings and writing.

mod emit;
mod outline;
mod pitfalls;

pub(super) use emit::Yaml;
pub(super) use outline::{Node, Outline};

/// Why a file is refused: the line, and the cause.
pub(super) type Refusal = (usize, String);
