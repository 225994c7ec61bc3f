//! Decimal floating point, digit for digit.
