//! A running machine with the lab attached.

use std::time::Duration;

use lab::emulation::Cutoff;
use lab::observation::{Observation, Status};
use lab::scenario::{Action, Span, Step};
use tvclab_emulator::homelab4::{Columns, Machine, MatrixKey, Stop, Time};

use super::host::{Host, Until};
use crate::machines::homelab4::rom::{LANDMARKS, Landmark};
use crate::machines::homelab4::{Font, Ram, Screen, state};

/// The machine keeps only so much of what is printed, so that is collected this often.
const SLICE: Time = Time::SECOND;
/// The first address of screen RAM, which comes twice.
const SCREEN: u16 = 0xF000;

/// A machine that plays steps. A clone is a snapshot.
#[derive(Clone)]
pub struct Session {
    pub machine: Machine,
    pub host: Host,
}

impl Session {
    /// Plays one step, and leaves it running after `patience` whatever its budget.
    pub fn step(&mut self, step: &Step, patience: Duration, font: Font) -> Observation {
        if let Err(reason) = step.actions.iter().try_for_each(|action| self.act(action)) {
            return Observation::unsupported(reason);
        }
        let cutoff = Cutoff::new(step.budget, patience, |span| self.after(span));
        let status = match self.run(cutoff.deadline, Until::Key(Some(cutoff))) {
            Some(Landmark::KeyWait) if self.host.at_prompt => Status::Prompt,
            Some(Landmark::KeyWait) => Status::Waiting,
            _ => Status::Running,
        };
        self.host.keys.played.clear();
        if status == Status::Prompt && self.host.program.is_some() {
            return Observation::unsupported("the program does not fit into BASIC's memory");
        }
        self.observe(status, &step.probes, font)
    }

    fn after(&self, span: Duration) -> Time {
        self.machine.now() + Time::from_seconds(span.as_secs_f64())
    }

    fn act(&mut self, action: &Action) -> Result<(), String> {
        match action {
            Action::Type(keys) => self.host.keys.typed.extend(keys),
            Action::Play(keys) => self.host.keys.played.extend(keys),
            Action::Hold(names) => {
                self.machine.release_all();
                for name in names {
                    let key = name.parse::<MatrixKey>().map_err(|it| it.to_string())?;
                    self.machine.set_key(key, true);
                }
            }
            Action::Wait(span) => drop(self.run(self.after(*span), Until::Deadline)),
            Action::Poke(start, bytes) => self.machine.write_ram(start.0, bytes),
            Action::Reset => {
                self.machine.reset();
                self.host.reset();
            }
            _ => return Err("an action that the Homelab 4 has no part for".into()),
        }
        Ok(())
    }

    /// Runs to `deadline`, or to the landmark that ends the run before that.
    pub fn run(&mut self, deadline: Time, until: Until) -> Option<Landmark> {
        let Self { machine, host } = self;
        let mut landmark = host.pending.take();
        while landmark.is_none_or(|landmark| host.serve(landmark, machine, until)) {
            if machine.now() >= deadline {
                return None;
            }
            landmark = match machine.run_until(deadline.min(machine.now() + SLICE)) {
                Stop::Watch(at) => LANDMARKS.iter().find(|row| row.0 == at).map(|row| row.1),
                Stop::Deadline => None,
            };
            host.events.printer.extend(machine.take_printed().bytes);
        }
        host.pending = landmark;
        landmark
    }

    fn observe(&mut self, status: Status, probes: &[Span], font: Font) -> Observation {
        let (columns, step) = match self.machine.model().columns {
            Columns::ThirtyTwo => (32, 2),
            Columns::SixtyFour => (64, 1),
        };
        let mut cells = *self.machine.screen();
        if let Some((address @ SCREEN.., hidden)) = self.host.cursor {
            cells[usize::from(address) % Screen::BYTES / step * step..][..step].fill(hidden);
        }
        let (ram, screen) = (
            Ram(self.machine.first_page()),
            Screen::new(&cells, columns, font),
        );
        let events = std::mem::take(&mut self.host.events);
        state::observe(status, ram, screen, probes).with(|seen| {
            seen.output = state::printed(&events.output);
            seen.statements = Some(events.statements);
            (seen.error, seen.printer) = (events.error, events.printer);
            (seen.tones, seen.saved) = (events.tones, events.saved);
        })
    }
}
