//! Each result lies near its true value, and each error has a reason.

mod truth;

use std::ops::Range;

use arbitrary::{Result, Unstructured};
use lab::Observation;
use lab::fuzz::math::{Calculation, Truth};
use lab::observation::{ErrorNumber, LineNumber, Raised, Value};
use tvclab_oracle::Quirks;
use tvclab_oracle::homelab4::number::Double;
use tvclab_oracle::homelab4::{ErrorCode, quirk};

use crate::machines::homelab4::generators::math::{Math, Operands, Operation};

impl Calculation for Math {
    type Operands = Operands;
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
    const RANGE: Range<f64> = truth::RANGE;

    fn of_the_four(u: &mut Unstructured) -> Result<Self> {
        let four = Vec::from_iter(Operation::all().into_iter().filter(|it| it.is_basic()));
        Self::of(&four, u)
    }

    fn name(&self) -> &'static str {
        self.operation.name()
    }

    fn operands(&self) -> &[Operands] {
        &self.operands
    }

    fn with(&self, operands: Vec<Operands>) -> Self {
        Self { operands, ..*self }
    }

    fn truth(&self, operands: &Operands) -> Option<Truth> {
        truth::of(self.operation, operands)
    }

    fn foreseen(&self, operands: &Operands) -> (Option<f64>, Vec<&'static str>) {
        let mut quirks = Quirks::default();
        let result = self.operation.model(operands, &mut quirks);
        let named = quirks.as_slice().iter().map(|quirk| quirk.id);
        (result.map(Double::to_f64), named.collect())
    }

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

    fn correct(&self, seen: &mut Observation, value: Option<f64>) {
        let Some(value) = value else {
            let (number, line) = (ErrorNumber(ErrorCode::Overflow.code()), LineNumber(2));
            seen.error = Some(Raised { number, line });
            return;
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
    }
}
