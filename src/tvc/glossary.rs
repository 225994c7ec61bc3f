//! The keywords, tokens and errors of BASIC, for the tables of the manual.

use std::collections::BTreeSet;

use tvclab_oracle::text::Token;

use super::keys;
use crate::observation::ErrorNumber;
use crate::{Scenario, Subject};

/// The version that the manual compares the default one with.
pub(crate) const EARLIER_VERSION: &str = "1.2";

pub(crate) const NOTATION: &str = "\
Every statement, command and function of BASIC 2.2. Square brackets mark what may be left out, and
… what may be repeated. `#n` is a device: 0 video, 1 keyboard, 2 editor, 3 sound, 4 printer, 5 tape
or disk, 6 expansion card. Any statement may be typed directly or stand in a program.";

pub(crate) const ABOUT_TOKENS: &str = "\
A stored line is its length, its number as a word, its text and FFh. In the text each keyword and
operator is one byte. Of the functions only `ATN`, `INKEY$` and `ORD` have tokens; the others are
names. `=<`, `><` and `=>` are stored as `<=`, `<>` and `>=`.";

pub(crate) const ABOUT_ERRORS: &str = "\
`ERRNUM` gives the number of the last error, and `EXCEPTION` raises any. Those below 128 are
BASIC's own; the others come from the system and its devices.";

/// A statement, a function or a part of one.
pub(crate) struct Keyword {
    pub name: &'static str,
    pub form: &'static str,
    pub meaning: &'static str,
}

/// In the order of the alphabet.
pub(crate) fn keywords() -> impl Iterator<Item = Keyword> {
    include_str!("glossary/keywords.tsv").lines().map(|row| {
        let mut cells = row.split('\t');
        let [name, form, meaning] = [(); 3].map(|()| cells.next().expect("a row has three cells"));
        Keyword {
            name,
            form,
            meaning,
        }
    })
}

/// The number, message and cause of each error that BASIC can meet by itself.
pub(crate) fn errors() -> impl Iterator<Item = (ErrorNumber, String, &'static str)> {
    include_str!("glossary/errors.tsv").lines().map(|row| {
        let (number, cause) = row.split_once('\t').expect("a row has two cells");
        let number = number.parse().expect("a row begins with a number");
        (
            ErrorNumber(number),
            tvclab_oracle::ErrorNumber(number).to_string(),
            cause,
        )
    })
}

/// The byte and spelling of each token, by byte.
pub(crate) fn tokens() -> impl Iterator<Item = (u8, &'static str)> {
    Token::ALL
        .iter()
        .rev()
        .filter_map(|token| Some((token.0, token.spelling()?)))
}

/// The tokens that `subject` knows, found by typing each as a line of its own.
pub(crate) fn tokens_of(subject: &dyn Subject) -> Option<BTreeSet<u8>> {
    /// Where the text of a stored line begins.
    const TEXT: usize = 3;

    let known = tokens().map(|(byte, spelling)| {
        let line = format!("1 {spelling}");
        let seen = subject
            .run(&Scenario::typing(keys::entered_codes([&line[..]])))
            .ok()?;
        let is_known = seen.first()?.program.get(TEXT) == Some(&Token(byte).stored().0);
        Some(is_known.then_some(byte))
    });
    Some(
        known
            .collect::<Option<Vec<_>>>()?
            .into_iter()
            .flatten()
            .collect(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_with_a_token_is_explained() {
        let names = Vec::from_iter(keywords().map(|keyword| keyword.name));
        assert!(names.is_sorted());
        for (_, word) in tokens().filter(|(_, word)| word.starts_with(char::is_alphabetic)) {
            assert!(names.contains(&word), "{word}");
        }
        assert!(errors().map(|(number, ..)| number).is_sorted());
    }
}
