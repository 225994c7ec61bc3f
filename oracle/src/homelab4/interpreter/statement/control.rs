//! Jumps, branches, calls and loops.

use std::cmp::Ordering;

use super::Flow;
use crate::Address;
use crate::homelab4::address::*;
use crate::homelab4::interpreter::halt::{Run, ensure};
use crate::homelab4::interpreter::reader::BRANCH;
use crate::homelab4::interpreter::stack::{Depth, Frame, Loop, Mark};
use crate::homelab4::interpreter::{Basic, Unsupported};
use crate::homelab4::number::{Number, Operator, Single};
use crate::homelab4::text::{LINE_END, LineNumber, Token};
use crate::homelab4::{ErrorCode, quirk};

const INTERRUPT_LINE: LineNumber = LineNumber(32000);

impl Basic {
    /// Digits, or else an expression.
    #[inline]
    pub(super) fn line_number(&mut self, depth: Depth) -> Run<LineNumber> {
        if let Some(number) = self.line_digits()? {
            return Ok(number);
        }
        let is_typed_text = self.at < PROGRAM && self.byte() != 0;
        self.stop_if(
            is_typed_text,
            Unsupported::Fault(quirk::LIST_RANGE_FROM_SCREEN),
        )?;
        let number = LineNumber(self.whole_word(depth)?);
        ensure(number <= LineNumber::MAX, ErrorCode::IllegalQuantity).map(|()| number)
    }

    #[inline]
    fn jump(&mut self, number: LineNumber) -> Run<Flow> {
        let line = self.find_line(number)?;
        self.enter_line(line).map(|()| Flow::Jumped)
    }

    pub(super) fn goto(&mut self, depth: Depth) -> Run<Flow> {
        let number = self.line_number(depth)?;
        self.jump(number)
    }

    pub(super) fn gosub(&mut self) -> Run<Flow> {
        let number = self.line_number(4)?;
        self.call_line(number, Frame::Gosub)
    }

    fn call_line(&mut self, number: LineNumber, frame: Frame) -> Run<Flow> {
        self.push(frame);
        self.make_room(4, 0)?;
        self.jump(number)
    }

    pub(super) fn interrupt(&mut self) -> Run<Flow> {
        self.memory[INTERRUPT] = 0;
        self.call_line(INTERRUPT_LINE, Frame::Interrupt)
    }

    /// The line that GOTO# or GOSUB# names. If it exists, its page becomes the current one.
    fn line_on_page(&mut self, depth: Depth) -> Run<Address> {
        let page = self.small(depth)?;
        let before = (self.memory[PAGE], self.get(PAGE_START));
        let exists = self.turn_to(page)?;
        self.return_to_page(before);
        ensure(exists, ErrorCode::NoSuchLine)?;
        self.expect(b',')?;
        let number = self.line_number(depth + 4)?;
        self.turn_to(page)?;
        let line = self.find_line(number);
        line.inspect_err(|_| self.return_to_page(before))
    }

    fn return_to_page(&mut self, (page, start): (u8, Address)) {
        self.memory[PAGE] = page;
        self.set(PAGE_START, start);
    }

    pub(super) fn goto_page(&mut self, depth: Depth) -> Run<Flow> {
        let line = self.line_on_page(depth)?;
        self.enter_line(line).map(|()| Flow::Jumped)
    }

    pub(super) fn gosub_page(&mut self) -> Run<Flow> {
        self.make_room(2, 0)?;
        let frame = Frame::PageGosub(self.memory[PAGE], self.get(PAGE_START));
        let line = self.line_on_page(10)?;
        self.push(frame);
        self.enter_line(line).map(|()| Flow::Jumped)
    }

    /// RETURN.
    pub(super) fn come_back(&mut self, keyword: Token) -> Run<Flow> {
        let Some((frame, place)) = self.stack.last() else {
            let marks: &[_] = match keyword {
                Token::RETURN => &[Mark::GOSUB, Mark::PAGE_GOSUB],
                _ => &[Mark::GOSUB],
            };
            return self.lack_frame(marks, ErrorCode::Stack);
        };
        match frame {
            Frame::Gosub => {}
            Frame::Interrupt => self.memory[INTERRUPT] = 1,
            Frame::PageGosub(page, start) if keyword == Token::RETURN => {
                self.return_to_page((page, start))
            }
            _ => return Err(ErrorCode::Stack.into()),
        }
        self.stack.pop();
        self.resume(place)?;
        match frame {
            Frame::Interrupt => Ok(Flow::Jumped),
            Frame::Gosub if self.accept(b',') => self.gosub(),
            _ => Ok(Flow::Done),
        }
    }

    /// POP.
    pub(super) fn drop_frame(&mut self) -> Run {
        match self.stack.last() {
            Some((Frame::Gosub | Frame::Interrupt, _)) => self.memory[INTERRUPT] = 1,
            Some((Frame::For(_), _)) => {}
            _ => return self.lack_frame(&[Mark::GOSUB, Mark::FOR], ErrorCode::Stack),
        }
        self.stack.pop();
        Ok(())
    }

