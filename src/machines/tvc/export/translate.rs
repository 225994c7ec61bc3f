//! From a spec to a script. The emulator plays the spec first: where it holds, the machine's
//! memory shows which bytes each expected value stands for.

use std::iter::once;
use std::ops::Range;

use super::script::{Check, Fault, Script, crc, label};
use crate::machines::tvc::assembler::call::{REPORT, Report};
use crate::machines::tvc::subjects::Emulator;
use crate::machines::tvc::{Ram, keys, symbols};
use lab::observation::Status;
use lab::scenario::{Action, Address, Cut, Setup, Step};
use lab::spec::{Field, Outcome, Spec, Value, judge};
use lab::{Observation, Scenario};

const TEXT_SCREEN: u16 = 0x0100;
const ROW_STRIDE: u16 = 64;
const GLYPH_WIDTH: usize = 8;
const VIDEO: u16 = 0x8000;
/// The program's start, the newest symbol and the first free byte.
const POINTERS: u16 = 0x1722;
const FIRST_FREE: u16 = 0x1726;

const TICKS_PER_SECOND: f64 = 50.0;
/// A step may take this many times as long as on the emulator, and some seconds more.
const SLOWER: f64 = 3.0;
const SPARE_SECONDS: f64 = 5.0;

/// A scenario in the typist's terms.
#[derive(Clone, Debug)]
pub(super) struct Translation {
    pub script: Script,
    /// An upper bound of the time that it takes.
    pub seconds: f64,
    /// Whether it expects a palette, which no program can read.
    pub lacks_palette: bool,
}

/// The script of `spec`, or why it cannot have one.
pub(super) fn translate(spec: &Spec, emulator: &Emulator) -> Result<Translation, String> {
    let version = emulator.rom().version().name();
    let Scenario { setup, steps } = spec.scenario();
    refuse_hardware(setup)?;
    if steps.len() > u8::MAX.into() {
        return Err("it has more than 255 steps".into());
    }
    let mut session = emulator.session(setup).map_err(|cause| cause.to_string())?;
    let (mut script, mut seconds) = (Script::default(), 0.0);
    if let Some(program) = &setup.program {
        let ram = Ram(session.machine().user_ram());
        script.poke(ram.pointer(Address(POINTERS)), program);
        script.poke(Address(FIRST_FREE), &ram.bytes(Address(FIRST_FREE), 2));
    }
    let (mut observations, mut lacks_palette, mut is_checked) = (Vec::new(), false, false);
    for ((number, step), turn) in (1..=u8::MAX).zip(steps).zip(spec.turns()) {
        let actions = actions(step)?;
        let began = session.machine().now();
        let seen = session.step(step);
        if !matches!(seen.status, Status::Prompt | Status::Waiting) {
            return Err("a step never comes to an end".into());
        }
        let allowed = (session.machine().now() - began).seconds() * SLOWER + SPARE_SECONDS;
        script.step(number, (allowed * TICKS_PER_SECOND) as u16);
        script.append(&actions);
        seconds += allowed;

        let ram = Ram(session.machine().user_ram());
        let mut checks = Vec::new();
        for value in turn.stated(version).iter().chain(turn.recorded(version)) {
            lacks_palette |=
                value.key == Field::Colours && value.name.as_deref() == Some("palette");
            for check in checks_of(value, step, &seen, ram)? {
                if !check.bytes.is_empty() && !checks.contains(&check) {
                    checks.push(check);
                }
            }
        }
        checks.sort_by_key(|check| check.fault as u8);
        checks.iter().for_each(|check| script.check(check));
        is_checked |= !checks.is_empty();
        observations.push(seen);
    }
    match judge(spec, &observations, version, false) {
        Outcome::Passed | Outcome::Erratum if is_checked => Ok(Translation {
            script,
            seconds,
            lacks_palette,
        }),
        Outcome::Passed | Outcome::Erratum => Err("it expects only a palette".into()),
        _ => Err("it does not hold on this ROM".into()),
    }
}

fn refuse_hardware(setup: &Setup) -> Result<(), &'static str> {
    let needs = [
        (setup.board.is_some(), "it needs a certain board"),
        (setup.cartridge.is_some(), "it needs a cartridge"),
        (!setup.cards.is_empty(), "it needs a card"),
        (!setup.tape.is_empty(), "it needs a tape"),
    ];
    let first = needs.into_iter().find(|(is_needed, _)| *is_needed);
    first.map_or(Ok(()), |(_, reason)| Err(reason))
}

