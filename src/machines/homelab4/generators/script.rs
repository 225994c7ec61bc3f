//! The one shape of all typed cases: a program, and what is typed at it.

use std::fmt::Debug;
use std::marker::PhantomData;

use arbitrary::{Arbitrary, Result, Unstructured};
use lab::Scenario;
use lab::fuzz::Case;
use lab::scenario::{Action, Address, Budget, Cut, Key, Span, Step};

/// A step is cut after this many statements.
const STATEMENTS: u64 = 120;

/// The system variables that are compared after every step: the cursor and the pointers, the line and
/// its page, READ's pointer, RND's state, the page and FORM$'s style, two flags, and CR.
const WATCHED: [(u16, u16); 7] = [
    (0x4014, 10),
    (0x402E, 4),
    (0x4037, 2),
    (0x403B, 4),
    (0x4041, 2),
    (0x404B, 2),
    (0x404F, 1),
];

/// A dialogue with the machine.
#[derive(Clone, Debug, Default)]
pub struct Script {
    /// The board, if not the default.
    pub board: Option<&'static str>,
    /// Decides what RAM holds at power-on.
    pub seed: u64,
    /// The numbered lines that are in memory at the start.
    pub program: Vec<String>,
    /// The keys of each step, without the CR that ends it.
    pub typed: Vec<Vec<u8>>,
    /// The keys that each step offers to INPUT and INKEY.
    pub answers: Vec<u8>,
}

impl Script {
    /// The scenario that plays it. A program that is still running is stopped before the next step.
    pub fn scenario(&self) -> Scenario {
        let keys = |codes: &[u8]| Vec::from_iter(codes.iter().copied().map(Key::Code));
        let step = |(nth, typed): (usize, &Vec<u8>)| {
            let stop = Vec::from_iter((nth > 0 && !self.program.is_empty()).then_some(Key::Break));
            let mut step = Step::typing([stop, keys(typed), vec![Key::RETURN]].concat());
            step.actions
                .extend((!self.answers.is_empty()).then(|| Action::Play(keys(&self.answers))));
            step.budget = Budget {
                cut: Cut::AfterStatements(STATEMENTS),
                ..step.budget
            };
            step.probes.extend(WATCHED.map(|(start, length)| Span {
                start: Address(start),
                length,
            }));
            step
        };
        let mut setup = super::setup(self.board, &self.program);
        setup.seed = self.seed;
        let steps = self.typed.iter().enumerate().map(step).collect();
        Scenario { setup, steps }
    }
}

/// A way to write scripts.
pub trait Style: Clone + Debug + 'static {
    /// Names its findings.
    const TOPIC: &str;
    /// How many raw bytes make a script of full size.
    const BYTES: usize;

    /// Fills in a script whose machine has been chosen.
    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()>;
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
        // Each seed costs the emulator a cold start, so there are few.
        let mut script = Script {
            board: super::board(u)?,
            seed: u.int_in_range(0..=31u64)?.saturating_sub(30),
            ..Script::default()
        };
        S::write(&mut script, u)?;
        Ok(script.into())
    }
}

impl<S: Style> Case for Scripted<S> {
    const BYTES: usize = S::BYTES;

    fn scenario(&self) -> Scenario {
        self.0.scenario()
    }
}
