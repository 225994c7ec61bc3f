//! Which bytes of the ROM a scenario uses.

use std::ops::RangeInclusive;

use tvclab_emulator::z80::disassemble;
use tvclab_emulator::{Machine, Segment, Time};

use super::rom::{Bank, Part, Place, RomSet};
use super::subjects::Emulator;
use super::subjects::emulator::{Session, StartError};
use crate::scenario::{Setup, Step};
use crate::spec::{Outcome, Spec, judge};

const BANKS: [(Bank, Segment); 2] = [(Bank::Sys, Segment::Sys), (Bank::Ext, Segment::Ext)];
const WORDS: usize = (Segment::Sys.size() + Segment::Ext.size()) / 64;

/// A set of bytes of the ROM.
#[derive(Clone)]
pub(crate) struct Places([u64; WORDS]);

impl Default for Places {
    fn default() -> Self {
        Self([0; WORDS])
    }
}

impl Places {
    pub fn holds(&self, place: Place) -> bool {
        let (word, mask) = position(place.bank(), place.offset());
        self.0[word] & mask != 0
    }

    fn insert(&mut self, bank: Bank, offset: usize) {
        let (word, mask) = position(bank, offset);
        self.0[word] |= mask;
    }

    fn add(&mut self, other: &Self) {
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
pub(crate) struct Footprint {
    /// The bytes that it executed or read. No other can have had any effect.
    pub used: Places,
    /// Those at which an instruction started.
    started: Places,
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
            for offset in coverage.executed(segment) {
                footprint.started.insert(bank, offset.into());
            }
            for offset in coverage.read(segment) {
                footprint.used.insert(bank, offset.into());
            }
        }
        footprint.used.add(&footprint.started);
        footprint
    }

    fn add(&mut self, other: &Self) {
        self.used.add(&other.used);
        self.started.add(&other.started);
    }

    /// The bytes of the instructions that ran. Code that was only read, as data, is not among them.
    pub fn executed(&self, rom: &RomSet) -> Places {
        let mut executed = Places::default();
        let places = rom.parts().into_iter().flat_map(|part| part.places());
        for start in places.filter(|&place| self.started.holds(place)) {
            let code = &rom.bytes(start.bank())[start.offset()..];
            for nth in 0..instruction_length(code).min(code.len()) {
                executed.insert(start.bank(), start.offset() + nth);
            }
        }
        executed
    }
}

/// With the bytes that follow a restart and tell it what to do.
fn instruction_length(code: &[u8]) -> usize {
    const RAISE_ERROR: u8 = 0xCF;
    const CALCULATE: u8 = 0xDF;
    const CALL_SYSTEM: u8 = 0xF7;
    const LAST_ROUTINE: u8 = 0x80;

    match code {
        [RAISE_ERROR | CALL_SYSTEM, ..] => 2,
        [CALCULATE, routines @ ..] => {
            2 + routines.iter().take_while(|&&n| n < LAST_ROUTINE).count()
        }
        _ => {
            disassemble(
                0,
                std::array::from_fn(|nth| code.get(nth).copied().unwrap_or(0)),
            )
            .length
        }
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

    /// The specs that start an instruction at `place` or just before it, cheapest first.
    pub fn runners(&self, place: Place) -> impl Iterator<Item = &'a Spec> {
        const LONGEST_INSTRUCTION: u16 = 4;

        let back = move |back| Place::new(place.bank(), place.address() - back);
        let starts = (0..LONGEST_INSTRUCTION).filter_map(back);
        let runs = move |p: &&Profile| starts.clone().any(|start| p.footprint.started.holds(start));
        self.profiles
            .iter()
            .filter(runs)
            .map(|profile| profile.spec)
    }

    /// The specs that use the byte at `place` themselves, cheapest first.
    pub fn users(&self, place: Place) -> impl Iterator<Item = &'a Spec> {
        let profiles = self.profiles.iter();
        profiles
            .filter(move |p| p.footprint.used.holds(place))
            .map(|profile| profile.spec)
    }
}
