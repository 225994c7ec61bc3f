//! The Commodore 64 as scripts need it.

use std::sync::LazyLock;

use arbitrary::{Result, Unstructured};
use lab::fuzz::script::{Grammar, Script, Stage};
use lab::scenario::{Address, Setup, Span};

use super::PROGRAM;

/// What is compared after every step, beside all that the lab compares anyway.
const WATCHED: &[(u16, u16)] = &[
    (19, 1),             // the selected file
    (43, 10),            // the pointers to program, variables and strings
    (55, 12),            // the top of memory; the places of the run, of CONT and of READ
    (139, 6),            // RND's seed, and ST
    (152, 3),            // the number of files, and the devices in use
    (157, 1),            // whether the KERNAL tells what it does
    (160, 3),            // the clock
    (199, 1),            // reverse
    (209, 6),            // the cursor, its line, and quote mode
    (216, 26),           // insert mode, and the links between rows
    (601, 30),           // the tables of files
    (646, 1),            // the colour
    (0xA000 - 256, 256), // strings, with their garbage
];
/// So many bytes after the program show what no value does: entries of FN, descriptors, tails of zeros.
const VARIABLES: u16 = 256;

/// The stage of every typed case.
#[derive(Clone, Debug)]
pub struct Commodore;

impl Stage for Commodore {
    #[rustfmt::skip]
    const STRAYS: &[&str] = &[
        "", "", " ", "(", ")", ",", ";", ":", "=", "<", "-", "+", "*", "^", "#", "$", "%", "\"", ".", "1", "E", "Q", "Q$",
        "Q%", "π", "\"X\"", "?", " TO ", " THEN ", " NOT ", " STEP ", " FN ", " TAB(", " DATA ", " TI", " ST ",
    ];

    fn grammar() -> &'static Grammar {
        static RULES: LazyLock<Grammar> = LazyLock::new(|| {
            Grammar::new(&[
                include_str!("grammar/expressions.txt"),
                include_str!("grammar/programs.txt"),
                include_str!("grammar/limits.txt"),
                include_str!("grammar/disk.txt"),
            ])
        });
        &RULES
    }

    fn codes(text: &str) -> Vec<u8> {
        super::codes(text)
    }

    fn choose(u: &mut Unstructured) -> Result<Script> {
        Ok(Script {
            seed: u.arbitrary::<u8>()?.into(),
            ..Script::default()
        })
    }

    fn setup(script: &Script) -> Setup {
        Setup {
            program: (!script.program.is_empty()).then(|| super::stored(&script.program)),
            ..Setup::default()
        }
    }

    fn watched(setup: &Setup) -> Vec<Span> {
        let end = PROGRAM + setup.program.as_ref().map_or(0, Vec::len) as u16;
        let span = |(start, length)| Span {
            start: Address(start),
            length,
        };
        let all = WATCHED.iter().copied().chain([(end, VARIABLES)]);
        all.map(span).collect()
    }
}

#[cfg(test)]
mod tests {
    use tvclab_oracle::c64::text::charset::encode;

    use super::*;

    #[test]
    fn every_form_ends_in_codes_that_the_machine_has() {
        for text in Commodore::grammar().samples() {
            let braced = text.replace('«', "{").replace('»', "}");
            assert!(encode(&braced).is_ok(), "{text}");
        }
    }
}
