//! GOSUB and RETURN, FOR and NEXT: the statements that keep frames on the stack.

use std::ops::RangeInclusive;

use crate::tvc::interpreter::clock::cost;
use crate::tvc::interpreter::halt::{Run, require};

use crate::tvc::interpreter::stack::{BOTTOM, FOR_FRAME, GOSUB_FRAME};

use crate::tvc::interpreter::trap::ResumePoint;
use crate::tvc::interpreter::{Basic, Unsupported, address};
use crate::tvc::number::Number;
use crate::tvc::text::Token;
use crate::tvc::{Address, ErrorNumber, Quirk};

// Offsets in a frame.
/// The statement to go back to, and its line.
const TEXT: u16 = 1;
const LINE: u16 = 3;
/// Of a GOSUB.
const AFTER_IF: u16 = 5;
/// Of a FOR.
const VARIABLE: u16 = 5;
/// The step and the limit are laid out as operands. NEXT computes in the room between them.
const STEP: u16 = 7;
const LIMIT: u16 = 34;
/// The offset of the carry byte in an operand.
const CARRY: u16 = 7;

/// The part of a FOR frame that is on the stack while the step is evaluated.
const BELOW_STEP: u16 = 27;

impl Basic {
    pub(super) fn gosub(&mut self) -> Run {
        let line = self.named_line()?;
        self.advance()?;
        self.check_statement_end()?;
        self.call(line, self.token_address())
    }

    pub(super) fn call(&mut self, line: Address, separator: Address) -> Run {
        self.check_room()?;
        self.push_frame(GOSUB_FRAME, separator);
        self.enter_line(line)
    }

    fn push_frame(&mut self, kind: u8, separator: Address) -> Address {
        let at = self.grow_stack(kind.into());
        self.memory[at] = kind;
        self.set_pointer(at + LINE, self.current_line());
        self.set_pointer(at + TEXT, self.statement_after(separator));
        self.memory[at + AFTER_IF] = self.after_if.into();
        at
    }

    /// Goes on after the statement that made the frame at `at`.
    fn go_back(&mut self, at: Address, after_if: bool) -> Run {
        let (line, text) = (self.pointer(at + LINE), self.pointer(at + TEXT));
        self.go_to(ResumePoint {
            text,
            after_if,
            ..ResumePoint::start_of(line, self.stack)
        });
        Ok(())
    }

    /// The newest frame of a kind that is `wanted`.
    fn find_frame(
        &mut self,
        kind: u8,
        wanted: impl Fn(&Self, Address) -> bool,
    ) -> Run<Option<Address>> {
        let mut at = self.stack;
        while self.memory[at] != BOTTOM {
            require(
                !self.unknown.spoiled_frames.contains(&at),
                Unsupported::Undefined(Quirk::RENUMBER_SPOILS_FRAMES),
            )?;
            if self.memory[at] == kind && wanted(self, at) {
                return Ok(Some(at));
            }
            at = self.below(at)?;
        }
        Ok(None)
    }

    /// Goes on after PRINT USING's stray write if that missed the stack or hit only the numbers of
    /// a loop, and did not carry out of their digits.
    pub(super) fn check_damage(&mut self, bytes: RangeInclusive<Address>) -> Run {
        if *bytes.start() > self.pointer(address::HIMEM) {
            return Ok(());
        }
        let survives = |basic: &Self, at: Address| {
            at + STEP <= *bytes.start()
                && *bytes.end() < at + FOR_FRAME.into()
                && [STEP, LIMIT].map(|field| basic.memory[at + field + CARRY]) == [0, 0]
        };
        require(
            matches!(self.find_frame(FOR_FRAME, survives), Ok(Some(_))),
            Unsupported::Undefined(Quirk::USING_DAMAGES_MEMORY),
        )
    }

    pub(super) fn drop_direct_frames(&mut self) {
        while let size @ (FOR_FRAME | GOSUB_FRAME) = self.top_kind()
            && self.pointer(self.stack + LINE) == address::COMMAND
        {
            self.stack += size.into();
        }
    }

    pub(super) fn return_from_gosub(&mut self) -> Run {
        let at = self
            .find_frame(GOSUB_FRAME, |_, _| true)?
            .ok_or(ErrorNumber::NO_GOSUB)?;
        self.stack = at + GOSUB_FRAME.into();
        self.go_back(at, self.memory[at + AFTER_IF] != 0)
    }

    /// FOR.
    pub(super) fn begin_loop(&mut self) -> Run {
        self.check_room()?;
        require(!self.at_string(), ErrorNumber::TYPE_MISMATCH)?;
        let variable = self.target()?;
        self.expect(Token::EQUAL)?;
        self.numeric_expression()?;
        self.store(variable)?;
        self.expect(Token::TO)?;
        let limit = self.number()?;
        self.grow_stack(BELOW_STEP);
        let step = if self.accept(Token::STEP)? {
            self.number()?
        } else {
            self.check_room()?;
            Number::ONE
        };
        self.stack += BELOW_STEP;
        let at = self.push_frame(FOR_FRAME, self.token_address());
        self.set_pointer(at + VARIABLE, variable.data);
        self.memory.write(at + LIMIT, &limit.to_stack());
        self.memory.write(at + STEP, &step.to_stack());
        Ok(())
    }

    pub(super) fn next(&mut self) -> Run {
        loop {
            require(!self.at_string(), ErrorNumber::TYPE_MISMATCH)?;
            let variable = if self.at_statement_end() {
                None
            } else {
                Some(self.place(self.name()?)?.data)
            };
            let counts =
                |basic: &Self, at| variable.is_none_or(|data| basic.pointer(at + VARIABLE) == data);
            let at = self
                .find_frame(FOR_FRAME, counts)?
                .ok_or(ErrorNumber::NO_FOR)?;
            self.stack = at;
            if self.count(at)? {
                return self.go_back(at, self.after_if);
            }
            self.stack += FOR_FRAME.into();
            if !self.accept(Token::COMMA)? {
                return self.end_statement();
            }
        }
    }

    /// Steps the variable of the loop at `at`, and tells whether the loop goes on.
    fn count(&mut self, at: Address) -> Run<bool> {
        self.clock.spend(cost::OPERATION);
        let variable = self.pointer(at + VARIABLE);
        require(
            variable < address::ROM,
            Unsupported::Undefined(Quirk::STORE_INTO_FUNCTION),
        )?;
        let [limit, step] =
            [LIMIT, STEP].map(|field| Number::from_stack(self.memory.array(at + field)));
        let sum = self.calculator.add(self.number_at(variable)?, step)?;
        let value = self.store_number(variable, sum)?;
        Ok(if step.is_negative() {
            value >= limit
        } else {
            value <= limit
        })
    }
}
