//! OPEN of a channel other than 15.

use super::directory::{Entry, Kind};
use super::disk::Place;
use super::name::{Pattern, fields, is_wild, trimmed};
use super::status::{Code, Outcome, unknowable, unknowable_if};
use super::{Drive, Stream};
use crate::c64::device::Channel;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Read,
    Write,
    Append,
    /// Reads even a file that was never closed.
    Salvage,
}

/// `[@][drive:]name[,type][,mode]`
struct Request<'a> {
    name: &'a [u8],
    replaces: bool,
    kind: Option<Kind>,
    mode: Mode,
    record_length: Option<u8>,
}

impl Drive {
    pub(super) fn open_stream(&mut self, channel: Channel, sent: &[u8]) -> Outcome {
        let text = trimmed(sent)?;
        self.drop_stream(channel)?;
        let stream = match (text, channel, self.last_program) {
            ([b'#', number @ ..], ..) => Stream::Buffer(self.open_buffer(number)?.into()),
            ([b'$', choice @ ..], Channel::LOAD, _) => {
                self.check_room(self.is_real.into())?;
                let is_vague = !self.is_real && self.is_writing();
                unknowable_if(
                    is_vague,
                    "the directory of served files while one is being written",
                )?;
                Stream::Reader(self.listing(choice)?)
            }
            ([b'$', ..], ..) => {
                self.check_blocks()?;
                self.check_room(1)?;
                self.slots()?;
                Stream::Reader(self.read_from(Place::HEADER, None)?)
            }
            ([b'*', ..], Channel::LOAD, Some(first)) => {
                self.check_room(1)?;
                self.slots()?;
                Stream::Reader(self.read_from(first, None)?)
            }
            ([b'*', ..], Channel::LOAD, None) => {
                let pattern = Pattern {
                    text: b"*",
                    kind: Some(Kind::PROGRAM),
                };
                let entry = self.find(pattern)?.ok_or(Code::NotFound)?;
                self.open_existing(channel, &entry, Mode::Read)?
            }
            _ => {
                let request = self.request(channel, text, sent)?;
                self.open_file(channel, &request)?
            }
        };
        self.memory.is_shuffled |= matches!(stream, Stream::Writer(_) | Stream::Records(_));
        self.streams.insert(channel, stream);
        Ok(())
    }

    /// A file needs `weight` and one more for its directory. The DOS does not recover from a refusal.
    pub(super) fn check_room(&mut self, weight: usize) -> Outcome {
        let is_full = self.load_of_streams() + weight > 3;
        if is_full && self.is_real {
            self.confuse("a drive that has run out of buffers");
        }
        Code::NoChannel.when(is_full)
    }

