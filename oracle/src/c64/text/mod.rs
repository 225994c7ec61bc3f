//! Program text: the character set, the tokenizer, LIST and the lines of a stored program.
//!
//! ```
//! use tvclab_oracle::c64::text::{self, charset};
//!
//! let stored = text::tokenize(&charset::encode("p{sh o}53280,0:?").unwrap());
//! assert_eq!(stored, b"\x9753280,0:\x99");
//! assert_eq!(text::list(&stored), b"POKE53280,0:PRINT");
//! ```

mod braces;
pub mod charset;
mod line;
mod list;
mod token;
mod tokenizer;

pub use line::{Line, LineNumber, lines, relink, split_number};
pub use list::list;
pub(crate) use list::spelling;
pub use token::Token;
pub use tokenizer::{Tokenizer, tokenize};
