//! Running: the outer loop, which deals with all that the CPU's own loop never looks at.

use super::Machine;
use crate::chips::z80::Z80;
use crate::coverage::{Observer, Unobserved};
use crate::homelab4::Time;
use crate::homelab4::bus::{BlankWait, SystemBus, Watches};
use crate::homelab4::devices::Devices;
use crate::homelab4::memory::Memory;
use crate::stop::Stop;

impl Machine {
    /// Runs until `deadline` or a watch point. After a watch point, it goes on over that one.
    ///
    /// How a run is cut into calls has no effect on the machine.
    pub fn run_until(&mut self, deadline: Time) -> Stop {
        while self.now < deadline {
            let pc = self.cpu.pc;
            if self.cpu.halted {
                let fetches = (deadline.0 - self.now.0 - 1) / 4;
                self.pass(fetches * 4, fetches as u8);
            } else if self.watches[usize::from(pc)] && self.stopped_at.replace(pc) != Some(pc) {
                return Stop::Watch(pc);
            } else if self.skip_blank_wait(deadline) {
                continue;
            }
            self.run_cpu(deadline);
        }
        Stop::Deadline
    }

    /// Presses the RESET button, which is wired to NMI.
    pub fn reset(&mut self) {
        let mut bus = SystemBus {
            memory: &mut self.memory,
            devices: &mut self.devices,
            watches: &self.watches,
            observer: &mut Unobserved,
            now: self.now.0,
            limit: 0,
            instruction: self.cpu.pc,
        };
        self.cpu.nmi(&mut bus);
        (self.now, self.stopped_at) = (Time(bus.now), None);
    }

    /// Most of the time that output takes is spent waiting for the blank. Just after such a loop has
    /// read its row, this passes over the turns that would read the same, and tells if it ran the CPU.
    fn skip_blank_wait(&mut self, deadline: Time) -> bool {
        let start = self.cpu.pc.wrapping_sub(BlankWait::STARTS[1]);
        let Some(wait) = BlankWait::at(&self.memory, start) else {
            return false;
        };
        let is_watched = |offset: &u16| self.watches[usize::from(start + offset)];
        if BlankWait::STARTS.iter().any(is_watched) {
            return false;
        }
        // Two whole turns settle the flags, and show the loop to coverage.
        for _ in 0..2 + 2 * BlankWait::STARTS.len() {
            if self.now >= deadline || !BlankWait::STARTS.contains(&self.cpu.pc.wrapping_sub(start))
            {
                return true;
            }
            self.run_cpu(self.now);
        }
        let read = self.now + Time(BlankWait::READ);
        if self.cpu.pc == start && read.is_in_blank() == wait.while_blank {
            let end = read.next_blank_edge().min(deadline);
            let turns = end.0.saturating_sub(read.0) / BlankWait::TURN;
            let fetches = BlankWait::FETCHES.wrapping_mul(turns as u8);
            self.pass(turns * BlankWait::TURN, fetches);
        }
        true
    }

    fn pass(&mut self, t_states: u64, fetches: u8) {
        self.now = self.now + Time(t_states);
        self.cpu.count_fetches(fetches);
    }

    /// Runs at least one instruction, and starts no further one at `limit` or later.
    fn run_cpu(&mut self, limit: Time) {
        let (cpu, memory, devices) = (&mut self.cpu, &mut *self.memory, &mut self.devices);
        let (watches, span) = (&*self.watches, self.now..limit);
        self.now = match &mut self.coverage {
            Some(coverage) => execute(cpu, memory, devices, watches, &mut **coverage, span),
            None => execute(cpu, memory, devices, watches, &mut Unobserved, span),
        };
        self.stopped_at = None;
    }
}

/// The CPU's loop. Its references are separate arguments so that they are known not to alias.
#[inline(never)]
fn execute<O: Observer>(
    cpu: &mut Z80,
    memory: &mut Memory,
    devices: &mut Devices,
    watches: &Watches,
    observer: &mut O,
    span: std::ops::Range<Time>,
) -> Time {
    if !cpu.halted {
        observer.start(cpu.pc.into());
    }
    let mut bus = SystemBus {
        memory,
        devices,
        watches,
        observer,
        now: span.start.0,
        limit: span.end.0,
        instruction: cpu.pc,
    };
    cpu.run(&mut bus);
    Time(bus.now)
}
