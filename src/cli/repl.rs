//! `tvclab repl`: a BASIC prompt on two subjects at once.

use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use anyhow::bail;
use lab::observation::Status;
use lab::repl::{Dialogue, HELP};
use lab::report::text::{DIM, visible};
use lab::scenario::{Budget, Cut, Scenario};
use lab::subjects::SubjectName;
use rustyline::error::ReadlineError;

use super::context::RomArgs;
use super::input::{ReadArgs, seconds, serve_beside};
use super::{Context, Exit, STATUS_INTERRUPTED, complain, warn_of};

/// A BASIC prompt that runs two subjects and shows where they differ
#[derive(clap::Args)]
#[command(after_help = format!("Examples:\n  tvclab repl\n  tvclab repl game.bas --on emulator --on mame\n\n{HELP}"))]
pub(super) struct Args {
    /// A program to put into memory
    file: Option<PathBuf>,
    /// A subject; give one or two [default: the emulator, if there is a ROM, and the oracle]
    #[arg(long, value_name = "SUBJECT")]
    on: Vec<SubjectName>,
    #[command(flatten)]
    rom: RomArgs,
    /// The most emulated time that a line may run for
    #[arg(long, value_name = "N", default_value = "60", value_parser = seconds)]
    seconds: Duration,
    #[command(flatten)]
    read: ReadArgs,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let mut dialogue = self.dialogue(context)?;
        let names = [&dialogue.first].into_iter().chain(&dialogue.second);
        let names = Vec::from_iter(names.map(|it| visible(&it.subject.name())));
        writeln!(
            out,
            "{DIM}On {}. Type :help for help.{DIM:#}",
            names.join(" and ")
        )?;

        // At the prompt Ctrl-C is a key. While a line is played it is a signal, and a second one ends all.
        static INTERRUPTED: AtomicBool = AtomicBool::new(false);
        let interrupt = || {
            if INTERRUPTED.swap(true, Ordering::Relaxed) {
                std::process::exit(STATUS_INTERRUPTED);
            }
        };
        let mut editor = rustyline::DefaultEditor::new()?;
        match ctrlc::set_handler(interrupt) {
            Ok(()) | Err(ctrlc::Error::MultipleHandlers) => {}
            Err(error) => return Err(error.into()),
        }
        let heed = |dialogue: &mut Dialogue, out: &mut dyn Write| {
            if INTERRUPTED.swap(false, Ordering::Relaxed) {
                dialogue
                    .interrupt(out)
                    .unwrap_or_else(|error| complain(&error));
            }
        };
        loop {
            heed(&mut dialogue, out);
            out.flush()?;
            let line = match editor.readline("> ") {
                Err(ReadlineError::Interrupted) => {
                    INTERRUPTED.store(true, Ordering::Relaxed);
                    continue;
                }
                Err(ReadlineError::Eof) => return Ok(Exit::Held),
                line => line?,
            };
            heed(&mut dialogue, out);
            editor.add_history_entry(&line)?;
            match dialogue.obey(&line, out) {
                Ok(ControlFlow::Break(())) => return Ok(Exit::Held),
                Ok(ControlFlow::Continue(())) => {}
                Err(error) => complain(&error),
            }
        }
    }

    fn dialogue(&self, context: &Context) -> anyhow::Result<Dialogue> {
        let machine = context.machine(self.file.as_slice())?;
        let subjects = self.rom.subjects(machine)?;
        let names = match self.on.len() {
            0 => subjects.at_hand().into_iter().rev().collect(),
            1 | 2 => self.on.clone(),
            _ => bail!("give --on once or twice"),
        };
        let mut setup = self.read.setup(machine, self.file.as_deref())?;
        warn_of(serve_beside(
            machine,
            self.file.as_deref(),
            (&mut setup, &[]),
            &names,
        )?)?;
        Ok(Dialogue {
            machine,
            scenario: Scenario {
                setup,
                steps: Vec::new(),
            },
            first: subjects.start(&names[0])?,
            second: names.get(1).map(|name| subjects.start(name)).transpose()?,
            budget: Budget {
                time: self.seconds,
                cut: Cut::NextStatement,
            },
            guard: context.guard(&subjects, &self.on).reading(&self.file),
            status: Status::Prompt,
            saved: Vec::new(),
        })
    }
}
