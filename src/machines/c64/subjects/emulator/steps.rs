//! How the host starts any [`Computer`], and plays steps on it.

use std::time::Duration;

use lab::emulation::Cutoff;
use lab::observation::{Observation, Status};
use lab::scenario::{Action, Address, Setup, Span, Step, TapeFile};
use tvclab_emulator::c64::drive::Disk;
use tvclab_emulator::c64::{Location, MatrixKey, Time};
use tvclab_oracle::c64::text::charset;

use super::computer::Computer;
use super::host::{Host, Until};
use super::inputs::Inputs;
use crate::machines::c64::rom::{LANDMARKS, Landmark};
use crate::machines::c64::{Board, Font, ram, state};

/// A cold start takes a little over two seconds.
pub const PATIENCE: Duration = Duration::from_secs(10);
/// The machine keeps only so many writes to the SID, so they are collected this often.
const SLICE: Time = Time(3 * Time::FRAME.0);
/// LOAD can fill memory up to the chips.
const END_OF_ROOM: u16 = 0xD000;

impl Host {
    /// Runs a cold start, and tells whether it came to wait for the first command.
    pub fn boot(&mut self, machine: &mut impl Computer) -> bool {
        let wants_key = self.run(machine, after(machine, PATIENCE), Until::Key(None));
        self.events = Default::default();
        wants_key && self.progress.at_prompt
    }

    /// Gives a booted machine its program, and what it would take from chance.
    pub fn take_inputs(
        &mut self,
        machine: &mut impl Computer,
        setup: &Setup,
    ) -> Result<(), String> {
        self.inputs = Inputs::of(setup);
        self.inputs.start_clock(machine);
        self.take_files(&setup.tape)?;
        setup
            .program
            .as_ref()
            .map_or(Ok(()), |program| place(machine, program))
    }

    /// Serves `files` from now on.
    pub fn take_files(&mut self, files: &[TapeFile]) -> Result<(), String> {
        if self.interface.is_some() && !files.is_empty() {
            return Err("files are served only to Commodore's KERNAL: give this one --disk".into());
        }
        self.served.add(files);
        Ok(())
    }

    /// Plays `step`, and leaves it running after `patience` whatever its budget. An error is the reason
    /// why it is unsupported.
    pub fn step(
        &mut self,
        machine: &mut impl Computer,
        step: &Step,
        patience: Duration,
    ) -> Result<Status, String> {
        let budget = match &self.interface {
            Some(interface) => interface.budget(step.budget)?,
            None => step.budget,
        };
        for action in &step.actions {
            self.act(machine, action)?;
        }
        let cutoff = Cutoff::new(budget, patience, |span| after(machine, span));
        let wants_key = self.run(machine, cutoff.deadline, Until::Key(Some(cutoff)));
        self.events.refusal.take().map_or(Ok(()), Err)?;
        if !wants_key {
            return Ok(Status::Running);
        }
        if !self.progress.at_prompt {
            return Ok(Status::Waiting);
        }
        self.keys.played.clear();
        let unplaced = self.program.as_ref();
        unplaced
            .map_or(Ok(()), |program| place(machine, program))
            .map(|()| Status::Prompt)
    }

    fn act(&mut self, machine: &mut impl Computer, action: &Action) -> Result<(), String> {
        match action {
            Action::Type(keys) => self.keys.typed.extend(keys),
            Action::Play(keys) => self.keys.played.extend(keys),
            Action::Poke(start, bytes) => machine.write(*start, bytes),
            Action::Wait(span) => _ = self.run(machine, after(machine, *span), Until::Deadline),
            Action::Hold(names) => {
                let keys: Result<Vec<MatrixKey>, _> =
                    names.iter().map(|name| name.parse()).collect();
                machine.hold(&keys.map_err(|error| error.to_string())?);
            }
            Action::Reset => {
                machine.reset();
                self.served.reset();
                (self.progress, self.voices) = Default::default();
                self.interface
                    .iter_mut()
                    .for_each(|it| *it = Default::default());
            }
            Action::Insert(disk) if disk.drive == 0 => {
                let image = Some(&disk.image).filter(|image| !image.is_empty());
                let disk = image.map(|image| Disk::new(image, disk.protected));
                let disk = disk.transpose().map_err(|error| error.to_string())?;
                machine.insert(disk).map_err(|error| error.to_string())?;
            }
            _ => return Err("an action that the Commodore 64 has no part for".into()),
        }
        Ok(())
    }

    /// Runs to `deadline` or to what ends the run before that, and tells whether that is the want of a key.
    fn run(&mut self, machine: &mut impl Computer, deadline: Time, until: Until) -> bool {
        if let Some(mut interface) = self.interface.take() {
            let wants_key = interface.run(self, machine, deadline, until);
            self.interface = Some(interface);
            return wants_key;
        }
        let (mut landmark, mut watches) = (self.progress.pending.take(), Vec::new());
        while landmark.is_none_or(|landmark| self.serve(landmark, machine, until)) {
            if machine.now() >= deadline || self.events.refusal.is_some() {
                return false;
            }
            let watched = LANDMARKS.iter().filter(|row| self.watches(row.1, until));
            watches.clear();
            watches.extend(watched.map(|row| Location::Rom(row.0)));
            watches.extend(self.served.watches().map(Location::Rom));
            let stop = self.run_slice(machine, deadline, &watches);
            landmark = LANDMARKS
                .iter()
                .find(|row| Some(row.0) == stop)
                .map(|row| row.1);
            if let (Some(address), None) = (stop, landmark) {
                self.events.refusal = self.served.serve(address, machine, &mut self.events).err();
            }
        }
        self.progress.pending = landmark;
        landmark != Some(Landmark::Statement)
    }

    /// Runs a part of the way to `deadline`, and gives the watch point that ends it.
    pub fn run_slice(
        &mut self,
        machine: &mut impl Computer,
        deadline: Time,
        watches: &[Location],
    ) -> Option<u16> {
        let stop = machine.run_to(deadline.min(machine.now() + SLICE), watches);
        let writes = machine.take_sid_writes().into_iter();
        self.events
            .tones
            .extend(writes.filter_map(|write| self.voices.hear(write)));
        stop
    }

    /// What `board` shows, and what has happened since the last time.
    pub fn observe(
        &mut self,
        status: Status,
        board: Board,
        font: &Font,
        probes: &[Span],
    ) -> Observation {
        let events = std::mem::take(&mut self.events);
        let mut seen = state::observe(status, board, font, probes);
        seen.output = charset::printed(&events.output);
        (seen.printer, seen.saved) = (events.printer, events.saved);
        seen.statements = self.interface.is_none().then_some(events.statements);
        (seen.error, seen.tones, self.output_codes) = (events.error, events.tones, events.output);
        seen
    }
}

fn after(machine: &impl Computer, span: Duration) -> Time {
    machine.now() + Time::from_seconds(span.as_secs_f64())
}

/// Leaves memory as it is when the program has been loaded.
pub fn place(machine: &mut impl Computer, program: &[u8]) -> Result<(), String> {
    let program = if program.is_empty() { &[0, 0] } else { program };
    let start = machine.word(ram::PROGRAM_START);
    let (size, room) = (program.len(), END_OF_ROOM.saturating_sub(start));
    if size > room.into() {
        return Err(format!(
            "the program has {size} bytes, and memory takes {room}"
        ));
    }
    machine.write(Address(start), program);
    for pointer in [ram::VARIABLES, ram::ARRAYS, ram::ARRAYS_END] {
        machine.write(pointer, &(start + size as u16).to_le_bytes());
    }
    Ok(())
}
