//! Running: the outer loop, which deals with all that the CPU's own loop never looks at.

use super::Machine;
use super::bus::{FETCH, SystemBus};
use crate::chips::z80::Z80;
use crate::coverage::{Observer, Unobserved};
use crate::tvc::board::{Board, UNDRIVEN};
use crate::tvc::location::{Location, VIDEO_RAM};
use crate::tvc::memory::Memory;
use crate::tvc::probe::TraceEntry;
use crate::tvc::time::Time;

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The time is up: the instruction under way at the deadline has been finished.
    Deadline,
    /// The instruction at this watch point is the next thing to happen.
    Watch(Location),
}

impl Machine {
    /// Runs until `deadline` or a watch point. After a watch point, it goes on over that one.
    ///
    /// How a run is cut into calls has no effect on the machine.
    pub fn run_until(&mut self, deadline: Time) -> Stop {
        while self.now < deadline {
            if self.take_interrupt() {
                continue;
            }
            if let Some(location) = self.new_watch() {
                return Stop::Watch(location);
            }
            if self.cpu.iff1 && self.board.interrupts(self.now) {
                // The interrupt is held off for just one instruction, as after EI.
                self.run_cpu(self.now);
                continue;
            }
            let limit = deadline.min(self.board.quiet_until(self.now));
            self.skip_busy_wait(limit);
            self.run_cpu(limit.min(self.idle.next));
        }
        Stop::Deadline
    }

    /// Like [`Self::run_until`], with a deadline `span` from now.
    pub fn run_for(&mut self, span: Time) -> Stop {
        self.run_until(self.now + span)
    }

    /// Executes one instruction or enters an interrupt, whatever the watch points.
    pub fn step(&mut self) {
        if !self.take_interrupt() {
            self.run_cpu(self.now);
        }
    }

    fn take_interrupt(&mut self) -> bool {
        if !(self.board.interrupts(self.now) && self.cpu.accepts_interrupt()) {
            return false;
        }
        let (memory, board, now) = (&mut *self.memory, &mut self.board, self.now);
        self.now = match &mut self.coverage {
            Some(coverage) => {
                coverage.0.edges.interrupt(self.cpu.pc);
                interrupt(&mut self.cpu, memory, board, &mut coverage.0, now)
            }
            None => interrupt(&mut self.cpu, memory, board, &mut Unobserved, now),
        };
        self.settle();
        true
    }

    /// The watch point at PC, unless the machine has just stopped for it.
    fn new_watch(&mut self) -> Option<Location> {
        let place = self.memory.read_index(self.cpu.pc);
        if self.cpu.halted || !self.memory.watched[place] || self.stopped_at == Some(place) {
            return None;
        }
        self.stopped_at = Some(place);
        Location::at(place)
    }

    /// Runs at least one instruction, and starts no further one at `limit` or later.
    fn run_cpu(&mut self, mut limit: Time) {
        if self.cpu.halted {
            self.skip_halt(limit);
        } else if self.trace.is_on() {
            self.trace.push(TraceEntry {
                time: self.now,
                location: self.locate(self.cpu.pc),
                bytes: [0, 1, 2, 3].map(|n| self.peek(self.cpu.pc.wrapping_add(n))),
                cpu: self.cpu,
            });
            limit = self.now;
        }
        let (cpu, memory, board) = (&mut self.cpu, &mut *self.memory, &mut self.board);
        self.now = match &mut self.coverage {
            Some(coverage) => execute(cpu, memory, board, &mut coverage.0, self.now, limit),
            None => execute(cpu, memory, board, &mut Unobserved, self.now, limit),
        };
        self.settle();
    }

    /// Passes over all idle fetches before `limit` but the last, unless they are stretched.
    fn skip_halt(&mut self, limit: Time) {
        if self.memory.read_index(self.cpu.pc) < VIDEO_RAM {
            let fetches = (limit - self.now).0.saturating_sub(1) / FETCH;
            self.now += Time(fetches * FETCH);
            self.cpu.count_fetches(fetches as u8);
        }
    }

    fn settle(&mut self) {
        self.stopped_at = None;
        self.board.catch_up(self.now, &self.memory);
    }
}

/// The CPU's loop. Its references are separate arguments so that they are known not to alias.
#[inline(never)]
fn execute<O: Observer>(
    cpu: &mut Z80,
    memory: &mut Memory,
    board: &mut Board,
    observer: &mut O,
    now: Time,
    limit: Time,
) -> Time {
    if !cpu.halted {
        observer.start(memory.read_index(cpu.pc));
    }
    let mut bus = SystemBus {
        memory,
        board,
        observer,
        now: now.0,
        limit: limit.0,
    };
    cpu.run(&mut bus);
    Time(bus.now)
}

fn interrupt<O: Observer>(
    cpu: &mut Z80,
    memory: &mut Memory,
    board: &mut Board,
    observer: &mut O,
    now: Time,
) -> Time {
    let mut bus = SystemBus {
        memory,
        board,
        observer,
        now: now.0,
        limit: now.0,
    };
    cpu.interrupt(&mut bus, UNDRIVEN);
    Time(bus.now)
}
