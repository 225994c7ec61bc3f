//! Turns a file and `-e` lines into a scenario.

use std::path::Path;
use std::time::Duration;

use anyhow::Context;

use crate::scenario::{Action, Budget, Scenario, Setup, Step};
use crate::tvc::{formats, keys};

#[derive(clap::Args)]
pub(super) struct InputArgs {
    /// A line to type, followed by RETURN; with a file and no line, RUN is typed
    #[arg(
        short = 'e',
        long = "enter",
        value_name = "LINE",
        allow_hyphen_values = true
    )]
    pub lines: Vec<String>,
    /// The most emulated time to run for
    #[arg(long, value_name = "N", default_value = "60", value_parser = seconds)]
    seconds: Duration,
    /// Play seeded keys to the program once the lines are used up
    #[arg(long, value_name = "SEED")]
    monkey: Option<u64>,
    /// The seed behind RANDOMIZE
    #[arg(long, value_name = "N", default_value_t)]
    seed: u64,
}

pub(super) fn seconds(text: &str) -> Result<Duration, String> {
    Budget::time_of(text.parse().map_err(|_| "not a number")?)
}

impl InputArgs {
    pub fn scenario(&self, file: Option<&Path>) -> anyhow::Result<Scenario> {
        let program = file
            .map(formats::load)
            .transpose()?
            .map(|program| program.payload);
        let mut typed = Vec::new();
        for line in &self.lines {
            typed.extend(keys::entered(line).with_context(|| format!("in -e {line:?}"))?);
        }
        if program.is_some() && typed.is_empty() {
            typed = keys::entered_codes(["RUN"]);
        }
        let mut step = Step {
            budget: Budget::of(self.seconds),
            ..Step::typing(typed)
        };
        step.actions
            .extend(self.monkey.map(|seed| Action::Play(keys::monkey(seed))));
        Ok(Scenario {
            setup: Setup {
                program,
                seed: self.seed,
                ..Setup::default()
            },
            steps: vec![step],
        })
    }
}
