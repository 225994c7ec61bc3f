//! `.htp`: the bytes of a tape, with nothing added.
//!
//! | Part of a block | Bytes |
//! |---|---|
//! | Leader | 256 zeros |
//! | Mark | A5h |
//! | Name | Any length, closed by a zero; empty in the later blocks of a file |
//! | Address, length | Two words |
//! | Data | So many |
//! | Checksum | Their sum |
//! | More | Zero after the last block of a file |
//!
//! A [`TapeFile`] has the first name, and as its data all that follows.

use lab::scenario::{Address, TapeFile};

pub(super) const LEADER: usize = 256;
pub(super) const MARK: u8 = 0xA5;

/// Why some bytes are not a tape.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum HtpError {
    /// It is something else.
    #[error("not a Homelab tape: that begins with zeros, the byte A5 and a name")]
    NoHeader,
    /// It ends within this block, counted from 1.
    #[error("the tape is cut short in block {0}")]
    CutShort(usize),
    /// The checksum of this block is wrong.
    #[error("block {0} of the tape is damaged: its checksum does not match")]
    Damaged(usize),
}

/// A run of memory on a tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<'a> {
    /// Where it is loaded.
    pub address: Address,
    /// Its data.
    pub bytes: &'a [u8],
    /// All that follows its checksum on the tape.
    pub rest: &'a [u8],
}

impl Block<'_> {
    /// The data of a tape file that begins with this block.
    pub fn to_data(self) -> Vec<u8> {
        let words = [self.address.0, self.bytes.len() as u16].map(u16::to_le_bytes);
        let sum = [checksum(self.bytes)];
        [words.as_flattened(), self.bytes, &sum, self.rest].concat()
    }
}

pub(super) fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, &byte| sum.wrapping_add(byte))
}

/// The name in the header that `tape` begins with, and what follows it.
fn header(tape: &[u8]) -> Option<(&[u8], &[u8])> {
    let start = tape.iter().position(|&byte| byte != 0)?;
    let named = tape[start..].strip_prefix(&[MARK])?;
    let end = named.iter().position(|&byte| byte == 0)?;
    Some((&named[..end], &named[end + 1..]))
}

/// The tape in a file. Its blocks are not looked at, so that a damaged one can be played to the ROM.
pub fn read(file: &[u8]) -> Result<TapeFile, HtpError> {
    let (name, data) = header(file).ok_or(HtpError::NoHeader)?;
    Ok(TapeFile {
        name: name.to_vec(),
        buffered: false,
        data: data.to_vec(),
    })
}

/// The file of a tape.
pub fn write(tape: &TapeFile) -> Vec<u8> {
    [&[0; LEADER][..], &[MARK], &tape.name, &[0], &tape.data].concat()
}

/// All blocks of a tape, those of later files included. There is one at least.
pub fn blocks(tape: &TapeFile) -> Result<Vec<Block<'_>>, HtpError> {
    let (mut blocks, mut next) = (Vec::new(), Some(&tape.data[..]));
    while let Some(data) = next {
        let nth = blocks.len() + 1;
        let parts = data.split_first_chunk().and_then(|(&[a, b, c, d], rest)| {
            let (bytes, rest) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
            Some((
                Address(u16::from_le_bytes([a, b])),
                bytes,
                rest.split_first()?,
            ))
        });
        let (address, bytes, (&sum, rest)) = parts.ok_or(HtpError::CutShort(nth))?;
        if sum != checksum(bytes) {
            return Err(HtpError::Damaged(nth));
        }
        blocks.push(Block {
            address,
            bytes,
            rest,
        });
        let (&more, after) = rest.split_first().unwrap_or((&0, rest));
        next = header(after).map(|(_, data)| data);
        if more != 0 && next.is_none() {
            return Err(HtpError::CutShort(nth + 1));
        }
    }
    Ok(blocks)
}
