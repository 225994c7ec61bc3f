//! One adapter for each implementation of the machine.

pub mod emulator;
mod mame;
mod oracle;

use std::sync::Arc;
use std::time::Duration;

use lab::Subject;
use lab::emulation::{self, Hardware};
use lab::rom::{Catalogue, Rom};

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

    fn mame(&self, rom: &Rom, timeout: Duration) -> anyhow::Result<Arc<dyn Subject>> {
        Ok(Arc::new(Mame::start(&RomSet::new(rom.clone()), timeout)?))
    }
}
