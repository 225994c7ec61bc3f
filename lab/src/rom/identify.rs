//! Tells which chips the files of a group hold, and puts sets together from them.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::path::Path;

use super::catalogue::size_of;
use super::group::{FileGroup, Item};
use super::image::sha256;
use super::{Catalogue, Chip, Rom, RomError, Set};

const BLOCK_SIZE: usize = 128;
const BLOCK_DIGITS: usize = 4;
const BLANK_BLOCK: &str = "----";
/// Two equal blocks of 64 come about by chance in one comparison of two million.
const LEAST_EQUAL_BLOCKS: usize = 2;
pub(super) const ERASED: u8 = 0xFF;

/// Four hex digits of the SHA-256 of every 128 bytes. A block of one repeated byte proves
/// nothing, and is written as dashes.
pub fn fingerprint(bytes: &[u8]) -> String {
    let digits = |block: &[u8]| match block.iter().all(|&byte| byte == block[0]) {
        true => BLANK_BLOCK.to_owned(),
        false => sha256(block)[..BLOCK_DIGITS].to_owned(),
    };
    bytes.chunks(BLOCK_SIZE).map(digits).collect()
}

/// The blocks of two fingerprints, side by side.
fn pairs<'a>(one: &'a str, other: &'a str) -> impl Iterator<Item = (&'a [u8], &'a [u8])> {
    let blocks = |digits| str::as_bytes(digits).chunks(BLOCK_DIGITS);
    blocks(one).zip(blocks(other))
}

/// Whether `bytes` differ from `chip` only here and there. Code that is moved or rewritten differs
/// in every block for a long way.
pub(super) fn is_patch_of(bytes: &[u8], chip: &Chip) -> bool {
    const LONG_WAY: usize = 1024 / BLOCK_SIZE;

    let are_equal = Vec::from_iter(pairs(&fingerprint(bytes), chip.blocks).map(|(a, b)| a == b));
    are_equal.windows(LONG_WAY).all(|run| run.contains(&true))
}

/// The known chip that `bytes` are, or most resemble.
fn recognise(catalogue: &Catalogue, bytes: &[u8]) -> Option<&'static Chip> {
    let chips = || catalogue.chips();
    let hash = sha256(bytes);
    chips().find(|chip| chip.sha256 == hash).or_else(|| {
        let own = fingerprint(bytes);
        let likeness = |chip: &Chip| {
            pairs(&own, chip.blocks)
                .filter(|(a, b)| a == b && *a != BLANK_BLOCK.as_bytes())
                .count()
        };
        // Of two that are as close, the first is the more common.
        let closest = chips().min_by_key(|chip| Reverse(likeness(chip)));
        closest.filter(|chip| likeness(chip) >= LEAST_EQUAL_BLOCKS)
    })
}

/// A chip's worth of a file, taken to be a copy of `chip`.
struct Dump<'a> {
    chip: &'static Chip,
    bytes: Vec<u8>,
    file: &'a Item,
}

impl Dump<'_> {
    fn is(&self, chip: &Chip) -> bool {
        self.chip.sha256 == chip.sha256
    }

    fn is_genuine(&self) -> bool {
        sha256(&self.bytes) == self.chip.sha256
    }
}

/// The files of a group, sorted by what they are.
pub(super) struct Inventory<'a> {
    catalogue: &'a Catalogue,
    group: &'a FileGroup,
    dumps: Vec<Dump<'a>>,
    /// Files of the wrong size for the chips that they stand for.
    misfits: Vec<(&'a Item, &'static [Chip])>,
    /// Files of a chip's size that resemble nothing.
    strangers: Vec<&'a Item>,
    /// Where else than usual a [spare](Catalogue::spare) chip is looked for.
    pub rom_dir: Option<&'a Path>,
}

/// Which copy of a chip counts, where a group has several.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Intent {
    /// A version was asked for: a genuine copy.
    Version,
    /// This very place was named, perhaps for its patch: the copy with the customary name.
    Place,
}

