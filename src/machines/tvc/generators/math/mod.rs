//! One operation on numbers, with operands at the edges of its method.

pub(super) mod operands;
mod text;
mod witnesses;

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::number::Random;

use super::Case;
use super::graphics::Dice;
use crate::machines::tvc::calculator::{Binary, Question, Unary, codes};
use crate::machines::tvc::keys;
use lab::Scenario;

/// A question for the [calculator](crate::machines::tvc::calculator), which can also be typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Math(pub Question);

impl Math {
    /// A case of one operation on two numbers.
    pub fn binary(operation: Binary, u: &mut Unstructured) -> Result<Self> {
        let (a, b) = operands::pair(operation, u)?;
        Ok(Self(Question::Binary(operation, a, b)))
    }

    /// A case of one operation on one number.
    pub fn unary(operation: Unary, u: &mut Unstructured) -> Result<Self> {
        Ok(Self(Question::Unary(
            operation,
            operands::argument(operation, u)?,
        )))
    }

    /// A case that reads text, converts an integer or draws a random number.
    pub fn other(u: &mut Unstructured) -> Result<Self> {
        Ok(Self(match u.int_in_range(0..=5)? {
            0 => Question::FromInteger(operands::word(u)?),
            1 => Question::Literal(text::literal(u)?),
            2 | 3 => Question::Val(text::numeric(u)?),
            4 => Question::Dec(text::hexadecimal(u)?),
            _ => Question::Rnd(
                Random::from_bytes(u.arbitrary()?),
                u.rarely(2, operands::integer)?,
            ),
        }))
    }
}

impl<'a> Arbitrary<'a> for Math {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        match u.int_in_range(0..=7)? {
            0 => Self::binary(*u.choose(&Binary::ALL[..4])?, u),
            1 | 2 => Self::binary(*u.choose(&Binary::ALL)?, u),
            3 => Self::unary(*u.choose(&Unary::ALL[..7])?, u),
            4 | 5 => Self::unary(*u.choose(&Unary::ALL)?, u),
            6 => Self::other(u),
            _ => witnesses::witness(u).map(Self),
        }
    }
}

impl Case for Math {
    const BYTES: usize = 96;

    fn scenario(&self) -> Scenario {
        Scenario::typing(keys::entered_codes(
            self.0.lines().iter().map(|line| codes(line)),
        ))
    }
}
