//! The fast path for keys: straight into the ROM's one-key buffer, at the moment it looks there.

use serde::{Deserialize, Serialize};

use super::computer::Computer;
use lab::emulation::KeyQueue;
use lab::scenario::{Address, Key, Span};

const KEY_WAITS: u16 = 0x0BE5;
const KEY_CODE: u16 = 0x0BE9;
const STOP_PRESSED: u16 = 0x0B16;
/// How much of a function key's string is still to come. Only 2.x has it.
const FUNCTION_KEY_LEFT: u16 = 0x0EAF;
const YES: u8 = 0xFF;
/// What the ROM's own scan stores for CTRL+ESC.
const BREAK_CODE: u8 = 0x1B;

/// What is looked at before each key.
pub(super) const BUFFER: &[Span] = &[byte(KEY_WAITS), byte(FUNCTION_KEY_LEFT)];

const fn byte(address: u16) -> Span {
    Span {
        start: Address(address),
        length: 1,
    }
}

/// The keys that the ROM has not read yet.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Keyboard {
    #[serde(flatten)]
    pub queue: KeyQueue,
    pub has_function_keys: bool,
}

impl Keyboard {
    pub fn has_key(&self, at_prompt: bool) -> bool {
        self.queue.peek(at_prompt).is_some()
    }

    /// Serves a look at the keyboard that does not wait. It takes one entry at most.
    pub fn poll(&mut self, machine: &mut impl Computer, at_prompt: bool) {
        if !self.rom_has_key(machine)
            && let Some(key) = self.queue.next(at_prompt)
        {
            hand_over(machine, key);
        }
    }

    /// Serves a read that waits, and tells whether the ROM now has a key.
    pub fn read(&mut self, machine: &mut impl Computer, at_prompt: bool) -> bool {
        while !self.rom_has_key(machine) {
            match self.queue.next(at_prompt) {
                Some(key) => hand_over(machine, key),
                None => return false,
            }
        }
        true
    }

    fn rom_has_key(&self, machine: &impl Computer) -> bool {
        machine.peek(KEY_WAITS) != 0
            || self.has_function_keys && machine.peek(FUNCTION_KEY_LEFT) != 0
    }
}

pub(super) fn hand_over(machine: &mut impl Computer, key: Key) {
    let code = match key {
        Key::Idle => return,
        Key::Code(code) => code,
        Key::Break => {
            machine.poke(STOP_PRESSED, YES);
            BREAK_CODE
        }
    };
    machine.poke(KEY_CODE, code);
    machine.poke(KEY_WAITS, YES);
}
