//! The flags of `tvclab run` that plug something into the machine, or record from it.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use crate::files::{Guard, Kind, Output};
use crate::scenario::{Card, Setup};
use crate::subject::Breakdown;
use crate::tvc::formats::container::File;
use crate::tvc::formats::tape::{self, Signal, TapeError};
use crate::tvc::formats::{RECORDING, software, wav};
use crate::tvc::subjects::emulator::{Emulator, Session, StartError};
use crate::{Observation, Scenario, files};

const LARGEST_CARTRIDGE: u64 = 16 << 10;
const LARGEST_CARD: u64 = 8 << 10;
/// A recording is made in memory, and an hour of it takes 300 MiB.
const LONGEST_RECORDING_HOURS: u64 = 3;

#[derive(clap::Args)]
#[command(next_help_heading = "Hardware")]
pub(super) struct DeviceArgs {
    /// The main board [default: 64k+]
    #[arg(long, value_parser = ["32k", "64k", "64k+"])]
    board: Option<String>,
    /// A cartridge image; the run then starts at power-on
    #[arg(long, value_name = "FILE")]
    cartridge: Option<PathBuf>,
    /// A card for the next slot: `serial`, or the image of a card's ROM
    #[arg(long = "card", value_name = "CARD")]
    cards: Vec<PathBuf>,
    /// A .cas file, served under its file name, or a .wav recording, played to the ROM
    #[arg(long = "tape", value_name = "FILE")]
    tapes: Vec<PathBuf>,
    /// Record what the ROM writes to tape, as WAV
    #[arg(long, value_name = "FILE")]
    tape_out: Option<PathBuf>,
    /// Record the sound, as WAV
    #[arg(long, value_name = "FILE")]
    sound: Option<PathBuf>,
    /// Go on from a saved state instead of the first prompt
    #[arg(long, value_name = "FILE", conflicts_with_all = ["file", "board", "cartridge", "cards", "seed"])]
    load_state: Option<PathBuf>,
    /// Save the state that the run ends in
    #[arg(long, value_name = "FILE")]
    save_state: Option<PathBuf>,
}

/// Where what is recorded goes.
pub(super) struct Recorders {
    tape: Option<Output>,
    sound: Option<Output>,
    state: Option<Output>,
}

impl DeviceArgs {
    /// Gets leave to write the recordings, and gives back a guard that knows the files of all flags.
    pub fn recorders(&self, guard: Guard) -> anyhow::Result<(Recorders, Guard)> {
        let inputs = self.tapes.iter().chain(&self.cards).chain(&self.cartridge);
        let mut guard = guard.reading(inputs);
        // A state may be saved over the one that it goes on from.
        let state = guard.option(self.save_state.as_deref(), Kind::STATE)?;
        let mut guard = guard.reading(&self.load_state);
        let tape = guard.option(self.tape_out.as_deref(), RECORDING)?;
        let sound = guard.option(self.sound.as_deref(), Kind::SOUND)?;
        Ok((Recorders { tape, sound, state }, guard))
    }

    /// Whether any flag asks for more than a model of BASIC has.
    pub fn any_hardware(&self) -> bool {
        self.board.is_some()
            || self.cartridge.is_some()
            || !self.cards.is_empty()
            || self.refuse_recorders().is_err()
    }

    /// Adds to `setup` what any subject may be asked for.
    pub fn furnish(&self, setup: &mut Setup) -> anyhow::Result<()> {
        setup.board.clone_from(&self.board);
        if let Some(path) = &self.cartridge {
            setup.cartridge = Some(files::read_at_most(path, LARGEST_CARTRIDGE)?);
        }
        for card in &self.cards {
            setup.cards.push(match card.to_str() {
                Some("serial") => Card::Serial,
                _ => Card::Rom(files::read_at_most(card, LARGEST_CARD)?),
            });
        }
        for path in self.tapes.iter().filter(|path| !is_recording(path)) {
            setup.tape.push(software::tape_file(path, None)?);
        }
        Ok(())
    }

    /// Fails if a flag is given that only our emulator can serve.
    pub fn refuse_recorders(&self) -> anyhow::Result<()> {
        let flags = [
            (
                "--tape with a .wav file",
                self.tapes.iter().any(|path| is_recording(path)),
            ),
            ("--tape-out", self.tape_out.is_some()),
            ("--sound", self.sound.is_some()),
            ("--load-state", self.load_state.is_some()),
            ("--save-state", self.save_state.is_some()),
        ];
        flags.iter().try_for_each(|(flag, is_given)| {
            ensure!(!is_given, "{flag} needs --on emulator");
            Ok(())
        })
    }

    /// Plays `scenario` with the recorders attached, and writes what they took down.
    pub fn play(
        &self,
        emulator: &Emulator,
        scenario: &Scenario,
        recorders: &Recorders,
    ) -> anyhow::Result<Result<Vec<Observation>, Breakdown>> {
        let seconds: u64 = scenario
            .steps
            .iter()
            .map(|step| step.budget.time.as_secs())
            .sum();
        ensure!(
            seconds <= LONGEST_RECORDING_HOURS * 3600
                || self.sound.is_none() && self.tape_out.is_none(),
            "a recording may last {LONGEST_RECORDING_HOURS} hours at most: lower --seconds"
        );
        let mut session = match &self.load_state {
            Some(path) => {
                let state = files::read(path)?;
                let mut session = emulator
                    .resume(&state)
                    .with_context(|| path.display().to_string())?;
                session.add_files(&scenario.setup.tape);
                session
            }
            None => match emulator.session(&scenario.setup) {
                Err(StartError::Broken(breakdown)) => return Ok(Err(breakdown)),
                started => started?,
            },
        };
        self.attach(&mut session)?;
        let observations = session.play(&scenario.steps);
        if let Some(state) = &recorders.state {
            state.write(emulator.save(&session))?;
        }
        if let Some(sound) = &recorders.sound {
            sound.write(wav::write_sound(session.take_sound()))?;
        }
        if let Some(tape) = &recorders.tape {
            let signal = session.take_tape();
            let is_lost = tape::decode(&signal) == Err(TapeError::NoFiles)
                && files::read(tape.path()).is_ok_and(|old| (RECORDING.fits)(&old));
            ensure!(
                !is_lost,
                "nothing was saved, so the recording {} is left as it was",
                tape.path().display()
            );
            tape.write(wav::write_signal(&signal))?;
        }
        Ok(Ok(observations))
    }

    fn attach(&self, session: &mut Session) -> anyhow::Result<()> {
        let mut signal = Signal::default();
        for path in self.tapes.iter().filter(|path| is_recording(path)) {
            let side = wav::read_signal(&File::open(path)?.bytes);
            signal
                .pulses
                .extend(side.with_context(|| path.display().to_string())?.pulses);
        }
        if !signal.pulses.is_empty() {
            session.insert_tape(&signal);
        }
        if self.tape_out.is_some() {
            session.record_tape();
        }
        if self.sound.is_some() {
            session.record_sound();
        }
        Ok(())
    }
}

fn is_recording(path: &Path) -> bool {
    files::has_extension(path, &["wav"])
}
