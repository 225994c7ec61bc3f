//! The commands of channel 15. Only their first letter counts.

use super::Drive;
use super::directory::{Entry, Kind};
use super::disk::{Disk, Place};
use super::listing::ID;
use super::map::Map;
use super::name::{Pattern, fields, is_wild, split_at, trimmed};
use super::status::{Code, Outcome, unknowable, unknowable_if};

impl Drive {
    pub(super) fn obey(&mut self, sent: &[u8]) -> Outcome {
        let command = trimmed(sent)?;
        match command[0] {
            b'I' => self.initialize(command),
            b'V' => self.initialize(command).and_then(|()| self.validate()),
            b'N' => self
                .names(command, Code::NoName)
                .and_then(|names| self.format(names)),
            b'S' => self
                .names(command, Code::NoName)
                .and_then(|names| self.scratch(names)),
            b'R' => self
                .names(command, Code::NoName)
                .and_then(|names| self.rename(names)),
            b'C' => self
                .names(command, Code::UnknownCommand)
                .and_then(|names| self.copy(names)),
            b'P' => self.position(&sent[1..]),
            b'B' => self.block_command(command),
            b'M' => self.memory_command(command, sent),
            b'U' => self.user_command(command),
            b'&' => unknowable("machine code in the drive"),
            _ => Err(Code::UnknownCommand.into()),
        }
    }

    fn names<'a>(&mut self, command: &'a [u8], without_colon: Code) -> Outcome<&'a [u8]> {
        Ok(self.after_colon(command)?.ok_or(without_colon)?)
    }

    /// `U1` is `UA`, and so on.
    fn user_command(&mut self, command: &[u8]) -> Outcome {
        match (command.get(1).map(|sign| sign & 0x0F), command.get(2)) {
            _ if command.starts_with(b"U0") => Ok(()),
            (Some(1), _) => self.read_block(command, true),
            (Some(2), _) => self.write_block(command, true),
            (Some(9), Some(b'+')) => Ok(()),
            (Some(9), Some(b'-')) => unknowable("the timing of the VIC-20's bus"),
            (Some(10), _) if self.is_real => {
                unknowable("a drive that tests itself, and hangs the bus if it is called meanwhile")
            }
            (Some(9 | 10), _) => {
                self.forget_disk()?;
                self.memory.spoil();
                Err(Code::Version.into())
            }
            _ => unknowable("machine code in the drive"),
        }
    }

    fn forget_disk(&mut self) -> Outcome {
        self.for_all_streams(Self::drop_stream)?;
        if !self.is_real {
            self.write_map()?;
        }
        (self.map, self.last_program) = (None, None);
        Ok(())
    }

    fn initialize(&mut self, command: &[u8]) -> Outcome {
        let digit = split_at(b':', command).map_or(command, |it| it.0).last();
        self.check_drive(
            digit,
            if self.is_real {
                Place::HEADER
            } else {
                Place::NONE
            },
        )?;
        self.forget_disk()?;
        if self.disk.is_missing() {
            return Code::NoSync.at(Place::HEADER);
        }
        self.map().map(drop)
    }

    fn validate(&mut self) -> Outcome {
        let mut map = Map::empty();
        let mut chains = vec![Place::HEADER];
        for mut entry in self.entries()? {
            if entry.has(Entry::CLOSED) {
                chains.push(entry.first());
                chains.extend(Some(entry.first_side()).filter(|side| side.track != 0));
            } else {
                entry.scratch();
                self.store(&entry)?;
            }
        }
        for first in chains {
            self.disk
                .chain(first)?
                .into_iter()
                .try_for_each(|place| map.mark(place, false))?;
        }
        self.map = Some(map);
        self.write_map()
    }

    fn format(&mut self, names: &[u8]) -> Outcome {
        Code::Syntax.when(is_wild(names) || names.contains(&b'='))?;
        unknowable_if(
            self.disk.is_missing() || self.disk.is_protected(),
            "formatting without a disk that can be written",
        )?;
        unknowable_if(
            self.is_real && !self.streams.is_empty(),
            "formatting while a file is open",
        )?;
        self.forget_disk()?;
        self.memory.spoil();
        match fields(names)[..] {
            [name @ [_, ..]] => {
                self.check_format()?;
                let header = self.disk.read(Place::HEADER)?;
                self.clear_disk(name, [header[ID], header[ID + 1]])
            }
            [name @ [_, ..], &[first, second, ..], ..] => {
                self.disk = Disk::formatted();
                self.clear_disk(name, [Some(first), Some(second)])
            }
            _ => unknowable("a disk with half an ID or no name"),
        }
    }

    fn scratch(&mut self, names: &[u8]) -> Outcome {
        let (patterns, mut count) = (self.patterns(names)?, 0u8);
        for mut entry in self.entries()? {
            let is_chosen = patterns.iter().any(|pattern| pattern.fits(&entry));
            if !is_chosen || entry.has(Entry::LOCKED) || self.is_open(&entry) {
                continue;
            }
            self.check_spare_buffer()?;
            if entry.first_side().track != 0 {
                self.free_chain(entry.first_side())?;
            }
            if entry.has(Entry::CLOSED) {
                self.free_chain(entry.first())?;
            }
            entry.scratch();
            self.store(&entry)?;
            self.write_map()?;
            count = count.wrapping_add(1);
        }
        Code::Scratched.at(Place::new(count, 0))
    }

    fn check_spare_buffer(&self) -> Outcome {
        unknowable_if(
            self.is_real && self.load_of_streams() > 2,
            "a drive that has run out of buffers",
        )
    }

    /// `new=old[,old…]`, with at most so many old files. Gives the new name and their entries.
    fn sources<'a>(&mut self, names: &'a [u8], most: usize) -> Outcome<(&'a [u8], Vec<Entry>)> {
        let (new, old) = split_at(b'=', names).ok_or(Code::Syntax)?;
        Code::Syntax
            .when(is_wild(names) || new.contains(&b',') || most == 1 && old.contains(&b','))?;
        unknowable_if(
            new.is_empty() || old.contains(&b'='),
            "a file name that is empty or has = in it",
        )?;
        let mut entries = Vec::new();
        for name in fields(old).into_iter().take(most) {
            let pattern = Pattern::of(self.listed(name)?);
            entries.push(self.find(pattern)?.ok_or(Code::NotFound)?);
        }
        Code::Exists.when(self.find(Pattern::of(new))?.is_some())?;
        Ok((new, entries))
    }

    fn rename(&mut self, names: &[u8]) -> Outcome {
        let (new, mut entries) = self.sources(names, 1)?;
        entries[0].set_name(new);
        self.store(&entries[0])
    }

    fn copy(&mut self, names: &[u8]) -> Outcome {
        let (new, entries) = self.sources(names, 4)?;
        unknowable_if(
            self.is_real && self.load_of_streams() > 1,
            "a drive that has run out of buffers",
        )?;
        let is_plain = |entry: &Entry| entry.kind() != Kind::RELATIVE && entry.has(Entry::CLOSED);
        unknowable_if(
            !entries.iter().all(is_plain),
            "copying a file that is relative or was never closed",
        )?;
        let mut writer = self.create(new, entries[0].kind())?;
        for entry in entries {
            for byte in self.disk.contents(entry.first())? {
                self.write(&mut writer, byte)?;
            }
        }
        self.finish(writer)?;
        // Only what the computer has written counts as saved.
        self.saved.pop();
        Ok(())
    }
}
