//! What is held against what.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use crate::subject::Breakdown;
use crate::tvc::subjects::{Emulator, Oracle};
use crate::{Observation, Scenario, Subject};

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
    pub const ALL: Self = Self {
        differential: true,
        truth: true,
        errata: true,
    };
}

/// The subjects of a campaign, all of which have booted.
pub struct Lab {
    pub(super) emulator: Arc<Emulator>,
    /// The ROM that takes the oracle's place in the differential check.
    pub(super) rival: Option<Arc<Emulator>>,
    pub(super) oracle: Guarded,
    pub(super) checks: Checks,
}

impl Lab {
    pub fn new(
        emulator: Arc<Emulator>,
        rival: Option<Arc<Emulator>>,
        checks: Checks,
    ) -> Result<Self, Breakdown> {
        rival
            .iter()
            .try_for_each(|rival| rival.booted().map(drop))?;
        let oracle = Guarded(Oracle::new(Some(emulator.font()?)));
        Ok(Self {
            emulator,
            rival,
            oracle,
            checks,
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
        format!(
            "ROM {} against {}{errata}",
            self.emulator.rom(),
            judges.join(" and ")
        )
    }

    /// The hash of each ROM.
    pub fn hashes(&self) -> Vec<String> {
        let emulators = [&self.emulator].into_iter().chain(&self.rival);
        emulators.map(|emulator| emulator.rom().sha256()).collect()
    }

    /// The other side of the differential check.
    pub(super) fn other_side(&self) -> &dyn Subject {
        self.rival.as_deref().map_or(&self.oracle, |rival| rival)
    }

    /// The other side of the differential check, in words.
    pub(super) fn reference(&self) -> String {
        (self.rival.as_ref()).map_or("the oracle".to_owned(), |rival| {
            format!("ROM {}", rival.rom())
        })
    }
}

/// The oracle, whose panic is a finding like any other, and not the end of a campaign.
pub(super) struct Guarded(Oracle);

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
