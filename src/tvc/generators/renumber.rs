//! Programs to renumber.
