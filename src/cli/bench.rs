//! `tvclab bench`: how fast the lab is on this computer, as ratios within one run.

use std::io::Write;

use lab::emulation::speed::Benchmark;
use lab::subjects::hardware;

use super::context::RomArgs;
use super::{Context, Exit, unless_broken};

/// Measure the emulator against real time, MAME and the oracle
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab bench
  tvclab bench --rounds 10")]
pub(super) struct Args {
    #[command(flatten)]
    rom: RomArgs,
    /// How often each figure is measured; the best counts
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..=12))]
    rounds: u8,
    /// Leave MAME out even if it is installed
    #[arg(long)]
    no_mame: bool,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let (machine, rounds) = (context.machine(&[])?, self.rounds);
        let subjects = self.rom.subjects(machine)?;
        let emulator = &**subjects.emulator()?;
        writeln!(
            out,
            "ROM {}, one core, CPU time, best of {rounds}",
            emulator.rom()
        )?;
        if cfg!(debug_assertions) {
            writeln!(out, "This is a debug build: measure with --release.")?;
        }
        let benchmark = Benchmark {
            machine,
            hardware: hardware(machine)?,
            emulator,
            rounds,
            with_mame: !self.no_mame,
        };
        unless_broken(benchmark.run(out).map(|()| Exit::Held))
    }
}
