//! Program text: the character set, the tokenizer, LIST and the lines of a stored program.
//!
//! ```
//! use tvclab_oracle::homelab4::text;
//!
//! let stored = text::tokenize(b"?alpha$(1)");
//! assert_eq!(stored, [0xA8, 0x61, 0x0C, b'1', b')']);
//! assert_eq!(text::list(&stored).unwrap(), b" Print AL$(1)");
//! ```

pub mod charset;
mod line;
mod list;
mod token;
mod tokenizer;

pub use line::{LINE_END, Line, LineNumber, PAGE_END, lines, split_number};
pub use list::list;
pub(crate) use list::spell;
pub use token::Token;
pub(crate) use tokenizer::WINDOW;
pub use tokenizer::{Tokenizer, tokenize};
