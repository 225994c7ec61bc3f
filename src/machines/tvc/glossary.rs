//! The keywords, tokens and errors of BASIC, for the tables of the manual.

use lab::machine::{ErrorEntry, Glossary, Keyword};
use lab::observation::ErrorNumber;
use tvclab_oracle::tvc::text::Token;

const NOTATION: &str = "\
Every statement, command and function of BASIC 2.2. Square brackets mark what may be left out, and
… what may be repeated. `#n` is a device: 0 video, 1 keyboard, 2 editor, 3 sound, 4 printer, 5 tape
or disk, 6 expansion card. Any statement may be typed directly or stand in a program.";

const ABOUT_TOKENS: &str = "\
A stored line is its length, its number as a word, its text and FFh. In the text each keyword and
operator is one byte. Of the functions only `ATN`, `INKEY$` and `ORD` have tokens; the others are
names. `=<`, `><` and `=>` are stored as `<=`, `<>` and `>=`.";

const ABOUT_ERRORS: &str = "\
`ERRNUM` gives the number of the last error, and `EXCEPTION` raises any. Those below 128 are
BASIC's own; the others come from the system and its devices.";

pub(super) fn glossary() -> Glossary {
    /// Where the text of a stored line begins.
    const TEXT: usize = 3;

    let tokens = Token::ALL.iter().rev();
    Glossary {
        name: Some("TVC BASIC"),
        earlier_version: Some("1.2"),
        near_versions: &["2.1"],
        about_keywords: NOTATION,
        keywords: Keyword::table(include_str!("glossary/keywords.tsv")),
        about_tokens: ABOUT_TOKENS,
        tokens: tokens
            .filter_map(|token| Some((token.0.into(), token.spelling()?)))
            .collect(),
        is_stored_as: Some(|program, token| {
            program.get(TEXT) == Some(&Token(token as u8).stored().0)
        }),
        about_errors: ABOUT_ERRORS,
        errors: include_str!("glossary/errors.tsv")
            .lines()
            .map(error)
            .collect(),
        about_claims: "What the manuals of BASIC 2.0 state, and the dialogues that check it.",
    }
}

fn error(row: &'static str) -> ErrorEntry {
    let (number, cause) = row.split_once('\t').expect("a row has two cells");
    let number = number.parse().expect("a row begins with a number");
    ErrorEntry {
        number: ErrorNumber(number),
        message: tvclab_oracle::tvc::ErrorNumber(number).to_string(),
        cause,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_with_a_token_is_explained() {
        let Glossary {
            keywords,
            tokens,
            errors,
            ..
        } = glossary();
        let names = Vec::from_iter(keywords.iter().map(|keyword| keyword.name));
        assert!(names.is_sorted());
        for (_, word) in tokens
            .into_iter()
            .filter(|(_, word)| word.starts_with(char::is_alphabetic))
        {
            assert!(names.contains(&word), "{word}");
        }
        assert!(errors.is_sorted_by_key(|error| error.number));
    }
}
