//! The main board: which port reaches which chip, and the interrupt flip-flop.
//!
//! The flip-flop is clocked by the fall of (cursor OR enabled tone bit), and cleared only by a
//! write to port 07. Chips are not stepped: each knows its next event, and catches up when a port
//! is used. Only A0 to A7 are decoded, and what nothing drives reads as 1.

use crate::chips::usart::Usart;
use crate::spool::Output;
use crate::tvc::floppy::FloppyCard;
use crate::tvc::keyboard::Keyboard;
use crate::tvc::location::Slot;
use crate::tvc::memory::{Memory, Paging};
use crate::tvc::picture::Beam;
use crate::tvc::printer::Printer;
use crate::tvc::sound::{Sampler, Sound};
use crate::tvc::tape::{Tape, TapeRecorder};
use crate::tvc::time::Time;
use crate::tvc::video::{Crtc, Video};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

pub(crate) const UNDRIVEN: u8 = 0xFF;
/// The CPU samples /INT at the start of an instruction's last T-state.
const INTERRUPT_SETUP: Time = Time::from_t_states(1);

/// The chips. Nothing here allocates when it is cloned.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Devices {
    pub crtc: Crtc,
    pub video: Video,
    pub sound: Sound,
    pub keyboard: Keyboard,
    pub printer: Printer,
    pub tape: Tape,
    pub serial: Usart,
    pub serial_slot: Option<Slot>,
    /// When the interrupt flip-flop was set, if it is.
    interrupt: Option<Time>,
}

impl Devices {
    /// Whether the chips' own clocks are in step with `now`, as they must be in a saved state.
    pub fn is_at(&self, now: Time) -> bool {
        self.crtc.is_at(now.0) && self.sound.is_at(now)
    }
}

/// The bytes on the far side of the printer and serial ports.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct PortBuffers {
    pub printed: Output,
    pub serial_out: Output,
    pub serial_in: VecDeque<u8>,
}

/// What listens to the machine on request. It has no effect on it.
#[derive(Clone, Default)]
pub(crate) struct Recorders {
    pub sound: Option<Sampler>,
    pub tape: Option<TapeRecorder>,
    pub beam: Option<Beam>,
}

#[derive(Clone, Default)]
pub(crate) struct Board {
    pub devices: Devices,
    pub buffers: PortBuffers,
    pub recorders: Recorders,
    pub floppy: Option<Box<FloppyCard>>,
}

impl Board {
    pub fn copy_from(&mut self, source: &Self) {
        self.devices.clone_from(&source.devices);
        self.buffers.printed.clone_from(&source.buffers.printed);
        self.buffers
            .serial_out
            .clone_from(&source.buffers.serial_out);
        self.buffers.serial_in.clone_from(&source.buffers.serial_in);
        self.recorders.clone_from(&source.recorders);
        self.floppy.clone_from(&source.floppy);
    }

    pub fn heap_size(&self) -> usize {
        let Self {
            buffers,
            recorders: Recorders { sound, tape, .. },
            ..
        } = self;
        buffers.printed.bytes.capacity()
            + buffers.serial_out.bytes.capacity()
            + buffers.serial_in.capacity()
            + sound
                .as_ref()
                .map_or(0, |sound| sound.samples.capacity() * size_of::<i16>())
            + tape
                .as_ref()
                .map_or(0, |tape| tape.pulses.capacity() * size_of::<u32>())
    }

    /// The video mode, the palette and the 6845 are not wired to reset.
    pub fn reset(&mut self, now: Time, memory: &mut Memory) {
        for port in [0x00, 0x02, 0x03, 0x05, 0x0C, 0x07] {
            self.output(now, memory, port, 0);
        }
        self.devices.sound.set_amplitude(0);
        self.devices.printer.reset();
        self.devices.serial = Usart::default();
        if let Some(card) = &mut self.floppy {
            card.reset(now, memory);
        }
    }

    fn next_event(&self) -> Time {
        Time(self.devices.crtc.next_event()).min(self.devices.sound.next_interrupt())
    }

    /// Whether an instruction that ends at `now` has seen /INT low.
    pub fn interrupts(&self, now: Time) -> bool {
        self.devices
            .interrupt
            .is_some_and(|since| since + INTERRUPT_SETUP <= now)
    }

    /// The time until which [`Self::interrupts`] will not change by itself.
    pub fn quiet_until(&self, now: Time) -> Time {
        let unseen = self.devices.interrupt.filter(|_| !self.interrupts(now));
        unseen.unwrap_or(self.next_event()) + INTERRUPT_SETUP
    }

    /// Lets every event up to `now` happen.
    #[inline]
    pub fn catch_up(&mut self, now: Time, memory: &Memory) {
        while self.next_event() <= now {
            self.take_event(memory);
        }
    }

    fn take_event(&mut self, memory: &Memory) {
        let at = self.next_event();
        let tone_falls = self.devices.sound.next_interrupt() == at;
        self.advance_sound(at);
        self.advance_beam(at, memory);
        let cursor_ends = self.devices.crtc.next_event() == at.0 && self.devices.crtc.take_event();
        if (tone_falls || cursor_ends) && !self.devices.sound.interrupt_level() {
            self.devices.interrupt.get_or_insert(at);
        }
    }

