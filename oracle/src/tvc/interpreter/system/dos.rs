//! Names as VT-DOS reads them, for the files that stand in for a disk.

/// What the name of such a file begins with.
const ROOT: &[u8] = b"A:\\";
const STEM: usize = 8;
const EXTENSION: usize = 3;

/// A path in capitals, without its drive.
pub(super) struct Path {
    folders: Vec<Vec<u8>>,
    stem: Vec<u8>,
    extension: Option<Vec<u8>>,
}

impl Path {
    /// The path of a file, if it is on the disk.
    pub fn of_file(name: &[u8]) -> Option<Self> {
        name.strip_prefix(ROOT).map(Self::new)
    }

    /// The path that a program asks for. The extension is `CAS` by default, and the name `START`.
    pub fn asked(name: &[u8]) -> Self {
        let has_drive = name.get(1) == Some(&b':') && b"ABCDabcd".contains(&name[0]);
        let mut path = Self::new(if has_drive { &name[2..] } else { name });
        if name.is_empty() {
            path.stem = b"START".to_vec();
        }
        path.extension.get_or_insert(b"CAS".to_vec());
        path
    }

    fn new(text: &[u8]) -> Self {
        let text = super::tape::capitals(text.strip_prefix(b"\\").unwrap_or(text));
        let mut folders = Vec::from_iter(text.split(|&code| code == b'\\').map(<[u8]>::to_vec));
        let mut stem = folders.pop().unwrap_or_default();
        let extension = stem.iter().rposition(|&code| code == b'.').map(|dot| {
            let tail = stem.split_off(dot);
            tail.into_iter().skip(1).take(EXTENSION).collect()
        });
        Self {
            folders,
            stem,
            extension,
        }
    }

    /// Whether this, which may have wildcards, names `file`. With `cut`, only as many characters
    /// count as a disk keeps.
    pub fn names(&self, file: &Self, cut: bool) -> bool {
        let width = if cut { STEM } else { usize::from(u8::MAX) };
        let [own, other] = [self, file].map(|path| path.extension.as_deref().unwrap_or_default());
        let mut folders = self.folders.iter().zip(&file.folders);
        self.folders.len() == file.folders.len()
            && folders.all(|(own, other)| covers(own, other, width))
            && covers(&self.stem, &file.stem, width)
            && covers(own, other, EXTENSION)
    }
}

fn covers(pattern: &[u8], text: &[u8], width: usize) -> bool {
    let mut places = (0..width).take_while(|&at| pattern.get(at) != Some(&b'*'));
    places.all(|at| pattern.get(at) == Some(&b'?') || pattern.get(at) == text.get(at))
}
