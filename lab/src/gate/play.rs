//! Keeps a subject that hangs from taking all day.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::compare::Comparison;
use crate::observation::Status;
use crate::spec::{Outcome, Played, Spec, judge, played};
use crate::subject::Breakdown;
use crate::{Observation, Scenario, Subject, compare};

/// A subject that leaves a spec after the first step that runs out of time in vain.
struct Brief<'a> {
    subject: &'a dyn Subject,
    spec: &'a Spec,
    version: &'a str,
}

impl Brief<'_> {
    fn judge(&self, seen: &[Observation]) -> Outcome {
        judge(self.spec, seen, self.version, self.subject.notes_quirks())
    }
}

impl Subject for Brief<'_> {
    fn name(&self) -> String {
        self.subject.name()
    }

    fn keeps_time(&self) -> bool {
        self.subject.keeps_time()
    }

    fn notes_quirks(&self) -> bool {
        self.subject.notes_quirks()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        self.subject.run_until(scenario, &|seen| {
            ends_running(seen) && matches!(self.judge(seen), Outcome::Failed(_))
        })
    }
}

fn ends_running(seen: &[Observation]) -> bool {
    seen.last()
        .is_some_and(|last| last.status == Status::Running)
}

/// Like [`played`], but leaves out what follows a hang in a scenario that has failed.
pub(crate) fn play(spec: &Spec, subject: &dyn Subject, version: &str) -> Played {
    let brief = Brief {
        subject,
        spec,
        version,
    };
    played(spec, &brief, version)
}

/// Compares two subjects on the scenario of `spec`, which holds for `version`.
pub fn compare_on(spec: &Spec, subjects: [&dyn Subject; 2], version: &str) -> Comparison {
    let scenario = spec.scenario();
    let [left, right] = subjects.map(|subject| Brief {
        subject,
        spec,
        version,
    });
    let comparison = compare(spec.machine(), scenario, &left, &right);
    if comparison.is_cut_short() {
        return compare(spec.machine(), scenario, subjects[0], subjects[1]);
    }
    comparison
}

/// How many more scenarios may hang before the rest are given up.
pub struct Patience(AtomicUsize);

impl Patience {
    /// The number of hangs that ends a run.
    pub const HANGS: usize = 10;

    pub fn new(endless: bool) -> Self {
        Self(AtomicUsize::new(if endless {
            usize::MAX
        } else {
            Self::HANGS
        }))
    }

    pub fn lasts(&self) -> bool {
        self.0.load(Ordering::Relaxed) > 0
    }

    /// Takes note of what a subject showed in a scenario that went wrong. Calls come in the order
    /// of the scenarios, so that a run always ends at the same one.
    pub fn suffer(&self, seen: &[Observation]) {
        if self.lasts() && ends_running(seen) {
            self.0.fetch_sub(1, Ordering::Relaxed);
        }
    }
}
