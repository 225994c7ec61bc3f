//! The MOS 6526 CIA: two ports, two timers, a time of day and a shift register.
//!
//! It is the first kind, whose interrupt comes a cycle later than that of the 8521. It runs only
//! when it is asked to catch up, and passes over the cycles in which it merely counts. Nothing is
//! wired to CNT, SP, FLAG or PC, so the shift register only sends.

mod clock;
mod timer;

use serde::{Deserialize, Serialize};

use clock::TimeOfDay;
use timer::Timer;

const TIMER_A: u8 = 0x01;
const TIMER_B: u8 = 0x02;
const ALARM: u8 = 0x04;
const SENT: u8 = 0x08;
const SOURCES: u8 = 0x1F;
const SET: u8 = 0x80;

/// In the control register of A.
const COUNTS_PIN: u8 = 0x20;
const SENDS: u8 = 0x40;
const MAINS_IS_50_HZ: u8 = 0x80;
/// In that of B.
const COUNTS_A: u8 = 0x40;
const WRITES_ALARM: u8 = 0x80;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cia {
    /// How many cycles it has run.
    now: u64,
    ports: [u8; 2],
    directions: [u8; 2],
    timers: [Timer; 2],
    clock: TimeOfDay,
    shifter: Shifter,
    flags: u8,
    mask: u8,
    /// A flag has met the mask, and the line goes low in the next cycle.
    is_armed: bool,
    is_interrupting: bool,
    /// When the flags were last read.
    read_at: u64,
    /// Timer B ran out in the cycle after that: it interrupts, but its flag never shows.
    hides_timer_b: bool,
}

/// Each underflow of timer A is half a bit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Shifter {
    data: u8,
    is_loaded: bool,
    halves_left: u8,
}

impl Shifter {
    /// Tells whether the last bit of a byte has just been put out.
    fn shift(&mut self) -> bool {
        if self.halves_left == 0 && std::mem::take(&mut self.is_loaded) {
            self.halves_left = 16;
        }
        self.halves_left = self.halves_left.saturating_sub(1);
        self.halves_left == 1
    }
}

impl Cia {
    /// One that has just been reset, after so many cycles.
    pub fn new(now: u64) -> Self {
        Self {
            now,
            ..Self::default()
        }
    }

    pub fn now(&self) -> u64 {
        self.now
    }

    /// Whether it pulls its interrupt line low.
    pub fn is_interrupting(&self) -> bool {
        self.is_interrupting
    }

    /// The first cycle in which it may pull that line by itself.
    pub fn next_event(&self) -> u64 {
        let may_interrupt = self.is_armed || self.mask != 0;
        match may_interrupt && !self.is_interrupting {
            true => self.now.saturating_add(self.quiet_cycles()),
            false => u64::MAX,
        }
    }

    /// Runs until `now` cycles have gone by.
    pub fn run_to(&mut self, now: u64) {
        while self.now < now {
            match self.quiet_cycles().min(now - self.now) {
                0 => self.tick(),
                cycles => {
                    self.timers.iter_mut().for_each(|timer| timer.pass(cycles));
                    self.now += cycles;
                }
            }
        }
    }

    fn quiet_cycles(&self) -> u64 {
        if !self.is_interrupting && (self.is_armed || self.flags & self.mask != 0) {
            return 0;
        }
        let [a, b] = &self.timers;
        a.quiet_cycles().min(b.quiet_cycles())
    }

    fn tick(&mut self) {
        let [a, b] = &mut self.timers;
        if b.tick() {
            self.flags |= TIMER_B;
            self.hides_timer_b = self.read_at == self.now;
        }
        if a.tick() {
            self.flags |= TIMER_A;
            if b.control() & COUNTS_A != 0 {
                b.pulse();
            }
            if a.control() & SENDS != 0 && self.shifter.shift() {
                self.flags |= SENT;
            }
        }
        self.is_interrupting |= self.is_armed;
        self.is_armed = self.flags & self.mask != 0;
        self.now += 1;
    }

    /// A period of the mains ends.
    pub fn mains(&mut self) {
        if self
            .clock
            .mains(self.timers[0].control() & MAINS_IS_50_HZ != 0)
        {
            self.flags |= ALARM;
        }
    }

    /// What it puts on the pins of ports A and B. An input is pulled up.
    pub fn outputs(&self) -> [u8; 2] {
        let [a, mut b] = [0, 1].map(|port| self.ports[port] | !self.directions[port]);
        for (timer, pin) in self.timers.iter().zip([0x40, 0x80]) {
            if let Some(is_high) = timer.output() {
                b = b & !pin | (u8::from(is_high) * pin);
            }
        }
        [a, b]
    }

    /// Reads a register. `pins` gives the levels on both ports from [`Self::outputs`].
    pub fn read(&mut self, register: u8, pins: impl FnOnce([u8; 2]) -> [u8; 2]) -> u8 {
        match usize::from(register & 0x0F) {
            port @ 0..=1 => pins(self.outputs())[port],
            port @ 2..=3 => self.directions[port - 2],
            half @ 4..=7 => self.timers[half / 2 - 2].counter().to_le_bytes()[half % 2],
            part @ 8..=11 => self.clock.read(part - 8),
            12 => self.shifter.data,
            13 => self.take_flags(),
            timer => self.timers[timer - 14].control(),
        }
    }

    fn take_flags(&mut self) -> u8 {
        let hidden = u8::from(self.hides_timer_b) * TIMER_B;
        let flags = self.flags & !hidden | (u8::from(self.is_interrupting) * SET);
        (self.flags, self.hides_timer_b, self.read_at) = (0, false, self.now);
        (self.is_armed, self.is_interrupting) = (false, false);
        flags
    }

    pub fn write(&mut self, register: u8, value: u8) {
        match usize::from(register & 0x0F) {
            port @ 0..=1 => self.ports[port] = value,
            port @ 2..=3 => self.directions[port - 2] = value,
            half @ 4..=7 => self.timers[half / 2 - 2].set_latch(half % 2, value),
            part @ 8..=11 => {
                let is_alarm = self.timers[1].control() & WRITES_ALARM != 0;
                if self.clock.write(part - 8, value, is_alarm) {
                    self.flags |= ALARM;
                }
            }
            12 => {
                self.shifter.data = value;
                self.shifter.is_loaded = self.timers[0].control() & SENDS != 0;
            }
            13 if value & SET != 0 => self.mask |= value & SOURCES,
            13 => self.mask &= !value,
            14 => {
                if (value ^ self.timers[0].control()) & SENDS != 0 {
                    (self.shifter.is_loaded, self.shifter.halves_left) = (false, 0);
                }
                self.timers[0].set_control(value, value & COUNTS_PIN == 0);
            }
            _ => self.timers[1].set_control(value, value & (COUNTS_PIN | COUNTS_A) == 0),
        }
    }
}
