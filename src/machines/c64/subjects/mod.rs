//! One adapter for each implementation of the machine.

mod emulator;
mod mame;
mod oracle;
mod vice;

use std::sync::Arc;

use lab::emulation::{self, Hardware};
use lab::exec::Pilot;
use lab::rom::{Catalogue, Rom};
use lab::scenario::Setup;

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

    fn pilot(&self, rom: &Rom) -> Option<Box<dyn Pilot>> {
        Some(Box::new(emulator::Pilot::new(rom)))
    }

    fn mame(&self, _setup: &Setup) -> Option<lab::mame::Driver> {
        Some(mame::DRIVER)
    }

    fn vice(&self) -> Option<lab::vice::Driver> {
        Some(vice::DRIVER)
    }
}
