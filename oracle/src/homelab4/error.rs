//! The errors of BASIC.

use std::fmt;

/// Declares `Variant = code, "name", "message";` rows.
macro_rules! errors {
    ($($(#[$doc:meta])* $variant:ident = $code:literal, $name:literal, $message:literal;)*) => {
        /// An error of BASIC.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        // As wide as a number, so that a result of either is returned in two registers.
#[repr(u32)]
pub enum ErrorCode {
            $($(#[$doc])* $variant = $code,)*
        }

        impl ErrorCode {
            /// Every error, in the order of the codes.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The two letters by which the manual knows it.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// What the machine says, in its own spelling.
            pub const fn message(self) -> &'static str {
                match self { $(Self::$variant => $message,)* }
            }
        }
    };
}

errors! {
    /// DIM of something that exists.
    Redimensioned = 0xC9, "DD", "Ujra méretezett tömb";
    /// CONT without a break.
    CannotContinue = 0xCA, "CN", "Nem folytatható";
    /// NEXT, RETURN, UNTIL or POP without its frame on top of the stack.
    Stack = 0xCB, "PP", "Stack-hiba";
    /// READ finds no more DATA.
    OutOfData = 0xCC, "OD", "Több READ, mint DATA";
    /// A function that double precision lacks.
    NoSuchFunction = 0xCD, "UF", " ";
    /// Text that makes no sense, or a failed VERIFY.
    Syntax = 0xCE, "SN", "Értelmetlen";
    /// A string for a number, or the reverse.
    TypeMismatch = 0xCF, "TM", "Rossz adattipus";
    /// No such line or page.
    NoSuchLine = 0xD0, "US", "Hivatkozás nemlétezö sorra";
    /// Division by zero.
    DivisionByZero = 0xD1, "/0", "0-val való osztás";
    /// An argument out of range, or overflow in an addition.
    IllegalQuantity = 0xD2, "IQ", "Nem értelmezhetö szám";
    /// The strings would meet the stack.
    OutOfMemory = 0xD3, "OM", "Tul kicsi a tár";
    /// Overflow in a multiplication, a division or EXP.
    Overflow = 0xD4, "OV", "Tul nagy szám";
    /// A string that is too long.
    StringTooLong = 0xD5, "SL", "Tul hosszu szöveg";
    /// A subscript above its bound.
    BadSubscript = 0xD6, "BS", "Rossz tömbindex";
}

impl ErrorCode {
    /// The number that the ROM has for it.
    pub const fn code(self) -> u8 {
        self as u8
    }
}

impl fmt::Display for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "error {}", self.name())
    }
}

impl std::error::Error for ErrorCode {}
