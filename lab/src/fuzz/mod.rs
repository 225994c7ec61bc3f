//! The harness of fuzz targets. Each is a generator, a differential check and checks of truth.
//!
//! A differential check cannot see a fault that the oracle copies, so the checks of truth judge the
//! ROM alone. The oracle only has a say afterwards, in whether a failure is a known erratum. Where a
//! machine has no ROM, they judge the oracle.

mod case;
mod checker;
mod dice;
mod evidence;
pub mod math;
mod play;
pub mod script;
pub mod shrink;
mod sides;
mod target;
mod watch;

pub use case::{Case, seeded};
pub use checker::{Check, Checker, DIFFERS, Reach, Scratch};
pub use dice::{Dice, slip};
pub use evidence::Evidence;
pub use play::Conduct;
pub use sides::{Checks, Sides};
pub use target::{CheckedCase, Harness, TargetKind};
pub use watch::Mishap;
