//! Wraps scripts into a program: BASIC that starts the typist, and BASIC that prints the verdict.

use std::time::Duration;

use tvclab_oracle::tvc::text::Program;

use super::script::{self, Fault, Script, label};
use super::translate::Translation;
use crate::machines::tvc::TVC;
use crate::machines::tvc::subjects::Emulator;
use crate::machines::tvc::{PROMPT, keys};
use lab::assembler::Assembler;
use lab::observation::Status;
use lab::scenario::{Address, Budget, Setup, Step};
use lab::spec::Spec;
use lab::subject::Breakdown;

/// The typist has room for the results of 127.
const MOST_SCENARIOS: usize = 100;
/// The lines that start the typist are padded to this, and its code follows.
const LOADER_SIZE: u16 = 160;
const FIRST_FREE: Address = Address(0x1726);
/// Holds 0 if the board has the RAM of page U3.
const U3_TEST: u16 = 0x0B1B;
const LONGEST_ID: usize = 80;
/// For the steps that the program adds itself.
const TICKS: u16 = 500;
const PASS: &str = "PASS:";

/// A scenario with its script.
pub(super) type Entry<'a> = (&'a Spec, &'a Translation);

/// Makes programs for one ROM.
pub(super) struct Builder<'a> {
    emulator: &'a Emulator,
    /// Brings back the screen of a cold start.
    sign_on: Script,
}

impl<'a> Builder<'a> {
    pub fn new(emulator: &'a Emulator) -> Result<Self, Breakdown> {
        let screen = emulator.booted()?.clone().step(&Step::default()).screen;
        let rows = screen.iter().take_while(|row| *row != PROMPT.trim_end());
        let prints = String::from_iter(rows.map(|row| format!(":PRINT\"{row}\"")));
        let keys = keys::entered(&format!("GRAPHICS 4{prints}"));
        let mut sign_on = Script::default();
        sign_on.step(0, TICKS);
        sign_on.keys(&keys.map_err(|cause| Breakdown(cause.to_string()))?);
        Ok(Self { emulator, sign_on })
    }

    /// The stored program that checks `entries`, if they fit into one.
    pub fn payload(&self, title: &str, entries: &[Entry]) -> Option<Vec<u8>> {
        let mut script = Script::default();
        script.keys(&keys::entered_codes(["NEW"]));
        script.keep();
        for (_, translation) in entries {
            let mut body = self.sign_on.clone();
            body.append(&translation.script);
            script.scenario(&body);
        }
        let title = format!("{title}, ROM {}", self.emulator.rom().version());
        script.scenario(&report(&title, entries));
        let fits = entries.len() <= MOST_SCENARIOS && script.len() <= script::room();
        fits.then(|| loader(&title, &script::image(&script)))
    }

    /// Whether a program of `entries` prints PASS on the emulator.
    pub fn passes(&self, entries: &[Entry]) -> bool {
        // Another seed than any spec's shows up a scenario that depends on chance.
        let setup = Setup {
            program: self.payload("", entries),
            seed: u64::MAX,
            ..Setup::default()
        };
        let Ok(mut session) = self.emulator.session(&setup) else {
            return false;
        };
        // Nor will the lab be there to serve files.
        session.record_tape();
        let seconds: f64 = entries.iter().map(|(_, entry)| entry.seconds).sum();
        let seen = session.step(&Step {
            budget: Budget::of(Budget::DEFAULT_TIME + Duration::from_secs_f64(2.0 * seconds)),
            ..Step::typing(keys::entered_codes(["RUN"]))
        });
        seen.status == Status::Prompt && seen.screen.iter().any(|row| row.starts_with(PASS))
    }
}

pub(super) fn stored(listing: &str) -> Vec<u8> {
    let mut program = Program::default();
    for line in listing.lines() {
        program.enter(line.trim_start().as_bytes());
    }
    program.as_bytes().to_vec()
}

/// Lines that call the code behind them, which moves `image` to its place and starts it.
fn loader(title: &str, image: &[u8]) -> Vec<u8> {
    let entry = label("PROGRAM_AREA") + LOADER_SIZE;
    let mut payload = stored(&format!(
        r#"10 REM {title}
           20 IF PEEK({U3_TEST}) THEN PRINT "This needs 64k of RAM":END
           30 PRINT USR({entry})"#
    ));
    payload.resize(LOADER_SIZE.into(), 0);
    let (home, size) = (label("install"), image.len());
    let mover = format!("LD HL,image\nLD DE,{home}\nLD BC,{size}\nLDIR\nJP {home}\nimage:");
    let chunks = Assembler::new(TVC).assemble(&mover, Address(entry));
    payload.extend(&chunks.expect("the mover assembles")[0].1);
    payload.extend(image);
    payload
}

/// Stores and runs the lines that print what the typist has noted.
fn report(title: &str, entries: &[Entry]) -> Script {
    let (count, results) = (entries.len(), label("results"));
    let words = Fault::WORDS.replace(' ', "\",\"");
    let kinds = Fault::Memory as u8;
    let mut listing = format!(
        r#"10 GRAPHICS 2:PRINT "{title}":DIM N$*{LONGEST_ID},W$({kinds})
           20 FOR I=1 TO {kinds}:READ W$(I):NEXT
           30 FOR I=0 TO {count}-1:READ N$:A={results}+2*I
           40 IF PEEK(A) THEN F=F+1:PRINT N$;", step";PEEK(A+1);W$(PEEK(A))
           50 NEXT
           60 IF F THEN PRINT "FAIL:";F;"of {count} scenarios":END
           70 PRINT "{PASS} {count} of {count} scenarios"
           80 DATA "{words}""#
    );
    for (number, (spec, _)) in (100..).zip(entries) {
        let plain = |c: char| {
            if c.is_ascii_graphic() && c != '"' {
                c
            } else {
                '?'
            }
        };
        let id = String::from_iter(spec.id().chars().take(LONGEST_ID).map(plain));
        listing += &format!("\n{number} DATA \"{id}\"");
    }
    let (program, start) = (stored(&listing), label("PROGRAM_AREA"));
    let mut script = Script::default();
    script.step(0, TICKS);
    script.poke(Address(start), &program);
    script.poke(FIRST_FREE, &(start + program.len() as u16).to_le_bytes());
    script.keys(&b"RUN".map(lab::scenario::Key::Code));
    script.finish();
    script
}