/// No time passes between actions, so every poke comes before the first key is read.
fn actions(step: &Step) -> Result<Script, &'static str> {
    if step.budget.cut != Cut::Anywhere {
        return Err("a step is cut at a statement");
    }
    let [mut pokes, mut typed, mut played] = <[Script; 3]>::default();
    for action in &step.actions {
        match action {
            Action::Poke(start, bytes) => pokes.poke(*start, bytes),
            Action::Type(keys) => typed.keys(keys),
            Action::Play(keys) => played.keys(keys),
            Action::Hold(_) => return Err("it presses real keys"),
            Action::Wait(_) => return Err("it pauses for a set time"),
            Action::Receive(_) => return Err("it needs a card"),
            Action::Insert(_) => return Err("it needs a disk"),
            Action::Reset => return Err("it presses the reset button"),
            _ => return Err("it does what no program can"),
        }
    }
    pokes.append(&typed);
    pokes.append(&played);
    Ok(pokes)
}

/// The memory that shows whether `value` holds. It may show more, but never less.
fn checks_of(
    value: &Value,
    step: &Step,
    seen: &Observation,
    ram: Ram,
) -> Result<Vec<Check>, &'static str> {
    let memory = |fault, start, length| Check {
        fault,
        start,
        bytes: ram.bytes(Address(start), length),
    };
    let noted = |fault, place, bytes: &[u8]| Check {
        fault,
        start: label(place),
        bytes: bytes.to_vec(),
    };
    let summed = |fault, place, bytes: &[u8]| noted(fault, place, &crc(bytes).to_le_bytes());
    let program = ram.word(Address(POINTERS));
    let name = value.name.as_deref().unwrap_or_default();
    Ok(match value.key {
        // The prompt is told from a program that waits by what was printed.
        Field::Status | Field::Output => {
            let codes = keys::codes(&seen.output).map_err(|_| "its output has no codes")?;
            vec![summed(Fault::Output, "shown", &codes)]
        }
        Field::Error => {
            let record = seen.error.map_or([0; 4], |error| {
                let [low, high] = error.line.0.to_le_bytes();
                [1, error.number.0, low, high]
            });
            let names_line = value.text.contains(" in ");
            let length = if names_line { 4 } else { 2 };
            vec![noted(Fault::Error, "raised", &record[..length])]
        }
        Field::Screen => {
            let row = name.parse::<u16>().map_err(|_| "a row has no number")? - 1;
            let columns = (seen.video.mode.width() / GLYPH_WIDTH) as u16;
            vec![memory(
                Fault::Screen,
                TEXT_SCREEN + row * ROW_STRIDE,
                columns,
            )]
        }
        Field::Variables => {
            let table = program.wrapping_add(seen.program.len() as u16);
            let runs = without_slack(table..ram.word(Address(FIRST_FREE)), ram);
            let runs = runs.into_iter().chain(once(POINTERS + 2..FIRST_FREE + 2));
            Vec::from_iter(runs.map(|run| memory(Fault::Variables, run.start, run.len() as u16)))
        }
        Field::Stored => vec![
            memory(Fault::Program, POINTERS, 2),
            memory(Fault::Program, program, seen.program.len() as u16),
        ],
        Field::Picture | Field::Pixels | Field::Inked | Field::Extent => vec![Check {
            fault: Fault::Picture,
            start: VIDEO,
            bytes: seen.video.bytes.clone(),
        }],
        Field::Colours => match name {
            "mode" => vec![memory(Fault::Colours, label("PORT06"), 1)],
            "border" => vec![memory(Fault::Colours, label("BORDER"), 1)],
            _ => vec![],
        },
        Field::Printer => vec![summed(Fault::Printer, "sent", &seen.printer)],
        Field::Tones => {
            let bytes = seen.tones.iter().flat_map(|tone| {
                let [low, high] = tone.pitch.to_le_bytes();
                [low, high, tone.volume, tone.duration]
            });
            vec![summed(Fault::Tones, "tones", &Vec::from_iter(bytes))]
        }
        Field::Memory => {
            let spans = step.probes.iter().filter(|&&span| span != REPORT);
            Vec::from_iter(spans.map(|span| memory(Fault::Memory, span.start.0, span.length)))
        }
        Field::Registers | Field::Keeps | Field::Stack => {
            let bytes = ram.bytes(REPORT.start, REPORT.length);
            let length = Report::read(&bytes).map_or(1, |report| report.size());
            vec![memory(Fault::Memory, REPORT.start.0, length as u16)]
        }
        Field::Serial => return Err("it needs a card"),
        Field::Saved => return Err("it needs a tape"),
        // These are notes of the oracle, and nothing that a machine shows.
        Field::Quirks => vec![],
        _ => return Err("it expects what no program can see"),
    })
}

/// The parts of the symbol `table` that do not depend on what was in memory before.
fn without_slack(table: Range<u16>, ram: Ram) -> Vec<Range<u16>> {
    let mut gaps = symbols::slack(ram);
    gaps.retain(|gap| !gap.is_empty());
    gaps.sort_by_key(|gap| gap.start);
    let starts = once(table.start).chain(gaps.iter().map(|gap| gap.end.0));
    let ends = gaps.iter().map(|gap| gap.start.0).chain([table.end]);
    starts.zip(ends).map(|(start, end)| start..end).collect()
}
