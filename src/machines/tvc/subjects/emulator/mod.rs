//! The real ROM on our emulator.
//!
//! The emulator knows only hardware. This adapter watches the ROM at its landmarks to hand it keys
//! and files, and to note what it prints and raises. The ROM itself is never changed.

mod boot;
mod call;
mod cassette;
mod computer;
mod dos_names;
mod font;
mod host;
mod keyboard;
mod lent;
mod pilot;
mod recorders;
mod saved;
mod session;
mod steps;
mod view;

use std::any::Any;
use std::time::Duration;

use super::mame::speed;
use crate::machines::tvc::{assembler, export};
pub use call::{Called, Ending};
use lab::drive::Outfitter;
pub use lab::emulation::StartError;
pub use lab::emulation::saved::ResumeError;
use lab::emulation::{self, Export, Snapshots, Start};
use lab::mame::Launcher;
use lab::rom::Rom;
use lab::spec::Spec;
use lent::Lent;
pub(super) use pilot::Pilot;
pub use session::Session;

use crate::machines::tvc::rom::{FLOPPY, RomSet, is_floppy_rom};
use lab::Scenario;
use lab::scenario::Setup;
use lab::subject::Breakdown;

/// A ROM set on our emulator. It boots once, when first needed, and every scenario starts from a
/// copy of that machine.
pub struct Emulator {
    rom: RomSet,
    snapshots: Snapshots<Session>,
    outfitter: Outfitter,
}

impl Emulator {
    /// The subject for `rom`.
    pub fn new(rom: RomSet) -> Self {
        Self {
            rom,
            snapshots: Snapshots::default(),
            outfitter: Outfitter::new(&FLOPPY, is_floppy_rom),
        }
    }

    /// The one that the lab has as an emulator of the TVC.
    pub(crate) fn behind(emulator: &dyn emulation::Emulator) -> &Self {
        let emulator: &dyn Any = emulator;
        emulator.downcast_ref().expect("the TVC has one emulator")
    }

    /// The set that it runs.
    pub fn rom(&self) -> &RomSet {
        &self.rom
    }

    /// The stock machine at its first prompt. Clone it to use it, and `clone_from` it to go back.
    pub fn booted(&self) -> Result<&Session, Breakdown> {
        self.snapshots
            .stock(|stock| Session::boot(&self.rom, stock))
            .map_err(|error| Breakdown(error.to_string()))
    }

    /// A machine of one's own, where a scenario with `setup` starts.
    pub fn session(&self, setup: &Setup) -> Result<Session, StartError> {
        if setup.cartridge.is_some() {
            return Session::power_on(&self.rom, setup);
        }
        let boot = |hardware: &Setup| Session::boot(&self.rom, hardware);
        let mut session = self.snapshots.take(&setup.hardware(), boot)?;
        session.take_inputs(setup)?;
        Ok(session)
    }

    /// Lends `work` the machine of `setup`, and keeps it afterwards to make the next one from.
    /// This is the cheap way to play many scenarios with coverage, or with calls into the ROM.
    pub fn with_session<T>(
        &self,
        setup: &Setup,
        work: impl FnOnce(&mut Session) -> T,
    ) -> Result<T, StartError> {
        let mut session = self.session(setup)?;
        let result = work(&mut session);
        self.snapshots.give_back(&setup.hardware(), session);
        Ok(result)
    }
}

lab::emulator_as_subject!(Emulator);

impl emulation::Emulator for Emulator {
    fn rom(&self) -> &Rom {
        self.rom.as_rom()
    }

    fn lend(
        &self,
        start: Start,
        work: &mut dyn FnMut(&mut dyn emulation::Session),
    ) -> Result<(), StartError> {
        let mut lend = |session: &mut Session| {
            work(&mut Lent {
                session,
                emulator: self,
            })
        };
        match start {
            Start::Prompt(setup) => self.with_session(setup, lend),
            Start::PowerOn(setup) => {
                Session::power_on(&self.rom, setup).map(|mut new| lend(&mut new))
            }
            Start::Saved(state) => {
                let resumed = self.resume(state).map(|mut old| lend(&mut old));
                resumed.map_err(|error| StartError::Refused(error.to_string()))
            }
        }
    }

    fn equip(&self, scenario: &Scenario) -> Result<Setup, String> {
        self.outfitter.equip(scenario, self.rom.as_rom())
    }

    fn self_test(&self) -> Result<(), Breakdown> {
        self.font().map(drop)
    }

    fn instruction_length(&self, code: &[u8]) -> usize {
        assembler::instruction_length(code)
    }

    fn benchmarks(&self) -> &'static [(&'static str, &'static str)] {
        match self.rom.version().is_basic_2() {
            true => &speed::LOOPS,
            false => &speed::LOOPS[..1],
        }
    }

    fn mame_speed(
        &self,
        mame: &Launcher,
        line: &str,
        rounds: u8,
        round: Duration,
    ) -> anyhow::Result<Option<f64>> {
        speed::measure(mame, self, line, rounds, round).map(Some)
    }

    fn export(&self, specs: &[&Spec], with_recordings: bool) -> anyhow::Result<Export> {
        export::export(specs, self, with_recordings)
    }
}
