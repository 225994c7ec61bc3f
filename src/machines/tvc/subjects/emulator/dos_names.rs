//! Which file of a served disk a name means, by the rules of VT-DOS.

use lab::scenario::TapeFile;

use crate::machines::tvc::formats::DRIVE;

const STEM: usize = 8;
const EXTENSION: usize = 3;

/// Whether `file` is served as from a disk, and not from a tape.
pub(super) fn is_on_disk(file: &TapeFile) -> bool {
    file.name.starts_with(DRIVE.as_bytes())
}

/// The first of `files` that `name` means. Of long names that are cut alike, the whole one wins.
pub(super) fn find(files: &[TapeFile], name: &[u8]) -> Option<usize> {
    let name = match name {
        [] => b"START",
        [b'A'..=b'D' | b'a'..=b'd', b':', rest @ ..] => rest,
        _ => name,
    };
    let name = name.strip_prefix(b"\\").unwrap_or(name);
    [usize::MAX, STEM].into_iter().find_map(|longest| {
        let wanted = parts(name, longest, b"CAS");
        files.iter().position(|file| {
            let path = file.name.strip_prefix(DRIVE.as_bytes());
            let there = path.map(|path| parts(path, longest, b""));
            there.is_some_and(|there| {
                there.len() == wanted.len() && wanted.iter().zip(there).all(|(a, b)| fits(a, &b))
            })
        })
    })
}

/// The stem and the extension of each folder and of the file, in capitals.
fn parts(path: &[u8], longest: usize, default: &[u8]) -> Vec<Vec<u8>> {
    let path = Vec::from_iter(path.iter().map(|&code| super::cassette::capital(code)));
    let mut names = path.split(|&code| code == b'\\').peekable();
    let mut parts = Vec::new();
    while let Some(name) = names.next() {
        let (stem, extension) = match name.iter().rposition(|&code| code == b'.') {
            Some(dot) => (&name[..dot], &name[dot + 1..]),
            None if names.peek().is_none() => (name, default),
            None => (name, &[][..]),
        };
        let cut = |part: &[u8], most: usize| part[..most.min(part.len())].to_vec();
        parts.extend([cut(stem, longest), cut(extension, EXTENSION)]);
    }
    parts
}

/// `?` is any character or none, and `*` all the rest.
fn fits(pattern: &[u8], part: &[u8]) -> bool {
    match (pattern, part) {
        ([b'*', ..], _) | ([], []) => true,
        ([b'?', rest @ ..], _) => fits(rest, part.get(1..).unwrap_or_default()),
        ([a, rest @ ..], [b, others @ ..]) => a == b && fits(rest, others),
        _ => false,
    }
}
