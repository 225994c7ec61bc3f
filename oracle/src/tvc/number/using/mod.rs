//! PRINT USING.

mod damage;
mod field;
mod numeric;

use super::{Number, Result};
use crate::tvc::{Address, ErrorNumber, Quirk, Quirks};

pub use damage::Damage;
use field::Field;

const LONGEST_FORMAT: usize = 127;
/// The characters that can start a field.
const FIELD_STARTS: &[u8] = b"#*%.^+-$<>";

/// The format of one PRINT USING statement, and the place reached in it.
///
/// Print what [`Using::start`] gives, then feed it the items in turn.
///
/// ```
/// use tvclab_oracle::tvc::{Address, Quirks, number::Using};
///
/// let (stack, mut quirks) = (Address(0xBF80), Quirks::default());
/// let mut using = Using::new(b"Sum: $#,###.## net")?;
/// assert_eq!(using.start(), b"Sum: ");
/// let printed = using.number("1234.567".parse()?, stack, &mut quirks);
/// assert_eq!(printed.text, b"$1,234.57 net");
/// # Ok::<(), tvclab_oracle::tvc::ErrorNumber>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Using {
    format: Vec<u8>,
    at: usize,
    /// Whether [`Using::restart`] has been done for the item that is due.
    restarted: bool,
}

/// What one item of PRINT USING did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Printed {
    /// The output, which comes even if there is an error.
    pub text: Vec<u8>,
    /// The write to memory, which also comes before any error.
    pub damage: Option<Damage>,
    /// The error that ends the statement.
    pub error: Option<ErrorNumber>,
}

impl Using {
    /// Takes a format of at most 127 characters; a longer one is an *Overflow*.
    pub fn new(format: &[u8]) -> Result<Self> {
        if format.len() > LONGEST_FORMAT {
            return Err(ErrorNumber::OVERFLOW);
        }
        Ok(Self {
            format: format.to_vec(),
            at: 0,
            restarted: false,
        })
    }

    /// The text before the first field, which is printed before any item is evaluated.
    pub fn start(&mut self) -> Vec<u8> {
        let mut text = Vec::new();
        self.copy(&mut text);
        text
    }

    /// The text that is printed before an item is evaluated: a format that is used up starts over.
    /// If this is not called, the text comes with that of the item.
    pub fn restart(&mut self) -> Vec<u8> {
        if std::mem::replace(&mut self.restarted, true) || !self.rest().is_empty() {
            return Vec::new();
        }
        self.at = 0;
        self.start()
    }

    /// Formats a number, whose first byte on the BASIC stack is at `stack`.
    pub fn number(&mut self, value: Number, stack: Address, quirks: &mut Quirks) -> Printed {
        self.item(|using, printed| {
            let field = Field::scan(&using.format, using.at)?;
            using.at = numeric::print(&field, value, stack, printed, quirks)?;
            Ok(())
        })
    }

    /// Formats a string: to the left after `<`, to the right after `>`, else centred.
    pub fn string(&mut self, string: &[u8], quirks: &mut Quirks) -> Printed {
        self.item(|using, printed| {
            let field = using.rest();
            let align = field.first().copied().filter(|code| b"<>".contains(code));
            let marks = usize::from(align.is_some());
            let width = marks
                + field[marks..]
                    .iter()
                    .take_while(|&&code| is_place(code))
                    .count();
            let pad = usize::try_from(width.wrapping_sub(string.len()) as i8)
                .map_err(|_| ErrorNumber::BAD_ARGUMENT)?;
            if string.len() > width {
                quirks.touch(Quirk::USING_LONG_STRING);
            }
            let before = match align {
                Some(b'<') => 0,
                Some(_) => pad,
                None => pad / 2,
            };
            repeat(&mut printed.text, b' ', before);
            printed.text.extend_from_slice(string);
            repeat(&mut printed.text, b' ', pad - before);
            using.at += width;
            Ok(())
        })
    }

    fn item(&mut self, print: impl FnOnce(&mut Self, &mut Printed) -> Result<()>) -> Printed {
        let mut printed = Printed {
            text: self.restart(),
            ..Printed::default()
        };
        self.restarted = false;
        printed.error = print(self, &mut printed).err();
        if printed.error.is_none() {
            self.copy(&mut printed.text);
        }
        printed
    }

    /// Copies the format up to the next field.
    fn copy(&mut self, text: &mut Vec<u8>) {
        let before = text.len();
        text.extend(
            self.rest()
                .iter()
                .take_while(|code| !FIELD_STARTS.contains(code)),
        );
        self.at += text.len() - before;
    }

    fn rest(&self) -> &[u8] {
        self.format.get(self.at..).unwrap_or_default()
    }
}

/// Whether the character stands for a digit or a letter.
fn is_place(code: u8) -> bool {
    matches!(code, b'#' | b'*' | b'%')
}

fn repeat(text: &mut Vec<u8>, code: u8, count: usize) {
    text.resize(text.len() + count, code);
}
