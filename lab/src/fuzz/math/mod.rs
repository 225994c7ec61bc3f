//! One operation on many operands: each result lies near its true value, and each error has a reason.

mod truth;

use std::fmt::Display;
use std::ops::Range;

use arbitrary::{Arbitrary, Result, Unstructured};

pub use truth::{Truth, Wrong};

use super::shrink::shorter;
use super::{Case, Check, CheckedCase, Checker, Conduct, Evidence, Reach};
use crate::{Machine, Observation, Scenario};

/// How many operands a case has.
pub const COUNT: usize = 100;

/// A case in which a loop works through the operands of one operation. That makes it a target.
pub trait Calculation: Case + Clone + 'static {
    /// What the operation is done on once.
    type Operands: Clone + Display;
    /// The faults that can make a result wrong. Those that explain the most come first.
    const ERRATA: &[&str];
    /// The sizes that a result must be able to have.
    const RANGE: Range<f64>;

    /// A case of one of the four operations.
    fn of_the_four(u: &mut Unstructured) -> Result<Self>;

    /// What findings and measures call the operation.
    fn name(&self) -> &'static str;

    /// Its operands.
    fn operands(&self) -> &[Self::Operands];

    /// The same case with other `operands`.
    fn with(&self, operands: Vec<Self::Operands>) -> Self;

    /// None where mathematics has nothing to say.
    fn truth(&self, operands: &Self::Operands) -> Option<Truth>;

    /// The oracle's result, which is none for an error, and the quirks that it names.
    fn foreseen(&self, operands: &Self::Operands) -> (Option<f64>, Vec<&'static str>);

    /// The results that the loop came to, and none for an error that ended it.
    fn results_in(&self, seen: &Observation) -> Vec<Option<f64>>;

    /// Makes what a case of one operation has `seen` into what it would show with this `value`, or with an error.
    fn correct(&self, seen: &mut Observation, value: Option<f64>);
}

/// The operands of a case. An error would end its loop, so only the last is one that the oracle expects
/// to fail. What `draw` gives for no bytes must succeed.
pub fn operands<T>(
    mut draw: impl FnMut() -> Result<T>,
    succeeds: impl Fn(&T) -> bool,
) -> Result<Vec<T>> {
    let (mut operands, mut failing) = (Vec::new(), None);
    while operands.len() < COUNT {
        match draw()? {
            drawn if succeeds(&drawn) => operands.push(drawn),
            drawn => failing = Some(drawn),
        }
    }
    if let Some(failing) = failing {
        operands[COUNT - 1] = failing;
    }
    Ok(operands)
}

impl<C: Calculation> CheckedCase for C {
    const BATCH: u64 = 16;

    fn check(&self, checker: &mut Checker) {
        let Some(seen) = checker.play(&self.scenario(), Conduct::Brief, |_| self.name()) else {
            return;
        };
        let results = seen.last().map(|seen| self.results_in(seen));
        let mut worst = None::<(f64, f64)>;
        checker.reach = Reach::Missed("the operation has no true value");
        for (operands, result) in self.operands().iter().zip(results.unwrap_or_default()) {
            let Some(truth) = self.truth(operands) else {
                continue;
            };
            checker.reach = Reach::Judged;
            match truth.judge(result, C::RANGE) {
                Ok(error) if error > worst => worst = error,
                Ok(_) => {}
                Err(Wrong) => refute(self, checker, operands, truth, result),
            }
        }
        if let Some((error, bound)) = worst {
            checker.measure(self.name(), error, bound);
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let forms = shorter(self.operands()).into_iter();
        let forms = forms.filter(|form| !form.is_empty());
        forms.map(|operands| self.with(operands)).collect()
    }

    fn describe(&self, _: &dyn Machine) -> String {
        match self.operands() {
            [only] => format!("{} of {only}", self.name()),
            all => format!("{} cases of {}", all.len(), self.name()),
        }
    }
}

/// Notes that `result` is not the `truth`. That is a known fault only if the oracle has the same.
fn refute<C: Calculation>(
    case: &C,
    checker: &mut Checker,
    operands: &C::Operands,
    truth: Truth,
    result: Option<f64>,
) {
    let (foreseen, mut named) = case.foreseen(operands);
    named.retain(|_| foreseen == result);
    let check = Check {
        name: case.name(),
        errata: C::ERRATA,
    };
    checker.failed(check, &named, |sides| {
        let alone = case.with(vec![operands.clone()]);
        let scenario = alone.scenario();
        let seen = sides.tested().run(&scenario).unwrap_or_default().pop();
        let seen = seen.unwrap_or_default();
        let (what, value) = match truth {
            Truth::Value { value, .. } => (format!("about {value:e}"), Some(value)),
            Truth::Error => ("an error".to_owned(), None),
        };
        let mut should = seen.clone();
        alone.correct(&mut should, value);
        Evidence {
            says: format!("The {} of {operands} should be {what}.", check.name),
            scenario,
            should,
            seen,
        }
    });
}

/// The four operations of a [`Calculation`] alone.
#[derive(Clone, Debug)]
pub struct Arithmetic<C>(pub C);

impl<C: Calculation> Arbitrary<'_> for Arithmetic<C> {
    fn arbitrary(u: &mut Unstructured) -> Result<Self> {
        C::of_the_four(u).map(Self)
    }
}

impl<C: Calculation> Case for Arithmetic<C> {
    const BYTES: usize = C::BYTES;

    fn scenario(&self) -> Scenario {
        self.0.scenario()
    }
}

impl<C: Calculation> CheckedCase for Arithmetic<C> {
    const BATCH: u64 = 2 * C::BATCH;

    fn check(&self, checker: &mut Checker) {
        self.0.check(checker);
    }

    fn simpler(&self) -> Vec<Self> {
        self.0.simpler().into_iter().map(Self).collect()
    }

    fn describe(&self, machine: &dyn Machine) -> String {
        self.0.describe(machine)
    }
}
