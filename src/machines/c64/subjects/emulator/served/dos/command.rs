//! The commands of channel 15. Only the first letter of one counts.

use super::directory::{Entry, cut, has_wildcard, split_at, split_drive};
use super::{Channel, Dos, Open, Refusal, Status};
use crate::machines::c64::formats::dos_file::{DosFile, FileType};

/// So many files can be joined.
const MOST_JOINED: usize = 4;

/// `text` without the line end that PRINT# adds.
pub fn without_return(text: &[u8]) -> &[u8] {
    text.strip_suffix(b"\r").unwrap_or(text)
}

impl Dos {
    pub(super) fn obey(&mut self, text: &[u8]) -> Result<(), Refusal> {
        let command = without_return(text);
        let argument = || match split_drive(command)? {
            (Some(_), argument) => Ok(argument),
            _ => Err(Status::NoName),
        };
        match command {
            [b'I' | b'V', .., b'1'] => return Err(Status::NotReady.into()),
            [b'I', ..] => self.initialise(),
            [b'V', ..] => {
                self.initialise();
                for slot in &mut self.directory.slots {
                    slot.take_if(|entry| !entry.is_closed);
                }
            }
            [b'N', ..] => self.clear(argument()?),
            [b'S', ..] => self.scratch(argument()?)?,
            [b'R', ..] => self.rename(argument()?)?,
            [b'C', ..] if command.contains(&b':') => self.copy(argument()?)?,
            [b'P', ..] => self.position(&text[1..])?,
            [b'U', b'I' | b'9', b'+' | b'-', ..] | [b'U', b'0', ..] => {}
            [b'U', b'I' | b'9' | b'J' | b':', ..] => self.reset(),
            [b'B' | b'U', ..] => return Err(Refusal::NeedsDrive("a command for a block")),
            [b'M' | b'&', ..] => {
                return Err(Refusal::NeedsDrive("a command for the drive's memory"));
            }
            _ => return Err(Status::UnknownCommand.into()),
        }
        Ok(())
    }

    fn clear(&mut self, argument: &[u8]) {
        let (name, id) = split_at(argument, b',');
        self.initialise();
        self.directory.slots.clear();
        self.directory.name = cut(name).into();
        if let Some(&id) = id.and_then(<[u8]>::first_chunk) {
            self.directory.id = id;
        }
    }

    fn scratch(&mut self, patterns: &[u8]) -> Result<(), Status> {
        let mut slots = Vec::from_iter(self.directory.select(patterns)?.iter().map(|it| it.0));
        slots.retain(|&slot| self.open.values().all(|open| open.slot() != Some(slot)));
        slots.iter().for_each(|&slot| self.directory.remove(slot));
        self.status = Status::Scratched.line(slots.len()).into();
        Ok(())
    }

    /// The two sides of `new=old`.
    fn sides<'a>(&self, argument: &'a [u8]) -> Result<(&'a [u8], &'a [u8]), Status> {
        match split_at(argument, b'=') {
            (new, Some(old)) if !has_wildcard(argument) && !new.is_empty() => Ok((cut(new), old)),
            (b"", Some(_)) => Err(Status::NoName),
            _ => Err(Status::Syntax),
        }
    }

    fn refuse_taken(&self, name: &[u8]) -> Result<(), Status> {
        self.directory
            .find(name)
            .map_or(Ok(()), |_| Err(Status::Exists))
    }

    fn rename(&mut self, argument: &[u8]) -> Result<(), Status> {
        let (new, old) = self.sides(argument)?;
        let (slot, _) = self
            .directory
            .find(split_drive(old)?.1)
            .ok_or(Status::NotFound)?;
        self.refuse_taken(new)?;
        self.directory.get(slot).ok_or(Status::NotFound)?.file.name = new.into();
        Ok(())
    }

    fn copy(&mut self, argument: &[u8]) -> Result<(), Status> {
        let (new, old) = self.sides(argument)?;
        let mut joined: Option<DosFile> = None;
        for name in old.split(|&code| code == b',').take(MOST_JOINED) {
            let found = self.directory.find(split_drive(name)?.1);
            let (_, Entry { file, .. }) = found.ok_or(Status::NotFound)?;
            match &mut joined {
                None => joined = Some(file.clone()),
                Some(first) => {
                    let types = [first.file_type, file.file_type];
                    if types.iter().any(|it| matches!(it, FileType::Relative(_))) {
                        return Err(Status::TypeMismatch);
                    }
                    first.data.extend(&file.data);
                }
            }
        }
        self.refuse_taken(new)?;
        let (name, joined) = (new.into(), joined.ok_or(Status::NoName)?);
        self.directory
            .add(DosFile { name, ..joined }, true)
            .map(drop)
    }

    /// The line end of PRINT# counts as one of the `arguments`, where one is missing.
    fn position(&mut self, arguments: &[u8]) -> Result<(), Status> {
        let [channel, low, high, position] =
            std::array::from_fn(|nth| arguments.get(nth).copied().unwrap_or(0));
        let open = self.open.get_mut(&Channel::of(channel));
        let Open::Relative(records) = open.ok_or(Status::NoChannel)? else {
            return Err(Status::TypeMismatch);
        };
        let status = records.seek(
            &mut self.directory,
            u16::from_le_bytes([low, high]),
            position,
        );
        self.report(status);
        Ok(())
    }
}
