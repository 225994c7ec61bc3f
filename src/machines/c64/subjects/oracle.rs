//! The clean-room model as a subject.

use lab::observation::{ErrorNumber, Facet, LineNumber, Raised, Status, Tone};
use lab::scenario::{Action, Span, Step, TapeFile};
use lab::subject::{Breakdown, Raw};
use lab::{Observation, Scenario, Subject};
use tvclab_oracle::Address;
use tvclab_oracle::c64::device::File;
use tvclab_oracle::c64::drive::{Disk, Drive};
use tvclab_oracle::c64::text::charset;
use tvclab_oracle::c64::{self as model, Basic, Transcript};

use crate::machines::c64::{Board, Font, Ram, board, ram, screen, state, symbols};
use crate::machines::model::{entropy, key, limit, note, play_all, poke};

/// The device number of the drive.
const DRIVE: u8 = 8;

/// BASIC V2 as its description has it.
#[derive(Clone)]
pub struct Oracle {
    font: Font,
    /// The machine at its first prompt.
    stock: Basic,
}

impl Oracle {
    /// An oracle that has the ROM's `font`, or else draws with one of its own. The font decides no
    /// verdict, but without the real one a program that copies it is unsupported.
    pub fn new(font: Option<Font>) -> Self {
        let mut stock = Basic::new(&power_on_ram());
        font.iter().for_each(|font| stock.set_font(font.clone()));
        stock.attach(DRIVE, Box::new(Drive::serving(&[])));
        Self {
            font: font.unwrap_or_else(|| screen::font(None)),
            stock,
        }
    }

    fn prepare(&self, scenario: &Scenario) -> Result<Basic, String> {
        let setup = &scenario.setup;
        board::check(setup)?;
        let mut basic = self.stock.clone();
        basic.set_entropy(entropy(setup));
        if let Some(program) = &setup.program {
            basic
                .load(program)
                .or(Err("a program that does not fit into memory"))?;
        }
        let files = Vec::from_iter(setup.tape.iter().map(|file| File {
            name: file.name.clone(),
            is_program: !file.buffered,
            data: file.data.clone(),
        }));
        if scenario.disks().next().is_some() {
            basic.attach(DRIVE, Box::new(Drive::with(Disk::default())));
        } else if !files.is_empty() {
            basic.attach(DRIVE, Box::new(Drive::serving(&files)));
        }
        files.into_iter().for_each(|file| basic.add_to_tape(file));
        Ok(basic)
    }

    fn play(&self, basic: &mut Basic, step: &Step) -> Result<(Observation, Raw), String> {
        act(basic, &step.actions)?;
        let status = match basic.run(limit(step.budget)) {
            model::Status::Prompt => Status::Prompt,
            model::Status::Waiting => Status::Waiting,
            model::Status::Running => Status::Running,
            model::Status::Unsupported(reason) => Status::Unsupported(reason.to_string()),
        };
        let board = Board {
            ram: basic.memory().bytes(),
            colours: &basic.chips().colours,
            vic: &basic.chips().video,
            bank_port: basic.chips().bank_port,
        };
        let mut seen = state::observe(status, board, &self.font, &step.probes);
        seen.unknown.extend(unknown(basic, &step.probes));
        let transcript = basic.take_transcript();
        let output_codes = Some(transcript.output.clone());
        add_events(&mut seen, transcript);
        Ok((
            seen,
            Raw {
                ram: None,
                output_codes,
            },
        ))
    }
}

impl Subject for Oracle {
    fn name(&self) -> String {
        "oracle".to_owned()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        Ok(Vec::from_iter(
            self.run_raw(scenario)?.into_iter().map(|(seen, _)| seen),
        ))
    }

    fn run_raw(&self, scenario: &Scenario) -> Result<Vec<(Observation, Raw)>, Breakdown> {
        Ok(play_all(self.prepare(scenario), scenario, |basic, step| {
            self.play(basic, step)
        }))
    }

    fn keeps_time(&self) -> bool {
        false
    }

    fn notes_quirks(&self) -> bool {
        true
    }
}

/// The facets that are read from bytes which the model does not keep. POKE can point anywhere.
fn unknown(basic: &Basic, probes: &[Span]) -> impl Iterator<Item = Facet> {
    let ram = Ram(basic.memory().bytes());
    let is_known = |span: Span| basic.knows_run(Address(span.start.0), span.length);
    let mut probed = probes
        .iter()
        .flat_map(|span| (0..span.length).map(|at| span.start + at));
    let facets = [
        (
            Facet::Program,
            is_known(ram.between(ram::PROGRAM_START, ram::VARIABLES)),
        ),
        (Facet::Variables, symbols::sources(ram).all(is_known)),
        (
            Facet::Memory,
            probed.all(|address| basic.knows(Address(address.0))),
        ),
    ];
    facets
        .into_iter()
        .filter(|facet| !facet.1)
        .map(|facet| facet.0)
}

/// The stripes that the emulator's RAM comes on with.
fn power_on_ram() -> Vec<u8> {
    let is_set = |address: u32| (address + 2) >> 2 & 1 != address >> 14 & 1;
    Vec::from_iter((0..0x1_0000).map(|address| if is_set(address) { 0xFF } else { 0 }))
}

fn act(basic: &mut Basic, actions: &[Action]) -> Result<(), String> {
    let mut played = Vec::new();
    for action in actions {
        match action {
            Action::Type(keys) => basic.press(keys.iter().map(key)),
            Action::Play(keys) => played.extend(keys.iter().map(key)),
            Action::Poke(start, bytes) => poke(*start, bytes, |at, byte| basic.poke(at, byte))?,
            Action::Reset => basic.reset(),
            Action::Hold(_) => return Err("the keyboard matrix".to_owned()),
            Action::Wait(_) => return Err("the passing of time".to_owned()),
            Action::Insert(disk) => {
                let drive = basic
                    .device::<Drive>(DRIVE)
                    .filter(|_| disk.drive == 0 && disk.dos.is_none());
                let image =
                    Disk::of(&disk.image, disk.protected).ok_or("a disk that is no .d64 image")?;
                drive
                    .ok_or("a drive other than the one 1541")?
                    .insert(image);
            }
            _ => return Err("an action that the Commodore 64 has no part for".to_owned()),
        }
    }
    basic.play(played);
    Ok(())
}

fn add_events(seen: &mut Observation, transcript: Transcript) {
    seen.output = charset::printed(&transcript.output);
    seen.error = transcript.error.map(|(error, line)| Raised {
        number: ErrorNumber(error.code()),
        line: line.map_or(state::DIRECT, |line| LineNumber(line.0)),
    });
    seen.printer = transcript.products.printed;
    seen.statements = Some(transcript.statements);
    seen.tones.extend(transcript.tones.iter().map(|tone| Tone {
        pitch: tone.frequency,
        volume: tone.volume,
        duration: 0,
    }));
    seen.quirks.extend(
        transcript
            .quirks
            .iter()
            .map(|&(quirk, line)| note(quirk, line.map(|line| line.0))),
    );
    seen.saved
        .extend(transcript.products.saved.into_iter().map(|file| TapeFile {
            name: file.name,
            buffered: !file.is_program,
            data: file.data,
        }));
}