impl<'a> Inventory<'a> {
    pub fn of(catalogue: &'a Catalogue, group: &'a FileGroup) -> Self {
        let mut inventory = Self {
            catalogue,
            group,
            dumps: Vec::new(),
            misfits: Vec::new(),
            strangers: Vec::new(),
            rom_dir: None,
        };
        group.files.iter().for_each(|file| inventory.sort(file));
        inventory
    }

    /// Content decides. A customary name speaks only for a file that is patched beyond knowing.
    fn sort(&mut self, file: &'a Item) {
        let catalogue = self.catalogue;
        let by_content = |size| {
            let fits = |chip: &&Chip| chip.size == size;
            let known = |piece: Vec<u8>| Some((recognise(catalogue, &piece).filter(fits)?, piece));
            let all: Option<Vec<_>> = pieces(file, size).into_iter().map(known).collect();
            all.filter(|all| !all.is_empty())
        };
        let sizes = BTreeSet::from_iter(catalogue.chips().map(|chip| chip.size));
        let found = match sizes.iter().rev().copied().find_map(by_content) {
            Some(found) => found,
            None => match named_chips(catalogue, file).or_else(|| leading_chips(catalogue, file)) {
                Some(chips) if file.size == size_of(chips) as u64 => {
                    let mut rest = &file.bytes[..];
                    let piece =
                        |chip: &'static Chip| Some((chip, rest.split_off(..chip.size)?.to_vec()));
                    chips.iter().filter_map(piece).collect()
                }
                Some(chips) => return self.misfits.push((file, chips)),
                None if (catalogue.is_foreign)(&file.bytes) => return,
                None if sizes.contains(&(file.size as usize)) => return self.strangers.push(file),
                None => return,
            },
        };
        let dumps = found.into_iter();
        self.dumps
            .extend(dumps.map(|(chip, bytes)| Dump { chip, bytes, file }));
    }

    /// The set of `row` on this group, or what is wrong with it; `None` if there is no sign of it.
    pub fn set(&self, row: &'static Set, intent: Intent) -> Option<Result<Rom, RomError>> {
        let is_own = |chip: &&Chip| {
            self.catalogue
                .sets
                .iter()
                .filter(|row| holds(row.chips, chip))
                .count()
                == 1
        };
        let is_here = |chip: &Chip| self.has(chip) || self.misfit(chip).is_some();
        let mut own_chips = row.chips.iter().filter(is_own);
        own_chips.any(is_here).then(|| self.assemble(row, intent))
    }

    fn assemble(&self, row: &'static Set, intent: Intent) -> Result<Rom, RomError> {
        let mut missing = Vec::from_iter(row.chips.iter().filter(|chip| !self.has(chip)));
        if let Some(error) = missing.iter().find_map(|chip| self.misfit(chip)) {
            return Err(error);
        }
        let is_needed = |nth: &usize| size_of(&row.chips[..*nth]) < row.unseen();
        let (needed, unseen) = row
            .chips
            .split_at((0..row.chips.len()).filter(is_needed).count());
        missing.retain(|chip| holds(needed, chip));
        let spare;
        let stand_in = match (&missing[..], &self.strangers[..]) {
            ([], _) => &[][..],
            // The one file that could be the one missing chip is that chip, patched all over.
            ([chip], [only]) if intent == Intent::Place && only.bytes.len() == chip.size => {
                &only.bytes
            }
            ([chip], _) if let Some(bytes) = self.catalogue.spare(row, chip, self.rom_dir) => {
                spare = bytes;
                &spare
            }
            _ => {
                return Err(RomError::Incomplete {
                    place: self.group.place.clone(),
                    version: row.version,
                    missing: missing.iter().map(|chip| chip.file_name).collect(),
                });
            }
        };
        let mut image = Vec::new();
        for chip in needed {
            image.extend(self.choose(chip, intent)?.unwrap_or(stand_in));
        }
        for chip in unseen {
            image.extend(
                self.choose(chip, intent)?
                    .unwrap_or(&vec![ERASED; chip.size]),
            );
        }
        Ok(Rom::new(row, image, &self.group.place))
    }

