//! All that the drive's processor is wired to.
//!
//! | Addresses, repeated every 2000h below 8000h | |
//! |---|---|
//! | 0000-07FF | RAM |
//! | 1800-1BFF | The VIA of the serial bus |
//! | 1C00-1FFF | The VIA of the mechanism |
//! | 8000-FFFF | The ROM, twice |

use std::collections::VecDeque;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::mechanism::Mechanism;
use super::memory::Memory;
use super::{RAM_SIZE, ROM_SIZE};
use crate::c64::Lines;
use crate::chips::m6502::{Bus, Interrupts};
use crate::chips::via::Via;

const SERIAL: usize = 0;
const DISK: usize = 1;

// Port B of the first VIA. A 1 stands for a line that is low.
const DATA_IN: u8 = 0x01;
const DATA_OUT: u8 = 0x02;
const CLOCK_IN: u8 = 0x04;
const CLOCK_OUT: u8 = 0x08;
const ACKNOWLEDGE: u8 = 0x10;
const ATN_IN: u8 = 0x80;

// Port B of the second.
const COIL: u8 = 0x03;
const MOTOR: u8 = 0x04;
const WRITABLE: u8 = 0x10;
const DENSITY: u8 = 0x60;
const NO_SYNC: u8 = 0x80;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Board {
    pub ram: Memory<RAM_SIZE>,
    rom: Arc<Memory<ROM_SIZE>>,
    pub vias: [Via; 2],
    pub mechanism: Mechanism,
    /// Whether a byte has been ready since the processor last looked at its V flag.
    pub overflow: bool,
    /// What the computer pulls, and what it goes on to pull after each of a few more cycles.
    computer: Lines,
    pub changes: VecDeque<(u64, Lines)>,
    /// Whether the motor has run, or a line of the bus has moved, since this was cleared.
    pub is_stirred: bool,
    /// The cycles since power-on.
    pub clock: u64,
    /// The cycle up to which the VIAs have been advanced.
    settled: u64,
    /// When the next byte has passed, if the motor runs.
    next_byte: Option<u64>,
    next_event: u64,
    irq: bool,
}

impl Board {
    pub fn new(rom: &[u8; ROM_SIZE]) -> Self {
        Self {
            ram: Memory::from(&[0; _]),
            rom: Arc::new(rom.into()),
            vias: Default::default(),
            mechanism: Mechanism::default(),
            overflow: false,
            computer: Lines::default(),
            changes: VecDeque::new(),
            is_stirred: false,
            clock: 0,
            settled: 0,
            next_byte: None,
            next_event: 0,
            irq: false,
        }
    }

    pub fn reset(&mut self) {
        self.settle();
        (self.vias, self.next_byte) = Default::default();
        self.vias[SERIAL].set_ca1(self.computer.atn);
        self.plan();
    }

    /// What the drive pulls. A gate answers `atn` on DATA until the processor acknowledges it.
    pub fn pulled(&self, atn: bool) -> Lines {
        let [_, port] = self.vias[SERIAL].ports();
        Lines {
            atn: false,
            clock: port & CLOCK_OUT != 0,
            data: port & DATA_OUT != 0 || atn != (port & ACKNOWLEDGE != 0),
        }
    }

    /// Notes that the computer pulls `lines` after the cycle `at`, which has not yet passed.
    pub fn expect(&mut self, at: u64, lines: Lines) {
        self.changes.push_back((at, lines));
        self.next_event = self.next_event.min(at + 1);
    }

    pub fn is_sound(&self, latest: u64) -> bool {
        let is_due = |&(at, _): &(u64, _)| at <= latest;
        self.settled <= self.clock && self.clock <= latest && self.changes.iter().all(is_due)
    }

    pub fn is_turning(&self) -> bool {
        self.next_byte.is_some()
    }

    /// RAM or ROM. Where there is neither, the bus still holds the high byte of the address.
    #[inline(always)]
    pub fn peek(&self, address: u16) -> u8 {
        let index = usize::from(address);
        match address & 0x9800 {
            0x8000.. => self.rom[index % ROM_SIZE],
            0 => self.ram[index % RAM_SIZE],
            _ => (address >> 8) as u8,
        }
    }

    /// Passes over `cycles` after which all would be as it is.
    pub fn skip(&mut self, cycles: u64) {
        self.settle();
        self.vias.iter_mut().for_each(|via| via.skip(cycles));
        self.clock += cycles;
        self.settled = self.clock;
        self.plan();
    }

    #[inline(always)]
    fn tick(&mut self) {
        self.clock += 1;
        if self.clock >= self.next_event {
            self.attend();
        }
    }

