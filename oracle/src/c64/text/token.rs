//! The keywords and their tokens.

/// A byte of stored text that stands for a keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Token(pub u8);

/// Declares the keywords in the order of their tokens, from 80h.
macro_rules! tokens {
    ($($name:ident $keyword:literal)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Place { $($name),* }

        impl Token {
            $(#[doc = concat!("`", $keyword, "`")] pub const $name: Self = Self(0x80 + Place::$name as u8);)*

            /// The keywords in the machine's codes, in which `^` is the up arrow.
            pub const KEYWORDS: &[&str] = &[$($keyword),*];
        }
    };
}

tokens! {
    END "END" FOR "FOR" NEXT "NEXT" DATA "DATA" INPUT_FILE "INPUT#" INPUT "INPUT" DIM "DIM" READ "READ"
    LET "LET" GOTO "GOTO" RUN "RUN" IF "IF" RESTORE "RESTORE" GOSUB "GOSUB" RETURN "RETURN" REM "REM"
    STOP "STOP" ON "ON" WAIT "WAIT" LOAD "LOAD" SAVE "SAVE" VERIFY "VERIFY" DEF "DEF" POKE "POKE"
    PRINT_FILE "PRINT#" PRINT "PRINT" CONT "CONT" LIST "LIST" CLR "CLR" CMD "CMD" SYS "SYS" OPEN "OPEN"
    CLOSE "CLOSE" GET "GET" NEW "NEW" TAB "TAB(" TO "TO" FN "FN" SPC "SPC(" THEN "THEN"
    NOT "NOT" STEP "STEP" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" POWER "^" AND "AND"
    OR "OR" GREATER ">" EQUAL "=" LESS "<" SGN "SGN" INT "INT" ABS "ABS" USR "USR"
    FRE "FRE" POS "POS" SQR "SQR" RND "RND" LOG "LOG" EXP "EXP" COS "COS" SIN "SIN"
    TAN "TAN" ATN "ATN" PEEK "PEEK" LEN "LEN" STR "STR$" VAL "VAL" ASC "ASC" CHR "CHR$"
    LEFT "LEFT$" RIGHT "RIGHT$" MID "MID$" GO "GO"
}

impl Token {
    /// `π`, which is a character too.
    pub const PI: Self = Self(0xFF);

    /// Its keyword, if it has one.
    pub fn keyword(self) -> Option<&'static str> {
        let place = self.0.checked_sub(Self::END.0)?;
        Self::KEYWORDS.get(usize::from(place)).copied()
    }
}
