//! Expressions of both types, over every operator and function.

pub(super) mod grow;
pub(super) mod slip;
mod tree;

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::text::Program;

pub use tree::Tree;

use super::Case;
use crate::machines::tvc::keys;
use lab::Scenario;
use lab::scenario::{Setup, Step};

const DEPTH: u8 = 4;

/// An expression, evaluated in a program that first gives it variables, arrays and DEFs to use.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expression {
    /// The expression.
    pub tree: Tree,
    /// The statement that prints it or stores it, now and then with a typing mistake.
    pub statement: String,
}

impl Expression {
    /// What the case must print, if it prints an integer that mathematics can vouch for.
    pub fn true_integer(&self) -> Option<i64> {
        let is_printed = self.statement == format!("PRINT {}", self.tree);
        self.tree
            .true_integer()
            .filter(|_| is_printed && self.statement.len() < 240)
    }
}

impl<'a> Arbitrary<'a> for Expression {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let (tree, target) = match u.int_in_range(0..=5)? {
            0..=2 => (grow::numeric(u, DEPTH)?, "X="),
            3..=4 => (grow::string(u, DEPTH)?, "L$="),
            _ => (grow::whole(u, DEPTH)?, "PRINT "),
        };
        let verb = u.choose(&["PRINT ", target])?.to_owned();
        let statement = slip::sometimes(u, 8, format!("{verb}{tree}"))?;
        Ok(Self { tree, statement })
    }
}

impl Case for Expression {
    const BYTES: usize = 128;

    fn scenario(&self) -> Scenario {
        let statements = grow::DECLARATIONS
            .into_iter()
            .chain([self.statement.as_str()]);
        let lines = statements
            .zip(1..)
            .map(|(text, number)| format!("{number} {text}"));
        Scenario {
            setup: stored(lines),
            steps: vec![Step::typing(keys::entered_codes(["RUN"]))],
        }
    }
}

/// A machine that holds these numbered lines. Storing them saves the time of typing.
pub(super) fn stored(lines: impl Iterator<Item = String>) -> Setup {
    let mut program = Program::default();
    for line in lines {
        program.enter(&codes(&line));
    }
    Setup {
        program: Some(program.as_bytes().to_vec()),
        ..Setup::default()
    }
}

pub(super) fn codes(text: &str) -> Vec<u8> {
    keys::codes(text).expect("the generators use the machine's characters")
}
