//! Arithmetic, functions and logic give the true value, within a bound.

mod truth;

use arbitrary::{Arbitrary, Unstructured};
use tvclab_oracle::tvc::Quirk;
use tvclab_oracle::tvc::number::Number;

pub(super) use truth::value;

use self::truth::{Judge, Truth};
use crate::machines::tvc::calculator::{
    Answer, Binary, Calculator, Question, Unary, codes, spelled,
};
use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::math::Math;
use crate::machines::tvc::subjects::Emulator;
use crate::machines::tvc::{PROMPT, TVC, keys};
use lab::fuzz::shrink::shorter_text;
use lab::fuzz::{Check, Checker, DIFFERS, Evidence, Reach};
use lab::fuzz::{CheckedCase, Scratch, Sides};
use lab::observation::{ErrorNumber, LineNumber, Raised};
use lab::{Machine, Scenario, compare};

/// The calculators of one thread.
struct Calculators {
    ours: Calculator,
    rival: Option<Calculator>,
    judge: Judge,
}

impl Calculators {
    fn new(sides: &Sides) -> Self {
        let calculator = |emulator: &dyn lab::emulation::Emulator, is_covered| {
            let mut session = Emulator::behind(emulator)
                .booted()
                .expect("the ROMs of a sides have booted")
                .clone();
            session.machine_mut().set_coverage(is_covered);
            Calculator::new(&session)
        };
        let rival = sides.rival.as_deref().map(|rival| calculator(rival, false));
        Self {
            ours: calculator(sides.emulator.as_deref().expect("the TVC has a ROM"), true),
            rival,
            judge: Judge::new(),
        }
    }
}

impl Scratch for Calculators {
    fn edges(&self) -> &[u8] {
        self.ours
            .session()
            .machine()
            .coverage()
            .map_or(&[], |coverage| coverage.edges())
    }
}

impl CheckedCase for Math {
    const BATCH: u64 = 1024;

    fn check(&self, checker: &mut Checker) {
        let (sides, question) = (checker.sides, &self.0);
        let calculators = checker.scratch(|| Calculators::new(sides));
        let (answer, predicted) = (calculators.ours.ask(question), question.predict());
        let rivals = calculators.rival.as_mut().map(|rival| rival.ask(question));
        let expected = rivals.as_ref().unwrap_or(&predicted.answer);
        let check = check_of(question);
        if sides.checks.differential && answer != *expected {
            let evidence = |sides: &Sides| self.divergence(sides, expected, &answer);
            return checker.fault(format!("{}{DIFFERS}", check.name), evidence);
        }
        let truth = sides
            .checks
            .truth
            .then(|| calculators.judge.truth(question));
        if rivals.is_some() && matches!(answer, Answer::Broken(_)) {
            checker.obstacle("neither ROM gives an answer".to_owned());
        }
        let truth = match truth {
            Some(Some(truth)) => truth,
            Some(None) => {
                checker.reach = Reach::Missed("the operation has no true value");
                return;
            }
            None => return,
        };
        checker.reach = Reach::Judged;
        match truth.error_of(&answer) {
            Ok(Some((error, bound))) => checker.measure(check.name, error, bound),
            Ok(None) => {}
            Err(truth::Wrong) => {
                let named = predicted
                    .quirks
                    .iter()
                    .filter(|_| predicted.answer == answer);
                let named = Vec::from_iter(named.map(|quirk| quirk.id));
                checker.failed(check, &named, |sides| self.untruth(sides, &truth, &answer));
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

    fn describe(&self, _: &dyn Machine) -> String {
        self.0.expression()
    }
}

impl Math {
    fn divergence(&self, sides: &Sides, expected: &Answer, answer: &Answer) -> Evidence {
        let scenario = self.scenario();
        let comparison = compare(TVC, &scenario, sides.tested(), sides.other_side());
        let says = format!(
            "{} should be {expected}, as {} has it, and not {answer}.",
            self.0.expression(),
            sides.reference()
        );
        Evidence {
            says,
            ..Evidence::of_divergence(&scenario, &comparison, "")
        }
    }

    fn untruth(&self, sides: &Sides, truth: &Truth, answer: &Answer) -> Evidence {
        let expression = self.0.expression();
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
        let seen = sides
            .tested()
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
    const SCANNING: &[&str] = &[
        Quirk::EXPONENT_WRAPS.id,
        Quirk::LONG_LITERAL_WRAPS.id,
        Quirk::ZERO_OVERFLOWS.id,
        Quirk::VAL_LOSES_SIGN.id,
    ];
    const POWER: &[&str] = &[
        Quirk::ZERO_TO_NEGATIVE_POWER.id,
        Quirk::NEGATIVE_POWER_FAILS.id,
        Quirk::LARGE_POWER_OF_NEGATIVE.id,
        Quirk::HUGE_POWER_OVERFLOWS.id,
        Quirk::EARLY_UNDERFLOW.id,
        Quirk::DIVISION_OVERFLOW.id,
    ];
    let (name, errata): (_, &[&str]) = match question {
        Question::Binary(operation, ..) => match operation {
            Binary::Add => ("add", &[]),
            Binary::Subtract => ("subtract", &[]),
            Binary::Multiply => ("multiply", &[Quirk::EARLY_UNDERFLOW.id]),
            Binary::Divide => ("divide", &[Quirk::DIVISION_OVERFLOW.id]),
            Binary::Power => ("power", POWER),
            Binary::Compare => ("compare", &[]),
            Binary::And => ("and", &[]),
            Binary::Or => ("or", &[]),
            Binary::Xor => ("xor", &[Quirk::XOR_HIGH_BYTE.id]),
        },
        Question::Unary(operation, _) => match operation {
            Unary::Sqr => ("sqr", &[]),
            Unary::Exp => ("exp", &[Quirk::EARLY_UNDERFLOW.id]),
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
            Unary::Hex => ("hex", &[Quirk::ADDRESS_ROUNDS_UP.id]),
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

impl CheckedCase for Arithmetic {
    const BATCH: u64 = 4096;

    fn check(&self, checker: &mut Checker) {
        self.0.check(checker);
    }

    fn simpler(&self) -> Vec<Self> {
        self.0.simpler().into_iter().map(Self).collect()
    }

    fn describe(&self, machine: &dyn Machine) -> String {
        self.0.describe(machine)
    }
}
