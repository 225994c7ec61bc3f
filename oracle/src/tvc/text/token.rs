//! The bytes that stand for keywords and operators.

use std::fmt;

/// A byte of stored text that stands for a keyword or an operator.
///
/// ```
/// # use tvclab_oracle::tvc::text::Token;
/// assert_eq!(Token::PRINT.0, 0xDD);
/// assert_eq!(Token(0xDD).spelling(), Some("PRINT"));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Token(pub u8);

macro_rules! tokens {
    ($($name:ident = $byte:literal $spelling:literal,)*) => {
        impl Token {
            $(#[doc = concat!("`", $spelling, "`")] pub const $name: Self = Self($byte);)*

            /// Every token that can be typed, in the order that the tokenizer tries them.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// How the token is typed and listed.
            pub const fn spelling(self) -> Option<&'static str> {
                match self.0 {
                    $($byte => Some($spelling),)*
                    _ => None,
                }
            }
        }
    };
}

tokens! {
    BANG = 0xFE "!",
    COLON = 0xFD ":",
    REM = 0xFC "REM",
    DATA = 0xFB "DATA",
    CLOSE = 0xFA "CLOSE",
    CLS = 0xF9 "CLS",
    CONTINUE = 0xF8 "CONTINUE",
    DEF = 0xF7 "DEF",
    DELETE = 0xF6 "DELETE",
    DIM = 0xF5 "DIM",
    ELSE = 0xF4 "ELSE",
    END = 0xF3 "END",
    FOR = 0xF2 "FOR",
    GET = 0xF1 "GET",
    GOSUB = 0xF0 "GOSUB",
    GOTO = 0xEF "GOTO",
    GRAPHICS = 0xEE "GRAPHICS",
    IF = 0xED "IF",
    INPUT = 0xEC "INPUT",
    LET = 0xEB "LET",
    LIST = 0xEA "LIST",
    LLIST = 0xE9 "LLIST",
    LOAD = 0xE8 "LOAD",
    LOMEM = 0xE7 "LOMEM",
    NEW = 0xE6 "NEW",
    NEXT = 0xE5 "NEXT",
    OK = 0xE4 "OK",
    ON = 0xE3 "ON",
    OPEN = 0xE2 "OPEN",
    OUTPUT = 0xE1 "OUTPUT",
    OUT = 0xE0 "OUT",
    PLOT = 0xDF "PLOT",
    POKE = 0xDE "POKE",
    PRINT = 0xDD "PRINT",
    RANDOMIZE = 0xDC "RANDOMIZE",
    READ = 0xDB "READ",
    RESTORE = 0xDA "RESTORE",
    RETURN = 0xD9 "RETURN",
    RUN = 0xD8 "RUN",
    SAVE = 0xD7 "SAVE",
    SET = 0xD6 "SET",
    SOUND = 0xD5 "SOUND",
    STOP = 0xD4 "STOP",
    TRACE = 0xD3 "TRACE",
    VERIFY = 0xD2 "VERIFY",
    EXT = 0xD1 "EXT",
    LPRINT = 0xD0 "LPRINT",
    AUTO = 0xCF "AUTO",
    FKEY = 0xCE "FKEY",
    RENUMBER = 0xCD "RENUMBER",
    EXCEPTION = 0xCC "EXCEPTION",
    AND = 0xC9 "AND",
    CHARACTER = 0xC8 "CHARACTER",
    DELAY = 0xC7 "DELAY",
    DURATION = 0xC6 "DURATION",
    INKEY = 0xC5 "INKEY$",
    INK = 0xC4 "INK",
    MODE = 0xC3 "MODE",
    NOT = 0xC2 "NOT",
    OFF = 0xC1 "OFF",
    ORD = 0xC0 "ORD",
    OR = 0xBF "OR",
    PAINT = 0xBE "PAINT",
    PALETTE = 0xBD "PALETTE",
    PAPER = 0xBC "PAPER",
    PITCH = 0xBB "PITCH",
    PROMPT = 0xBA "PROMPT",
    RATE = 0xB9 "RATE",
    STEP = 0xB8 "STEP",
    STYLE = 0xB7 "STYLE",
    TAB = 0xB6 "TAB",
    THEN = 0xB5 "THEN",
    TO = 0xB4 "TO",
    VOLUME = 0xB3 "VOLUME",
    XOR = 0xB2 "XOR",
    ATN = 0xB1 "ATN",
    AT = 0xB0 "AT",
    USING = 0xAF "USING",
    BORDER = 0xAE "BORDER",
    ELLIPSE = 0xAD "ELLIPSE",
    RECTANGLE = 0xAC "RECTANGLE",
    POLYGON = 0xAB "POLYGON",
    STAR = 0xA8 "*",
    HASH = 0xA7 "#",
    EQUAL_GREATER = 0xA6 "=>",
    GREATER_LESS = 0xA5 "><",
    COMMA = 0xA4 ",",
    EQUAL_LESS = 0xA3 "=<",
    MINUS = 0xA2 "-",
    SLASH = 0xA1 "/",
    SEMICOLON = 0xA0 ";",
    CARET = 0x9F "^",
    GREATER_EQUAL = 0x9E ">=",
    NOT_EQUAL = 0x9D "<>",
    GREATER = 0x9C ">",
    LESS_EQUAL = 0x9B "<=",
    EQUAL = 0x9A "=",
    LESS = 0x99 "<",
    PLUS = 0x98 "+",
    AMPERSAND = 0x97 "&",
    LEFT_PAREN = 0x96 "(",
    RIGHT_PAREN = 0x95 ")",
}

impl Token {
    /// The byte that closes every stored line.
    pub const LINE_END: Self = Self(0xFF);

    /// The token that is stored when this one is typed: `=<`, `><` and `=>` are turned round.
    #[must_use]
    pub const fn stored(self) -> Self {
        match self {
            Self::EQUAL_LESS => Self::LESS_EQUAL,
            Self::GREATER_LESS => Self::NOT_EQUAL,
            Self::EQUAL_GREATER => Self::GREATER_EQUAL,
            _ => self,
        }
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.spelling() {
            Some(spelling) => write!(f, "Token({spelling})"),
            None => write!(f, "Token({:02X}h)", self.0),
        }
    }
}
