//! Finding the files that are not part of the repository.

use std::path::Path;

/// Reads `name` from the first folder that has it, of those that the environment variable
/// `folders` lists.
pub fn read(folders: &str, name: &str) -> Vec<u8> {
    let listed = std::env::var_os(folders).unwrap_or_else(|| panic!("{folders} is not set"));
    // Cargo runs a test in its package, but a relative folder is meant from the workspace.
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let path = std::env::split_paths(&listed)
        .map(|folder| workspace.join(folder).join(name))
        .find(|path| path.exists())
        .unwrap_or_else(|| panic!("{name} is not in {}", listed.display()));
    std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