    fn choose(&self, chip: &Chip, intent: Intent) -> Result<Option<&[u8]>, RomError> {
        let merit = |dump: &Dump| {
            let genuine = intent == Intent::Version && dump.is_genuine();
            (
                genuine,
                named_chips(self.catalogue, dump.file).is_some_and(|named| holds(named, chip)),
            )
        };
        let mut copies = Vec::from_iter(self.dumps.iter().filter(|dump| dump.is(chip)));
        copies.sort_by_key(|dump| Reverse(merit(dump)));
        let Some((best, others)) = copies.split_first() else {
            return Ok(None);
        };
        match others
            .iter()
            .find(|other| merit(other) == merit(best) && other.bytes != best.bytes)
        {
            None => Ok(Some(&best.bytes)),
            Some(rival) => Err(RomError::Ambiguous {
                first: best.file.path.clone(),
                second: rival.file.path.clone(),
            }),
        }
    }

    /// The bytes of a genuine copy of `chip`.
    pub fn genuine(self, chip: &Chip) -> Option<Vec<u8>> {
        let mut dumps = self.dumps.into_iter();
        Some(dumps.find(|dump| dump.is(chip) && dump.is_genuine())?.bytes)
    }

    fn has(&self, chip: &Chip) -> bool {
        self.dumps.iter().any(|dump| dump.is(chip))
    }

    fn misfit(&self, chip: &Chip) -> Option<RomError> {
        let (file, chips) = self.misfits.iter().find(|(_, chips)| holds(chips, chip))?;
        Some(RomError::WrongSize {
            file: file.path.clone(),
            size: file.size,
            expected: size_of(chips),
        })
    }
}

fn holds(chips: &[Chip], chip: &Chip) -> bool {
    chips.iter().any(|other| other.sha256 == chip.sha256)
}

/// The file cut into chips of this `size`, if it has a length that such chips can have. A chip whose
/// lower half is erased also circulates as its upper half alone.
fn pieces(file: &Item, size: usize) -> Vec<Vec<u8>> {
    if file.size != file.bytes.len() as u64 || !file.bytes.len().is_multiple_of(size.div_ceil(2)) {
        return Vec::new();
    }
    let pad = |piece: &[u8]| [&vec![ERASED; size - piece.len()], piece].concat();
    file.bytes.chunks(size).map(pad).collect()
}

/// The chips that a file of this name customarily holds.
fn named_chips(catalogue: &Catalogue, file: &Item) -> Option<&'static [Chip]> {
    catalogue.sets.iter().find_map(|row| {
        let is_its_name =
            |chip: &&Chip| file.is_named(chip.file_name) || file.is_named(chip.site_name);
        let chip = row.chips.iter().find(is_its_name).map(std::slice::from_ref);
        let image = || row.images.iter().find(|(name, _)| file.is_named(name));
        chip.or_else(|| row.chips.get(image()?.1.clone()))
    })
}

/// The chips that a file holds, going by how it begins and roughly how long it is.
fn leading_chips(catalogue: &Catalogue, file: &Item) -> Option<&'static [Chip]> {
    let smallest = catalogue.chips().map(|chip| chip.size).min()?;
    let first = recognise(catalogue, &file.bytes[..file.bytes.len().min(smallest)])?;
    catalogue.sets.iter().find_map(|row| {
        let start = row
            .chips
            .iter()
            .position(|chip| chip.sha256 == first.sha256)?;
        let runs = (start + 1..=row.chips.len())
            .rev()
            .map(|end| &row.chips[start..end]);
        runs.min_by_key(|run| size_of(run).abs_diff(file.bytes.len()))
    })
}
