//! A hundred cases of one operation, which a loop works through.

mod operands;
mod operation;

use arbitrary::{Arbitrary, Result, Unstructured};
use lab::Scenario;
use lab::fuzz::{Case, math};
use lab::scenario::{Action, Address, Key, Step};
use tvclab_oracle::Quirks;
use tvclab_oracle::homelab4::number::Double;

pub use operation::{Operation, Precision, Work};

/// Where a stored program starts.
const PROGRAM: Address = Address(0x40A0);
/// The bytes of `RUN` as a stored line, and those before the values of an array.
const RUN_LINE: u16 = 6;
const ARRAY_HEADER: u16 = 6;

/// What an operation is done on. In ordinary precision only the first half of a number counts.
#[derive(Clone, Debug, Default)]
pub struct Operands {
    /// The only operand, or the left one.
    pub a: Double,
    /// The right one.
    pub b: Double,
    /// The text of [`Work::Literal`].
    pub literal: String,
}

impl std::fmt::Display for Operands {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [a, b] = [self.a, self.b].map(|it| format!("{:e} ({:016X}h)", it.to_f64(), it.0));
        match &self.literal[..] {
            "" => write!(f, "a = {a}, b = {b}"),
            literal => f.write_str(literal),
        }
    }
}

/// One operation on many operands, which are planted in arrays.
#[derive(Clone, Debug)]
pub struct Math {
    /// The board, if not the default.
    pub board: Option<&'static str>,
    /// What is done.
    pub operation: Operation,
    /// What it is done on.
    pub operands: Vec<Operands>,
}

impl Math {
    /// A case of one of these `operations`.
    pub fn of(operations: &[Operation], u: &mut Unstructured) -> Result<Self> {
        let (board, operation) = (super::board(u)?, *u.choose(operations)?);
        let operands = math::operands(
            || operands::draw(operation, u),
            |drawn| operation.model(drawn, &mut Quirks::default()).is_some(),
        )?;
        Ok(Self {
            board,
            operation,
            operands,
        })
    }

    /// The name under which an observation has the results.
    pub fn results(&self) -> &'static str {
        match self.operation.precision {
            _ if self.operation.gives_string() => "C$()",
            Precision::Single => "C()",
            Precision::Double => "C!()",
        }
    }

    fn program(&self) -> Vec<String> {
        let last = self.operands.len().saturating_sub(1);
        let mark = if self.operation.precision == Precision::Double {
            "!"
        } else {
            ""
        };
        let result = self.results().trim_end_matches("()");
        let result_mark = if self.operation.gives_string() {
            ""
        } else {
            mark
        };
        let mut lines = vec![format!(
            "1 {mark}DIM A{mark}({last}),B{mark}({last}):{result_mark}DIM {result}({last}):END"
        )];
        if self.operation.work == Work::Literal {
            let line = |(nth, operands): (usize, &Operands)| {
                format!("{} I={nth}:{mark}{result}(I)={}", nth + 2, operands.literal)
            };
            lines.extend(self.operands.iter().enumerate().map(line));
        } else {
            let form = self.operation.form();
            let value = form
                .replace('a', &format!("A{mark}(I)"))
                .replace('b', &format!("B{mark}(I)"));
            let style = if self.operation.work == Work::Form {
                "POKE 16450,I:"
            } else {
                ""
            };
            lines.push(format!(
                "2 FOR I=0 TO {last}:{style}{mark}{result}(I)={value}:NEXT"
            ));
        }
        lines
    }
}

impl Arbitrary<'_> for Math {
    fn arbitrary(u: &mut Unstructured) -> Result<Self> {
        Self::of(&Operation::all(), u)
    }
}

impl Case for Math {
    const BYTES: usize = 64 * math::COUNT;

    fn scenario(&self) -> Scenario {
        let setup = super::setup(self.board, &self.program());
        let size = self.operation.precision.size();
        let stored = |pick: fn(&Operands) -> Double| {
            Vec::from_iter(
                self.operands
                    .iter()
                    .flat_map(|it| pick(it).stored().into_iter().take(size)),
            )
        };
        let (left, right) = (stored(|it| it.a), stored(|it| it.b));
        let first =
            PROGRAM + setup.program.as_ref().map_or(0, Vec::len) as u16 + RUN_LINE + ARRAY_HEADER;
        let second = first + left.len() as u16 + ARRAY_HEADER;
        let typing = |line: &str| Step::typing(line.bytes().map(Key::Code).collect());
        let mut work = typing("GOTO 2\r");
        work.actions.splice(
            ..0,
            [Action::Poke(first, left), Action::Poke(second, right)],
        );
        let steps = vec![typing("CALL 12288\rRUN\r"), work];
        Scenario { setup, steps }
    }
}
