//! The CPU's view of the board.

use super::Time;
use super::devices::{BLANK_ROW, Devices};
use super::memory::{Memory, ROM_SIZE};
use crate::chips::z80::Bus;
use crate::coverage::Observer;

pub(super) type Watches = [bool; 0x10000];

pub(super) struct SystemBus<'a, O> {
    pub memory: &'a mut Memory,
    pub devices: &'a mut Devices,
    pub watches: &'a Watches,
    pub observer: &'a mut O,
    pub now: u64,
    /// No instruction starts at this time or later.
    pub limit: u64,
    /// Where the instruction under way started.
    pub instruction: u16,
}

impl<O: Observer> SystemBus<'_, O> {
    #[inline(always)]
    fn load(&mut self, address: u16) -> u8 {
        if usize::from(address) < self.memory.flat_end {
            return self.memory.arena[usize::from(address)];
        }
        let (value, waits) = load_paged(
            self.memory,
            self.devices,
            address,
            self.instruction,
            Time(self.now),
        );
        if waits {
            self.limit = 0;
        }
        value
    }
}

/// The byte at `address`, and whether the `instruction` that reads it waits for the blank.
#[inline(never)]
fn load_paged(
    memory: &Memory,
    devices: &mut Devices,
    address: u16,
    instruction: u16,
    now: Time,
) -> (u8, bool) {
    if !memory.is_keyboard(address) {
        return (memory.peek(address), false);
    }
    let waits = address & 0x1F == BLANK_ROW && BlankWait::at(memory, instruction).is_some();
    (devices.read(address, now), waits)
}

#[inline(never)]
fn store_paged(memory: &mut Memory, devices: &mut Devices, address: u16, value: u8, now: Time) {
    match memory.is_keyboard(address) {
        true => devices.touch(address, now),
        false => memory.poke(address, value),
    }
}

/// The usual loop that waits for the blank to begin or to end: load the row, rotate, jump back.
pub(super) struct BlankWait {
    /// Whether it goes on as long as the blank lasts.
    pub while_blank: bool,
}

impl BlankWait {
    /// The T-states and opcode fetches of a turn, and when in it the row is read.
    pub const TURN: u64 = 29;
    pub const FETCHES: u8 = 3;
    pub const READ: u64 = 10;
    /// Where its three instructions start.
    pub const STARTS: [u16; 3] = [0, 3, 4];

    pub fn at(memory: &Memory, start: u16) -> Option<Self> {
        let code = memory.arena[..memory.flat_end].get(usize::from(start)..)?;
        match *code {
            [0x3A, 0x02, 0xE8, 0x1F, jump @ (0x30 | 0x38), 0xFA, ..] if memory.shows_devices() => {
                Some(Self {
                    while_blank: jump == 0x38,
                })
            }
            _ => None,
        }
    }
}

impl<O: Observer> Bus for SystemBus<'_, O> {
    #[inline(always)]
    fn fetch(&mut self, address: u16) -> u8 {
        self.observer.fetch(address.into());
        self.load(address)
    }

    #[inline(always)]
    fn refresh(&mut self) {
        self.now += 4;
    }

    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        self.observer.read(address.into());
        let value = self.load(address);
        self.now += 3;
        value
    }

    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        if (ROM_SIZE..self.memory.flat_end).contains(&address.into()) {
            self.memory.arena[usize::from(address)] = value;
        } else {
            store_paged(self.memory, self.devices, address, value, Time(self.now));
        }
        self.now += 3;
    }

    #[inline(always)]
    fn input(&mut self, port: u16) -> u8 {
        self.memory.select_page(port & 0x80 != 0);
        self.now += 4;
        self.devices.input(port)
    }

    #[inline(always)]
    fn output(&mut self, port: u16, value: u8) {
        self.memory.select_page(port & 0x80 != 0);
        self.now += 4;
        self.devices.output(port, value);
    }

    #[inline(always)]
    fn idle(&mut self, t_states: u8) {
        self.now += u64::from(t_states);
    }

    #[inline(always)]
    fn peek(&self, address: u16) -> u8 {
        self.memory.peek(address)
    }

    #[inline(always)]
    fn fetch_next(&mut self, address: u16) -> Option<u8> {
        if self.now >= self.limit || self.watches[usize::from(address)] {
            return None;
        }
        self.instruction = address;
        self.observer.start(address.into());
        Some(self.load(address))
    }

    #[inline(always)]
    fn branch(&mut self, to: u16) {
        self.observer.branch(to);
    }
}
