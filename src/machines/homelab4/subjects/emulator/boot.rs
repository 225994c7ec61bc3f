//! From a setup, or a saved state, to a machine.

use lab::emulation::StartError;
use lab::emulation::saved::{self, ResumeError};
use lab::rom::Rom;
use lab::scenario::Setup;
use lab::subject::Breakdown;
use tvclab_emulator::homelab4::{self as hardware, Columns, Machine, Model, Time};
use tvclab_oracle::homelab4::text::{LINE_END, PAGE_END};

use super::Session;
use super::host::{Host, Until};
use crate::machines::homelab4::board::{Board, power_on_ram};
use crate::machines::homelab4::rom::{LANDMARKS, Landmark, SYSTEM};
use crate::machines::homelab4::{Ram, ram};

/// A cold start takes under a second.
const PATIENCE: Time = Time(5 * Time::SECOND.0);
/// What BASIC needs above a program to take a command.
const HEADROOM: usize = 256;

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
        let ended = session.run(PATIENCE, Until::Key(None));
        if ended != Some(Landmark::KeyWait) || !session.host.at_prompt {
            let (seconds, address) = (PATIENCE.seconds(), session.machine.cpu().pc);
            let message = format!(
                "ROM {rom} did not reach the prompt in {seconds} emulated seconds; it was last at {address:04X}"
            );
            return Err(Breakdown(message).into());
        }
        session.host.events = Default::default();
        Ok(session)
    }

    /// Gives a booted machine its tape and its program.
    pub fn take_inputs(&mut self, setup: &Setup) -> Result<(), StartError> {
        self.host.cassette.files.clone_from(&setup.tape);
        match &setup.program {
            Some(program) => place(&mut self.machine, program).map_err(StartError::Refused),
            None => Ok(()),
        }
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

/// Leaves memory as it is when the program has been typed.
pub fn place(machine: &mut Machine, program: &[u8]) -> Result<(), String> {
    let program = if program.is_empty() {
        &[PAGE_END]
    } else {
        program
    };
    let top = Ram(machine.first_page()).pointer(ram::HM);
    let room = usize::from(top.0.saturating_sub(ram::PROGRAM.0)).saturating_sub(HEADROOM);
    let size = program.len();
    if size > room {
        return Err(format!(
            "the program has {size} bytes, and BASIC has room for {room}"
        ));
    }
    machine.write_ram(ram::PROGRAM.0, &[program, &[LINE_END]].concat());
    for (pointer, value) in ram::pointers(ram::PROGRAM, ram::PROGRAM + (size - 1) as u16) {
        machine.write_ram(pointer.0, &value.0.to_le_bytes());
    }
    Ok(())
}
