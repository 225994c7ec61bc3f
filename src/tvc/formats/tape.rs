//! The tape signal.
