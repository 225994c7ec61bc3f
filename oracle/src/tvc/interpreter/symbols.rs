//! The symbol table: a chain of `link, name length, name, type, data` from the newest entry back.

use super::clock::cost;
use super::expression::Function;
use super::halt::{Run, fail, require};
use super::{Basic, Unsupported, address};
use crate::tvc::number::Number;
use crate::tvc::{Address, ErrorNumber, Quirk};

/// The bits of a symbol's type.
pub(super) mod kind {
    pub const ARRAY: u8 = 1 << 0;
    pub const NUMERIC: u8 = 1 << 1;
    pub const DEF: u8 = 1 << 2;
    pub const BUILT_IN: u8 = 1 << 3;
    /// Being made, or left by a statement that failed to make it.
    pub const HIDDEN: u8 = 1 << 6;
    /// Not mentioned again since its creation.
    pub const FRESH: u8 = 1 << 7;
}

/// The link of the oldest symbol, which leads to the built-in names.
pub(super) const BUILT_IN_NAMES: Address = Address(0xECD7);
pub(super) const NUMBER_SIZE: u16 = 6;
pub(super) const DEFAULT_CAPACITY: u8 = 18;

/// A name as the reader found it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Symbol {
    /// Where the name stands in the text.
    name: Address,
    length: u8,
    pub kind: u8,
    /// The entry's data, which its type precedes. It lies in the ROM for a built-in function.
    pub data: Address,
    pub function: Option<Function>,
}

impl Symbol {
    pub fn is(self, kind: u8) -> bool {
        self.kind & kind != 0
    }
}

/// A variable or an element of an array.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub data: Address,
    pub numeric: bool,
}

impl Basic {
    /// Looks up the name at `name` in the text, and creates it if it is new.
    pub(super) fn mention(&mut self, name: Address, length: u8) -> Run<Symbol> {
        let numeric = self.memory[name + u16::from(length) - 1] != b'$';
        let mut symbol = Symbol {
            name,
            length,
            kind: if numeric { kind::NUMERIC } else { 0 },
            data: address::ROM,
            function: None,
        };
        let known = self.find(symbol)?;
        let function = || Function::named(self.memory.slice(name, length.into()));
        symbol.function = known.map_or_else(function, |_| None);
        if numeric && b"\"%'`{|}~".contains(&self.memory[name + length.into()]) {
            let hides = known.is_some() || symbol.function.is_some();
            self.touch_if(hides, Quirk::NAME_CREATED_TWICE);
        } else if let Some(data) = known {
            self.memory[data - 1] &= !kind::FRESH;
            let kind = self.memory[data - 1];
            require(kind & kind::BUILT_IN == 0, Unsupported::Corrupted)?;
            return Ok(Symbol {
                kind,
                data,
                ..symbol
            });
        } else if symbol.function.is_some() {
            symbol.kind |= kind::BUILT_IN;
            return Ok(symbol);
        }
        self.create(symbol)
    }

    /// The data of the newest visible entry with this name.
    fn find(&mut self, symbol: Symbol) -> Run<Option<Address>> {
        let name = self.memory.slice(symbol.name, symbol.length.into());
        let mut entry = self.pointer(address::CHAIN);
        while entry != BUILT_IN_NAMES {
            self.clock.spend(cost::LINK);
            let link = self.pointer(entry);
            if self.memory[entry + 3] == name[0] && self.memory.counted(entry + 2) == name {
                let kind = entry + 3 + symbol.length.into();
                if self.memory[kind] & kind::HIDDEN == 0 {
                    return Ok(Some(kind + 1));
                }
            }
            let descends = (address::USER_AREA..entry).contains(&link);
            require(descends || link == BUILT_IN_NAMES, Unsupported::Corrupted)?;
            entry = link;
        }
        Ok(None)
    }

