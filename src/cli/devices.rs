//! The flags of `tvclab run` that plug something into the machine, or record from it.

use std::path::{Path, PathBuf};

use anyhow::{anyhow, ensure};
use lab::emulation::recorders::{Recorders, recording};
use lab::files::{self, Guard, Kind};
use lab::scenario::{Card, Setup};
use lab::{Machine, drive};

#[derive(clap::Args)]
#[command(next_help_heading = "Hardware")]
pub(super) struct DeviceArgs {
    /// The main board, such as 32k [default: the largest]
    #[arg(long)]
    board: Option<String>,
    /// A cartridge image; the run then starts at power-on
    #[arg(long, value_name = "FILE")]
    cartridge: Option<PathBuf>,
    /// A card for the next slot: `serial`, or the image of a card's ROM
    #[arg(long = "card", value_name = "CARD")]
    cards: Vec<PathBuf>,
    /// A file, served under its name; a disk or a zip, whose files are; or a recording, played to the ROM
    #[arg(long = "tape", value_name = "FILE")]
    pub tapes: Vec<PathBuf>,
    /// Record what the ROM writes to tape, as WAV
    #[arg(long, value_name = "FILE")]
    tape_out: Option<PathBuf>,
    /// Save the disk of the next drive as the run leaves it
    #[arg(long = "disk-out", value_name = "FILE")]
    disks_out: Vec<PathBuf>,
    /// Record the sound, as WAV
    #[arg(long, value_name = "FILE")]
    sound: Option<PathBuf>,
    /// Go on from a saved state instead of the first prompt
    #[arg(long, value_name = "FILE", conflicts_with_all = ["file", "board", "cartridge", "cards", "seed", "dos"])]
    load_state: Option<PathBuf>,
    /// Save the state that the run ends in
    #[arg(long, value_name = "FILE")]
    save_state: Option<PathBuf>,
}

impl DeviceArgs {
    /// Gets leave to write the recordings, and gives back a guard that knows the files of all flags.
    pub fn recorders(
        &self,
        machine: &'static dyn Machine,
        guard: Guard,
    ) -> anyhow::Result<(Recorders, Guard)> {
        let inputs = self.tapes.iter().chain(&self.cards).chain(&self.cartridge);
        let mut guard = guard.reading(inputs);
        // A state may be saved over the one that it goes on from.
        let state = guard.option(self.save_state.as_deref(), Kind::STATE)?;
        let mut guard = guard.reading(&self.load_state);
        let tape = match &self.tape_out {
            Some(path) => Some(guard.output(path, recording(machine)?)?),
            None => None,
        };
        let sound = guard.option(self.sound.as_deref(), Kind::SOUND)?;
        let mut disks = Vec::new();
        for (number, path) in self.disks_out.iter().enumerate() {
            disks.push(guard.output(path, drive::of(machine, number)?.kind())?);
        }
        let sides = self
            .tapes
            .iter()
            .filter(|path| is_recording(machine, path))
            .cloned()
            .collect();
        let resumed = self.load_state.clone();
        Ok((
            Recorders {
                resumed,
                sides,
                tape,
                sound,
                state,
                disks,
            },
            guard,
        ))
    }

    /// Whether any flag asks for more than a model of BASIC has.
    pub fn any_hardware(&self, machine: &'static dyn Machine) -> bool {
        self.board.is_some()
            || self.cartridge.is_some()
            || !self.cards.is_empty()
            || self.refuse_recorders(machine).is_err()
    }

    /// Adds to `setup` what any subject may be asked for.
    pub fn add_to(&self, machine: &'static dyn Machine, setup: &mut Setup) -> anyhow::Result<()> {
        let facts = machine.facts();
        self.board
            .iter()
            .try_for_each(|board| facts.check_board(board))
            .map_err(|cause| anyhow!(cause))?;
        ensure!(
            self.cartridge.is_none() || facts.cartridge_size > 0,
            "the {} takes no cartridge",
            facts.title
        );
        ensure!(
            self.cards.is_empty() || facts.slots > 0,
            "the {} takes no cards",
            facts.title
        );
        setup.board.clone_from(&self.board);
        if let Some(path) = &self.cartridge {
            let image = files::chip(machine, path, facts.cartridge_size)?;
            let bad = machine.drive().and_then(|it| it.roms().bad_dump(&image));
            super::warn_of(bad.map(|dump| format!("{} is {dump}", path.display())))?;
            setup.cartridge = Some(image);
        }
        for card in &self.cards {
            setup.cards.push(match card.to_str() {
                Some("serial") => Card::Serial,
                _ => Card::Rom(files::chip(machine, card, facts.card_size)?),
            });
        }
        let mut warnings = Vec::new();
        for path in self
            .tapes
            .iter()
            .filter(|path| !is_recording(machine, path))
        {
            setup
                .tape
                .extend(files::tape_files(machine, path, &mut warnings)?);
        }
        super::warn_of(warnings)?;
        Ok(())
    }

    /// Fails if a flag is given that only our emulator can serve.
    pub fn refuse_recorders(&self, machine: &'static dyn Machine) -> anyhow::Result<()> {
        let flags = [
            (
                "--tape with a .wav file",
                self.tapes.iter().any(|path| is_recording(machine, path)),
            ),
            ("--tape-out", self.tape_out.is_some()),
            ("--disk-out", !self.disks_out.is_empty()),
            ("--sound", self.sound.is_some()),
            ("--load-state", self.load_state.is_some()),
            ("--save-state", self.save_state.is_some()),
        ];
        flags.iter().try_for_each(|(flag, is_given)| {
            ensure!(!is_given, "{flag} needs --on emulator");
            Ok(())
        })
    }
}

fn is_recording(machine: &'static dyn Machine, path: &Path) -> bool {
    files::File::open(machine, path).is_ok_and(|file| file.is_recording())
}
