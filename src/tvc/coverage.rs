//! Which bytes of the ROM a scenario uses.

use std::ops::RangeInclusive;

use tvclab_emulator::{Machine, Segment, Time};

use super::rom::{Bank, Part, Place, RomSet};
use super::subjects::Emulator;
use super::subjects::emulator::{Session, StartError};
use crate::scenario::{Setup, Step};
use crate::spec::{Outcome, Spec, judge};

const BANKS: [(Bank, Segment); 2] = [(Bank::Sys, Segment::Sys), (Bank::Ext, Segment::Ext)];
const WORDS: usize = (Segment::Sys.size() + Segment::Ext.size()) / 64;

/// The bytes that the processor executed or read. No other can have had any effect.
#[derive(Clone)]
pub(crate) struct Footprint([u64; WORDS]);

impl Default for Footprint {
    fn default() -> Self {
        Self([0; WORDS])
    }
}

impl Footprint {
    /// What the cold start of the machine of `setup` uses, up to the first prompt.
    pub fn of_start(rom: &RomSet, setup: &Setup) -> Result<Self, StartError> {
        let hardware = Setup {
            board: setup.board.clone(),
            cards: setup.cards.clone(),
            ..Setup::default()
        };
        let mut session = Session::power_on(rom, &hardware)?;
        session.machine_mut().set_coverage(true);
        session.step(&Step::default());
        Ok(Self::of(session.machine()))
    }

    fn of(machine: &Machine) -> Self {
        let coverage = machine.coverage().expect("coverage was switched on");
        let mut footprint = Self::default();
        for (bank, segment) in BANKS {
            for offset in [coverage.executed(segment), coverage.read(segment)].concat() {
                let (word, mask) = position(bank, offset.into());
                footprint.0[word] |= mask;
            }
        }
        footprint
    }

    pub fn holds(&self, place: Place) -> bool {
        let (word, mask) = position(place.bank(), place.offset());
        self.0[word] & mask != 0
    }

    pub fn add(&mut self, other: &Self) {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word |= other;
        }
    }

    /// The runs of addresses in `part` that were not used.
    pub fn gaps(&self, part: &Part) -> Vec<RangeInclusive<Place>> {
        let unused = Vec::from_iter(part.places().filter(|&place| !self.holds(place)));
        let runs = unused.chunk_by(|a, b| b.address() - a.address() == 1);
        runs.map(|run| run[0]..=run[run.len() - 1]).collect()
    }
}

fn position(bank: Bank, offset: usize) -> (usize, u64) {
    let index = match bank {
        Bank::Sys => offset,
        Bank::Ext => Segment::Sys.size() + offset,
    };
    (index / 64, 1 << (index % 64))
}

/// What a spec does with a ROM.
pub(crate) struct Profile<'a> {
    pub spec: &'a Spec,
    pub fails: bool,
    /// Without the cold start of the stock machine, which all scenarios share.
    pub footprint: Footprint,
    /// The emulated time that it takes.
    pub cost: Time,
}

impl<'a> Profile<'a> {
    /// Plays `spec` with the emulator watching.
    pub fn of(spec: &'a Spec, emulator: &Emulator) -> Result<Self, StartError> {
        let (rom, scenario) = (emulator.rom(), spec.scenario());
        let setup = &scenario.setup;
        let mut profile = emulator.with_session(setup, |session| {
            session.machine_mut().set_coverage(true);
            let start = session.machine().now();
            let seen = session.play(&scenario.steps);
            let outcome = judge(spec, &seen, rom.version().name(), false);
            Self {
                spec,
                fails: matches!(outcome, Outcome::Failed(_)),
                footprint: Footprint::of(session.machine()),
                cost: session.machine().now() - start,
            }
        })?;
        if setup.cartridge.is_none() && (setup.board.is_some() || !setup.cards.is_empty()) {
            profile.footprint.add(&Footprint::of_start(rom, setup)?);
        }
        Ok(profile)
    }
}

/// The profiles of some specs on one ROM.
pub(crate) struct Survey<'a> {
    pub rom: RomSet,
    /// What the cold start of the stock machine uses.
    pub start: Footprint,
    /// Those that hold, cheapest first.
    pub profiles: Vec<Profile<'a>>,
    /// Those that fail. They vouch for nothing, and so count for nothing.
    pub failing: Vec<&'a Spec>,
}

impl<'a> Survey<'a> {
    pub fn new(rom: &RomSet, all: Vec<Profile<'a>>) -> Result<Self, StartError> {
        let (failing, mut profiles): (Vec<_>, Vec<_>) = all.into_iter().partition(|p| p.fails);
        profiles.sort_by_key(|profile| profile.cost);
        Ok(Self {
            rom: rom.clone(),
            start: Footprint::of_start(rom, &Setup::default())?,
            profiles,
            failing: failing.into_iter().map(|profile| profile.spec).collect(),
        })
    }

    /// All that the cold start and the specs use.
    pub fn footprint(&self) -> Footprint {
        let mut all = self.start.clone();
        for profile in &self.profiles {
            all.add(&profile.footprint);
        }
        all
    }

    /// The specs that use the byte at `place` themselves, cheapest first.
    pub fn users(&self, place: Place) -> impl Iterator<Item = &'a Spec> {
        let profiles = self.profiles.iter();
        profiles
            .filter(move |p| p.footprint.holds(place))
            .map(|profile| profile.spec)
    }
}