    /// Adds a plain variable with the name of `like`: 0, or an empty string.
    pub(super) fn create(&mut self, like: Symbol) -> Run<Symbol> {
        require(!self.dimensioning, ErrorNumber::BAD_ARGUMENT)?;
        self.check_room()?;
        let entry = self.pointer(address::TOP);
        let kind = like.kind & kind::NUMERIC | kind::FRESH;
        let data = entry + 4 + like.length.into();
        self.set_pointer(entry, self.pointer(address::CHAIN));
        self.memory[entry + 2] = like.length;
        self.memory.copy(like.name, entry + 3, like.length.into());
        self.memory[data - 1] = kind;
        self.set_pointer(address::CHAIN, entry);
        self.set_pointer(address::TOP, data);
        self.allot(like.is(kind::NUMERIC), DEFAULT_CAPACITY)?;
        Ok(Symbol {
            kind,
            data,
            function: None,
            ..like
        })
    }

    /// Adds an empty element at the top of the table.
    pub(super) fn allot(&mut self, numeric: bool, capacity: u8) -> Run {
        self.check_room()?;
        let top = self.pointer(address::TOP);
        let size = if numeric {
            self.memory.write(top, &[0; NUMBER_SIZE as usize]);
            NUMBER_SIZE
        } else {
            self.memory.write(top, &[capacity, 0]);
            u16::from(capacity) + 2
        };
        self.set_pointer(address::TOP, top + size);
        Ok(())
    }

    pub(super) fn set_kind(&mut self, symbol: Symbol, kind: u8) {
        self.memory[symbol.data - 1] = kind;
    }

    /// Passes the name `symbol` and its subscripts.
    pub(super) fn place(&mut self, symbol: Symbol) -> Run<Place> {
        self.advance()?;
        let data = if symbol.is(kind::ARRAY) {
            self.element(symbol)?
        } else {
            symbol.data
        };
        let numeric = symbol.is(kind::NUMERIC);
        Ok(Place { data, numeric })
    }

    /// Pushes the value of a variable.
    pub(super) fn fetch(&mut self, place: Place) -> Run {
        if place.numeric {
            let number = self.number_at(place.data)?;
            self.push_number(number);
            Ok(())
        } else {
            let string = self.memory.counted(place.data + 1).to_vec();
            self.push_string(&string)
        }
    }

    pub(super) fn number_at(&self, data: Address) -> Run<Number> {
        let bytes = self.memory.array(data);
        if !Number::is_well_formed(bytes) {
            return fail(Unsupported::Undefined(Quirk::MALFORMED_NUMBER));
        }
        Ok(Number::from_variable(bytes))
    }

    /// Pops the newest operand into a variable.
    pub(super) fn store(&mut self, place: Place) -> Run {
        if place.numeric {
            let number = self.pop_number()?;
            return self.store_number(place.data, number).map(drop);
        }
        let string = self.pop_string()?;
        require(
            place.data < address::ROM,
            Unsupported::Undefined(Quirk::STORE_INTO_FUNCTION),
        )?;
        require(
            string.len() <= self.memory[place.data].into(),
            ErrorNumber::OVERFLOW,
        )?;
        self.memory[place.data + 1] = string.len() as u8;
        self.memory.write(place.data + 2, &string);
        Ok(())
    }

    /// Gives the number as it was stored.
    pub(super) fn store_number(&mut self, data: Address, number: Number) -> Run<Number> {
        let rounded = self.calculator.round10(number)?;
        if data < address::ROM {
            let [_, bytes @ ..] = rounded.to_register();
            self.memory.write(data, &bytes);
        } else {
            self.touch(Quirk::STORE_INTO_FUNCTION);
        }
        Ok(rounded)
    }

    /// Passes the variable that FOR, READ, INPUT or GET stores into.
    pub(super) fn target(&mut self) -> Run<Place> {
        let symbol = self.name()?;
        require(
            !symbol.is(kind::DEF),
            Unsupported::Undefined(Quirk::STORE_INTO_DEF),
        )?;
        self.place(symbol)
    }
}
