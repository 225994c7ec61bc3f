//! How fast the lab is on this computer, as ratios within one run.

use std::io::Write;
use std::time::Duration;

use anyhow::{Context, ensure};
use cpu_time::ThreadTime;

use super::{Emulator, Hardware, Session, Start};
use crate::mame::Launcher;
use crate::observation::Status;
use crate::scenario::{Budget, Cut, Setup};
use crate::subject::Breakdown;
use crate::{Machine, Scenario};

/// The emulated time of one round.
const ROUND: Duration = Duration::from_secs(20);

pub struct Benchmark<'a> {
    pub machine: &'a dyn Machine,
    pub hardware: &'a dyn Hardware,
    pub emulator: &'a dyn Emulator,
    /// How often each figure is measured; the best counts.
    pub rounds: u8,
    pub with_mame: bool,
}

impl Benchmark<'_> {
    /// Measures all, and tells each figure as it comes.
    pub fn run(&self, out: &mut dyn Write) -> anyhow::Result<()> {
        self.emulator.self_test()?;
        for (name, line) in self.emulator.benchmarks() {
            writeln!(out, "\n{name}: {line}")?;
            self.race(name, line, out)?;
        }
        self.overheads(out)
    }

    fn race(&self, name: &str, line: &str, out: &mut dyn Write) -> anyhow::Result<()> {
        let emulator = self.emulator;
        let mut scenario = Scenario::typing(self.machine.entered(line)?);
        scenario.steps[0].budget = Budget {
            time: ROUND,
            cut: Cut::NextStatement,
        };
        let (seen, emulated) = emulator.borrow(Start::Prompt(&scenario.setup), |session| {
            let began = session.seconds();
            (
                session.play(&scenario.steps).remove(0),
                session.seconds() - began,
            )
        })?;
        ensure!(
            seen.status == Status::Running && seen.error.is_none(),
            Breakdown(format!("the {name} loop does not run on this ROM"))
        );
        let speed = emulated / self.best(1, || drop(emulator.run(&scenario)));
        writeln!(out, "  emulator {speed:9.0} times real time")?;
        if self.with_mame {
            let measure = |mame| self.mame_speed(&mame, line);
            match Launcher::find().map(measure).transpose()? {
                Some(Some(theirs)) => {
                    let ratio = speed / theirs;
                    writeln!(
                        out,
                        "  MAME     {theirs:9.0} times real time: the emulator is {ratio:.1} times as fast"
                    )?;
                }
                Some(None) => writeln!(out, "  MAME cannot be measured on this machine")?,
                None => writeln!(out, "  MAME is not installed")?,
            }
        }
        let version = emulator.rom().version();
        if self.machine.facts().modelled.contains(&version) {
            let oracle = self.machine.oracle(version, Some(emulator))?.subject;
            scenario.steps[0].budget.cut =
                Cut::AfterStatements(seen.statements.unwrap_or_default());
            let answer = oracle
                .run(&scenario)?
                .pop()
                .context("the oracle showed nothing")?;
            if let Status::Unsupported(reason) = answer.status {
                return Ok(writeln!(out, "  the oracle cannot run this: {reason}")?);
            }
            let theirs = emulated / self.best(5, || drop(oracle.run(&scenario)));
            let ratio = theirs / speed;
            writeln!(
                out,
                "  oracle   {theirs:9.0} times real time: {ratio:.1} times as fast as the emulator"
            )?;
        }
        Ok(())
    }

    fn mame_speed(&self, mame: &Launcher, line: &str) -> anyhow::Result<Option<f64>> {
        let driver = self.hardware.mame(&Setup::default());
        let Some((driver, script)) = driver.and_then(|it| Some((it, it.speed?))) else {
            return self.emulator.mame_speed(mame, line, self.rounds, ROUND);
        };
        let (rom, codes) = (self.emulator.rom(), self.machine.encode(line)?);
        Ok(Some(mame.speed(
            &driver,
            rom,
            script,
            &codes,
            self.rounds,
            ROUND,
        )?))
    }

    fn overheads(&self, out: &mut dyn Write) -> anyhow::Result<()> {
        let (emulator, stock) = (self.emulator, Setup::default());
        let another = || self.hardware.emulator(emulator.rom().clone());
        let boot = self.best(1, || drop(another().borrow(Start::Prompt(&stock), |_| ())));
        writeln!(out, "\ncold start to the prompt   {:8.1} ms", boot * 1e3)?;
        let restored = emulator.borrow(Start::Prompt(&stock), |session: &mut dyn Session| {
            Some((
                session.restore()?,
                self.best(2000, || _ = std::hint::black_box(session.restore())),
            ))
        })?;
        if let Some((_, time)) = restored {
            writeln!(out, "back to the booted state   {:8.1} µs", time * 1e6)?;
        }
        let scenario = Scenario::typing(self.machine.entered("PRINT 1/3")?);
        let line = self.best(200, || drop(emulator.run(&scenario)));
        writeln!(
            out,
            "PRINT 1/3 as a scenario    {:8.1} µs, {:.0} a second",
            line * 1e6,
            line.recip()
        )?;
        if let Some((size, _)) = restored {
            writeln!(out, "a machine                  {:8} KiB", size / 1024)?;
        }
        Ok(())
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
