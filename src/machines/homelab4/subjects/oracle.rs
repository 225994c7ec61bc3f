//! The clean-room model as a subject.

use std::time::Duration;

use lab::observation::{ErrorNumber, Facet, LineNumber, Raised, Status, Tone};
use lab::scenario::{Action, Budget, Cut, Setup, Step, TapeFile};
use lab::subject::{Breakdown, Raw};
use lab::{Observation, Scenario, Subject};
use tvclab_oracle::Address;
use tvclab_oracle::homelab4::{self as model, Basic, Transcript, font};

use crate::machines::homelab4::board::{Board, power_on_ram};
use crate::machines::homelab4::{Font, Ram, Screen, state};
use crate::machines::model::{key, limit, note, play_all, poke};

/// HomeLab BASIC 4.1 as its description has it.
#[derive(Clone)]
pub struct Oracle {
    font: Font,
    /// The default board at its first prompt.
    stock: Basic,
}

impl Oracle {
    /// An oracle whose pictures are drawn with the ROM's `font`, or else with one of its own. What is
    /// compared is the codes on the screen, so the font decides no verdict.
    pub fn new(font: Option<Font>) -> Self {
        Self {
            font: font.unwrap_or_else(|| font::stand_in().into()),
            stock: Basic::default(),
        }
    }

    fn prepare(&self, setup: &Setup) -> Result<(Basic, Board), String> {
        let board = Board::of(setup)?;
        let built = model::Board {
            small: board.ram_kib == 16,
            narrow: board.columns == 32,
        };
        let mut basic = match (&setup.board, setup.seed) {
            (None, 0) => self.stock.clone(),
            _ => Basic::new(built, &power_on_ram(setup)),
        };
        if let Some(program) = &setup.program {
            let loaded = basic.load(program);
            loaded.or(Err("a program that does not fit into memory"))?;
        }
        for TapeFile { name, data, .. } in setup.tape.iter().cloned() {
            basic.add_file(model::TapeFile { name, data });
        }
        Ok((basic, board))
    }

    fn play(
        &self,
        basic: &mut Basic,
        board: Board,
        step: &Step,
    ) -> Result<(Observation, Raw), String> {
        act(basic, &step.actions)?;
        let began = basic.elapsed();
        let status = basic.run(limit(step.budget));
        if outlasts(step.budget, basic.elapsed() - began) {
            return Err("statements that take minutes longer than their step may".to_owned());
        }
        let status = match status {
            model::Status::Prompt => Status::Prompt,
            model::Status::Waiting => Status::Waiting,
            model::Status::Running => Status::Running,
            model::Status::Unsupported(reason) => Status::Unsupported(reason.to_string()),
        };
        let size = if board.ram_kib == 16 { 0x8000 } else { 0x10000 };
        let ram = Ram(&basic.memory().bytes()[..size]);
        let screen = Screen::new(basic.screen(), board.columns, self.font.clone());
        let mut seen = state::observe(status, ram, screen, &step.probes);
        let is_known = |span: &lab::scenario::Span| {
            (0..span.length).all(|at| basic.knows(Address(span.start.0) + at))
        };
        if !step.probes.iter().all(is_known) {
            seen.unknown.push(Facet::Memory);
        }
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
        let play =
            |(basic, board): &mut (Basic, Board), step: &Step| self.play(basic, *board, step);
        Ok(play_all(self.prepare(&scenario.setup), scenario, play))
    }

    fn keeps_time(&self) -> bool {
        false
    }

    fn notes_quirks(&self) -> bool {
        true
    }
}

/// Whether a subject with a clock is stopped by that, somewhere within a statement, before it comes to
/// its count. The oracle's estimate of what they `took` is a low one.
fn outlasts(budget: Budget, took: Duration) -> bool {
    matches!(budget.cut, Cut::AfterStatements(_)) && took > budget.time + Budget::GRACE * 3 / 4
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
            _ => return Err("an action that the Homelab 4 has no part for".to_owned()),
        }
    }
    basic.play(played);
    Ok(())
}

fn add_events(seen: &mut Observation, transcript: Transcript) {
    seen.output = state::printed(&transcript.output);
    seen.error = transcript.error.map(|(error, line)| Raised {
        number: ErrorNumber(error.code()),
        line: LineNumber(line.0),
    });
    seen.printer = transcript.printer;
    seen.statements = Some(transcript.statements);
    seen.tones.extend(transcript.notes.iter().map(|note| Tone {
        pitch: note.period.into(),
        volume: 1,
        duration: note.length,
    }));
    seen.quirks.extend(
        transcript
            .quirks
            .iter()
            .map(|&(quirk, line)| note(quirk, line.map(|line| line.0))),
    );
    seen.saved
        .extend(transcript.saved.into_iter().map(|file| TapeFile {
            name: file.name,
            buffered: false,
            data: file.data,
        }));
    // SAVE writes the ROM's work space too.
    if !seen.saved.is_empty() {
        seen.unknown.push(Facet::Saved);
    }
}
