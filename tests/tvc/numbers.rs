//! The oracle's arithmetic and PRINT USING against the ROM's.

use std::time::Duration;

use crate::support::{EMULATOR, assert_agree, assert_sample_agrees, cases, entering, seed};
use arbitrary::Unstructured;
use rayon::prelude::*;
use tvclab::Subject;
use tvclab::scenario::{Action, Address, Span};
use tvclab::tvc::calculator::{Answer, Binary, Calculator, Question, Unary};
use tvclab::tvc::generators::math::Math;
use tvclab::tvc::generators::using::Using;
use tvclab::tvc::generators::{Case, seeded};
use tvclab::tvc::rom::{Bank, Place};
use tvclab::tvc::subjects::Emulator;
use tvclab_oracle::number::Number;
use tvclab_oracle::{Memory, Quirks};

fn calculator() -> Calculator {
    Calculator::new(EMULATOR.booted().unwrap())
}

/// How the ROM differs from the oracle on a question, in the answer or in the scratch register.
fn divergence(calculator: &mut Calculator, question: &Question) -> Option<String> {
    let (predicted, answer) = (question.predict(), calculator.ask(question));
    if answer != predicted.answer {
        return Some(format!(
            "{question:?}: ROM {answer}, oracle {}",
            predicted.answer
        ));
    }
    let expected = predicted
        .scratch
        .filter(|_| matches!(answer, Answer::Number(_)))?;
    let scratch = calculator.scratch();
    (scratch != Answer::Number(expected))
        .then(|| format!("{question:?} leaves in Y: ROM {scratch}, oracle {expected:e}"))
}

/// Asserts that ROM and oracle agree on `count` questions, and prints the count.
fn assert_all_agree(name: &str, count: u64, question: impl Fn(u64) -> Question + Sync) {
    let diverged: Vec<String> = (0..count)
        .into_par_iter()
        .map_init(calculator, |calculator, index| {
            divergence(calculator, &question(index))
        })
        .flatten()
        .collect();
    eprintln!("{name}: {count} cases, {} diverge", diverged.len());
    assert!(
        diverged.is_empty(),
        "{:#?}",
        &diverged[..diverged.len().min(8)]
    );
}

fn assert_generated_agree(
    name: &str,
    count: u64,
    make: impl Fn(&mut Unstructured) -> arbitrary::Result<Math> + Sync,
) {
    let stream = fastrand::Rng::with_seed(seed()).u64(..);
    assert_all_agree(name, count, |index| {
        let mut bytes = [0; Math::BYTES];
        fastrand::Rng::with_seed(stream ^ index).fill(&mut bytes);
        make(&mut Unstructured::new(&bytes)).unwrap().0
    });
}

#[test]
#[ignore = "needs the ROM"]
fn the_four_operations_agree() {
    for &operation in &Binary::ALL[..4] {
        assert_generated_agree(&format!("{operation:?}"), cases(5_000), |u| {
            Math::binary(operation, u)
        });
    }
}

#[test]
#[ignore = "needs the ROM"]
fn every_function_agrees() {
    for &operation in &Binary::ALL[4..] {
        assert_generated_agree(&format!("{operation:?}"), cases(500), |u| {
            Math::binary(operation, u)
        });
    }
    for operation in Unary::ALL {
        assert_generated_agree(&format!("{operation:?}"), cases(500), |u| {
            Math::unary(operation, u)
        });
    }
    assert_generated_agree(
        "Literals, VAL, DEC, RND and integers",
        8 * cases(500),
        Math::other,
    );
}

#[test]
#[ignore = "needs the ROM"]
fn every_integer_is_converted_alike() {
    assert_all_agree("FromInteger", 0x1_0000, |bits| {
        Question::FromInteger(bits as i16)
    });
}

