//! Instruments that watch the CPU without changing what it does.

use std::fmt;

use super::Machine;
use crate::c64::memory::{CHARACTERS, Location};
use crate::c64::time::Time;
use crate::chips::m6502::{Instruction, M6502, disassemble};
use crate::trace::Trace;

/// What the CPU has used of the ROMs. BASIC has the first 8192 places, and the KERNAL the rest.
pub type Coverage = crate::RomCoverage<CHARACTERS>;

/// An instruction, and the CPU just before it. It prints as one line of a listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceEntry {
    /// When it started.
    pub time: Time,
    /// Where it was.
    pub location: Location,
    /// What it was.
    pub instruction: Instruction,
    /// The registers.
    pub cpu: M6502,
}

impl fmt::Display for TraceEntry {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self {
            instruction, cpu, ..
        } = self;
        let memory = match self.location {
            Location::Rom(_) => "ROM",
            Location::Ram(_) => "RAM",
        };
        let bytes = String::from_iter(instruction.bytes().iter().map(|byte| format!("{byte:02X}")));
        write!(
            f,
            "{memory}:{:04X}  {bytes:6}  {instruction:12} {cpu}",
            cpu.pc
        )
    }
}

impl Machine {
    /// Makes runs stop before an instruction at any of these locations, and at no others.
    pub fn set_watches(&mut self, locations: &[Location]) {
        self.memory.set_watches(locations);
    }

    /// Starts afresh to note coverage, or stops.
    pub fn set_coverage(&mut self, is_on: bool) {
        self.coverage = is_on.then(Box::default);
    }

    /// What has been noted since then.
    pub fn coverage(&self) -> Option<&Coverage> {
        self.coverage.as_deref()
    }

    /// Starts afresh to keep so many of the latest instructions, at most 1024. That is several times slower.
    pub fn set_trace(&mut self, length: usize) {
        self.trace = Trace::new(length);
    }

    /// Those instructions, the oldest first.
    pub fn trace(&self) -> Vec<TraceEntry> {
        Vec::from(self.trace.entries.clone())
    }

    /// Notes what the CPU is about to do.
    pub(super) fn note_step(&mut self) {
        let pc = self.cpu.pc;
        if self.trace.is_on() && self.cpu.is_at_instruction() {
            let bytes = [0, 1, 2].map(|offset| self.peek(pc.wrapping_add(offset)));
            self.trace.push(TraceEntry {
                time: self.now,
                location: self.memory.location(pc),
                instruction: disassemble(pc, bytes),
                cpu: self.cpu,
            });
        }
    }
}
