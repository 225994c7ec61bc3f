//! The floppy card as the lab sees it.

use lab::drive::{DiskFile, Drive, DriveRoms};
use lab::files::{File, Kind};
use lab::scenario::TapeFile;
use lab::text::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::formats::{self, cas, disk};
use super::{rom, text};

/// The extension that VT-DOS adds to a name without one. Only such a file has a header.
const USUAL_EXTENSION: &str = ".CAS";

pub(super) struct FloppyCard;

impl Drive for FloppyCard {
    fn roms(&self) -> &'static DriveRoms {
        &rom::FLOPPY
    }

    fn count(&self) -> u8 {
        2
    }

    fn kind(&self) -> Kind {
        formats::DISK
    }

    fn check(&self, image: &[u8]) -> anyhow::Result<()> {
        Ok(tvclab_emulator::tvc::check_disk(image)?)
    }

    fn stored(
        &self,
        file: &File,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<DiskFile> {
        // What `SAVE "P.BAS"` writes is no listing.
        let is_listing = file.kind() == Some(Kind::LISTING) && !file.bytes.starts_with(&[0, 1]);
        let (path, bytes) = match is_listing {
            true => (
                file.path.with_extension(&USUAL_EXTENSION[1..]),
                formats::convert(file, formats::CAS, encoding, warnings)?,
            ),
            false => (file.path.clone(), file.bytes.clone()),
        };
        let wanted = path.file_name().unwrap_or_default().to_string_lossy();
        let name = disk::short_name(&wanted);
        if !name.chars().eq(wanted.to_uppercase().nfc()) {
            warnings.push(format!("it is called {name} on the disk"));
        }
        Ok(DiskFile { name, bytes })
    }

    fn saved(&self, file: &TapeFile) -> anyhow::Result<DiskFile> {
        let mut name = text(&file.name).to_uppercase();
        if !name.contains('.') {
            name += USUAL_EXTENSION;
        }
        let bytes = match name.ends_with(USUAL_EXTENSION) {
            true => cas::wrap(false, &file.data),
            false => file.data.clone(),
        };
        Ok(DiskFile { name, bytes })
    }

    fn format(&self, files: &[DiskFile], sides: Option<u8>) -> anyhow::Result<Vec<u8>> {
        Ok(disk::format(files, sides)?)
    }
}
