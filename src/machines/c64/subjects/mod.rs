//! One adapter for each implementation of the machine.

mod emulator;
mod oracle;

use std::sync::Arc;

use lab::emulation::{self, Hardware};
use lab::rom::{Catalogue, Rom};

pub use emulator::Emulator;
pub use oracle::Oracle;

use super::rom::CATALOGUE;

pub(super) struct Board;

impl Hardware for Board {
    fn catalogue(&self) -> &'static Catalogue {
        &CATALOGUE
    }

    fn emulator(&self, rom: Rom) -> Arc<dyn emulation::Emulator> {
        Arc::new(Emulator::new(rom))
    }
}
