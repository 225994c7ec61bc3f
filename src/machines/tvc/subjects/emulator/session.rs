//! A running machine with the lab attached.

use std::time::Duration;

use tvclab_emulator::tvc::{Location, Machine, MatrixKey, Segment, Stop, Time};

use super::host::{Host, Until};
use crate::machines::tvc::rom::{Bank, Landmark, Place, RomSet, Version};
use lab::observation::{Observation, Status};
use lab::scenario::{Action, Budget, Cut, Step};

/// The machine keeps only so much of what is printed, so that is collected this often.
const SLICE: Time = Time::from_t_states(Time::T_STATES_PER_SECOND / 2);

/// A machine that plays steps and takes calls.
///
/// A clone is a snapshot, and `clone_from` is the fast way back to one.
pub struct Session {
    pub(super) machine: Machine,
    pub(super) host: Host,
    landmarks: &'static [(Landmark, Place)],
    /// The landmark before which the last run ended. The next run serves it first.
    pub(super) pending: Option<Landmark>,
}

impl Session {
    pub(super) fn new(mut machine: Machine, rom: &RomSet) -> Self {
        let landmarks = rom.landmarks();
        landmarks
            .iter()
            .for_each(|&(_, place)| machine.watch(location(place)));
        let mut host = Host::default();
        host.keyboard.has_function_keys = rom.version() != Version::V1_2;
        Self {
            machine,
            host,
            landmarks,
            pending: None,
        }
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
        if let Err(reason) = step.actions.iter().try_for_each(|action| self.act(action)) {
            return Observation::unsupported(reason);
        }
        let (deadline, until) = self.limits(step.budget);
        let deadline = deadline.min(self.machine.now() + time(patience));
        let status = match self.run(deadline, until) {
            Some(Landmark::KeyWait) if self.host.at_prompt => Status::Prompt,
            Some(Landmark::KeyWait | Landmark::Logo) => Status::Waiting,
            _ => Status::Running,
        };
        self.host.keyboard.played.clear();
        if status == Status::Prompt && self.host.program.is_some() {
            return Observation::unsupported("the program does not fit into BASIC's memory");
        }
        self.observe(status, step)
    }

    fn act(&mut self, action: &Action) -> Result<(), String> {
        match action {
            Action::Type(keys) => self.host.keyboard.typed.extend(keys),
            Action::Play(keys) => self.host.keyboard.played.extend(keys),
            Action::Hold(names) => {
                self.machine.release_all();
                for name in names {
                    self.machine.press(
                        name.parse::<MatrixKey>()
                            .map_err(|error| error.to_string())?,
                    );
                }
            }
            Action::Wait(duration) => self.wait(*duration),
            Action::Poke(start, bytes) => self.write(*start, bytes),
            Action::Receive(bytes) => self.machine.send_serial(bytes),
            Action::Reset => {
                self.machine.reset();
                self.host.reset();
                self.pending = None;
            }
            _ => return Err("an action that the TVC has no part for".into()),
        }
        Ok(())
    }

    fn wait(&mut self, duration: Duration) {
        // With no key to give, the ROM's tight wait for one is better left unwatched.
        let key_wait = location(self.place_of(Landmark::KeyWait));
        let end = self.machine.now() + time(duration);
        while self.machine.now() < end {
            if self.host.keyboard.is_empty() {
                self.machine.unwatch(key_wait);
            }
            self.run(end.min(self.machine.now() + SLICE), Until::Deadline);
        }
        self.machine.watch(key_wait);
    }

    fn limits(&self, budget: Budget) -> (Time, Until) {
        let end = self.machine.now() + time(budget.time);
        let grace = end + time(Budget::GRACE);
        let (deadline, time, statements) = match budget.cut {
            Cut::Anywhere => (end, Time::NEVER, u64::MAX),
            Cut::NextStatement => (grace, end, u64::MAX),
            Cut::AfterStatements(count) => (grace, Time::NEVER, count),
        };
        (deadline, Until::Key { time, statements })
    }

    /// Runs to `deadline`, or to the landmark that ends the run before that.
    pub(super) fn run(&mut self, deadline: Time, until: Until) -> Option<Landmark> {
        let mut landmark = self.pending.take();
        loop {
            if landmark.is_some_and(|landmark| !self.host.serve(landmark, &mut self.machine, until))
            {
                self.pending = landmark;
                self.collect_lines();
                return landmark;
            }
            let slice_end = deadline
                .min(SLICE * (self.machine.now().half_t_states() / SLICE.half_t_states() + 1));
            landmark = match self.machine.run_until(slice_end) {
                Stop::Watch(at) => self.landmark_at(at),
                Stop::Deadline => None,
            };
            if self.machine.now() >= slice_end {
                self.collect_lines();
            }
            if landmark.is_none() && self.machine.now() >= deadline {
                return None;
            }
        }
    }

    fn collect_lines(&mut self) {
        self.host
            .events
            .printer
            .extend(self.machine.take_printed().bytes);
        self.host
            .events
            .serial
            .extend(self.machine.take_serial().bytes);
    }

    pub(super) fn landmark_at(&self, at: Location) -> Option<Landmark> {
        let mut rows = self.landmarks.iter();
        rows.find(|(_, place)| location(*place) == at)
            .map(|(landmark, _)| *landmark)
    }

    pub(super) fn place_of(&self, landmark: Landmark) -> Place {
        let row = self.landmarks.iter().find(|(known, _)| *known == landmark);
        row.expect("a version that can be watched has this landmark")
            .1
    }
}

impl Clone for Session {
    fn clone(&self) -> Self {
        Self {
            machine: self.machine.clone(),
            host: self.host.clone(),
            ..*self
        }
    }

    fn clone_from(&mut self, source: &Self) {
        self.machine.clone_from(&source.machine);
        self.host.clone_from(&source.host);
        (self.landmarks, self.pending) = (source.landmarks, source.pending);
    }
}

pub(super) fn time(duration: Duration) -> Time {
    Time::from_seconds(duration.as_secs_f64())
}

fn location(place: Place) -> Location {
    let segment = match place.bank() {
        Bank::Sys => Segment::Sys,
        Bank::Ext => Segment::Ext,
    };
    Location::new(segment, place.address())
}
