//! A running machine with the lab's instruments on it.

use std::time::Duration;

use anyhow::{bail, ensure};

use crate::Observation;
use crate::files::wav::Signal;
use crate::fuzz::Mishap;
use crate::observation::Status;
use crate::scenario::{Budget, Step, TapeFile};
use crate::subject::Raw;

/// A machine that plays steps. All but the first two methods are instruments that it may lack.
pub trait Session {
    /// Plays one step, and leaves it running after `patience` whatever its budget.
    fn step_within(&mut self, step: &Step, patience: Duration) -> Observation;

    /// The emulated seconds since the power came on.
    fn seconds(&self) -> f64;

    /// Plays `steps` as far as the first that is unsupported, or after which there is `enough`.
    fn play_until(
        &mut self,
        steps: &[Step],
        enough: &dyn Fn(&[Observation]) -> bool,
    ) -> Vec<Observation> {
        play_until(
            steps,
            |step| self.step_within(step, step.budget.time + Budget::GRACE),
            enough,
        )
    }

    /// Plays `steps` as far as the first that is unsupported.
    fn play(&mut self, steps: &[Step]) -> Vec<Observation> {
        self.play_until(steps, &|_| false)
    }

    /// What the last step's observation was read from.
    fn raw(&self) -> Raw {
        Raw::default()
    }

    /// Starts afresh to note what the processor does, or stops.
    fn set_coverage(&mut self, _is_on: bool) {}

    /// What it has taken from the ROM since then.
    fn footprint(&self) -> Option<Footprint> {
        None
    }

    /// How often it has taken each edge since then. Their number is a multiple of 16.
    fn edges(&self) -> &[u8] {
        &[]
    }

    /// Whether the ROM has started over since then, or written where a short program has no business.
    fn mishaps(&self) -> Vec<Mishap> {
        Vec::new()
    }

    /// Goes back to the first prompt of the stock machine, and gives how many bytes a machine takes.
    fn restore(&mut self) -> Option<usize> {
        None
    }

    /// Its state, for [`Start::Saved`](super::Start::Saved). It begins with `{"format":"tvclab state"`.
    fn save(&self) -> anyhow::Result<Vec<u8>> {
        bail!("the state of this machine cannot be saved")
    }

    /// Connects a tape deck and recorders.
    fn attach(&mut self, attachments: &Attachments) -> anyhow::Result<()> {
        ensure!(
            *attachments == Attachments::default(),
            "this machine has no tape deck, and makes no sound"
        );
        Ok(())
    }

    /// What the ROM has written to tape since then.
    fn take_tape(&mut self) -> Signal {
        Signal::default()
    }

    /// The image of the disk that is in a drive.
    fn disk(&self, _drive: u8) -> Option<Vec<u8>> {
        None
    }

    /// The sound since then, at [`SAMPLE_RATE`](crate::files::wav::SAMPLE_RATE).
    fn take_sound(&mut self) -> Vec<i16> {
        Vec::new()
    }
}

/// What `play` shows of `steps`, as far as the first that is unsupported, or after which there is `enough`.
pub fn play_until(
    steps: &[Step],
    mut play: impl FnMut(&Step) -> Observation,
    enough: &dyn Fn(&[Observation]) -> bool,
) -> Vec<Observation> {
    let mut observations = Vec::with_capacity(steps.len());
    for step in steps {
        let observation = play(step);
        let is_last = matches!(observation.status, Status::Unsupported(_));
        observations.push(observation);
        if is_last || enough(&observations) {
            break;
        }
    }
    observations
}

/// What is connected to a machine for one run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Attachments {
    /// More files to serve at the ROM's calls.
    pub files: Vec<TapeFile>,
    /// A recording to play to the ROM.
    pub tape: Option<Signal>,
    /// Whether the ROM writes its files itself, as a signal.
    pub records_tape: bool,
    /// Whether the sound is recorded.
    pub records_sound: bool,
}

/// What the processor took from the ROM, by offsets into its image.
#[derive(Clone, Debug, Default)]
pub struct Footprint {
    /// Where an instruction started.
    pub started: Vec<usize>,
    /// All other bytes that it read.
    pub read: Vec<usize>,
}
