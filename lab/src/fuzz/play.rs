//! The checks that every typed case gets: the differential one, and those for mishaps.

use std::time::Duration;

use super::checker::{quirks, stopper};
use super::watch::{Log, Watched};
use super::{Check, Checker, DIFFERS, Evidence, Mishap, Reach};
use crate::compare::Comparison;
use crate::observation::Status;
use crate::scenario::Budget;
use crate::{Machine, Observation, Scenario, Subject, Verdict, compare};

/// Nearly every step ends within this time, so it is tried first: a hang costs all of its patience.
pub(super) const QUICK: Duration = Duration::from_secs(20);
const THOROUGH: Duration = Budget::GRACE;

/// What the steps of a case may do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Conduct {
    /// Each comes back to the prompt in a moment.
    Brief,
    /// Each comes to wait for a key, perhaps after minutes.
    Slow,
    /// Anything that a program may: loop, wait for a tape, write anywhere, call machine code.
    Free,
}

impl Checker<'_> {
    /// Plays a case's scenario. `topic` names what a step does, to tell findings apart.
    ///
    /// Gives what the ROM showed, if checks of truth are to follow. A case that diverges has none,
    /// as they would only report the same fault again.
    pub fn play(
        &mut self,
        scenario: &Scenario,
        conduct: Conduct,
        topic: impl Fn(usize) -> &'static str,
    ) -> Option<Vec<Observation>> {
        let sides = self.sides;
        let (mut patience, mut played) = (QUICK, self.watch(scenario, QUICK));
        if needs_longer(sides.machine, &played, conduct) {
            (patience, played) = (THOROUGH, self.watch(scenario, THOROUGH));
        }
        let (modelled, log) = played;
        let is_stuck = log.is_stuck();
        self.edges = log.edges;
        if sides.checks.differential {
            let rivalled = sides.rival.as_ref().map(|rival| {
                let [ours, theirs] = [sides.emulator.as_deref(), Some(&**rival)]
                    .map(|emulator| Watched::briefly(sides, emulator, patience));
                compare(sides.machine, scenario, &ours, &theirs)
            });
            if !self.differential(scenario, rivalled.as_ref().unwrap_or(&modelled), topic) {
                return None;
            }
            if is_stuck && rivalled.is_some_and(|both| both.verdict == Verdict::Agree) {
                self.obstacle("both ROMs hang".to_owned());
            }
        }
        if !sides.checks.truth {
            return None;
        }
        if is_shirked(&modelled) {
            self.reach = Reach::Missed("the ROM refused or ignored the case");
        }
        for (step, mishap) in log.mishaps {
            self.mishap(scenario, conduct, &modelled, step, mishap);
        }
        let [seen, _] = modelled.observations;
        Some(seen)
    }

    /// What the ROM alone shows of a scenario that a check of truth has made.
    pub fn try_out(&self, scenario: &Scenario) -> Vec<Observation> {
        Watched::briefly(self.sides, self.sides.emulator.as_deref(), QUICK)
            .run(scenario)
            .unwrap_or_default()
    }

    fn watch(&self, scenario: &Scenario, patience: Duration) -> (Comparison, Log) {
        let rom = Watched::closely(self.sides, patience);
        (
            compare(self.sides.machine, scenario, &rom, &self.sides.oracle),
            rom.into_log(),
        )
    }

    /// Notes the verdict, and says whether it is other than a divergence.
    fn differential(
        &mut self,
        scenario: &Scenario,
        comparison: &Comparison,
        topic: impl Fn(usize) -> &'static str,
    ) -> bool {
        match &comparison.verdict {
            Verdict::Agree => {
                let facets = comparison.unchecked();
                self.trial
                    .left_out
                    .extend(facets.iter().map(ToString::to_string));
            }
            Verdict::Incomparable(obstacle) => self.obstacle(without_numbers(&obstacle.reason)),
            Verdict::Diverge(differences) => {
                let facet = differences[0].facet;
                let kind = format!("{}-{facet}{DIFFERS}", topic(comparison.step));
                self.fault(kind, |sides| {
                    Evidence::of_divergence(scenario, comparison, &sides.reference())
                });
                return false;
            }
        }
        true
    }

    fn mishap(
        &mut self,
        scenario: &Scenario,
        conduct: Conduct,
        modelled: &Comparison,
        step: usize,
        mishap: Mishap,
    ) {
        let ([seen, model], machine) = (&modelled.observations, self.sides.machine);
        let is_past = step >= modelled.step;
        let gave_up = is_past && matches!(modelled.verdict, Verdict::Incomparable(_));
        let is_foreseen = !is_past || modelled.verdict == Verdict::Agree;
        let named = match model.get(step) {
            _ if gave_up => Vec::from_iter(model.last().and_then(|seen| stopper(machine, seen))),
            Some(model) if is_foreseen => Vec::from_iter(quirks(model)),
            _ => Vec::new(),
        };
        let machine_code = Status::Unsupported(Observation::MACHINE_CODE.to_owned());
        let name = match mishap {
            _ if gave_up
                && model
                    .last()
                    .is_some_and(|model| model.status == machine_code) =>
            {
                return;
            }
            // It waits for a tape, or has gone where the oracle cannot follow.
            _ if conduct == Conduct::Free
                && (is_foreseen || gave_up && !foresees_hang(machine, modelled)) =>
            {
                return;
            }
            Mishap::Stray(..) if conduct == Conduct::Free => return,
            Mishap::Stuck => "hang",
            Mishap::Reset => "reset",
            Mishap::Stray(..) => "stray-write",
        };
        let check = Check {
            name,
            errata: machine.errata_of(mishap),
        };
        self.failed(check, &named, |_| {
            Evidence::of_mishap(
                scenario,
                conduct,
                &seen[..=step.min(seen.len() - 1)],
                model.get(step),
                mishap,
            )
        });
    }
}