    /// CONT.
    pub(super) fn go_on(&mut self) -> Run<Flow> {
        let Some((Frame::Break, place)) = self.stack.last() else {
            return self.lack_frame(&[Mark::BREAK], ErrorCode::CannotContinue);
        };
        self.stack.pop();
        self.resume(place)?;
        Ok(Flow::Jumped)
    }

    pub(super) fn branch_if(&mut self) -> Run<Flow> {
        let condition = self.whole(2)?.number()?;
        let word = condition.to_word();
        self.quirks.touch_if(
            !condition.is_zero() && !matches!(word, Ok(1..)),
            quirk::IF_TAKES_INTEGER,
        );
        match (word? != 0, self.accept(Token::THEN.0)) {
            (true, true) => Ok(Flow::Jumped),
            (false, true) => self
                .seek_branch(1)
                .map(|found| if found { Flow::Jumped } else { Flow::Done }),
            (holds, false) => self.branch(2 - u8::from(holds)),
        }
    }

    pub(super) fn branch_on(&mut self) -> Run<Flow> {
        match self.small(2)? {
            0 => self.skip_line().map(|()| Flow::Done),
            nth => self.branch(nth),
        }
    }

    /// Goes past the `nth` mark of a branch, or else to the end of the line.
    fn seek_branch(&mut self, nth: u8) -> Run<bool> {
        for _ in 0..nth {
            self.at = self.find(self.at, BRANCH)?;
            if self.byte() == LINE_END {
                return Ok(false);
            }
            self.at += 1;
        }
        Ok(true)
    }

    /// Takes the `nth` branch. A keyword before the first is that of them all.
    fn branch(&mut self, nth: u8) -> Run<Flow> {
        let shared = Token(self.byte());
        match (self.seek_branch(nth)?, shared) {
            (false, _) => Ok(Flow::Done),
            (true, Token(BRANCH)) => Ok(Flow::Jumped),
            (true, Token::IF | Token::ON) => {
                let is_deep = self
                    .memory
                    .slice(self.at, 512)
                    .iter()
                    .take_while(|&&byte| byte != LINE_END)
                    .count()
                    == 512;
                self.stop_if(
                    is_deep,
                    Unsupported::Wild("branches are nested hundreds deep"),
                )?;
                self.shared_keyword(shared)
            }
            (true, _) if (Token::PI..=Token::INPUT).contains(&shared) => {
                self.shared_keyword(shared)
            }
            _ => Err(ErrorCode::Syntax.into()),
        }
    }

    /// FOR.
    pub(super) fn begin_loop(&mut self) -> Run {
        self.make_room(0, 16)?;
        if self.accept_double_mark() {
            return self.misplaced_double_statement(-2);
        }
        let target = self.target(8)?;
        ensure(!target.is_string, ErrorCode::TypeMismatch)?;
        self.expect(Token::EQUAL.0)?;
        let start = self.whole(8)?;
        self.assign(target, start)?;
        if !self.accept(Token::TO.0) {
            return Ok(());
        }
        let limit = self.loop_number(2)?;
        let step = if self.accept(Token::STEP.0) {
            self.loop_number(6)?
        } else {
            Single::ONE
        };
        let (variable, table) = (target.at, self.get(PROGRAM_END));
        self.push(Frame::For(Loop {
            variable,
            table,
            limit,
            step,
        }));
        Ok(())
    }

    fn loop_number(&mut self, depth: Depth) -> Run<Single> {
        let number = self.whole(depth)?.number();
        number.or_else(|_| {
            self.stop(Unsupported::Wild(
                "the limit or the step of FOR is a string",
            ))
        })
    }

    #[inline(always)]
    pub(super) fn next(&mut self) -> Run {
        loop {
            let Some((Frame::For(open), body)) = self.stack.last() else {
                return self.lack_frame(&[Mark::FOR], ErrorCode::Stack);
            };
            if open.table != self.get(PROGRAM_END) {
                self.quirks.touch(quirk::LOOP_VARIABLE_MOVES);
                let is_known = (0..4).all(|offset| self.knows(open.variable + offset));
                self.stop_if(!is_known, Unsupported::Fault(quirk::LOOP_VARIABLE_MOVES))?;
                self.lines.forget();
            }
            let old = Single::from_stored(self.memory.array(open.variable));
            let new = open.step.apply(Operator::Add, old, &mut self.quirks)?;
            self.memory.write(open.variable, &new.stored());
            let beyond = if open.step.is_negative() {
                Ordering::Less
            } else {
                Ordering::Greater
            };
            if new.compare(open.limit) != beyond {
                self.resume(body)?;
                return Ok(());
            }
            self.stack.pop();
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }

    pub(super) fn repeat(&mut self) -> Run {
        self.make_room(6, 0).map(|()| self.push(Frame::Repeat))
    }

    pub(super) fn until(&mut self) -> Run {
        let Some((Frame::Repeat, body)) = self.stack.last() else {
            return self.lack_frame(&[Mark::REPEAT], ErrorCode::Stack);
        };
        match self.whole(-2)?.number()?.is_zero() {
            true => self.resume(body)?,
            false => self.stack.pop(),
        }
        Ok(())
    }
}
