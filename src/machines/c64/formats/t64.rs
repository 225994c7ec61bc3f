//! `.t64`, an archive of programs that stands in for a tape.
//!
//! A header of 64 bytes is followed by slots of 32, and those by the programs without their addresses.

use anyhow::{bail, ensure};

use super::dos_file::{DosFile, FileType, LONGEST_NAME};

const HEADER: usize = 64;
const SLOT: usize = 32;
const SLOT_COUNT: usize = 0x22;
/// The end address that a widespread converter gave to every file.
const BOGUS_END: usize = 0xC3C6;

/// Whether `bytes` begin as an archive does. Other formats begin with `C64` too.
pub(super) fn fits(bytes: &[u8]) -> bool {
    let others = [&b"C64File"[..], b"C64 CARTRIDGE", b"C64-TAPE-RAW"];
    bytes.starts_with(b"C64") && !others.iter().any(|other| bytes.starts_with(other))
}

fn number(bytes: &[u8]) -> usize {
    (bytes.iter().rev()).fold(0, |number, &byte| number << 8 | usize::from(byte))
}

/// The programs of an `archive`, and the damage of those whose data is missing.
pub fn read(archive: &[u8]) -> anyhow::Result<Vec<(DosFile, Option<String>)>> {
    if archive.starts_with(b"C64-TAPE-RAW") {
        bail!("not a .t64 archive, but the pulses of a tape (.tap), which the lab does not read");
    }
    ensure!(
        fits(archive),
        "not a .t64 archive: it does not begin with the text of one"
    );
    let (size, least) = (archive.len(), HEADER + SLOT);
    ensure!(
        size >= least,
        "the archive is cut short: it has {size} bytes, and its header and one slot take {least}"
    );
    // Neither count in the header can be trusted, so the slots end where the first data begins.
    let (mut slots, mut data_start) = (Vec::new(), size);
    let stated = number(&archive[SLOT_COUNT..][..2]).max(1);
    for (nth, slot) in archive[HEADER..]
        .chunks_exact(SLOT)
        .take(stated)
        .enumerate()
    {
        if nth > 0 && HEADER + SLOT * (nth + 1) > data_start {
            break;
        } else if slot[0] != 0 {
            let offset = number(&slot[8..12]);
            data_start = data_start.min(offset.max(HEADER + SLOT * (nth + 2)).min(size));
            slots.push((slot, offset));
        }
    }
    let mut offsets = Vec::from_iter(slots.iter().map(|&(_, offset)| offset.min(size)));
    offsets.sort_unstable();
    let (mut files, mut total) = (Vec::new(), 0);
    for (slot, offset) in slots {
        let next = offsets.get(offsets.partition_point(|&other| other <= offset));
        let (data, damage) = match program(slot, archive, offset, next.copied().unwrap_or(size)) {
            Ok(data) => (data, None),
            Err(damage) => (Vec::new(), Some(damage)),
        };
        total += data.len();
        ensure!(
            total <= 16 * size,
            "not a .t64 archive: its slots name the same bytes over and over"
        );
        let name = &slot[SLOT - LONGEST_NAME..];
        let end = name
            .iter()
            .rposition(|code| ![0, b' ', 0xA0].contains(code));
        let file = DosFile {
            name: name[..end.map_or(0, |last| last + 1)].to_vec(),
            file_type: FileType::Program,
            data,
        };
        files.push((file, damage));
    }
    Ok(files)
}

/// The program of a `slot`, which lies from `offset` up to `limit` at most.
fn program(slot: &[u8], archive: &[u8], offset: usize, limit: usize) -> Result<Vec<u8>, String> {
    let (start, end, size) = (number(&slot[2..4]), number(&slot[4..6]), archive.len());
    if slot[0] != 1 {
        return Err(format!(
            "its slot is of kind {}, and a program's is 1",
            slot[0]
        ));
    } else if !(HEADER + SLOT..=size).contains(&offset) {
        return Err(format!(
            "its data is said to lie at byte {offset} of {size}"
        ));
    }
    let stated = if end == 0 { 0x10000 } else { end }.checked_sub(start);
    let (stated, there) = (stated.filter(|_| end != BOGUS_END), limit - offset);
    let length = match stated {
        Some(stated) if stated > there && limit == size => {
            return Err(format!(
                "it is cut short: {there} of its {stated} bytes are there"
            ));
        }
        _ => there.min(stated.unwrap_or(0x10000 - start)),
    };
    if length == 0 {
        return Err("it is empty".into());
    }
    Ok([&slot[2..4], &archive[offset..][..length]].concat())
}

/// An archive of these `programs`.
pub fn write(programs: &[DosFile]) -> anyhow::Result<Vec<u8>> {
    let count = u16::try_from(programs.len())?;
    let mut archive = b"C64 tape image file".to_vec();
    archive.resize(SLOT_COUNT - 2, 0);
    archive.extend(
        [0x101, count.max(1), count, 0]
            .map(u16::to_le_bytes)
            .as_flattened(),
    );
    archive.extend(super::d64::NEW_NAME);
    archive.resize(HEADER, b' ');
    archive.resize(HEADER + SLOT * programs.len().max(1), 0);
    for (nth, program) in programs.iter().enumerate() {
        let name = program.file_name();
        let (FileType::Program, Some((address, bytes))) =
            (program.file_type, program.data.split_first_chunk())
        else {
            bail!("a .t64 archive holds only programs, and {name} is none");
        };
        let end = usize::from(u16::from_le_bytes(*address)) + bytes.len();
        ensure!(!bytes.is_empty(), "{name} holds nothing but its address");
        ensure!(end <= 0x10000, "{name} runs past the end of memory");
        let mut slot = [[1, 0x82], *address, (end as u16).to_le_bytes(), [0; 2]].concat();
        slot.extend(u32::try_from(archive.len())?.to_le_bytes());
        slot.extend([0; 4].iter().chain(&program.name));
        slot.resize(SLOT, b' ');
        archive[HEADER + SLOT * nth..][..SLOT].copy_from_slice(&slot);
        archive.extend(bytes);
    }
    Ok(archive)
}
