//! The clean-room model as a subject.

use tvclab_oracle::tvc::screen::{Font, address::BORDER};
use tvclab_oracle::tvc::{self as model, Basic, Transcript, Version};

use crate::machines::model::{key, limit, play_all};
use crate::machines::tvc::{Mode, Ram, Video, printed, text};
use lab::observation::{ErrorNumber, Facet, LineNumber, QuirkNote, Raised, Status, Tone};
use lab::scenario::{Action, Setup, Span, Step, TapeFile};
use lab::subject::{Breakdown, Raw};
use lab::{Observation, Scenario, Subject};

/// The one board that the model describes.
const BOARD: &str = "64k+";

/// BASIC 2 as its description has it.
#[derive(Clone)]
pub struct Oracle {
    cold: Basic,
}

impl Oracle {
    /// An oracle of 2.2 that draws with the ROM's `font`. Without one it draws glyphs of its own, and
    /// does not vouch for a picture that shows them.
    pub fn new(font: Option<Font>) -> Self {
        Self::of(Version::default(), font)
    }

    /// The same for any `version` that is modelled.
    pub fn of(version: Version, font: Option<Font>) -> Self {
        Self {
            cold: Basic::of(version, font.unwrap_or_else(Font::stand_in)),
        }
    }

    fn prepare(&self, setup: &Setup) -> Result<Basic, String> {
        if setup.cartridge.is_some() || !setup.cards.is_empty() {
            return Err("a cartridge or an expansion card".to_owned());
        }
        if let Some(board) = setup.board.as_ref().filter(|&board| board != BOARD) {
            return Err(format!("the {board} board"));
        }
        let mut basic = self.cold.clone();
        if let Some(program) = &setup.program {
            basic
                .load(program)
                .or(Err("a program that does not fit into memory"))?;
        }
        for TapeFile {
            name,
            buffered,
            data,
        } in setup.tape.iter().cloned()
        {
            basic.add_file(model::TapeFile {
                name,
                buffered,
                data,
            });
        }
        let chance = Setup {
            seed: setup.seed,
            ..Setup::default()
        };
        basic.set_entropy(move |nth| chance.entropy(nth));
        Ok(basic)
    }
}

impl Subject for Oracle {
    fn name(&self) -> String {
        match self.cold.version() {
            Version::V2_2 => "oracle".to_owned(),
            other => format!("oracle {other}"),
        }
    }

    fn notes_quirks(&self) -> bool {
        true
    }

    fn keeps_time(&self) -> bool {
        false
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let all = self.run_raw(scenario)?.into_iter();
        Ok(all.map(|(seen, _)| seen).collect())
    }

    /// It vouches for only some of RAM, and so shows none.
    fn run_raw(&self, scenario: &Scenario) -> Result<Vec<(Observation, Raw)>, Breakdown> {
        Ok(play_all(self.prepare(&scenario.setup), scenario, play))
    }
}

fn play(basic: &mut Basic, step: &Step) -> Result<(Observation, Raw), String> {
    let mut played = Vec::new();
    for action in &step.actions {
        match action {
            Action::Type(keys) => basic.press(keys.iter().map(key)),
            Action::Play(keys) => played.extend(keys.iter().map(key)),
            Action::Poke(start, bytes) => {
                for (offset, &byte) in bytes.iter().enumerate() {
                    let at = model::Address(start.0) + offset as u16;
                    if at.0 >= 0xC000 {
                        return Err("the RAM behind the ROM".to_owned());
                    }
                    basic.poke(at, byte).map_err(|reason| reason.to_string())?;
                }
            }
            Action::Hold(_) => return Err("the keyboard matrix".to_owned()),
            Action::Wait(_) => return Err("the passing of time".to_owned()),
            Action::Receive(_) => return Err("the serial card".to_owned()),
            Action::Insert(_) => return Err("a disk drive".to_owned()),
            Action::Reset => return Err("the reset button".to_owned()),
            _ => return Err("an action that the TVC has no part for".to_owned()),
        }
    }
    basic.play(played);
    let status = match basic.run(limit(step.budget)) {
        model::Status::Prompt => Status::Prompt,
        model::Status::Waiting => Status::Waiting,
        model::Status::Running => Status::Running,
        model::Status::Unsupported(reason) => Status::Unsupported(reason.to_string()),
    };
    let state = observe(basic, status, &step.probes);
    let transcript = basic.take_transcript();
    let raw = Raw {
        ram: None,
        output_codes: Some(transcript.output.clone()),
    };
    Ok((with_events(state, transcript), raw))
}

fn observe(basic: &Basic, status: Status, probes: &[Span]) -> Observation {
    let (screen, memory) = (basic.screen(), basic.memory());
    let mode = Mode::from_port(screen.shown_mode() as u8);
    let video = Video::new(screen.shown_page(), mode, screen.palette(), memory[BORDER]);
    let mut seen = Ram(memory.bytes()).observe(status, video, probes);
    seen.missing = basic.missing_file().map(text);
    if screen.shows_stand_in() {
        seen.unknown.push(Facet::Video);
    }
    let mut probed = probes
        .iter()
        .flat_map(|span| (0..span.length).map(|offset| span.start + offset));
    if probed.any(|at| at.0 >= 0xC000 || basic.peek(model::Address(at.0)).is_err()) {
        seen.unknown.push(Facet::Memory);
    }
    seen
}

fn with_events(state: Observation, transcript: Transcript) -> Observation {
    let tone = |model::Tone {
                    pitch,
                    volume,
                    duration,
                }| Tone {
        pitch,
        volume,
        duration,
    };
    let file = |model::TapeFile {
                    name,
                    buffered,
                    data,
                }| TapeFile {
        name,
        buffered,
        data,
    };
    let note = |touched: model::Touched| QuirkNote {
        id: touched.quirk.id.to_owned(),
        says: touched.quirk.says.to_owned(),
        line: touched.line.map(|line| LineNumber(line.0)),
    };
    state.with(|seen| {
        seen.output = printed(&transcript.output);
        seen.error = transcript.error.map(|raised| Raised {
            number: ErrorNumber(raised.number.0),
            line: LineNumber(raised.line.0),
        });
        seen.printer = transcript.printer;
        seen.tones = transcript.tones.into_iter().map(tone).collect();
        seen.saved = transcript.saved.into_iter().map(file).collect();
        seen.statements = Some(transcript.statements);
        seen.quirks = transcript.quirks.into_iter().map(note).collect();
    })
}
