//! Holds an oracle against its ROM on random cases, and shows the first that diverge in their smallest form.

use std::collections::BTreeMap;
use std::time::Duration;

use rayon::prelude::*;
use tvclab::lab::Machine;
use tvclab::lab::compare::compare;
use tvclab::lab::emulation::{Session, Start};
use tvclab::lab::fuzz::shrink::shrink;
use tvclab::lab::fuzz::{CheckedCase, Checks, Sides};
use tvclab::lab::subjects::Subjects;
use tvclab::observation::Facet;
use tvclab::subject::Breakdown;
use tvclab::{Observation, Scenario, Subject, Verdict};

/// The ROM of a machine and its oracle.
pub struct Referee(Sides);

/// The emulator, which leaves a step after a few seconds, as a hang would cost it minutes.
struct Impatient<'a>(&'a Sides);

impl Subject for Impatient<'_> {
    fn name(&self) -> String {
        self.0.tested().name()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let patience = Duration::from_secs(if scenario.disks().count() > 0 { 60 } else { 15 });
        let play = |session: &mut dyn Session| {
            let steps = scenario.steps.iter();
            Vec::from_iter(steps.map(|step| session.step_within(step, patience)))
        };
        let emulator = self.0.emulator.as_deref().unwrap();
        emulator
            .borrow(
                Start::Prompt(&emulator.equip(scenario).map_err(Breakdown)?),
                play,
            )
            .map_err(|error| Breakdown(error.to_string()))
    }
}

impl Referee {
    pub fn of(machine: &'static dyn Machine) -> Self {
        let subjects = Subjects::find(machine, None, None).unwrap();
        let emulator = subjects.emulator().unwrap().clone();
        Self(Sides::new(machine, Some(emulator), None, Checks::ALL).unwrap())
    }

    pub fn verdict(&self, scenario: &Scenario) -> Verdict {
        let Self(sides) = self;
        let against =
            |rom: &dyn Subject| compare(sides.machine, scenario, rom, sides.other_side()).verdict;
        match against(&Impatient(sides)) {
            Verdict::Diverge(_) => against(sides.tested()),
            verdict => verdict,
        }
    }

    /// Plays `count` cases. Tells whether none diverges, and under `percent` of them are incomparable.
    pub fn agrees<C: CheckedCase>(
        &self,
        name: &str,
        count: u64,
        percent: u64,
        case: impl Fn(u64) -> C + Sync,
    ) -> bool {
        const SHOWN: usize = 10;

        let verdict = |case: &C| self.verdict(&case.scenario());
        let verdicts = (0..count)
            .into_par_iter()
            .map(|index| (index, verdict(&case(index))));
        let others: Vec<_> = verdicts.filter(|it| it.1 != Verdict::Agree).collect();
        let (mut reasons, mut diverged) = (BTreeMap::<_, u64>::new(), Vec::new());
        for (index, verdict) in others {
            match verdict {
                Verdict::Incomparable(obstacle) => {
                    *reasons.entry(obstacle.reason).or_default() += 1
                }
                _ => diverged.push(index),
            }
        }
        let incomparable: u64 = reasons.values().sum();
        eprintln!(
            "{name}: {count} cases, {} diverge, {incomparable} incomparable {reasons:?}",
            diverged.len()
        );
        for &index in diverged.iter().take(SHOWN) {
            let diverges = |case: &C| matches!(verdict(case), Verdict::Diverge(_));
            let small = shrink(case(index), 200, C::simpler, diverges);
            let (board, described) = (small.scenario().setup.board, small.describe(self.0.machine));
            eprintln!(
                "case {index} on {board:?}: {described:?}{}",
                told(&verdict(&small))
            );
        }
        diverged.is_empty() && incomparable * 100 < count * percent
    }
}

/// The first ways in which the ROM, on the left, differs from the oracle.
pub fn told(verdict: &Verdict) -> String {
    let Verdict::Diverge(differences) = verdict else {
        return format!("{verdict:?}");
    };
    let told = differences
        .iter()
        .filter(|it| it.facet != Facet::Video)
        .take(3)
        .map(|it| {
            let name = it.name.as_deref().unwrap_or_default();
            let mut rows = it
                .left
                .lines()
                .zip(it.right.lines())
                .filter(|_| matches!(it.facet, Facet::Screen | Facet::Memory));
            let (left, right) = rows
                .find(|(left, right)| left != right)
                .unwrap_or((&it.left, &it.right));
            format!("\n    {} {name}: {left:?} against {right:?}", it.facet)
        });
    told.collect()
}
