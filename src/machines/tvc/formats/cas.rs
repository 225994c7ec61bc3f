//! `.cas`: a tape file as it lies on a disk.
//!
//! A header of 128 bytes is followed by the file. A saved program begins with 16 bytes of its own.
//! Real files have junk in both headers and after the end, so only the fields that LOAD uses count.

pub(super) const DISK_HEADER: usize = 128;
/// The part of a saved program that travels in the header block on tape.
pub(crate) const PROGRAM_HEADER: usize = 16;
/// The unit in which the disk header counts the length of the file.
const RECORD: usize = 128;
pub(super) const UNBUFFERED: u8 = 0x11;
pub(super) const BUFFERED: u8 = 0x01;

/// A saved program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// The stored lines with their closing zero, and whatever machine code follows them.
    pub payload: Vec<u8>,
    /// Whether LOAD goes on to run it.
    pub autostart: bool,
}

/// Why a file is not a saved program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CasError {
    /// The file ends within its headers.
    #[error("{0} bytes are too few for a .cas file, whose headers take 144")]
    TooShort(usize),
    /// The first byte is not a file type.
    #[error("not a .cas file: byte 0 is {0:02X}h, where a program has 11h")]
    UnknownType(u8),
    /// The file holds data for a program to read.
    #[error("this .cas file holds data, not a program: bytes 80h-83h are not 00 01 and a length")]
    NotAProgram,
    /// The file ends before the program does.
    #[error("the file is cut short: its header promises {promised} bytes, and {found} follow")]
    Truncated {
        /// The length in the header.
        promised: usize,
        /// The bytes after the header.
        found: usize,
    },
}

/// Reads the program in a `.cas` file.
pub fn read(file: &[u8]) -> Result<Program, CasError> {
    let (headers, rest) = file
        .split_at_checked(DISK_HEADER + PROGRAM_HEADER)
        .ok_or(CasError::TooShort(file.len()))?;
    if ![UNBUFFERED, BUFFERED].contains(&headers[0]) {
        return Err(CasError::UnknownType(headers[0]));
    }
    let [0, 1, low, high, autostart, ..] = headers[DISK_HEADER..] else {
        return Err(CasError::NotAProgram);
    };
    let (promised, found) = (usize::from(u16::from_le_bytes([low, high])), rest.len());
    // Even an empty program has its closing zero. Pictures are saved with this header.
    if promised == 0 && found > 0 {
        return Err(CasError::NotAProgram);
    }
    let payload = rest
        .get(..promised)
        .ok_or(CasError::Truncated { promised, found })?;
    Ok(Program {
        payload: payload.to_vec(),
        autostart: autostart != 0,
    })
}

/// The length of a file without its padding: what the disk header says, where that is credible.
pub(super) fn true_length(file: &[u8]) -> usize {
    let stated = match *file {
        [_, _, low, high, rest, ..] => {
            usize::from(u16::from_le_bytes([low, high])) * RECORD + usize::from(rest)
        }
        _ => 0,
    };
    let is_credible = (DISK_HEADER..=file.len()).contains(&stated);
    if is_credible { stated } else { file.len() }
}

/// A warning, if more than padding follows the program in a file. LOAD never reads that part.
pub(crate) fn surplus(file: &[u8]) -> Option<String> {
    let end = DISK_HEADER + PROGRAM_HEADER + read(file).ok()?.payload.len();
    let rest = file.get(end..).filter(|rest| rest.len() >= RECORD)?;
    let is_filler = |byte: &u8| *byte == rest[0];
    let whole_records = &rest[..rest.len() + 1 - RECORD];
    (!whole_records.iter().all(is_filler)).then(|| {
        let count = rest.len();
        format!("{count} bytes follow the length that its header gives, and are left out")
    })
}

impl Program {
    /// The most bytes that the header can count.
    pub const LARGEST: usize = u16::MAX as usize;

    /// The bytes of a `.cas` file. A payload beyond [`Program::LARGEST`] cannot be read back whole.
    pub fn to_cas(&self) -> Vec<u8> {
        wrap(false, &self.saved())
    }

    /// The same without the disk header, as it goes onto tape.
    pub(crate) fn saved(&self) -> Vec<u8> {
        let [low, high] = u16::try_from(self.payload.len())
            .unwrap_or(u16::MAX)
            .to_le_bytes();
        let mut file = vec![0, 1, low, high, if self.autostart { 0xFF } else { 0 }];
        file.resize(PROGRAM_HEADER, 0);
        file.extend(&self.payload);
        file
    }
}

/// The `.cas` file of a tape file's `data`.
pub(crate) fn wrap(buffered: bool, data: &[u8]) -> Vec<u8> {
    let length = DISK_HEADER + data.len();
    let [low, high] = ((length / RECORD) as u16).to_le_bytes();
    let kind = if buffered { BUFFERED } else { UNBUFFERED };
    let mut file = vec![kind, 0, low, high, (length % RECORD) as u8];
    file.resize(DISK_HEADER, 0);
    file.extend(data);
    file
}
