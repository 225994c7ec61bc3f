//! The names of files, which systems spell in their own ways.

use std::path::{Path, PathBuf};

use crate::text::composed;

/// What two spellings of one name have in common.
pub(super) fn folded(name: &str) -> String {
    composed(name).to_lowercase()
}

/// Whether a file or folder of this name is one that a system or a tool keeps for itself.
pub(super) fn is_hidden(name: &str) -> bool {
    name.starts_with('.') || name == "__MACOSX"
}

/// A relative path that stays inside whatever folder it is joined to, on any system.
pub(super) fn harmless(name: &str) -> String {
    let name = name.replace(|c: char| c.is_control() || r#":*?"<>|"#.contains(c), "_");
    let parts = name
        .split(['/', '\\'])
        .filter(|part| !part.trim_matches(['.', ' ']).is_empty());
    Vec::from_iter(parts).join("/")
}

/// `path` with its accents spelled as they are on the disk, where a Mac leaves them decomposed.
pub fn as_on_disk(path: &Path) -> PathBuf {
    let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else {
        return path.to_owned();
    };
    if path.as_os_str().is_ascii() || path.exists() {
        return path.to_owned();
    }
    let (folder, wanted) = (as_on_disk(folder), composed(&name.to_string_lossy()));
    let listed = Path::new(".").join(&folder).read_dir();
    let mut names = listed
        .into_iter()
        .flatten()
        .flatten()
        .map(|it| it.file_name());
    let found = names.find(|name| composed(&name.to_string_lossy()) == wanted);
    folder.join(found.as_deref().unwrap_or(name))
}
