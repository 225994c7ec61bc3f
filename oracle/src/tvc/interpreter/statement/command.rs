//! The statements that work on the program as a whole.

use std::ops::RangeInclusive;

use crate::tvc::interpreter::halt::{Run, fail, require};
use crate::tvc::interpreter::prompt::Auto;
use crate::tvc::interpreter::reader::Item;
use crate::tvc::interpreter::system::Device;
use crate::tvc::interpreter::{Basic, Unsupported, address};
use crate::tvc::text::{LineNumber, Refusal, Renumber, Room, Token};
use crate::tvc::{Address, ErrorNumber, Quirk};

/// The bounds of a range of lines, as typed.
#[derive(Clone, Copy, Default)]
struct Range {
    from: Option<LineNumber>,
    to: Option<LineNumber>,
}

impl Range {
    fn numbers(self) -> RangeInclusive<LineNumber> {
        self.from.unwrap_or(LineNumber(0))..=self.to.unwrap_or(LineNumber(u16::MAX))
    }
}

impl Basic {
    pub(super) fn run_program(&mut self) -> Run {
        let line = match self.item {
            Item::Number => self.named_line()?,
            _ => self.pointer(address::TEXT),
        };
        self.close_files();
        self.clear()?;
        self.enter_line(line)
    }

    pub(super) fn new_program(&mut self) -> Run {
        self.erase_program();
        self.trace = None;
        self.prompt()
    }

    pub(super) fn list(&mut self, default: Device) -> Run {
        let device = self.device_prefix(default)?;
        let erases = device == Device::Editor && default == Device::Editor;
        let line_end: &[u8] = if erases { b"\x0B\r\n" } else { b"\r\n" };
        let mut range = self.first_range()?;
        loop {
            let span = self.span(range.numbers())?;
            let mut line = span.start;
            while line < span.end {
                self.check_time()?;
                self.check_break()?;
                let listed = self.listed(line)?;
                self.write(device, &[&listed, line_end].concat())?;
                line = self.line_after(line)?;
            }
            if !self.accept(Token::COMMA)? {
                return Ok(());
            }
            range = self.range()?;
        }
    }

    pub(super) fn delete(&mut self) -> Run {
        let mut range = self.first_range()?;
        loop {
            let span = self.span(range.numbers())?;
            if !span.is_empty() {
                let moves_itself = self.at(Token::COMMA) && span.start < self.cursor;
                require(
                    !moves_itself,
                    Unsupported::Undefined(Quirk::DELETE_READS_MOVED_TEXT),
                )?;
                // Line by line, which shows in what is left above the program.
                let mut left = span.end.0 - span.start.0;
                while left > 0 {
                    let length = u16::from(self.memory[span.start]);
                    self.splice(span.start..span.start + length, &[])?;
                    left -= length;
                }
            }
            if !self.accept(Token::COMMA)? {
                return self.prompt();
            }
            range = self.range()?;
        }
    }

    /// With no range, LIST and DELETE take every line.
    fn first_range(&mut self) -> Run<Range> {
        if self.at_statement_end() {
            Ok(Range::default())
        } else {
            self.range()
        }
    }

    fn range(&mut self) -> Run<Range> {
        require(
            self.item == Item::Number || self.at(Token::MINUS),
            ErrorNumber::NOT_UNDERSTOOD,
        )?;
        let from = self.bound()?;
        let to = if self.accept(Token::MINUS)? {
            self.bound()?
        } else {
            from
        };
        Ok(Range { from, to })
    }

    fn bound(&mut self) -> Run<Option<LineNumber>> {
        if self.item != Item::Number {
            return Ok(None);
        }
        let number = self.literal()?;
        self.advance()?;
        Ok(Some(LineNumber(number)))
    }

    /// Passes STEP or AT and its number.
    fn numbering(&mut self) -> Run<LineNumber> {
        self.advance()?;
        let number = LineNumber(self.literal()?);
        require(
            (LineNumber::FIRST..=LineNumber::LAST).contains(&number),
            ErrorNumber::BAD_ARGUMENT,
        )?;
        self.advance()?;
        Ok(number)
    }

    pub(super) fn auto(&mut self) -> Run {
        let mut auto = Auto::default();
        loop {
            match self.token() {
                Some(Token::STEP) => auto.step = self.numbering()?.0,
                Some(Token::AT) => auto.next = self.numbering()?,
                _ => {}
            }
            if !self.accept(Token::COMMA)? {
                self.check_statement_end()?;
                self.auto = Some(auto);
                return Ok(());
            }
        }
    }

    pub(super) fn renumber(&mut self) -> Run {
        let how = self.renumber_arguments()?;
        // The two commands keep their step in one place.
        if let Some(auto) = &mut self.auto {
            auto.step = how.step.unwrap_or(Auto::default().step);
        }
        self.clear()?;
        let mut room = Room {
            free: self.free(),
            growth: self.renumber_growth,
        };
        let outcome = how.apply(self.program_bytes()?, &mut room);
        self.renumber_growth = room.growth;
        self.unknown.forget_free_space(self.pointer(address::TOP));
        let renumbered = outcome.or_else(|refusal| self.refuse(refusal))?;
        for (line, quirk) in renumbered.quirks {
            self.transcript.touch(quirk, Some(line));
        }
        let old = self.pointer(address::TEXT)..self.program_end()? + 1;
        self.splice(old, &renumbered.program)?;
        self.unknown.forget_free_space(self.pointer(address::TOP));
        self.prompt()
    }

    fn renumber_arguments(&mut self) -> Run<Renumber> {
        let mut how = Renumber::default();
        while !self.at_statement_end() {
            match self.item {
                Item::Token(Token::STEP) => how.step = Some(self.numbering()?.0),
                Item::Token(Token::AT) => how.at = Some(self.numbering()?),
                _ => {
                    Range {
                        from: how.from,
                        to: how.to,
                    } = self.range()?
                }
            }
            if !self.accept(Token::COMMA)? {
                self.check_statement_end()?;
            }
        }
        Ok(how)
    }

    fn refuse<T>(&mut self, refusal: Refusal) -> Run<T> {
        match refusal {
            Refusal::Undefined { line, quirk } => {
                self.begun.number = line.or(self.begun.number);
                return fail(Unsupported::Undefined(quirk));
            }
            // The line at fault becomes the current one, while the statement stays the command.
            Refusal::Line { number, offset, .. } => {
                self.set_pointer(address::START, self.pointer(address::TEXT) + offset as u16);
                self.begun.number = Some(number);
            }
            _ => {}
        }
        // The error puts the stack back, although RENUMBER has used it as work space.
        self.unknown.spoiled_frames = self.begun.stack..self.stack;
        if let Some(quirk) = refusal.quirk() {
            self.touch(quirk);
        }
        fail(refusal.error().unwrap_or(ErrorNumber::CANNOT_RENUMBER))
    }

    pub(super) fn lomem(&mut self) -> Run {
        let (old, new) = (self.pointer(address::TEXT), Address(self.int()? as u16));
        require(
            new >= self.pointer(address::VLOMEM),
            ErrorNumber::BAD_ARGUMENT,
        )?;
        if new == old {
            return Ok(());
        }
        require(
            i32::from(new.0) - i32::from(old.0) <= self.free(),
            ErrorNumber::NO_MEMORY,
        )?;
        let length = self.program_bytes()?.len();
        self.memory.copy(old, new, length);
        self.set_pointer(address::TEXT, new);
        if !self.is_direct() {
            let distance = new.0.wrapping_sub(old.0);
            self.set_pointer(address::START, self.current_line() + distance);
            self.cursor += distance;
        }
        self.clear()
    }
}
