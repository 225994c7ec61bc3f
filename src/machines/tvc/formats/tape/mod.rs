//! Files as the signal on a tape, and back. No ROM is needed.
//!
//! Every symbol is one square cycle, and bytes go low bit first. A block is silence, a leader, one
//! sync cycle, a few bytes that describe it, and sectors of up to 256 bytes with a CRC each. A file
//! is a header block with its name, then its data: one block for a program, or a block a sector
//! for a data file.

mod blocks;
mod decode;
mod head;
mod ttp;

pub use decode::{decode, listen};
pub use lab::files::wav::Signal;
pub(super) use ttp::MAGIC as TTP_MAGIC;
pub use ttp::read_ttp;

use super::cas::{self, BUFFERED, CasError, DISK_HEADER, PROGRAM_HEADER, UNBUFFERED};
use lab::scenario::TapeFile;

// Half cycles, as the ROM writes them.
const LEADER: u32 = 731;
const SYNC: u32 = 1147;
const ZERO: u32 = 859;
const ONE: u32 = 603;

const HEADER_LEADER_CYCLES: usize = 10240;
const DATA_LEADER_CYCLES: usize = 5120;
const TRAILER_CYCLES: usize = 5;

const BLOCK_MARK: u8 = 0x6A;
const HEADER_BLOCK: u8 = 0xFF;
const DATA_BLOCK: u8 = 0x00;
const LAST_SECTOR: u8 = 0xFF;
const SECTOR_SIZE: usize = 256;
pub(crate) const LONGEST_NAME: usize = 16;

/// Why a file cannot go on a tape, or a signal gives no files.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum TapeError {
    /// A program's data block counts its sectors in one byte.
    #[error("{0} bytes are too many for a program on tape, which holds 65280")]
    TooLong(usize),
    /// Nothing in the signal is the start of a file.
    #[error("no TVC file was found in this recording")]
    NoFiles,
    /// A file is there, but cannot be read to its end.
    #[error("the recording is damaged at {seconds:.1} s: {fault}")]
    Damaged {
        /// Where, from the start of the recording.
        seconds: f64,
        /// What is wrong there.
        fault: String,
    },
}

/// The signal that the machine would write for `files`. Names are cut to 16 characters.
pub fn encode(files: &[TapeFile]) -> Result<Signal, TapeError> {
    let mut signal = Signal::default();
    for file in files {
        for block in blocks(file)? {
            block.record(&mut signal);
        }
    }
    signal.pulses.push(Signal::RATE);
    Ok(signal)
}

/// The tape file that a `.cas` file holds, without the padding that LOAD would refuse.
pub fn from_cas(name: Vec<u8>, file: &[u8]) -> Result<TapeFile, CasError> {
    let is_buffered = file.len() >= DISK_HEADER && file[0] == BUFFERED;
    let (buffered, length) = match (cas::read(file), is_buffered) {
        (_, true) => (true, cas::true_length(file)),
        (Ok(program), _) => (false, DISK_HEADER + PROGRAM_HEADER + program.payload.len()),
        // Data for a game's own loader.
        (Err(CasError::NotAProgram), _) => (false, cas::true_length(file)),
        (Err(error), _) => return Err(error),
    };
    Ok(TapeFile {
        name,
        buffered,
        data: file[DISK_HEADER..length].to_vec(),
    })
}

struct Block {
    kind: u8,
    file_type: u8,
    sectors: Vec<Sector>,
}

#[derive(Clone)]
struct Sector {
    number: u8,
    data: Vec<u8>,
    is_last: bool,
}

fn blocks(file: &TapeFile) -> Result<Vec<Block>, TapeError> {
    let (file_type, in_header) = match file.buffered {
        true => (BUFFERED, 0),
        false => (UNBUFFERED, PROGRAM_HEADER.min(file.data.len())),
    };
    let (header, body) = file.data.split_at(in_header);
    let name = &file.name[..LONGEST_NAME.min(file.name.len())];
    let first = Sector {
        number: 0,
        data: [&[name.len() as u8], name, header].concat(),
        is_last: body.is_empty(),
    };
    let count = body.len().div_ceil(SECTOR_SIZE);
    if !file.buffered && count > usize::from(u8::MAX) {
        return Err(TapeError::TooLong(body.len()));
    }
    let sectors = Vec::from_iter(
        body.chunks(SECTOR_SIZE)
            .zip(1..)
            .map(|(data, number)| Sector {
                number: number as u8,
                data: data.to_vec(),
                is_last: number == count,
            }),
    );
    let block = |kind, sectors: &[Sector]| Block {
        kind,
        file_type,
        sectors: sectors.to_vec(),
    };
    let per_block = if file.buffered { 1 } else { count.max(1) };
    let data = sectors
        .chunks(per_block)
        .map(|sectors| block(DATA_BLOCK, sectors));
    Ok([block(HEADER_BLOCK, &[first])]
        .into_iter()
        .chain(data)
        .collect())
}

impl Block {
    fn bytes(&self) -> Vec<u8> {
        let unprotected = 0;
        let mut bytes = vec![
            0,
            BLOCK_MARK,
            self.kind,
            self.file_type,
            unprotected,
            self.sectors.len() as u8,
        ];
        let mut checked_from = 1;
        for sector in &self.sectors {
            bytes.extend([sector.number, sector.data.len() as u8]);
            bytes.extend(&sector.data);
            bytes.push(if sector.is_last { LAST_SECTOR } else { 0 });
            bytes.extend(
                bytes[checked_from..]
                    .iter()
                    .copied()
                    .fold(0, crc)
                    .to_le_bytes(),
            );
            checked_from = bytes.len();
        }
        bytes
    }

