//! LET and DIM.

use crate::tvc::interpreter::clock::cost;
use crate::tvc::interpreter::halt::{Run, require};

use crate::tvc::interpreter::stack::LONGEST_STRING;
use crate::tvc::interpreter::symbols::{DEFAULT_CAPACITY, Place, Symbol, kind};
use crate::tvc::interpreter::{Basic, Unsupported, address};
use crate::tvc::number::Number;
use crate::tvc::text::Token;
use crate::tvc::{ErrorNumber, Quirk};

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
        self.touch_if(self.at_literal(), Quirk::STRAY_LITERAL);
        self.store(place)
    }

    fn assign_slice(&mut self, place: Place) -> Run {
        let slice = self.slice()?;
        self.check(Token::EQUAL)?;
        let old = self.memory.counted(place.data + 1).to_vec();
        let [before, _, after] = slice.split(&old);
        // The last part waits on the stack.
        self.grow_stack(after.len() as u16);
        self.advance()?;
        let middle = self.string()?;
        require(
            !self.at_literal(),
            Unsupported::Undefined(Quirk::STRAY_LITERAL),
        )?;
        self.stack += after.len() as u16;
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
        require(
            !self.at(Token::INKEY),
            Unsupported::Undefined(Quirk::STORE_INTO_FUNCTION),
        )?;
        let mut symbol = self.name()?;
        if symbol.is(kind::BUILT_IN) {
            symbol = self.create(symbol)?;
        }
        require(symbol.is(kind::FRESH), ErrorNumber::DECLARED_TWICE)?;
        let (numeric, kind) = (symbol.is(kind::NUMERIC), symbol.kind & kind::NUMERIC);
        self.set_kind(symbol, kind | kind::ARRAY | kind::HIDDEN);
        // Until the array is made, its count of dimensions is one short.
        self.memory[symbol.data] = u8::MAX;
        self.set_pointer(address::TOP, symbol.data + 1);
        self.dimensioning = true;
        self.advance()?;
        let is_array = numeric || !self.at(Token::STAR);
        if is_array {
            self.dimensions(symbol)?;
        }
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
        let elements = if is_array {
            // A size of 32768 counts as negative, and so escapes the check for room.
            let count = self.pop_number()?;
            require(count < Number::from(32768_u16), ErrorNumber::NO_MEMORY)?;
            count.to_i16()? as u16
        } else {
            self.set_pointer(address::TOP, symbol.data);
            1_u16
        };
        // A stray literal can make the count 0, which the ROM takes for 65536.
        for _ in 0..=elements.wrapping_sub(1) {
            self.clock.spend(cost::LINK);
            self.allot(numeric, capacity)?;
        }
        if is_array {
            self.memory[symbol.data] = self.memory[symbol.data].wrapping_add(1);
        }
        self.set_kind(symbol, if is_array { kind | kind::ARRAY } else { kind });
        Ok(())
    }

    /// Passes the bounds and enters them in the table. Pushes the number of elements.
    fn dimensions(&mut self, array: Symbol) -> Run {
        self.expect(Token::LEFT_PAREN)?;
        let size = self.dimension(array)?;
        self.push_number(size);
        while self.accept(Token::COMMA)? {
            let elements = (self.dimension(array)? * self.pop_number()?)?;
            self.push_number(elements);
        }
        self.expect(Token::RIGHT_PAREN)
    }

    fn dimension(&mut self, array: Symbol) -> Run<Number> {
        let size = u16::try_from(self.int()?).or(Err(ErrorNumber::BAD_ARGUMENT))? + 1;
        let top = self.pointer(address::TOP);
        self.memory[array.data] = self.memory[array.data].wrapping_add(1);
        self.memory.set_word(top, size);
        self.set_pointer(address::TOP, top + 2);
        Ok((size as i16).into())
    }
}