    #[cold]
    fn attend(&mut self) {
        while let Some((_, lines)) = self.changes.pop_front_if(|(at, _)| *at < self.clock) {
            (self.computer, self.is_stirred) = (lines, true);
            self.vias[SERIAL].set_ca1(lines.atn);
        }
        if self.next_byte.is_some_and(|at| at <= self.clock) {
            self.pass_byte();
        }
        self.settle();
        self.plan();
    }

    fn pass_byte(&mut self) {
        let via = &mut self.vias[DISK];
        let written = (!via.cb2()).then_some(via.ports()[0]);
        if self.mechanism.turn(written) && via.ca2() {
            self.overflow = true;
            via.set_ca1(false);
            via.set_ca1(true);
        }
        (self.next_byte, self.is_stirred) = (Some(self.byte_from_now()), true);
    }

    fn byte_from_now(&self) -> u64 {
        self.clock + 32 - u64::from((self.vias[DISK].ports()[1] & DENSITY) >> 4)
    }

    pub fn settle(&mut self) {
        let cycles = self.clock - std::mem::replace(&mut self.settled, self.clock);
        self.vias.iter_mut().for_each(|via| via.advance(cycles));
    }

    /// Finds the next cycle in which something happens by itself. The VIAs must be settled.
    fn plan(&mut self) {
        let [first, second] = self.vias.map(|via| Some(self.clock + via.until_flag()?));
        let change = self.changes.front().map(|(at, _)| at + 1);
        let events = [first, second, change, self.next_byte].into_iter();
        self.next_event = events.flatten().min().unwrap_or(u64::MAX);
        self.irq = self.vias.iter().any(Via::interrupts);
    }

    #[inline(never)]
    fn read_via(&mut self, nth: usize, register: u8) -> u8 {
        let bit = |bit: u8, is_set: bool| if is_set { bit } else { 0 };
        let outside = if nth == SERIAL {
            let (ours, theirs) = (self.pulled(self.computer.atn), self.computer);
            let data = bit(DATA_IN, ours.data || theirs.data);
            let clock = bit(CLOCK_IN, ours.clock || theirs.clock);
            // The two jumpers for the device's number are closed.
            let open = DATA_OUT | CLOCK_OUT | ACKNOWLEDGE;
            [0xFF, data | clock | bit(ATN_IN, theirs.atn) | open]
        } else {
            let is_at_sync =
                self.is_turning() && self.vias[DISK].cb2() && self.mechanism.is_at_sync();
            let low = bit(NO_SYNC, is_at_sync) | bit(WRITABLE, self.mechanism.is_sensor_covered());
            [self.mechanism.last, !low]
        };
        self.settle();
        let value = self.vias[nth].read(register, outside);
        self.irq = self.vias.iter().any(Via::interrupts);
        value
    }

    #[inline(never)]
    fn write_via(&mut self, nth: usize, register: u8, value: u8) {
        self.settle();
        let pulled = self.pulled(self.computer.atn);
        self.vias[nth].write(register, value);
        let [_, port] = self.vias[DISK].ports();
        if port & MOTOR == 0 {
            self.next_byte = None;
        } else if nth == DISK {
            self.mechanism.energise(port & COIL);
            self.next_byte = self.next_byte.or(Some(self.byte_from_now()));
        }
        self.is_stirred |= self.is_turning() || pulled != self.pulled(self.computer.atn);
        self.plan();
    }
}

/// The VIA that answers at `address`, if one does.
#[inline(always)]
fn via_at(address: u16) -> Option<usize> {
    (address & 0x9800 == 0x1800).then_some(usize::from(address >> 10 & 1))
}

impl Bus for Board {
    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        self.tick();
        match via_at(address) {
            Some(nth) => self.read_via(nth, address as u8),
            None => self.peek(address),
        }
    }

    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        self.tick();
        if address & 0x9800 == 0 {
            self.ram[usize::from(address) % RAM_SIZE] = value;
        } else if let Some(nth) = via_at(address) {
            self.write_via(nth, address as u8, value);
        }
    }

    fn interrupts(&mut self) -> Interrupts {
        Interrupts::irq(self.irq)
    }

    fn take_overflow(&mut self) -> bool {
        std::mem::take(&mut self.overflow)
    }
}

/// A bus on which nothing has an effect, to learn how long an instruction will take.
pub struct Rehearsal<'a> {
    pub board: &'a Board,
    pub clock: u64,
}

impl Bus for Rehearsal<'_> {
    fn read(&mut self, address: u16) -> u8 {
        self.clock += 1;
        self.board.peek(address)
    }

    fn write(&mut self, _address: u16, _value: u8) {
        self.clock += 1;
    }

    fn take_overflow(&mut self) -> bool {
        self.board.overflow
    }
}
