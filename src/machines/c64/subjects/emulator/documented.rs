//! Follows a ROM whose addresses are not known, by what Commodore's reference guide publishes: the
//! vectors of CHRIN, CHROUT and GETIN, the buffer of keys, and the words of the errors.
//!
//! Statements cannot be seen this way, so none are counted, and TI and RND(0) stay the hardware's.

use lab::observation::{ErrorNumber, LineNumber, Raised};
use lab::scenario::{Address, Budget, Cut, Key};
use serde::{Deserialize, Serialize};
use tvclab_emulator::c64::{Location, MatrixKey, Time};
use tvclab_oracle::c64::ErrorCode;

use super::computer::Computer;
use super::host::{Host, RETURN, SCREEN, Until};
use crate::machines::c64::{ram, state};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Call {
    Read,
    Print,
    Get,
}

/// Each with its vector.
const CALLS: [(Call, Address); 3] = [
    (Call::Read, Address(0x0324)),
    (Call::Print, Address(0x0326)),
    (Call::Get, Address(0x032A)),
];
const KEYBOARD: u8 = 0;
const STACK: u16 = 0x0100;
const MASKED: u8 = 0x04;

/// How often the vectors are looked at until they are set, and the buffer while a line is read.
const GLANCE: Time = Time(500);
/// An editor that has left the empty buffer alone for so long is done with the last key. It may have
/// had to scroll twice.
const CALM: Time = Time(Time::SECOND.0 / 4);
/// For a break, a command first runs for so long, and then the real key is down for as long.
const KEYSTROKE: Time = Time(Time::SECOND.0 / 20);
/// More than the longest message.
const LONGEST_LINE: usize = 80;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Interface {
    /// Where the vectors led when the first line was asked for. A program may bend them later.
    entries: Option<[u16; CALLS.len()]>,
    reading: Option<Reading>,
    /// When that last returned.
    busy_since: Time,
    /// When STOP, which is held for a break, is let go.
    stop_until: Option<Time>,
    /// A line has been read, but not yet handed over to its end.
    is_within_line: bool,
    /// The line that is being printed, and the last one that was not empty.
    printed: [Vec<u8>; 2],
    /// The same when the first line was asked for, such as `READY.`
    prompt: Option<[Vec<u8>; 2]>,
}

/// A call of CHRIN for the keyboard.
#[derive(Clone, Copy, Serialize, Deserialize)]
struct Reading {
    returns_to: u16,
    /// When the buffer was last seen with a key in it, and whether that was RETURN.
    busy_at: Time,
    had_return: bool,
}

impl Interface {
    /// What can be kept of a step's `budget`.
    pub fn budget(&self, budget: Budget) -> Result<Budget, String> {
        match budget.cut {
            Cut::AfterStatements(_) => Err("the statements of this ROM cannot be counted".into()),
            Cut::Anywhere | Cut::NextStatement => Ok(Budget::of(budget.time)),
        }
    }

    /// Runs to `deadline`, or until a key is wanted and none is left, and tells whether it was that.
    pub fn run(
        &mut self,
        host: &mut Host,
        machine: &mut impl Computer,
        deadline: Time,
        until: Until,
    ) -> bool {
        loop {
            self.press_stop(host, machine);
            if self.feed(host, machine) && matches!(until, Until::Key(_)) {
                return true;
            }
            if machine.now() >= deadline {
                return false;
            }
            let entries = self
                .entries
                .unwrap_or_else(|| CALLS.map(|(_, vector)| machine.word(vector)));
            let back = self.reading.map(|reading| reading.returns_to);
            let mut watches = Vec::from_iter(entries.into_iter().chain(back).map(Location::Rom));
            watches.extend(back.map(Location::Ram));
            let is_eager = self.entries.is_none()
                || self.reading.is_some()
                || self.stop_until.is_some()
                || host.keys.peek(false) == Some(Key::Break);
            let end = if is_eager {
                deadline.min(machine.now() + GLANCE)
            } else {
                deadline
            };
            let Some(stop) = host.run_slice(machine, end, &watches) else {
                continue;
            };
            if Some(stop) == back {
                self.returned(host, machine);
            }
            match CALLS
                .iter()
                .zip(entries)
                .find(|row| row.1 == stop)
                .map(|row| row.0.0)
            {
                Some(Call::Read)
                    if machine.byte(ram::INPUT_DEVICE) == KEYBOARD && self.reading.is_none() =>
                {
                    self.entries = Some(entries);
                    self.read(host, machine);
                }
                // What the editor prints meanwhile is the echo of keys.
                Some(call) if self.reading.is_none() => self.serve(call, host, machine),
                _ => {}
            }
        }
    }

