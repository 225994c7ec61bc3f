//! What is plugged into the machine: keys, screen, speaker, tape, printer, cartridge and cards.

use super::Machine;
use crate::chips::usart::Usart;
use crate::spool::Output;
use crate::tvc::keyboard::MatrixKey;
use crate::tvc::location::{Segment, Slot};
use crate::tvc::picture::{Beam, Picture};
use crate::tvc::rom::ImageError;
use crate::tvc::sound::Sampler;
use crate::tvc::tape::TapeRecorder;
use crate::tvc::time::Time;
use crate::tvc::video::Colour;
use std::mem::take;
use std::sync::Arc;

/// The keyboard and joysticks.
impl Machine {
    /// Holds a key down.
    pub fn press(&mut self, key: MatrixKey) {
        self.board.devices.keyboard.set(key, true);
    }

    /// Lets a key go.
    pub fn release(&mut self, key: MatrixKey) {
        self.board.devices.keyboard.set(key, false);
    }

    /// Lets all keys go.
    pub fn release_all(&mut self) {
        self.board.devices.keyboard.release_all();
    }
}

/// The screen and the speaker.
impl Machine {
    /// The next whole frame that the machine will show, with all that changes while it is drawn.
    ///
    /// A copy of the machine runs ahead for it, by less than two frames.
    pub fn picture(&self) -> Picture {
        self.draw(Self::step)
    }

    /// The frame that video RAM and the registers make as they are now, with the CPU held.
    pub fn still_picture(&self) -> Picture {
        self.draw(|machine| machine.now += Time::FRAME)
    }

    fn draw(&self, advance: fn(&mut Self)) -> Picture {
        let mut copy = self.clone();
        copy.stop_recording();
        copy.board.recorders.beam = Some(Beam::new(self.now));
        loop {
            advance(&mut copy);
            copy.board.catch_up(copy.now, &copy.memory);
            copy.board.advance_beam(copy.now, &copy.memory);
            if let Some(beam) = copy.board.recorders.beam.take_if(|beam| beam.finished) {
                return beam.picture;
            }
        }
    }

    /// The video mode, as its number of colours: 2, 4 or 16.
    pub fn colours(&self) -> u8 {
        self.board.devices.video.colours()
    }

    /// The four palette registers.
    pub fn palette(&self) -> [Colour; 4] {
        self.board.devices.video.palette
    }

    /// The colour of the border.
    pub fn border(&self) -> Colour {
        self.board.devices.video.border
    }

    /// Starts to record sound, at so many samples a second. The recording grows until taken.
    pub fn record_sound(&mut self, sample_rate: u32) {
        self.board.advance_sound(self.now);
        self.board.recorders.sound = Some(Sampler::new(self.now, sample_rate));
    }

    /// The samples recorded since the last call: 0 is silence, `i16::MAX` the full amplitude.
    pub fn take_sound(&mut self) -> Vec<i16> {
        self.board.advance_sound(self.now);
        let sampler = self.board.recorders.sound.as_mut();
        sampler
            .map(|sampler| take(&mut sampler.samples))
            .unwrap_or_default()
    }
}

/// The tape recorder. A signal is a list of pulses: the T-states from each edge to the next.
impl Machine {
    /// Puts in a tape, which plays from its start whenever a motor is on.
    pub fn insert_tape(&mut self, pulses: Arc<[u32]>) {
        self.board.devices.tape.insert(self.now, pulses);
    }

    /// How many pulses of the tape have not been played to their end.
    pub fn tape_pulses_left(&self) -> usize {
        self.board.devices.tape.pulses_left(self.now)
    }

    /// Whether either motor is on.
    pub fn tape_motor(&self) -> bool {
        self.board.devices.tape.is_running()
    }

    /// Starts to record the tape output while a motor is on. The recording grows until taken.
    pub fn record_tape(&mut self) {
        let position = self.board.devices.tape.position(self.now);
        self.board.recorders.tape = Some(TapeRecorder::new(position));
    }

    /// The pulses recorded since the last call. The first of all is the silence before any edge.
    pub fn take_tape(&mut self) -> Vec<u32> {
        let recorder = self.board.recorders.tape.as_mut();
        recorder
            .map(|recorder| take(&mut recorder.pulses))
            .unwrap_or_default()
    }

    /// Ends the recordings of sound and tape, and drops what was not taken.
    pub fn stop_recording(&mut self) {
        self.board.recorders = Default::default();
    }
}

/// The printer, the cartridge and cards. The ROM looks for the last two only at a reset.
impl Machine {
    /// What has been printed since the last call.
    pub fn take_printed(&mut self) -> Output {
        take(&mut self.board.buffers.printed)
    }

    /// Switches the printer on or off line. Off line, it acknowledges nothing.
    pub fn set_printer_online(&mut self, online: bool) {
        if let Some(byte) = self.board.devices.printer.set_online(self.now, online) {
            self.board.buffers.printed.push(byte);
        }
    }

    /// Plugs in a cartridge of up to 16 KiB. An empty image takes it out.
    pub fn insert_cartridge(&mut self, image: &[u8]) -> Result<(), ImageError> {
        self.insert_image(Segment::Cartridge, image)
    }

    /// Plugs in a card with a ROM of up to 8 KiB. An empty image takes it out.
    pub fn insert_card_rom(&mut self, slot: Slot, image: &[u8]) -> Result<(), ImageError> {
        self.insert_image(Segment::Card(slot), image)
    }

    fn insert_image(&mut self, segment: Segment, image: &[u8]) -> Result<(), ImageError> {
        let rom = self.rom.with(segment, image)?;
        let floppy = &mut self.board.floppy;
        if floppy
            .take_if(|card| Segment::Card(card.slot) == segment)
            .is_some()
        {
            self.memory.set_card_with_ram(None);
        }
        let ram = floppy.as_ref().map(|card| card.ram(&self.memory).to_vec());
        self.set_rom(rom);
        if let Some((card, ram)) = self.board.floppy.as_ref().zip(ram) {
            card.map(&mut self.memory, &ram);
        }
        Ok(())
    }

    /// Puts the one serial card in a slot, or takes it out.
    pub fn set_serial_card(&mut self, slot: Option<Slot>) {
        self.board.devices.serial_slot = slot;
        self.board.devices.serial = Usart::default();
    }

    /// Queues bytes for the serial card to receive.
    pub fn send_serial(&mut self, bytes: &[u8]) {
        self.board.buffers.serial_in.extend(bytes);
    }

    /// What the serial card has sent since the last call.
    pub fn take_serial(&mut self) -> Output {
        take(&mut self.board.buffers.serial_out)
    }
}
