//! `tvclab serve`: one of our subjects behind the `exec:` protocol.

use std::io::{self, Write};

use super::Exit;
use super::subjects::{Contender, RomArgs, SubjectName};
use crate::tvc::subjects::exec;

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
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let name = self.on.unwrap_or(match self.rom.rom {
            Some(_) => SubjectName::Emulator,
            None => SubjectName::Oracle,
        });
        let Contender { subject, version } = self.rom.shelf()?.contender(&name)?;
        exec::serve(&*subject, &version, io::stdin().lock(), out)?;
        Ok(Exit::Held)
    }
}
