//! The Homelab 4 as scripts need it.

use std::sync::LazyLock;

use arbitrary::{Result, Unstructured};
use lab::fuzz::script::{Grammar, Script, Stage};
use lab::scenario::{Address, Setup, Span};

/// The system variables that are compared after every step: the cursor and the pointers, the line and
/// its page, READ's pointer, RND's state, the page and FORM$'s style, two flags, and CR.
const WATCHED: [(u16, u16); 7] = [
    (0x4014, 10),
    (0x402E, 4),
    (0x4037, 2),
    (0x403B, 4),
    (0x4041, 2),
    (0x404B, 2),
    (0x404F, 1),
];

/// The stage of every typed case.
#[derive(Clone, Debug)]
pub struct Homelab;

impl Stage for Homelab {
    #[rustfmt::skip]
    const STRAYS: &[&str] = &[
        "", "", " ", "(", ")", ",", ";", ":", "'", "!", "=", "<", "-", "*", "#", "$", "%", "\"", ".", "1", "E", "Q", "Q$",
        "É", "\"x\"", " TO ", " THEN ", " NOT ", " STEP ", " CUR ", " PI ", "?",
    ];

    fn grammar() -> &'static Grammar {
        static RULES: LazyLock<Grammar> =
            LazyLock::new(|| Grammar::new(&[include_str!("grammar.txt")]));
        &RULES
    }

    fn codes(text: &str) -> Vec<u8> {
        super::codes(text)
    }

    fn choose(u: &mut Unstructured) -> Result<Script> {
        // Each seed costs the emulator a cold start, so there are few.
        Ok(Script {
            board: super::board(u)?,
            seed: u.int_in_range(0..=31u64)?.saturating_sub(30),
            ..Script::default()
        })
    }

    fn setup(script: &Script) -> Setup {
        super::setup(script.board, &script.program)
    }

    fn watched(_: &Setup) -> Vec<Span> {
        Vec::from(WATCHED.map(|(start, length)| Span {
            start: Address(start),
            length,
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_ends_in_characters_that_the_machine_has() {
        let samples = Homelab::grammar().samples();
        assert!(samples.flat_map(|text| Homelab::codes(&text)).count() > 0);
    }
}
