//! Numbers of both precisions, bit for bit as the ROM computes, reads and prints them.
//!
//! ```
//! use tvclab_oracle::Quirks;
//! use tvclab_oracle::homelab4::number::{Function, Number, Single};
//!
//! let root = Single::from(2).function(Function::Sqr, &mut Quirks::default())?;
//! assert_eq!(root.to_string(), " 1.41421");
//! # Ok::<(), tvclab_oracle::homelab4::ErrorCode>(())
//! ```

mod decimal;
mod double;
mod double_functions;
mod form;
mod functions;
mod random;
mod single;

use std::fmt;

pub use double::Double;
pub use form::form;
pub use random::Random;
pub use single::Single;

use crate::Quirks;
use crate::homelab4::ErrorCode;

/// A result of arithmetic.
pub type Computed<T> = Result<T, ErrorCode>;

/// An operator that both precisions have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `^`
    Power,
    /// A run of `<`, `=` and `>`.
    Compare(Relation),
}

/// The outcomes of a comparison that make a relation true, a bit each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Relation(pub u8);

impl Relation {
    /// `>`
    pub const GREATER: Self = Self(1);
    /// `<`
    pub const LESS: Self = Self(2);
    /// `=`
    pub const EQUAL: Self = Self(4);

    /// Whether it is true of operands in this order.
    pub fn holds(self, order: std::cmp::Ordering) -> bool {
        let outcome = [Self::LESS, Self::EQUAL, Self::GREATER][(order as i8 + 1) as usize];
        self.0 & outcome.0 != 0
    }
}

/// A function of one number that both precisions have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named as in BASIC")]
pub enum Function {
    Abs,
    Sgn,
    Int,
    Sqr,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Atn,
}

/// What both precisions can do. Each notes in `quirks` the faults that changed its result.
pub trait Number: Copy + fmt::Display {
    /// The literal that the tokenized `text` starts with, and how many bytes it takes.
    fn read(text: &[u8], quirks: &mut Quirks) -> Computed<(Self, usize)>;

    /// `self`, the operator, `right`.
    fn apply(self, operator: Operator, right: Self, quirks: &mut Quirks) -> Computed<Self>;

    /// The function of `self`.
    fn function(self, function: Function, quirks: &mut Quirks) -> Computed<Self>;
}

/// The exponent of a product or a quotient from the `sum` of two; none if the result is zero.
fn range(sum: u16) -> Computed<Option<u8>> {
    match sum {
        384.. => Err(ErrorCode::Overflow),
        ..=128 => Ok(None),
        _ => Ok(Some((sum - 128) as u8)),
    }
}