    pub fn advance_sound(&mut self, now: Time) {
        if let Some(sampler) = &mut self.recorders.sound {
            sampler.advance(now, self.devices.sound);
        }
        self.devices.sound.advance(now);
    }

    #[inline]
    pub fn advance_beam(&mut self, now: Time, memory: &Memory) {
        if let Some(beam) = &mut self.recorders.beam {
            let Devices { crtc, video, .. } = &self.devices;
            beam.advance(now, crtc, video, memory.displayed());
        }
    }

    /// Pulling the tone's interrupt level down by hand clocks the flip-flop like any other fall.
    fn change_sound(&mut self, now: Time, change: impl FnOnce(&mut Sound)) {
        self.advance_sound(now);
        let was_high = self.devices.sound.interrupt_level();
        change(&mut self.devices.sound);
        if was_high && !self.devices.sound.interrupt_level() {
            self.devices.interrupt.get_or_insert(now);
        }
    }

    fn flip_tape(&mut self, now: Time) {
        let tape = &self.devices.tape;
        if let Some(recorder) = self.recorders.tape.as_mut().filter(|_| tape.is_running()) {
            recorder.flip(tape.position(now));
        }
    }

    fn is_serial(&self, port: u8) -> bool {
        self.devices
            .serial_slot
            .is_some_and(|slot| port >> 4 == slot as u8 + 1)
    }

    fn floppy_at(&mut self, port: u8) -> Option<&mut FloppyCard> {
        self.floppy
            .as_deref_mut()
            .filter(|card| card.has_port(port))
    }

    /// Two bits a slot: 00 is a serial card, 10 a floppy card, 11 none or one that describes itself.
    fn card_ids(&self) -> u8 {
        let serial = self.devices.serial_slot.map(|slot| (slot, 0));
        let floppy = self.floppy.as_ref().map(|card| (card.slot, FloppyCard::ID));
        let cards = serial.into_iter().chain(floppy);
        cards.fold(UNDRIVEN, |ids, (slot, id)| {
            ids & !((!id & 3) << (2 * slot as u8))
        })
    }

    pub fn output(&mut self, now: Time, memory: &mut Memory, port: u8, value: u8) {
        self.catch_up(now, memory);
        self.advance_beam(now, memory);
        let paging = memory.paging();
        match port {
            0x00 => self.devices.video.set_border(value),
            0x01 => self.devices.printer.data = value,
            0x02 => memory.set_paging(Paging {
                windows: value,
                ..paging
            }),
            0x03 => {
                self.devices.keyboard.select(value);
                memory.set_paging(Paging {
                    slot: value >> 6,
                    ..paging
                });
            }
            0x04 => self.change_sound(now, |sound| sound.set_pitch_low(now, value)),
            0x05 => {
                self.change_sound(now, |sound| sound.set_control(now, value));
                self.devices.tape.set_motors(now, value);
            }
            0x06 => {
                self.change_sound(now, |sound| sound.set_amplitude(value));
                self.devices.video.set_mode(value);
                if let Some(byte) = self.devices.printer.strobe(now, value) {
                    self.buffers.printed.push(byte);
                }
            }
            0x07 => self.devices.interrupt = None,
            0x0C..=0x0F => memory.set_paging(Paging {
                video_banks: value,
                ..paging
            }),
            0x10..=0x4F if self.is_serial(port) => {
                if let Some(byte) = self.devices.serial.write(port, value) {
                    self.buffers.serial_out.push(byte);
                }
            }
            0x10..=0x4F => {
                if let Some(card) = self.floppy_at(port) {
                    card.write(now, memory, port, value);
                }
            }
            0x50..=0x57 => self.flip_tape(now),
            0x60..=0x6F => self.devices.video.set_palette(port, value),
            0x70..=0x7F if port & 1 == 0 => self.devices.crtc.select(value),
            0x70..=0x7F => self.devices.crtc.write(now.0, value),
            _ => {}
        }
    }

    pub fn input(&mut self, now: Time, memory: &Memory, port: u8) -> u8 {
        self.catch_up(now, memory);
        match port {
            0x10..=0x4F if self.is_serial(port) => {
                self.devices.serial.read(port, &mut self.buffers.serial_in)
            }
            0x10..=0x4F => self
                .floppy_at(port)
                .map_or(UNDRIVEN, |card| card.read(now, port)),
            0x50..=0x57 => {
                self.flip_tape(now);
                UNDRIVEN
            }
            0x58 | 0x5C => self.devices.keyboard.read(),
            0x59 | 0x5D => self.status(now),
            0x5A | 0x5E => self.card_ids(),
            0x5B | 0x5F => {
                self.change_sound(now, |sound| sound.restart(now));
                UNDRIVEN
            }
            0x70..=0x7F if port & 1 != 0 => self.devices.crtc.read(),
            _ => UNDRIVEN,
        }
    }

    fn status(&mut self, now: Time) -> u8 {
        const COLOUR_SWITCH: u8 = 0x40;
        const NO_CARD_INTERRUPTS: u8 = 0x0F;
        u8::from(self.devices.printer.is_ready(now)) << 7
            | COLOUR_SWITCH
            | u8::from(self.devices.tape.level(now)) << 5
            | u8::from(self.devices.interrupt.is_none()) << 4
            | NO_CARD_INTERRUPTS
    }
}