    fn serve(&mut self, call: Call, host: &mut Host, machine: &mut impl Computer) {
        match call {
            Call::Print => {
                if machine.byte(ram::OUTPUT_DEVICE) == SCREEN {
                    self.note(host, machine.cpu().a);
                }
                host.print(machine);
            }
            Call::Get if machine.byte(ram::INPUT_DEVICE) == KEYBOARD => host.get(machine),
            Call::Read | Call::Get => {}
        }
    }

    fn read(&mut self, host: &mut Host, machine: &mut impl Computer) {
        let s = machine.cpu().s;
        let pushed =
            [1, 2].map(|nth| machine.byte(Address(STACK | u16::from(s.wrapping_add(nth)))));
        self.reading = Some(Reading {
            returns_to: u16::from_le_bytes(pushed).wrapping_add(1),
            busy_at: machine.now(),
            had_return: false,
        });
        if !self.is_within_line {
            // After a line of the program has been stored, nothing is printed.
            host.progress.at_prompt =
                *self.prompt.get_or_insert_with(|| self.printed.clone()) == self.printed;
            if host.progress.at_prompt {
                host.prompt(machine);
            }
        }
    }

    /// Not every BASIC asks the KERNAL about STOP, so it is the real key. Any other is let go with it.
    fn press_stop(&mut self, host: &mut Host, machine: &mut impl Computer) {
        let now = machine.now();
        if self.stop_until.take_if(|until| now >= *until).is_some() {
            machine.hold(&[]);
        }
        let is_running = self.reading.is_none() && now >= self.busy_since + KEYSTROKE;
        if is_running && self.stop_until.is_none() && host.keys.peek(false) == Some(Key::Break) {
            host.keys.next(false);
            machine.hold(&Vec::from_iter(
                MatrixKey::all().filter(|key| key.name() == "stop"),
            ));
            self.stop_until = Some(now + KEYSTROKE);
        }
    }

    fn returned(&mut self, host: &mut Host, machine: &mut impl Computer) {
        let code = machine.cpu().a;
        self.busy_since = machine.now();
        (self.reading, self.is_within_line) = (None, code != RETURN);
        host.progress.is_echo_due = code == RETURN;
    }

    /// Keeps an editor that reads supplied, a key at a time, and tells whether it waits in vain.
    fn feed(&mut self, host: &mut Host, machine: &mut impl Computer) -> bool {
        let Some(reading) = self
            .reading
            .as_mut()
            .filter(|_| !self.is_within_line && self.stop_until.is_none())
        else {
            return false;
        };
        let now = machine.now();
        if machine.byte(ram::KEY_COUNT) != 0 {
            (reading.busy_at, reading.had_return) = (now, machine.byte(ram::KEYS) == RETURN);
            return false;
        }
        let is_calm = now >= reading.busy_at + CALM;
        // The buffer is the ROM's own while interrupts are masked.
        if machine.cpu().p() & MASKED != 0 || reading.had_return && !is_calm {
            return false;
        }
        if host.hand_over_code(machine) {
            return self.feed(host, machine);
        }
        is_calm
    }

    fn note(&mut self, host: &mut Host, code: u8) {
        let [line, before] = &mut self.printed;
        if code == RETURN && !line.is_empty() {
            host.events.error = error(line).or(host.events.error);
            *before = std::mem::take(line);
        } else if code >= b' ' && line.len() < LONGEST_LINE {
            line.push(code);
        }
    }
}

/// The error that a printed line reports, as in `?SYNTAX  ERROR IN 10`.
fn error(line: &[u8]) -> Option<Raised> {
    let (message, place) = str::from_utf8(line)
        .ok()?
        .strip_prefix('?')?
        .split_once(" ERROR")?;
    let code = ErrorCode::ALL
        .iter()
        .find(|code| code.message() == message.trim())?;
    let line = match place.trim() {
        "" => state::DIRECT,
        place => LineNumber(place.strip_prefix("IN")?.trim().parse().ok()?),
    };
    let number = ErrorNumber(code.code());
    Some(Raised { number, line })
}
