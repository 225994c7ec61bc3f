//! The CPU's bus, which keeps the time.
//!
//! Video RAM belongs to the CPU and to the display in turn, for 1 T each. A cycle that addresses
//! it stops the CPU's clock until it fits a CPU slot, for half a T-state to two.

use crate::chips::z80::{BlockCopy, Bus};
use crate::coverage::Observer;
use crate::tvc::board::Board;
use crate::tvc::location::VIDEO_RAM;
use crate::tvc::memory::Memory;
use crate::tvc::time::Time;
use std::hint::cold_path;

/// Half T-states in a T-state.
const T: u64 = 2;
pub(super) const FETCH: u64 = 4 * T;
const ACCESS: u64 = 3 * T;
const PORT_CYCLE: u64 = 4 * T;
/// How far into its cycle a port is read or written.
const PORT_STROBE: u64 = 7;

/// The phases, of four half T-states, at which a cycle in video RAM can start.
const FETCH_PHASE: u64 = 3;
const ACCESS_PHASE: u64 = 2;

/// A byte of video RAM, and the first time after `now` that is at `phase`.
///
/// As a call, this stays a branch that is rarely taken; inlined, it becomes conditional moves
/// that slow down every access.
#[cold]
#[inline(never)]
fn stretch(memory: &mut Memory, place: usize, now: u64, phase: u64) -> (&mut u8, u64) {
    (&mut memory.arena[place], next_slot(now, phase))
}

#[inline(always)]
fn next_slot(now: u64, phase: u64) -> u64 {
    now + 4 - now.wrapping_sub(phase) % 4
}

/// Does the turns of a block copy that start before `limit`, and gives their number and end.
///
/// It leaves to the CPU an instruction that is watched, is in video RAM or overwrites itself.
#[inline(never)]
fn copy_block(
    memory: &mut Memory,
    observer: &mut impl Observer,
    copy: BlockCopy,
    mut now: u64,
    limit: u64,
) -> (u16, u64) {
    const REPEAT: u64 = 7 * T;
    let BlockCopy {
        pc,
        mut from,
        mut to,
        step,
        ..
    } = copy;
    let code = [pc, pc.wrapping_add(1)].map(|address| memory.read_index(address));
    let intact = code.map(|place| memory.arena[place]) == [0xED, copy.opcode];
    if !intact || memory.watched[code[0]] || code[0].max(code[1]) >= VIDEO_RAM {
        return (0, now);
    }
    for turn in 0..copy.turns {
        let (source, target) = (memory.read_index(from), memory.write_index(to));
        if now >= limit || code.contains(&target) {
            return (turn, now);
        }
        now += 2 * FETCH;
        for place in [source, target] {
            now = ACCESS
                + if place < VIDEO_RAM {
                    now
                } else {
                    next_slot(now, ACCESS_PHASE)
                };
        }
        now += REPEAT;
        observer.read(source);
        memory.arena[target] = memory.arena[source];
        (from, to) = (from.wrapping_add_signed(step), to.wrapping_add_signed(step));
    }
    (copy.turns, now)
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
    fn cycle(&mut self, place: usize, length: u64, phase: u64) -> &mut u8 {
        let (byte, start) = match place {
            ..VIDEO_RAM => (&mut self.memory.arena[place], self.now),
            _ => stretch(self.memory, place, self.now, phase),
        };
        self.now = start + length;
        byte
    }

    /// The first case is also in [`Self::cycle`], but is faster when it never makes a reference.
    #[inline(always)]
    fn load(&mut self, place: usize, length: u64, phase: u64) -> u8 {
        if place < VIDEO_RAM {
            self.now += length;
            return self.memory.arena[place];
        }
        *self.cycle(place, length, phase)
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
        self.observer.fetch(place);
        self.load(place, 0, FETCH_PHASE)
    }

    /// Code in video RAM goes through the outer loop, an instruction at a time.
    #[inline(always)]
    fn fetch_next(&mut self, address: u16) -> Option<u8> {
        let place = self.memory.read_index(address);
        if self.now >= self.limit || place >= VIDEO_RAM || self.memory.watched[place] {
            cold_path();
            return None;
        }
        self.observer.start(place);
        Some(self.load(place, 0, FETCH_PHASE))
    }

    #[inline(always)]
    fn refresh(&mut self) {
        self.now += FETCH;
    }

    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        let place = self.memory.read_index(address);
        self.observer.read(place);
        self.load(place, ACCESS, ACCESS_PHASE)
    }

    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        *self.cycle(self.memory.write_index(address), ACCESS, ACCESS_PHASE) = value;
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
    fn repeat_copy(&mut self, copy: BlockCopy) -> u16 {
        let turns;
        (turns, self.now) = copy_block(self.memory, self.observer, copy, self.now, self.limit);
        turns
    }

    #[inline(always)]
    fn branch(&mut self, to: u16) {
        self.observer.branch(to);
    }
}
