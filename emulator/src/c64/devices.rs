//! The chips at D000h, their wiring, and when each must next be looked at.
//!
//! A `now` is the count of cycles that have gone by, the one of the access included.

use serde::{Deserialize, Serialize};

use super::keyboard::Keyboard;
use super::memory::Memory;
use super::serial::{Lines, SerialBus};
use super::time::Time;
use crate::chips::cia::Cia;
use crate::chips::m6502::Interrupts;
use crate::chips::sid::Sid;
use crate::chips::vic::Vic;

/// The light pen shares this line of port B with the keyboard.
const PEN: u8 = 0x10;
/// Port A of CIA 2. An output that is high pulls its line low.
const ATN_OUT: u8 = 0x08;
const CLOCK_OUT: u8 = 0x10;
const DATA_OUT: u8 = 0x20;
const CLOCK_IN: u8 = 0x40;
const DATA_IN: u8 = 0x80;

/// A write to a register of the SID.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SidWrite {
    /// The end of its cycle.
    pub time: Time,
    /// From 0 to 31.
    pub register: u8,
    /// What was written.
    pub value: u8,
}

impl SidWrite {
    /// The most that are kept. Take them after every emulated frame to be sure to lose none.
    pub const CAPACITY: usize = 1 << 14;
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Devices {
    pub vic: Vic,
    sid: Sid,
    /// The first has the keyboard and pulls IRQ. The second has the serial bus and pulls NMI.
    cias: [Cia; 2],
    keyboard: Keyboard,
    pub serial: SerialBus,
    /// The levels on port A of CIA 2, which choose the VIC's bank.
    pub bank_port: u8,
    is_nmi_low: bool,
    has_nmi_fallen: bool,
    mains: Time,
    /// The first cycle in which the VIC, a CIA, and any chip may halt or interrupt the CPU.
    #[serde(skip)]
    vic_due: u64,
    #[serde(skip)]
    cia_due: u64,
    #[serde(skip)]
    due: u64,
    #[serde(skip)]
    interrupts: Interrupts,
    #[serde(skip)]
    pub sid_writes: Vec<SidWrite>,
}

impl Devices {
    /// The reset line reaches all but the VIC.
    pub fn reset(&mut self, now: u64, memory: &Memory) {
        self.run_vic(now, memory);
        (self.sid, self.cias) = (Sid::new(now), [Cia::new(now); 2]);
        (self.has_nmi_fallen, self.mains) = (false, Time(now).next_mains());
        self.serial.reset(now);
        self.follow_ports(now, memory);
        self.reschedule();
    }

    /// Whether a machine can have had these at `now`. No chip is ever a second behind.
    pub fn is_sound(&self, now: u64) -> bool {
        let times = [
            self.vic.now(),
            self.sid.now(),
            self.cias[0].now(),
            self.cias[1].now(),
        ];
        let is_near = |time: u64| time.abs_diff(now) < Time::SECOND.0;
        self.vic.is_sound()
            && self.serial.drive.iter().all(|drive| drive.is_sound(now))
            && is_near(self.mains.0)
            && times.iter().all(|&it| it <= now && is_near(it))
    }

    /// The first cycle, counted from 0, that must be [attended](Self::attend) to.
    #[inline(always)]
    pub fn due(&self) -> u64 {
        self.due
    }

    #[inline(always)]
    pub fn interrupts(&self) -> Interrupts {
        self.interrupts
    }

    pub fn acknowledge_nmi(&mut self) {
        self.has_nmi_fallen = false;
        self.gather();
    }

    /// Brings those chips up to `now` that are due. If the VIC halts the CPU in that cycle, it
    /// gives for how many it surely does.
    pub fn attend(&mut self, now: u64, memory: &mut Memory) -> Option<u64> {
        while self.mains.0 < now {
            self.end_mains_period(memory);
        }
        if self.cia_due < now {
            self.cias.iter_mut().for_each(|cia| cia.run_to(now));
            self.schedule_cias();
        }
        let mut halt = None;
        if self.vic_due < now {
            self.run_vic(now, memory);
            halt = self.vic.halt();
            self.vic_due = if halt.is_some() {
                now
            } else {
                self.vic.next_event()
            };
        }
        self.gather();
        halt
    }

    fn end_mains_period(&mut self, memory: &mut Memory) {
        for cia in &mut self.cias {
            cia.run_to(self.mains.0);
            cia.mains();
        }
        self.sid.run_to(self.mains.0);
        memory.change_port(|port| port.mains());
        self.mains = self.mains.next_mains();
        self.schedule_cias();
    }

