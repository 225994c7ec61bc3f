//! Error numbers and their messages.

use std::fmt;

/// The number of a BASIC error (below 128) or a system error, as `ERRNUM` gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ErrorNumber(pub u8);

macro_rules! basic_errors {
    ($($name:ident = $number:literal, $message:literal;)*) => {
        impl ErrorNumber {
            $(#[doc = concat!("`", $message, "`.")] pub const $name: Self = Self($number);)*

            fn message(self) -> Option<&'static str> {
                match self.0 {
                    $($number => Some($message),)*
                    _ => None,
                }
            }
        }
    };
}

basic_errors! {
    NOT_UNDERSTOOD = 1, "Not understood";
    LINE_MISSING = 2, "Line missing";
    ARGUMENT_MISSING = 3, "Argument missing";
    BAD_ARGUMENT = 4, "Bad argument";
    BAD_SUBSCRIPT = 5, "Bad subscript";
    NO_MEMORY = 6, "No memory";
    NO_DATA = 7, "No DATA";
    NO_FOR = 8, "No FOR";
    NO_GOSUB = 9, "No GOSUB";
    CANNOT_CONTINUE = 10, "Cannot CONTINUE";
    DIVISION_BY_ZERO = 11, "Cannot divide by 0";
    CANNOT_READ = 12, "Cannot READ";
    OVERFLOW = 13, "Overflow";
    TYPE_MISMATCH = 14, "Type mismatch";
    DECLARED_TWICE = 15, "Variable declared twice";
    BAD_FILE = 16, "Bad file";
    CANNOT_RENUMBER = 17, "Cannot RENUMBER";
}

impl ErrorNumber {
    /// A polygon of more than 20 sides.
    pub const TOO_MANY_SIDES: Self = Self(227);
    /// No such function key, or no room for its text.
    pub const FUNCTION_KEY: Self = Self(228);
    /// A block of another length than the file has.
    pub const WRONG_LENGTH: Self = Self(231);
    /// VERIFY found a difference.
    pub const VERIFY_FAILED: Self = Self(232);
    /// A file is open already.
    pub const ALREADY_OPEN: Self = Self(235);
    /// The file is not open.
    pub const NOT_OPEN: Self = Self(233);
    /// A read past the end of a file.
    pub const END_OF_FILE: Self = Self(236);
    /// The STOP statement or the break key.
    pub const STOP: Self = Self(245);
    /// A text position off the screen.
    pub const BAD_CURSOR: Self = Self(246);
    /// No such video mode.
    pub const BAD_MODE: Self = Self(247);
    /// A character that cannot be defined.
    pub const BAD_GLYPH: Self = Self(248);
    /// A beam position off the screen.
    pub const BAD_POSITION: Self = Self(249);

    /// The device cannot do this.
    pub const NOT_ASSIGNED: Self = Self(254);
    /// The device has no such function.
    pub const NO_FUNCTION: Self = Self(255);
}

/// The message as the report spells it, without the stars and the full stop.
impl fmt::Display for ErrorNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.message() {
            Some(message) => f.write_str(message),
            None if *self == Self::STOP => f.write_str("STOP"),
            None if self.0 < 128 => write!(f, "BASIC error {}", self.0),
            None => write!(f, "System error {}", self.0),
        }
    }
}

impl std::error::Error for ErrorNumber {}
