//! Finding the files that are not part of the repository.

use std::path::PathBuf;

/// Reads `name` in the folder that the environment variable `folder` names.
pub fn read(folder: &str, name: &str) -> Vec<u8> {
    let root = std::env::var_os(folder).unwrap_or_else(|| panic!("{folder} is not set"));
    // Cargo runs a test in its package, but a relative folder is meant from the workspace.
    let path: PathBuf = [
        env!("CARGO_MANIFEST_DIR").into(),
        "..".into(),
        root,
        name.into(),
    ]
    .iter()
    .collect();
    std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
