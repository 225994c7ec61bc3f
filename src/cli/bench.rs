//! `tvclab bench`: how fast the lab is on this computer, as ratios within one run.

use std::io::Write;
use std::time::Duration;

use anyhow::{Context, ensure};
use cpu_time::ThreadTime;

use super::subjects::RomArgs;
use super::{Exit, complain};
use crate::observation::Status;
use crate::scenario::{Address, Budget, Cut, Span};
use crate::subject::Breakdown;
use crate::tvc::keys;
use crate::tvc::rom::{RomSet, Version};
use crate::tvc::subjects::mame::Launcher;
use crate::tvc::subjects::{Emulator, Oracle};
use crate::{Scenario, Subject};

/// Each runs for more than ten emulated minutes. Only 2.x has ELLIPSE.
const LOOPS: [(&str, &str); 2] = [
    ("arithmetic", "FOR I=1 TO 3000:A=A+SIN(I)*SQR(I):NEXT"),
    (
        "ellipses",
        "FOR J=1 TO 20:FOR I=1 TO 60:PLOT 500,480,ELLIPSE(5*I,3*I,0,0,I/10):NEXT:NEXT",
    ),
];
/// The emulated time of one round.
const ROUND: Duration = Duration::from_secs(20);
const TEXT_SCREEN: Span = Span {
    start: Address(0x0100),
    length: 0x0600,
};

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
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let shelf = self.rom.shelf()?;
        let (_, emulator) = shelf.require()?;
        writeln!(
            out,
            "ROM {}, one core, CPU time, best of {}",
            emulator.rom(),
            self.rounds
        )?;
        if cfg!(debug_assertions) {
            writeln!(out, "This is a debug build: measure with --release.")?;
        }
        match self
            .loops(emulator, out)
            .and_then(|()| self.overheads(emulator, out))
        {
            Err(error) if error.is::<Breakdown>() => {
                complain(&error);
                Ok(Exit::Failed)
            }
            result => result.map(|()| Exit::Held),
        }
    }

    fn loops(&self, emulator: &Emulator, out: &mut dyn Write) -> anyhow::Result<()> {
        let mame = Launcher::find().filter(|_| !self.no_mame);
        let is_modelled = emulator.rom().version() != Version::V1_2;
        let oracle = Oracle::new(Some(emulator.font()?));
        for (name, line) in &LOOPS[..if is_modelled { 2 } else { 1 }] {
            writeln!(out, "\n{name}: {line}")?;
            let mut scenario = Scenario::typing(keys::entered(line)?);
            scenario.steps[0].budget = Budget {
                time: ROUND,
                cut: Cut::NextStatement,
            };
            scenario.steps[0].probes = vec![TEXT_SCREEN];
            let mut session = emulator.booted()?.clone();
            let began = session.machine().now();
            let seen = session.step(&scenario.steps[0]);
            ensure!(
                seen.status == Status::Running && seen.error.is_none(),
                Breakdown(format!("the {name} loop does not run on this ROM"))
            );
            let emulated = (session.machine().now() - began).seconds();

            let speed = emulated / self.best(1, || drop(emulator.run(&scenario)));
            writeln!(out, "  emulator {speed:9.0} times real time")?;
            match &mame {
                Some(mame) => {
                    let theirs = self.mame_speed(mame, emulator.rom(), line, &seen.memory[0])?;
                    let ratio = speed / theirs;
                    writeln!(
                        out,
                        "  MAME     {theirs:9.0} times real time: the emulator is {ratio:.1} times as fast"
                    )?;
                }
                None if self.no_mame => {}
                None => writeln!(out, "  MAME is not installed")?,
            }
            if is_modelled {
                scenario.steps[0].budget.cut =
                    Cut::AfterStatements(seen.statements.unwrap_or_default());
                let answer = oracle
                    .run(&scenario)?
                    .pop()
                    .context("the oracle showed nothing")?;
                if let Status::Unsupported(reason) = answer.status {
                    writeln!(out, "  the oracle cannot run this: {reason}")?;
                    continue;
                }
                let theirs = emulated / self.best(5, || drop(oracle.run(&scenario)));
                let ratio = theirs / speed;
                writeln!(
                    out,
                    "  oracle   {theirs:9.0} times real time: {ratio:.1} times as fast as the emulator"
                )?;
            }
        }
        Ok(())
    }

    /// MAME's script times itself, so that its start and the typing do not count.
    fn mame_speed(
        &self,
        mame: &Launcher,
        rom: &RomSet,
        line: &str,
        screen: &[u8],
    ) -> anyhow::Result<f64> {
        let codes =
            Vec::from_iter(line.bytes().chain(*b"\r").map(|code| code.to_string())).join(", ");
        let (rounds, seconds) = (self.rounds, ROUND.as_secs());
        let (start, length) = (TEXT_SCREEN.start.0, TEXT_SCREEN.length);
        let script = format!(
            "type_codes({{ {codes} }})
            local best = 0
            for _ = 1, {rounds} do
              local began, cpu = now(), os.clock()
              wait({seconds})
              best = math.max(best, (now() - began) / (os.clock() - cpu))
            end
            report(best)
            report(peek({start}, {length}))"
        );
        let answer = mame.run(rom, &script, Duration::from_secs(600))?;
        let (speed, its_screen) = answer.split_once('\n').unwrap_or_default();
        ensure!(
            its_screen == hex::encode(screen),
            Breakdown("MAME's screen shows that it did not run the same loop".into())
        );
        Ok(speed.parse()?)
    }

    fn overheads(&self, emulator: &Emulator, out: &mut dyn Write) -> anyhow::Result<()> {
        let booted = emulator.booted()?;
        let boot = self.best(1, || drop(Emulator::new(emulator.rom().clone()).booted()));
        let mut session = booted.clone();
        let restore = self.best(2000, || {
            std::hint::black_box(&mut session).clone_from(booted)
        });
        let scenario = Scenario::typing(keys::entered("PRINT 1/3")?);
        let line = self.best(200, || drop(emulator.run(&scenario)));
        writeln!(out, "\ncold start to the prompt   {:8.1} ms", boot * 1e3)?;
        writeln!(out, "back to the booted state   {:8.1} µs", restore * 1e6)?;
        writeln!(
            out,
            "PRINT 1/3 as a scenario    {:8.1} µs, {:.0} a second",
            line * 1e6,
            line.recip()
        )?;
        Ok(writeln!(
            out,
            "a machine                  {:8} KiB",
            booted.machine().footprint() / 1024
        )?)
    }

    /// The CPU seconds that one `work` takes, in the best round of `repeats` each.
    fn best(&self, repeats: u32, mut work: impl FnMut()) -> f64 {
        let round = |_| {
            let began = ThreadTime::now();
            (0..repeats).for_each(|_| work());
            began.elapsed().as_secs_f64() / f64::from(repeats)
        };
        (0..self.rounds).map(round).fold(f64::INFINITY, f64::min)
    }
}
