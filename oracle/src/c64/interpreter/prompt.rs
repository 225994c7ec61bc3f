//! The cold start, the prompt, typed lines, and the reports that lead back to the prompt.

use super::halt::{Run, ensure};
use super::kernal::Asker;
use super::stack::Stack;
use super::{Activity, Basic, bus};
use crate::Address;
use crate::c64::address::*;
use crate::c64::number::Random;
use crate::c64::screen::control::{CLEAR, LINE_FEED, RETURN};
use crate::c64::text::{LineNumber, Tokenizer};
use crate::c64::{Chips, ErrorCode, quirk};

/// The most that a line may hold as it is read.
const LONGEST_LINE: u16 = 88;

impl Basic {
    pub(super) fn cold_start(&mut self) -> Run {
        self.memory.write(Address(0), &[0; 256]);
        self.memory.write(BUFFER, &[0; 512]);
        for &(start, bytes) in bus::AT_START {
            self.memory.write(Address(start), bytes);
        }
        self.chips = Chips::default();
        self.bus.reset();
        self.kernal.reset();
        self.memory.write(SEED, &Random::FIRST_SEED.to_stored()?);
        self.set(TEXT, PROGRAM);
        self.set(TOP, BASIC_ROM);
        self.memory[PROGRAM - 1] = 0;
        self.new_program()?;
        self.stack = Stack::default();
        self.put(CLEAR)?;
        self.put_all(
            b"\r    **** COMMODORE 64 BASIC V2 ****\r\r 64K RAM SYSTEM  38911 BASIC BYTES FREE\r",
        )?;
        self.leave_for(Activity::Prompt)
    }

    pub(super) fn prompt(&mut self) -> Run {
        self.say(b"\r\nREADY.\r\n")?;
        self.memory[MESSAGES] = 0x80;
        self.leave_for(Activity::Command)
    }

    /// Reads a line, and stores it or begins to run it.
    pub(super) fn take_command(&mut self) -> Run {
        self.clock.restart_watch();
        self.read_line(Asker::Prompt)?;
        self.is_command_overwritten = false;
        self.at = self.past_spaces(BUFFER);
        if self.token().0 == 0 {
            return Ok(());
        }
        self.memory[LINE + 1] = 0xFF;
        let is_numbered = self.token().0.is_ascii_digit();
        let number = is_numbered.then(|| self.line_number()).transpose()?;
        let mut tokenizer = Tokenizer::default();
        tokenizer.read(self.memory.from(self.at));
        self.touch_if(tokenizer.has_miscounted(), quirk::SHIFTED_LAST_LETTER);
        let end = BUFFER + tokenizer.stored().len() as u16;
        self.memory.write(BUFFER, tokenizer.stored());
        (self.memory[end], self.memory[end + 2]) = (0, 0);
        if let Some(number) = number {
            return self.enter_line(number, tokenizer.stored());
        }
        self.at = BUFFER - 1;
        self.leave_for(Activity::Statement)
    }

    /// Reads a line from the input device into the buffer. It can wait only before its first code.
    pub(super) fn read_line(&mut self, asker: Asker) -> Run {
        let mut length = 0;
        while let code = self.read(asker)?
            && code != RETURN
        {
            self.memory[BUFFER + length] = code;
            length += 1;
            ensure(length <= LONGEST_LINE, ErrorCode::StringTooLong)?;
        }
        self.memory[BUFFER + length] = 0;
        match self.memory[SELECTED_FILE] {
            0 => self.new_line(),
            _ => Ok(()),
        }
    }

    pub(super) fn report(&mut self, error: ErrorCode) -> Run {
        self.transcript.error = Some((error, self.line()));
        let could_continue = self.memory[CONT_POSITION + 1] != 0 || self.has_slip_ended_run;
        self.deselect()?;
        self.empty_stacks();
        self.has_slip_ended_run = could_continue && self.is_direct();
        self.put_all(b"\r?")?;
        self.put_all(error.message().as_bytes())?;
        self.put_all(b"  ERROR")?;
        self.tell_place()
    }

    /// END, STOP and the RUN/STOP key.
    pub(super) fn end_run(&mut self, is_break: bool) -> Run {
        if !self.is_direct() {
            self.set(CONT_POSITION, self.at);
            self.copy_word(LINE, CONT_LINE);
        }
        if !is_break {
            return self.leave_for(Activity::Prompt);
        }
        self.say(b"\r\nBREAK")?;
        self.tell_place()
    }

    fn tell_place(&mut self) -> Run {
        if let Some(line) = self.line() {
            self.say(b" IN ")?;
            self.say_number(line)?;
        }
        self.leave_for(Activity::Prompt)
    }

    /// Prints words of BASIC's own, which it does as if they were a string.
    #[inline]
    pub(super) fn say(&mut self, words: &[u8]) -> Run {
        self.check_temporaries()?;
        self.put_all(words)
    }

    pub(super) fn say_number(&mut self, number: LineNumber) -> Run {
        self.say(number.to_string().as_bytes())
    }

    /// The files from 128 up get a line feed too.
    pub(super) fn new_line(&mut self) -> Run {
        self.put(RETURN)?;
        match self.memory[SELECTED_FILE] {
            128.. => self.put(LINE_FEED),
            _ => Ok(()),
        }
    }
}