    fn request<'a>(
        &mut self,
        channel: Channel,
        text: &'a [u8],
        sent: &[u8],
    ) -> Outcome<Request<'a>> {
        let rest = self.after_colon(text)?;
        let fields = fields(rest.unwrap_or(text));
        let mut request = Request {
            name: fields[0],
            replaces: text[0] == b'@' && rest.is_some(),
            kind: None,
            mode: Mode::Read,
            record_length: None,
        };
        unknowable_if(
            request.name.is_empty() || text.contains(&b'='),
            "a file name that is empty or has = in it",
        )?;
        for (nth, field) in fields.iter().enumerate().skip(1).take(2) {
            match field.first() {
                Some(b'S') => request.kind = Some(Kind::SEQUENTIAL),
                Some(b'P') => request.kind = Some(Kind::PROGRAM),
                Some(b'U') => request.kind = Some(Kind::USER),
                Some(b'R') => request.mode = Mode::Read,
                Some(b'W') => request.mode = Mode::Write,
                Some(b'A') => request.mode = Mode::Append,
                Some(b'M') => request.mode = Mode::Salvage,
                Some(b'L') => {
                    request.kind = Some(Kind::RELATIVE);
                    // A length of 13 is no end of a line.
                    request.record_length = match fields[nth + 1..] {
                        [] => None,
                        [[length, ..]] if nth == 1 => Some(*length),
                        [[]] if nth == 1 && sent.len() > text.len() => Some(sent[text.len()]),
                        _ => return unknowable("such a length of records"),
                    };
                    break;
                }
                _ => {}
            }
        }
        if let Channel::LOAD | Channel::SAVE = channel {
            unknowable_if(
                request.kind == Some(Kind::RELATIVE),
                "a relative file on channel 0 or 1",
            )?;
            request.kind.get_or_insert(Kind::PROGRAM);
            request.mode = if channel == Channel::SAVE {
                Mode::Write
            } else {
                Mode::Read
            };
        }
        Ok(request)
    }

    fn open_file(&mut self, channel: Channel, request: &Request) -> Outcome<Stream> {
        let Request {
            name, kind, mode, ..
        } = *request;
        let Some(entry) = self.find(Pattern::of(name))? else {
            let is_relative = kind == Some(Kind::RELATIVE);
            Code::NotFound.when(mode != Mode::Write && !is_relative)?;
            let is_wild = is_wild(name)
                || request
                    .record_length
                    .is_some_and(|length| is_wild(&[length]));
            Code::TypeMismatch.when(is_wild && request.replaces && !is_relative)?;
            Code::PatternInName.when(is_wild)?;
            self.check_room(1 + usize::from(is_relative))?;
            self.check_protection()?;
            return Ok(match request.record_length {
                Some(length) => Stream::Records(self.create_records(name, length)?),
                None if is_relative => return unknowable("a new relative file without a length"),
                None => {
                    let writer = self.create(name, kind.unwrap_or(Kind::SEQUENTIAL))?;
                    self.note_program(channel, writer.first);
                    Stream::Writer(writer.into())
                }
            });
        };
        let differs = kind.is_some_and(|kind| kind != entry.kind());
        if mode == Mode::Write {
            Code::PatternInName.when(!request.replaces && is_wild(name))?;
            unknowable_if(
                self.is_real && !entry.has(Entry::CLOSED),
                "writing over a file that was never closed",
            )?;
            Code::Exists.when(!request.replaces)?;
            Code::TypeMismatch.when(entry.kind() == Kind::RELATIVE)?;
        }
        Code::WriteFileOpen.when(mode != Mode::Salvage && !entry.has(Entry::CLOSED))?;
        Code::TypeMismatch.when(differs)?;
        Code::RecordNotPresent.when(
            request
                .record_length
                .is_some_and(|length| length != entry.record_length()),
        )?;
        self.open_existing(channel, &entry, mode)
    }

    fn open_existing(&mut self, channel: Channel, entry: &Entry, mode: Mode) -> Outcome<Stream> {
        let is_relative = entry.kind() == Kind::RELATIVE;
        let only_reads = matches!(mode, Mode::Read | Mode::Salvage);
        Code::WriteFileOpen.when(mode != Mode::Salvage && !entry.has(Entry::CLOSED))?;
        Code::TypeMismatch.when(is_relative && !only_reads)?;
        self.check_room(1 + usize::from(is_relative))?;
        let is_shared = self.is_open(entry) && (is_relative || !only_reads);
        unknowable_if(is_shared, "a file that is open twice and may be written")?;
        let stream = match mode {
            _ if is_relative => Stream::Records(self.open_records(entry)?),
            Mode::Read | Mode::Salvage => {
                Stream::Reader(self.read_from(entry.first(), Some(entry.slot))?)
            }
            Mode::Append => Stream::Writer(self.append(entry)?.into()),
            Mode::Write => Stream::Writer(self.replace(entry)?.into()),
        };
        let first = match &stream {
            Stream::Writer(writer) => writer.first,
            _ => entry.first(),
        };
        self.note_program(channel, first);
        Ok(stream)
    }

    fn note_program(&mut self, channel: Channel, first: Place) {
        if let Channel::LOAD | Channel::SAVE = channel {
            self.last_program = Some(first);
        }
    }

    fn check_protection(&mut self) -> Outcome {
        if !self.disk.is_protected() {
            return Ok(());
        }
        // The map in the drive has lost a block by now.
        self.map()?.spoil();
        Code::WriteProtected.at(Place::HEADER)
    }
}
