//! A tape that holds whole files. It is a loop, and a new file replaces one of its name.

use super::dos::Path;
use crate::tvc::ErrorNumber;

type Result<T = ()> = std::result::Result<T, ErrorNumber>;

/// The bytes that stand before a saved program.
pub(in crate::tvc::interpreter) const PROGRAM_HEADER: usize = 16;
const LONGEST_NAME: usize = 16;

/// A file on the tape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TapeFile {
    /// The name, in the machine's codes. One that begins with `A:\` is a path on a disk, and is
    /// found as VT-DOS would find it.
    pub name: Vec<u8>,
    /// Whether this is a data file, written piece by piece, and not a saved program.
    pub buffered: bool,
    /// All that a program can read from it; a saved program includes its header.
    pub data: Vec<u8>,
}

#[derive(Clone, Debug, Default)]
pub(in crate::tvc::interpreter) struct Tape {
    files: Vec<TapeFile>,
    /// The file at which a search starts.
    ahead: usize,
    /// The file that is open for input, and how much of it has been read.
    reading: Option<(TapeFile, usize)>,
    writing: Option<TapeFile>,
    /// The name that was last asked for.
    pub asked: Vec<u8>,
}

impl Tape {
    pub fn add(&mut self, file: TapeFile) {
        self.files.push(file);
    }

    /// Opens the next file with this name, or with any if it is empty. Tells whether there is one.
    pub fn open(&mut self, name: &[u8]) -> Result<bool> {
        let is_on_tape = |file: &TapeFile| Path::of_file(&file.name).is_none();
        // On a disk the new file takes the place of the open one.
        if self
            .reading
            .as_ref()
            .is_some_and(|(file, _)| is_on_tape(file))
        {
            return Err(ErrorNumber::ALREADY_OPEN);
        }
        (self.reading, self.asked) = (None, name.to_vec());
        let count = self.files.len();
        let mut order = (0..count).map(|nth| (self.ahead + nth) % count);
        let on_tape = order.clone().find(|&nth| {
            let file = &self.files[nth];
            is_on_tape(file) && (name.is_empty() || same_name(&file.name, name))
        });
        let found = on_tape.or_else(|| self.on_disk(name));
        let found = found.or(order.next().filter(|_| name.is_empty()));
        if let Some(nth) = found {
            (self.ahead, self.reading) = (nth + 1, Some((self.files[nth].clone(), 0)));
        }
        Ok(found.is_some())
    }

    fn on_disk(&self, name: &[u8]) -> Option<usize> {
        let asked = Path::asked(name);
        let first = |cut| {
            let mut paths = self.files.iter().map(|file| Path::of_file(&file.name));
            paths.position(|path| path.is_some_and(|path| asked.names(&path, cut)))
        };
        first(false).or_else(|| first(true))
    }

    pub fn create(&mut self, name: &[u8], buffered: bool) -> Result {
        if self.writing.is_some() {
            return Err(ErrorNumber::ALREADY_OPEN);
        }
        self.writing = Some(TapeFile {
            name: stored_name(name),
            buffered,
            data: Vec::new(),
        });
        Ok(())
    }

    pub fn read(&mut self) -> Result<u8> {
        let (file, position) = self.reading.as_mut().ok_or(ErrorNumber::NOT_OPEN)?;
        if !file.buffered && *position >= PROGRAM_HEADER {
            return Err(ErrorNumber::WRONG_LENGTH);
        }
        let byte = *file.data.get(*position).ok_or(ErrorNumber::END_OF_FILE)?;
        *position += 1;
        Ok(byte)
    }

    /// The body of a saved program can only be read like this, and only whole.
    pub fn read_block(&mut self, length: usize) -> Result<Vec<u8>> {
        let (file, position) = self.reading.as_mut().ok_or(ErrorNumber::NOT_OPEN)?;
        let rest = &file.data[*position..];
        if !file.buffered && rest.len() != length {
            return Err(ErrorNumber::WRONG_LENGTH);
        }
        *position += length.min(rest.len());
        Ok(rest.get(..length).ok_or(ErrorNumber::END_OF_FILE)?.to_vec())
    }

    pub fn is_at_end(&self) -> bool {
        self.reading
            .as_ref()
            .is_some_and(|(file, position)| *position == file.data.len())
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result {
        self.writing
            .as_mut()
            .ok_or(ErrorNumber::NOT_OPEN)?
            .data
            .extend(bytes);
        Ok(())
    }

    pub fn close_input(&mut self) {
        self.reading = None;
    }

    /// Gives the file that was being written, which is now on the tape.
    pub fn close_output(&mut self) -> Option<TapeFile> {
        let file = self.writing.take()?;
        match self
            .files
            .iter()
            .position(|old| same_name(&old.name, &file.name))
        {
            Some(nth) => self.files[nth] = file.clone(),
            None => self.add(file.clone()),
        }
        Some(file)
    }
}

fn same_name(one: &[u8], other: &[u8]) -> bool {
    stored_name(one) == stored_name(other)
}

/// Names are cut short and put in capitals, accented letters too.
fn stored_name(name: &[u8]) -> Vec<u8> {
    capitals(&name[..name.len().min(LONGEST_NAME)])
}

pub(super) fn capitals(name: &[u8]) -> Vec<u8> {
    let mut name = name.to_ascii_uppercase();
    for code in name.iter_mut().filter(|code| (0x90..=0x98).contains(*code)) {
        *code &= !0x10;
    }
    name
}
