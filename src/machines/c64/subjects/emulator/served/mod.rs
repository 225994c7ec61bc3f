//! The tape, the drive and the printer, served at the KERNAL's calls in no time.
//!
//! Only the routines that move a byte over the serial bus, or a block to or from the tape, are
//! replaced. The tables of files, the messages, searching, relocation and errors stay the ROM's work.

mod bus;
mod dos;
mod tape;

use lab::scenario::{Address, TapeFile};
use serde::{Deserialize, Serialize};

use super::computer::Computer;
use super::host::Events;
use bus::Bus;
use tape::Tape;

/// The KERNAL's variable that BASIC shows as ST.
const STATUS: Address = Address(0x90);

/// A routine of the KERNAL.
#[derive(Clone, Copy)]
enum Call {
    Bus(bus::Call),
    Tape(tape::Call),
}

/// Where each begins.
const CALLS: [(u16, Call); 13] = [
    (0xE4E0, Call::Tape(tape::Call::Pause)),
    (0xF82E, Call::Tape(tape::Call::PlayKey)),
    (0xF84A, Call::Tape(tape::Call::Read)),
    (0xF86B, Call::Tape(tape::Call::Write)),
    (0xED09, Call::Bus(bus::Call::Talk)),
    (0xED0C, Call::Bus(bus::Call::Listen)),
    (0xEDB9, Call::Bus(bus::Call::ListenOn)),
    (0xEDC7, Call::Bus(bus::Call::TalkOn)),
    (0xEDCC, Call::Bus(bus::Call::Turn)),
    (0xEDDD, Call::Bus(bus::Call::Send)),
    (0xEE13, Call::Bus(bus::Call::Receive)),
    (0xEDEF, Call::Bus(bus::Call::Untalk)),
    (0xEDFE, Call::Bus(bus::Call::Unlisten)),
];
/// The others matter only while a served device has been called.
const ALWAYS_WATCHED: usize = 6;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Served {
    bus: Bus,
    tape: Tape,
}

impl Served {
    /// The tape and the drive each get a copy of `files`.
    pub fn add(&mut self, files: &[TapeFile]) {
        self.bus.dos.add(files);
        self.tape.add(files);
    }

    /// The addresses at which it has something to do now.
    pub fn watches(&self) -> impl Iterator<Item = u16> + use<> {
        let count = if self.bus.is_in_use() {
            CALLS.len()
        } else {
            ALWAYS_WATCHED
        };
        CALLS[..count].iter().map(|row| row.0)
    }

    /// Forgets what a reset makes the devices forget.
    pub fn reset(&mut self) {
        self.bus.reset();
        self.tape.reset();
    }

    /// Does the work of the routine at `address` and returns from it, or leaves it to the ROM. An error
    /// is the reason why the scenario cannot go on.
    pub fn serve(
        &mut self,
        address: u16,
        machine: &mut impl Computer,
        events: &mut Events,
    ) -> Result<(), String> {
        match CALLS.iter().find(|row| row.0 == address).map(|row| row.1) {
            Some(Call::Bus(call)) => return self.bus.serve(call, machine, events),
            Some(Call::Tape(call)) => events.saved.extend(self.tape.serve(call, machine)),
            None => {}
        }
        Ok(())
    }
}

fn raise(machine: &mut impl Computer, status: u8) {
    let old = machine.peek(STATUS);
    machine.poke(STATUS, old | status);
}

/// Returns with the carry clear, interrupts allowed, and the flags that loading `a` sets.
fn succeed(machine: &mut impl Computer, a: u8) {
    const STACK: Address = Address(0x0100);
    const KEPT: u8 = 0x78;

    let [low, high] = [1, 2].map(|nth| {
        let s = machine.cpu().s.wrapping_add(nth);
        machine.peek(STACK + s.into())
    });
    let cpu = machine.cpu();
    (cpu.a, cpu.s) = (a, cpu.s.wrapping_add(2));
    cpu.pc = u16::from_le_bytes([low, high]).wrapping_add(1);
    cpu.set_p(cpu.p() & KEPT | a & 0x80 | u8::from(a == 0) << 1);
}
