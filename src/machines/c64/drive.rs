//! The 1541 as the lab sees it.

use anyhow::{anyhow, ensure};
use lab::drive::{DiskFile, Drive, DriveRoms};
use lab::files::{File, Kind};
use lab::scenario::TapeFile;
use lab::text::Encoding;
use tvclab_emulator::c64::drive::Layout;

use super::formats::{DosFile, containers, d64};
use super::rom;

pub(super) struct Floppy;

impl Drive for Floppy {
    fn roms(&self) -> &'static DriveRoms {
        &rom::DRIVE
    }

    fn count(&self) -> u8 {
        1
    }

    fn kind(&self) -> Kind {
        containers::D64.kind
    }

    fn check(&self, image: &[u8]) -> anyhow::Result<()> {
        Ok(Layout::of(image).map(drop)?)
    }

    fn stored(
        &self,
        file: &File,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<DiskFile> {
        containers::stored(file, encoding, warnings).map(listed)
    }

    fn saved(&self, file: &TapeFile) -> anyhow::Result<DiskFile> {
        Ok(listed(file.into()))
    }

    fn format(&self, files: &[DiskFile], sides: Option<u8>) -> anyhow::Result<Vec<u8>> {
        ensure!(sides.unwrap_or(1) == 1, "a disk of the 1541 has one side");
        let named = |file: &DiskFile| DosFile::named(&file.name, file.bytes.clone());
        let files: Result<Vec<_>, _> = files.iter().map(named).collect();
        Ok(d64::format(&files.map_err(|cause| anyhow!(cause))?)?)
    }
}

fn listed(file: DosFile) -> DiskFile {
    DiskFile {
        name: file.file_name(),
        bytes: file.data,
    }
}
