//! `tvclab completions`: a script that teaches a shell this command.

use std::io::Write;

use clap_complete::Shell;

use super::{Context, Exit};

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab completions bash > ~/.local/share/bash-completion/completions/tvclab
  tvclab completions powershell | Out-String | Invoke-Expression")]
pub(super) struct Args {
    /// The shell
    shell: Shell,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        // The generator panics on a failed write, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut super::command(context.machines),
            "tvclab",
            &mut script,
        );
        out.write_all(&script)?;
        Ok(Exit::Held)
    }
}
