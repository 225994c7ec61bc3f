//! Tells which chips the files of a shelf hold, and puts sets together from them.

use std::cmp::Reverse;

use super::catalog::{Chip, ROWS, Row};
use super::set::sha256;
use super::shelf::{Item, Shelf};
use super::{CHIP_SIZE, RomError, RomSet};

const BLOCK_SIZE: usize = 128;
const BLOCK_DIGITS: usize = 4;
const BLANK_BLOCK: &str = "----";
/// Two equal blocks of 64 come about by chance in one comparison of two million.
const LEAST_EQUAL_BLOCKS: usize = 2;
/// The EXT of 1.2 fills only the upper half of its chip, and also circulates as that half alone.
const HALF_CHIP: usize = CHIP_SIZE / 2;
const ERASED: u8 = 0xFF;
const CARTRIDGE_MAGIC: &[u8] = b"MOPS";

/// Four hex digits of the SHA-256 of every 128 bytes. A block of one repeated byte proves
/// nothing, and is written as dashes.
pub(super) fn fingerprint(bytes: &[u8]) -> String {
    let digits = |block: &[u8]| match block.iter().all(|&byte| byte == block[0]) {
        true => BLANK_BLOCK.to_owned(),
        false => sha256(block)[..BLOCK_DIGITS].to_owned(),
    };
    bytes.chunks(BLOCK_SIZE).map(digits).collect()
}

/// The known chip that `bytes` are, or most resemble.
fn recognise(bytes: &[u8]) -> Option<&'static Chip> {
    let chips = || ROWS.iter().flat_map(|row| &row.chips);
    let hash = sha256(bytes);
    chips().find(|chip| chip.sha256 == hash).or_else(|| {
        let own = fingerprint(bytes);
        let likeness = |chip: &Chip| {
            let blocks = |digits| str::as_bytes(digits).chunks(BLOCK_DIGITS);
            let pairs = blocks(&own).zip(blocks(chip.blocks));
            pairs
                .filter(|(a, b)| a == b && *a != BLANK_BLOCK.as_bytes())
                .count()
        };
        let closest = chips().max_by_key(|chip| likeness(chip));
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

/// The files of a shelf, sorted by what they are.
pub(super) struct Inventory<'a> {
    shelf: &'a Shelf,
    dumps: Vec<Dump<'a>>,
    /// Files of the wrong size for the chips that they stand for.
    misfits: Vec<(&'a Item, &'static [Chip])>,
    /// Files of a chip's size that resemble nothing.
    strangers: Vec<&'a Item>,
}

/// Which copy of a chip counts, where a shelf has several.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Intent {
    /// A version was asked for: a genuine copy.
    Version,
    /// This very place was named, perhaps for its patch: the copy with the customary name.
    Place,
}

impl<'a> Inventory<'a> {
    pub fn of(shelf: &'a Shelf) -> Self {
        let mut inventory = Self {
            shelf,
            dumps: Vec::new(),
            misfits: Vec::new(),
            strangers: Vec::new(),
        };
        shelf.files.iter().for_each(|file| inventory.sort(file));
        inventory
    }

    /// Content decides. A customary name speaks only for a file that is patched beyond knowing.
    fn sort(&mut self, file: &'a Item) {
        let pieces = pieces(file);
        let by_content = pieces.iter().map(|piece| recognise(piece));
        let chips = match by_content.collect::<Option<Vec<_>>>() {
            Some(chips) if !chips.is_empty() => chips,
            _ => match named_chips(file).or_else(|| leading_chips(file)) {
                Some(chips) if file.size == size_of(chips) as u64 => chips.iter().collect(),
                Some(chips) => return self.misfits.push((file, chips)),
                None if is_stranger(file) => return self.strangers.push(file),
                None => return,
            },
        };
        let dumps = chips.into_iter().zip(pieces);
        self.dumps
            .extend(dumps.map(|(chip, bytes)| Dump { chip, bytes, file }));
    }

