//! Arithmetic, functions and logic give the true value, within a bound.

mod truth;

use arbitrary::{Arbitrary, Unstructured};
use tvclab_oracle::Quirk;
use tvclab_oracle::number::Number;

pub(super) use truth::value;

use self::truth::{Judge, Truth};
use super::bench::{Bench, Check, DIFFERS, Evidence, Reach};
use super::{Examined, Lab};
use crate::campaign::shrink::shorter_text;
use crate::observation::{ErrorNumber, LineNumber, Raised};
use crate::tvc::calculator::{Answer, Binary, Calculator, Question, Unary, codes, spelled};
use crate::tvc::generators::Case;
use crate::tvc::generators::math::Math;
use crate::tvc::subjects::Emulator;
use crate::tvc::{PROMPT, keys};
use crate::{Scenario, Subject, compare};

/// The calculators of one thread.
pub(super) struct Desk {
    ours: Calculator,
    rival: Option<Calculator>,
    judge: Judge,
}

impl Desk {
    fn new(lab: &Lab) -> Self {
        let calculator = |emulator: &Emulator, is_covered| {
            let mut session = emulator
                .booted()
                .expect("the ROMs of a lab have booted")
                .clone();
            session.machine_mut().set_coverage(is_covered);
            Calculator::new(&session)
        };
        let rival = lab.rival.as_ref().map(|rival| calculator(rival, false));
        Self {
            ours: calculator(&lab.emulator, true),
            rival,
            judge: Judge::new(),
        }
    }

    pub fn edges(&self) -> &[u8] {
        self.ours
            .session()
            .machine()
            .coverage()
            .map_or(&[], |coverage| coverage.edges())
    }
}

impl Examined for Math {
    const BATCH: u64 = 1024;

    fn examine(&self, bench: &mut Bench) {
        let (lab, question) = (bench.lab, &self.0);
        let desk = bench.desk.get_or_insert_with(|| Desk::new(lab));
        let (answer, predicted) = (desk.ours.ask(question), question.predict());
        let rivals = desk.rival.as_mut().map(|rival| rival.ask(question));
        let expected = rivals.as_ref().unwrap_or(&predicted.answer);
        let check = check_of(question);
        if lab.checks.differential && answer != *expected {
            let evidence = |lab: &Lab| self.divergence(lab, expected, &answer);
            return bench.fault(format!("{}{DIFFERS}", check.name), evidence);
        }
        let truth = lab.checks.truth.then(|| desk.judge.truth(question));
        if rivals.is_some() && matches!(answer, Answer::Broken(_)) {
            bench.obstacle("neither ROM gives an answer".to_owned());
        }
        let truth = match truth {
            Some(Some(truth)) => truth,
            Some(None) => {
                bench.reach = Reach::Missed("the operation has no true value");
                return;
            }
            None => return,
        };
        bench.reach = Reach::Judged;
        match truth.error_of(&answer) {
            Ok(Some((error, bound))) => bench.measure(check.name, error, bound),
            Ok(None) => {}
            Err(truth::Wrong) => {
                let named = predicted
                    .quirks
                    .iter()
                    .filter(|_| predicted.answer == answer);
                let named = Vec::from_iter(named.map(|quirk| quirk.id));
                bench.failed(check, &named, |lab| self.untruth(lab, &truth, &answer));
            }
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let numbers = |number, make: &dyn Fn(Number) -> Question| {
            Vec::from_iter(simpler_number(number).into_iter().map(make))
        };
        let texts = |text: &str, make: fn(String) -> Question| {
            Vec::from_iter(shorter_text(text).into_iter().map(make))
        };
        let mut forms = match self.0 {
            Question::Binary(operation, a, b) => [
                numbers(a, &|a| Question::Binary(operation, a, b)),
                numbers(b, &|b| Question::Binary(operation, a, b)),
            ]
            .concat(),
            Question::Unary(operation, x) => numbers(x, &|x| Question::Unary(operation, x)),
            Question::Literal(ref text) => texts(text, Question::Literal),
            Question::Val(ref text) => texts(text, Question::Val),
            Question::Dec(ref text) => texts(text, Question::Dec),
            Question::FromInteger(_) | Question::Rnd(..) => Vec::new(),
        };
        let is_whole = |text: &str| {
            text.starts_with(|it: char| it.is_ascii_digit() || it == '.')
                && Number::scan(text.as_bytes()).length == text.len()
        };
        forms.retain(|form| !matches!(form, Question::Literal(text) if !is_whole(text)));
        forms.into_iter().map(Self).collect()
    }

    fn describe(&self) -> String {
        self.0.expression()
    }
}

impl Math {
    fn divergence(&self, lab: &Lab, expected: &Answer, answer: &Answer) -> Evidence {
        let scenario = self.scenario();
        let comparison = compare(&scenario, &*lab.emulator, lab.other_side());
        let says = format!(
            "{} should be {expected}, as {} has it, and not {answer}.",
            self.describe(),
            lab.reference()
        );
        Evidence {
            says,
            ..Evidence::of_divergence(&scenario, &comparison, "")
        }
    }

