//! The one interface behind which every implementation of the machine stands.

use std::sync::Arc;

use crate::exec::Claims;
use crate::{Observation, Scenario};

/// Something that can play a scenario: the oracle, the emulator, another emulator.
pub trait Subject: Send + Sync {
    /// The name used in reports.
    fn name(&self) -> String;

    /// Plays `scenario` on a fresh machine and reports what each step left behind.
    ///
    /// The same scenario always gives the same answer. There is one observation a step, except
    /// that an [unsupported](crate::observation::Status::Unsupported) one is the last.
    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown>;

    /// Like [`Self::run`], but the subject may leave out the remaining steps once `enough` holds
    /// for the observations so far.
    fn run_until(
        &self,
        scenario: &Scenario,
        _enough: &dyn Fn(&[Observation]) -> bool,
    ) -> Result<Vec<Observation>, Breakdown> {
        self.run(scenario)
    }

    /// Like [`Self::run`], with what each observation was read from.
    fn run_raw(&self, scenario: &Scenario) -> Result<Vec<(Observation, Raw)>, Breakdown> {
        let all = self.run(scenario)?.into_iter();
        Ok(all.map(|seen| (seen, Raw::default())).collect())
    }

    /// What a subject in another process says that it can do.
    fn claims(&self) -> Option<Claims> {
        None
    }

    /// Whether the subject has the machine's clock. One that has not follows the other's count of
    /// statements in a comparison.
    fn keeps_time(&self) -> bool {
        true
    }

    /// Whether the subject reports the [quirks](Observation::quirks) that a step touches.
    fn notes_quirks(&self) -> bool {
        false
    }
}

/// What an observation was read from, as far as the subject can show it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Raw {
    /// The RAM, from address 0.
    pub ram: Option<Vec<u8>>,
    /// The codes that were printed.
    pub output_codes: Option<Vec<u8>>,
}

/// A subject and the version of the ROM that it stands for.
#[derive(Clone)]
pub struct VersionedSubject {
    /// The subject.
    pub subject: Arc<dyn Subject>,
    /// The version.
    pub version: String,
}

/// A subject could not play at all: its ROM never reached the prompt, or its process died.
/// This is a failure of the subject, not of the input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Breakdown(pub String);
