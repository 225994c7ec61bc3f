//! Would the specs notice one wrong bit in the ROM?

use std::fmt;
use std::str::FromStr;

use super::coverage::Survey;
use super::rom::{Area, Bank, Part, Place};
use super::subjects::Emulator;
use crate::gate::play;
use crate::scenario::Setup;
use crate::spec::{Outcome, Spec};

/// The ROM with one bit flipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mutant {
    pub place: Place,
    pub bit: u8,
}

/// Whether `part` is mutated where no part is named. It does not depend on what the specs reach.
pub(crate) fn is_default_target(part: &Part) -> bool {
    part.is_code && matches!(part.area, Area::Basic | Area::Video)
}

/// Every bit of every byte of `parts`.
pub(crate) fn population(parts: &[Part]) -> Vec<Mutant> {
    let bits = |place| (0..8).map(move |bit| Mutant { place, bit });
    parts.iter().flat_map(Part::places).flat_map(bits).collect()
}

/// Up to `count` different mutants, each as likely as any other. A larger count only adds to them.
pub(crate) fn sample(mut population: Vec<Mutant>, seed: u64, count: usize) -> Vec<Mutant> {
    let chance = Setup {
        seed,
        ..Setup::default()
    };
    let count = count.min(population.len());
    for drawn in 0..count {
        let pick = chance.entropy(drawn as u64) as usize % (population.len() - drawn);
        population.swap(drawn, drawn + pick);
    }
    population.truncate(count);
    population
}

/// What became of a mutant.
#[derive(Clone, Copy)]
pub(crate) struct Fate<'a> {
    /// The first spec that fails on it, if any does.
    pub catcher: Option<&'a Spec>,
    /// Whether it reaches the first prompt. Any spec at all catches one that does not.
    pub starts: bool,
}

impl Mutant {
    /// Holds the specs of `survey` against this mutant.
    ///
    /// A spec that uses the byte neither itself nor through the cold start runs exactly as it did
    /// before, so it is left out.
    pub fn fate<'a>(self, survey: &Survey<'a>) -> Fate<'a> {
        let Self { place, bit } = self;
        let rom = &survey.rom;
        let emulator = Emulator::new(rom.with_byte(place, rom.byte(place) ^ 1 << bit));
        let heirs = survey.profiles.iter();
        let heirs =
            heirs.filter(|p| survey.start.used.holds(place) && !p.footprint.used.holds(place));
        let mut suspects = survey.users(place).chain(heirs.map(|profile| profile.spec));
        let catcher = suspects.find(|spec| {
            let outcome = play(spec, &emulator, rom.version().name()).outcome;
            matches!(outcome, Outcome::Failed(_))
        });
        let starts = !survey.start.used.holds(place) || emulator.booted().is_ok();
        Fate { catcher, starts }
    }
}

/// As in `SYS:D123.4`.
impl fmt::Display for Mutant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}.{}",
            self.place.to_string().replace(' ', ":"),
            self.bit
        )
    }
}

impl FromStr for Mutant {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parse = || {
            let (bank, rest) = text.split_once(':')?;
            let (address, bit) = rest.split_once('.')?;
            let bank = match &*bank.to_uppercase() {
                "SYS" => Bank::Sys,
                "EXT" => Bank::Ext,
                _ => return None,
            };
            Some(Self {
                place: Place::new(bank, u16::from_str_radix(address, 16).ok()?)?,
                bit: bit.parse().ok().filter(|&bit| bit < 8)?,
            })
        };
        parse().ok_or("a mutant is SYS:C000-FFFF or EXT:E000-FFFF and a bit, such as SYS:D123.4")
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn everything() -> Vec<Mutant> {
        let [first, last] = [0xC000, 0xC00F].map(|at| Place::new(Bank::Sys, at).unwrap());
        population(&[Part {
            area: Area::Basic,
            name: "",
            is_code: true,
            first,
            last,
        }])
    }

    #[test]
    fn a_sample_has_no_twins_and_grows_at_its_end() {
        let all = sample(everything(), 1, 1000);
        assert_eq!(BTreeSet::from_iter(&all).len(), 128);
        assert_eq!(all.len(), 128);
        assert_eq!(sample(everything(), 1, 10), all[..10]);
        assert_ne!(sample(everything(), 2, 10), all[..10]);
    }

    #[test]
    fn a_mutant_reads_back() {
        for mutant in everything() {
            assert_eq!(mutant.to_string().parse(), Ok(mutant));
        }
        for bad in ["EXT:C000.0", "SYS:D000.8", "SYS:D000", "D000.1"] {
            assert!(bad.parse::<Mutant>().is_err(), "{bad}");
        }
    }
}
