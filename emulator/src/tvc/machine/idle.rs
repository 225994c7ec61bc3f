//! Skipping a busy wait, exactly.
//!
//! Now and then a copy of the CPU dry-runs the next few instructions. If they bring registers
//! and memory back to what they are now, and touch no port, video RAM or watch point, then nothing
//! but time and R can change before the next interrupt, and whole turns of the loop are skipped.
//! When that is tried has no effect on the machine, only on its speed.

use super::Machine;
use crate::chips::z80::{Bus, Previous, Z80};
use crate::tvc::board::UNDRIVEN;
use crate::tvc::location::VIDEO_RAM;
use crate::tvc::memory::Memory;
use crate::tvc::time::Time;

const LONGEST_LOOP: usize = 32;
const MOST_WRITES: usize = 16;
const SHORTEST_PAUSE: Time = Time::from_t_states(512);
const LONGEST_PAUSE: Time = Time::from_t_states(1 << 17);
const LD_R_A: [u8; 2] = [0xED, 0x4F];

/// When to look for a busy wait: soon after one was found, and ever more rarely otherwise.
#[derive(Clone, Copy, Default)]
pub(super) struct IdleSearch {
    pub next: Time,
    pause: Time,
}

impl Machine {
    /// Skips the turns of a busy wait that end before `limit`, if it is time to look for one.
    pub(super) fn skip_busy_wait(&mut self, limit: Time) {
        if self.cpu.halted {
            self.idle.next = limit;
        }
        if self.now < self.idle.next {
            return;
        }
        let mut pause = (self.idle.pause * 2).clamp(SHORTEST_PAUSE, LONGEST_PAUSE);
        let pending = self.board.interrupts(self.now);
        let observed = self.coverage.is_some() || self.trace.is_on();
        if !observed
            && let Some((period, fetches)) = DryRun::find_loop(self.cpu, &self.memory, pending)
        {
            let turns = (limit - self.now).0.saturating_sub(1) / period.0;
            self.now += period * turns;
            self.cpu.count_fetches(fetches.wrapping_mul(turns as u8));
            pause = SHORTEST_PAUSE;
        }
        self.idle = IdleSearch {
            next: self.now + pause,
            pause,
        };
    }
}

/// A bus that keeps its writes to itself. Its methods are calls, to keep this copy of the CPU small.
struct DryRun<'a> {
    memory: &'a Memory,
    writes: [(usize, u8); MOST_WRITES],
    written: usize,
    t_states: u64,
    fetches: u8,
    spoilt: bool,
}

impl<'a> DryRun<'a> {
    /// The length and the opcode fetches of a loop that changes nothing, never uses R, and does
    /// not let in an interrupt that is `pending`.
    fn find_loop(start: Z80, memory: &'a Memory, pending: bool) -> Option<(Time, u8)> {
        let writes = Default::default();
        let mut bus = Self {
            memory,
            writes,
            written: 0,
            t_states: 0,
            fetches: 0,
            spoilt: false,
        };
        let mut cpu = start;
        for _ in 0..LONGEST_LOOP {
            let watched = memory.watched[memory.read_index(cpu.pc)];
            if watched || [bus.peek(cpu.pc), bus.peek(cpu.pc.wrapping_add(1))] == LD_R_A {
                return None;
            }
            cpu.run(&mut bus);
            if bus.spoilt || cpu.halted || cpu.previous == Previous::LoadIr || pending && cpu.iff1 {
                return None;
            }
            if (Z80 { r: start.r, ..cpu }) == start && bus.changed_nothing() {
                return Some((Time::from_t_states(bus.t_states), bus.fetches));
            }
        }
        None
    }

    fn byte(&self, place: usize) -> u8 {
        let latest = self.writes[..self.written]
            .iter()
            .rfind(|write| write.0 == place);
        latest.map_or(self.memory.arena[place], |write| write.1)
    }

    fn changed_nothing(&self) -> bool {
        let mut places = self.writes[..self.written].iter().map(|write| write.0);
        places.all(|place| self.byte(place) == self.memory.arena[place])
    }
}

impl Bus for DryRun<'_> {
    #[inline(never)]
    fn fetch(&mut self, address: u16) -> u8 {
        let place = self.memory.read_index(address);
        self.spoilt |= place >= VIDEO_RAM;
        self.byte(place)
    }

    #[inline(never)]
    fn refresh(&mut self) {
        self.fetches += 1;
        self.t_states += 4;
    }

    #[inline(never)]
    fn read(&mut self, address: u16) -> u8 {
        self.t_states += 3;
        self.fetch(address)
    }

    #[inline(never)]
    fn write(&mut self, address: u16, value: u8) {
        let place = self.memory.write_index(address);
        self.t_states += 3;
        self.spoilt |= place >= VIDEO_RAM || self.written == MOST_WRITES;
        if !self.spoilt {
            self.writes[self.written] = (place, value);
            self.written += 1;
        }
    }

    fn input(&mut self, _port: u16) -> u8 {
        self.spoilt = true;
        UNDRIVEN
    }

    fn output(&mut self, _port: u16, _value: u8) {
        self.spoilt = true;
    }

    fn idle(&mut self, t_states: u8) {
        self.t_states += u64::from(t_states);
    }

    #[inline(never)]
    fn peek(&self, address: u16) -> u8 {
        self.byte(self.memory.read_index(address))
    }
}
