//! Makes a target of a type of case.

use std::marker::PhantomData;

use arbitrary::Unstructured;

use super::{Case, Checker, Checks, Sides, shrink};
use crate::campaign::{Reproducer, Target, Trial, Worker};
use crate::scenario::Action;
use crate::subjects::Subjects;
use crate::{Machine, Scenario};

/// A case that knows its checks.
pub trait CheckedCase: Case + Clone + 'static {
    /// About as many cases as take a tenth of a second.
    const BATCH: u64;

    /// Makes every check of the case.
    fn check(&self, checker: &mut Checker);

    /// Cases that are a little simpler, the boldest first.
    fn simpler(&self) -> Vec<Self>;

    /// The case in a line.
    fn describe(&self, machine: &dyn Machine) -> String {
        lines(machine, &self.scenario()).join(" ¦ ")
    }
}

/// A target by name.
#[derive(Clone, Copy)]
pub struct TargetKind {
    /// What `tvclab fuzz` knows it by.
    pub name: &'static str,
    /// What it tries, in a line.
    pub about: &'static str,
    make: fn(&Sides) -> Box<dyn Target + '_>,
}

impl TargetKind {
    /// The target whose cases are `C`.
    pub const fn of<C: CheckedCase>(name: &'static str, about: &'static str) -> Self {
        Self {
            name,
            about,
            make: |sides| Box::new(CaseTarget::<C>(sides, PhantomData)),
        }
    }

    /// The target of `machine` with this name.
    pub fn named(machine: &dyn Machine, name: &str) -> anyhow::Result<Self> {
        let found = machine
            .targets()
            .iter()
            .copied()
            .find(|kind| kind.name == name);
        found.ok_or_else(|| {
            let known = Vec::from_iter(machine.targets().iter().map(|kind| kind.name)).join(", ");
            anyhow::anyhow!(
                "there is no target called {name}; the {} has: {known}",
                machine.facts().title
            )
        })
    }

    #[doc(hidden)]
    pub fn target(self, sides: &Sides) -> Box<dyn Target + '_> {
        (self.make)(sides)
    }
}

/// The target whose cases are `C`.
struct CaseTarget<'a, C>(&'a Sides, PhantomData<fn() -> C>);

impl<C: CheckedCase> Target for CaseTarget<'_, C> {
    fn input_size(&self) -> usize {
        C::BYTES
    }

    fn batch_size(&self) -> u64 {
        C::BATCH
    }

    fn generate(&self, input: &[u8]) -> Vec<u8> {
        let Scenario { setup, steps } = case::<C>(input).scenario();
        let steps = Vec::from_iter(steps.iter().map(|step| (&step.actions, step.budget)));
        serde_json::to_vec(&(setup.program, setup.tape, setup.seed, steps))
            .expect("a scenario can be written as JSON")
    }

    fn worker(&self) -> Box<dyn Worker + '_> {
        Box::new(CaseWorker::<C>(Checker::new(self.0), PhantomData))
    }
}

struct CaseWorker<'a, C>(Checker<'a>, PhantomData<fn() -> C>);

fn case<C: Case>(input: &[u8]) -> C {
    C::arbitrary(&mut Unstructured::new(input)).expect("any bytes make a case")
}

impl<C: CheckedCase> Worker for CaseWorker<'_, C> {
    fn try_input(&mut self, input: &[u8]) -> Trial {
        self.0.trial(|checker| case::<C>(input).check(checker))
    }

    fn edges(&self) -> &[u8] {
        self.0.edges()
    }

    fn describe(&self, input: &[u8]) -> String {
        case::<C>(input).describe(self.0.sides.machine)
    }

    fn reproducer(&mut self, input: &[u8], kind: &str, id: &str) -> Reproducer {
        const ATTEMPTS: usize = 600;
        let fails = |case: &C| {
            let trial = self.0.trial(|checker| case.check(checker));
            trial.faults.iter().any(|fault| fault == kind)
        };
        let small = shrink::shrink(case::<C>(input), ATTEMPTS, C::simpler, fails);
        self.0.reproducer(kind, id, |checker| small.check(checker))
    }

    fn is_mended(&self, kind: &str, reproducer: &Reproducer) -> bool {
        self.0.is_mended(kind, reproducer)
    }
}

/// The program of a scenario, and the lines that it types.
pub(super) fn lines(machine: &dyn Machine, scenario: &Scenario) -> Vec<String> {
    let stored = machine.lines(scenario.setup.program.as_deref().unwrap_or_default());
    let mut lines = Vec::from_iter(stored.into_iter().map(|line| line.listed));
    for action in scenario.steps.iter().flat_map(|step| &step.actions) {
        if let Action::Type(keys) = action {
            let codes = Vec::from_iter(keys.iter().filter_map(|key| key.code()));
            lines.extend(
                codes
                    .split(|&code| code == b'\r')
                    .map(|line| machine.decode(line)),
            );
        }
    }
    let trimmed = lines.iter().map(|line| line.trim_start().to_owned());
    trimmed.filter(|line| !line.is_empty()).collect()
}

/// A target for an engine that brings its own inputs, such as libFuzzer.
pub struct Harness(Box<dyn Worker>);

impl Harness {
    /// The target called `name`, with every check, on the default ROM of `machine`. It is made to last
    /// as long as the process.
    pub fn new(machine: &'static dyn Machine, name: &str) -> anyhow::Result<Self> {
        let kind = TargetKind::named(machine, name)?;
        let subjects = Subjects::find(machine, None, None)?;
        let emulator = machine
            .hardware()
            .map(|_| subjects.emulator().cloned())
            .transpose()?;
        let sides = Box::leak(Box::new(Sides::new(machine, emulator, None, Checks::ALL)?));
        Ok(Self(Box::leak(kind.target(sides)).worker()))
    }

    /// Checks the case that `input` makes. Gives how often the ROM took each of its
    /// edges, or the spec of a finding.
    pub fn check(&mut self, input: &[u8]) -> Result<&[u8], String> {
        match self.0.try_input(input).faults.first() {
            None => Ok(self.0.edges()),
            Some(kind) => Err(self.0.reproducer(input, kind, kind).spec),
        }
    }
}
