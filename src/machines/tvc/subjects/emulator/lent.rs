//! A session with the instruments that the lab has for any machine.

use std::ops::Range;
use std::time::Duration;

use lab::Observation;
use lab::emulation::{self, Attachments, Footprint};
use lab::files::wav::Signal;
use lab::fuzz::Mishap;
use lab::scenario::{Address, Step};
use lab::subject::Raw;
use tvclab_emulator::tvc::{Location, Segment};

use super::{Emulator, Session};
use crate::machines::tvc::rom::Bank;

/// RAM that a short program without POKE, LOMEM or FKEY has no business with: most of BASIC's free
/// memory, and the function keys above its stack.
const NOT_ITS_OWN: [Range<usize>; 2] = [0x3000..0xB000, 0xBF9C..0xC000];
/// Where the processor starts.
const ENTRY: u16 = 0;

pub(super) struct Lent<'a> {
    pub session: &'a mut Session,
    pub emulator: &'a Emulator,
}

impl Lent<'_> {
    fn stray(&self) -> Option<Mishap> {
        let before = self.emulator.booted().ok()?.machine.user_ram();
        let after = self.session.machine.user_ram();
        let mut changed = NOT_ITS_OWN
            .into_iter()
            .find(|range| before[range.clone()] != after[range.clone()])?;
        let at = changed.find(|&at| before[at] != after[at])?;
        Some(Mishap::Stray(Address(at as u16), before[at]))
    }
}

impl emulation::Session for Lent<'_> {
    fn step_within(&mut self, step: &Step, patience: Duration) -> Observation {
        self.session.step_within(step, patience)
    }

    fn seconds(&self) -> f64 {
        self.session.machine.now().seconds()
    }

    fn raw(&self) -> Raw {
        Raw {
            ram: Some(self.session.ram().into()),
            output_codes: Some(self.session.host.output_codes.clone()),
        }
    }

    fn set_coverage(&mut self, is_on: bool) {
        self.session.machine.set_coverage(is_on);
    }

    fn footprint(&self) -> Option<Footprint> {
        let (coverage, mut footprint) = (self.session.machine.coverage()?, Footprint::default());
        for (bank, segment) in [(Bank::Sys, Segment::Sys), (Bank::Ext, Segment::Ext)] {
            let in_image = |offset: u16| bank.layout().offset + usize::from(offset);
            footprint
                .started
                .extend(coverage.executed(segment).into_iter().map(in_image));
            footprint
                .read
                .extend(coverage.read(segment).into_iter().map(in_image));
        }
        Some(footprint)
    }

    fn edges(&self) -> &[u8] {
        self.session
            .machine
            .coverage()
            .map_or(&[], |coverage| coverage.edges())
    }

    fn mishaps(&self) -> Vec<Mishap> {
        let coverage = self.session.machine.coverage();
        let has_started =
            coverage.is_some_and(|it| it.has_executed(Location::new(Segment::Sys, ENTRY)));
        has_started
            .then_some(Mishap::Reset)
            .into_iter()
            .chain(self.stray())
            .collect()
    }

    fn restore(&mut self) -> Option<usize> {
        self.session.clone_from(self.emulator.booted().ok()?);
        Some(self.session.machine.footprint())
    }

    fn save(&self) -> anyhow::Result<Vec<u8>> {
        Ok(self.emulator.save(self.session))
    }

    fn attach(&mut self, attachments: &Attachments) -> anyhow::Result<()> {
        self.session.add_files(&attachments.files);
        if let Some(signal) = &attachments.tape {
            self.session.insert_tape(signal);
        }
        if attachments.records_tape {
            self.session.record_tape();
        }
        if attachments.records_sound {
            self.session.record_sound();
        }
        Ok(())
    }

    fn take_tape(&mut self) -> Signal {
        self.session.take_tape()
    }

    fn disk(&self, drive: u8) -> Option<Vec<u8>> {
        self.session.machine.disk_image(drive)
    }

    fn take_sound(&mut self) -> Vec<i16> {
        self.session.take_sound()
    }
}
