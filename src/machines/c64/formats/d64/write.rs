//! Makes a new disk, and lays files out on it as the DOS does.

use std::collections::BTreeSet;

use tvclab_emulator::c64::drive::{Block, Layout};

use super::{BLOCKS, DIRECTORY, MOST_FILES, NEW_ID, NEW_NAME, PAD, entry};
use crate::machines::c64::formats::dos_file::{DosFile, FileType, PER_BLOCK, PER_SIDE_SECTOR};

const TRACKS: u8 = 35;
/// How many sectors lie from one block to the next: of a file, and of the directory.
const INTERLEAVE: (u8, u8) = (10, 3);

/// Why files do not go on one disk.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoRoom {
    /// They are too large.
    #[error("the files take {0} blocks of {PER_BLOCK} bytes, and a disk has {BLOCKS}")]
    Blocks(usize),
    /// They are too many.
    #[error("there are {0} files, and a disk takes {MOST_FILES}")]
    Files(usize),
    /// Two have one name, whatever their types.
    #[error("{0} and {1} have the same name on a disk")]
    Twice(String, String),
}

/// The image of a disk that was formatted, and was then given `files`.
pub fn format(files: &[DosFile]) -> Result<Vec<u8>, NoRoom> {
    let mut files = files.to_vec();
    for file in &mut files {
        if let FileType::Relative(length) = file.file_type {
            length.grow(&mut file.data, 0);
        }
    }
    check(&files)?;
    let mut disk = NewDisk::default();
    let mut listing = DIRECTORY;
    disk.begin_listing(listing);
    for (nth, file) in files.iter().enumerate() {
        let at = nth * entry::SIZE % Block::SIZE;
        if nth > 0 && at == 0 {
            let next = disk.take_after(listing, INTERLEAVE.1);
            disk.block(listing)[..2].copy_from_slice(&link(next));
            disk.begin_listing(next);
            listing = next;
        }
        let entry = disk.store(file);
        disk.block(listing)[at..][entry::TYPE..entry::SIZE].copy_from_slice(&entry[entry::TYPE..]);
    }
    disk.write_map();
    Ok(disk.image)
}

fn check(files: &[DosFile]) -> Result<(), NoRoom> {
    let blocks = files.iter().map(|it| it.file_type.blocks(it.data.len()));
    match (files.len(), blocks.sum()) {
        (count, _) if count > MOST_FILES => return Err(NoRoom::Files(count)),
        (_, blocks) if blocks > BLOCKS => return Err(NoRoom::Blocks(blocks)),
        _ => {}
    }
    for (nth, file) in files.iter().enumerate() {
        if let Some(first) = files[..nth].iter().find(|it| it.name == file.name) {
            return Err(NoRoom::Twice(first.file_name(), file.file_name()));
        }
    }
    Ok(())
}

fn link(block: Block) -> [u8; 2] {
    [block.track, block.sector]
}

fn blocks_on(track: u8) -> impl Iterator<Item = Block> {
    (0..Block::count_on(track)).map(move |sector| Block::new(track, sector))
}

fn pad(field: &mut [u8], name: &[u8]) {
    field.fill(PAD);
    field
        .iter_mut()
        .zip(name)
        .for_each(|(to, &code)| *to = code);
}

struct NewDisk {
    image: Vec<u8>,
    free: BTreeSet<Block>,
}

impl Default for NewDisk {
    fn default() -> Self {
        let mut disk = Self {
            image: vec![1; Layout::default().size()],
            free: (1..=TRACKS).flat_map(blocks_on).collect(),
        };
        // That is what formatting leaves.
        for block in disk.free.clone() {
            disk.block(block)[0] = if block.track == 1 { 0 } else { 0x4B };
        }
        disk.free.retain(|it| ![Block::MAP, DIRECTORY].contains(it));
        disk
    }
}

impl NewDisk {
    fn block(&mut self, block: Block) -> &mut [u8] {
        &mut self.image[block.bytes()]
    }

    /// Fills a block with a link to the `next`, if there is one, and `content`.
    fn fill(&mut self, block: Block, next: Option<&Block>, content: &[u8]) {
        let start = next.map_or([0, content.len() as u8 + 1], |&next| link(next));
        let mut bytes = [&start, content].concat();
        bytes.resize(Block::SIZE, 0);
        self.block(block).copy_from_slice(&bytes);
    }

    fn begin_listing(&mut self, block: Block) {
        self.fill(block, None, &[0; PER_BLOCK]);
    }

    fn has_room(&self, track: u8) -> bool {
        blocks_on(track).any(|block| self.free.contains(&block))
    }

    /// Takes the first free block of a track from `wanted` on, round and round.
    fn take(&mut self, wanted: Block) -> Block {
        let later = blocks_on(wanted.track).skip(wanted.sector.into());
        let mut round = later.chain(blocks_on(wanted.track));
        let free = round.find(|block| self.free.remove(block));
        free.expect("only a track with room is asked")
    }

