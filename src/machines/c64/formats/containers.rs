//! Disks and archives as the lab opens them, and a user's file as it goes into one.

use anyhow::{anyhow, bail};
use lab::files::{Entry, File, Format, Kind, Recorded, Side, folder_of, has_extension};
use lab::text::Encoding;

use super::{DosFile, PRG, d64, t64};

pub const D64: Format = Format {
    kind: Kind {
        name: "a disk",
        extensions: &["d64"],
        fits: d64::fits,
    },
    largest: 4 << 20,
    entries: Some(on_disk),
};
pub const T64: Format = Format {
    kind: Kind {
        name: "a .t64 archive",
        extensions: &["t64"],
        fits: t64::fits,
    },
    largest: 4 << 20,
    entries: Some(in_archive),
};

fn on_disk(image: &[u8]) -> anyhow::Result<Vec<Entry<'_>>> {
    let d64::Directory { files, damage } = d64::read(image)?;
    if let (Some(damage), []) = (&damage, &files[..]) {
        bail!("its directory cannot be read: {damage}");
    }
    let entry = |(file, damage): (DosFile, Option<d64::Damage>)| {
        let (name, size) = (file.file_name(), file.data.len() as u64);
        match damage {
            Some(damage) => Entry::damaged(&name, damage.to_string()),
            None => Entry::new(&name, size, move || Ok(file.data.clone())),
        }
    };
    let rest = damage.map(|it| Entry::damaged("the rest of the directory", it.to_string()));
    Ok(files.into_iter().map(entry).chain(rest).collect())
}

fn in_archive(archive: &[u8]) -> anyhow::Result<Vec<Entry<'_>>> {
    let record = |(file, damage): (DosFile, Option<String>)| Recorded {
        name: file.file_name(),
        label: file.name,
        bytes: damage.map_or(Ok(file.data), Err),
    };
    let files = t64::read(archive)?.into_iter().map(record).collect();
    let blocks = Vec::new();
    Ok(Side { files, blocks }.entries())
}

/// Whether the name of `file` says that it is a data file of a disk, whatever it holds.
pub fn is_data(file: &File) -> bool {
    has_extension(&file.path, &["seq", "usr", "rel"])
}

/// `file` as it would lie on a disk. A listing, or a program under any name, becomes a PRG.
pub fn stored(
    file: &File,
    encoding: Option<Encoding>,
    warnings: &mut Vec<String>,
) -> anyhow::Result<DosFile> {
    // What comes from an image is as the machine wrote it, however much it may look like text.
    let is_native = has_extension(folder_of(&file.path), &["d64", "t64"]) || is_data(file);
    let is_disguised = file.kind() == Some(PRG) && !has_extension(&file.path, PRG.extensions);
    let is_converted = (file.kind() == Some(Kind::LISTING) || is_disguised) && !is_native;
    let (path, data) = match is_converted {
        true => (
            file.path.with_extension("prg"),
            super::prg_of(file, encoding, warnings)?.write(),
        ),
        false => (file.path.clone(), file.bytes.clone()),
    };
    let wanted = path.file_name().unwrap_or_default().to_string_lossy();
    let stored = DosFile::named(&wanted, data).map_err(|cause| anyhow!(cause))?;
    let name = stored.file_name();
    if !name.starts_with(&wanted.to_ascii_uppercase()) && !name.eq_ignore_ascii_case(&wanted) {
        warnings.push(format!("it is called {name} there"));
    }
    Ok(stored)
}