#[test]
#[ignore = "needs the ROM"]
fn a_planted_negative_zero_is_treated_alike() {
    let zero = Number::from_variable([0, 0, 0, 0, 0, 0x80]);
    // The others take their operand as text, which cannot spell it.
    let direct = |it: &Unary| ![Unary::Abs, Unary::Sgn, Unary::Not, Unary::Hex].contains(it);
    let unary = Unary::ALL.into_iter().filter(direct);
    let mut questions: Vec<_> = unary.map(|it| Question::Unary(it, zero)).collect();
    for &operation in &Binary::ALL[..6] {
        for other in [zero, Number::ZERO, Number::PI, Number::TRUE] {
            questions.extend(
                [(zero, other), (other, zero)].map(|(a, b)| Question::Binary(operation, a, b)),
            );
        }
    }
    assert_all_agree("Negative zero", questions.len() as u64, |index| {
        questions[index as usize].clone()
    });
}

#[test]
fn an_operand_is_spelled_with_all_its_digits() {
    let oracle = tvclab::tvc::subjects::Oracle::new(None);
    for exponent in [-64, -54, -53, -1, 0, 11, 62] {
        for digits in [123_456_789_012, 999_999_999_901, 500_000_000_000] {
            let number = Number::new(-digits, exponent).unwrap();
            let case = Math(Question::Unary(Unary::Negate, number));
            let output = &oracle.run(&case.scenario()).unwrap()[0].output;
            let expected = format!("{}E{exponent:+03}", &format!("{:e}", -number)[..13]);
            assert!(output.contains(&expected), "{output} lacks {expected}");
        }
    }
}

#[test]
#[ignore = "needs the ROM"]
fn typed_operations_agree() {
    assert_sample_agrees::<Math>(300, 100);
}

#[test]
#[ignore = "needs the ROM"]
fn print_using_agrees() {
    assert_sample_agrees::<Using>(400, 97);
}

#[test]
#[ignore = "needs the ROM"]
fn print_using_damages_a_loop_alike() {
    for tiny in ["1E-8", "1E-9"] {
        let print = format!("PRINT USING \"#.## \":{tiny};");
        assert_agree(&[&format!(
            "FOR I=1 TO 3:FOR J=1 TO 1:FOR K=1 TO 1:{print}:NEXT:NEXT:NEXT:PRINT I"
        )]);
    }
}

#[test]
#[ignore = "needs the ROM"]
fn print_using_carries_alike_at_every_depth_of_the_stack() {
    assert_agree(&[
        "10 PRINT USING \"$+###.##\":9.999;-99.999:PRINT USING \"$+#.#^^^^\":9.999",
        "20 N=N+1:IF N<28 THEN GOSUB 10",
        "RUN",
    ]);
    let at_20h = "10 N=N+1:IF N<20 THEN GOSUB 10";
    for format in ["$.#", "+.#", "$+#.#", "#.#", "$#,#.#"] {
        assert_agree(&[
            at_20h,
            &format!("20 PRINT USING \"{format}\":.99;-.99"),
            "RUN",
        ]);
    }
}

/// The function keys lie just above the stack, so their bytes show the stray write on its own.
#[test]
#[ignore = "needs the ROM"]
fn print_using_damages_memory_alike() {
    const KEYS: Span = Span {
        start: Address(0xBF9C),
        length: 100,
    };
    /// Below the stack's bottom and one FOR frame.
    const OPERAND: u16 = 0xBF9B - 43 - 9;
    let mut random = fastrand::Rng::with_seed(seed());
    let (mut damaged, mut diverged) = (0, Vec::new());
    for _ in 0..cases(150) {
        let decimals = *random
            .choice(&[1, 2, 3, 4, 5, 6, 9, 14, 22, 30, 35, 37, 38, 50])
            .unwrap();
        let digits = random.i64(1..=9) * random.choice([-1, -1, 1]).unwrap() * 100_000_000_000;
        let value = Number::new(digits, random.i32(-9..=0) - decimals).unwrap();
        let format = format!("#.{}", "#".repeat(decimals as usize));
        let mut nibble = || random.choice([9, 9, 9, 0, 4, 5, 8, 10, 15]).unwrap();
        let before: Vec<u8> = (0..KEYS.length).map(|_| nibble() << 4 | nibble()).collect();

        let mut scenario = entering(&[&format!("FOR I=1 TO 1:PRINT USING \"{format}\":{value}")]);
        scenario.steps[0]
            .actions
            .push(Action::Poke(KEYS.start, before.clone()));
        scenario.steps[0].probes.push(KEYS);
        let after = EMULATOR.run(&scenario).unwrap().remove(0).memory.remove(0);

        let (mut memory, mut quirks) = (Memory::default(), Quirks::default());
        let places = || {
            (KEYS.start.0..)
                .map(tvclab_oracle::Address)
                .take(before.len())
        };
        places()
            .zip(&before)
            .for_each(|(place, &byte)| memory[place] = byte);
        let mut using = tvclab_oracle::number::Using::new(format.as_bytes()).unwrap();
        let printed = using.number(value, tvclab_oracle::Address(OPERAND), &mut quirks);
        if let Some(damage) = printed.damage {
            damage.apply(&mut memory, &mut quirks);
        }
        damaged += u64::from(after != before);
        let expected: Vec<u8> = places().map(|place| memory[place]).collect();
        if after != expected {
            let [before, after, expected] =
                [&before, &after, &expected].map(|it| hex::encode(&it[84..90]));
            diverged.push(format!(
                "{value}, {decimals} decimals: {before} to {after}, not {expected}"
            ));
        }
    }
    eprintln!(
        "{} cases, {damaged} with damage, {} diverge",
        cases(150),
        diverged.len()
    );
    assert!(
        diverged.is_empty(),
        "{:#?}",
        &diverged[..diverged.len().min(30)]
    );
    assert!(damaged > 0);
}

