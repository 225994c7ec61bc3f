//! The drive that stands in for a real one when only files are given.

use super::Drive;
use super::directory::{Entry, Kind};
use super::disk::{Disk, known};
use super::status::Outcome;
use crate::c64::device::{Answer, File};

impl Drive {
    /// A drive that holds these `files`, and [delivers](crate::c64::device::Device::deliver) each one that
    /// is written. It has none of the DOS's faults, and no blocks or memory to work on.
    ///
    /// A name that ends in `,U` is that of a USR file, and one that ends in `,L,` and the length of its
    /// records that of a relative file.
    pub fn serving(files: &[File]) -> Self {
        let mut drive = Self {
            is_real: false,
            ..Self::with(Disk::formatted())
        };
        let cleared = drive.clear_disk(b"TVCLAB", [Some(b'6'), Some(b'4')]);
        if cleared
            .and_then(|()| files.iter().try_for_each(|file| drive.add(file)))
            .is_err()
        {
            drive.confuse("files that do not fit on a disk");
        }
        drive.saved.clear();
        drive
    }

    fn add(&mut self, file: &File) -> Outcome {
        let mut writer = match file.name[..] {
            _ if file.is_program => self.create(&file.name, Kind::PROGRAM),
            [ref name @ .., b',', b'L', b',', length] => {
                return self.fill_records(name, length, &file.data);
            }
            [ref name @ .., b',', b'U'] => self.create(name, Kind::USER),
            _ => self.create(&file.name, Kind::SEQUENTIAL),
        }?;
        for &byte in &file.data {
            self.write(&mut writer, Some(byte))?;
        }
        self.finish(writer)
    }

    pub(super) fn note_saved(&mut self, entry: &Entry) -> Outcome {
        if self.is_real {
            return Ok(());
        }
        let ending = match entry.kind() {
            Kind::USER => b",U".to_vec(),
            Kind::RELATIVE => vec![b',', b'L', b',', entry.record_length()],
            _ => Vec::new(),
        };
        let data: Answer<_> = self
            .disk
            .contents(entry.first())?
            .into_iter()
            .map(known)
            .collect();
        self.saved.push(File {
            name: [entry.name(), &ending].concat(),
            is_program: entry.kind() == Kind::PROGRAM,
            data: data?,
        });
        Ok(())
    }
}
