//! A running machine with the lab attached.

use std::time::Duration;

use tvclab_emulator::tvc::{Machine, Time};

use super::computer::location;
use super::host::{Host, Until};
use crate::machines::tvc::rom::{Landmark, RomSet};
use lab::observation::Observation;
use lab::scenario::{Budget, Step};

/// A machine that plays steps and takes calls.
///
/// A clone is a snapshot, and `clone_from` is the fast way back to one.
pub struct Session {
    pub(super) machine: Machine,
    pub(super) host: Host,
}

impl Session {
    pub(super) fn new(mut machine: Machine, rom: &RomSet) -> Self {
        let host = Host::new(rom);
        for &(_, place) in host.landmarks {
            machine.watch(location(place));
        }
        Self { machine, host }
    }

    /// The hardware.
    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    /// The hardware, to change it, or to switch on coverage, tracing or the recording of sound.
    /// The watch points that are on it belong to the session.
    pub fn machine_mut(&mut self) -> &mut Machine {
        &mut self.machine
    }

    /// Plays `steps` as far as the first that is unsupported.
    pub fn play(&mut self, steps: &[Step]) -> Vec<Observation> {
        lab::emulation::play_until(steps, |step| self.step(step), &|_| false)
    }

    /// Plays one step.
    pub fn step(&mut self, step: &Step) -> Observation {
        self.step_within(step, step.budget.time + Budget::GRACE)
    }

    /// Plays one step, and leaves it running after `patience` whatever its budget.
    pub(crate) fn step_within(&mut self, step: &Step, patience: Duration) -> Observation {
        match self.host.step(&mut self.machine, step, patience) {
            Ok(status) => self.observe(status, step),
            Err(reason) => Observation::unsupported(reason),
        }
    }

    /// Runs to `deadline`, or to the landmark that ends the run before that.
    pub(super) fn run(&mut self, deadline: Time, until: Until) -> Option<Landmark> {
        self.host.run(&mut self.machine, deadline, until)
    }
}

impl Clone for Session {
    fn clone(&self) -> Self {
        Self {
            machine: self.machine.clone(),
            host: self.host.clone(),
        }
    }

    fn clone_from(&mut self, source: &Self) {
        self.machine.clone_from(&source.machine);
        self.host.clone_from(&source.host);
    }
}
