//! The CPU's bus, which keeps the time.
//!
//! Video RAM belongs to the CPU and to the display in turn, for 1 T each. A cycle that addresses
//! it stops the CPU's clock until it fits a CPU slot, for half a T-state to two.

use crate::board::Board;
use crate::location::VIDEO_RAM;
use crate::memory::Memory;
use crate::probe::Observer;
use crate::time::Time;
use crate::z80::Bus;
use std::hint::cold_path;

/// Half T-states in a T-state.
const T: u64 = 2;
pub(super) const FETCH: u64 = 4 * T;
const ACCESS: u64 = 3 * T;
const PORT_CYCLE: u64 = 4 * T;
/// How far into its cycle a port is read or written.
const PORT_STROBE: u64 = 7;

/// When a fetch from video RAM that is due at `now` starts: at the next phase 3 of 4.
#[inline(always)]
fn stretch_fetch(now: u64) -> u64 {
    (now + 1) | 3
}

/// When a read or write of video RAM that is due at `now` starts: at the next phase 2 of 4.
#[inline(always)]
fn stretch_access(now: u64) -> u64 {
    ((now + 2) | 3) - 1
}

pub(super) struct SystemBus<'a, O> {
    pub memory: &'a mut Memory,
    pub board: &'a mut Board,
    pub observer: &'a mut O,
    /// In half T-states, like `limit`.
    pub now: u64,
    /// No further instruction starts at or after this time.
    pub limit: u64,
}

impl<O: Observer> SystemBus<'_, O> {
    #[inline(always)]
    fn fetch_from(&mut self, place: usize) -> u8 {
        if place < VIDEO_RAM {
            self.now += FETCH;
            return self.memory.arena[place];
        }
        cold_path();
        self.now = stretch_fetch(self.now) + FETCH;
        *self.video(place)
    }

    /// The remainder changes nothing, but spares a bounds check at every access in the CPU.
    #[inline(always)]
    fn video(&mut self, place: usize) -> &mut u8 {
        let banks = &mut self.memory.arena[VIDEO_RAM..];
        &mut banks[(place - VIDEO_RAM) % banks.len()]
    }

    #[inline(always)]
    fn access(&mut self, place: usize) -> &mut u8 {
        if place < VIDEO_RAM {
            self.now += ACCESS;
            return &mut self.memory.arena[place];
        }
        cold_path();
        self.now = stretch_access(self.now) + ACCESS;
        self.video(place)
    }

    /// A port access may have brought the next event forward.
    #[inline(always)]
    fn end_port_cycle(&mut self) {
        self.limit = self.limit.min(self.board.quiet_until(Time(self.now)).0);
        self.now += PORT_CYCLE;
    }
}

impl<O: Observer> Bus for SystemBus<'_, O> {
    #[inline(always)]
    fn fetch(&mut self, address: u16) -> u8 {
        let place = self.memory.read_index(address);
        self.observer.read(place);
        self.fetch_from(place)
    }

    #[inline(always)]
    fn fetch_next(&mut self, address: u16) -> Option<u8> {
        let place = self.memory.read_index(address);
        if self.now >= self.limit || self.memory.watched.get(place) != Some(&false) {
            cold_path();
            return None;
        }
        self.observer.start(place);
        Some(self.fetch_from(place))
    }

    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        let place = self.memory.read_index(address);
        self.observer.read(place);
        *self.access(place)
    }

    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        *self.access(self.memory.write_index(address)) = value;
    }

    #[inline(always)]
    fn input(&mut self, port: u16) -> u8 {
        let value = self
            .board
            .input(Time(self.now + PORT_STROBE), self.memory, port as u8);
        self.end_port_cycle();
        value
    }

    #[inline(always)]
    fn output(&mut self, port: u16, value: u8) {
        self.board
            .output(Time(self.now + PORT_STROBE), self.memory, port as u8, value);
        self.end_port_cycle();
    }

    #[inline(always)]
    fn idle(&mut self, t_states: u8) {
        self.now += u64::from(t_states) * T;
    }

    #[inline(always)]
    fn peek(&self, address: u16) -> u8 {
        self.memory.peek(address)
    }

    #[inline(always)]
    fn branch(&mut self, to: u16) {
        self.observer.branch(to);
    }
}
