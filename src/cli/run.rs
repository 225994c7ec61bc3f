//! `tvclab run`: one scenario on one subject.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Context as _;
use lab::files::Kind;
use lab::report::{json, terminal};
use lab::subjects::SubjectName;

use super::context::RomArgs;
use super::devices::DeviceArgs;
use super::input::InputArgs;
use super::{Context, Exit, complain, stderr};

/// Run a program or typed lines on one subject
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab run -e 'PRINT 1/3'
  tvclab run game.cas --on emulator --monkey 1 --png game.png
  tvclab run primes.bas -e RUN -e 100 --json
  tvclab run --tape side-a.wav -e LOAD --seconds 300 --png loaded.png
  tvclab run --disk games.dsk -e 'LOAD \"MAZE\"' --disk-out played.dsk")]
pub(super) struct Args {
    /// A .bas, .cas, .wav or .crt file; one inside a .dsk or .zip is named as in games.dsk/maze.cas
    file: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
    /// The subject [default: the oracle, or the emulator if --rom or hardware is given]
    #[arg(long, value_name = "SUBJECT")]
    on: Option<SubjectName>,
    #[command(flatten)]
    rom: RomArgs,
    /// Print the whole observation as JSON
    #[arg(long)]
    json: bool,
    /// Print the text screen instead of the output
    #[arg(long, conflicts_with = "json")]
    screen: bool,
    /// Save the picture
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    #[command(flatten)]
    devices: DeviceArgs,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let machine = context.machine(&[self.file.as_slice(), &self.input.disks].concat())?;
        let mut scenario = self.input.scenario(machine, self.file.as_deref())?;
        scenario.steps[0].photograph = self.png.is_some();
        self.devices.add_to(machine, &mut scenario.setup)?;
        let wants_hardware = self.rom.rom.is_some()
            || self.devices.any_hardware()
            || !self.input.disks.is_empty()
            || scenario.setup.cartridge.is_some();
        let subjects = self.rom.subjects(machine)?;
        let name = self
            .on
            .clone()
            .unwrap_or(subjects.default_one(wants_hardware));
        let guard = context
            .guard(&subjects, self.on.as_slice())
            .reading(&self.file)
            .reading(&self.input.disks);
        let (recorders, mut guard) = self.devices.recorders(machine, guard)?;
        let png = guard.option(self.png.as_deref(), Kind::PICTURE)?;
        let subject = subjects.start(&name)?.subject;
        let played = if name == SubjectName::Emulator {
            recorders.play(machine, &**subjects.emulator()?, &scenario)?
        } else {
            self.devices.refuse_recorders()?;
            subject.run(&scenario)
        };
        let seen = match played {
            Ok(mut observations) => observations.pop().context("the subject showed nothing")?,
            Err(breakdown) => {
                complain(&anyhow::Error::new(breakdown).context(subject.name()));
                return Ok(Exit::Failed);
            }
        };

        if self.json {
            writeln!(
                out,
                "{}",
                serde_json::to_string(&json::Run::new(machine, &seen))?
            )?;
        } else {
            if self.screen {
                terminal::screen(out, &seen)?;
            } else {
                terminal::output(out, &seen)?;
            }
            terminal::notes(&mut stderr(), &seen)?;
        }
        if let Some(png) = png {
            png.write(seen.picture().to_png())?;
        }
        Ok(Exit::Held)
    }
}
