//! A session with the instruments that the lab has for any machine.

use std::time::Duration;

use lab::Observation;
use lab::emulation::{self, Attachments, Footprint};
use lab::files::wav::{self, Signal};
use lab::fuzz::Mishap;
use lab::scenario::{Setup, Step};
use lab::subject::Raw;
use tvclab_emulator::homelab4::ROM_SIZE;

use super::{Emulator, Session};
use crate::machines::homelab4::formats::tape;

pub struct Lent<'a> {
    pub session: Session,
    pub emulator: &'a Emulator,
}

impl emulation::Session for Lent<'_> {
    fn step_within(&mut self, step: &Step, patience: Duration) -> Observation {
        self.session.step(step, patience, self.emulator.font())
    }

    fn seconds(&self) -> f64 {
        self.session.machine.now().seconds()
    }

    fn raw(&self) -> Raw {
        // The ROM is not for others to have.
        let ram = &self.session.machine.first_page()[ROM_SIZE..];
        Raw {
            ram: Some([&[0; ROM_SIZE], ram].concat()),
            output_codes: Some(self.session.host.output_codes.clone()),
        }
    }

    fn set_coverage(&mut self, is_on: bool) {
        self.session.machine.set_coverage(is_on);
    }

    fn footprint(&self) -> Option<Footprint> {
        let coverage = self.session.machine.coverage()?;
        Some(Footprint {
            started: Vec::from_iter((0..ROM_SIZE).filter(|&at| coverage.has_started(at))),
            read: Vec::from_iter((0..ROM_SIZE).filter(|&at| coverage.has_read(at))),
        })
    }

    fn edges(&self) -> &[u8] {
        self.session.machine.coverage().map_or(&[], |it| it.edges())
    }

    fn mishaps(&self) -> Vec<Mishap> {
        let coverage = self.session.machine.coverage();
        Vec::from_iter(
            coverage
                .filter(|it| it.has_started(0))
                .map(|_| Mishap::Reset),
        )
    }

    fn restore(&mut self) -> Option<usize> {
        self.session = self.emulator.at_prompt(&Setup::default()).ok()?;
        Some(self.session.machine.footprint())
    }

    fn save(&self) -> anyhow::Result<Vec<u8>> {
        Ok(self.session.save(&self.emulator.rom))
    }

    fn attach(&mut self, attachments: &Attachments) -> anyhow::Result<()> {
        let Session { machine, host } = &mut self.session;
        host.cassette.files.extend_from_slice(&attachments.files);
        if let Some(signal) = &attachments.tape {
            machine.insert_tape(tape::t_states(signal).into());
        }
        // One bit drives both the speaker and the tape.
        if attachments.records_tape || attachments.records_sound {
            host.cassette.writes_signal = true;
            machine.record();
        }
        Ok(())
    }

    fn take_tape(&mut self) -> Signal {
        tape::signal(self.session.machine.recording())
    }

    fn take_sound(&mut self) -> Vec<i16> {
        wav::sound_of(&self.take_tape())
    }
}
