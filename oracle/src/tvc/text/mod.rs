//! Program text: tokens, stored lines, LIST and RENUMBER.
//!
//! Text is in the machine's own codes, which are ASCII as far as that goes; [`charset`] converts.
//!
//! ```
//! use tvclab_oracle::tvc::text::{Program, Renumber};
//!
//! let mut program = Program::default();
//! program.enter(b"7 goto 5");
//! program.enter(b"5 print \"hi\"");
//! program.renumber(Renumber::default())?;
//! assert_eq!(program.to_string(), "   5 PRINT \"hi\"\n  15 GOTO 5\n");
//! # Ok::<(), tvclab_oracle::tvc::text::Refusal>(())
//! ```

pub mod charset;
mod line;
mod list;
mod program;
mod references;
mod renumber;
mod token;
mod tokenizer;

pub use line::{Line, LineNumber, lines, statements};
pub use list::list;
pub use program::Program;
pub use renumber::{Refusal, Renumber, Renumbered, Room};
pub use token::Token;
pub use tokenizer::{Entry, tokenize};

const QUOTE: u8 = b'"';

/// The offset of the first byte from `at` on that is no space.
fn skip_spaces(text: &[u8], at: usize) -> usize {
    at + text
        .iter()
        .skip(at)
        .take_while(|&&byte| byte == b' ')
        .count()
}

/// The byte at `at`, taken as a token. The text is followed by line ends.
fn token_at(text: &[u8], at: usize) -> Token {
    text.get(at).map_or(Token::LINE_END, |&byte| Token(byte))
}