/// Whether a step outlasted the quick patience, and the oracle did not say that it would.
fn needs_longer(
    machine: &dyn Machine,
    (comparison, log): &(Comparison, Log),
    conduct: Conduct,
) -> bool {
    log.is_stuck()
        && match (conduct, &comparison.verdict) {
            (Conduct::Brief, _) | (Conduct::Free, Verdict::Agree | Verdict::Incomparable(_)) => {
                false
            }
            (Conduct::Slow, Verdict::Incomparable(_)) => !foresees_hang(machine, comparison),
            _ => true,
        }
}

/// Whether the ROM parted from the oracle by raising an error or by printing nothing. To have
/// watched it do so shows nothing.
fn is_shirked(modelled: &Comparison) -> bool {
    let is_idle = |[seen, model]: [&Observation; 2]| {
        seen.error.is_some() && seen.error != model.error
            || seen.output.is_empty() && !model.output.is_empty()
    };
    matches!(modelled.verdict, Verdict::Diverge(_)) && modelled.evidence().is_none_or(is_idle)
}

fn foresees_hang(machine: &dyn Machine, comparison: &Comparison) -> bool {
    let foreseen = comparison.observations[1]
        .last()
        .and_then(|seen| stopper(machine, seen));
    foreseen.is_some_and(|id| machine.errata_of(Mishap::Stuck).contains(&id))
}

/// A reason without its address or port, so that there are only so many.
fn without_numbers(reason: &str) -> String {
    let is_hex = |word: &str| {
        let digits = word.trim_end_matches(',').strip_suffix('h');
        digits.is_some_and(|digits| u16::from_str_radix(digits, 16).is_ok())
    };
    let word = |word: &str| {
        if is_hex(word) {
            word.replacen(word.trim_end_matches(','), "…", 1)
        } else {
            word.to_owned()
        }
    };
    Vec::from_iter(reason.split(' ').map(word)).join(" ")
}
