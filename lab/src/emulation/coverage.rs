//! Which bytes of the ROM a scenario uses.

use std::ops::RangeInclusive;

use anyhow::{Context, ensure};

use super::{Emulator, Session, Start};
use crate::parallel;
use crate::rom::{Part, Place, Rom};
use crate::scenario::{Setup, Step};
use crate::spec::{Outcome, Spec, judge};

/// A set of bytes of the ROM.
#[derive(Clone, Default)]
pub struct Places(Vec<u64>);

impl Places {
    pub fn holds(&self, place: Place) -> bool {
        let offset = place.offset();
        self.0
            .get(offset / 64)
            .is_some_and(|word| word >> (offset % 64) & 1 != 0)
    }

    fn insert(&mut self, offset: usize) {
        self.0.resize(self.0.len().max(offset / 64 + 1), 0);
        self.0[offset / 64] |= 1 << (offset % 64);
    }

    fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word |= other;
        }
    }

    /// The runs of bytes in `part` that it does not hold.
    pub fn gaps(&self, part: &Part) -> Vec<RangeInclusive<Place>> {
        let missing = Vec::from_iter(part.places().filter(|&place| !self.holds(place)));
        let runs = missing.chunk_by(|a, b| b.address() - a.address() == 1);
        runs.map(|run| run[0]..=run[run.len() - 1]).collect()
    }
}

/// What the processor took from the ROM.
#[derive(Clone, Default)]
pub struct Usage {
    /// The bytes that it executed or read. No other can have had any effect.
    pub used: Places,
    /// Those at which an instruction started.
    started: Places,
}

impl Usage {
    /// What the cold start of the machine of `setup` uses, up to the first prompt.
    fn of_start(emulator: &dyn Emulator, setup: &Setup) -> anyhow::Result<Self> {
        emulator.borrow(Start::PowerOn(&setup.hardware()), |session| {
            session.set_coverage(true);
            session.play(&[Step::default()]);
            Self::of(session)
        })?
    }

    fn of(session: &dyn Session) -> anyhow::Result<Self> {
        let footprint = session
            .footprint()
            .context("the emulator of this machine measures no coverage")?;
        let mut usage = Self::default();
        footprint
            .started
            .into_iter()
            .for_each(|offset| usage.started.insert(offset));
        footprint
            .read
            .into_iter()
            .for_each(|offset| usage.used.insert(offset));
        usage.used.add(&usage.started);
        Ok(usage)
    }

    fn add(&mut self, other: &Self) {
        self.used.add(&other.used);
        self.started.add(&other.started);
    }

    /// The bytes of the instructions that ran. Code that was only read, as data, is not among them.
    pub fn executed(&self, emulator: &dyn Emulator) -> Places {
        let (rom, mut executed) = (emulator.rom(), Places::default());
        let places = rom.parts().into_iter().flat_map(|part| part.places());
        for start in places.filter(|&place| self.started.holds(place)) {
            let code = &rom.image()[start.offset()..=start.bank().last().offset()];
            for nth in 0..emulator.instruction_length(code).min(code.len()) {
                executed.insert(start.offset() + nth);
            }
        }
        executed
    }
}

/// What a spec does with a ROM.
pub struct Profile<'a> {
    pub spec: &'a Spec,
    outcome: Outcome,
    /// Without the cold start of the stock machine, which all scenarios share.
    pub usage: Usage,
    /// The emulated seconds that it takes.
    cost: f64,
}

impl<'a> Profile<'a> {
    /// Plays `spec` with the emulator watching.
    fn of(spec: &'a Spec, emulator: &dyn Emulator) -> anyhow::Result<Self> {
        let (scenario, steps) = (spec.scenario(), &spec.scenario().steps);
        // Without its drive the scenario stops at its first disk, and vouches for no more.
        let setup = &emulator.equip(scenario).unwrap_or(scenario.setup.clone());
        let mut profile = emulator.borrow(Start::Prompt(setup), |session| {
            session.set_coverage(true);
            let start = session.seconds();
            let seen = session.play(steps);
            anyhow::Ok(Self {
                spec,
                outcome: judge(spec, &seen, emulator.rom().version(), false),
                usage: Usage::of(session)?,
                cost: session.seconds() - start,
            })
        })??;
        if setup.cartridge.is_none() && (setup.board.is_some() || !setup.cards.is_empty()) {
            profile.usage.add(&Usage::of_start(emulator, setup)?);
        }
        Ok(profile)
    }
}

/// The profiles of some specs on one ROM.
pub struct Survey<'a> {
    pub emulator: &'a dyn Emulator,
    /// What the cold start of the stock machine uses.
    pub start: Usage,
    /// Those that hold, cheapest first.
    pub profiles: Vec<Profile<'a>>,
    /// Those that fail. They vouch for nothing, and so count for nothing.
    pub failing: Vec<&'a Spec>,
}

impl<'a> Survey<'a> {
    /// Plays those of `specs` that are for the emulator's ROM.
    pub fn of(specs: &[&'a Spec], emulator: &'a dyn Emulator) -> anyhow::Result<Self> {
        let rom = emulator.rom();
        emulator.borrow(Start::Prompt(&Setup::default()), |_| ())?;
        let specs = Vec::from_iter(specs.iter().filter(|spec| spec.is_for(rom.version())));
        let (mut failing, mut profiles) = (Vec::new(), Vec::new());
        parallel::in_order(
            &specs,
            |spec| Profile::of(spec, emulator),
            |spec, profile| {
                match profile.with_context(|| format!("cannot play `{}`", spec.id()))? {
                    Profile {
                        outcome: Outcome::Failed(_),
                        spec,
                        ..
                    } => failing.push(spec),
                    profile => profiles.push(profile),
                }
                Ok(())
            },
        )?;
        ensure!(!profiles.is_empty(), "no scenario holds on ROM {rom}");
        profiles.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let start = Usage::of_start(emulator, &Setup::default())?;
        Ok(Self {
            emulator,
            start,
            profiles,
            failing,
        })
    }

    pub fn rom(&self) -> &'a Rom {
        self.emulator.rom()
    }

    /// The scenarios that cannot be checked to their end.
    pub fn incomparable(&self) -> Vec<&'a str> {
        let is_incomparable =
            |profile: &&Profile| matches!(profile.outcome, Outcome::Incomparable(_));
        self.profiles
            .iter()
            .filter(is_incomparable)
            .map(|profile| profile.spec.id())
            .collect()
    }

    /// All that the cold start and the specs use.
    pub fn usage(&self) -> Usage {
        let mut all = self.start.clone();
        for profile in &self.profiles {
            all.add(&profile.usage);
        }
        all
    }

    /// The specs that start an instruction at `place` or just before it, cheapest first.
    pub fn runners(&self, place: Place) -> impl Iterator<Item = &'a Spec> {
        const LONGEST_INSTRUCTION: u16 = 4;

        let starts = (0..LONGEST_INSTRUCTION).filter_map(move |distance| place.back(distance));
        let runs = move |p: &&Profile| starts.clone().any(|start| p.usage.started.holds(start));
        self.profiles
            .iter()
            .filter(runs)
            .map(|profile| profile.spec)
    }

    /// The specs that use the byte at `place` themselves, cheapest first.
    pub fn users(&self, place: Place) -> impl Iterator<Item = &'a Spec> {
        let profiles = self.profiles.iter();
        profiles
            .filter(move |p| p.usage.used.holds(place))
            .map(|profile| profile.spec)
    }
}
