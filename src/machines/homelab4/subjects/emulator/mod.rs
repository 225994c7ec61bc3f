//! The real ROM on our emulator.
//!
//! The emulator knows only hardware. This adapter watches the ROM at its landmarks to hand it keys
//! and files, and to note what it prints and raises. The ROM itself is never changed.

mod cassette;
mod computer;
mod host;
mod lent;
mod pilot;
mod session;
mod steps;

use std::any::Any;

use lab::emulation::{self, Snapshots, Start, StartError};
use lab::rom::Rom;
use lab::scenario::Setup;

use crate::machines::homelab4::{Font, board, screen};
use crate::processors::z80;
use lent::Lent;
pub(super) use pilot::Pilot;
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
        Self {
            font: screen::font(Some(&rom)),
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

    /// The character ROM of its set, or our own glyphs if that came without one.
    pub fn font(&self) -> Font {
        self.font.clone()
    }

    fn at_prompt(&self, setup: &Setup) -> Result<Session, StartError> {
        let boot = |hardware: &Setup| Session::boot(&self.rom, hardware);
        let mut session = self.snapshots.take(&board::at_power_on(setup), boot)?;
        let taken = session.host.take_inputs(&mut session.machine, setup);
        taken.map_err(StartError::Refused)?;
        Ok(session)
    }
}

lab::emulator_as_subject!(Emulator);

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
