//! Where one thread makes its checks, and notes what comes of them.

use std::any::Any;

use super::play::QUICK;
use super::target::lines;
use super::watch::Watched;
use super::{Evidence, Sides};
use crate::campaign::{Measure, Reproducer, Trial};
use crate::observation::Status;
use crate::spec::{self, Draft, Outcome, Spec, Suite};
use crate::{Machine, Observation, Verdict, compare};

/// Ends the kind of every divergence.
pub const DIFFERS: &str = "-differs";

/// How far the checks of truth came with a case.
#[derive(Clone, Copy, Default)]
pub enum Reach {
    /// The case has no result for them.
    #[default]
    Watched,
    /// They could not be made, for this reason.
    Missed(&'static str),
    /// They judged a result.
    Judged,
}

/// A check of truth.
#[derive(Clone, Copy)]
pub struct Check {
    /// Names its findings.
    pub name: &'static str,
    /// The ids of the only errata that can make it fail.
    pub errata: &'static [&'static str],
}

/// What a target keeps from case to case on one thread, such as a machine that it calls directly.
pub trait Scratch: Any + Send {
    /// The edges of the last case.
    fn edges(&self) -> &[u8];
}

/// Makes the checks of one thread, and notes what comes of them.
pub struct Checker<'a> {
    /// What is held against what.
    pub sides: &'a Sides,
    /// How far the checks of truth have come with this case.
    pub reach: Reach,
    scratch: Option<Box<dyn Scratch>>,
    pub(super) edges: Vec<u8>,
    pub(super) trial: Trial,
    /// The kind of fault whose evidence is to be kept.
    wanted: Option<String>,
    evidence: Option<Evidence>,
}

impl<'a> Checker<'a> {
    #[doc(hidden)]
    pub fn new(sides: &'a Sides) -> Self {
        Self {
            sides,
            scratch: None,
            reach: Reach::default(),
            edges: Vec::new(),
            trial: Trial::default(),
            wanted: None,
            evidence: None,
        }
    }

    /// What comes of the checks that `check` makes.
    #[doc(hidden)]
    pub fn trial(&mut self, check: impl FnOnce(&mut Self)) -> Trial {
        check(self);
        let mut trial = std::mem::take(&mut self.trial);
        match (
            std::mem::take(&mut self.reach),
            self.sides.checks.differential,
        ) {
            (Reach::Missed(reason), true) => trial.left_out.push(format!("the truth, as {reason}")),
            // Without the differential check, nothing else vouches for the case.
            _ if !trial.faults.is_empty() => {}
            (Reach::Missed(reason), false) => trial.obstacle = Some(reason.to_owned()),
            (Reach::Watched, false) => trial.obstacle = Some(Trial::ONLY_WATCHED.to_owned()),
            _ => {}
        }
        trial
    }

    /// Notes why the differential check could not be made to the end.
    pub fn obstacle(&mut self, reason: String) {
        self.trial.obstacle = Some(reason);
    }

    /// This thread's scratch, which `make` gives the first time.
    ///
    /// # Panics
    /// If one target asks for two types of it.
    pub fn scratch<S: Scratch>(&mut self, make: impl FnOnce() -> S) -> &mut S {
        let scratch: &mut dyn Any = &mut **self.scratch.get_or_insert_with(|| Box::new(make()));
        scratch
            .downcast_mut()
            .expect("a target has one type of scratch")
    }

    /// The edges of the last case.
    pub(super) fn edges(&self) -> &[u8] {
        self.scratch
            .as_ref()
            .map_or(&self.edges, |scratch| scratch.edges())
    }

    /// The fault of this `kind` that `check` finds, as the spec `id`.
    pub(super) fn reproducer(
        &mut self,
        kind: &str,
        id: &str,
        check: impl FnOnce(&mut Self),
    ) -> Reproducer {
        self.wanted = Some(kind.to_owned());
        self.trial(check);
        let Evidence {
            says,
            scenario,
            should,
            seen,
        } = self
            .evidence
            .take()
            .expect("a case always has the same faults");
        let (machine, tested, version) =
            (self.sides.machine, self.sides.tested(), &self.sides.version);
        let spec = Draft::new(machine, id, &says, &scenario)
            .stating(version, &should, &seen)
            .to_yaml("Findings of fuzzing");
        let fails = |suite: Suite| {
            matches!(
                spec::check(&suite.specs()[0], tested, version),
                Outcome::Failed(_)
            )
        };
        let reproduces =
            Suite::parse(&[machine], [(format!("{id}.yaml"), spec.clone())]).is_ok_and(fails);
        Reproducer {
            says,
            lines: lines(machine, &scenario),
            spec,
            reproduces,
        }
    }