    /// A file begins as near to the directory as it can.
    fn take_first(&mut self) -> Block {
        let mut tracks =
            (1..DIRECTORY.track).flat_map(|it| [DIRECTORY.track - it, DIRECTORY.track + it]);
        let track = tracks.find(|&track| self.has_room(track));
        self.take(Block::new(track.expect("the blocks were counted"), 0))
    }

    /// It goes on away from the directory, and then on the other side.
    fn take_after(&mut self, Block { track, sector }: Block, interleave: u8) -> Block {
        let outwards = |from: u8| Vec::from_iter((1..=from).rev());
        let inwards = |from: u8| Vec::from_iter(from..=TRACKS);
        let (onwards, others) = match track < DIRECTORY.track {
            true => (outwards(track), inwards(DIRECTORY.track + 1)),
            false => (inwards(track), outwards(DIRECTORY.track - 1)),
        };
        let onwards = onwards.into_iter().map(|track| (track, sector));
        let mut places = onwards.chain(others.into_iter().map(|track| (track, 0)));
        let place = places.find(|&(track, _)| self.has_room(track));
        let (track, sector) = place.expect("the blocks were counted");
        let sector = sector + interleave;
        let wrapped = sector.checked_sub(Block::count_on(track));
        self.take(Block::new(
            track,
            wrapped.map_or(sector, |it| it.saturating_sub(1)),
        ))
    }

    /// Writes the blocks of `file`, and gives its entry.
    fn store(&mut self, file: &DosFile) -> [u8; entry::SIZE] {
        let is_relative = matches!(file.file_type, FileType::Relative(_));
        let (mut blocks, mut sides) = (Vec::new(), Vec::new());
        let mut last = None;
        for nth in 0..file.data.len().div_ceil(PER_BLOCK).max(1) {
            let mut take = || {
                let next = last.map(|last| self.take_after(last, INTERLEAVE.0));
                *last.insert(next.unwrap_or_else(|| self.take_first()))
            };
            blocks.push(take());
            sides.extend((is_relative && nth % PER_SIDE_SECTOR == 0).then(take));
        }
        let mut contents = file.data.chunks(PER_BLOCK);
        for (nth, &block) in blocks.iter().enumerate() {
            self.fill(block, blocks.get(nth + 1), contents.next().unwrap_or(&[]));
        }
        let mut entry = [0; entry::SIZE];
        entry[entry::TYPE] = entry::CLOSED
            | match file.file_type {
                FileType::Sequential => 1,
                FileType::Program => 2,
                FileType::User => 3,
                FileType::Relative(length) => {
                    let length = length.get() as u8;
                    self.write_side_sectors(&sides, &blocks, length);
                    // The DOS counts on the record that the last block cuts short being begun.
                    let (last, end) = (blocks[blocks.len() - 1], file.data.len() % PER_BLOCK);
                    if end > 0 {
                        self.block(last)[2 + end] = 0xFF;
                    }
                    entry[entry::SIDE_SECTOR..][..2].copy_from_slice(&link(sides[0]));
                    entry[entry::RECORD_LENGTH] = length;
                    4
                }
            };
        entry[entry::FIRST..][..2].copy_from_slice(&link(blocks[0]));
        pad(&mut entry[entry::NAME], &file.name);
        let count = (blocks.len() + sides.len()) as u16;
        entry[entry::BLOCKS].copy_from_slice(&count.to_le_bytes());
        entry
    }

    /// Each has its number, the length of a record, the places of all six, and those of its blocks.
    fn write_side_sectors(&mut self, sides: &[Block], blocks: &[Block], record_length: u8) {
        for (nth, listed) in blocks.chunks(PER_SIDE_SECTOR).enumerate() {
            let mut content = vec![nth as u8, record_length];
            content.extend(sides.iter().copied().flat_map(link));
            content.resize(2 + 2 * 6, 0);
            content.extend(listed.iter().copied().flat_map(link));
            self.fill(sides[nth], sides.get(nth + 1), &content);
        }
    }

    fn write_map(&mut self) {
        let mut content = vec![b'A', 0];
        for track in 1..=TRACKS {
            let free = blocks_on(track).filter(|block| self.free.contains(block));
            let bits = free.fold(0_u32, |bits, block| bits | 1 << block.sector);
            content.extend((bits << 8 | bits.count_ones()).to_le_bytes());
        }
        let mut heading = [0; 27];
        pad(&mut heading, NEW_NAME);
        heading[18..23].copy_from_slice(&[NEW_ID[0], NEW_ID[1], PAD, b'2', b'A']);
        content.extend(heading);
        self.fill(Block::MAP, Some(&DIRECTORY), &content);
    }
}
