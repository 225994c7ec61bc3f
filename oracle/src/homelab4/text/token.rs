//! The keywords.

/// A byte of a stored line. From 80h up it stands for a keyword or an operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Token(pub u8);

/// Declares `NAME "word"` pairs, which take the codes from 80h up in order.
macro_rules! tokens {
    ($($name:ident $word:literal)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Order { $($name,)* }

        const WORDS: &[&str] = &[$($word),*];

        impl Token {
            $(#[doc = concat!("`", $word, "`")] pub const $name: Self = Self(0x80 + Order::$name as u8);)*
        }
    };
}

tokens! {
    POWER "^" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" GREATER ">" LESS "<" EQUAL "="
    PI "Pi" REM "Rem" CR "Cr" HM "Hm" INKEY "Inkey" AND "and" OR "or" CUR "cur"
    DIM "Dim" END "End" FOR "For" GOTO "Goto" GOSUB "Gosub" IF "If" CONT "Cont" DATA "Data"
    LIST "List" READ "Read" NEXT "Next" ON "On" POKE "Poke" OLD_EXT "Ext" OLD_RETURN "Return" SAVE "Save"
    THEN "then" LOAD "Load" RESTORE "Restore" STEP "step" POP "Pop" OLD_NEW "New" TO "to" BEEP "Beep"
    PRINT "Print" RUN "Run" MON "Mon" NOT "not" PLOT "Plot" CALL "Call" INPUT "Input" STR "str$"
    LFT "lft$" RGH "rgh$" CHR "chr$" MID "mid$" INT "int" ASC "asc" LEN "len" ABS "abs"
    SGN "sgn" COS "cos" PEEK "peek" SQR "sqr" RND "rnd" SIN "sin" TAN "tan" USR "usr"
    VAL "val" ATN "atn" POINT "point" EXP "exp" LOG "log" SPARE_1 "\r" SPARE_2 "\r" SPARE_3 "\r"
    FRE "fre" KEY "Key" NEW "New" EXT "Ext" ESAVE "Esave" ELOAD "Eload" MERGE "Merge" VERIFY "Verify"
    EDIT "Edit" REPEAT "Repeat" UNTIL "Until" DELETE "Delete" GOSUB_PAGE "Gosub#" GOTO_PAGE "Goto#"
    RETURN "Return" FORM "form$(" HEX "hex$(" DEC "dec(" MIN "min(" MAX "max(" FSW "fsw(" MOD "mod("
    PRG "Prg" FRA "fra(" STRING "string$(" BINARY "%" HEXADECIMAL "$" VAR "var(" ROUND "round("
}

impl Token {
    /// The word as LIST spells it, if this is a token.
    pub fn word(self) -> Option<&'static str> {
        WORDS.get(usize::from(self.0.checked_sub(0x80)?)).copied()
    }

    /// Every token, in the order in which the tokenizer tries them: the extension's come first.
    pub fn all() -> impl Iterator<Item = Self> {
        let extension = Self::KEY.0..=Self::ROUND.0;
        extension.chain(Self::POWER.0..=Self::FRE.0).map(Self)
    }

    /// Whether it stands for its word and a bracket that the word does not spell.
    pub fn implies_bracket(self) -> bool {
        (Self::STR..=Self::FRE).contains(&self)
    }
}
