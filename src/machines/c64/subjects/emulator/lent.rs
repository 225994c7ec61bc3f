//! A session with the instruments that the lab has for any machine.

use std::time::Duration;

use anyhow::ensure;
use lab::Observation;
use lab::emulation::{self, Attachments, Footprint};
use lab::fuzz::Mishap;
use lab::scenario::Step;
use lab::subject::Raw;

use super::{Emulator, Session};
use crate::machines::c64::rom::{BASIC, COLD_START, KERNAL};

pub struct Lent<'a> {
    pub session: Session,
    pub emulator: &'a Emulator,
}

impl emulation::Session for Lent<'_> {
    fn step_within(&mut self, step: &Step, patience: Duration) -> Observation {
        self.session.step(step, patience, &self.emulator.font)
    }

    fn seconds(&self) -> f64 {
        self.session.machine.now().seconds()
    }

    fn raw(&self) -> Raw {
        let Session { machine, host } = &self.session;
        Raw {
            ram: Some(machine.ram().to_vec()),
            output_codes: Some(host.output_codes.clone()),
        }
    }

    fn set_coverage(&mut self, is_on: bool) {
        self.session.machine.set_coverage(is_on);
    }

    fn footprint(&self) -> Option<Footprint> {
        let (coverage, places) = (
            self.session.machine.coverage()?,
            0..BASIC.size + KERNAL.size,
        );
        Some(Footprint {
            started: places
                .clone()
                .filter(|&at| coverage.has_started(at))
                .collect(),
            read: places.filter(|&at| coverage.has_read(at)).collect(),
        })
    }

    fn edges(&self) -> &[u8] {
        self.session.machine.coverage().map_or(&[], |it| it.edges())
    }

    fn mishaps(&self) -> Vec<Mishap> {
        match self.session.machine.coverage() {
            Some(coverage) if coverage.has_started(KERNAL.at(COLD_START).offset()) => {
                vec![Mishap::Reset]
            }
            _ => Vec::new(),
        }
    }

    fn restore(&mut self) -> Option<usize> {
        let Emulator { rom, snapshots, .. } = self.emulator;
        let stock = snapshots.stock(|setup| Session::boot(rom, setup)).ok()?;
        self.session.clone_from(stock);
        Some(self.session.machine.footprint())
    }

    fn attach(&mut self, attachments: &Attachments) -> anyhow::Result<()> {
        ensure!(
            attachments.tape.is_none() && !attachments.records_tape && !attachments.records_sound,
            "neither the signal of this machine's tape nor its sound is emulated"
        );
        let taken = self.session.host.take_files(&attachments.files);
        taken.map_err(anyhow::Error::msg)
    }

    fn disk(&self, drive: u8) -> Option<Vec<u8>> {
        Some(self.session.machine.disk().filter(|_| drive == 0)?.image())
    }

    fn save(&self) -> anyhow::Result<Vec<u8>> {
        Ok(self.session.save(&self.emulator.rom))
    }
}
