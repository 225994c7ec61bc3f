//! The operations on numbers: how each is written, and what the oracle makes of it.

use std::cmp::Ordering;

use tvclab_oracle::c64::ErrorCode;
use tvclab_oracle::c64::number::{Calculator, Number, Random};

use super::Operands;

/// The step of [`Operation::Loop`]: too small to change most numbers.
pub(super) const STEP: &str = "1E-38";

macro_rules! operations {
    ($($variant:ident $name:literal $form:literal)*) => {
        /// Something that BASIC does to numbers.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Operation {
            $(#[doc = concat!("`", $form, "`")] $variant),*
        }

        impl Operation {
            /// Every one, the four first.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// What findings and measures call it.
            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            /// Its text, in which `a`, `b` and `t` are the operands. What comes before a `¦` is a
            /// line that prepares the value.
            pub(super) fn form(self) -> &'static str {
                [$($form),*][self as usize]
            }
        }
    };
}

operations! {
    Add "add" "a+b"
    Subtract "subtract" "a-b"
    Multiply "multiply" "a*b"
    Divide "divide" "a/b"
    Power "power" "a^b"
    Less "less" "a<b"
    Equal "equal" "a=b"
    Greater "greater" "a>b"
    And "and" "a AND b"
    Or "or" "a OR b"
    Not "not" "NOT b"
    Negate "negate" "-b"
    Abs "abs" "ABS(b)"
    Sgn "sgn" "SGN(b)"
    Int "int" "INT(b)"
    Sqr "sqr" "SQR(b)"
    Exp "exp" "EXP(b)"
    Log "log" "LOG(b)"
    Sin "sin" "SIN(b)"
    Cos "cos" "COS(b)"
    Tan "tan" "TAN(b)"
    Atn "atn" "ATN(b)"
    Rnd "rnd" "N=RND(-ABS(b))¦RND(1)"
    Seed "seed" "RND(-ABS(b))"
    Str "str" "STR$(b)"
    Literal "literal" "t"
    Val "val" "VAL(\"t\")"
    Integer "integer" "N%=b¦N%"
    Byte "byte" "ASC(CHR$(b))"
    Loop "loop" "N=0:FOR J=a TO b STEP S:N=N+1:IF N<2 THEN NEXT¦N"
}

impl Operation {
    /// `+`, `-`, `*` and `/`.
    pub const FOUR: &[Self] = Self::ALL.split_at(4).0;

    /// The oracle's result as it is stored. That of STR$ is what its text says.
    pub fn model(self, operands: &Operands, calculator: &mut Calculator) -> Result<f64, ErrorCode> {
        let Operands { a, b, ref text } = *operands;
        let whole = |integer: i16| Number::from(i32::from(integer));
        let mut holds = |order: Ordering| whole(-i16::from(calculator.compare(a, b) == order));
        let result = match self {
            Self::Less => holds(Ordering::Less),
            Self::Equal => holds(Ordering::Equal),
            Self::Greater => holds(Ordering::Greater),
            Self::Add => calculator.add(a, b)?,
            Self::Subtract => calculator.subtract(a, b)?,
            Self::Multiply => calculator.multiply(a, b)?,
            Self::Divide => calculator.divide(a, b)?,
            Self::Power => calculator.power(a, b)?,
            Self::And => whole(a.to_i16()? & b.to_i16()?),
            Self::Or => whole(a.to_i16()? | b.to_i16()?),
            Self::Not => whole(!b.to_i16()?),
            Self::Negate => -b,
            Self::Abs => b.abs(),
            Self::Sgn => whole(b.signum().into()),
            Self::Int => calculator.int(b),
            Self::Sqr => calculator.sqr(b)?,
            Self::Exp => calculator.exp(b)?,
            Self::Log => calculator.log(b)?,
            Self::Sin => calculator.sin(b)?,
            Self::Cos => calculator.cos(b)?,
            Self::Tan => calculator.tan(b)?,
            Self::Atn => calculator.atn(b)?,
            Self::Seed => calculator.random(Random::Seeded(b))?,
            Self::Rnd => {
                let seed = calculator.random(Random::Seeded(b))?;
                calculator.random(Random::Next(seed))?
            }
            Self::Str => {
                let text = calculator.format(b)?;
                return (String::from_utf8_lossy(&text).trim().parse()).or(Err(ErrorCode::Syntax));
            }
            Self::Literal | Self::Val => calculator.scan(text.as_bytes())?.0,
            Self::Integer => whole(calculator.integer(b)?),
            Self::Byte => whole(b.to_byte()?.into()),
            Self::Loop => {
                let (limit, next) = (
                    calculator.loop_limit(b)?,
                    (a + STEP.parse::<Number>()?.rounded()?)?,
                );
                whole(if limit.compare(next.rounded()?)?.is_lt() {
                    1
                } else {
                    2
                })
            }
        };
        Ok(result.rounded()?.to_f64())
    }
}
