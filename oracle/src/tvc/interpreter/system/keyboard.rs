//! The keyboard, as a queue.

use std::collections::VecDeque;

use crate::tvc::interpreter::halt::{Halt, Run, require};
use crate::tvc::interpreter::{Activity, Basic, Unsupported, address};
use crate::tvc::{ErrorNumber, Keystroke, Quirk};

const FUNCTION_KEYS: usize = 10;
/// The bytes for all function keys, each of which has a length byte.
const FUNCTION_KEY_ROOM: usize = 100;
const BREAK_CODE: u8 = 0x1B;

#[derive(Clone, Debug, Default)]
pub(in crate::tvc::interpreter) struct Keyboard {
    pub typed: VecDeque<Keystroke>,
    pub played: VecDeque<Keystroke>,
    /// No entry of the queue presses a function key, so only the room that they take matters.
    function_key_lengths: [usize; FUNCTION_KEYS],
}

impl Keyboard {
    /// FKEY.
    pub fn define(&mut self, key: u8, text: &[u8]) -> Run {
        let mut lengths = self.function_key_lengths;
        *lengths
            .get_mut(usize::from(key))
            .ok_or(ErrorNumber::FUNCTION_KEY)? = text.len();
        let size = lengths.iter().sum::<usize>() + FUNCTION_KEYS;
        require(
            usize::from(size as u8) <= FUNCTION_KEY_ROOM,
            ErrorNumber::FUNCTION_KEY,
        )?;
        require(
            size <= FUNCTION_KEY_ROOM,
            Unsupported::Undefined(Quirk::FKEY_OVERRUN),
        )?;
        self.function_key_lengths = lengths;
        Ok(())
    }
}

impl Basic {
    fn next_key(&mut self) -> Option<Keystroke> {
        let at_prompt = matches!(self.activity, Activity::Command);
        let key = match self.keyboard.typed.pop_front() {
            None if !at_prompt => self.keyboard.played.pop_front(),
            key => key,
        };
        match key {
            Some(Keystroke::Code(code)) => self.memory[address::LAST_KEY] = code,
            Some(Keystroke::Break) => self.memory[address::LAST_KEY] = BREAK_CODE,
            Some(Keystroke::Idle) | None => {}
        }
        key
    }

    pub(in crate::tvc::interpreter) fn await_key(&mut self) -> Run<u8> {
        loop {
            match self.next_key().ok_or(Halt::Wait)? {
                Keystroke::Code(code) => return self.check_break().map(|()| code),
                Keystroke::Break => return self.take_break(),
                Keystroke::Idle => {}
            }
        }
    }

    /// `INKEY$`.
    pub(in crate::tvc::interpreter) fn poll_key(&mut self) -> Run<Option<u8>> {
        match self.next_key() {
            Some(Keystroke::Code(code)) => self.check_break().map(|()| Some(code)),
            Some(Keystroke::Break) => self.take_break(),
            Some(Keystroke::Idle) | None => Ok(None),
        }
    }
}
