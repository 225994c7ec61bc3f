//! How the host plays a step on any [`Computer`].

use std::time::Duration;

use tvclab_emulator::tvc::{MatrixKey, Time};

use super::computer::Computer;
use super::host::{Host, Until};
use crate::machines::tvc::rom::Landmark;
use lab::emulation::Cutoff;
use lab::observation::Status;
use lab::scenario::{Action, Step};

/// The machine keeps only so much of what is printed, so that is collected this often.
const SLICE: Time = Time::from_t_states(Time::T_STATES_PER_SECOND / 2);

impl Host {
    /// Plays `step`, and leaves it running after `patience` whatever its budget. An error is the reason
    /// why it is unsupported.
    pub fn step(
        &mut self,
        machine: &mut impl Computer,
        step: &Step,
        patience: Duration,
    ) -> Result<Status, String> {
        for action in &step.actions {
            self.act(machine, action)?;
        }
        let cutoff = Cutoff::new(step.budget, patience, |span| machine.now() + time(span));
        let status = match self.run(machine, cutoff.deadline, Until::Key(cutoff)) {
            Some(Landmark::KeyWait) if self.at_prompt => Status::Prompt,
            Some(Landmark::KeyWait | Landmark::Logo) => Status::Waiting,
            _ => Status::Running,
        };
        self.keyboard.queue.played.clear();
        if status == Status::Prompt && self.program.is_some() {
            return Err("the program does not fit into BASIC's memory".into());
        }
        Ok(status)
    }

    fn act(&mut self, machine: &mut impl Computer, action: &Action) -> Result<(), String> {
        match action {
            Action::Type(keys) => self.keyboard.queue.typed.extend(keys),
            Action::Play(keys) => self.keyboard.queue.played.extend(keys),
            Action::Hold(names) => {
                let keys: Result<Vec<MatrixKey>, _> = names.iter().map(|it| it.parse()).collect();
                machine.hold(&keys.map_err(|error| error.to_string())?);
            }
            Action::Wait(duration) if duration.is_zero() => {}
            Action::Wait(duration) => {
                self.run(machine, machine.now() + time(*duration), Until::Deadline);
            }
            Action::Poke(start, bytes) => machine.write(*start, bytes),
            Action::Receive(bytes) => machine.receive(bytes),
            Action::Insert(disk) => machine.insert(disk)?,
            Action::Reset => {
                machine.reset();
                self.reset();
                self.pending = None;
            }
            _ => return Err("an action that the TVC has no part for".into()),
        }
        Ok(())
    }

    /// Runs to `deadline`, or to the landmark that ends the run before that.
    pub fn run(
        &mut self,
        machine: &mut impl Computer,
        deadline: Time,
        until: Until,
    ) -> Option<Landmark> {
        let mut landmark = self.pending.take();
        loop {
            if landmark.is_some_and(|landmark| !self.serve(landmark, machine, until)) {
                self.pending = landmark;
                self.collect_lines(machine);
                return landmark;
            }
            let slice_end =
                deadline.min(SLICE * (machine.now().half_t_states() / SLICE.half_t_states() + 1));
            landmark = machine.run_to(slice_end, self, until);
            if machine.now() >= slice_end {
                self.collect_lines(machine);
            }
            if landmark.is_none() && machine.now() >= deadline {
                return None;
            }
        }
    }

    fn collect_lines(&mut self, machine: &mut impl Computer) {
        let [printer, serial] = machine.take_lines();
        self.events.printer.extend(printer);
        self.events.serial.extend(serial);
    }
}

pub(super) fn time(duration: Duration) -> Time {
    Time::from_seconds(duration.as_secs_f64())
}
