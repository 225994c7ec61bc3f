//! The keywords, tokens and errors of BASIC, for the tables of the manual.

use lab::machine::{ErrorEntry, Glossary, Keyword};
use lab::observation::ErrorNumber;
use tvclab_oracle::c64::ErrorCode;
use tvclab_oracle::c64::text::Token;

const NOTATION: &str = "\
Every statement and function of Commodore BASIC V2, and its three reserved variables. Square brackets \
mark what may be left out, and … what may be repeated. Keywords are found anywhere outside quotes, so \
no name may contain one. There is no `ELSE`.";

const ABOUT_TOKENS: &str = "\
A stored line is the address of the next, its number, its text and 00h; both words have the low byte \
first, and an address of 0 closes the program. In the text each keyword and operator is one byte, \
except in quotes and after `REM` and `DATA`. FFh is π.";

const ABOUT_ERRORS: &str = "\
BASIC prints a question mark, the message and `ERROR`, and in a program `IN` and the line. Specs name \
an error by its message. The first nine come from the KERNAL. The drive has errors of its own, which \
only channel 15 tells.";

pub(super) fn glossary() -> Glossary {
    let word = |code| Some((u16::from(code), Token(code).keyword()?));
    let error = |(code, cause): (&ErrorCode, _)| ErrorEntry {
        number: ErrorNumber(code.code()),
        message: code.message().to_string(),
        cause,
    };
    let causes = include_str!("glossary/errors.txt").lines();
    Glossary {
        about_keywords: NOTATION,
        keywords: Keyword::table(include_str!("glossary/keywords.tsv")),
        about_tokens: ABOUT_TOKENS,
        tokens: (0x80..=u8::MAX).filter_map(word).collect(),
        about_errors: ABOUT_ERRORS,
        errors: ErrorCode::ALL.iter().zip(causes).map(error).collect(),
        about_claims: "What the first volume of the Hungarian handbook states, and the dialogues that check it.",
        ..Glossary::default()
    }
}
