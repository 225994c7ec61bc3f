//! The keywords, tokens and errors of BASIC, for the tables of the manual.

use lab::machine::{ErrorEntry, Glossary, Keyword};
use lab::observation::ErrorNumber;
use tvclab_oracle::homelab4::ErrorCode;
use tvclab_oracle::homelab4::text::Token;

const NOTATION: &str = "\
Every statement and function of HomeLab BASIC 4.1. Square brackets mark what may be left out, and … \
what may be repeated. Keywords are found anywhere and in either case, so no name may contain one. \
There is no `LET`, `ELSE` or `STOP`.";

const ABOUT_TOKENS: &str = "\
A stored line is its number, high byte first, its text and 60h; 80h closes a page. In the text each \
keyword and operator is one byte, and spaces are gone. AFh to C8h include the opening bracket. 9Dh, \
9Eh and A5h come only from the tapes of older machines.";

const ABOUT_ERRORS: &str = "\
BASIC prints the message, and lists the line if it is one of a program. Specs and JSON name an error \
by the two letters that the manual has for it.";

pub(super) fn glossary() -> Glossary {
    let word = |code| {
        Some((
            u16::from(code),
            Token(code).word().filter(|&it| it != "\r")?,
        ))
    };
    let error = |(code, cause): (&ErrorCode, _)| ErrorEntry {
        number: ErrorNumber(code.code()),
        message: code.message().to_string(),
        cause,
    };
    let causes = include_str!("glossary/errors.txt").lines();
    Glossary {
        name: Some("HomeLab BASIC"),
        about_keywords: NOTATION,
        keywords: Keyword::table(include_str!("glossary/keywords.tsv")),
        about_tokens: ABOUT_TOKENS,
        tokens: (0x80..=u8::MAX).filter_map(word).collect(),
        about_errors: ABOUT_ERRORS,
        errors: ErrorCode::ALL.iter().zip(causes).map(error).collect(),
        about_claims: "What the user's manual states, and the dialogues that check it.",
        ..Glossary::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machines::homelab4::HOMELAB4;

    #[test]
    fn every_keyword_and_error_is_explained() {
        let glossary = glossary();
        let names = Vec::from_iter(glossary.keywords.iter().map(|keyword| keyword.name));
        assert!(names.is_sorted());
        for (_, word) in glossary.tokens {
            let word = word.trim_end_matches(['(', '#']).to_uppercase();
            assert!(word.len() == 1 || names.contains(&&*word), "{word}");
        }
        assert_eq!(glossary.errors.len(), ErrorCode::ALL.len());
        for (code, error) in ErrorCode::ALL.iter().zip(glossary.errors) {
            assert_eq!(HOMELAB4.facts().error_name(error.number), Some(code.name()));
        }
    }
}
