//! The errors of BASIC and of the KERNAL.

use std::fmt;

/// Declares `Variant = code, "message";` rows.
macro_rules! errors {
    ($($variant:ident = $code:literal, $message:literal;)*) => {
        /// An error, as in `?SYNTAX  ERROR`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        // As wide as a number, so that a result of either travels in registers.
        #[repr(u64)]
        pub enum ErrorCode {
            $(#[doc = $message] $variant = $code,)*
        }

        impl ErrorCode {
            /// Every error, in the order of the codes.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// What the machine says between `?` and `ERROR`.
            pub const fn message(self) -> &'static str {
                match self { $(Self::$variant => $message,)* }
            }
        }
    };
}

errors! {
    TooManyFiles = 1, "TOO MANY FILES";
    FileOpen = 2, "FILE OPEN";
    FileNotOpen = 3, "FILE NOT OPEN";
    FileNotFound = 4, "FILE NOT FOUND";
    DeviceNotPresent = 5, "DEVICE NOT PRESENT";
    NotInputFile = 6, "NOT INPUT FILE";
    NotOutputFile = 7, "NOT OUTPUT FILE";
    MissingFileName = 8, "MISSING FILE NAME";
    IllegalDeviceNumber = 9, "ILLEGAL DEVICE NUMBER";
    NextWithoutFor = 10, "NEXT WITHOUT FOR";
    Syntax = 11, "SYNTAX";
    ReturnWithoutGosub = 12, "RETURN WITHOUT GOSUB";
    OutOfData = 13, "OUT OF DATA";
    IllegalQuantity = 14, "ILLEGAL QUANTITY";
    Overflow = 15, "OVERFLOW";
    OutOfMemory = 16, "OUT OF MEMORY";
    UndefinedStatement = 17, "UNDEF'D STATEMENT";
    BadSubscript = 18, "BAD SUBSCRIPT";
    Redimensioned = 19, "REDIM'D ARRAY";
    DivisionByZero = 20, "DIVISION BY ZERO";
    IllegalDirect = 21, "ILLEGAL DIRECT";
    TypeMismatch = 22, "TYPE MISMATCH";
    StringTooLong = 23, "STRING TOO LONG";
    FileData = 24, "FILE DATA";
    FormulaTooComplex = 25, "FORMULA TOO COMPLEX";
    CannotContinue = 26, "CAN'T CONTINUE";
    UndefinedFunction = 27, "UNDEF'D FUNCTION";
    Verify = 28, "VERIFY";
    Load = 29, "LOAD";
    Break = 30, "BREAK";
}

impl ErrorCode {
    /// The number that the ROM has for it.
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The error with this number.
    pub fn from_code(code: u8) -> Option<Self> {
        Self::ALL.iter().copied().find(|error| error.code() == code)
    }
}

impl fmt::Display for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl std::error::Error for ErrorCode {}
