//! The Homelab 4 from end to end.

mod oracle;
#[path = "../support/mod.rs"]
mod support;
