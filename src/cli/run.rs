//! `tvclab run`: one scenario on one subject.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Context as _;
use lab::files::Kind;
use lab::observation::Status;
use lab::report::{json, terminal};
use lab::subjects::SubjectName;

use super::context::RomArgs;
use super::devices::DeviceArgs;
use super::input::{InputArgs, serve_beside};
use super::{Context, Exit, complain, stderr, warn_of};

/// Run a program or typed lines on one subject
#[derive(clap::Args)]
#[command(
    arg_required_else_help = true,
    after_help = "Examples:
  tvclab run -e 'PRINT 1/3'
  tvclab run game.cas --on emulator --monkey 1 --png game.png
  tvclab run primes.bas -e RUN -e 100 --json
  tvclab run --tape side-a.wav -e LOAD --seconds 300 --png loaded.png
  tvclab run --disk games.dsk -e 'LOAD \"MAZE\"' --disk-out played.dsk"
)]
pub(super) struct Args {
    /// A listing, a program, a recording or a cartridge, or - for standard input. One inside a disk
    /// or a zip is named as in games.dsk/maze.cas, and is served the files beside it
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
        let machine = context
            .machine(&[self.file.as_slice(), &self.input.disks, &self.devices.tapes].concat())?;
        let mut scenario = self.input.scenario(machine, self.file.as_deref())?;
        scenario.steps[0].photograph = self.png.is_some();
        self.devices.add_to(machine, &mut scenario.setup)?;
        let inputs = (&mut scenario.setup, &self.input.lines[..]);
        warn_of(serve_beside(
            machine,
            self.file.as_deref(),
            inputs,
            self.on.as_slice(),
        )?)?;
        let wants_hardware = self.rom.rom.is_some()
            || self.devices.any_hardware(machine)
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
            self.devices.refuse_recorders(machine)?;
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
            let is_beyond = matches!(seen.status, Status::Unsupported(_));
            if is_beyond && name == SubjectName::Oracle && machine.hardware().is_some() {
                let lack = subjects
                    .emulator()
                    .err()
                    .map(|cause| format!(", but {cause}"));
                let advice = "the oracle models only BASIC; --on emulator runs the real ROM";
                terminal::note(
                    &mut stderr(),
                    &(advice.to_owned() + &lack.unwrap_or_default()),
                )?;
            }
        }
        if let Some(png) = png {
            png.write(seen.picture().to_png())?;
        }
        Ok(Exit::Held)
    }
}
