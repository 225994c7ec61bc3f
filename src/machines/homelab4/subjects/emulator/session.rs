//! Our emulator with the lab attached.

use std::time::Duration;

use lab::Observation;
use lab::emulation::StartError;
use lab::emulation::saved::{self, ResumeError};
use lab::rom::Rom;
use lab::scenario::{Setup, Step};
use lab::subject::Breakdown;
use tvclab_emulator::homelab4::{self as hardware, Columns, Machine, Model};

use super::host::Host;
use super::steps::PATIENCE;
use crate::machines::homelab4::board::{Board, power_on_ram};
use crate::machines::homelab4::rom::{LANDMARKS, SYSTEM};
use crate::machines::homelab4::{Font, Ram, Screen};

/// A machine that plays steps. A clone is a snapshot.
#[derive(Clone)]
pub struct Session {
    pub machine: Machine,
    pub host: Host,
}

impl saved::Kept for Host {}

impl Session {
    /// The machine of `setup` at the moment the power comes on. The program is put into memory at
    /// the first prompt.
    pub fn power_on(rom: &Rom, setup: &Setup) -> Result<Self, StartError> {
        let board = Board::of(setup).map_err(StartError::Refused)?;
        let model = Model {
            ram: match board.ram_kib {
                16 => hardware::Ram::Small,
                _ => hardware::Ram::Full,
            },
            columns: match board.columns {
                32 => Columns::ThirtyTwo,
                _ => Columns::SixtyFour,
            },
        };
        let image = rom.bytes(SYSTEM).try_into();
        let mut machine = Machine::new(model, image.expect("the bank is the whole ROM"));
        machine.write_ram(0, &power_on_ram(setup));
        for (address, _) in LANDMARKS {
            machine.watch(address);
        }
        let mut host = Host::default();
        host.cassette.files.clone_from(&setup.tape);
        host.program.clone_from(&setup.program);
        Ok(Self { machine, host })
    }

    /// Runs a cold start until the editor waits for the first key.
    pub fn boot(rom: &Rom, setup: &Setup) -> Result<Self, StartError> {
        let mut session = Self::power_on(rom, setup)?;
        if !session.host.boot(&mut session.machine) {
            let (seconds, address) = (PATIENCE.seconds(), session.machine.cpu().pc);
            let message = format!(
                "ROM {rom} did not reach the prompt in {seconds} emulated seconds; it was last at {address:04X}"
            );
            return Err(Breakdown(message).into());
        }
        Ok(session)
    }

    /// Plays one step, and leaves it running after `patience` whatever its budget.
    pub fn step(&mut self, step: &Step, patience: Duration, font: Font) -> Observation {
        let Self { machine, host } = self;
        let columns = match machine.model().columns {
            Columns::ThirtyTwo => 32,
            Columns::SixtyFour => 64,
        };
        host.step(machine, step, patience)
            .map_or_else(Observation::unsupported, |status| {
                let screen = Screen::new(machine.screen(), columns, font);
                host.observe(status, Ram(machine.first_page()), screen, &step.probes)
            })
    }

    /// Its state, with unread keys and the tape.
    pub fn save(&self, rom: &Rom) -> Vec<u8> {
        saved::save(rom, &self.host, &self.machine.save_state())
    }

    /// The session that [`Self::save`] was given. It goes on exactly as that one would have.
    pub fn resume(rom: &Rom, state: &[u8]) -> Result<Self, ResumeError> {
        saved::resume(rom, state, |host, state| {
            let mut machine = Self::power_on(rom, &Setup::default())?.machine;
            machine.load_state(state)?;
            Ok(Self { machine, host })
        })
    }
}
