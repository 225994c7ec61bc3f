//! Arrays. Each has its name, its whole size, the number of its dimensions, their lengths from the
//! last to the first, and its elements, with the first subscript running fastest.

use super::halt::{Run, ensure};
use super::reader::{CLOSE, COMMA, OPEN};
use super::stack::Level;
use super::variables::{Name, Target};
use super::{Basic, Unsupported, bus, cost};
use crate::Address;
use crate::c64::ErrorCode;
use crate::c64::address::{ARRAYS, FREE};

const SIZE: u16 = 2;
const DIMENSIONS: u16 = 4;
const LENGTHS: u16 = 5;
const DEFAULT_BOUND: u16 = 10;

/// The subscripts of one reference. The first few need no allocation.
enum Subscripts {
    Few([u16; 3], usize),
    Many(Vec<u16>),
}

impl Subscripts {
    #[inline]
    fn push(&mut self, subscript: u16) {
        match self {
            Self::Few(few, count @ ..3) => (few[*count], *count) = (subscript, *count + 1),
            Self::Few(few, _) => *self = Self::Many([&few[..], &[subscript]].concat()),
            Self::Many(many) => many.push(subscript),
        }
    }

    #[inline]
    fn all(&self) -> &[u16] {
        match self {
            Self::Few(few, count) => &few[..*count],
            Self::Many(many) => many,
        }
    }
}

impl Basic {
    /// One item of a DIM.
    pub(super) fn dimension(&mut self) -> Run {
        let name = self.name()?;
        if self.token() != OPEN {
            return self.simple_target(name).map(drop);
        }
        let bounds = self.subscripts(Level::TARGET)?;
        ensure(self.find_array(name)?.is_none(), ErrorCode::Redimensioned)?;
        self.create_array(name, bounds.all()).map(drop)
    }

    /// Reads the subscripts after `name`. An array that is missing is created, even to be read.
    pub(super) fn element(&mut self, name: Name, level: Level) -> Run<Target> {
        let subscripts = self.subscripts(level)?;
        let subscripts = subscripts.all();
        let array = match self.find_array(name)? {
            Some(array) => array,
            None => self.create_array(name, &vec![DEFAULT_BOUND; subscripts.len()])?,
        };
        let dimensions = usize::from(self.memory[array + DIMENSIONS]);
        ensure(dimensions == subscripts.len(), ErrorCode::BadSubscript)?;
        let (mut place, mut index) = (array + LENGTHS, 0_u64);
        for &subscript in subscripts.iter().rev() {
            let length = u16::from_be_bytes(self.memory.array(place));
            ensure(subscript < length, ErrorCode::BadSubscript)?;
            index = (index * u64::from(length) + u64::from(subscript)).min(u32::MAX.into());
            place += 2;
        }
        let kind = name.kind();
        let offset = index * kind as u64;
        let free = self.get(FREE);
        let is_inside = u64::from(place.0) + offset < free.0.into() && bus::is_plain(array..free);
        self.stop_if(!is_inside, Unsupported::Corrupted)?;
        Ok(Target {
            kind,
            place: place + offset as u16,
        })
    }

    #[inline]
    fn subscripts(&mut self, mut level: Level) -> Run<Subscripts> {
        let mut subscripts = Subscripts::Few([0; 3], 0);
        loop {
            self.advance();
            subscripts.push(self.number(level)?.to_index()?);
            if self.token() != COMMA {
                return self.expect(CLOSE).map(|()| subscripts);
            }
            level = level + Level::FURTHER_SUBSCRIPT;
        }
    }

    #[inline]
    fn find_array(&mut self, name: Name) -> Run<Option<Address>> {
        let mut array = self.get(ARRAYS);
        while array != self.get(FREE) {
            if self.memory.array(array) == name.0 {
                return Ok(Some(array));
            }
            array = self.array_end(array)?;
        }
        Ok(None)
    }

    #[inline]
    pub(super) fn array_end(&mut self, array: Address) -> Run<Address> {
        let end = array + self.memory.word(array + SIZE);
        self.stop_if(end <= array || end > self.get(FREE), Unsupported::Corrupted)?;
        self.clock.spend(cost::ENTRY);
        Ok(end)
    }

    pub(super) fn first_element(&self, array: Address) -> Address {
        array + LENGTHS + 2 * u16::from(self.memory[array + DIMENSIONS])
    }

    fn create_array(&mut self, name: Name, bounds: &[u16]) -> Run<Address> {
        let (array, header) = (self.get(FREE), usize::from(LENGTHS) + 2 * bounds.len());
        self.make_room(header)?;
        self.memory.write(array, &name.0);
        self.memory[array + DIMENSIONS] = bounds.len() as u8;
        let mut size = name.kind() as u16;
        for (nth, bound) in (0..).zip(bounds.iter().rev()) {
            self.memory
                .write(array + LENGTHS + 2 * nth, &(bound + 1).to_be_bytes());
            size = size.checked_mul(bound + 1).ok_or(ErrorCode::OutOfMemory)?;
        }
        self.make_room(header + usize::from(size))?;
        let first = self.first_element(array);
        self.memory.bytes_mut()[usize::from(first.0)..][..size.into()].fill(0);
        self.memory.set_word(array + SIZE, header as u16 + size);
        self.set(FREE, first + size);
        self.clock.spend(u64::from(size) * cost::BYTE);
        Ok(array)
    }
}
