//! `tvclab roms`.

use std::io::Write;

use super::Exit;

/// roms
#[derive(clap::Args)]
pub(super) struct Args {}

impl Args {
    pub fn run(self, _out: &mut dyn Write) -> anyhow::Result<Exit> {
        anyhow::bail!("not built yet")
    }
}
