//! What is held against what.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use crate::emulation::Emulator;
use crate::subject::{Breakdown, VersionedSubject};
use crate::{Machine, Observation, Scenario, Subject};

/// Which checks are made.
#[derive(Clone, Copy, Debug)]
pub struct Checks {
    /// The ROM against the oracle or another ROM.
    pub differential: bool,
    /// The ROM against what is true.
    pub truth: bool,
    /// Whether a failure that an erratum explains is counted as known.
    pub errata: bool,
}

impl Checks {
    /// Every check.
    pub const ALL: Self = Self {
        differential: true,
        truth: true,
        errata: true,
    };
}

/// The subjects of a campaign, all of which have booted.
pub struct Sides {
    /// The machine.
    pub machine: &'static dyn Machine,
    /// The ROM under test. Without one, the oracle is tested.
    pub emulator: Option<Arc<dyn Emulator>>,
    /// The ROM that takes the oracle's place in the differential check.
    pub rival: Option<Arc<dyn Emulator>>,
    /// Which checks are made.
    pub checks: Checks,
    pub(super) oracle: Guarded,
    /// The version that is tested.
    pub(super) version: String,
}

impl Sides {
    /// Fails with a [`Breakdown`] if a ROM does not work.
    pub fn new(
        machine: &'static dyn Machine,
        emulator: Option<Arc<dyn Emulator>>,
        rival: Option<Arc<dyn Emulator>>,
        mut checks: Checks,
    ) -> anyhow::Result<Self> {
        rival
            .iter()
            .chain(&emulator)
            .try_for_each(|it| it.self_test())?;
        checks.differential &= emulator.is_some();
        anyhow::ensure!(
            checks.differential || checks.truth,
            "without a ROM there is nothing to compare with"
        );
        let version = emulator
            .as_ref()
            .map_or(machine.facts().default_version(), |it| it.rom().version());
        let VersionedSubject { subject, .. } = machine.oracle(version, emulator.as_deref())?;
        Ok(Self {
            machine,
            emulator,
            rival,
            checks,
            oracle: Guarded(subject),
            version: version.to_owned(),
        })
    }

    /// The subjects and the checks, in words.
    pub fn setting(&self) -> String {
        let Checks {
            differential,
            truth,
            errata,
        } = self.checks;
        let judges = [
            (differential, self.reference()),
            (truth, "the truth".to_owned()),
        ];
        let judges = Vec::from_iter(
            judges
                .into_iter()
                .filter_map(|(is_on, name)| is_on.then_some(name)),
        );
        let errata = if errata { "" } else { ", without errata" };
        let tested = self
            .emulator
            .as_ref()
            .map_or("the oracle".into(), |it| format!("ROM {}", it.rom()));
        format!("{tested} against {}{errata}", judges.join(" and "))
    }

    /// The hash of each ROM.
    pub fn hashes(&self) -> Vec<String> {
        let emulators = self.emulator.iter().chain(&self.rival);
        emulators.map(|emulator| emulator.rom().sha256()).collect()
    }

    /// The subject under test.
    pub fn tested(&self) -> &dyn Subject {
        self.emulator
            .as_deref()
            .map_or(&self.oracle, |emulator| emulator)
    }

    /// The other side of the differential check.
    pub fn other_side(&self) -> &dyn Subject {
        self.rival.as_deref().map_or(&self.oracle, |rival| rival)
    }

    /// The other side of the differential check, in words.
    pub fn reference(&self) -> String {
        (self.rival.as_ref()).map_or("the oracle".to_owned(), |rival| {
            format!("ROM {}", rival.rom())
        })
    }
}

/// The oracle, whose panic is a finding like any other, and not the end of a campaign.
pub(super) struct Guarded(Arc<dyn Subject>);

impl Subject for Guarded {
    fn name(&self) -> String {
        self.0.name()
    }

    fn keeps_time(&self) -> bool {
        self.0.keeps_time()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let answer = catch_unwind(AssertUnwindSafe(|| self.0.run(scenario)));
        answer.unwrap_or_else(|_| Err(Breakdown("the oracle panicked".to_owned())))
    }
}
