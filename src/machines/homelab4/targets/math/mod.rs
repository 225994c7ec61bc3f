//! Each result lies near its true value, and each error has a reason.

mod truth;

use lab::fuzz::shrink::shorter;
use lab::fuzz::{Case, Check, CheckedCase, Checker, Conduct, Evidence, Reach};
use lab::observation::{ErrorNumber, Raised, Value};
use lab::{Machine, Observation};
use tvclab_oracle::Quirks;
use tvclab_oracle::homelab4::number::Double;
use tvclab_oracle::homelab4::{ErrorCode, quirk};

use crate::machines::homelab4::generators::math::{Arithmetic, Math, Operands};
use truth::{Truth, Wrong};

/// The faults that can make a result wrong. Those that explain the most come first.
const ERRATA: &[&str] = &[
    quirk::DOUBLE_OVERFLOW_UNNOTICED.id,
    quirk::OVERFLOW_UNNOTICED.id,
    quirk::TINY_POWER_OVERFLOWS.id,
    quirk::NEGATIVE_ZERO.id,
    quirk::NEGATIVE_BASE.id,
    quirk::EXP_HALVED.id,
    quirk::INT_NEAR_MINUS_ONE.id,
    quirk::INEXACT_POWER.id,
    quirk::DOUBLE_ZERO_TENTH.id,
    quirk::DOUBLE_LOOSE_EQUALITY.id,
    quirk::DOUBLE_INT_NEGATIVE.id,
    quirk::DOUBLE_WRONG_QUADRANT.id,
    quirk::DOUBLE_HALF_PI.id,
];

impl CheckedCase for Math {
    const BATCH: u64 = 16;

    fn check(&self, checker: &mut Checker) {
        let name = self.operation.name();
        let Some(seen) = checker.play(&self.scenario(), Conduct::Brief, |_| name) else {
            return;
        };
        let results = seen
            .last()
            .map(|seen| self.results_in(seen))
            .unwrap_or_default();
        let mut worst = None::<(f64, f64)>;
        checker.reach = Reach::Missed("the operation has no true value");
        for (operands, result) in self.operands.iter().zip(results) {
            let Some(truth) = Truth::of(self.operation, operands) else {
                continue;
            };
            checker.reach = Reach::Judged;
            match truth.judge(result) {
                Ok(error) if error > worst => worst = error,
                Ok(_) => {}
                Err(Wrong) => self.refute(checker, operands, truth, result),
            }
        }
        if let Some((error, bound)) = worst {
            checker.measure(self.operation.name(), error, bound);
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let forms = shorter(&self.operands)
            .into_iter()
            .filter(|form| !form.is_empty());
        forms.map(|operands| Self { operands, ..*self }).collect()
    }

    fn describe(&self, _: &dyn Machine) -> String {
        match &self.operands[..] {
            [only] => format!("{} of {only}", self.operation.name()),
            all => format!("{} cases of {}", all.len(), self.operation.name()),
        }
    }
}

impl Math {
    /// The results that the loop came to, and none for an error that ended it.
    fn results_in(&self, seen: &Observation) -> Vec<Option<f64>> {
        let (Some(stored), Some(count)) =
            (seen.variables.get(self.results()), seen.variables.get("I"))
        else {
            return Vec::new();
        };
        let number = |bytes: &[u8]| {
            Double::from_stored(std::array::from_fn(|at| *bytes.get(at).unwrap_or(&0))).to_f64()
        };
        let mut results = match &stored.value {
            Value::Array(texts) if self.operation.gives_string() => {
                Vec::from_iter(texts.iter().map(|text| text.trim().parse().ok()))
            }
            _ => Vec::from_iter(
                stored
                    .bytes
                    .chunks(self.operation.precision.size())
                    .map(number)
                    .map(Some),
            ),
        };
        if seen.error.is_some() {
            results.truncate(number(&count.bytes) as usize);
            results.push(None);
        }
        results
    }

    /// Notes that `result` is not the `truth`. That is a known fault only if the oracle has the same.
    fn refute(
        &self,
        checker: &mut Checker,
        operands: &Operands,
        truth: Truth,
        result: Option<f64>,
    ) {
        let mut quirks = Quirks::default();
        let foreseen = self
            .operation
            .model(operands, &mut quirks)
            .map(Double::to_f64);
        let named = quirks.as_slice().iter().filter(|_| foreseen == result);
        let named = Vec::from_iter(named.map(|quirk| quirk.id));
        let check = Check {
            name: self.operation.name(),
            errata: ERRATA,
        };
        checker.failed(check, &named, |sides| {
            let alone = Self {
                operands: vec![operands.clone()],
                ..*self
            };
            let scenario = alone.scenario();
            let seen = sides
                .tested()
                .run(&scenario)
                .ok()
                .and_then(|mut seen| seen.pop())
                .unwrap_or_default();
            let (what, should) = alone.expecting(truth, seen.clone());

            let says = format!("The {} of {operands} should be {what}.", check.name);
            Evidence {
                says,
                scenario,
                should,
                seen,
            }
        });
    }

    /// The `truth` in words, and as a case of one operation would show it.
    fn expecting(&self, truth: Truth, mut seen: Observation) -> (String, Observation) {
        let Truth::Value { value, .. } = truth else {
            let (number, line) = (
                ErrorNumber(ErrorCode::Overflow.code()),
                lab::observation::LineNumber(2),
            );
            seen.error = Some(Raised { number, line });
            return ("an error".to_owned(), seen);
        };
        seen.error = None;
        let (bits, size) = (value.to_bits(), self.operation.precision.size());
        let exponent = (bits >> 52 & 0x7FF).saturating_sub(1023 - 0x81).min(0xFF);
        let nearest = Double(exponent << 56 | bits >> 63 << 55 | bits << 12 >> 9);
        let text = if size == 4 {
            nearest.truncated().to_string()
        } else {
            nearest.to_string()
        };
        if let Some(result) = seen.variables.get_mut(self.results()) {
            result.value = Value::Array(vec![text.trim_start().to_owned()]);
            result.bytes = nearest.stored()[..size].to_vec();
        }
        (format!("about {value:e}"), seen)
    }
}

impl CheckedCase for Arithmetic {
    const BATCH: u64 = 2 * Math::BATCH;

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
