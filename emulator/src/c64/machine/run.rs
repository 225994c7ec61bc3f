//! Running: long stretches on the fast bus, and single instructions on the careful one between them.

use super::Machine;
use crate::c64::bus::{CarefulBus, FastBus, horizon};
use crate::c64::devices::Devices;
use crate::c64::memory::Memory;
use crate::c64::time::Time;
use crate::chips::m6502::M6502;
use crate::coverage::{Observer, Unobserved};
use crate::stop::Stop;

impl Machine {
    /// Runs until `deadline` or a watch point. After a watch point, it goes on over that one.
    ///
    /// How a run is cut into calls has no effect on the machine.
    pub fn run_until(&mut self, deadline: Time) -> Stop {
        loop {
            let (pc, is_at_instruction) = (self.cpu.pc, self.cpu.is_at_instruction());
            if self.now >= deadline {
                break Stop::Deadline;
            }
            if is_at_instruction
                && self.memory.is_watched(pc)
                && self.stopped_at.replace(pc) != Some(pc)
            {
                break Stop::Watch(pc);
            }
            let limit = deadline.0.min(horizon(&self.devices));
            let is_plain = is_at_instruction && !self.memory.is_awkward(pc) && !self.trace.is_on();
            if is_plain && self.now.0 < limit {
                self.sprint(limit);
            } else {
                self.step();
            }
        }
    }

    #[inline(never)]
    fn step(&mut self) {
        self.note_step();
        self.carefully(|cpu, bus| cpu.step(bus));
    }

    pub(super) fn carefully(&mut self, work: impl FnOnce(&mut M6502, &mut CarefulBus)) {
        let mut bus = CarefulBus {
            memory: &mut self.memory,
            devices: &mut self.devices,
            coverage: self.coverage.as_deref_mut(),
            now: self.now.0,
            held: None,
        };
        work(&mut self.cpu, &mut bus);
        (self.now, self.stopped_at) = (Time(bus.now), None);
    }

    fn sprint(&mut self, limit: u64) {
        let (cpu, memory, devices) = (&mut self.cpu, &mut *self.memory, &mut self.devices);
        let span = self.now.0..limit;
        self.now = Time(match &mut self.coverage {
            Some(coverage) => sprint(cpu, memory, devices, &mut **coverage, span),
            None => sprint(cpu, memory, devices, &mut Unobserved, span),
        });
        self.stopped_at = None;
    }
}

/// The CPU's loop, which ends before an interrupt or a marked address. Its references are separate
/// arguments so that they are known not to alias.
#[inline(never)]
fn sprint<O: Observer>(
    registers: &mut M6502,
    memory: &mut Memory,
    devices: &mut Devices,
    observer: &mut O,
    span: std::ops::Range<u64>,
) -> u64 {
    let mut cpu = *registers;
    let mut bus = FastBus {
        interrupts: devices.interrupts(),
        memory,
        devices,
        observer,
        now: span.start,
        limit: span.end,
        offset: 0,
    };
    while cpu.is_at_instruction() {
        cpu.step(&mut bus);
        if bus.now >= bus.limit || bus.memory.is_marked(cpu.pc) {
            break;
        }
    }
    *registers = cpu;
    bus.now
}
