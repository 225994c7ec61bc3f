//! The real ROM on our emulator.
//!
//! The emulator knows only hardware. This adapter watches the ROM at its landmarks to hand it keys
//! and files, and to note what it prints and raises. The ROM itself is never changed.

mod boot;
mod cassette;
mod host;
mod lent;
mod session;

use std::any::Any;
use std::sync::Arc;

use lab::emulation::{self, Snapshots, Start, StartError};
use lab::rom::Rom;
use lab::scenario::Setup;
use lab::subject::Breakdown;
use lab::{Observation, Scenario, Subject};

use crate::machines::homelab4::Font;
use crate::machines::homelab4::rom::CHARACTERS;
use crate::processors::z80;
use lent::Lent;
use session::Session;

/// A ROM set on our emulator. It boots once for each board and seed, and every scenario starts from
/// a copy of that machine.
pub struct Emulator {
    rom: Rom,
    font: Font,
    snapshots: Snapshots<Session>,
}

impl Emulator {
    pub(super) fn new(rom: Rom) -> Self {
        let font = rom.image()[CHARACTERS].try_into();
        Self {
            font: Arc::new(font.expect("a set ends with its character ROM")),
            rom,
            snapshots: Snapshots::default(),
        }
    }

    /// The one that the lab has as an emulator of the Homelab 4.
    ///
    /// # Panics
    /// If that is the emulator of another machine.
    pub fn behind(emulator: &dyn emulation::Emulator) -> &Self {
        let emulator: &dyn Any = emulator;
        emulator
            .downcast_ref()
            .expect("the Homelab has one emulator")
    }

    /// The character ROM of its set.
    pub fn font(&self) -> Font {
        self.font.clone()
    }

    fn at_prompt(&self, setup: &Setup) -> Result<Session, StartError> {
        // The seed decides what RAM holds, so it must be there before the power comes on.
        let hardware = Setup {
            seed: setup.seed,
            ..setup.hardware()
        };
        let boot = |hardware: &Setup| Session::boot(&self.rom, hardware);
        let mut session = self.snapshots.take(&hardware, boot)?;
        session.take_inputs(setup)?;
        Ok(session)
    }
}

impl Subject for Emulator {
    fn name(&self) -> String {
        format!("emulator {}", self.rom)
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        self.run_until(scenario, &|_| false)
    }

    fn run_until(
        &self,
        scenario: &Scenario,
        enough: &dyn Fn(&[Observation]) -> bool,
    ) -> Result<Vec<Observation>, Breakdown> {
        <dyn emulation::Emulator>::play(self, scenario, enough)
    }
}

impl emulation::Emulator for Emulator {
    fn rom(&self) -> &Rom {
        &self.rom
    }

    fn lend(
        &self,
        start: Start,
        work: &mut dyn FnMut(&mut dyn emulation::Session),
    ) -> Result<(), StartError> {
        let session = match start {
            Start::Prompt(setup) => self.at_prompt(setup)?,
            Start::PowerOn(setup) => Session::power_on(&self.rom, setup)?,
            Start::Saved(state) => Session::resume(&self.rom, state)
                .map_err(|error| StartError::Refused(error.to_string()))?,
        };
        work(&mut Lent {
            session,
            emulator: self,
        });
        Ok(())
    }

    fn instruction_length(&self, code: &[u8]) -> usize {
        z80::instruction_length(code)
    }

    fn benchmarks(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("arithmetic", "REPEAT:I=I+1:A=SIN(I)*SQR(I)+I/3:UNTIL 0"),
            (
                "graphics",
                "CR=2:REPEAT:FOR I=0 TO 95:PLOT I,I:PLOT 127-I,I:NEXT:UNTIL 0",
            ),
        ]
    }
}
