//! A hundred cases of one operation, which a loop works through.

mod operands;
mod operation;

use arbitrary::{Arbitrary, Result, Unstructured};
use lab::Scenario;
use lab::fuzz::{Case, Dice, math};
use lab::scenario::{Action, Address, Key, Setup, Span, Step};
use tvclab_oracle::c64::number::{Calculator, Number};

pub use operands::Operands;
pub use operation::Operation;

use super::{PROGRAM, stored};

/// The simple variables, which are made first so that the arrays stay where they are.
const VARIABLES: [&str; 6] = ["I", "J", "K", "N", "N%", "S"];
/// The bytes of a simple variable, and those before the values of an array.
const ENTRY: u16 = 7;

/// One operation on many operands, which are planted in arrays.
#[derive(Clone, Debug)]
pub struct Math {
    /// What is done.
    pub operation: Operation,
    /// Whether rounding bytes take part: the right operand is a sum that leaves one, and a second
    /// result, the difference from a number nearby, shows that of the first.
    pub is_fine: bool,
    /// What it is done on.
    pub operands: Vec<Operands>,
}

impl Math {
    /// A case of one of these `operations`.
    pub fn of(operations: &[Operation], u: &mut Unstructured) -> Result<Self> {
        let (operation, is_fine) = (*u.choose(operations)?, u.one_in(3)?);
        let operands = math::operands(
            || Operands::draw(operation, is_fine, u),
            |drawn| operation.model(drawn, &mut Calculator::default()).is_ok(),
        )?;
        Ok(Self {
            operation,
            is_fine,
            operands,
        })
    }

    /// The array that gets the results.
    pub fn results(&self) -> &'static str {
        if self.operation == Operation::Str {
            "C$"
        } else {
            "C"
        }
    }

    /// The lines that work out result I, without numbers.
    fn work(&self, text: &str) -> Vec<String> {
        let b = if self.is_fine { "(B(I)+R(I))" } else { "B(I)" };
        let form = self.operation.form();
        let form = form.replace('a', "A(I)").replace('b', b).replace('t', text);
        let mut lines = Vec::from_iter(form.split('¦').map(str::to_owned));
        let value = lines.pop().unwrap_or_default();
        lines.push(format!("{}(I)={value}", self.results()));
        if self.is_fine && self.operation != Operation::Str {
            lines.push(format!("D(I)=C(I)*K-({value})"));
        }
        lines
    }

    /// The lines of the program after the first.
    fn body(&self) -> Vec<String> {
        if self.operation.form().contains('t') {
            let line = |(nth, it): (usize, &Operands)| {
                format!("I={nth}:{}", self.work(&it.text).join(":"))
            };
            return self.operands.iter().enumerate().map(line).collect();
        }
        let (head, tail) = (format!("FOR I=0 TO {}", self.operands.len() - 1), "NEXT I");
        [vec![head], self.work(""), vec![tail.to_owned()]].concat()
    }
}

impl Arbitrary<'_> for Math {
    fn arbitrary(u: &mut Unstructured) -> Result<Self> {
        Self::of(Operation::ALL, u)
    }
}

impl Case for Math {
    const BYTES: usize = 80 * math::COUNT;

    fn scenario(&self) -> Scenario {
        type Pick = fn(&Operands) -> [u8; 5];
        fn cut(number: Number) -> [u8; 5] {
            number.with_rounding_byte(0).to_stored().unwrap_or_default()
        }

        let (body, last) = (self.body(), self.operands.len() - 1);
        let is_used = |name: &str| {
            body[..body.len().min(4)]
                .iter()
                .any(|it| it.contains(&format!("{name}(I)")))
        };
        let inputs: [(&str, Pick); 3] = [
            ("A", |it| cut(it.a)),
            ("B", |it| cut(it.b)),
            ("R", Operands::rest),
        ];
        let inputs = Vec::from_iter(inputs.into_iter().filter(|it| is_used(it.0)));
        let outputs = Vec::from_iter(["C", "D", "C$"].into_iter().filter(|name| is_used(name)));
        let arrays = inputs.iter().map(|it| it.0).chain(outputs.iter().copied());
        let arrays = String::from_iter(arrays.map(|name| format!(",{name}({last})")));
        let step = if self.operation == Operation::Loop {
            operation::STEP
        } else {
            "1"
        };
        let first = format!("DIM {}{arrays}:K=.999:S={step}:END", VARIABLES.join(","));
        let lines = (1..)
            .zip([first].iter().chain(&body))
            .map(|(number, text)| format!("{number} {text}"))
            .collect::<Vec<_>>();
        let program = stored(&lines);

        let typing = |line: &str| Step::typing(line.bytes().map(Key::Code).collect());
        let mut work = typing("GOTO 2\r");
        let mut start = Address(PROGRAM + program.len() as u16 + ENTRY * VARIABLES.len() as u16);
        let size = ENTRY + 5 * self.operands.len() as u16;
        for (_, pick) in inputs {
            let values = self.operands.iter().flat_map(pick).collect();
            work.actions.insert(0, Action::Poke(start + ENTRY, values));
            start = start + size;
        }
        // No value shows the mantissa of a zero.
        work.probes.push(Span {
            start,
            length: size * outputs.len() as u16,
        });
        let setup = Setup {
            program: Some(program),
            ..Setup::default()
        };
        Scenario {
            setup,
            steps: vec![typing("RUN\r"), work],
        }
    }
}
