//! Arguments that put the last digits of the functions' constants to the test.
//!
//! Truncation hides a change in the last digit of a high coefficient from all but one argument in
//! a million. These were found by searching the model: for each constant, changed up or down by one
//! in its last digit, at least one of them gives another result.

use arbitrary::{Result, Unstructured};
use tvclab_oracle::tvc::number::Number;

use crate::machines::tvc::calculator::{Question, Unary};

/// The function, and the digits and exponent of its argument.
const WITNESSES: &[(Unary, i64, i32)] = &[
    (Unary::Sqr, 861_293_269_142, 0),
    (Unary::Exp, 224_681_953_426, 0),
    (Unary::Exp, 226_826_876_033, 0),
    (Unary::Exp, 587_159_198_713, 1),
    (Unary::Exp, 990_111_589_988, 1),
    (Unary::Exp, 979_893_755_594, 1),
    (Unary::Exp, 523_801_906_262, 1),
    (Unary::Log, 391_661_555_312, -1),
    (Unary::Log, 323_895_766_742, -1),
    (Unary::Sin, 157_066_386_387, 0),
    (Unary::Sin, 156_054_866_574, 0),
    (Unary::Atn, 268_737_956_866, -1),
    (Unary::Atn, 277_628_106_214, -1),
    (Unary::Atn, 275_078_145_954, -1),
    (Unary::Atn, 288_224_640_641, -1),
    (Unary::Atn, 267_949_192_432, -1),
    (Unary::Atn, 267_949_192_431, -1),
    (Unary::Atn, 141_411_814_579, 0),
];

pub(super) fn witness(u: &mut Unstructured) -> Result<Question> {
    let &(function, digits, exponent) = u.choose(WITNESSES)?;
    Ok(Question::Unary(
        function,
        Number::new(digits, exponent).unwrap_or_default(),
    ))
}
