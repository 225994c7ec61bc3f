//! What happens on an error: traps, STOP and CONTINUE.

use super::halt::{Run, fail, require};
use super::statement::text_of;
use super::{Activity, Basic, Raised, Unsupported, address};
use crate::tvc::text::{LineNumber, Token};
use crate::tvc::{Address, ErrorNumber, Quirk};

/// The ROM runs out of stack after some tens of leaks; how many depends on what failed.
const HARMLESS_LEAKS: u8 = 16;

/// A place at which execution can go on.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ResumePoint {
    pub line: Address,
    pub text: Address,
    pub stack: Address,
    pub after_if: bool,
    /// The line to name in the note of a quirk.
    pub number: Option<LineNumber>,
}

impl ResumePoint {
    pub fn start_of(line: Address, stack: Address) -> Self {
        Self {
            line,
            text: text_of(line),
            stack,
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Traps {
    /// The line of ON EXCEPTION GOTO.
    armed: Option<Address>,
    /// The trap that was taken, while its handler runs.
    suspended: Option<Address>,
    /// Where CONTINUE goes on.
    resume: Option<ResumePoint>,
    /// ERRNUM and ERRLIN.
    pub last: Raised,
    /// Trapped assignments since a keyword last began a statement. Only a keyword makes the ROM
    /// take back what they have left on the processor's stack.
    pub leaks: u8,
}

impl Default for Traps {
    fn default() -> Self {
        let last = Raised {
            number: ErrorNumber(0),
            line: LineNumber(0),
        };
        Self {
            armed: None,
            suspended: None,
            resume: None,
            last,
            leaks: 0,
        }
    }
}

impl Traps {
    pub fn forget(&mut self) {
        *self = Self {
            last: self.last,
            ..Self::default()
        };
    }
}

impl Basic {
    pub(super) fn point_at(&self, text: Address) -> ResumePoint {
        ResumePoint {
            line: self.current_line(),
            text,
            stack: self.stack,
            after_if: self.after_if,
            number: self.line(),
        }
    }

    /// Passes an error to the trap, or reports it.
    pub(super) fn raise(&mut self, number: ErrorNumber) -> Run {
        self.stack = self.begun.stack;
        self.typed.clear();
        self.memory[address::STOP_FLAG] = 0;

        let line = self.current_line();
        self.traps.last = Raised {
            number,
            line: self.number_of(line),
        };
        self.transcript.error = Some(self.traps.last);
        if matches!(self.activity, Activity::Command) {
            self.transcript.error = Some(Raised {
                number,
                line: LineNumber(0),
            });
            self.auto = None;
            self.touch_if(self.stack == Address(0), Quirk::BREAK_LOSES_STACK);
        }
        if number == ErrorNumber::NO_MEMORY {
            self.clear()?;
            self.begun.stack = self.stack;
        }
        if self.is_direct() {
            return self.report(number);
        }
        let trap = self.traps.armed;
        if self.traps.suspended.is_none() {
            self.traps.resume = Some(ResumePoint {
                line,
                after_if: self.after_if,
                ..self.begun
            });
            self.traps.suspended = self.traps.armed.take();
        }
        match trap {
            Some(handler) => {
                let is_assignment = self.memory[self.begun.text].is_ascii_uppercase();
                self.traps.leaks = self.traps.leaks.saturating_add(is_assignment.into());
                let overflow = Unsupported::Undefined(Quirk::TRAP_LEAKS_STACK);
                require(self.traps.leaks <= HARMLESS_LEAKS, overflow)?;
                // Entering the handler can fail too, when TRACE cannot print.
                self.check_time()?;
                self.enter_line(handler)
            }
            None => self.report(number),
        }
    }

    /// Raises STOP if the break key has been pressed.
    pub(super) fn check_break(&mut self) -> Run {
        if self.memory[address::STOP_FLAG] == 0 {
            Ok(())
        } else {
            self.take_break()
        }
    }

    pub(super) fn take_break<T>(&mut self) -> Run<T> {
        self.memory[address::STOP_FLAG] = 0;
        fail(ErrorNumber::STOP)
    }

    pub(super) fn stop_statement(&mut self) -> Run {
        self.check_statement_end()?;
        self.begun.text = self.statement_after(self.token_address());
        fail(ErrorNumber::STOP)
    }

    /// The rest of ON EXCEPTION.
    pub(super) fn set_trap(&mut self) -> Run {
        self.expect(Token::GOTO)?;
        self.traps.armed = match self.literal()? {
            0 => None,
            number => Some(self.find_line(number)?),
        };
        self.advance()
    }

    pub(super) fn exception(&mut self) -> Run {
        let number = self.byte()?;
        let mut line = None;
        if self.accept(Token::COMMA)? {
            // The only line number that may be computed.
            let named = self.int()? as u16;
            line = Some(self.find_line(named)?);
        }
        self.check_statement_end()?;
        if number == 0 {
            return self.end_statement();
        }
        if let Some(line) = line {
            self.set_pointer(address::START, line);
            self.begun.text = text_of(line);
        }
        fail(ErrorNumber(number))
    }

    /// CONTINUE.
    pub(super) fn resume(&mut self) -> Run {
        let point = self.traps.resume.ok_or(ErrorNumber::CANNOT_CONTINUE)?;
        let line = (!self.at_statement_end())
            .then(|| self.named_line())
            .transpose()?;
        self.stack = point.stack;
        self.traps.armed = self.traps.suspended.take();
        self.traps.resume = None;
        if let Some(line) = line {
            self.go_to(ResumePoint {
                after_if: point.after_if,
                ..ResumePoint::start_of(line, self.stack)
            });
            return Ok(());
        }
        self.go_to(point);
        if !(point.line..self.line_after(point.line)?).contains(&point.text) {
            let in_command = point.text < address::INPUT_BUFFER;
            self.touch(if in_command {
                Quirk::RENUMBER_SPOILS_CONTINUE
            } else {
                Quirk::CONTINUE_AFTER_DEF
            });
        }
        Ok(())
    }
}
