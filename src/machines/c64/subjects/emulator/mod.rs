//! The real ROMs on our emulator.
//!
//! The emulator knows only hardware. This adapter watches Commodore's ROMs at their landmarks, and any
//! other at the KERNAL's documented calls, to hand over keys and to note what is printed and raised.
//! No ROM is ever changed.

mod computer;
mod documented;
mod host;
mod inputs;
mod lent;
mod pilot;
mod served;
mod session;
mod steps;
mod tones;

use lab::Scenario;
use lab::drive::Outfitter;
use lab::emulation::{self, Snapshots, Start, StartError};
use lab::rom::Rom;
use lab::scenario::Setup;
use tvclab_emulator::c64::drive::ROM_SIZE;

use crate::machines::c64::rom::DRIVE;
use crate::machines::c64::{Font, screen};
use crate::processors::m6502;
use lent::Lent;
pub(super) use pilot::Pilot;
use session::Session;

/// A ROM set on our emulator. It boots once, and every scenario starts from a copy of that machine.
pub struct Emulator {
    rom: Rom,
    font: Font,
    snapshots: Snapshots<Session>,
    outfitter: Outfitter,
}

lab::emulator_as_subject!(Emulator);

impl Emulator {
    pub(super) fn new(rom: Rom) -> Self {
        Self {
            font: screen::font(Some(&rom)),
            snapshots: Snapshots::default(),
            outfitter: Outfitter::new(&DRIVE, |image| image.len() == ROM_SIZE),
            rom,
        }
    }

    fn at_prompt(&self, setup: &Setup) -> Result<Session, StartError> {
        let boot = |hardware: &Setup| Session::boot(&self.rom, hardware);
        let mut session = self.snapshots.take(&session::hardware(setup)?, boot)?;
        let taken = session.host.take_inputs(&mut session.machine, setup);
        taken.map(|()| session).map_err(StartError::Refused)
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
            Start::Prompt(setup) => self.at_prompt(setup),
            Start::PowerOn(setup) => Session::power_on(&self.rom, setup),
            Start::Saved(state) => Session::resume(&self.rom, state),
        };
        let mut lent = Lent {
            session: session?,
            emulator: self,
        };
        work(&mut lent);
        if !lent.session.machine.has_drive() {
            self.snapshots.give_back(&Setup::default(), lent.session);
        }
        Ok(())
    }

    fn equip(&self, scenario: &Scenario) -> Result<Setup, String> {
        self.outfitter.equip(scenario, &self.rom)
    }

    fn instruction_length(&self, code: &[u8]) -> usize {
        m6502::instruction_length(code)
    }

    fn benchmarks(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("arithmetic", "FOR I=1 TO 1E9:A=A+SIN(I)*SQR(I):NEXT"),
            ("text", "FOR I=1 TO 1E9:PRINT \"LINE\";I:NEXT"),
        ]
    }
}
