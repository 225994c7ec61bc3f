//! The one shape of typed cases: a program, and what is typed at it.
//!
//! A machine brings a [`Stage`], with a [`Grammar`] of its BASIC. Then [`Scripted`] in any [`Style`] is a target.

mod checks;
mod grammar;
mod styles;

use std::fmt::Debug;
use std::marker::PhantomData;

use arbitrary::{Arbitrary, Result, Unstructured};

pub use grammar::Grammar;
pub use styles::{Expressions, Programs, Slips};

use super::Case;
use crate::Scenario;
use crate::scenario::{Action, Budget, Cut, Key, Setup, Span, Step};

/// A machine as scripts need it.
pub trait Stage: Clone + Debug + 'static {
    /// A step is cut after this many statements.
    const STATEMENTS: u64 = 120;
    /// What a slip of the finger or of the mind puts in.
    const STRAYS: &[&str];

    /// The rules of its BASIC.
    fn grammar() -> &'static Grammar;

    /// The codes of a text that a generator has written.
    fn codes(text: &str) -> Vec<u8>;

    /// An empty script with its board and its seed.
    fn choose(u: &mut Unstructured) -> Result<Script>;

    /// The machine with the program of `script` in it.
    fn setup(script: &Script) -> Setup;

    /// The memory that is compared after every step.
    fn watched(setup: &Setup) -> Vec<Span>;
}

/// A dialogue with a machine.
#[derive(Clone, Debug, Default)]
pub struct Script {
    /// The board, if not the default.
    pub board: Option<&'static str>,
    /// Decides what the machine takes from chance.
    pub seed: u64,
    /// The numbered lines that are in memory at the start.
    pub program: Vec<String>,
    /// The keys of each step, without the CR that ends it.
    pub typed: Vec<Vec<u8>>,
    /// The keys that each step offers to a program that asks for some.
    pub answers: Vec<u8>,
}

impl Script {
    /// The scenario that plays it. A program that is still running is stopped before the next step.
    pub fn scenario<T: Stage>(&self) -> Scenario {
        let setup = Setup {
            board: self.board.map(str::to_owned),
            seed: self.seed,
            ..T::setup(self)
        };
        let keys = |codes: &[u8]| Vec::from_iter(codes.iter().copied().map(Key::Code));
        let step = |(nth, typed): (usize, &Vec<u8>)| {
            let stop = Vec::from_iter((nth > 0 && !self.program.is_empty()).then_some(Key::Break));
            let mut step = Step::typing([stop, keys(typed), vec![Key::RETURN]].concat());
            step.actions
                .extend((!self.answers.is_empty()).then(|| Action::Play(keys(&self.answers))));
            step.budget = Budget {
                cut: Cut::AfterStatements(T::STATEMENTS),
                ..step.budget
            };
            step.probes = T::watched(&setup);
            step
        };
        let steps = self.typed.iter().enumerate().map(step).collect();
        Scenario { setup, steps }
    }

    /// Takes what is typed, the answers and the program from three forms of the grammar.
    pub fn fill<T: Stage>(
        &mut self,
        u: &mut Unstructured,
        [typed, answers, program]: [&str; 3],
    ) -> Result<()> {
        self.type_lines::<T>(&T::grammar().lines(u, typed)?);
        self.answers = T::codes(&T::grammar().expand(u, answers)?);
        self.program = T::grammar().lines(u, program)?;
        Ok(())
    }

    /// Makes a step of each of the `lines`, in place of those that it had.
    pub fn type_lines<T: Stage>(&mut self, lines: &[String]) {
        self.typed = lines.iter().map(|line| T::codes(line)).collect();
    }
}

/// A way to write scripts.
pub trait Style: Clone + Debug + 'static {
    /// Where they are played.
    type Stage: Stage;
    /// Names its findings.
    const TOPIC: &str;
    /// How many raw bytes make a script of full size.
    const BYTES: usize;

    /// Fills in a script whose machine has been chosen.
    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()>;

    /// The scenario that plays one.
    fn scenario(script: &Script) -> Scenario {
        script.scenario::<Self::Stage>()
    }
}

/// A script in the style `S`, as a case.
#[derive(Clone, Debug)]
pub struct Scripted<S>(pub Script, PhantomData<S>);

impl<S> From<Script> for Scripted<S> {
    fn from(script: Script) -> Self {
        Self(script, PhantomData)
    }
}

impl<S: Style> Arbitrary<'_> for Scripted<S> {
    fn arbitrary(u: &mut Unstructured) -> Result<Self> {
        let mut script = S::Stage::choose(u)?;
        S::write(&mut script, u)?;
        Ok(script.into())
    }
}

impl<S: Style> Case for Scripted<S> {
    const BYTES: usize = S::BYTES;

    fn scenario(&self) -> Scenario {
        S::scenario(&self.0)
    }
}
