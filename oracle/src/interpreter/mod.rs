//! Runs direct lines and programs.
