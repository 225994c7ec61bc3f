//! Names, simple variables, and reading and writing a value.

use super::expression::Value;
use super::halt::{Run, ensure};
use super::reader::OPEN;
use super::stack::Level;
use super::strings::Text;
use super::{Basic, Unsupported, bus, cost};
use crate::Address;
use crate::c64::ErrorCode;
use crate::c64::address::{ARRAYS, FREE, HEAP, STATUS, VARIABLES};
use crate::c64::number::Number;
use crate::c64::text::Token;

/// Two bytes of name and five of value.
pub(super) const ENTRY: u16 = 7;
const MARK: u8 = 0x80;
/// What a real variable that does not exist reads as.
pub(super) const UNSET: [u8; 5] = [0, 0, 0, 0xFA, 0x0A];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Integer = 2,
    Text = 3,
    Real = 5,
}

/// The first two characters of a name as they are stored. Their top bits tell the kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Name(pub [u8; 2]);

impl Name {
    const TI: Self = Self(*b"TI");
    const TI_TEXT: Self = Self([b'T', b'I' | MARK]);
    const ST: Self = Self(*b"ST");

    #[inline]
    pub fn kind(self) -> Kind {
        match self.0.map(|byte| byte & MARK != 0) {
            [_, false] => Kind::Real,
            [false, true] => Kind::Text,
            [true, true] => Kind::Integer,
        }
    }
}

/// A variable or an element that can be written to.
#[derive(Clone, Copy, Debug)]
pub(super) struct Target {
    pub kind: Kind,
    /// Where its value lies; [`Target::CLOCK`] has none.
    pub place: Address,
}

impl Target {
    /// TI$.
    const CLOCK: Self = Self {
        kind: Kind::Text,
        place: Text::UNSET.0,
    };
}

impl Basic {
    #[inline]
    pub(super) fn name(&mut self) -> Run<Name> {
        let first = self.token().0;
        ensure(first.is_ascii_uppercase(), ErrorCode::Syntax)?;
        self.advance();
        let mut second = 0;
        while let next @ (b'0'..=b'9' | b'A'..=b'Z') = self.token().0 {
            second = if second == 0 { next } else { second };
            self.advance();
        }
        Ok(Name(if self.take(Token(b'$')) {
            [first, second | MARK]
        } else if self.take(Token(b'%')) {
            [first | MARK, second | MARK]
        } else {
            [first, second]
        }))
    }

    /// The name after FOR, FN or in DEF, where `%` is no sign and a bracket no subscript.
    pub(super) fn plain_name(&mut self) -> Run<Name> {
        let name = self.name()?;
        ensure(name.kind() != Kind::Integer, ErrorCode::Syntax)?;
        Ok(name)
    }

    /// Reads the name after FN, and finds or creates its entry.
    pub(super) fn function_entry(&mut self) -> Run<Address> {
        let Name([first, second]) = self.plain_name()?;
        let entry = self.simple_target(Name([first | MARK, second]))?;
        ensure(entry.kind == Kind::Real, ErrorCode::TypeMismatch)?;
        Ok(entry.place)
    }

    /// Reads a variable or an element, and creates it if need be. Its subscripts begin at `level`.
    #[inline]
    pub(super) fn target(&mut self, level: Level) -> Run<Target> {
        let name = self.name()?;
        match self.token() {
            OPEN => self.element(name, level),
            _ => self.simple_target(name),
        }
    }

    #[inline]
    pub(super) fn simple_target(&mut self, name: Name) -> Run<Target> {
        match self.find(name)? {
            Some(place) => Ok(Target {
                kind: name.kind(),
                place,
            }),
            None => self.create(name),
        }
    }

    /// Reads a variable or an element in an expression. No simple variable is created by that.
    #[inline]
    pub(super) fn variable(&mut self, level: Level) -> Run<Value> {
        let name = self.name()?;
        let place = match self.token() {
            OPEN => self.element(name, level + Level::SUBSCRIPT)?.place,
            _ => match self.find(name)? {
                Some(place) => place,
                None => return self.unlisted(name),
            },
        };
        Ok(match name.kind() {
            Kind::Real => Number::from_stored(self.memory.array(place)).into(),
            Kind::Integer => i32::from(i16::from_be_bytes(self.memory.array(place))).into(),
            Kind::Text => Value::Text(Text(place)),
        })
    }

    fn unlisted(&mut self, name: Name) -> Run<Value> {
        Ok(match (name, name.kind()) {
            (Name::TI, _) => (self.jiffies() as i32).into(),
            (Name::TI_TEXT, _) => Value::Text(self.time_of_day()?),
            (Name::ST, _) => i32::from(self.memory[STATUS] as i8).into(),
            (_, Kind::Real) => Number::from_stored(UNSET).into(),
            (_, Kind::Integer) => 0.into(),
            (_, Kind::Text) => Value::Text(Text::UNSET),
        })
    }

    /// The place of a simple variable's value.
    #[inline]
    fn find(&mut self, name: Name) -> Run<Option<Address>> {
        let (start, end) = (self.get(VARIABLES), self.get(ARRAYS));
        self.stop_if(!bus::is_plain(start..end), Unsupported::Corrupted)?;
        let mut entry = usize::from(start.0);
        while entry < usize::from(end.0) {
            let place = Address(entry as u16);
            if self.memory.array(place) == name.0 {
                return Ok(Some(place + 2));
            }
            self.clock.spend(cost::ENTRY);
            entry += usize::from(ENTRY);
        }
        self.stop_if(entry != usize::from(end.0), Unsupported::Corrupted)?;
        Ok(None)
    }

    fn create(&mut self, name: Name) -> Run<Target> {
        ensure(name != Name::TI && name != Name::ST, ErrorCode::Syntax)?;
        if name == Name::TI_TEXT {
            return Ok(Target::CLOCK);
        }
        let (entry, free) = (self.get(ARRAYS), self.get(FREE));
        self.make_room(ENTRY.into())?;
        self.move_bytes(entry..free, entry + ENTRY)?;
        self.memory
            .write(entry, &[name.0[0], name.0[1], 0, 0, 0, 0, 0]);
        self.set(ARRAYS, entry + ENTRY);
        self.set(FREE, free + ENTRY);
        Ok(Target {
            kind: name.kind(),
            place: entry + 2,
        })
    }

    /// Checks that the arrays may grow by `size` bytes, if need be after collecting the garbage.
    pub(super) fn make_room(&mut self, size: usize) -> Run {
        let free = self.get(FREE);
        let end = u16::try_from(usize::from(free.0) + size).or(Err(ErrorCode::OutOfMemory))?;
        if Address(end) >= self.get(HEAP) {
            self.collect_garbage()?;
        }
        ensure(Address(end) < self.get(HEAP), ErrorCode::OutOfMemory)?;
        self.stop_if(!bus::is_plain(free..Address(end)), Unsupported::Corrupted)
    }

    #[inline]
    pub(super) fn assign(&mut self, target: Target, value: Value) -> Run {
        if target.kind == Kind::Text {
            let text = value.text()?;
            return match target.place == Target::CLOCK.place {
                true => self.set_time_of_day(text),
                false => self.assign_text(target.place, text),
            };
        }
        let number = self.to_number(value)?;
        match target.kind {
            Kind::Real => self.memory.write(target.place, &number.to_stored()?),
            _ => self.memory.write(
                target.place,
                &self.calculator.integer(number)?.to_be_bytes(),
            ),
        }
        Ok(())
    }
}