/// Where the ROM keeps the constant that routine 05h pushes for `index`, found by its value.
fn constant(index: u8) -> impl Iterator<Item = Place> {
    let mut session = EMULATOR.booted().unwrap().clone();
    session.call_code(&[0xDF, 0x85, index, 0xC9], Duration::from_secs(1));
    let top = usize::from(session.machine().cpu().iy);
    let value = Number::from_stack(
        session.machine().user_ram()[top..top + 9]
            .try_into()
            .unwrap(),
    );
    let rom = EMULATOR.rom().bytes(Bank::Sys).windows(7);
    let found = rom
        .zip(Bank::Sys.origin()..)
        .filter(move |(bytes, _)| *bytes == value.to_register());
    found.map(|(_, address)| Place::new(Bank::Sys, address).unwrap())
}

/// Each constant's last digit, the hardest to see, comes first; `TVCLAB_CASES` reaches the others.
#[test]
#[ignore = "needs the ROM"]
fn a_changed_digit_of_any_constant_shows_within_5000_cases() {
    /// 180/π, which no function uses.
    const UNUSED: u8 = 33;
    let places: Vec<(u8, Place)> = (0..40)
        .filter(|&index| index != UNUSED)
        .flat_map(|index| constant(index).map(move |place| (index, place)))
        .collect();
    assert!(places.len() >= 39, "some constants were not found");
    let changes = (0..12).flat_map(|digit| [(digit, 1), (digit, 9)]);
    let mutants = changes.flat_map(|change| places.iter().map(move |&place| (place, change)));
    let mutants: Vec<_> = mutants.take(cases(places.len() as u64) as usize).collect();

    let found_at = |&((index, place), (digit, step)): &((u8, Place), (u16, u8))| {
        let place = Place::new(Bank::Sys, place.address() + digit / 2).unwrap();
        let (old, shift) = (EMULATOR.rom().byte(place), digit % 2 * 4);
        let new = old & !(0xF << shift) | (((old >> shift & 0xF) + step) % 10) << shift;
        let mutant = Emulator::new(EMULATOR.rom().with_byte(place, new));
        let mut calculator = Calculator::new(mutant.booted().unwrap());
        let shows = |&case: &u64| {
            let Math(question) = seeded(seed(), case).unwrap();
            calculator.ask(&question) != question.predict().answer
        };
        (0..5_000)
            .find(shows)
            .ok_or(format!("constant {index}, digit {digit} plus {step}"))
    };
    let found: Vec<_> = mutants.par_iter().map(found_at).collect();
    let missed: Vec<_> = found.iter().filter(|it| it.is_err()).collect();
    eprintln!(
        "{} changes, the last found by case {:?}",
        found.len(),
        found.iter().flatten().max()
    );
    assert!(missed.is_empty(), "{missed:?}");
}
