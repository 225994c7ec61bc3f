//! Would the specs notice one wrong bit in the ROM?

use std::fmt;

use anyhow::ensure;

use super::coverage::Survey;
use super::{Hardware, Start};
use crate::gate::play;
use crate::rom::{Bank, Part, Place, Rom};
use crate::scenario::Setup;
use crate::spec::{Outcome, Spec};

/// The ROM with one bit flipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mutant {
    pub place: Place,
    pub bit: u8,
}

/// The parts whose area or name holds one of `texts`. With none they are the usual code, which does
/// not depend on what the specs reach.
pub fn parts(rom: &Rom, texts: &[String]) -> anyhow::Result<Vec<Part>> {
    let mut parts = rom.parts();
    let named = |part: &Part, text: &str| {
        part.to_string()
            .to_lowercase()
            .contains(&text.to_lowercase())
    };
    for text in texts {
        ensure!(
            parts.iter().any(|part| named(part, text)),
            "no part of ROM {rom} matches `{text}`; `tvclab coverage` lists them"
        );
    }
    parts.retain(|part| match texts {
        [] => part.is_code && part.area.is_mutated,
        texts => texts.iter().any(|text| named(part, text)),
    });
    let banks = Vec::from_iter(
        rom.set()
            .banks
            .iter()
            .map(|bank| format!("--part {}", bank.name)),
    );
    ensure!(
        !parts.is_empty(),
        "ROM {rom} is not mapped: give {}",
        banks.join(" or ")
    );
    Ok(parts)
}

/// Every bit of every byte of `parts`.
pub fn population(parts: &[Part]) -> Vec<Mutant> {
    let bits = |place| (0..8).map(move |bit| Mutant { place, bit });
    parts.iter().flat_map(Part::places).flat_map(bits).collect()
}

/// Up to `count` different mutants, each as likely as any other. A larger count only adds to them.
pub fn sample(mut population: Vec<Mutant>, seed: u64, count: usize) -> Vec<Mutant> {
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
pub struct Fate<'a> {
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
    pub fn fate<'a>(self, survey: &Survey<'a>, hardware: &dyn Hardware) -> Fate<'a> {
        let Self { place, bit } = self;
        let rom = survey.rom();
        let emulator =
            hardware.emulator(rom.with_byte(place, rom.image()[place.offset()] ^ 1 << bit));
        let heirs = survey.profiles.iter();
        let heirs = heirs.filter(|p| survey.start.used.holds(place) && !p.usage.used.holds(place));
        let mut suspects = survey.users(place).chain(heirs.map(|profile| profile.spec));
        let catcher = suspects.find(|spec| {
            let outcome = play(spec, &*emulator, rom.version()).outcome;
            matches!(outcome, Outcome::Failed(_))
        });
        let starts = !survey.start.used.holds(place)
            || emulator
                .borrow(Start::Prompt(&Setup::default()), |_| ())
                .is_ok();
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

impl Mutant {
    /// The mutant that `text` names in one of `banks`.
    pub fn parse(text: &str, banks: &[Bank]) -> Result<Self, String> {
        let parse = || {
            let (name, rest) = text.split_once(':')?;
            let (address, bit) = rest.split_once('.')?;
            let bank = banks
                .iter()
                .find(|bank| bank.name.eq_ignore_ascii_case(name))?;
            Some(Self {
                place: bank.get(u16::from_str_radix(address, 16).ok()?)?,
                bit: bit.parse().ok().filter(|&bit| bit < 8)?,
            })
        };
        parse().ok_or_else(|| {
            let range = |bank: &Bank| {
                format!(
                    "{}:{:04X}-{:04X}",
                    bank.name,
                    bank.origin,
                    bank.last().address()
                )
            };
            let ranges = Vec::from_iter(banks.iter().map(range)).join(" or ");
            format!(
                "`{text}` is no mutant: that is an address in {ranges}, a dot and a bit from 0 to 7"
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    const SYS: Bank = Bank {
        offset: 0,
        name: "SYS",
        origin: 0xC000,
        size: 0x2000,
    };

    fn everything() -> Vec<Mutant> {
        let [first, last] = [0xC000, 0xC00F].map(|at| SYS.at(at));
        population(&[Part {
            area: crate::rom::Area::BASIC,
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
            assert_eq!(Mutant::parse(&mutant.to_string(), &[SYS]), Ok(mutant));
        }
        for bad in [
            "EXT:C000.0",
            "SYS:E000.0",
            "SYS:D000.8",
            "SYS:D000",
            "D000.1",
        ] {
            assert!(Mutant::parse(bad, &[SYS]).is_err(), "{bad}");
        }
    }
}
