//! Turns a file and `-e` lines into a scenario.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Context;

use lab::files::{self, Software};
use lab::scenario::{Action, Budget, Disk, Scenario, Setup, Step};
use lab::subjects::SubjectName;
use lab::text::Encoding;
use lab::{Machine, drive};

use super::warn_of;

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
    /// The seed behind what the machine takes from chance
    #[arg(long, value_name = "N", default_value_t)]
    seed: u64,
    /// A disk image for the next real drive; the file is never written
    #[arg(long = "disk", value_name = "FILE")]
    pub disks: Vec<PathBuf>,
    /// The ROM of the drive, such as vt-dos-1.1 [default: the best of the first folder that has one]
    #[arg(long, value_name = "VERSION", requires = "disks")]
    dos: Option<String>,
    #[command(flatten)]
    pub read: ReadArgs,
}

#[derive(clap::Args)]
pub(super) struct ReadArgs {
    /// The encoding of a listing [default: found from its bytes]
    #[arg(long, ignore_case = true)]
    pub encoding: Option<Encoding>,
}

impl ReadArgs {
    /// A machine with the program or the cartridge at `path` in it. Warnings go to standard error.
    pub fn setup(
        &self,
        machine: &'static dyn Machine,
        path: Option<&Path>,
    ) -> anyhow::Result<Setup> {
        let (mut setup, mut warnings) = (Setup::default(), Vec::new());
        let software = path.map(|path| files::load(machine, path, self.encoding, &mut warnings));
        warn_of(warnings)?;
        match software.transpose()? {
            Some(Software::Cartridge(image)) => setup.cartridge = Some(image),
            program => setup.program = program.map(Software::into_program).transpose()?,
        }
        Ok(setup)
    }
}

/// Serves a program the files that lie beside it, and gives the warnings of those that are damaged.
///
/// A subject in another process may have no tape and would then refuse the scenario, so it is
/// given them only if the BASIC text asks for a file.
pub(super) fn serve_beside(
    machine: &'static dyn Machine,
    path: Option<&Path>,
    (setup, typed): (&mut Setup, &[String]),
    subjects: &[SubjectName],
) -> anyhow::Result<Vec<String>> {
    let mut warnings = Vec::new();
    let (Some(path), Some(program)) = (path, &setup.program) else {
        return Ok(warnings);
    };
    let is_ours = |name: &SubjectName| matches!(name, SubjectName::Oracle | SubjectName::Emulator);
    let mut stored = machine.lines(program).into_iter();
    let mut typed = typed.iter().flat_map(|line| machine.encode(line));
    if subjects.iter().all(is_ours)
        || stored.any(|line| machine.needs(&program[line.bytes], true).tape)
        || typed.any(|line| machine.needs(&line, false).tape)
    {
        setup
            .tape
            .extend(files::beside(machine, path, &mut warnings)?);
    }
    Ok(warnings)
}

pub(super) fn seconds(text: &str) -> Result<Duration, String> {
    Budget::time_of(text.parse().map_err(|_| "not a number")?)
}

impl InputArgs {
    fn insertions(&self, machine: &'static dyn Machine) -> anyhow::Result<Vec<Action>> {
        let insertion = |(number, path): (usize, &PathBuf)| {
            let roms = drive::of(machine, number)?.roms();
            if let Some(version) = &self.dos {
                roms.check_version(version).map_err(anyhow::Error::msg)?;
            }
            let mut disk = Disk::new(number as u8, drive::image(machine, path)?);
            disk.dos.clone_from(&self.dos);
            Ok(Action::Insert(disk))
        };
        self.disks.iter().enumerate().map(insertion).collect()
    }

    pub fn scenario(
        &self,
        machine: &'static dyn Machine,
        file: Option<&Path>,
    ) -> anyhow::Result<Scenario> {
        let setup = self.read.setup(machine, file)?;
        let mut typed = Vec::new();
        for line in &self.lines {
            typed.extend(
                machine
                    .entered(line)
                    .with_context(|| format!("in -e {line:?}"))?,
            );
        }
        if setup.program.is_some() && typed.is_empty() {
            typed = machine.entered("RUN")?;
        }
        let mut step = Step {
            budget: Budget::of(self.seconds),
            ..Step::typing(typed)
        };
        step.actions.splice(..0, self.insertions(machine)?);
        step.actions
            .extend(self.monkey.map(|seed| Action::Play(machine.monkey(seed))));
        Ok(Scenario {
            setup: Setup {
                seed: self.seed,
                ..setup
            },
            steps: vec![step],
        })
    }
}
