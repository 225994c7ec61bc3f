//! `.dsk`: a VT-DOS floppy, which is FAT12.
//!
//! No such image has the boot signature that `fatfs` insists on, and that library writes no accented
//! letter into a name. So disks are read and made here.

mod write;

use std::collections::HashSet;

pub(crate) use write::{format, short_name};

const SECTOR: usize = 512;
const ENTRY: usize = 32;
const FIRST_CLUSTER: usize = 2;
const END_OF_CHAIN: usize = 0xFF8;
const DELETED: u8 = 0xE5;
const LABEL: u8 = 0x08;
const DIRECTORY: u8 = 0x10;
const DEEPEST: usize = 16;

/// Why a disk, or a file on it, cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct DiskError(String);

fn fail<T>(cause: impl Into<String>) -> Result<T, DiskError> {
    Err(DiskError(cause.into()))
}

/// A file on a disk.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// Its name, after those of its directories and a slash each.
    pub path: String,
    /// Its length in bytes.
    pub size: usize,
    cluster: usize,
}

/// A disk image.
#[derive(Clone, Copy, Debug)]
pub struct Disk<'a> {
    fat: &'a [u8],
    root: &'a [u8],
    clusters: &'a [u8],
    cluster_size: usize,
}

fn word(bytes: &[u8], at: usize) -> usize {
    usize::from(u16::from_le_bytes([bytes[at], bytes[at + 1]]))
}

impl<'a> Disk<'a> {
    /// Finds the parts of `image` by its boot sector.
    pub fn new(image: &'a [u8]) -> Result<Self, DiskError> {
        let Some(boot) = image.get(..SECTOR) else {
            return fail(format!(
                "{} bytes are too few for a disk image",
                image.len()
            ));
        };
        let (cluster_size, fats) = (usize::from(boot[0x0D]) * SECTOR, usize::from(boot[0x10]));
        let (fat, fat_size) = (word(boot, 0x0E) * SECTOR, word(boot, 0x16) * SECTOR);
        if word(boot, 0x0B) != SECTOR || [cluster_size, fats, fat, fat_size].contains(&0) {
            return fail("not a VT-DOS disk: bytes 0Bh-17h of its first sector describe no FAT");
        }
        let root = fat + fats * fat_size;
        let data = root + (word(boot, 0x11) * ENTRY).next_multiple_of(SECTOR);
        let Some(clusters) = image.get(data..) else {
            return fail(format!(
                "the image ends at byte {}, within its directory",
                image.len()
            ));
        };
        Ok(Self {
            fat: &image[fat..][..fat_size],
            root: &image[root..data],
            clusters,
            cluster_size,
        })
    }

    /// Every file, in the order of the directories.
    pub fn entries(&self) -> Result<Vec<Entry>, DiskError> {
        let mut found = Vec::new();
        self.list(self.root, &[], &mut HashSet::new(), &mut found)?;
        Ok(found)
    }

    /// The bytes of a file.
    pub fn read(&self, entry: &Entry) -> Result<Vec<u8>, DiskError> {
        let mut bytes = match entry.size {
            0 => Vec::new(),
            _ => self.chain(entry, &mut HashSet::new())?,
        };
        if bytes.len() < entry.size {
            let Entry { path, size, .. } = entry;
            return fail(format!(
                "{path} should have {size} bytes, and its clusters hold {}",
                bytes.len()
            ));
        }
        bytes.truncate(entry.size);
        Ok(bytes)
    }

    /// `used` is shared by all directories, so that none can contain itself.
    fn list(
        &self,
        directory: &[u8],
        within: &[&str],
        used: &mut HashSet<usize>,
        found: &mut Vec<Entry>,
    ) -> Result<(), DiskError> {
        if within.len() > DEEPEST {
            return fail(format!("directories are nested more than {DEEPEST} deep"));
        }
        for record in directory
            .chunks_exact(ENTRY)
            .take_while(|record| record[0] != 0)
        {
            if [DELETED, b'.'].contains(&record[0]) || record[0x0B] & LABEL != 0 {
                continue;
            }
            let name = name(record);
            let path = [within, &[&name]].concat();
            let size = word(record, 0x1C) | word(record, 0x1E) << 16;
            let entry = Entry {
                path: path.join("/"),
                size,
                cluster: word(record, 0x1A),
            };
            if record[0x0B] & DIRECTORY == 0 {
                found.push(entry);
            } else {
                self.list(&self.chain(&entry, used)?, &path, used, found)?;
            }
        }
        Ok(())
    }

    fn chain(&self, entry: &Entry, used: &mut HashSet<usize>) -> Result<Vec<u8>, DiskError> {
        let (mut bytes, mut cluster) = (Vec::new(), entry.cluster);
        while cluster < END_OF_CHAIN {
            if !used.insert(cluster) {
                return fail(format!(
                    "the chain of {} loops at cluster {cluster}",
                    entry.path
                ));
            }
            let Some((data, next)) = self.cluster(cluster) else {
                return fail(format!(
                    "the chain of {} leads to cluster {cluster}, which the disk lacks",
                    entry.path
                ));
            };
            bytes.extend(data);
            cluster = next;
        }
        Ok(bytes)
    }

    /// A cluster's bytes and its successor.
    fn cluster(&self, number: usize) -> Option<(&[u8], usize)> {
        let data = self
            .clusters
            .chunks(self.cluster_size)
            .nth(number.checked_sub(FIRST_CLUSTER)?)?;
        let pair = word(self.fat.get(number * 3 / 2..)?.get(..2)?, 0);
        Some((
            data,
            if number.is_multiple_of(2) {
                pair & 0xFFF
            } else {
                pair >> 4
            },
        ))
    }
}

/// The name in a directory record. Characters that a path cannot hold become `_`.
fn name(record: &[u8]) -> String {
    let part = |codes| {
        let unfit = |c: char| c.is_control() || r#"/\:*?"<>|."#.contains(c);
        crate::machines::tvc::text(codes)
            .trim_end_matches(' ')
            .replace(unfit, "_")
    };
    match (part(&record[..8]), part(&record[8..11])) {
        (stem, extension) if extension.is_empty() => stem,
        (stem, extension) => format!("{stem}.{extension}"),
    }
}