    /// Whether the spec of `reproducer` now holds, or the two sides that differed on it now agree.
    /// What cannot be checked again is not mended.
    pub(super) fn is_mended(&self, kind: &str, reproducer: &Reproducer) -> bool {
        let (machine, tested, version) =
            (self.sides.machine, self.sides.tested(), &self.sides.version);
        let is_mended = |spec: &Spec| {
            let sides = || compare(machine, spec.scenario(), tested, self.sides.other_side());
            spec::check(spec, tested, version) == Outcome::Passed
                || kind.ends_with(DIFFERS) && sides().verdict == Verdict::Agree
        };
        reproducer.reproduces
            && Suite::parse(&[machine], [(format!("{kind}.yaml"), &reproducer.spec)])
                .is_ok_and(|suite| suite.specs().first().is_some_and(is_mended))
    }

    /// Notes how far a result lay from the truth, which was within its `bound`.
    pub fn measure(&mut self, of: &'static str, error: f64, bound: f64) {
        self.trial.measure = Some(Measure { of, error, bound });
    }

    /// Notes a fault that no erratum excuses.
    pub fn fault(&mut self, kind: String, evidence: impl FnOnce(&Sides) -> Evidence) {
        if self.wanted.take_if(|wanted| *wanted == kind).is_some() {
            self.evidence = Some(evidence(self.sides));
        }
        if !self.trial.faults.contains(&kind) {
            self.trial.faults.push(kind);
        }
    }

    /// Notes that `check` failed. `quirks` are those that the oracle names for this very result:
    /// none, if it foresaw another.
    pub fn failed(
        &mut self,
        check: Check,
        quirks: &[&str],
        evidence: impl FnOnce(&Sides) -> Evidence,
    ) {
        match check.errata.iter().find(|erratum| quirks.contains(erratum)) {
            Some(erratum) if self.sides.checks.errata => self.trial.known.push(erratum),
            Some(&erratum) => self.fault(erratum.to_owned(), |sides| {
                let erratum = sides
                    .machine
                    .quirk(erratum)
                    .map_or(erratum, |quirk| quirk.says);
                let evidence = evidence(sides);
                Evidence {
                    says: format!("{} Known fault: {erratum}.", evidence.says),
                    ..evidence
                }
            }),
            None => self.fault(check.name.to_owned(), evidence),
        }
    }

    /// Notes that `check` failed in a scenario of its own, and asks the oracle why.
    pub fn refuted(&mut self, check: Check, evidence: Evidence) {
        let rom = Watched::briefly(self.sides, self.sides.emulator.as_deref(), QUICK);
        let comparison = compare(
            self.sides.machine,
            &evidence.scenario,
            &rom,
            &self.sides.oracle,
        );
        let [_, model] = &comparison.observations;
        let quirks = match comparison.verdict {
            Verdict::Agree => Vec::from_iter(model.iter().flat_map(quirks)),
            // What the oracle named while it could still follow holds all the same.
            Verdict::Incomparable(_) => {
                let followed = model[..comparison.step].iter().flat_map(quirks);
                followed
                    .chain(
                        model
                            .last()
                            .and_then(|seen| stopper(self.sides.machine, seen)),
                    )
                    .collect()
            }
            Verdict::Diverge(_) => Vec::new(),
        };
        self.failed(check, &quirks, |_| evidence);
    }
}

pub(super) fn quirks(seen: &Observation) -> impl Iterator<Item = &str> {
    seen.quirks.iter().map(|note| note.id.as_str())
}

/// The quirk at which the oracle stopped, because the ROM hangs there or reads stray memory.
pub(super) fn stopper(machine: &dyn Machine, seen: &Observation) -> Option<&'static str> {
    let Status::Unsupported(reason) = &seen.status else {
        return None;
    };
    machine
        .quirks()
        .into_iter()
        .find(|quirk| reason.ends_with(quirk.says))
        .map(|quirk| quirk.id)
}
