//! The variable table: its entries lie in the order of their making, right after the program.

use super::halt::{Run, ensure};
use super::stack::Depth;
use super::{Basic, Unsupported, cost};
use crate::Address;
use crate::homelab4::address::*;
use crate::homelab4::text::LINE_END;
use crate::homelab4::{ErrorCode, quirk};

/// The byte that closes the table.
const TABLE_END: u8 = LINE_END;
/// The second letter of a name that has none.
const NO_LETTER: u8 = 0x5F;
/// The bytes of an array's entry before its values: name, size and bounds.
const ARRAY_HEADER: u16 = 6;

/// The two bytes that an entry starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Name(pub [u8; 2]);

impl Name {
    /// The name of a simple variable of one letter.
    pub fn letter(first: u8) -> Self {
        Self([first, NO_LETTER])
    }

    pub fn is_string(self) -> bool {
        self.0[0] & 0x20 != 0
    }

    fn is_array(self) -> bool {
        self.0[1] & 0x40 == 0
    }

    /// A name of the kind that the walk over the strings takes it for. That compares where a search tests
    /// one bit, so the two differ on a damaged name. None if the walk then runs wild.
    fn as_walked(self) -> Option<Self> {
        match self.0 {
            [_, 0x80..0xC0] => None,
            [0..=TABLE_END, second] => Some(Self([b'A', second])),
            [_, second] => Some(Self([b'a', second])),
        }
    }

    fn value_size(self) -> u16 {
        if self.is_string() { 3 } else { 4 }
    }
}

/// A variable as the text names it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reference {
    pub name: Name,
    pub subscripts: [u8; 2],
}

/// The place of a value that is to be assigned.
#[derive(Clone, Copy, Debug)]
pub(super) struct Target {
    pub at: Address,
    pub is_string: bool,
}

pub(super) fn starts_name(byte: u8) -> bool {
    matches!(byte, 0x41..=0x5F | 0x61..=0x7F)
}

impl Basic {
    pub(super) fn clear_variables(&mut self) {
        let table = self.get(PROGRAM_END) + 1;
        self.memory[table] = TABLE_END;
        self.set(VARIABLES_END, table);
        self.end_strings_at(table + 1);
    }

    /// Reads a name and its subscripts, the first of which is evaluated at this `depth`.
    #[inline]
    pub(super) fn reference(&mut self, depth: Depth) -> Run<Reference> {
        let first = self.take();
        ensure(starts_name(first), ErrorCode::Syntax)?;
        let name = match self.byte() {
            ..0x20 | 0x41..=0x5F => Name([first, self.take()]),
            _ => Name::letter(first),
        };
        let subscripts = if name.is_array() {
            self.subscripts(depth)?
        } else {
            [0, 0]
        };
        Ok(Reference { name, subscripts })
    }

    /// One or two subscripts and the closing bracket.
    pub(super) fn subscripts(&mut self, depth: Depth) -> Run<[u8; 2]> {
        let mut words = [self.word(depth)?, 0];
        if self.accept(b',') {
            words[1] = self.word(depth + 2)?;
            let is_wild = (0x41..=0x7F).contains(&self.byte());
            self.stop_if(
                is_wild,
                Unsupported::Wild("a second subscript lacks its bracket"),
            )?;
        }
        self.expect(b')')?;
        self.quirks
            .touch_if(words[0] | words[1] > 0xFF, quirk::SUBSCRIPT_WRAPS);
        Ok(words.map(|word| word as u8))
    }

    /// None if the table is malformed.
    #[inline]
    fn entry_after(&self, entry: Address, name: Name) -> Option<Address> {
        let next = match name.is_array() {
            true => entry + 4 + self.memory.word(entry + 2),
            false => entry + 2 + name.value_size(),
        };
        (entry < next && next <= self.get(VARIABLES_END)).then_some(next)
    }

    #[inline]
    pub(super) fn find_entry(&mut self, name: Name) -> Run<Option<Address>> {
        self.search_table(name)
            .map_or_else(|| self.stop(Unsupported::Corrupted), Ok)
    }

    /// The entry of this `name`, if there is one. None if the table is malformed.
    #[inline(always)]
    pub(super) fn search_table(&mut self, name: Name) -> Option<Option<Address>> {
        let mut entry = self.get(PROGRAM_END) + 1;
        loop {
            match self.memory.word(entry) {
                found if found == u16::from_le_bytes(name.0) => return Some(Some(entry)),
                found if found as u8 == TABLE_END => return Some(None),
                found => entry = self.entry_after(entry, Name(found.to_le_bytes()))?,
            }
            self.clock.spend(cost::ENTRY);
        }
    }

