//! A machine in another process, as a [`Pilot`](super::Pilot) handles it.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::Value;

use super::command::{Command, Contact, Pause};
use super::link::Link;
use crate::exec::Ability;
use crate::rom::{Place, Rom};
use crate::scenario::{Address, Span};

/// How many bytes at a stop tell the ROM from whatever else may be paged in there.
const CODE: usize = 8;
/// How many bytes are fetched for one that is wanted.
const CHUNK: u16 = 64;
/// By how many seconds a run may fall short.
const TOLERANCE: f64 = 0.001;
/// No processor of the time comes to so many instructions in so many seconds.
const MOST_STOPS: (u32, f64) = (20_000, 0.01);

/// An emulator behind a low-level adapter.
///
/// No method fails. After a fault of the adapter, reads give zeros and the clock is at infinity, so
/// that a pilot comes to its end; the lab then reports the fault in place of what the pilot saw.
pub struct Remote {
    pub(super) link: Link,
    rom: Rom,
    can: BTreeSet<Ability>,
    pause: Pause,
    has_new_registers: bool,
    watched: Option<Vec<u16>>,
    in_view: &'static [Span],
    /// What is known of the processor's view since the last run.
    known: Vec<(Address, Vec<u8>)>,
    printer: Vec<u8>,
    serial: Vec<u8>,
    /// How many stops there have been since a time.
    stops: (u32, f64),
    /// Whether any stop was at a place of the ROM, and the last that was not.
    has_arrived: bool,
    stray: Option<(u16, Vec<u8>)>,
}

impl Remote {
    pub(super) fn new(link: Link, rom: Rom, can: BTreeSet<Ability>) -> Self {
        Self {
            link,
            rom,
            can,
            pause: Pause::default(),
            has_new_registers: false,
            watched: None,
            in_view: &[],
            known: Vec::new(),
            printer: Vec::new(),
            serial: Vec::new(),
            stops: (0, 0.0),
            has_arrived: false,
            stray: None,
        }
    }

    /// Begins anew with `command`, which is `power` or `restore`.
    pub(super) fn begin(&mut self, command: Command) {
        self.link.clear();
        self.link.tell(command);
        (self.watched, self.has_new_registers) = (None, false);
        self.go(0.0);
        self.stops = (0, self.pause.seconds);
        (self.printer, self.serial) = Default::default();
    }

    pub(super) fn rom(&self) -> &Rom {
        &self.rom
    }

    /// Why the ROM may not have come to its prompt.
    pub(super) fn suspicion(&self) -> String {
        match (self.has_arrived, &self.stray) {
            (true, _) => {
                "it stops where it should, so look at `peek`, `poke` and the hardware".into()
            }
            (false, None) => "`run` never stopped at an address of `watch`".into(),
            (false, Some((address, code))) => format!(
                "no stop was in ROM {}: the last had `pc` {address:04X}h and `code` {}; if it runs \
                 a ROM of its own, name that with --rom",
                self.rom,
                hex::encode(code)
            ),
        }
    }

    /// Whether the adapter claims `ability`.
    pub fn can(&self, ability: Ability) -> bool {
        self.can.contains(&ability)
    }

    /// The emulated seconds since the power came on.
    pub fn seconds(&self) -> f64 {
        match self.link.halt {
            Some(_) => f64::INFINITY,
            None => self.pause.seconds,
        }
    }

    /// Ends the scenario with a fault of the adapter. `cause` goes on from "the subject".
    pub fn fail(&mut self, cause: String) {
        self.link.fail(cause);
    }

    /// Names the bytes that are read at most stops, so that they come without being asked for.
    pub fn keep_in_view(&mut self, spans: &'static [Span]) {
        self.in_view = spans;
    }

    /// Runs until [`Self::seconds`] is `until`, or the instruction at one of `places` is next.
    /// It goes on over the place that it stands at.
    pub fn run(&mut self, until: f64, places: &[Place]) -> Option<Place> {
        let addresses = Vec::from_iter(places.iter().map(|place| place.address()));
        if self.watched.as_ref() != Some(&addresses) {
            self.watched = Some(addresses.clone());
            self.link.tell(Command::Watch { addresses });
        }
        while self.go(until)? {
            let pc = self.register("pc");
            let code = &self.pause.code;
            let is_here = |place: &&Place| {
                let rest = &self.rom.image()[place.offset()..place.bank().last().offset() + 1];
                place.address() == pc && code.starts_with(&rest[..rest.len().min(CODE)])
            };
            if let Some(&place) = places.iter().find(is_here) {
                self.has_arrived = true;
                return Some(place);
            }
            self.stray = Some((pc, code.clone()));
        }
        None
    }

    /// Sends one `run`, and tells whether it stopped at an address.
    fn go(&mut self, until: f64) -> Option<bool> {
        if std::mem::take(&mut self.has_new_registers) {
            let registers = self.pause.registers.clone();
            self.link.tell(Command::Set { registers });
        }
        let peeks = self.in_view.iter().map(|&span| peek(span));
        let mut answers = self
            .link
            .ask([Command::Run { until }].into_iter().chain(peeks))?;
        let seen = answers.split_off(1);
        let pause = Pause::deserialize(answers.pop()?).map_err(|cause| cause.to_string());
        match pause.and_then(|pause| self.check(pause, until)) {
            Ok(pause) => self.pause = pause,
            Err(cause) => self.fail(format!("answered `run` wrongly: {cause}")),
        }
        self.printer.append(&mut self.pause.printer);
        self.serial.append(&mut self.pause.serial);
        self.known.clear();
        for (&span, answer) in self.in_view.iter().zip(&seen) {
            self.learn(span, answer);
        }
        self.link.halt.is_none().then_some(self.pause.stopped)
    }

