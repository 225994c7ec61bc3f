//! A TVC in another process.

use std::io;
use std::time::Duration;

use lab::subject::Breakdown;
use lab::{Observation, Scenario, Subject};

use crate::tvc::TVC;

/// A TVC in another process, which speaks the `exec:` protocol.
pub struct Exec(lab::exec::Exec);

impl Exec {
    /// Starts `command`, a program and its arguments, which has `timeout` for each answer.
    pub fn start(command: Vec<String>, timeout: Duration) -> io::Result<Self> {
        lab::exec::Exec::start(TVC, command, timeout).map(Self)
    }

    /// The version of the ROM that the subject says it runs.
    pub fn rom(&self) -> Option<&str> {
        self.0.rom()
    }
}

impl Subject for Exec {
    fn name(&self) -> String {
        self.0.name()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        self.0.run(scenario)
    }

    fn keeps_time(&self) -> bool {
        self.0.keeps_time()
    }

    fn notes_quirks(&self) -> bool {
        self.0.notes_quirks()
    }
}
