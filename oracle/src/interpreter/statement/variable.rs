//! LET and DIM.

use crate::interpreter::clock::cost;
use crate::interpreter::halt::{Run, require};
use crate::interpreter::reader::Item;
use crate::interpreter::stack::LONGEST_STRING;
use crate::interpreter::symbols::{DEFAULT_CAPACITY, Place, Symbol, kind};
use crate::interpreter::{Basic, address};
use crate::text::Token;
use crate::{ErrorNumber, Quirk};

impl Basic {
    pub(super) fn assign(&mut self) -> Run {
        let symbol = self.name()?;
        require(!symbol.is(kind::DEF), ErrorNumber::NOT_UNDERSTOOD)?;
        if !symbol.is(kind::BUILT_IN) {
            return self.assign_to(symbol);
        }
        // The right side still sees the function.
        let variable = self.create(symbol)?;
        self.set_kind(variable, variable.kind | kind::HIDDEN);
        self.assign_to(variable)?;
        self.set_kind(variable, variable.kind);
        Ok(())
    }

    fn assign_to(&mut self, symbol: Symbol) -> Run {
        let place = self.place(symbol)?;
        if !place.numeric && self.at(Token::LEFT_PAREN) {
            return self.assign_slice(place);
        }
        self.expect(Token::EQUAL)?;
        if place.numeric {
            self.numeric_expression()?;
        } else {
            self.string_expression()?;
        }
        self.touch_if(
            matches!(self.item, Item::Number | Item::String),
            Quirk::STRAY_LITERAL,
        );
        self.store(place)
    }

    fn assign_slice(&mut self, place: Place) -> Run {
        let slice = self.slice()?;
        self.expect(Token::EQUAL)?;
        let middle = self.string()?;
        let [before, _, after] = slice.split(self.memory.counted(place.data + 1));
        self.push_string(&[before, &middle, after].concat())?;
        self.store(place)
    }

    pub(super) fn dim(&mut self) -> Run {
        loop {
            self.declare()?;
            if !self.accept(Token::COMMA)? {
                return Ok(());
            }
        }
    }

    /// Remakes the entry that reading the name has just created.
    fn declare(&mut self) -> Run {
        let mut symbol = self.name()?;
        if symbol.is(kind::BUILT_IN) {
            symbol = self.create(symbol)?;
        }
        require(symbol.is(kind::FRESH), ErrorNumber::DECLARED_TWICE)?;
        let numeric = symbol.is(kind::NUMERIC);
        self.set_kind(symbol, symbol.kind | kind::HIDDEN);
        self.dimensioning = true;
        self.advance()?;
        let is_array = numeric || self.at(Token::LEFT_PAREN);
        self.set_pointer(address::TOP, symbol.data);
        let elements = if is_array {
            self.dimensions(symbol)?
        } else {
            1
        };
        let capacity = if !numeric && self.accept(Token::STAR)? {
            self.byte()?
        } else {
            DEFAULT_CAPACITY
        };
        require(
            usize::from(capacity) <= LONGEST_STRING,
            ErrorNumber::BAD_ARGUMENT,
        )?;
        self.dimensioning = false;
        for _ in 0..elements {
            self.clock.spend(cost::LINK);
            self.check_room()?;
            self.allot(numeric, capacity);
        }
        self.set_kind(
            symbol,
            symbol.kind & kind::NUMERIC | if is_array { kind::ARRAY } else { 0 },
        );
        Ok(())
    }

    /// Passes the bounds and enters them in the table. Gives the number of elements.
    fn dimensions(&mut self, array: Symbol) -> Run<u16> {
        self.check(Token::LEFT_PAREN)?;
        let mut elements: i16 = 1;
        for dimension in 1.. {
            self.advance()?;
            let bound = self.int()?;
            require(bound >= 0, ErrorNumber::BAD_ARGUMENT)?;
            let size = bound.checked_add(1).ok_or(ErrorNumber::NO_MEMORY)?;
            elements = elements.checked_mul(size).ok_or(ErrorNumber::NO_MEMORY)?;
            self.memory[array.data] = dimension as u8;
            self.memory
                .set_word(array.data + 2 * dimension - 1, size as u16);
            self.set_pointer(address::TOP, array.data + 2 * dimension + 1);
            if !self.at(Token::COMMA) {
                break;
            }
        }
        self.expect(Token::RIGHT_PAREN)?;
        Ok(elements as u16)
    }
}