    fn check(&mut self, mut pause: Pause, until: f64) -> Result<Pause, String> {
        let seconds = pause.seconds;
        if !pause.stopped {
            if seconds < until - TOLERANCE {
                return Err(format!(
                    "it was to run until {until} seconds, and came back at {seconds} without a stop"
                ));
            }
            pause.seconds = seconds.max(until);
            return Ok(pause);
        }
        if pause.code.len() < CODE {
            return Err(format!("`code` must have {CODE} bytes"));
        }
        self.stops = match self.stops {
            (_, since) if seconds > since + MOST_STOPS.1 => (0, seconds),
            (count, since) => (count + 1, since),
        };
        if self.stops.0 > MOST_STOPS.0 {
            return Err(format!(
                "it keeps stopping at {seconds} seconds; it must go on over the instruction \
                 that it stopped before"
            ));
        }
        Ok(pause)
    }

    /// A register, by its name in the protocol.
    pub fn register(&mut self, name: &str) -> u16 {
        let value = self.pause.registers.get(name).copied();
        value.unwrap_or_else(|| {
            self.fail(format!("answered `run` without the register `{name}`"));
            0
        })
    }

    /// Changes a register. This is for a machine that stands at a place.
    pub fn set_register(&mut self, name: &str, value: u16) {
        if self.register(name) != value {
            self.pause.registers.insert(name.to_owned(), value);
            self.has_new_registers = true;
        }
    }

    /// The byte that the processor sees.
    pub fn peek(&mut self, address: Address) -> u8 {
        if let Some(&mut byte) = self.known_byte(address) {
            return byte;
        }
        let span = Span {
            start: Address(address.0 / CHUNK * CHUNK),
            length: CHUNK,
        };
        for answer in self.link.ask([peek(span)]).unwrap_or_default() {
            self.learn(span, &answer);
        }
        self.known_byte(address).map_or(0, |byte| *byte)
    }

    /// Writes a byte of RAM as the processor would.
    pub fn poke(&mut self, at: Address, value: u8) {
        if let Some(byte) = self.known_byte(at) {
            *byte = value;
        }
        let bytes = vec![value];
        self.link.tell(Command::Poke { at, bytes });
    }

    fn known_byte(&mut self, address: Address) -> Option<&mut u8> {
        let mut runs = self.known.iter_mut();
        runs.find_map(|(start, bytes)| bytes.get_mut(usize::from(address.0.wrapping_sub(start.0))))
    }

    fn learn(&mut self, Span { start, length }: Span, answer: &Value) {
        match self.bytes("peek", answer) {
            Some(bytes) if bytes.len() == usize::from(length) => self.known.push((start, bytes)),
            _ => self.fail(format!(
                "did not answer a `peek` of {length} bytes with as many"
            )),
        }
    }

    fn bytes(&mut self, command: &str, answer: &Value) -> Option<Vec<u8>> {
        let bytes = answer.as_str().and_then(|digits| hex::decode(digits).ok());
        if bytes.is_none() && !answer.is_null() {
            self.fail(format!(
                "must answer `{command}` with a string of hex pairs"
            ));
        }
        bytes
    }

    /// The whole of a `memory`, whatever the paging, if the adapter shows it. It must have at least
    /// `least` bytes.
    pub fn read(&mut self, memory: &'static str, least: usize) -> Option<Vec<u8>> {
        let answer = self.link.ask([Command::Read { memory }])?.pop()?;
        let bytes = self.bytes("read", &answer)?;
        if bytes.len() < least {
            let given = bytes.len();
            self.fail(format!(
                "gave {given} bytes of `{memory}`, which has at least {least}"
            ));
            return None;
        }
        Some(bytes)
    }

    /// Writes into a `memory`, whatever the paging. What lies beyond address FFFFh goes to 0.
    pub fn write(&mut self, memory: &'static str, mut at: Address, mut bytes: &[u8]) {
        self.known.clear();
        while !bytes.is_empty() {
            let (now, rest) = bytes.split_at(bytes.len().min(usize::from(!at.0) + 1));
            self.link.tell(Command::Write {
                memory,
                at,
                bytes: now.into(),
            });
            (at, bytes) = (Address(0), rest);
        }
    }

    /// Presses the reset button.
    pub fn reset(&mut self) {
        self.known.clear();
        self.has_new_registers = false;
        self.link.tell(Command::Reset);
    }

    /// Holds exactly these keys down.
    pub fn hold(&mut self, keys: Vec<Contact>) {
        self.link.tell(Command::Hold { keys });
    }

    /// Sends bytes down the serial line.
    pub fn receive(&mut self, bytes: Vec<u8>) {
        self.link.tell(Command::Receive { bytes });
    }

    /// What the printer got since the last call.
    pub fn take_printer(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.printer)
    }

    /// What the serial line got since the last call.
    pub fn take_serial(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.serial)
    }
}

fn peek(Span { start, length }: Span) -> Command {
    Command::Peek { at: start, length }
}