    /// The place of an element of the array at `entry`, whose values take `size` bytes each.
    pub(super) fn element(&mut self, entry: Address, [i, j]: [u8; 2], size: u16) -> Run<Address> {
        let [last_i, last_j] = self.memory.array(entry + 4);
        ensure(i <= last_i && j <= last_j, ErrorCode::BadSubscript)?;
        self.quirks
            .touch_if(last_i == 0 && j > 0, quirk::FIRST_BOUND_ZERO);
        let row = if last_i == 0 {
            0
        } else {
            u16::from(last_i) + 1
        };
        let index = u16::from(i) + u16::from(j) * row;
        Ok(entry + ARRAY_HEADER + index.wrapping_mul(size))
    }

    /// The place of a variable's value, if it exists.
    #[inline]
    pub(super) fn locate(
        &mut self,
        Reference { name, subscripts }: Reference,
    ) -> Run<Option<Address>> {
        match self.find_entry(name)? {
            Some(entry) if name.is_array() => {
                self.element(entry, subscripts, name.value_size()).map(Some)
            }
            entry => Ok(entry.map(|entry| entry + 2)),
        }
    }

    /// Reads the name of a variable, and makes it if need be. The `depth` is that of the making.
    #[inline]
    pub(super) fn target(&mut self, depth: Depth) -> Run<Target> {
        let reference = self.reference(depth + 2)?;
        let at = match self.locate(reference)? {
            Some(at) => at,
            None => self.create(reference, depth)?,
        };
        let is_string = reference.name.is_string();
        Ok(Target { at, is_string })
    }

    /// Makes a variable, and gives the place of its value. An array's subscripts become its bounds.
    pub(super) fn create(
        &mut self,
        Reference { name, subscripts }: Reference,
        depth: Depth,
    ) -> Run<Address> {
        if !name.is_array() {
            return Ok(self.append_entry(&name.0, name.value_size().into(), depth)? + 2);
        }
        let [i, j] = subscripts.map(i32::from);
        ensure(j * (i + 1) < 12544, ErrorCode::OutOfMemory)?;
        let entry = self.create_array(name, subscripts, name.value_size(), depth)?;
        self.element(entry, subscripts, name.value_size())
    }

    pub(super) fn create_array(
        &mut self,
        name: Name,
        bounds: [u8; 2],
        size: u16,
        depth: Depth,
    ) -> Run<Address> {
        let has_spare_row = size == 8 && bounds[0] == u8::MAX;
        self.quirks.touch_if(has_spare_row, quirk::DOUBLE_ARRAY_255);
        let rows = i32::from(bounds[1]) + 1 + i32::from(has_spare_row);
        let values = (i32::from(bounds[0]) + 1) * rows * i32::from(size);
        let header = [
            name.0,
            (values as u16).wrapping_add(2).to_le_bytes(),
            bounds,
        ];
        self.append_entry(header.as_flattened(), values, depth)
    }

    /// Adds an entry of this `header` and so many `zeros`.
    fn append_entry(&mut self, header: &[u8], zeros: i32, depth: Depth) -> Run<Address> {
        let size = header.len() as i32 + zeros;
        self.make_room(depth, size)?;
        let entry = self.get(VARIABLES_END);
        self.move_up(entry, size as u16)?;
        self.memory
            .write(entry, &[header, &vec![0; zeros as usize]].concat());
        Ok(entry)
    }

    /// Moves all from `start` to the end of the strings by a `distance` that may wrap, and every
    /// string that lies beyond the program with it.
    pub(super) fn move_up(&mut self, start: Address, distance: u16) -> Run {
        let (program_end, end) = (self.get(PROGRAM_END), self.get(STRINGS_END));
        self.stop_if(start > end, Unsupported::Corrupted)?;
        for value in self.string_values()? {
            let at = self.get(value + 1);
            self.set(
                value + 1,
                if at >= program_end { at + distance } else { at },
            );
        }
        let length = (end - start.0).0;
        self.clock.spend(u64::from(length) * cost::BYTE);
        self.memory.copy(start, start + distance, length.into());
        self.set(VARIABLES_END, self.get(VARIABLES_END) + distance);
        self.end_strings_at(end + distance);
        Ok(())
    }

    pub(super) fn string_values(&mut self) -> Run<Vec<Address>> {
        let values = self
            .walk_strings()
            .map_or_else(|| self.stop(Unsupported::Corrupted), Ok)?;
        self.clock.spend(values.len() as u64 * cost::ENTRY);
        Ok(values)
    }

    /// The places of all string values, in the order of the table. None if that is malformed.
    pub(super) fn walk_strings(&self) -> Option<Vec<Address>> {
        let (mut values, mut entry) = (Vec::new(), self.get(PROGRAM_END) + 1);
        while self.memory[entry] != TABLE_END {
            let name = Name(self.memory.array(entry)).as_walked()?;
            let next = self.entry_after(entry, name)?;
            if name.is_string() {
                let first = entry + if name.is_array() { ARRAY_HEADER } else { 2 };
                if next < first || !(next - first.0).0.is_multiple_of(3) {
                    return None;
                }
                values.extend((first.0..next.0).step_by(3).map(Address));
            }
            entry = next;
        }
        Some(values)
    }
}
