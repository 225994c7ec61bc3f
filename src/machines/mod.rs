//! What joins each machine to the lab, a folder each.

pub mod c64;
pub mod homelab4;
mod model;
pub mod tvc;

use lab::machine::Machines;

/// Every machine that the lab knows. The first is the default.
pub static ALL: Machines = Machines::new(&[tvc::TVC, homelab4::HOMELAB4, c64::C64]);
