//! The operations on numbers: how each is written, and what the oracle makes of it.

use tvclab_oracle::Quirks;
use tvclab_oracle::homelab4::number::{
    Computed, Double, Function, Number, Operator, Relation, Single,
};
use tvclab_oracle::homelab4::{quirk, text};

use super::Operands;

/// Which of the two kinds of number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// 24 bits.
    Single,
    /// 56 bits.
    Double,
}

impl Precision {
    /// The bytes of a stored number.
    pub fn size(self) -> usize {
        match self {
            Self::Single => 4,
            Self::Double => 8,
        }
    }
}

/// What is done, in whichever precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the others are named as in BASIC")]
pub enum Work {
    Operator(Operator),
    Function(Function),
    /// Reading a number from text.
    Literal,
    Str,
    Fra,
    Mod,
    Round,
    Min,
    Max,
    Fsw,
    And,
    Or,
    Not,
    Rnd,
    Hex,
    Form,
}

const fn relation(signs: u8) -> Work {
    Work::Operator(Operator::Compare(Relation(signs)))
}

/// The works that both precisions have: each with its name in double precision, and its text, in which
/// `a` and `b` are the operands.
const COMMON: &[(Work, &str, &str)] = &[
    (Work::Operator(Operator::Add), "double-add", "a+b"),
    (Work::Operator(Operator::Subtract), "double-subtract", "a-b"),
    (Work::Operator(Operator::Multiply), "double-multiply", "a*b"),
    (Work::Operator(Operator::Divide), "double-divide", "a/b"),
    (Work::Operator(Operator::Power), "double-power", "a^b"),
    (relation(1), "double-greater", "a>b"),
    (relation(2), "double-less", "a<b"),
    (relation(3), "double-unequal", "a<>b"),
    (relation(4), "double-equal", "a=b"),
    (relation(5), "double-at-least", "a>=b"),
    (relation(6), "double-at-most", "a<=b"),
    (Work::Function(Function::Abs), "double-abs", "ABS(a)"),
    (Work::Function(Function::Sgn), "double-sgn", "SGN(a)"),
    (Work::Function(Function::Int), "double-int", "INT(a)"),
    (Work::Function(Function::Sqr), "double-sqr", "SQR(a)"),
    (Work::Function(Function::Exp), "double-exp", "EXP(a)"),
    (Work::Function(Function::Log), "double-log", "LOG(a)"),
    (Work::Function(Function::Sin), "double-sin", "SIN(a)"),
    (Work::Function(Function::Cos), "double-cos", "COS(a)"),
    (Work::Function(Function::Tan), "double-tan", "TAN(a)"),
    (Work::Function(Function::Atn), "double-atn", "ATN(a)"),
    (Work::Literal, "double-literal", ""),
    (Work::Str, "double-str", "STR$(a)"),
];

/// Only ordinary numbers have these.
const ORDINARY: &[(Work, &str, &str)] = &[
    (Work::Fra, "fra", "FRA(a)"),
    (Work::Mod, "mod", "MOD(a,b)"),
    (Work::Round, "round", "ROUND(a,b)"),
    (Work::Min, "min", "MIN(a,b)"),
    (Work::Max, "max", "MAX(a,b)"),
    (Work::Fsw, "fsw", "FSW(a,1,b,3)"),
    (Work::And, "and", "a AND b"),
    (Work::Or, "or", "a OR b"),
    (Work::Not, "not", "NOT a"),
    (Work::Rnd, "rnd", "RND(a)"),
    (Work::Hex, "hex", "HEX$(a)"),
    (Work::Form, "form", "FORM$(1+(I AND 7),b,a)"),
];

/// A work in a precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operation {
    /// What is done.
    pub work: Work,
    /// In which precision.
    pub precision: Precision,
}

impl Operation {
    /// Every operation that the machine has.
    pub fn all() -> Vec<Self> {
        let of = |precision| move |&(work, ..): &(Work, _, _)| Self { work, precision };
        let singles = COMMON.iter().chain(ORDINARY).map(of(Precision::Single));
        singles
            .chain(COMMON.iter().map(of(Precision::Double)))
            .collect()
    }

    fn row(self) -> &'static (Work, &'static str, &'static str) {
        let mut rows = COMMON.iter().chain(ORDINARY);
        rows.find(|row| row.0 == self.work)
            .expect("every work has a row")
    }

    /// What findings and measures call it.
    pub fn name(self) -> &'static str {
        match self.precision {
            Precision::Single => self.row().1.trim_start_matches("double-"),
            Precision::Double => self.row().1,
        }
    }

    pub(super) fn form(self) -> &'static str {
        self.row().2
    }

    /// Whether it is one of the four.
    pub fn is_basic(self) -> bool {
        COMMON[..4].iter().any(|row| row.0 == self.work)
    }

    /// Whether its result is text.
    pub fn gives_string(self) -> bool {
        matches!(self.work, Work::Str | Work::Hex | Work::Form)
    }

    /// None if the oracle expects an error or a hang. Otherwise its result, for a work on numbers alone
    /// that has faults; for the others the number means nothing.
    pub fn model(self, operands: &Operands, quirks: &mut Quirks) -> Option<Double> {
        let Operands { a, b, literal } = operands;
        let result = match self.precision {
            Precision::Double => self.common(*a, *b, literal, quirks),
            Precision::Single => self
                .ordinary(a.truncated(), b.truncated(), literal, quirks)
                .map(Double::from),
        };
        result
            .ok()
            .filter(|_| !quirks.as_slice().contains(&quirk::DOUBLE_INT_HANGS))
    }

    fn common<N: Number>(self, a: N, b: N, literal: &str, quirks: &mut Quirks) -> Computed<N> {
        match self.work {
            Work::Operator(operator) => a.apply(operator, b, quirks),
            Work::Function(function) => a.function(function, quirks),
            Work::Literal => Ok(N::read(&text::tokenize(literal.as_bytes()), quirks)?.0),
            _ => Ok(a),
        }
    }

    fn ordinary(
        self,
        a: Single,
        b: Single,
        literal: &str,
        quirks: &mut Quirks,
    ) -> Computed<Single> {
        match self.work {
            Work::Fra => a.fra(quirks),
            Work::Mod => a.modulo(b, quirks),
            Work::Round => a.round(b, quirks),
            Work::And | Work::Or => a.to_word().and(b.to_word()).map(|_| a),
            Work::Not | Work::Hex => a.to_word().map(|_| a),
            _ => self.common(a, b, literal, quirks),
        }
    }
}
