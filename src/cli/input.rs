//! Turns a file and `-e` lines into a scenario.

use std::path::Path;
use std::time::Duration;

use anyhow::Context;

use super::warn;
use crate::scenario::{Action, Budget, Scenario, Setup, Step};
use crate::tvc::formats::container::File;
use crate::tvc::formats::listing::Encoding;
use crate::tvc::formats::software::{self, Software};
use crate::tvc::keys;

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
    #[command(flatten)]
    pub read: ReadArgs,
}

#[derive(clap::Args)]
pub(super) struct ReadArgs {
    /// The encoding of a .bas file [default: found from its bytes]
    #[arg(long, ignore_case = true)]
    pub encoding: Option<Encoding>,
}

impl ReadArgs {
    /// What `file` holds. Warnings go to standard error.
    pub fn load(&self, file: &File) -> anyhow::Result<Software> {
        let (software, warnings) = software::load(file, self.encoding)?;
        warnings.iter().try_for_each(|warning| warn(warning))?;
        Ok(software)
    }

    /// A machine with the program or the cartridge at `path` in it.
    pub fn setup(&self, path: Option<&Path>) -> anyhow::Result<Setup> {
        let mut setup = Setup::default();
        if let Some(path) = path {
            match self.load(&software::single(path)?)? {
                Software::Program(program) => setup.program = Some(program.payload),
                Software::Cartridge(image) => setup.cartridge = Some(image),
            }
        }
        Ok(setup)
    }
}

pub(super) fn seconds(text: &str) -> Result<Duration, String> {
    Budget::time_of(text.parse().map_err(|_| "not a number")?)
}

impl InputArgs {
    pub fn scenario(&self, file: Option<&Path>) -> anyhow::Result<Scenario> {
        let setup = self.read.setup(file)?;
        let mut typed = Vec::new();
        for line in &self.lines {
            typed.extend(keys::entered(line).with_context(|| format!("in -e {line:?}"))?);
        }
        if setup.program.is_some() && typed.is_empty() {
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
                seed: self.seed,
                ..setup
            },
            steps: vec![step],
        })
    }
}
