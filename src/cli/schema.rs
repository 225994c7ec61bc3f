//! `tvclab schema`: the JSON Schema of a spec file.

use std::io::Write;

use super::{Context, Exit};

/// Print the JSON Schema of a spec file, for editors
#[derive(clap::Args)]
#[command(after_help = "Example:
  tvclab schema > spec.schema.json")]
pub(super) struct Args {}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        write!(out, "{}", lab::spec::schema(context.machines))?;
        Ok(Exit::Held)
    }
}
