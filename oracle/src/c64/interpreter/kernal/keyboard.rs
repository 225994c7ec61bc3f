//! Keys: from the queues into the keyboard buffer, and from there to GET and to the editor.

use std::collections::VecDeque;

use crate::c64::address::*;
use crate::c64::interpreter::halt::{Halt, Run};
use crate::c64::interpreter::{Basic, Unsupported, cost};
use crate::c64::quirk;
use crate::c64::screen::control::{RETURN, RUN};
use crate::{Address, Keystroke};

const BUFFER_SIZE: u8 = 10;

/// Who wants a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::c64::interpreter) enum Asker {
    Prompt,
    Program,
}

#[derive(Clone, Debug, Default)]
pub(in crate::c64::interpreter) struct Keyboard {
    pub typed: VecDeque<Keystroke>,
    pub played: VecDeque<Keystroke>,
    /// Whether a line has been asked for, and its RETURN is still to come.
    pub(super) is_marked: bool,
    /// How many statements had begun when RETURN was pressed, until anything is printed.
    pub(super) entered_at: Option<u64>,
    /// The same for the last command.
    commanded_at: u64,
    /// Where the cursor was when the line was asked for.
    asked_at: (Address, u8),
}

impl Keyboard {
    #[inline]
    fn queue(&mut self, asker: Asker) -> &mut VecDeque<Keystroke> {
        match self.typed.is_empty() && asker == Asker::Program {
            true => &mut self.played,
            false => &mut self.typed,
        }
    }

    /// The next key that has a code.
    fn next_code(&mut self, asker: Asker) -> Option<u8> {
        loop {
            if let Keystroke::Code(code) = self.queue(asker).pop_front()? {
                return Some(code);
            }
        }
    }
}

impl Basic {
    /// Whether RUN/STOP is next. The command that starts a program is spared, so that one batch of
    /// keys can start and stop it.
    #[inline]
    pub(in crate::c64::interpreter) fn is_break_due(&mut self) -> bool {
        let keyboard = &mut self.kernal.keyboard;
        keyboard.queue(Asker::Program).front() == Some(&Keystroke::Break)
            && self.statements - keyboard.commanded_at >= 2
    }

    #[cold]
    pub(in crate::c64::interpreter) fn interrupt(&mut self) -> Run {
        let is_heard = self.memory[STOP_VECTOR] == 237 && self.memory[INTERRUPT_VECTOR] == 49;
        self.stop_if(
            !is_heard,
            Unsupported::Device("a RUN/STOP key that is switched off"),
        )?;
        self.kernal.keyboard.queue(Asker::Program).pop_front();
        self.memory[KEY_COUNT] = 0;
        self.release_devices()?;
        self.end_run(true)
    }

    /// Lets a program that watches the keyboard buffer see one more key, if there is one and room for it.
    pub(in crate::c64::interpreter) fn offer_key(&mut self) -> bool {
        let code = self
            .has_room_for_key()
            .then(|| self.kernal.keyboard.next_code(Asker::Program));
        code.flatten().map(|code| self.push_key(code)).is_some()
    }

    pub(in crate::c64::interpreter) fn has_room_for_key(&self) -> bool {
        self.memory[KEY_COUNT] < BUFFER_SIZE
    }

    fn push_key(&mut self, code: u8) {
        let count = self.memory[KEY_COUNT];
        self.memory[KEYS + count.into()] = code;
        self.memory[KEY_COUNT] = count + 1;
    }

    fn pop_key(&mut self) -> Run<u8> {
        let (code, count) = (self.memory[KEYS], self.memory[KEY_COUNT]);
        self.stop_if(
            count > BUFFER_SIZE,
            Unsupported::Wild("more keys than their buffer holds"),
        )?;
        for nth in 0..count.into() {
            self.memory[KEYS + nth] = self.memory[KEYS + nth + 1];
        }
        self.memory[KEY_COUNT] -= 1;
        Ok(code)
    }

    pub(super) fn poll_keyboard(&mut self) -> Run<u8> {
        if self.memory[KEY_COUNT] == 0 {
            let queue = self.kernal.keyboard.queue(Asker::Program);
            match queue.pop_front_if(|key| *key != Keystroke::Break) {
                Some(Keystroke::Code(code)) => self.push_key(code),
                _ => return Ok(0),
            }
        }
        self.pop_key()
    }

    /// The next code of the line that is typed.
    pub(super) fn read_typed(&mut self, asker: Asker) -> Run<u8> {
        if self.kernal.read_back.is_some() {
            self.editor(false).mark();
            return self.read_back(self.kernal.read_back);
        }
        if !std::mem::replace(&mut self.kernal.keyboard.is_marked, true) {
            self.editor(true).mark();
            self.kernal.keyboard.asked_at = (self.get(LINE_START), self.memory[COLUMN]);
        }
        loop {
            if self.memory[KEY_COUNT] == 0 {
                let code = self.kernal.keyboard.next_code(asker).ok_or(Halt::Wait)?;
                self.push_key(code);
            }
            self.clock.spend(cost::CHARACTER);
            match self.pop_key()? {
                RETURN => break,
                RUN => {
                    self.memory[KEY_COUNT] = 0;
                    b"LOAD\rRUN\r".iter().for_each(|&code| self.push_key(code));
                }
                code => self.edit(true, |editor| editor.key(code))?,
            }
        }
        let line = self.edit(false, |editor| editor.enter())?;
        let (start, column) = self.kernal.keyboard.asked_at;
        let has_prompt = start == self.get(LINE_START) && self.memory[COLUMN] < column;
        self.touch_if(
            has_prompt && asker == Asker::Program,
            quirk::INPUT_READS_PROMPT,
        );
        let keyboard = &mut self.kernal.keyboard;
        (keyboard.is_marked, keyboard.entered_at) = (false, Some(self.statements));
        if asker == Asker::Prompt {
            keyboard.commanded_at = self.statements;
        }
        self.read_back(line)
    }
}
