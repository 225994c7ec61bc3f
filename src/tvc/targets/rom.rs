//! The ROM under watch: for its edges, and for hangs, resets and stray writes.

use std::ops::Range;
use std::sync::OnceLock;
use std::time::Duration;

use tvclab_emulator::{Location, Segment};

use crate::observation::Status;
use crate::scenario::{Address, Step};
use crate::subject::Breakdown;
use crate::tvc::subjects::Emulator;
use crate::tvc::subjects::emulator::Session;
use crate::{Observation, Scenario, Subject};

/// RAM that a short program without POKE, LOMEM or FKEY has no business with: most of BASIC's free
/// memory, and the function keys above its stack.
const NOT_ITS_OWN: [Range<usize>; 2] = [0x3000..0xB000, 0xBF9C..0xC000];

/// Something that no input should make a ROM do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mishap {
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
pub(super) struct Rom<'a> {
    emulator: &'a Emulator,
    patience: Duration,
    /// Present if the ROM is watched.
    log: Option<OnceLock<Log>>,
}

impl<'a> Rom<'a> {
    pub fn unwatched(emulator: &'a Emulator, patience: Duration) -> Self {
        Self {
            emulator,
            patience,
            log: None,
        }
    }

    pub fn watched(emulator: &'a Emulator, patience: Duration) -> Self {
        Self {
            emulator,
            patience,
            log: Some(OnceLock::new()),
        }
    }

    pub fn into_log(self) -> Log {
        self.log.and_then(OnceLock::into_inner).unwrap_or_default()
    }

    fn play(&self, session: &mut Session, steps: &[Step]) -> Vec<Observation> {
        let slot = self.log.as_ref().filter(|slot| slot.get().is_none());
        session.machine_mut().set_coverage(slot.is_some());
        let (mut seen, mut log) = (Vec::new(), Log::default());
        for (index, step) in steps.iter().enumerate() {
            let began = session.machine().now();
            let observation = session.step_within(step, self.patience);
            let took = (session.machine().now() - began).seconds();
            let is_stuck =
                observation.status == Status::Running && took + 1e-3 >= self.patience.as_secs_f64();
            let is_last = is_stuck || matches!(observation.status, Status::Unsupported(_));
            seen.push(observation);
            if slot.is_some() {
                let found = [
                    is_stuck.then_some(Mishap::Stuck),
                    reset(session),
                    self.stray(session),
                ];
                for mishap in found.into_iter().flatten() {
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
        if let (Some(slot), Some(coverage)) = (slot, session.machine().coverage()) {
            log.edges = coverage.edges().to_vec();
            slot.get_or_init(|| log);
        }
        seen
    }

    fn stray(&self, session: &Session) -> Option<Mishap> {
        let before = self.emulator.booted().ok()?.machine().user_ram();
        let after = session.machine().user_ram();
        let mut changed = NOT_ITS_OWN
            .into_iter()
            .find(|range| before[range.clone()] != after[range.clone()])?;
        let at = changed.find(|&at| before[at] != after[at])?;
        Some(Mishap::Stray(Address(at as u16), before[at]))
    }
}

fn reset(session: &Session) -> Option<Mishap> {
    /// Where the processor starts.
    const ENTRY: u16 = 0;
    let has_started = session
        .machine()
        .coverage()?
        .has_executed(Location::new(Segment::Sys, ENTRY));
    has_started.then_some(Mishap::Reset)
}

impl Subject for Rom<'_> {
    fn name(&self) -> String {
        self.emulator.name()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let seen = self.emulator.with_session(&scenario.setup, |session| {
            self.play(session, &scenario.steps)
        });
        seen.map_err(|error| Breakdown(error.to_string()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Action;
    use crate::tvc::{keys, rom};

    #[test]
    #[ignore = "needs the ROM"]
    fn each_mishap_is_noticed() {
        let emulator = Emulator::new(rom::find("2.2", None).unwrap());
        let mishaps = |action| {
            let mut scenario = Scenario::typing(keys::entered("PRINT 1").unwrap());
            scenario.steps.push(Step {
                actions: vec![action],
                ..Step::default()
            });
            let rom = Rom::watched(&emulator, Duration::from_secs(10));
            rom.run(&scenario).unwrap();
            rom.into_log().mishaps
        };
        let typing = |line| Action::Type(keys::entered(line).unwrap());
        assert_eq!(mishaps(typing("PRINT 2")), []);
        assert_eq!(
            mishaps(typing("PLOT 500,500,ELLIPSE(100,0,0,0,2)")),
            [(1, Mishap::Stuck)]
        );
        assert_eq!(
            mishaps(typing("POKE 20000,1")),
            [(1, Mishap::Stray(Address(20000), 0))]
        );
        assert_eq!(mishaps(Action::Reset), [(1, Mishap::Reset)]);
    }
}
