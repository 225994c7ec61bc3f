//! The low-level kind of adapter, of `docs/low-level.md`: the emulator only runs, stops and shows its
//! memory, and a [`Pilot`] in the lab does all that needs knowledge of the ROM.

mod command;
mod link;
mod remote;

use std::collections::BTreeSet;
use std::time::Duration;

use command::Command;
pub use command::Contact;
use link::{Halt, Link};
pub use remote::Remote;

use super::Ability;
use super::process::{Process, Trouble};
use crate::emulation::play_until;
use crate::observation::Facet;
use crate::rom::Rom;
use crate::scenario::{Setup, Step};
use crate::{Observation, Scenario};

/// What the lab knows of a ROM, and keeps beside one [`Remote`] machine that runs it.
pub trait Pilot: Send + Sync {
    /// The part of `setup` that must be there when the power comes on.
    fn hardware(&self, setup: &Setup) -> Setup {
        setup.hardware()
    }

    /// Takes a machine that was just switched on with this `hardware` to the place at which a
    /// scenario starts, and tells whether it got there.
    fn boot(&mut self, remote: &mut Remote, hardware: &Setup) -> bool;

    /// Gives that machine the rest of `setup`, or says why it cannot take it.
    fn take_inputs(&mut self, remote: &mut Remote, setup: &Setup) -> Result<(), String>;

    /// Plays one step.
    fn step(&mut self, remote: &mut Remote, step: &Step) -> Observation;

    /// A copy, to go with a snapshot of the machine.
    fn copy(&self) -> Box<dyn Pilot>;
}

/// A low-level adapter that has greeted.
pub(super) struct Cockpit {
    remote: Remote,
    /// The pilot of a machine that has not run yet.
    cold: Box<dyn Pilot>,
    /// That of the adapter's snapshot, which is of the stock machine.
    saved: Option<Box<dyn Pilot>>,
    /// Whether the stock machine has run in it. Only a process in which none has gets another.
    is_used: bool,
}

impl Cockpit {
    pub fn new(
        process: Process,
        timeout: Duration,
        rom: &Rom,
        can: &BTreeSet<Ability>,
        cold: Box<dyn Pilot>,
    ) -> Self {
        Self {
            remote: Remote::new(Link::new(process, timeout), rom.clone(), can.clone()),
            cold,
            saved: None,
            is_used: false,
        }
    }

    pub fn is_stock(&self, setup: &Setup) -> bool {
        self.cold.hardware(setup) == Setup::default()
    }

    pub fn can_play(&self, setup: &Setup) -> bool {
        !self.is_used || self.is_stock(setup)
    }

    pub fn play(&mut self, scenario: &Scenario) -> Result<Vec<Observation>, Trouble> {
        let mut pilot = self.start(&scenario.setup);
        let remote = &mut self.remote;
        let taken = pilot.take_inputs(remote, &scenario.setup);
        let step = |step: &Step| {
            let mut seen = match &taken {
                Ok(()) => pilot.step(remote, step),
                Err(reason) => Observation::unsupported(reason),
            };
            if !remote.can(Ability::Printer) {
                seen.unknown.push(Facet::Printer);
            }
            match &remote.link.halt {
                Some(Halt::Refused(reason)) => Observation::unsupported(reason),
                Some(Halt::Broken(_)) => Observation::unsupported(""),
                None => seen,
            }
        };
        let observations = play_until(&scenario.steps, step, &|_| false);
        match remote.link.halt.take() {
            Some(Halt::Broken(trouble)) => Err(trouble),
            _ => Ok(observations),
        }
    }

    fn start(&mut self, setup: &Setup) -> Box<dyn Pilot> {
        self.is_used = true;
        if self.saved.is_none() {
            let (mut pilot, hardware) = (self.cold.copy(), self.cold.hardware(setup));
            let keeps = self.is_stock(setup) && self.remote.can(Ability::Snapshot);
            let remote = &mut self.remote;
            remote.begin(Command::power(remote.rom(), &hardware));
            if !pilot.boot(remote, &hardware) {
                remote.fail(format!("did not reach the prompt: {}", remote.suspicion()));
            }
            if !keeps || remote.link.ask([Command::Save]).is_none() {
                return pilot;
            }
            self.saved = Some(pilot);
        }
        self.remote.begin(Command::Restore);
        self.saved.as_ref().unwrap_or(&self.cold).copy()
    }
}
