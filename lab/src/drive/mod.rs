//! A machine's real disk drive: its ROMs, and the images that go into it.
//!
//! A scenario asks for the drive by [inserting](crate::scenario::Action::Insert) a disk.

mod compose;
mod outfitter;
mod roms;

use std::path::Path;

use anyhow::{Context, ensure};

pub use compose::compose;
pub use outfitter::Outfitter;
pub use roms::{BadDump, DriveRoms, Found};

use crate::Machine;
use crate::files::{File, Kind};
use crate::scenario::TapeFile;
use crate::text::Encoding;

/// What the lab needs to know of a machine's drives.
pub trait Drive: Sync {
    /// The ROMs of the drive, or of its card.
    fn roms(&self) -> &'static DriveRoms;

    /// How many drives there are.
    fn count(&self) -> u8;

    /// The kind of their images.
    fn kind(&self) -> Kind;

    /// Fails unless a drive takes `image`. It need not hold a file system.
    fn check(&self, image: &[u8]) -> anyhow::Result<()>;

    /// A user's `file` as it would lie on a disk. What is odd about it goes into `warnings`.
    fn stored(
        &self,
        file: &File,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<DiskFile>;

    /// The file that BASIC would write to a disk, where it wrote `file` to a tape.
    fn saved(&self, file: &TapeFile) -> anyhow::Result<DiskFile>;

    /// The image of a new disk with these `files`: with so many `sides`, or as few as will do.
    fn format(&self, files: &[DiskFile], sides: Option<u8>) -> anyhow::Result<Vec<u8>>;
}

/// A file for a new disk.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DiskFile {
    /// Its name, as a list of the disk's files gives it.
    pub name: String,
    /// All that it holds.
    pub bytes: Vec<u8>,
}

/// The drives of `machine`, for work that cannot do without the one of this `number`.
pub fn of(machine: &dyn Machine, number: usize) -> anyhow::Result<&dyn Drive> {
    let title = machine.facts().title;
    let drive = machine.drive();
    let drive = drive.with_context(|| format!("no disk drive of the {title} is emulated"))?;
    let last = drive.count() - 1;
    ensure!(
        number <= last.into(),
        "the {title} has no drive {number}: its last is drive {last}"
    );
    Ok(drive)
}

/// The image at `path`, which may lie in a container, or be the only one in it.
pub fn image(machine: &'static dyn Machine, path: &Path) -> anyhow::Result<Vec<u8>> {
    let (drive, mut file) = (of(machine, 0)?, File::open(machine, path)?);
    if file.kind() == Some(Kind::ZIP) {
        let members = file.members()?;
        let is_image = |path: &Path| crate::files::has_extension(path, drive.kind().extensions);
        let images = Vec::from_iter(members.iter().filter(|member| is_image(&member.path())));
        let (path, count) = (path.display(), images.len());
        let first = images.first();
        let first = first.with_context(|| format!("{path} holds no disk image"))?;
        ensure!(
            count == 1,
            "{path} holds {count} disk images: name one, as in {}",
            first.path().display()
        );
        let only = first.open()?;
        drop(members);
        file = only;
    }
    let checked = drive.check(&file.bytes);
    checked.with_context(|| file.path.display().to_string())?;
    Ok(file.bytes)
}
