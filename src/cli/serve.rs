//! `tvclab serve`: one of our subjects behind the `exec:` protocol.

use std::io::{self, Write};

use lab::subject::VersionedSubject;
use lab::subjects::SubjectName;

use super::context::RomArgs;
use super::{Context, Exit};

/// Speak the exec: protocol on standard input and output, for one of our own subjects
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab check --on 'exec:tvclab serve --on emulator'
  echo '{\"protocol\":1}' | tvclab serve")]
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
        let name = self
            .on
            .unwrap_or(subjects.default_one(self.rom.rom.is_some()));
        let VersionedSubject { subject, version } = subjects.start(&name)?;
        lab::exec::serve(
            subjects.machine,
            &*subject,
            &version,
            io::stdin().lock(),
            out,
        )?;
        Ok(Exit::Held)
    }
}