    fn record(&self, signal: &mut Signal) {
        signal.pulses.push(Signal::RATE);
        match self.kind {
            HEADER_BLOCK => signal.cycles(LEADER, HEADER_LEADER_CYCLES),
            _ => signal.cycles(LEADER, DATA_LEADER_CYCLES),
        }
        signal.cycles(SYNC, 1);
        for bit in self.bytes().into_iter().flat_map(bits) {
            signal.cycles(if bit { ONE } else { ZERO }, 1);
        }
        signal.cycles(LEADER, TRAILER_CYCLES);
    }
}

fn bits(byte: u8) -> impl Iterator<Item = bool> {
    (0..8).map(move |bit| byte >> bit & 1 == 1)
}

fn crc(register: u16, byte: u8) -> u16 {
    const POLYNOMIAL: u16 = 0x1021;
    bits(byte).fold(register, |register, bit| {
        match (register >> 15 == 1) != bit {
            true => register << 1 ^ POLYNOMIAL,
            false => register << 1,
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(name: &str, buffered: bool, length: usize) -> TapeFile {
        let mut random = fastrand::Rng::with_seed(length as u64);
        let data = (0..length).map(|_| random.u8(..)).collect();
        TapeFile {
            name: name.into(),
            buffered,
            data,
        }
    }

    #[test]
    fn a_small_program_has_the_bytes_that_the_machine_writes() {
        let data = hex::decode("00010800000000000000000000000000070a00dd2031ff00").unwrap();
        let blocks = blocks(&TapeFile {
            name: b"A".into(),
            buffered: false,
            data,
        })
        .unwrap();
        assert_eq!(
            Vec::from_iter(blocks.iter().map(|block| hex::encode(block.bytes()))),
            [
                "006aff1100010012014100010800000000000000000000000000004998",
                "006a001100010108070a00dd2031ff00ff731a"
            ]
        );
    }

    #[test]
    fn a_cas_file_loses_its_padding() {
        let data = |disk_header: &[u8], start: &[u8]| {
            let mut file = vec![0; 256];
            file[..disk_header.len()].copy_from_slice(disk_header);
            file[128..][..start.len()].copy_from_slice(start);
            from_cas(Vec::new(), &file).map(|file| (file.buffered, file.data.len()))
        };
        assert_eq!(data(&[UNBUFFERED], &[0, 1, 5, 0]), Ok((false, 16 + 5)));
        assert_eq!(data(&[UNBUFFERED], b"raw"), Ok((false, 128)));
        assert_eq!(data(&[BUFFERED, 0, 1, 0, 7], b"data"), Ok((true, 7)));
        assert_eq!(data(&[BUFFERED, 0, 9, 9, 9], b"data"), Ok((true, 128)));
        assert_eq!(data(&[0], b""), Err(CasError::UnknownType(0)));
    }

    #[test]
    fn files_of_every_awkward_length_come_back() {
        let lengths = [0, 1, 16, 17, 256, 257, 272, 512, 1000];
        let both_kinds = |length| [file("PROGRAM", false, length), file("", true, length)];
        let files = lengths.map(both_kinds).concat();
        assert_eq!(decode(&encode(&files).unwrap()).unwrap(), files);
    }

    #[test]
    fn a_worn_tape_is_read_at_any_speed_and_polarity() {
        let files = [file("WORN", false, 700)];
        let mut random = fastrand::Rng::with_seed(1);
        for (speed, skipped) in [(0.6, 0), (1.0, 1), (1.7, 2), (1.2, 3)] {
            let mut signal = encode(&files).unwrap();
            for (nth, pulse) in signal.pulses.iter_mut().enumerate() {
                let wow = 1.0 + 0.08 * (nth as f64 / 900.0).sin();
                let lopsided = if nth % 2 == 0 { 120.0 } else { -120.0 };
                let jitter = f64::from(random.i32(-30..=30));
                *pulse = ((f64::from(*pulse) + lopsided + jitter) * speed * wow) as u32;
            }
            signal.pulses.drain(..skipped);
            assert_eq!(
                decode(&signal).unwrap(),
                files,
                "at {speed} times the length"
            );
        }
    }

    #[test]
    fn damage_is_named_with_its_place() {
        let whole = encode(&[file("A", false, 700)]).unwrap();
        let in_last_sector = whole.pulses.len() - 201;
        let mut flipped = whole.clone();
        for pulse in &mut flipped.pulses[in_last_sector..][..2] {
            *pulse = ONE + ZERO - *pulse;
        }
        let cut = Signal {
            pulses: whole.pulses[..in_last_sector].to_vec(),
        };
        let fault = |signal| decode(signal).unwrap_err().to_string();
        assert_eq!(
            fault(&flipped),
            "the recording is damaged at 12.0 s: sector 3 fails its CRC"
        );
        assert!(fault(&cut).ends_with("the signal breaks off within a block"));
        assert_eq!(decode(&Signal::default()), Err(TapeError::NoFiles));
    }
}
