//! Our emulator with the lab attached.

use std::time::Duration;

use lab::Observation;
use lab::emulation::{StartError, saved};
use lab::picture::Picture;
use lab::rom::Rom;
use lab::scenario::{Card, Setup, Step};
use lab::subject::Breakdown;
use tvclab_emulator::c64::{Frame, Machine, Roms, drive};

use super::documented::Interface;
use super::host::Host;
use super::inputs::Inputs;
use super::steps::PATIENCE;
use crate::machines::c64::rom::{BASIC, KERNAL};
use crate::machines::c64::screen::{self, Hidden};
use crate::machines::c64::{Board, Font, Ram, board, ram};

/// A machine that plays steps. A clone is a snapshot.
pub struct Session {
    pub machine: Machine,
    pub host: Host,
}

impl Clone for Session {
    fn clone(&self) -> Self {
        let (machine, host) = (self.machine.clone(), self.host.clone());
        Self { machine, host }
    }

    fn clone_from(&mut self, source: &Self) {
        self.machine.clone_from(&source.machine);
        self.host.clone_from(&source.host);
    }
}

impl saved::Kept for Host {}

impl Session {
    /// The machine of `setup` at the moment the power comes on. The program is put into memory at
    /// the first prompt.
    pub fn power_on(rom: &Rom, setup: &Setup) -> Result<Self, StartError> {
        let mut machine = switch_on(rom);
        if let Some(dos) = drive_rom(&hardware(setup)?) {
            machine.plug_in_drive(dos);
        }
        let mut host = Host {
            inputs: Inputs::of(setup),
            program: setup.program.clone(),
            interface: rom.is_replaced().then(Interface::default),
            ..Host::default()
        };
        host.take_files(&setup.tape).map_err(StartError::Refused)?;
        Ok(Self { machine, host })
    }

    /// Runs a cold start until the editor waits for the first key.
    pub fn boot(rom: &Rom, setup: &Setup) -> Result<Self, StartError> {
        let Self {
            mut machine,
            mut host,
        } = Self::power_on(rom, setup)?;
        if host.boot(&mut machine) {
            // Some ROMs start faster than the drive.
            machine.wait_for_drive();
            return Ok(Self { machine, host });
        }
        let (seconds, cpu) = (PATIENCE.as_secs(), machine.cpu());
        let place = if cpu.is_jammed() {
            "the processor jammed before"
        } else {
            "it was last at"
        };
        let failure = format!("ROM {rom} did not reach the prompt in {seconds} emulated seconds");
        Err(Breakdown(format!("{failure}; {place} {:04X}", cpu.pc)).into())
    }

    /// Plays one step, and leaves it running after `patience` whatever its budget.
    pub fn step(&mut self, step: &Step, patience: Duration, font: &Font) -> Observation {
        let status = match self.host.step(&mut self.machine, step, patience) {
            Ok(status) => status,
            Err(reason) => return Observation::unsupported(reason),
        };
        let board = Board {
            ram: self.machine.ram(),
            colours: self.machine.colours(),
            vic: &self.machine.vic_registers(),
            bank_port: self.machine.bank_port(),
        };
        let mut seen = self.host.observe(status, board, font, &step.probes);
        seen.photograph = step.photograph.then(|| self.photograph()).flatten();
        seen
    }

    /// The next frame, if the program changes the VIC's registers during it.
    fn photograph(&self) -> Option<Picture> {
        let mut copy = self.machine.clone();
        if let Some(hidden) = Hidden::in_ram(Ram(copy.ram())) {
            copy.write_ram(hidden.address.0, &[hidden.code]);
            copy.set_colour(hidden.address.0, hidden.colour);
        }
        copy.write_ram(ram::JIFFIES_TO_BLINK.0, &[u8::MAX]);
        let frame = Some(copy.photograph()).filter(|frame| frame.has_changes)?;
        Some(screen::monitor(|x, y| frame.pixels[y * Frame::WIDTH + x]))
    }

    /// Its state, with unread keys.
    pub fn save(&self, rom: &Rom) -> Vec<u8> {
        saved::save(rom, &self.host, &self.machine.save_state())
    }

    /// The session that [`Self::save`] was given. It goes on exactly as that one would have.
    pub fn resume(rom: &Rom, state: &[u8]) -> Result<Self, StartError> {
        let mut machine = switch_on(rom);
        let host = saved::resume(rom, state, |host, state| {
            Ok(machine.load_state(state).map(|()| host)?)
        });
        let host = host.map_err(|error| StartError::Refused(error.to_string()))?;
        Ok(Self { machine, host })
    }
}

/// The part of `setup` that must be there at power-on: the drive, if any. Both boards boot alike.
pub fn hardware(setup: &Setup) -> Result<Setup, StartError> {
    let (mut hardware, mut rest) = (Setup::default(), setup.hardware());
    if drive_rom(setup).is_some() {
        hardware.cards = std::mem::take(&mut rest.cards);
    }
    board::check(&rest).map_err(StartError::Refused)?;
    Ok(hardware)
}

fn drive_rom(setup: &Setup) -> Option<&[u8; drive::ROM_SIZE]> {
    match &setup.cards[..] {
        [Card::Rom(image)] => image[..].try_into().ok(),
        _ => None,
    }
}

pub fn switch_on(rom: &Rom) -> Machine {
    let chip = |bank| rom.bytes(bank).try_into().expect("a bank is a whole chip");
    Machine::new(Roms {
        basic: chip(BASIC),
        kernal: chip(KERNAL),
        characters: &screen::font(Some(rom)),
    })
}
