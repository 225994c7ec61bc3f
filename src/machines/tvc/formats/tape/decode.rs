//! From a signal to files.

use super::{
    BLOCK_MARK, BUFFERED, Block, DATA_BLOCK, HEADER_BLOCK, LEADER, ONE, Sector, Signal, TapeError,
    ZERO, crc,
};
use lab::scenario::TapeFile;

/// The shortest run of even cycles that is taken for a leader. The ROM wants about 1300.
const LEAST_LEADER_CYCLES: usize = 200;

/// The files in `signal`, which may be of either polarity, and slow, fast or wavering.
pub fn decode(signal: &Signal) -> Result<Vec<TapeFile>, TapeError> {
    let mut head = Head {
        pulses: &signal.pulses,
        at: 0,
        leader: 0.0,
        crc: 0,
    };
    let mut files = Vec::new();
    while let Some(kind) = head.next_block() {
        // A recording may begin in the middle of a file, but no other header may be lost.
        match kind {
            HEADER_BLOCK => files.push(head.file()?),
            _ if files.is_empty() => {}
            _ => return Err(head.damaged("a data block has no header block before it")),
        }
    }
    if files.is_empty() {
        Err(TapeError::NoFiles)
    } else {
        Ok(files)
    }
}

/// Reads along a signal. It measures whole cycles, since a tape seldom keeps the halves equal.
struct Head<'a> {
    pulses: &'a [u32],
    at: usize,
    /// The length of a leader cycle at the tape's present speed. A 0 is longer and a 1 shorter.
    leader: f64,
    crc: u16,
}

impl Head<'_> {
    /// How fast the idea of the tape's speed follows the tape.
    const AGILITY: f64 = 1.0 / 32.0;

    fn cycle(&self, at: usize) -> Option<f64> {
        Some(
            self.pulses
                .get(at..at + 2)?
                .iter()
                .copied()
                .map(f64::from)
                .sum(),
        )
    }

    /// Winds to the next block, and reads as far as its kind.
    fn next_block(&mut self) -> Option<u8> {
        loop {
            self.pass_leader()?;
            let lead_in = self.byte();
            self.crc = 0;
            if let (Ok(0), Ok(BLOCK_MARK), Ok(kind)) = (lead_in, self.byte(), self.byte()) {
                return Some(kind);
            }
        }
    }

    fn pass_leader(&mut self) -> Option<()> {
        let mut even_halves = 0;
        loop {
            let cycle = self.cycle(self.at)?;
            let ratio = cycle / self.leader;
            if (0.8..1.2).contains(&ratio) {
                even_halves += 1;
                self.leader += (cycle - self.leader) * Self::AGILITY;
            } else if even_halves >= 2 * LEAST_LEADER_CYCLES && (1.2..2.0).contains(&ratio) {
                // The longest pair of halves hereabouts is the sync, which fixes the pairing.
                let is_early = self.cycle(self.at + 1)? > cycle;
                self.at += 2 + usize::from(is_early);
                return Some(());
            } else {
                (even_halves, self.leader) = (0, cycle);
            }
            self.at += 1;
        }
    }

    fn byte(&mut self) -> Result<u8, TapeError> {
        let mut byte = 0;
        for bit in 0..8 {
            let cycle = self
                .cycle(self.at)
                .filter(|&cycle| cycle < 2.0 * self.leader);
            let cycle =
                cycle.ok_or_else(|| self.damaged("the signal breaks off within a block"))?;
            let is_one = cycle < self.leader;
            let as_leader = cycle * f64::from(LEADER) / f64::from(if is_one { ONE } else { ZERO });
            self.leader += (as_leader - self.leader) * Self::AGILITY;
            self.at += 2;
            byte |= u8::from(is_one) << bit;
        }
        self.crc = crc(self.crc, byte);
        Ok(byte)
    }

    fn sector(&mut self, expected: u8) -> Result<Sector, TapeError> {
        let number = self.byte()?;
        let length = usize::from(self.byte()?.wrapping_sub(1)) + 1;
        let data = (0..length).map(|_| self.byte()).collect::<Result<_, _>>()?;
        let is_last = self.byte()? != 0;
        let computed = self.crc;
        if u16::from_le_bytes([self.byte()?, self.byte()?]) != computed {
            return Err(self.damaged(format!("sector {expected} fails its CRC")));
        }
        if number != expected {
            return Err(self.damaged(format!("sector {expected} is missing")));
        }
        self.crc = 0;
        Ok(Sector {
            number,
            data,
            is_last,
        })
    }

    /// The rest of a block whose kind has been read.
    fn block(&mut self, kind: u8, first_sector: u8) -> Result<Block, TapeError> {
        let [file_type, _protection, count] = [self.byte()?, self.byte()?, self.byte()?];
        let sectors = (0..count).map(|nth| self.sector(first_sector.wrapping_add(nth)));
        Ok(Block {
            kind,
            file_type,
            sectors: sectors.collect::<Result<_, _>>()?,
        })
    }

    /// The rest of a file whose header block has begun.
    fn file(&mut self) -> Result<TapeFile, TapeError> {
        let header = self.block(HEADER_BLOCK, 0)?;
        let parts = header.sectors.first().and_then(|sector| {
            let (&length, rest) = sector.data.split_first()?;
            Some((sector, rest.split_at_checked(length.into())?))
        });
        let (first, (name, data)) =
            parts.ok_or_else(|| self.damaged("a header block has no name"))?;
        let buffered = header.file_type == BUFFERED;
        let mut file = TapeFile {
            name: name.to_vec(),
            buffered,
            data: data.to_vec(),
        };
        // Some writers flag the header of a program as its last sector, and go on all the same.
        let mut is_whole = first.is_last && !self.data_follows();
        let mut next_sector = 1;
        while !is_whole {
            if self.next_block() != Some(DATA_BLOCK) {
                return Err(self.damaged("a file ends before its last sector"));
            }
            for sector in self.block(DATA_BLOCK, next_sector)?.sectors {
                file.data.extend(sector.data);
                (next_sector, is_whole) = (sector.number.wrapping_add(1), sector.is_last);
            }
        }
        Ok(file)
    }

    fn data_follows(&self) -> bool {
        Head { ..*self }.next_block() == Some(DATA_BLOCK)
    }

    fn damaged(&self, fault: impl Into<String>) -> TapeError {
        let played = Signal {
            pulses: self.pulses[..self.at.min(self.pulses.len())].to_vec(),
        };
        TapeError::Damaged {
            seconds: played.duration().as_secs_f64(),
            fault: fault.into(),
        }
    }
}
