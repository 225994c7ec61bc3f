//! From the bytes on a tape to its blocks, each with whatever is wrong with it.

use super::{BLOCK_MARK, Block, HEADER_BLOCK, SECTOR_SIZE, Sector, crc};

/// What blocks are read from.
pub(super) trait Medium {
    /// Whether a full sector may have a byte too many.
    const MAY_OVERFILL: bool = false;

    /// Winds to just after the mark of the next block.
    fn find_block(&mut self) -> Option<()>;

    /// The next byte, unless the block breaks off.
    fn byte(&mut self) -> Option<u8>;

    /// Where it stands, in seconds or in bytes.
    fn place(&self) -> f64;

    /// How good the block has been so far.
    fn quality(&self) -> Quality {
        Quality {
            speed: 1.0,
            margin: 1.0,
        }
    }
}

/// As in a [`BlockReport`](lab::files::BlockReport).
pub(super) struct Quality {
    pub speed: f64,
    pub margin: f64,
}

#[derive(Clone)]
pub(super) struct Fault {
    pub place: f64,
    pub cause: String,
}

/// A block as far as it could be read. After a fault its last sector is not to be trusted.
pub(super) struct Found {
    pub block: Block,
    pub place: f64,
    pub quality: Quality,
    pub fault: Option<Fault>,
}

pub(super) fn next(medium: &mut impl Medium) -> Option<Found> {
    medium.find_block()?;
    let place = medium.place();
    let mut reader = Reader {
        medium,
        crc: crc(0, BLOCK_MARK),
        block: Block {
            kind: HEADER_BLOCK,
            file_type: 0,
            sectors: Vec::new(),
        },
    };
    let fault = reader.block().err().map(|cause| Fault {
        place: reader.medium.place(),
        cause,
    });
    Some(Found {
        quality: reader.medium.quality(),
        block: reader.block,
        place,
        fault,
    })
}

struct Reader<'a, M> {
    medium: &'a mut M,
    crc: u16,
    block: Block,
}

impl<M: Medium> Reader<'_, M> {
    fn unchecked(&mut self) -> Result<u8, String> {
        let byte = self.medium.byte();
        byte.ok_or_else(|| "the signal breaks off within a block".into())
    }

    fn byte(&mut self) -> Result<u8, String> {
        let byte = self.unchecked()?;
        self.crc = crc(self.crc, byte);
        Ok(byte)
    }

    fn block(&mut self) -> Result<(), String> {
        (self.block.kind, self.block.file_type) = (self.byte()?, self.byte()?);
        let [_protection, count] = [self.byte()?, self.byte()?];
        if count == 0 {
            return Err("a block has no sectors".into());
        }
        for _ in 0..count {
            let mut sector = Sector {
                number: self.byte()?,
                data: Vec::new(),
                is_last: false,
            };
            let result = self.sector(&mut sector);
            self.block.sectors.push(sector);
            result?;
        }
        Ok(())
    }

    fn sector(&mut self, sector: &mut Sector) -> Result<(), String> {
        let length = usize::from(self.byte()?.wrapping_sub(1)) + 1;
        for _ in 0..length {
            sector.data.push(self.byte()?);
        }
        let mut flag = self.byte()?;
        let mut stated = [self.unchecked()?, self.unchecked()?];
        if M::MAY_OVERFILL && length == SECTOR_SIZE && stated != self.crc.to_le_bytes() {
            sector.data.push(flag);
            (flag, stated) = (stated[0], [stated[1], self.unchecked()?]);
            self.crc = crc(self.crc, flag);
        }
        if stated != self.crc.to_le_bytes() {
            return Err(format!("sector {} fails its CRC", sector.number));
        }
        (sector.is_last, self.crc) = (flag != 0, 0);
        Ok(())
    }
}
