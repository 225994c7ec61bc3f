//! The real ROM on MAME.
