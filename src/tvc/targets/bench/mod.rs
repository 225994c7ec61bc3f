//! Where one thread makes its checks, and notes what comes of them.

mod evidence;
mod play;

use tvclab_oracle::Quirk;

pub(super) use evidence::Evidence;
pub(super) use play::Conduct;

use super::rom::Rom;
use super::{Lab, lines, math};
use crate::campaign::{Exhibit, Measure, Trial};
use crate::observation::Status;
use crate::spec::{self, Draft, Outcome, Spec, Suite};
use crate::{Observation, Verdict, compare};

/// Ends the kind of every divergence.
pub(super) const DIFFERS: &str = "-differs";

/// How far the checks of truth came with a case.
#[derive(Clone, Copy, Default)]
pub(super) enum Reach {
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
pub(super) struct Check {
    /// Names its findings.
    pub name: &'static str,
    /// The only errata that can make it fail.
    pub errata: &'static [Quirk],
}

pub(super) struct Bench<'a> {
    pub lab: &'a Lab,
    /// Only `math` needs these.
    pub desk: Option<math::Desk>,
    pub reach: Reach,
    edges: Vec<u8>,
    trial: Trial,
    /// The kind of fault whose evidence is to be kept.
    wanted: Option<String>,
    evidence: Option<Evidence>,
}

impl<'a> Bench<'a> {
    pub fn new(lab: &'a Lab) -> Self {
        Self {
            lab,
            desk: None,
            reach: Reach::default(),
            edges: Vec::new(),
            trial: Trial::default(),
            wanted: None,
            evidence: None,
        }
    }

    /// What comes of the checks that `examine` makes.
    pub fn trial(&mut self, examine: impl FnOnce(&mut Self)) -> Trial {
        examine(self);
        let mut trial = std::mem::take(&mut self.trial);
        match (
            std::mem::take(&mut self.reach),
            self.lab.checks.differential,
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

    /// The edges of the last case.
    pub fn edges(&self) -> &[u8] {
        self.desk.as_ref().map_or(&self.edges, math::Desk::edges)
    }

    /// The fault of this `kind` that `examine` finds, as the spec `id`.
    pub fn exhibit(&mut self, kind: &str, id: &str, examine: impl FnOnce(&mut Self)) -> Exhibit {
        self.wanted = Some(kind.to_owned());
        self.trial(examine);
        let Evidence {
            says,
            scenario,
            should,
            seen,
        } = self
            .evidence
            .take()
            .expect("a case always has the same faults");
        let emulator = &*self.lab.emulator;
        let version = emulator.rom().version().name();
        let spec = Draft::new(id, &says, &scenario)
            .stating(version, &should, &seen)
            .to_yaml("Findings of fuzzing");
        let fails = |suite: Suite| {
            matches!(
                spec::check(&suite.specs()[0], emulator, version),
                Outcome::Failed(_)
            )
        };
        let reproduces = Suite::parse([(format!("{id}.yaml"), spec.clone())]).is_ok_and(fails);
        Exhibit {
            says,
            lines: lines(&scenario),
            spec,
            reproduces,
        }
    }

    /// Whether the spec of `exhibit` now holds, or the two sides that differed on it now agree.
    /// What cannot be checked again is not mended.
    pub fn is_mended(&self, kind: &str, exhibit: &Exhibit) -> bool {
        let emulator = &*self.lab.emulator;
        let is_mended = |spec: &Spec| {
            let sides = || compare(spec.scenario(), emulator, self.lab.other_side());
            spec::check(spec, emulator, emulator.rom().version().name()) == Outcome::Passed
                || kind.ends_with(DIFFERS) && sides().verdict == Verdict::Agree
        };
        exhibit.reproduces
            && Suite::parse([(format!("{kind}.yaml"), &exhibit.spec)])
                .is_ok_and(|suite| suite.specs().first().is_some_and(is_mended))
    }

    pub fn measure(&mut self, of: &'static str, error: f64, bound: f64) {
        self.trial.measure = Some(Measure { of, error, bound });
    }

    /// Notes a fault that no erratum excuses.
    pub fn fault(&mut self, kind: String, evidence: impl FnOnce(&Lab) -> Evidence) {
        if self.wanted.take_if(|wanted| *wanted == kind).is_some() {
            self.evidence = Some(evidence(self.lab));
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
        evidence: impl FnOnce(&Lab) -> Evidence,
    ) {
        match check
            .errata
            .iter()
            .find(|erratum| quirks.contains(&erratum.id))
        {
            Some(erratum) if self.lab.checks.errata => self.trial.known.push(erratum.id),
            Some(erratum) => self.fault(erratum.id.to_owned(), |lab| {
                let evidence = evidence(lab);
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
        let rom = Rom::unwatched(&self.lab.emulator, play::QUICK);
        let comparison = compare(&evidence.scenario, &rom, &self.lab.oracle);
        let [_, model] = &comparison.observations;
        let quirks = match comparison.verdict {
            Verdict::Agree => Vec::from_iter(model.iter().flat_map(quirks)),
            // What the oracle named while it could still follow holds all the same.
            Verdict::Incomparable(_) => {
                let followed = model[..comparison.step].iter().flat_map(quirks);
                followed.chain(model.last().and_then(stopper)).collect()
            }
            Verdict::Diverge(_) => Vec::new(),
        };
        self.failed(check, &quirks, |_| evidence);
    }
}

fn quirks(seen: &Observation) -> impl Iterator<Item = &str> {
    seen.quirks.iter().map(|note| note.id.as_str())
}

/// The quirk at which the oracle stopped, because the ROM hangs there or reads stray memory.
fn stopper(seen: &Observation) -> Option<&'static str> {
    let Status::Unsupported(reason) = &seen.status else {
        return None;
    };
    Quirk::all()
        .find(|quirk| reason.ends_with(quirk.says))
        .map(|quirk| quirk.id)
}
