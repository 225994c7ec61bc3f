//! Operations on numbers.
