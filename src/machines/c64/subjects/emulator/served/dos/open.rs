//! Opening a file by `[@][0]:name[,type][,mode]`.

use super::directory::{cut, has_wildcard, split_at, split_drive};
use super::{Channel, Dos, Open, Records, Refusal, Status};
use crate::machines::c64::formats::dos_file::{DosFile, FileType};

/// The drive has buffers for so many sequential files. A relative one counts as two.
const MOST_OPEN: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Read,
    Write,
    Append,
    /// Reads a file even if it was never closed.
    Salvage,
}

struct Request<'a> {
    name: &'a [u8],
    replaces: bool,
    mode: Mode,
    file_type: Option<FileType>,
    /// Whether it asks for a relative file, with or without a length.
    is_relative: bool,
}

impl<'a> Request<'a> {
    fn parse(channel: Channel, text: &'a [u8]) -> Result<Self, Refusal> {
        let (drive, text) = split_drive(text)?;
        let (name, mut rest) = split_at(text, b',');
        let mut request = Self {
            name: if rest.is_none() {
                super::command::without_return(name)
            } else {
                name
            },
            replaces: drive.is_some_and(|drive| drive.starts_with(b"@")),
            mode: Mode::Read,
            file_type: (channel <= Channel::SAVE).then_some(FileType::Program),
            is_relative: false,
        };
        while let Some((word, after)) = rest.map(|rest| split_at(rest, b',')) {
            rest = after;
            match word.first() {
                Some(b'R') => request.mode = Mode::Read,
                Some(b'W') => request.mode = Mode::Write,
                Some(b'A') => request.mode = Mode::Append,
                Some(b'M') => request.mode = Mode::Salvage,
                Some(b'S') => request.file_type = Some(FileType::Sequential),
                Some(b'P') => request.file_type = Some(FileType::Program),
                Some(b'U') => request.file_type = Some(FileType::User),
                Some(b'L') => {
                    let length = rest.take().and_then(<[u8]>::first).map(|&it| it.try_into());
                    let length = length
                        .transpose()
                        .map_err(|_| Refusal::NeedsDrive("a record of 0 or 255 bytes"))?;
                    (request.file_type, request.is_relative) =
                        (length.map(FileType::Relative), true);
                }
                _ => {}
            }
        }
        match channel {
            Channel::LOAD => request.mode = Mode::Read,
            Channel::SAVE => request.mode = Mode::Write,
            _ => {}
        }
        Ok(request)
    }

    fn new_file(&self) -> Result<DosFile, Status> {
        if has_wildcard(self.name) {
            return Err(if self.replaces {
                Status::TypeMismatch
            } else {
                Status::Wildcard
            });
        }
        Ok(DosFile {
            name: cut(self.name).into(),
            file_type: self.file_type.unwrap_or(FileType::Sequential),
            data: Vec::new(),
        })
    }

    fn check_type(&self, found: FileType) -> Result<(), Status> {
        match (self.file_type, self.is_relative, found) {
            (Some(wanted), true, FileType::Relative(_)) if wanted != found => Err(Status::NoRecord),
            (None, false, _) | (_, true, FileType::Relative(_)) => Ok(()),
            (wanted, ..) if wanted == Some(found) => Ok(()),
            _ => Err(Status::TypeMismatch),
        }
    }
}

impl Dos {
    pub(super) fn open_file(&mut self, channel: Channel, text: &[u8]) -> Result<(), Refusal> {
        self.open.remove(&channel);
        let last = self.last_program.filter(|_| channel == Channel::LOAD);
        let last = last.and_then(|slot| {
            Some(Open::Reading(
                Some(slot),
                self.directory.get(slot)?.file.data.clone().into(),
            ))
        });
        let open = match (text, last) {
            ([b'#', ..], _) => return Err(Refusal::NeedsDrive("a channel to a buffer (#)")),
            ([b'$', rest @ ..], _) if channel == Channel::LOAD => {
                Open::Reading(None, self.directory.listing(rest)?.into())
            }
            ([b'$', ..], _) => return Err(Refusal::NeedsDrive("the directory's blocks")),
            ([b'*', ..], Some(last)) => last,
            _ => self.serve(&Request::parse(channel, text)?)?,
        };
        if channel <= Channel::SAVE {
            self.last_program = open.slot().or(self.last_program);
        }
        self.open.insert(channel, open);
        Ok(())
    }

    fn serve(&mut self, request: &Request) -> Result<Open, Status> {
        if request.name.is_empty() {
            return Err(Status::NoName);
        }
        let found = self.directory.find(request.name);
        let is_relative = |file_type| matches!(file_type, FileType::Relative(_));
        let wants_records =
            request.is_relative || found.is_some_and(|it| is_relative(it.1.file.file_type));
        let weight = |open: &Open| 1 + usize::from(matches!(open, Open::Relative(_)));
        if self.open.values().map(weight).sum::<usize>() + usize::from(wants_records) >= MOST_OPEN {
            return Err(Status::NoChannel);
        }
        let Some((slot, entry)) = found else {
            return self.create(request);
        };
        let file = &entry.file;
        if request.mode == Mode::Write && !request.is_relative {
            if !request.replaces {
                return request.new_file().and(Err(Status::Exists));
            } else if wants_records {
                return Err(Status::TypeMismatch);
            }
            request.check_type(file.file_type)?;
            let data = Vec::new();
            return Ok(Open::Writing(
                slot,
                DosFile {
                    data,
                    ..file.clone()
                },
            ));
        }
        if !entry.is_closed && request.mode != Mode::Salvage {
            return Err(Status::Unclosed);
        }
        request.check_type(file.file_type)?;
        Ok(match (file.file_type, request.mode) {
            (FileType::Relative(length), _) => Open::Relative(Records::new(slot, length, false)),
            (_, Mode::Append) => Open::Writing(slot, file.clone()),
            _ => Open::Reading(Some(slot), file.data.clone().into()),
        })
    }

    fn create(&mut self, request: &Request) -> Result<Open, Status> {
        match (request.file_type, request.mode) {
            (Some(FileType::Relative(length)), _) => {
                let mut file = request.new_file()?;
                length.grow(&mut file.data, 0);
                let slot = self.directory.add(file, true)?;
                Ok(Open::Relative(Records::new(slot, length, true)))
            }
            (_, Mode::Write) if !request.is_relative => {
                let file = request.new_file()?;
                Ok(Open::Writing(
                    self.directory.add(file.clone(), false)?,
                    file,
                ))
            }
            _ => Err(Status::NotFound),
        }
    }
}
