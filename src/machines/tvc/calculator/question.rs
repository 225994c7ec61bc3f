//! One operation on numbers, and the oracle's answer to it.

use std::fmt;

use tvclab_oracle::tvc::number::{Calculator as Model, Number, Random};
use tvclab_oracle::tvc::text::charset;
use tvclab_oracle::tvc::{ErrorNumber, Quirk};

/// An operation with its operands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// An operation on two numbers.
    Binary(Binary, Number, Number),
    /// An operation on one number.
    Unary(Unary, Number),
    /// The number for a 16-bit integer.
    FromInteger(i16),
    /// The value of a literal, which must be all of the text.
    Literal(String),
    /// `VAL` of a text without quotes.
    Val(String),
    /// `DEC` of a text without quotes.
    Dec(String),
    /// From some state, `RND` or `RND(limit)`, plus one more `RND` that shows the new state.
    Rnd(Random, Option<Number>),
}

/// An operation on two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs, reason = "they are BASIC's operators")]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    /// -1, 0 or 1 as the first is less than, equal to or greater than the second.
    Compare,
    And,
    Or,
    Xor,
}

impl Binary {
    /// Every operation, the four of arithmetic first.
    pub const ALL: [Self; 9] = {
        use Binary::*;
        [
            Add, Subtract, Multiply, Divide, Power, Compare, And, Or, Xor,
        ]
    };
}

/// An operation on one number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs, reason = "they are BASIC's functions")]
pub enum Unary {
    Sqr,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Atn,
    Int,
    Abs,
    Sgn,
    Negate,
    Not,
    /// Rounding to the ten digits of a variable.
    Store,
    /// Truncation to a 16-bit integer.
    ToInteger,
    Str,
    Hex,
}

impl Unary {
    /// Every operation, the seven that approximate a function first.
    pub const ALL: [Self; 16] = {
        use Unary::*;
        [
            Sqr, Exp, Log, Sin, Cos, Tan, Atn, Int, Abs, Sgn, Negate, Not, Store, ToInteger, Str,
            Hex,
        ]
    };
}

/// What came of a [`Question`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// A number, with all twelve digits.
    Number(Number),
    /// A string.
    Text(String),
    /// An error of BASIC.
    Error(ErrorNumber),
    /// The ROM hung, or left something other than one well-formed result.
    Broken(String),
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number:e}"),
            Self::Text(text) => write!(f, "{text:?}"),
            Self::Error(error) => error.fmt(f),
            Self::Broken(how) => f.write_str(how),
        }
    }
}

/// The oracle's side of a [`Question`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prediction {
    /// What the ROM should answer.
    pub answer: Answer,
    /// The known faults that shape the answer.
    pub quirks: Vec<Quirk>,
    /// What should be left in the scratch register, if that is written.
    pub scratch: Option<Number>,
}

impl Question {
    /// The name of the operation, for counting cases.
    pub fn operation(&self) -> String {
        match self {
            Self::Binary(operation, ..) => format!("{operation:?}"),
            Self::Unary(operation, _) => format!("{operation:?}"),
            Self::FromInteger(_) => "FromInteger".into(),
            Self::Literal(_) => "Literal".into(),
            Self::Val(_) => "Val".into(),
            Self::Dec(_) => "Dec".into(),
            Self::Rnd(..) => "Rnd".into(),
        }
    }

    /// Asks the oracle.
    pub fn predict(&self) -> Prediction {
        let mut model = Model::default();
        let answer = self.compute(&mut model).unwrap_or_else(Answer::Error);
        Prediction {
            answer,
            quirks: model.quirks.take(),
            scratch: model.scratch,
        }
    }

    fn compute(&self, model: &mut Model) -> Result<Answer, ErrorNumber> {
        let number = match *self {
            Self::Binary(operation, a, b) => binary(model, operation, a, b),
            Self::Unary(operation, x) => return unary(model, operation, x),
            Self::FromInteger(integer) => Ok(integer.into()),
            Self::Literal(ref text) => model.scan(&codes(text)).value,
            Self::Val(ref text) => Ok(model.val(&codes(text))),
            Self::Dec(ref text) => Number::from_hex(&codes(text)),
            Self::Rnd(mut random, None) => random.fraction() + random.fraction(),
            Self::Rnd(mut random, Some(limit)) => random.below(limit) + random.fraction(),
        };
        number.map(Answer::Number)
    }
}

/// The machine's codes for a text, without any character that it lacks.
pub(crate) fn codes(text: &str) -> Vec<u8> {
    text.chars().filter_map(charset::from_char).collect()
}

fn binary(
    model: &mut Model,
    operation: Binary,
    a: Number,
    b: Number,
) -> Result<Number, ErrorNumber> {
    match operation {
        Binary::Add => model.add(a, b),
        Binary::Subtract => model.sub(a, b),
        Binary::Multiply => model.mul(a, b),
        Binary::Divide => model.div(a, b),
        Binary::Power => model.pow(a, b),
        Binary::Compare => Ok((a.cmp(&b) as i8).into()),
        Binary::And => a & b,
        Binary::Or => a | b,
        Binary::Xor => model.xor(a, b),
    }
}

fn unary(model: &mut Model, operation: Unary, x: Number) -> Result<Answer, ErrorNumber> {
    let number = match operation {
        Unary::Sqr => model.sqrt(x),
        Unary::Exp => model.exp(x),
        Unary::Log => x.ln(),
        Unary::Sin => model.sin(x),
        Unary::Cos => model.cos(x),
        Unary::Tan => model.tan(x),
        Unary::Atn => x.atan(),
        Unary::Int => Ok(x.floor()),
        Unary::Abs => Ok(x.abs()),
        Unary::Sgn => Ok(x.signum()),
        Unary::Negate => Ok(-x),
        Unary::Not => !x,
        Unary::Store => model.round10(x),
        Unary::ToInteger => x.to_i16().map(Number::from),
        Unary::Str => return x.to_text().map(Answer::Text),
        Unary::Hex => return model.hex(x).map(Answer::Text),
    };
    number.map(Answer::Number)
}
