//! Plays a scenario with a tape deck and recorders attached, and writes what they took down.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, ensure};

use super::{Attachments, Emulator, Session, Start, StartError};
use crate::files::{self, File, Kind, Output, wav};
use crate::subject::Breakdown;
use crate::{Machine, Observation, Scenario};

/// A recording is made in memory, and an hour of it takes 300 MiB.
const LONGEST_RECORDING_HOURS: u64 = 3;

/// What only our emulator can serve.
#[derive(Default)]
pub struct Recorders {
    /// The state to go on from.
    pub resumed: Option<PathBuf>,
    /// The recordings to play, one after the other.
    pub sides: Vec<PathBuf>,
    pub tape: Option<Output>,
    pub sound: Option<Output>,
    pub state: Option<Output>,
    /// For the disk of each drive, from the first.
    pub disks: Vec<Output>,
}

/// The kind of the machine's tape recordings.
pub fn recording(machine: &dyn Machine) -> anyhow::Result<Kind> {
    let format = machine.format_of("tape.wav".as_ref());
    Ok(format
        .with_context(|| {
            format!(
                "the lab makes no recordings of the {}",
                machine.facts().title
            )
        })?
        .kind)
}

impl Recorders {
    pub fn play(
        &self,
        machine: &'static dyn Machine,
        emulator: &dyn Emulator,
        scenario: &Scenario,
    ) -> anyhow::Result<Result<Vec<Observation>, Breakdown>> {
        let seconds: u64 = scenario
            .steps
            .iter()
            .map(|step| step.budget.time.as_secs())
            .sum();
        ensure!(
            seconds <= LONGEST_RECORDING_HOURS * 3600
                || self.sound.is_none() && self.tape.is_none(),
            "a recording may last {LONGEST_RECORDING_HOURS} hours at most: lower --seconds"
        );
        let open = |path| File::open(machine, path).map(|file| file.bytes);
        let state = self.resumed.as_deref().map(open).transpose()?;
        let attachments = Attachments {
            files: Vec::from_iter(
                scenario
                    .setup
                    .tape
                    .iter()
                    .filter(|_| state.is_some())
                    .cloned(),
            ),
            tape: self.signal(machine, seconds)?,
            records_tape: self.tape.is_some(),
            records_sound: self.sound.is_some(),
        };
        let start = match &state {
            Some(state) => Start::Saved(state),
            None => Start::Prompt(&emulator.equip(scenario).map_err(anyhow::Error::msg)?),
        };
        let played = emulator.borrow(start, |session| {
            session.attach(&attachments)?;
            let observations = session.play(&scenario.steps);
            self.collect(machine, session).map(|()| observations)
        });
        match (played, &self.resumed) {
            (Err(StartError::Broken(breakdown)), _) => Ok(Err(breakdown)),
            (played, Some(path)) => played.with_context(|| path.display().to_string())?.map(Ok),
            (played, None) => played?.map(Ok),
        }
    }

    /// As much of the recordings as can be played in `seconds`. A saved state keeps the rest too.
    fn signal(
        &self,
        machine: &'static dyn Machine,
        seconds: u64,
    ) -> anyhow::Result<Option<wav::Signal>> {
        const SLACK: u64 = 10;

        let longest = match self.state {
            Some(_) => Duration::MAX,
            None => Duration::from_secs(seconds + SLACK),
        };
        let mut pulses = Vec::new();
        for path in &self.sides {
            pulses.extend(File::open(machine, path)?.signal(longest)?.pulses);
        }
        Ok((!pulses.is_empty()).then_some(wav::Signal { pulses }))
    }

    fn collect(
        &self,
        machine: &'static dyn Machine,
        session: &mut dyn Session,
    ) -> anyhow::Result<()> {
        if let Some(state) = &self.state {
            state.write(session.save()?)?;
        }
        for (drive, output) in (0..).zip(&self.disks) {
            let image = session.disk(drive).with_context(|| {
                let path = output.path().display();
                format!("cannot write {path}: there is no disk in drive {drive}")
            })?;
            output.write(image)?;
        }
        if let Some(sound) = &self.sound {
            sound.write(wav::write_sound(session.take_sound()))?;
        }
        if let Some(tape) = &self.tape {
            let signal = session.take_tape();
            let new = wav::write_signal(&signal);
            let has_files = match machine.deck() {
                Some(deck) => !(deck.decode)(&mut signal.pulses.into_iter())
                    .files
                    .is_empty(),
                None => (recording(machine)?.fits)(&new),
            };
            ensure!(
                has_files || !tape.path().is_file() || !files::has_tape_files(machine, tape.path()),
                "nothing was saved, so the recording {} is left as it was",
                tape.path().display()
            );
            tape.write(new)?;
        }
        Ok(())
    }
}
