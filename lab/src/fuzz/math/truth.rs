//! What an operation should give, and whether a result is that.

use std::ops::Range;

/// What an operation should give.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Truth {
    /// A number.
    Value {
        /// Its true value.
        value: f64,
        /// What its error is measured in; 0 if it must be exact.
        unit: f64,
        /// How many units a result may be off.
        bound: f64,
    },
    /// There is no such number.
    Error,
}

/// A result is not the truth.
#[derive(Debug, PartialEq)]
pub struct Wrong;

impl Truth {
    /// Judges a `result`, which is none for an error. Below the `range` it may be 0, and above it an
    /// error. Gives its error and the bound, unless it has to be exact or lies at an end of the range.
    pub fn judge(
        self,
        result: Option<f64>,
        range: Range<f64>,
    ) -> Result<Option<(f64, f64)>, Wrong> {
        let Self::Value { value, unit, bound } = self else {
            return result.map_or(Ok(None), |_| Err(Wrong));
        };
        match result.map(|result| (result - value).abs()) {
            None if value.abs() + unit * bound >= range.end => Ok(None),
            Some(miss) if miss <= unit * bound => Ok((unit > 0.0).then_some((miss / unit, bound))),
            Some(miss) if unit > 0.0 && miss <= unit * bound + range.start => Ok(None),
            _ if value.abs() < range.start && result == Some(0.0) => Ok(None),
            _ => Err(Wrong),
        }
    }
}
