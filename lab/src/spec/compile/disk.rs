//! The disk that a scenario or a step puts into a drive.

use std::path::PathBuf;

use anyhow::{Context, bail, ensure};

use super::setup::tape_file;
use super::{Result, Site, note};
use crate::drive::{self, Drive};
use crate::scenario::{Action, Disk};
use crate::spec::format::{self, Word, WordOr};
use crate::spec::{Input, notation};

/// The word for an empty drive.
const NONE: &str = "none";

/// The action that inserts it. The files that it is read from are added to `paths`.
pub fn compile(
    written: &WordOr<format::Disk>,
    inputs: &mut Vec<Input>,
    paths: &mut Vec<PathBuf>,
    site: &Site,
) -> Result<Action> {
    let written = match written {
        WordOr::Map(disk) => disk,
        WordOr::Word(name) => &format::Disk {
            file: Some(name.clone()),
            ..Default::default()
        },
    };
    let drive = site.blame(drive::of(site.machine(), written.drive.into()))?;
    if let Some(version) = &written.dos {
        site.at("dos").blame(drive.roms().check_version(version))?;
    }
    let image = image(written, drive, paths, site);
    let image = site.blame(image.map_err(|cause| format!("{cause:#}")))?;
    note(inputs, "disk", shown(written));
    Ok(Action::Insert(Disk {
        drive: written.drive,
        image,
        protected: written.protected,
        dos: written.dos.clone(),
    }))
}

fn image(
    written: &format::Disk,
    drive: &dyn Drive,
    paths: &mut Vec<PathBuf>,
    site: &Site,
) -> anyhow::Result<Vec<u8>> {
    let machine = site.machine();
    let mut beside = |name: &str| {
        let path = site.source.folder.as_ref().map(|folder| folder.join(name));
        let path = path.with_context(|| format!("there is no {name} beside the spec"))?;
        paths.push(path.clone());
        anyhow::Ok(path)
    };
    let is_new = written.files.is_some() || written.sides.is_some();
    match (&written.file, &written.bytes) {
        (None, None) => {}
        (Some(Word(name)), None) if !is_new && name == NONE => return Ok(Vec::new()),
        (Some(Word(name)), None) if !is_new => return drive::image(machine, &beside(name)?),
        (None, Some(Word(text))) if !is_new => {
            let image = notation::bytes(machine, text).map_err(anyhow::Error::msg)?;
            return drive.check(&image).map(|()| image);
        }
        _ => bail!("a disk has `file` or `bytes`, or is a new one with `files` and `sides`"),
    }
    let mut files = Vec::new();
    for file in written.files.iter().flatten() {
        ensure!(
            file.file.is_none(),
            "a new disk's files are written out in the spec; `tvclab convert` makes an image of others"
        );
        files.push(drive.saved(&tape_file(machine, file).map_err(anyhow::Error::msg)?)?);
    }
    drive.format(&files, written.sides)
}

fn shown(disk: &format::Disk) -> String {
    let kind = match (&disk.file, &disk.bytes) {
        (Some(Word(name)), _) => name,
        (None, Some(_)) => "an image",
        (None, None) => "new",
    };
    let details = [
        Some(kind.to_owned()),
        disk.sides.map(|sides| format!("{sides}-sided")),
        disk.protected.then(|| "protected".to_owned()),
        (disk.drive != 0).then(|| format!("in drive {}", disk.drive)),
        disk.dos.as_ref().map(|version| format!("on {version}")),
    ];
    let mut text = Vec::from_iter(details.into_iter().flatten()).join(", ");
    for file in disk.files.iter().flatten() {
        let lines = file.text.as_ref().map(|lines| lines.text("\n"));
        let bytes = file.bytes.clone().map(|word| word.0);
        let content = file.program.clone().or(lines).or(bytes).unwrap_or_default();
        text += &format!("\n{}", file.name.0);
        text.extend(content.lines().map(|line| format!("\n  {line}")));
    }
    text
}
