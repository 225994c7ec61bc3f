//! How the host starts any [`Computer`], and plays steps on it.

use std::time::Duration;

use lab::emulation::Cutoff;
use lab::observation::{Observation, Status};
use lab::scenario::{Action, Setup, Span, Step};
use tvclab_emulator::homelab4::{MatrixKey, Time};
use tvclab_oracle::homelab4::text::{LINE_END, PAGE_END};

use super::computer::Computer;
use super::host::{Host, Until};
use crate::machines::homelab4::rom::{LANDMARKS, Landmark};
use crate::machines::homelab4::{Ram, Screen, ram, state};

/// A cold start takes under a second.
pub const PATIENCE: Time = Time(5 * Time::SECOND.0);
/// The machine keeps only so much of what is printed, so that is collected this often.
const SLICE: Time = Time::SECOND;
/// What BASIC needs above a program to take a command.
const HEADROOM: usize = 256;

impl Host {
    /// Runs a cold start, and tells whether it came to wait for the first command.
    pub fn boot(&mut self, machine: &mut impl Computer) -> bool {
        let ended = self.run(machine, machine.now() + PATIENCE, Until::Key(None));
        self.events = Default::default();
        ended == Some(Landmark::KeyWait) && self.at_prompt
    }

    /// Gives a booted machine its tape and its program.
    pub fn take_inputs(
        &mut self,
        machine: &mut impl Computer,
        setup: &Setup,
    ) -> Result<(), String> {
        self.cassette.files.clone_from(&setup.tape);
        setup
            .program
            .iter()
            .try_for_each(|program| place(machine, program))
    }

    /// Plays `step`, and leaves it running after `patience` whatever its budget. An error is the reason
    /// why it is unsupported.
    pub fn step(
        &mut self,
        machine: &mut impl Computer,
        step: &Step,
        patience: Duration,
    ) -> Result<Status, String> {
        step.actions
            .iter()
            .try_for_each(|action| self.act(machine, action))?;
        let cutoff = Cutoff::new(step.budget, patience, |span| after(machine, span));
        let ended = self.run(machine, cutoff.deadline, Until::Key(Some(cutoff)));
        self.keys.played.clear();
        match (ended, self.at_prompt, &self.program) {
            (Some(Landmark::KeyWait), false, _) => Ok(Status::Waiting),
            (Some(Landmark::KeyWait), true, None) => Ok(Status::Prompt),
            (Some(Landmark::KeyWait), ..) => Err("the program is too long for this board".into()),
            _ => Ok(Status::Running),
        }
    }

    fn act(&mut self, machine: &mut impl Computer, action: &Action) -> Result<(), String> {
        match action {
            Action::Type(keys) => self.keys.typed.extend(keys),
            Action::Play(keys) => self.keys.played.extend(keys),
            Action::Hold(names) => {
                let keys = Result::from_iter(names.iter().map(|name| name.parse::<MatrixKey>()));
                let keys: Vec<_> = keys.map_err(|error| error.to_string())?;
                machine.hold(&keys);
            }
            Action::Wait(span) => drop(self.run(machine, after(machine, *span), Until::Deadline)),
            Action::Poke(start, bytes) => machine.write(*start, bytes),
            Action::Reset => {
                machine.reset();
                self.reset();
            }
            _ => return Err("an action that the Homelab 4 has no part for".into()),
        }
        Ok(())
    }

    /// Runs to `deadline`, or to the landmark that ends the run before that.
    fn run(
        &mut self,
        machine: &mut impl Computer,
        deadline: Time,
        until: Until,
    ) -> Option<Landmark> {
        let mut landmark = self.pending.take();
        while landmark.is_none_or(|landmark| self.serve(landmark, machine, until)) {
            if machine.now() >= deadline {
                return None;
            }
            let stop = machine.run_to(deadline.min(machine.now() + SLICE));
            landmark = LANDMARKS
                .iter()
                .find(|row| Some(row.0) == stop)
                .map(|row| row.1);
            self.events.printer.extend(machine.take_printer());
        }
        self.pending = landmark;
        landmark
    }

    /// What `ram` and `screen` show, without the cursor, and what has happened since the last time.
    pub fn observe(
        &mut self,
        status: Status,
        ram: Ram,
        mut screen: Screen,
        probes: &[Span],
    ) -> Observation {
        if let Some((address, hidden)) = self.cursor {
            screen.put(address, hidden);
        }
        let events = std::mem::take(&mut self.events);
        state::observe(status, ram, screen, probes).with(|seen| {
            seen.output = state::printed(&events.output);
            seen.statements = Some(events.statements);
            (seen.error, seen.printer) = (events.error, events.printer);
            (seen.tones, seen.saved) = (events.tones, events.saved);
            self.output_codes = events.output;
        })
    }
}

fn after(machine: &impl Computer, span: Duration) -> Time {
    machine.now() + Time::from_seconds(span.as_secs_f64())
}

/// Leaves memory as it is when the program has been typed.
pub fn place(machine: &mut impl Computer, program: &[u8]) -> Result<(), String> {
    let program = if program.is_empty() {
        &[PAGE_END]
    } else {
        program
    };
    let memory = machine.word(ram::HM).saturating_sub(ram::PROGRAM.0);
    let (size, room) = (program.len(), usize::from(memory).saturating_sub(HEADROOM));
    if size > room {
        return Err(format!(
            "the program has {size} bytes, and this board takes {room}"
        ));
    }
    machine.write(ram::PROGRAM, &[program, &[LINE_END]].concat());
    for (pointer, value) in ram::pointers(ram::PROGRAM, ram::PROGRAM + (size - 1) as u16) {
        machine.write(pointer, &value.0.to_le_bytes());
    }
    Ok(())
}
