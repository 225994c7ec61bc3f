//! From a setup to a machine at its first prompt.

use std::fmt::Write;

use tvclab_emulator::tvc::{Machine, Model, Rom, Slot, Time};

use super::computer::Computer;
use super::host::Until;
use super::{Session, StartError};
use crate::machines::tvc::closing_zero;
use crate::machines::tvc::rom::{Bank, FLOPPY, RomSet, is_floppy_rom};
use lab::scenario::{Card, Setup};
use lab::subject::Breakdown;

/// A cold start takes under seven seconds.
pub(super) const PATIENCE: Time = Time::from_t_states(20 * Time::T_STATES_PER_SECOND);
const TRACE_LENGTH: usize = 16;

const HI_MEM: u16 = 0x0B19;
const PROGRAM_START: u16 = 0x1722;
const FIRST_FREE: u16 = 0x1726;

impl Session {
    /// The machine of `setup` at the moment the power comes on. The logo is dismissed when it
    /// comes, and the program is put into memory at the first prompt.
    pub fn power_on(rom: &RomSet, setup: &Setup) -> Result<Self, StartError> {
        if rom.landmarks().is_empty() {
            let reason = format!(
                "the places where ROM {} can be watched are not established",
                rom.version()
            );
            return Err(StartError::Refused(reason));
        }
        let machine =
            assemble(rom, setup).map_err(|error| StartError::Refused(error.to_string()))?;
        let mut session = Self::new(machine, rom);
        session.take_inputs(setup)?;
        Ok(session)
    }

    /// Gives the machine the part of `setup` that is not hardware.
    pub(super) fn take_inputs(&mut self, setup: &Setup) -> Result<(), StartError> {
        let taken = self.host.take_inputs(&mut self.machine, setup);
        taken.map_err(StartError::Refused)
    }

    /// Runs a cold start until BASIC is about to read its first command.
    pub(super) fn boot(rom: &RomSet, setup: &Setup) -> Result<Self, StartError> {
        let mut session = Self::power_on(rom, setup)?;
        if session.host.boot(&mut session.machine, PATIENCE) {
            return Ok(session);
        }
        session.machine.set_trace(TRACE_LENGTH);
        session.run(PATIENCE + Time::FRAME, Until::Deadline);
        let seconds = PATIENCE.seconds();
        let mut message =
            format!("ROM {rom} did not reach the prompt in {seconds} emulated seconds");
        if session.machine.trace().is_empty() {
            // Halted for good, long ago: only a second start can show how it came to that.
            session = Self::power_on(rom, setup)?;
            session.machine.set_trace(TRACE_LENGTH);
            session.run(PATIENCE, Until::Deadline);
        }
        message.push_str("; its last instructions were:");
        for entry in session.machine.trace() {
            let _ = write!(message, "\n  {entry}");
        }
        Err(Breakdown(message).into())
    }
}

fn assemble(rom: &RomSet, setup: &Setup) -> anyhow::Result<Machine> {
    let model = match setup.board.as_deref() {
        Some("32k") => Model::Tvc32k,
        Some("64k") => Model::Tvc64k,
        Some("64k+") | None => Model::Tvc64kPlus,
        Some(other) => anyhow::bail!("no board is called {other:?}: there are 32k, 64k and 64k+"),
    };
    let mut machine = Machine::new(
        model,
        &Rom::new(rom.bytes(Bank::Sys), rom.bytes(Bank::Ext))?,
    );
    if let Some(image) = &setup.cartridge {
        machine.insert_cartridge(image)?;
    }
    let serial_cards = setup
        .cards
        .iter()
        .filter(|card| **card == Card::Serial)
        .count();
    anyhow::ensure!(serial_cards <= 1, "only one serial card is emulated");
    anyhow::ensure!(
        setup.cards.len() <= Slot::ALL.len(),
        "the machine has only four slots for cards"
    );
    for (card, slot) in setup.cards.iter().zip(Slot::ALL) {
        match card {
            Card::Serial => machine.set_serial_card(Some(slot)),
            Card::Rom(image) => insert_card(&mut machine, slot, image)?,
        }
    }
    Ok(machine)
}

/// Plugs in the card that carries this ROM.
pub(super) fn insert_card(machine: &mut Machine, slot: Slot, image: &[u8]) -> anyhow::Result<()> {
    if !is_floppy_rom(image) {
        return Ok(machine.insert_card_rom(slot, image)?);
    }
    if let Some(dump) = FLOPPY.bad_dump(image) {
        anyhow::bail!("the card's ROM is {dump}");
    }
    anyhow::ensure!(
        machine.floppy_card().is_none(),
        "only one floppy card is emulated"
    );
    Ok(machine.insert_floppy_card(slot, image)?)
}

/// Leaves memory as LOAD would at the first prompt, and refuses what LOAD would refuse.
pub(super) fn place(machine: &mut impl Computer, program: &[u8]) -> Result<(), String> {
    let start = machine.peek_word(PROGRAM_START);
    let room = machine
        .peek_word(HI_MEM)
        .saturating_sub(machine.peek_word(FIRST_FREE));
    if program.len() > room.into() {
        return Err(format!(
            "the program has {} bytes, and BASIC has room for {room}",
            program.len()
        ));
    }
    for (address, &byte) in (start..=u16::MAX).zip(program) {
        machine.poke(address, byte);
    }
    // Variables begin after the closing zero, even if machine code lies there.
    let end = closing_zero(program);
    let [low, high] = start.wrapping_add(end as u16).wrapping_add(1).to_le_bytes();
    machine.poke(FIRST_FREE, low);
    machine.poke(FIRST_FREE + 1, high);
    Ok(())
}
