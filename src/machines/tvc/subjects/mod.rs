//! One adapter for each implementation of the machine.

pub mod emulator;
mod mame;
mod oracle;

use std::sync::Arc;

use lab::emulation::{self, Hardware};
use lab::exec::Pilot;
use lab::mame::Driver;
use lab::rom::{Catalogue, Rom};
use lab::scenario::Setup;

pub use emulator::Emulator;
pub use mame::Mame;
pub use oracle::Oracle;

use super::rom::{CATALOGUE, RomSet};
pub use crate::released::Exec;

pub(super) struct Board;

impl Hardware for Board {
    fn catalogue(&self) -> &'static Catalogue {
        &CATALOGUE
    }

    fn emulator(&self, rom: Rom) -> Arc<dyn emulation::Emulator> {
        Arc::new(Emulator::new(RomSet::new(rom)))
    }

    fn pilot(&self, rom: &Rom) -> Option<Box<dyn Pilot>> {
        Some(Box::new(emulator::Pilot::new(&RomSet::new(rom.clone()))?))
    }

    fn mame(&self, setup: &Setup) -> Option<Driver> {
        mame::driver(setup)
    }
}
