//! The side of a machine that runs its real ROM, and what the lab measures with it.

#[doc(hidden)]
pub mod coverage;
mod export;
mod host;
#[doc(hidden)]
pub mod mutation;
#[doc(hidden)]
pub mod recorders;
pub mod saved;
mod session;
mod snapshots;
#[doc(hidden)]
pub mod speed;
mod subject;

use std::any::Any;
use std::sync::Arc;
use std::time::Duration;

use anyhow::bail;

pub use export::{Export, Fate, Program};
pub use host::{Cutoff, KeyQueue, Until};
pub use session::{Attachments, Footprint, Session, play_until};
pub use snapshots::Snapshots;

use crate::exec::Pilot;
use crate::mame::{Driver, Launcher};
use crate::rom::{Catalogue, Rom};
use crate::scenario::{Budget, Setup, Step};
use crate::spec::Spec;
use crate::subject::{Breakdown, Raw};
use crate::{Observation, Scenario, Subject};

/// The ROMs of a machine, and what runs them.
pub trait Hardware: Sync {
    /// What is known of its ROMs.
    fn catalogue(&self) -> &'static Catalogue;

    /// Our emulator with a set of that catalogue.
    fn emulator(&self, rom: Rom) -> Arc<dyn Emulator>;

    /// What drives such a set on another emulator, behind a low-level adapter.
    fn pilot(&self, _rom: &Rom) -> Option<Box<dyn Pilot>> {
        None
    }

    /// MAME's driver for the board of `setup`, if it has one. It needs a [pilot](Self::pilot).
    fn mame(&self, _setup: &Setup) -> Option<Driver> {
        None
    }

    /// VICE's program for the stock machine, if it has one. That needs a pilot too.
    fn vice(&self) -> Option<crate::vice::Driver> {
        None
    }
}

/// A ROM set on our emulator. [`crate::emulator_as_subject`] writes its [`Subject`].
pub trait Emulator: Subject + Any {
    /// The set that it runs.
    fn rom(&self) -> &Rom;

    /// Calls `work` once, with a machine that is at `start`.
    fn lend(&self, start: Start, work: &mut dyn FnMut(&mut dyn Session)) -> Result<(), StartError>;

    /// The setup that `scenario` starts from: its own, with whatever its disks need plugged in.
    /// If that cannot be had, it says why.
    fn equip(&self, scenario: &Scenario) -> Result<Setup, String> {
        Ok(scenario.setup.clone())
    }

    /// Fails unless the ROM comes to its prompt, and does all else that the lab needs of it.
    fn self_test(&self) -> Result<(), Breakdown> {
        let started = self.lend(Start::Prompt(&Setup::default()), &mut |_| ());
        started.map_err(|error| Breakdown(error.to_string()))
    }

    /// How many bytes belong to the instruction at the start of `code`.
    fn instruction_length(&self, _code: &[u8]) -> usize {
        1
    }

    /// Lines, each with a name, that run on this ROM for more than ten emulated minutes.
    fn benchmarks(&self) -> &'static [(&'static str, &'static str)] {
        &[]
    }

    /// How many times as fast as real time MAME runs such a `line`, in the best of some `rounds`.
    fn mame_speed(
        &self,
        _mame: &Launcher,
        _line: &str,
        _rounds: u8,
        _round: Duration,
    ) -> anyhow::Result<Option<f64>> {
        Ok(None)
    }

    /// `specs` as programs that check themselves on a real machine. Recordings are large.
    fn export(&self, _specs: &[&Spec], _with_recordings: bool) -> anyhow::Result<Export> {
        bail!("the specs of this machine cannot be exported")
    }
}

/// Where a machine that is lent begins.
#[derive(Clone, Copy, Debug)]
pub enum Start<'a> {
    /// Where a scenario with this setup does.
    Prompt(&'a Setup),
    /// At the moment that the power comes on.
    PowerOn(&'a Setup),
    /// Where this state was [saved](Session::save).
    Saved(&'a [u8]),
}

/// Why a scenario cannot begin.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StartError {
    /// The setup asks for what the machine cannot take. This is bad input.
    #[error("{0}")]
    Refused(String),
    /// The ROM does not work.
    #[error(transparent)]
    Broken(#[from] Breakdown),
}

impl dyn Emulator {
    /// What `work` makes of a machine that is at `start`.
    pub fn borrow<T>(
        &self,
        start: Start,
        work: impl FnOnce(&mut dyn Session) -> T,
    ) -> Result<T, StartError> {
        let (mut work, mut result) = (Some(work), None);
        self.lend(start, &mut |session| {
            result = work.take().map(|work| work(session))
        })?;
        Ok(result.expect("an emulator that lends a machine calls the work"))
    }

    /// Does what [`Subject::run_raw`] asks.
    pub fn play_raw(&self, scenario: &Scenario) -> Result<Vec<(Observation, Raw)>, Breakdown> {
        let mut raws = Vec::new();
        let play = |session: &mut dyn Session| {
            let step = |step: &Step| {
                let seen = session.step_within(step, step.budget.time + Budget::GRACE);
                raws.push(session.raw());
                seen
            };
            play_until(&scenario.steps, step, &|_| false)
        };
        let observations = self.play_with(scenario, play)?;
        raws.resize(observations.len(), Raw::default());
        Ok(observations.into_iter().zip(raws).collect())
    }

    /// Does what [`Subject::run_until`] asks.
    pub fn play(
        &self,
        scenario: &Scenario,
        enough: &dyn Fn(&[Observation]) -> bool,
    ) -> Result<Vec<Observation>, Breakdown> {
        let play = |session: &mut dyn Session| session.play_until(&scenario.steps, enough);
        self.play_with(scenario, play)
    }

    fn play_with(
        &self,
        scenario: &Scenario,
        play: impl FnOnce(&mut dyn Session) -> Vec<Observation>,
    ) -> Result<Vec<Observation>, Breakdown> {
        let setup = self.equip(scenario).map_err(StartError::Refused);
        match setup.and_then(|setup| self.borrow(Start::Prompt(&setup), play)) {
            Ok(observations) => Ok(observations),
            Err(StartError::Refused(reason)) => Ok(vec![Observation::unsupported(reason)]),
            Err(StartError::Broken(breakdown)) => Err(breakdown),
        }
    }
}