    pub fn run_vic(&mut self, now: u64, memory: &Memory) {
        self.vic.run_to(now, &memory.view(self.bank_port));
    }

    fn schedule_cias(&mut self) {
        self.cia_due = self.cias[0].next_event().min(self.cias[1].next_event());
    }

    /// To be called when any chip may have changed.
    pub fn reschedule(&mut self) {
        self.vic_due = self.vic.next_event();
        self.schedule_cias();
        self.gather();
    }

    fn gather(&mut self) {
        let is_nmi_low = self.cias[1].is_interrupting();
        self.has_nmi_fallen |= is_nmi_low && !self.is_nmi_low;
        self.is_nmi_low = is_nmi_low;
        let is_irq_low = self.vic.is_interrupting() || self.cias[0].is_interrupting();
        self.interrupts = Interrupts::irq(is_irq_low) | Interrupts::nmi(self.has_nmi_fallen);
        self.due = self.vic_due.min(self.cia_due).min(self.mains.0);
    }

    #[inline(never)]
    pub fn read(&mut self, now: u64, address: u16, memory: &Memory) -> u8 {
        let register = address as u8;
        let value = match address {
            ..0xD400 => {
                self.run_vic(now, memory);
                self.vic.read(register)
            }
            0xD400..0xD800 => {
                self.sid.run_to(now);
                return self.sid.read(register);
            }
            0xD800..0xDC00 => {
                let colour = memory.colours()[usize::from(address & 0x3FF)];
                return self.lingering(now, memory) & 0xF0 | colour;
            }
            0xDC00..0xDD00 => {
                self.cias[0].run_to(now);
                self.cias[0].read(register, |outputs| self.keyboard.pins(outputs))
            }
            0xDD00..0xDE00 => {
                self.cias[1].run_to(now);
                self.cias[1].read(register, |[a, b]| {
                    let low = self.serial.lines(now);
                    [
                        a & !(CLOCK_IN * u8::from(low.clock)) & !(DATA_IN * u8::from(low.data)),
                        b,
                    ]
                })
            }
            0xDE00.. => return self.lingering(now, memory),
        };
        self.schedule_cias();
        self.gather();
        value
    }

    /// What nothing drives reads as the byte that the VIC has just fetched.
    fn lingering(&mut self, now: u64, memory: &Memory) -> u8 {
        self.run_vic(now, memory);
        self.vic.lingering(&memory.view(self.bank_port))
    }

    #[inline(never)]
    pub fn write(&mut self, now: u64, address: u16, value: u8, memory: &mut Memory) {
        let register = address as u8;
        match address {
            ..0xD400 => {
                self.run_vic(now, memory);
                self.vic.write(register, value);
            }
            0xD400..0xD800 => return self.write_sid(now, register & 0x1F, value),
            0xD800..0xDC00 => return memory.set_colour(address, value),
            0xDC00..0xDE00 => {
                let cia = &mut self.cias[usize::from(address >> 8 & 1)];
                cia.run_to(now);
                let before = cia.outputs();
                cia.write(register, value);
                if cia.outputs() != before {
                    self.follow_ports(now, memory);
                }
            }
            0xDE00.. => return,
        }
        self.reschedule();
    }

    fn write_sid(&mut self, now: u64, register: u8, value: u8) {
        self.sid.run_to(now);
        self.sid.write(register, value);
        if self.sid_writes.len() < SidWrite::CAPACITY {
            let time = Time(now);
            self.sid_writes.push(SidWrite {
                time,
                register,
                value,
            });
        }
    }

    /// Passes on what the CIAs put out.
    fn follow_ports(&mut self, now: u64, memory: &Memory) {
        self.run_vic(now, memory);
        self.vic
            .set_pen(self.keyboard.pins(self.cias[0].outputs())[1] & PEN == 0);
        let [port, _] = self.cias[1].outputs();
        if std::mem::replace(&mut self.bank_port, port) != port {
            let [atn, clock, data] = [ATN_OUT, CLOCK_OUT, DATA_OUT].map(|bit| port & bit != 0);
            self.serial.pull(now, Lines { atn, clock, data });
        }
    }

    /// RESTORE pulses the NMI line as it goes down, which is lost while CIA 2 holds that.
    pub fn hold(&mut self, now: u64, keyboard: Keyboard, memory: &Memory) {
        self.has_nmi_fallen |=
            keyboard.has_restore() && !self.keyboard.has_restore() && !self.is_nmi_low;
        self.keyboard = keyboard;
        self.follow_ports(now, memory);
        self.reschedule();
    }
}