    /// The set of `row` on this shelf, or what is wrong with it; `None` if there is no sign of it.
    pub fn set(&self, row: &'static Row, intent: Intent) -> Option<Result<RomSet, RomError>> {
        let is_own = |chip: &&Chip| ROWS.iter().filter(|row| holds(&row.chips, chip)).count() == 1;
        let is_here = |chip: &Chip| self.has(chip) || self.misfit(chip).is_some();
        let mut own_chips = row.chips.iter().filter(is_own);
        own_chips.any(is_here).then(|| self.assemble(row, intent))
    }

    fn assemble(&self, row: &'static Row, intent: Intent) -> Result<RomSet, RomError> {
        let missing = Vec::from_iter(row.chips.iter().filter(|chip| !self.has(chip)));
        if let Some(error) = missing.iter().find_map(|chip| self.misfit(chip)) {
            return Err(error);
        }
        let stand_in = match (&missing[..], &self.strangers[..]) {
            ([], _) => &[][..],
            // The one file that could be the one missing chip is that chip, patched all over.
            ([_], [only]) if intent == Intent::Place => &only.bytes,
            _ => {
                return Err(RomError::Incomplete {
                    place: self.shelf.place.clone(),
                    version: row.version,
                    missing: missing.iter().map(|chip| chip.file_name).collect(),
                });
            }
        };
        let mut chips = [stand_in; 3];
        for (bytes, chip) in chips.iter_mut().zip(&row.chips) {
            *bytes = self.choose(chip, intent)?.unwrap_or(stand_in);
        }
        Ok(RomSet::new(row.version, chips, &self.shelf.place))
    }

    fn choose(&self, chip: &Chip, intent: Intent) -> Result<Option<&[u8]>, RomError> {
        let merit = |dump: &Dump| {
            let genuine = intent == Intent::Version && dump.is_genuine();
            (
                genuine,
                named_chips(dump.file).is_some_and(|named| holds(named, chip)),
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

fn size_of(chips: &[Chip]) -> usize {
    chips.len() * CHIP_SIZE
}

fn is_stranger(file: &Item) -> bool {
    file.size == CHIP_SIZE as u64 && !file.bytes.starts_with(CARTRIDGE_MAGIC)
}

/// The file cut into chips, if it has a size that joined chips can have.
fn pieces(file: &Item) -> Vec<Vec<u8>> {
    if file.size != file.bytes.len() as u64 || !file.bytes.len().is_multiple_of(HALF_CHIP) {
        return Vec::new();
    }
    let pad = |piece: &[u8]| [&vec![ERASED; CHIP_SIZE - piece.len()], piece].concat();
    file.bytes.chunks(CHIP_SIZE).map(pad).collect()
}

/// The chips that a file of this name customarily holds.
fn named_chips(file: &Item) -> Option<&'static [Chip]> {
    ROWS.iter().find_map(|row| {
        let is_its_name =
            |chip: &&Chip| file.is_named(chip.file_name) || file.is_named(chip.site_name);
        let chip = row.chips.iter().find(is_its_name).map(std::slice::from_ref);
        let (sys, ext) = row.chips.split_at(2);
        let mut images = row.image_names.iter().zip([sys, ext]);
        chip.or_else(|| images.find_map(|(name, chips)| file.is_named(name).then_some(chips)))
    })
}

/// The chips that a file holds, going by how it begins and roughly how long it is.
fn leading_chips(file: &Item) -> Option<&'static [Chip]> {
    let first = recognise(&file.bytes[..file.bytes.len().min(CHIP_SIZE)])?;
    let count = (file.bytes.len() + HALF_CHIP) / CHIP_SIZE;
    ROWS.iter().find_map(|row| {
        let start = row
            .chips
            .iter()
            .position(|chip| chip.sha256 == first.sha256)?;
        let rest = &row.chips[start..];
        Some(&rest[..count.clamp(1, rest.len())])
    })
}
