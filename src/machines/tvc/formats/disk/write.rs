//! A new disk, as FORMAT would make it, with files in its root directory.

use lab::drive::DiskFile;
use unicode_normalization::UnicodeNormalization;

use super::{DiskError, ENTRY, FIRST_CLUSTER, SECTOR, fail};
use crate::machines::tvc::{keys, text};

const CYLINDERS: usize = 80;
const SECTORS_A_TRACK: usize = 9;
const CLUSTER: usize = 2 * SECTOR;
const FATS: usize = 2;
const ROOT_ENTRIES: usize = 112;
const LAST_IN_CHAIN: usize = 0xFFF;
const FILLER: u8 = 0xE5;
const STEM: usize = 8;
const EXTENSION: usize = 3;
/// The first of January 1980, where FAT's dates begin. An image depends on its files alone.
const DATE: usize = 1 << 5 | 1;

/// The name that a file called `wanted` gets: in capitals, cut as VT-DOS cuts it, and with `_` for
/// each character that it does not take.
pub(crate) fn short_name(wanted: &str) -> String {
    let is_fit = |code: u8| {
        code.is_ascii_alphanumeric()
            || b"$%&()-@^_`{}~".contains(&code)
            || matches!(code, 0x80..=0x88)
    };
    let code = |character: char| match keys::codes(&character.to_string()).as_deref() {
        Ok(&[code]) if is_fit(code) => code,
        _ => b'_',
    };
    let part = |part: &str, length| {
        text(&Vec::from_iter(
            part.to_uppercase().nfc().map(code).take(length),
        ))
    };
    match wanted.rsplit_once('.') {
        Some((stem, "")) if !stem.is_empty() => part(stem, STEM),
        Some((stem, end)) if !stem.is_empty() => {
            format!("{}.{}", part(stem, STEM), part(end, EXTENSION))
        }
        _ => part(wanted, STEM),
    }
}

/// The image of a disk with `files`: with so many `sides`, or as few as they fit on.
pub(crate) fn format(files: &[DiskFile], sides: Option<u8>) -> Result<Vec<u8>, DiskError> {
    if files.len() > ROOT_ENTRIES {
        let count = files.len();
        return fail(format!(
            "these are {count} files, and a disk takes {ROOT_ENTRIES}"
        ));
    }
    let mut earlier = files.iter().enumerate();
    if let Some((_, twin)) =
        earlier.find(|(nth, it)| files[..*nth].iter().any(|other| other.name == it.name))
    {
        return fail(format!("two files would both be called {}", twin.name));
    }
    let needed: usize = files
        .iter()
        .map(|it| it.bytes.len().div_ceil(CLUSTER))
        .sum();
    let layout = match sides {
        None if needed <= Layout { sides: 1 }.clusters() => Layout { sides: 1 },
        None | Some(2) => Layout { sides: 2 },
        Some(1) => Layout { sides: 1 },
        Some(other) => return fail(format!("a disk has 1 or 2 sides, not {other}")),
    };
    if needed > layout.clusters() {
        let room = layout.clusters();
        return fail(format!(
            "the files take {needed} KiB, and the disk holds {room}"
        ));
    }

    let (mut fat, mut root, mut data) = (
        vec![0xF00 | layout.media(), LAST_IN_CHAIN],
        Vec::new(),
        Vec::new(),
    );
    for file in files {
        let (first, count) = (fat.len(), file.bytes.len().div_ceil(CLUSTER));
        root.extend(record(file, if count == 0 { 0 } else { first })?);
        fat.extend((first + 1..first + count).chain((count > 0).then_some(LAST_IN_CHAIN)));
        data.extend(&file.bytes);
        data.resize((fat.len() - FIRST_CLUSTER) * CLUSTER, FILLER);
    }
    let mut fat = packed(&fat);
    fat.resize(layout.fat_sectors() * SECTOR, 0);
    root.resize(ROOT_ENTRIES * ENTRY, 0);
    let mut image = [layout.boot_sector(), fat.repeat(FATS), root, data].concat();
    image.resize(layout.sectors() * SECTOR, FILLER);
    Ok(image)
}

#[derive(Clone, Copy)]
struct Layout {
    sides: usize,
}

impl Layout {
    fn sectors(self) -> usize {
        CYLINDERS * self.sides * SECTORS_A_TRACK
    }

    fn media(self) -> usize {
        0xF7 + self.sides
    }

    fn fat_sectors(self) -> usize {
        1 + self.sides
    }

    fn clusters(self) -> usize {
        let rest = self.sectors() - 1 - FATS * self.fat_sectors();
        (rest * SECTOR - ROOT_ENTRIES * ENTRY) / CLUSTER
    }

    /// It ends in the signature that PCs look for, which VT-DOS neither writes nor minds.
    fn boot_sector(self) -> Vec<u8> {
        const RETURN: u8 = 0xC9;
        let mut boot = [
            &b"\xEB\xFE\x90TVCLAB  "[..],
            &word(SECTOR),
            &[(CLUSTER / SECTOR) as u8],
            &word(1),
            &[FATS as u8],
            &word(ROOT_ENTRIES),
            &word(self.sectors()),
            &[self.media() as u8],
            &word(self.fat_sectors()),
            &word(SECTORS_A_TRACK),
            &word(self.sides),
            &word(0),
            // The program that the VT-DOS cartridge would boot.
            &[RETURN],
        ]
        .concat();
        boot.resize(SECTOR - 2, 0);
        boot.extend([0x55, 0xAA]);
        boot
    }
}

fn word(value: usize) -> [u8; 2] {
    (value as u16).to_le_bytes()
}

/// Two entries of twelve bits make three bytes.
fn packed(entries: &[usize]) -> Vec<u8> {
    let bytes = |pair: &[usize]| {
        let both = pair[0] | pair.get(1).unwrap_or(&0) << 12;
        [0, 8, 16].map(|shift| (both >> shift) as u8)
    };
    entries.chunks(2).flat_map(bytes).collect()
}

fn record(file: &DiskFile, cluster: usize) -> Result<[u8; ENTRY], DiskError> {
    let name = &file.name;
    if name.is_empty() || *name != short_name(name) {
        return fail(format!("VT-DOS takes no file called {name:?}"));
    }
    let (stem, extension) = name.split_once('.').unwrap_or((name, ""));
    let mut record = [0; ENTRY];
    record[..STEM + EXTENSION].fill(b' ');
    let mut put = |at: usize, bytes: &[u8]| record[at..][..bytes.len()].copy_from_slice(bytes);
    for (at, part) in [(0, stem), (STEM, extension)] {
        put(
            at,
            &keys::codes(part).expect("a short name is made of codes"),
        );
    }
    put(0x18, &word(DATE));
    put(0x1A, &word(cluster));
    put(0x1C, &(file.bytes.len() as u32).to_le_bytes());
    Ok(record)
}
