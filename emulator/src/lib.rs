//! The hardware of the Videoton TV Computer.
