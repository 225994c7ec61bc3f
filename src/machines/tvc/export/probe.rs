//! A program that prints what only a physical machine could settle, beside the emulator's answers.

use anyhow::Context;
use lab::Subject;
use lab::assembler::Assembler;
use lab::scenario::{Address, Scenario};

use super::program::stored;
use super::script::label;
use crate::machines::tvc::subjects::Emulator;
use crate::machines::tvc::{TVC, keys};

pub(super) const NAME: &str = "PROBE";
/// The lines of BASIC are padded to this, and the code follows.
const LINES_SIZE: u16 = 0x600;

/// Each routine of `probe.asm`, with what it finds out.
const QUESTIONS: &[(&str, &str)] = &[
    ("idle_port", "Port 80h reads"),
    ("crtc_number", "Port 70h reads"),
    ("restart_port", "Port 5Bh reads"),
    ("row_15", "Keyboard row 15 reads"),
    ("bus", "The bus at an interrupt holds"),
    ("start_address", "R13 of the 6845, set to 90, reads"),
    ("split_cursor", "Lines between two requests with R11 < R10"),
    ("blink", "Longest gap in lines as the cursor blinks"),
    ("sound_period", "Lines between sound requests, pitch 3846"),
    ("last_pitch", "Pitch 4095 interrupts (1 = yes)"),
    (
        "hidden_cursor",
        "Lines to a request (328: tone hides cursor)",
    ),
    ("tone_cut", "Cutting a high tone interrupts (1 = yes)"),
    ("refresh", "T lost to refresh cycles in video RAM"),
    ("port_cycle", "T of LD A,80h and IN A,(5Ah)"),
    ("page_0", "Page 0 as 11 (1: U0, 0: U3, 255: nothing)"),
    ("out_zero", "OUT (C),0 writes"),
    ("scf_flags", "Flags 5 and 3 after SCF, with A = 0, F = 40"),
];

/// The stored program, with the answers of `emulator` in it.
pub(super) fn payload(emulator: &Emulator) -> anyhow::Result<Vec<u8>> {
    let mut assembler = Assembler::new(TVC);
    let origin = Address(label("PROGRAM_AREA") + LINES_SIZE);
    let chunks = assembler.assemble(include_str!("probe.asm"), origin);
    let code = chunks.expect("the probe assembles").remove(0).1;
    let with_code = |listing: &str| {
        let mut payload = stored(listing);
        assert!(payload.len() < LINES_SIZE.into(), "the lines fit");
        payload.resize(LINES_SIZE.into(), 0);
        [payload, code.clone()].concat()
    };

    let mut listing = format!(r#"1 GRAPHICS 2:PRINT "{NAME}";TAB(49);" here";TAB(56);" tvclab""#);
    for (number, (routine, question)) in (2..).zip(QUESTIONS) {
        let entry = assembler.value(routine, 16).expect("a label of the probe");
        let mut scenario = Scenario::typing(keys::entered_codes(["RUN"]));
        scenario.setup.program = Some(with_code(&format!("1 PRINT USR({entry})")));
        let seen = emulator.run(&scenario)?.remove(0);
        let ours = seen.output.split_whitespace().next();
        let ours = ours.and_then(|word| word.parse::<i16>().ok());
        let ours = ours.with_context(|| format!("the emulator cannot answer: {question}"))?;
        listing += &format!("\n{number} PRINT \"{question}\";TAB(49);USR({entry});TAB(56);{ours}");
    }
    Ok(with_code(&listing))
}