    fn untruth(&self, lab: &Lab, truth: &Truth, answer: &Answer) -> Evidence {
        let expression = self.describe();
        let (prepare, number) = match self.0 {
            Question::Unary(Unary::Store, _) => (format!("A={expression}:"), "A".to_owned()),
            Question::Unary(Unary::Str, _) => (String::new(), format!("VAL({expression})")),
            _ => (String::new(), expression.clone()),
        };
        let (printed, right, outcome) = match truth.in_range() {
            Truth::Error(error) => (number, error.to_string(), Err(ErrorNumber(error.0))),
            Truth::Text(text) => (number, text.clone(), Ok(text)),
            Truth::Value { value, unit, bound } => {
                let (nearest, tolerance) = (truth::nearest(value), unit * bound);
                if tolerance == 0.0 && nearest.round10() == Ok(nearest) {
                    let space = if nearest.is_negative() { "" } else { " " };
                    (
                        number,
                        nearest.to_string(),
                        Ok(format!("{space}{nearest} ")),
                    )
                } else {
                    let test = format!("ABS(({number})-{})<={tolerance:.3E}", spelled(nearest));
                    (
                        test,
                        format!("{nearest:e} to within {tolerance:.1e}"),
                        Ok("-1 ".to_owned()),
                    )
                }
            }
        };
        let scenario = Scenario::typing(keys::entered_codes([codes(&format!(
            "{prepare}PRINT {printed}"
        ))]));
        let seen = lab
            .emulator
            .run(&scenario)
            .ok()
            .and_then(|mut seen| seen.pop())
            .unwrap_or_default();
        let mut should = seen.clone();
        should.error = outcome.clone().err().map(|number| Raised {
            number,
            line: LineNumber(0),
        });
        if let Ok(line) = outcome {
            should.output = format!("{line}\n{PROMPT}");
        }
        Evidence {
            says: format!("{expression} should be {right}, and not {answer}."),
            scenario,
            should,
            seen,
        }
    }
}

/// The check of an operation.
fn check_of(question: &Question) -> Check {
    const SCANNING: &[Quirk] = &[
        Quirk::EXPONENT_WRAPS,
        Quirk::LONG_LITERAL_WRAPS,
        Quirk::ZERO_OVERFLOWS,
        Quirk::VAL_LOSES_SIGN,
    ];
    const POWER: &[Quirk] = &[
        Quirk::ZERO_TO_NEGATIVE_POWER,
        Quirk::NEGATIVE_POWER_FAILS,
        Quirk::LARGE_POWER_OF_NEGATIVE,
        Quirk::HUGE_POWER_OVERFLOWS,
        Quirk::EARLY_UNDERFLOW,
        Quirk::DIVISION_OVERFLOW,
    ];
    let (name, errata): (_, &[Quirk]) = match question {
        Question::Binary(operation, ..) => match operation {
            Binary::Add => ("add", &[]),
            Binary::Subtract => ("subtract", &[]),
            Binary::Multiply => ("multiply", &[Quirk::EARLY_UNDERFLOW]),
            Binary::Divide => ("divide", &[Quirk::DIVISION_OVERFLOW]),
            Binary::Power => ("power", POWER),
            Binary::Compare => ("compare", &[]),
            Binary::And => ("and", &[]),
            Binary::Or => ("or", &[]),
            Binary::Xor => ("xor", &[Quirk::XOR_HIGH_BYTE]),
        },
        Question::Unary(operation, _) => match operation {
            Unary::Sqr => ("sqr", &[]),
            Unary::Exp => ("exp", &[Quirk::EARLY_UNDERFLOW]),
            Unary::Log => ("log", &[]),
            Unary::Sin => ("sin", &[]),
            Unary::Cos => ("cos", &[]),
            Unary::Tan => ("tan", &[]),
            Unary::Atn => ("atn", &[]),
            Unary::Int => ("int", &[]),
            Unary::Abs | Unary::Sgn | Unary::Negate => ("sign", &[]),
            Unary::Not => ("not", &[]),
            Unary::Store => ("store", &[]),
            Unary::ToInteger => ("integer", &[]),
            Unary::Str => ("str", &[]),
            Unary::Hex => ("hex", &[Quirk::ADDRESS_ROUNDS_UP]),
        },
        Question::FromInteger(_) => ("integer", &[]),
        Question::Literal(_) => ("literal", SCANNING),
        Question::Val(_) => ("val", SCANNING),
        Question::Dec(_) => ("dec", &[]),
        Question::Rnd(..) => ("rnd", &[]),
    };
    Check { name, errata }
}

/// The number with fewer digits, a smaller exponent or no sign.
pub(super) fn simpler_number(number: Number) -> Vec<Number> {
    let sign = if number.is_negative() { -1 } else { 1 };
    let (digits, exponent) = (sign * number.mantissa() as i64, number.exponent());
    let cut = (1..12)
        .rev()
        .map(|places| 10_i64.pow(places))
        .map(|unit| (digits / unit * unit, exponent));
    let moved = [
        (digits.abs(), exponent),
        (digits, 0),
        (digits, exponent / 2),
        (digits, exponent - exponent.signum()),
    ];
    let mut forms = Vec::from_iter(
        cut.chain(moved)
            .filter_map(|(digits, exponent)| Number::new(digits, exponent)),
    );
    forms.retain(|&form| form != number);
    forms.dedup();
    forms
}

/// A case of one of the four operations.
#[derive(Clone, Debug)]
pub(super) struct Arithmetic(Math);

impl<'a> Arbitrary<'a> for Arithmetic {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        Math::binary(*bytes.choose(&Binary::ALL[..4])?, bytes).map(Self)
    }
}

impl Case for Arithmetic {
    const BYTES: usize = Math::BYTES;

    fn scenario(&self) -> Scenario {
        self.0.scenario()
    }
}

impl Examined for Arithmetic {
    const BATCH: u64 = 4096;

    fn examine(&self, bench: &mut Bench) {
        self.0.examine(bench);
    }

    fn simpler(&self) -> Vec<Self> {
        self.0.simpler().into_iter().map(Self).collect()
    }

    fn describe(&self) -> String {
        self.0.describe()
    }
}
