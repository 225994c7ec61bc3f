//! From the blocks on a tape to its files. Damage costs only the file that it is in.

use lab::files::{BlockReport, Recorded, Side};
use lab::scenario::TapeFile;

use super::blocks::{self, Fault, Found, Medium};
use super::head::Head;
use super::{BUFFERED, HEADER_BLOCK, LONGEST_NAME, Signal, TapeError, cas};
use crate::machines::tvc::text;

/// The files in `signal`, which may be of either polarity, and slow, fast or wavering. Any damage
/// is an error.
pub fn decode(signal: &Signal) -> Result<Vec<TapeFile>, TapeError> {
    let mut reading = Reading::of(&mut Head::new(&mut signal.pulses.iter().copied()));
    // A recording may begin in the middle of a file, but no other header may be lost.
    reading.files.drain(..usize::from(reading.begins_within));
    if reading.files.is_empty() {
        return Err(TapeError::NoFiles);
    }
    let whole = |part: Part| match part.fault {
        Some(Fault { place, cause }) => Err(TapeError::Damaged {
            seconds: place,
            fault: cause,
        }),
        None => Ok(part.file),
    };
    reading.files.into_iter().map(whole).collect()
}

/// All that is in the pulses of a signal, the damaged files too.
pub fn listen(pulses: &mut dyn Iterator<Item = u32>) -> Side {
    Reading::of(&mut Head::new(pulses)).side(|seconds| format!("{seconds:.1} s"))
}

#[derive(Default)]
pub(super) struct Reading {
    files: Vec<Part>,
    blocks: Vec<BlockReport>,
    /// Whether the first block was one of data.
    begins_within: bool,
}

/// A file as far as it has come.
struct Part {
    file: TapeFile,
    next_sector: u8,
    /// Whether the last sector so far was flagged as the last.
    is_whole: bool,
    has_data: bool,
    /// Where its last block began.
    place: f64,
    fault: Option<Fault>,
}

impl Reading {
    pub fn of(medium: &mut impl Medium) -> Self {
        let mut reading = Self::default();
        while let Some(found) = blocks::next(medium) {
            reading.take(found);
        }
        for part in reading.files.iter_mut().filter(|part| !part.is_whole) {
            part.spoil(part.place, "a file ends before its last sector");
        }
        reading
    }

    fn take(&mut self, found: Found) {
        let first = found.block.sectors.first().map(|sector| sector.number);
        // The kind of a block that breaks off at once is told by what is due.
        let is_header = match first {
            Some(_) => found.block.kind == HEADER_BLOCK,
            None => self.files.last().is_none_or(|last| last.is_whole),
        };
        self.begins_within |= self.blocks.is_empty() && !is_header;
        // Some writers flag the header of a program as its last sector, and go on all the same.
        let starts_anew = |last: &Part| match last.file.buffered {
            true => last.has_data && (last.is_whole || first == Some(1) && last.next_sector != 1),
            false => last.has_data && (last.is_whole || first == Some(1) || last.fault.is_some()),
        };
        if is_header {
            self.files.push(Part::new(&found));
        } else if self.files.last().is_none_or(starts_anew) {
            let mut part = Part::new(&found);
            part.spoil(found.place, "a data block has no header block before it");
            self.files.push(part);
        }
        let part = self.files.last_mut().expect("a file has been begun");
        let title = match is_header {
            true => format!("header of {}", part.header(&found).name()),
            false => format!("data of {}", part.data(&found).name()),
        };
        self.blocks.push(BlockReport {
            seconds: found.place,
            title,
            speed: found.quality.speed,
            margin: found.quality.margin,
            fault: found.fault.map(|fault| fault.cause),
        });
    }

    /// `spell` words a place.
    pub fn side(self, spell: fn(f64) -> String) -> Side {
        let recorded = |part: Part| Recorded {
            name: part.name() + ".CAS",
            bytes: match part.fault {
                Some(Fault { place, cause }) => Err(format!(
                    "the recording is damaged at {}: {cause}",
                    spell(place)
                )),
                None => Ok(cas::wrap(part.file.buffered, &part.file.data)),
            },
            label: part.file.name,
        };
        Side {
            files: self.files.into_iter().map(recorded).collect(),
            blocks: self.blocks,
        }
    }
}

impl Part {
    fn new(found: &Found) -> Self {
        Self {
            file: TapeFile {
                name: Vec::new(),
                buffered: found.block.file_type == BUFFERED,
                data: Vec::new(),
            },
            next_sector: 1,
            is_whole: false,
            has_data: false,
            place: found.place,
            fault: None,
        }
    }

    fn name(&self) -> String {
        match text(&self.file.name) {
            name if name.trim_matches(['.', ' ']).is_empty() => "NONAME".into(),
            name => name,
        }
    }

    /// The first fault is the one to tell.
    fn spoil(&mut self, place: f64, cause: impl Into<String>) {
        let cause = cause.into();
        self.fault.get_or_insert(Fault { place, cause });
    }

    fn header(&mut self, found: &Found) -> &Self {
        self.fault.clone_from(&found.fault);
        let parts = found.block.sectors.first().and_then(|sector| {
            let (&length, rest) = sector.data.split_first()?;
            let is_credible = found.fault.is_none() || usize::from(length) <= LONGEST_NAME;
            let (name, data) = rest.split_at_checked(length.into())?;
            is_credible.then_some((name, data, sector.is_last))
        });
        match parts {
            Some((name, data, is_last)) => {
                (self.file.name, self.file.data) = (name.to_vec(), data.to_vec());
                self.is_whole = is_last && !self.promises_data();
            }
            None => self.spoil(found.place, "a header block has no name"),
        }
        self
    }

    /// Whether the header is that of a program whose bytes are still to come.
    fn promises_data(&self) -> bool {
        matches!(self.file.data[..], [0, 1, low, high, ..] if [low, high] != [0, 0])
    }

    fn data(&mut self, found: &Found) -> &Self {
        (self.has_data, self.is_whole, self.place) = (true, false, found.place);
        if let Some(fault) = &found.fault {
            self.spoil(fault.place, &fault.cause);
        }
        for sector in &found.block.sectors {
            if sector.number != self.next_sector {
                self.spoil(
                    found.place,
                    format!("sector {} is missing", self.next_sector),
                );
            }
            self.file.data.extend(&sector.data);
            (self.next_sector, self.is_whole) = (sector.number.wrapping_add(1), sector.is_last);
        }
        self
    }
}
