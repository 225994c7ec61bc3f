//! The MOS 6522 VIA: two ports, two timers, and an interrupt from either timer or the line CA1.
//!
//! A timer that is started with N shows N in the next cycle, and times out as it shows FFFF, N + 2
//! cycles after the start. Timer 1 then takes its latch again, in one-shot mode too; timer 2 counts
//! on. The chip is not stepped: its owner [advances](Via::advance) it before each access.
//!
//! Left out are shifting (the register only holds its byte), pulses on PB6 and PB7, the latching of
//! inputs, and all of CB1, CA2 and CB2 but the fixed levels of the last two.

use serde::{Deserialize, Serialize};

const CA1: u8 = 0x02;
const TIMER_FLAGS: [u8; 2] = [0x40, 0x20];
const FREE_RUNNING: u8 = 0x40;
const COUNTS_PULSES: u8 = 0x20;

/// One chip, as it is after a reset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Via {
    a: Port,
    b: Port,
    timers: [Timer; 2],
    shift: u8,
    auxiliary: u8,
    peripheral: u8,
    flags: u8,
    enabled: u8,
    ca1: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Port {
    output: u8,
    driven: u8,
}

impl Port {
    fn lines(self, outside: u8) -> u8 {
        self.output & self.driven | outside & !self.driven
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Timer {
    /// One more than it shows, and so 0 in the cycle of a time-out.
    count: u32,
    latch: [u8; 2],
    /// Whether its next time-out sets its flag.
    is_armed: bool,
    /// Whether the processor has touched it since [`Via::mark`].
    is_used: bool,
}

impl Timer {
    fn start(&mut self) {
        self.count = u32::from(u16::from_le_bytes(self.latch)) + 2;
        self.is_armed = true;
    }

    fn until_time_out(self, period: u32) -> u64 {
        u64::from(if self.count == 0 { period } else { self.count })
    }

    /// Tells whether it timed out.
    fn advance(&mut self, cycles: u64, period: u32) -> bool {
        let left = self.until_time_out(period);
        match cycles.checked_sub(left) {
            Some(past) => self.count = (period - (past % u64::from(period)) as u32) % period,
            None if cycles > 0 => self.count = (left - cycles) as u32,
            None => {}
        }
        cycles >= left
    }

    /// Whether its count has no bearing on anything.
    fn is_adrift(self) -> bool {
        !self.is_armed && !self.is_used
    }
}

impl Via {
    /// Reads a register, while the lines of ports A and B that it leaves alone are `outside`.
    pub fn read(&mut self, register: u8, outside: [u8; 2]) -> u8 {
        self.note_use(register);
        let shown = |timer: Timer| timer.count.wrapping_sub(1).to_le_bytes();
        let (value, cleared) = match register & 15 {
            0 => (self.b.lines(outside[1]), 0),
            1 => (self.a.lines(outside[0]), CA1),
            2 => (self.b.driven, 0),
            3 => (self.a.driven, 0),
            4 => (shown(self.timers[0])[0], TIMER_FLAGS[0]),
            5 => (shown(self.timers[0])[1], 0),
            6 => (self.timers[0].latch[0], 0),
            7 => (self.timers[0].latch[1], 0),
            8 => (shown(self.timers[1])[0], TIMER_FLAGS[1]),
            9 => (shown(self.timers[1])[1], 0),
            10 => (self.shift, 0),
            11 => (self.auxiliary, 0),
            12 => (self.peripheral, 0),
            13 => (self.flags | u8::from(self.interrupts()) << 7, 0),
            14 => (self.enabled | 0x80, 0),
            _ => (self.a.lines(outside[0]), 0),
        };
        self.flags &= !cleared;
        value
    }

    /// Writes a register.
    pub fn write(&mut self, register: u8, value: u8) {
        self.note_use(register);
        match register & 15 {
            0 => self.b.output = value,
            1 => (self.a.output, self.flags) = (value, self.flags & !CA1),
            2 => self.b.driven = value,
            3 => self.a.driven = value,
            4 | 6 => self.timers[0].latch[0] = value,
            8 => self.timers[1].latch[0] = value,
            high @ (5 | 7 | 9) => {
                let nth = usize::from(high == 9);
                self.timers[nth].latch[1] = value;
                self.flags &= !TIMER_FLAGS[nth];
                if high != 7 {
                    self.timers[nth].start();
                }
            }
            10 => self.shift = value,
            11 => self.auxiliary = value,
            12 => self.peripheral = value,
            13 => self.flags &= !value,
            14 if value & 0x80 != 0 => self.enabled |= value & 0x7F,
            14 => self.enabled &= !value,
            _ => self.a.output = value,
        }
    }

    fn note_use(&mut self, register: u8) {
        let register = register & 15;
        self.timers[0].is_used |= matches!(register, 4..=7 | 11);
        self.timers[1].is_used |= matches!(register, 8 | 9 | 11);
    }

    /// The levels of ports A and B, with the lines that it leaves alone pulled up.
    pub fn ports(&self) -> [u8; 2] {
        [self.a.lines(0xFF), self.b.lines(0xFF)]
    }

    /// The level of CA2, which is high unless it is held low.
    pub fn ca2(&self) -> bool {
        self.peripheral & 0x0E != 0x0C
    }

    /// The same of CB2.
    pub fn cb2(&self) -> bool {
        self.peripheral & 0xE0 != 0xC0
    }

    /// Sets the level of CA1. The edge that the chip is set to wait for raises a flag.
    pub fn set_ca1(&mut self, level: bool) {
        if level != self.ca1 && level == (self.peripheral & 1 != 0) {
            self.flags |= CA1;
        }
        self.ca1 = level;
    }

    /// Whether it holds the interrupt line low.
    pub fn interrupts(&self) -> bool {
        self.flags & self.enabled != 0
    }

    /// The period of each timer that runs.
    fn periods(&self) -> [Option<u32>; 2] {
        [
            Some(u32::from(u16::from_le_bytes(self.timers[0].latch)) + 2),
            (self.auxiliary & COUNTS_PULSES == 0).then_some(0x10000),
        ]
    }

    /// Lets `cycles` pass.
    pub fn advance(&mut self, cycles: u64) {
        for (nth, period) in self.periods().into_iter().enumerate() {
            let timer = &mut self.timers[nth];
            if period.is_some_and(|period| timer.advance(cycles, period)) && timer.is_armed {
                self.flags |= TIMER_FLAGS[nth];
                timer.is_armed = nth == 0 && self.auxiliary & FREE_RUNNING != 0;
            }
        }
    }

    /// In how many cycles a timer next raises its flag.
    pub fn until_flag(&self) -> Option<u64> {
        let timers = self.timers.iter().zip(self.periods());
        let armed = timers.filter(|(timer, _)| timer.is_armed);
        armed
            .filter_map(|(timer, period)| Some(timer.until_time_out(period?)))
            .min()
    }

    /// Gives a copy to hold against it later, with [`Self::repeats`].
    pub fn mark(&mut self) -> Self {
        self.timers.iter_mut().for_each(|it| it.is_used = false);
        *self
    }

    /// Whether it is as it was at its last `mark`, but for timers that nothing has depended on.
    pub fn repeats(&self, mark: &Self) -> bool {
        let mut now = *self;
        for (timer, then) in now.timers.iter_mut().zip(mark.timers) {
            if timer.is_adrift() {
                timer.count = then.count;
            }
            timer.is_used = false;
        }
        now == *mark
    }

    /// Lets `cycles` pass that are a multiple of those after which it [repeats](Self::repeats).
    pub fn skip(&mut self, cycles: u64) {
        for (period, timer) in self.periods().into_iter().zip(&mut self.timers) {
            if let Some(period) = period.filter(|_| timer.is_adrift()) {
                timer.advance(cycles, period);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The low byte of a timer that was started with 2, and whether it interrupts, cycle by cycle.
    fn course(auxiliary: u8, register: u8) -> Vec<(u8, bool)> {
        let mut via = Via::default();
        for (register, value) in [
            (11, auxiliary),
            (14, 0xE0),
            (register, 2),
            (register + 1, 0),
        ] {
            via.write(register, value);
        }
        Vec::from_iter((0..8).map(|_| {
            via.advance(1);
            let interrupts = via.interrupts();
            (via.read(register, [0; 2]), interrupts)
        }))
    }

    #[test]
    fn timers_count_as_the_data_sheet_draws_them() {
        let first = [(2, false), (1, false), (0, false), (0xFF, true)];
        assert_eq!(course(FREE_RUNNING, 4), [first, first].concat());
        let spent = first.map(|(count, _)| (count, false));
        assert_eq!(course(0, 4), [first, spent].concat());
        let on = [0xFE, 0xFD, 0xFC, 0xFB].map(|count| (count, false));
        assert_eq!(course(0, 8), [first, on].concat());
    }

    #[test]
    fn one_long_advance_equals_many_short_ones() {
        let mut stepped = Via::default();
        for (register, value) in [(11, FREE_RUNNING), (4, 7), (5, 0), (8, 9), (9, 0)] {
            stepped.write(register, value);
        }
        let start = stepped;
        for cycles in 1..70_000 {
            stepped.advance(1);
            let mut at_once = start;
            at_once.advance(cycles);
            assert_eq!(at_once, stepped);
        }
    }

    #[test]
    fn only_the_chosen_edge_of_ca1_interrupts() {
        let mut via = Via::default();
        via.write(14, 0x80 | CA1);
        via.set_ca1(true);
        assert!(!via.interrupts());
        via.set_ca1(false);
        via.read(15, [0; 2]);
        assert!(via.interrupts());
        via.read(1, [0; 2]);
        assert!(!via.interrupts());
    }
}
