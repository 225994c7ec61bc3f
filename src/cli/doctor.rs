//! `tvclab doctor`: what is missing or wrong in an adapter.

use std::io::Write;

use anyhow::ensure;
use lab::doctor::{self, Finding};
use lab::report::doctor as report;
use lab::report::text::visible;
use lab::subjects::SubjectName;

use super::context::RomArgs;
use super::{Context, Exit};

/// Try each ability of a subject in turn, and say what is missing or wrong
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab doctor --on 'exec:my-emulator --lab'
  tvclab doctor --on mame --rom 1.2

Exit status: 0 if every ability that the subject claims works, else 1.")]
pub(super) struct Args {
    /// The subject [default: the oracle, or the emulator if --rom is given]
    #[arg(long, value_name = "SUBJECT")]
    on: Option<SubjectName>,
    #[command(flatten)]
    rom: RomArgs,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let subjects = self.rom.subjects(context.machine(&[])?)?;
        let default = subjects.default_one(self.rom.rom.is_some());
        let patient = subjects.start(&self.on.unwrap_or(default))?;
        let trials = doctor::trials(subjects.machine, &patient.version)?;
        let title = subjects.machine.facts().title;
        ensure!(!trials.is_empty(), "the {title} has no specs to try");

        let (name, claims) = (patient.subject.name(), patient.subject.claims());
        let (mut working, mut missing, mut wrong) = (Vec::new(), 0, 0);
        for (nth, trial) in trials.iter().enumerate() {
            let finding = trial.run(&patient);
            report::finding(out, &name, claims.as_ref(), trial, &finding)?;
            match finding {
                Finding::Works => working.push(trial),
                Finding::Missing(_) => missing += 1,
                _ => wrong += 1,
            }
            if nth == 0 && matches!(finding, Finding::Broken(_)) {
                writeln!(out, "Nothing else can be tried until that is mended.")?;
                return Ok(Exit::Failed);
            }
        }
        let mut works = working.len();
        working.retain(|trial| trial.ability.is_none());
        if !working.is_empty() {
            let is_fresh = doctor::starts_afresh(&*patient.subject, &working);
            report::freshness(out, is_fresh)?;
            *(if is_fresh { &mut works } else { &mut wrong }) += 1;
        }
        let name = visible(&name);
        writeln!(out, "{name}: {works} ok, {missing} missing, {wrong} wrong")?;
        Ok(Exit::failed_if(wrong > 0 || works == 0))
    }
}
