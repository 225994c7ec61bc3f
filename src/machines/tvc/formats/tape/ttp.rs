//! `.ttp`: a mark, and then the blocks of a tape as bytes, without their leaders.

use lab::files::Side;

use super::BLOCK_MARK;
use super::blocks::Medium;
use super::decode::Reading;

pub(in crate::machines::tvc::formats) const MAGIC: &[u8] = b"TTP0";

/// The files in a `.ttp` file, the damaged ones too.
pub fn read_ttp(file: &[u8]) -> Side {
    Reading::of(&mut Bytes { file, at: 0 }).side(|byte| format!("byte {byte}"))
}

struct Bytes<'a> {
    file: &'a [u8],
    at: usize,
}

impl Medium for Bytes<'_> {
    // One converter does that, and the CRC shows it.
    const MAY_OVERFILL: bool = true;

    fn find_block(&mut self) -> Option<()> {
        let is_start = |bytes: &[u8]| matches!(bytes, [0, BLOCK_MARK, 0 | 0xFF, 0x01 | 0x11]);
        // The search for an overfull sector may have taken the first byte of the next block.
        let from = self.at.saturating_sub(1);
        self.at = from + self.file[from..].windows(4).position(is_start)? + 2;
        Some(())
    }

    fn byte(&mut self) -> Option<u8> {
        let byte = *self.file.get(self.at)?;
        self.at += 1;
        Some(byte)
    }

    fn place(&self) -> f64 {
        self.at as f64
    }
}
