//! The targets of fuzzing. Each is a generator, a differential check and checks of truth.
//!
//! A differential check cannot see a fault that the oracle copies, so the checks of truth judge the
//! ROM alone. The oracle only has a say afterwards, in whether a failure is a known erratum.

mod bench;
mod editor;
mod expression;
mod graphics;
mod lab;
mod math;
mod program;
mod renumber;
mod rom;
mod tokenizer;
mod using;

use std::marker::PhantomData;

use arbitrary::Unstructured;

pub(crate) use lab::{Checks, Lab};

use self::bench::Bench;
use super::generators::{self, Case};
use super::rom::find;
use super::subjects::Emulator;
use super::{DEFAULT_VERSION, text};
use crate::Scenario;
use crate::campaign::{Exhibit, Target, Trial, Worker, shrink};
use crate::scenario::{Action, Key};

/// A case that knows its checks.
trait Examined: Case + Clone + 'static {
    /// About as many cases as take a tenth of a second.
    const BATCH: u64;

    /// Makes every check of the case.
    fn examine(&self, bench: &mut Bench);

    /// Cases that are a little simpler, the boldest first.
    fn simpler(&self) -> Vec<Self>;

    /// The case in a line.
    fn describe(&self) -> String {
        lines(&self.scenario()).join(" ¦ ")
    }
}

/// A target by name.
#[derive(Clone, Copy)]
pub(crate) struct Kind {
    pub name: &'static str,
    pub about: &'static str,
    make: fn(&Lab) -> Box<dyn Target + '_>,
}

impl Kind {
    pub const ALL: &[Self] = &[
        Self::of::<generators::tokenizer::TypedLine>(
            "tokenizer",
            "Lines that are typed, listed and typed again",
        ),
        Self::of::<generators::math::Math>(
            "math",
            "Every operation and function, on all twelve digits",
        ),
        Self::of::<math::Arithmetic>("arithmetic", "The four operations of math alone"),
        Self::of::<generators::expression::Expression>("expression", "Expressions of both types"),
        Self::of::<generators::using::Using>("using", "PRINT USING"),
        Self::of::<generators::renumber::Renumbering>(
            "renumber",
            "RENUMBER, and a run before and after it",
        ),
        Self::of::<generators::graphics::Drawing>(
            "graphics",
            "Figures, PAINT and text at the beam",
        ),
        Self::of::<generators::editor::Session>("editor", "Text, control codes and edited lines"),
        Self::of::<generators::program::Program>("program", "Programs of every statement"),
    ];

    const fn of<C: Examined>(name: &'static str, about: &'static str) -> Self {
        Self {
            name,
            about,
            make: |lab| Box::new(Aimed::<C>(lab, PhantomData)),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name == name)
    }

    pub fn target(self, lab: &Lab) -> Box<dyn Target + '_> {
        (self.make)(lab)
    }
}

/// The target whose cases are `C`.
struct Aimed<'a, C>(&'a Lab, PhantomData<fn() -> C>);

impl<C: Examined> Target for Aimed<'_, C> {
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
        Box::new(Examiner::<C>(Bench::new(self.0), PhantomData))
    }
}

struct Examiner<'a, C>(Bench<'a>, PhantomData<fn() -> C>);

fn case<C: Case>(input: &[u8]) -> C {
    C::arbitrary(&mut Unstructured::new(input)).expect("any bytes make a case")
}

impl<C: Examined> Worker for Examiner<'_, C> {
    fn try_input(&mut self, input: &[u8]) -> Trial {
        self.0.trial(|bench| case::<C>(input).examine(bench))
    }

    fn edges(&self) -> &[u8] {
        self.0.edges()
    }

    fn describe(&self, input: &[u8]) -> String {
        case::<C>(input).describe()
    }

    fn exhibit(&mut self, input: &[u8], kind: &str, id: &str) -> Exhibit {
        const ATTEMPTS: usize = 600;
        let fails = |case: &C| {
            let trial = self.0.trial(|bench| case.examine(bench));
            trial.faults.iter().any(|fault| fault == kind)
        };
        let small = shrink::shrink(case::<C>(input), ATTEMPTS, C::simpler, fails);
        self.0.exhibit(kind, id, |bench| small.examine(bench))
    }

    fn is_mended(&self, kind: &str, exhibit: &Exhibit) -> bool {
        self.0.is_mended(kind, exhibit)
    }
}

/// The program of a scenario, and the lines that it types.
fn lines(scenario: &Scenario) -> Vec<String> {
    let stored = tvclab_oracle::text::lines(scenario.setup.program.as_deref().unwrap_or_default());
    let mut lines = Vec::from_iter(stored.map(|line| text(&line.listed())));
    for action in scenario.steps.iter().flat_map(|step| &step.actions) {
        if let Action::Type(keys) = action {
            let code = |key: &Key| {
                if let Key::Code(code) = key {
                    Some(*code)
                } else {
                    None
                }
            };
            let codes = Vec::from_iter(keys.iter().filter_map(code));
            lines.extend(codes.split(|&code| code == b'\r').map(text));
        }
    }
    let trimmed = lines.iter().map(|line| line.trim_start().to_owned());
    trimmed.filter(|line| !line.is_empty()).collect()
}

/// A target for an engine that brings its own inputs, such as libFuzzer.
pub struct Harness(Box<dyn Worker>);

impl Harness {
    /// The target called `name`, with every check, on ROM 2.2. It is made to last as long as the process.
    pub fn new(name: &str) -> anyhow::Result<Self> {
        let kind =
            Kind::named(name).ok_or_else(|| anyhow::anyhow!("there is no target called {name}"))?;
        let emulator = Emulator::new(find(DEFAULT_VERSION, None)?);
        let lab = Box::leak(Box::new(Lab::new(emulator.into(), None, Checks::ALL)?));
        Ok(Self(Box::leak(kind.target(lab)).worker()))
    }

    /// Checks the case that `input` makes. Gives how often the ROM took each of its
    /// [edges](tvclab_emulator::Coverage::edges), or the spec of a finding.
    pub fn check(&mut self, input: &[u8]) -> Result<&[u8], String> {
        match self.0.try_input(input).faults.first() {
            None => Ok(self.0.edges()),
            Some(kind) => Err(self.0.exhibit(input, kind, kind).spec),
        }
    }
}
