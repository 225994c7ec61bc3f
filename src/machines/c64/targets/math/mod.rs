//! Each result lies near its true value, and each error has a reason.

mod truth;

use std::ops::Range;

use arbitrary::{Result, Unstructured};
use lab::Observation;
use lab::fuzz::math::{Calculation, Truth};
use lab::observation::{ErrorNumber, LineNumber, Raised, Value};
use tvclab_oracle::c64::number::{Calculator, Number};
use tvclab_oracle::c64::{ErrorCode, quirk};

use crate::machines::c64::generators::math::{Math, Operands, Operation};

impl Calculation for Math {
    type Operands = Operands;
    const ERRATA: &[&str] = &[
        quirk::ZERO_TO_NEGATIVE_POWER.id,
        quirk::DECIMAL_EXPONENT_WRAPS.id,
        quirk::ZERO_OVERFLOWS.id,
        quirk::EARLY_OVERFLOW.id,
        quirk::QUOTIENT_LOSES_SIGN.id,
        quirk::FOR_LIMIT_SIGN.id,
        quirk::INTEGER_STORE_TOO_LOW.id,
        quirk::COMPARISON_CARRY_LOST.id,
        quirk::RND_GIVES_ONE.id,
        quirk::MULTIPLY_ZERO_BYTES.id,
    ];
    const RANGE: Range<f64> = truth::RANGE;

    fn of_the_four(u: &mut Unstructured) -> Result<Self> {
        Self::of(Operation::FOUR, u)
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
        let mut calculator = Calculator::default();
        let result = self.operation.model(operands, &mut calculator).ok();
        let named = calculator.quirks.as_slice().iter().map(|quirk| quirk.id);
        (result, named.collect())
    }

    fn results_in(&self, seen: &Observation) -> Vec<Option<f64>> {
        let numbers = |name: &str| match seen.variables.get(name) {
            Some(it)
                if self.results() == "C$"
                    && let Value::Array(texts) = &it.value =>
            {
                Vec::from_iter(texts.iter().map(|text| text.trim().parse().ok()))
            }
            Some(it) => {
                let stored = it.bytes.as_chunks().0.iter();
                Vec::from_iter(stored.map(|&bytes| Some(Number::from_stored(bytes).to_f64())))
            }
            None => Vec::new(),
        };
        let mut results = numbers(&format!("{}()", self.results()));
        if let (Some(_), &[Some(reached)]) = (&seen.error, &numbers("I")[..]) {
            results.truncate(reached as usize);
            results.push(None);
        }
        results
    }

    fn correct(&self, seen: &mut Observation, value: Option<f64>) {
        seen.error = value.is_none().then_some(Raised {
            number: ErrorNumber(ErrorCode::Overflow.code()),
            line: LineNumber(3),
        });
        let result = seen.variables.get_mut(&format!("{}()", self.results()));
        if let Some((result, value)) = result.zip(value) {
            let stored = truth::stored(value);
            result.value = Value::Array(vec![Number::from_stored(stored).to_string()]);
            result.bytes = stored.to_vec();
        }
    }
}
