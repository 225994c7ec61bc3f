//! The ROM under watch: for its edges, and for hangs, resets and stray writes.

use std::sync::OnceLock;
use std::time::Duration;

use super::Sides;
use crate::emulation::{Emulator, Session, Start};
use crate::observation::Status;
use crate::scenario::{Address, Step};
use crate::subject::Breakdown;
use crate::{Observation, Scenario, Subject};

/// Something that no input should make a ROM do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mishap {
    /// A step did not end, or could not be cut between statements.
    Stuck,
    /// The ROM started over.
    Reset,
    /// The byte at this address no longer has this value.
    Stray(Address, u8),
}

/// What else the first scenario that was played showed.
#[derive(Default)]
pub(super) struct Log {
    pub edges: Vec<u8>,
    /// Each with its step.
    pub mishaps: Vec<(usize, Mishap)>,
}

impl Log {
    pub fn is_stuck(&self) -> bool {
        self.mishaps.iter().any(|(_, it)| *it == Mishap::Stuck)
    }
}

/// The emulator as a subject that gives up on a step after `patience`, and plays no more after that.
pub(super) struct Watched<'a> {
    /// Without one the oracle plays, which its budget bounds.
    emulator: Option<&'a dyn Emulator>,
    oracle: &'a dyn Subject,
    patience: Duration,
    /// Present if the ROM is watched closely.
    log: Option<OnceLock<Log>>,
}

impl<'a> Watched<'a> {
    /// Watched only for the time that it takes.
    pub fn briefly(
        sides: &'a Sides,
        emulator: Option<&'a dyn Emulator>,
        patience: Duration,
    ) -> Self {
        Self {
            emulator,
            oracle: &sides.oracle,
            patience,
            log: None,
        }
    }

    /// The subject under test, watched for its edges and for mishaps too.
    pub fn closely(sides: &'a Sides, patience: Duration) -> Self {
        Self {
            log: Some(OnceLock::new()),
            ..Self::briefly(sides, sides.emulator.as_deref(), patience)
        }
    }

    pub fn into_log(self) -> Log {
        self.log.and_then(OnceLock::into_inner).unwrap_or_default()
    }

    fn play(&self, session: &mut dyn Session, steps: &[Step]) -> Vec<Observation> {
        let slot = self.log.as_ref().filter(|slot| slot.get().is_none());
        session.set_coverage(slot.is_some());
        let (mut seen, mut log) = (Vec::new(), Log::default());
        for (index, step) in steps.iter().enumerate() {
            let began = session.seconds();
            let observation = session.step_within(step, self.patience);
            let took = session.seconds() - began;
            let is_stuck =
                observation.status == Status::Running && took + 1e-3 >= self.patience.as_secs_f64();
            let is_last = is_stuck || matches!(observation.status, Status::Unsupported(_));
            seen.push(observation);
            if slot.is_some() {
                for mishap in is_stuck
                    .then_some(Mishap::Stuck)
                    .into_iter()
                    .chain(session.mishaps())
                {
                    let same_kind = |(_, old): &(usize, Mishap)| {
                        std::mem::discriminant(old) == std::mem::discriminant(&mishap)
                    };
                    if !log.mishaps.iter().any(same_kind) {
                        log.mishaps.push((index, mishap));
                    }
                }
            }
            if is_last {
                break;
            }
        }
        if let Some(slot) = slot {
            log.edges = session.edges().to_vec();
            slot.get_or_init(|| log);
        }
        seen
    }
}

impl Subject for Watched<'_> {
    fn name(&self) -> String {
        self.emulator
            .map_or(self.oracle, |emulator| emulator)
            .name()
    }

    fn keeps_time(&self) -> bool {
        self.emulator.is_some()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let Some(emulator) = self.emulator else {
            return self.oracle.run(scenario);
        };
        let play = |session: &mut dyn Session| self.play(session, &scenario.steps);
        let setup = match emulator.equip(scenario) {
            Ok(setup) => setup,
            Err(reason) => return Ok(vec![Observation::unsupported(reason)]),
        };
        let seen = emulator.borrow(Start::Prompt(&setup), play);
        seen.map_err(|error| Breakdown(error.to_string()))
    }
}
