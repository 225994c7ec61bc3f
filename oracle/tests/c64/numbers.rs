use proptest::prelude::*;
use tvclab_oracle::Quirk;
use tvclab_oracle::c64::number::{Calculator, Number, Random};
use tvclab_oracle::c64::{ErrorCode, quirk};

fn n(text: &str) -> Number {
    text.parse().unwrap()
}

#[test]
fn results_have_the_bits_and_the_text_of_the_rom() {
    for (result, bits, text) in [
        (Ok(n(".1")), "+ 7D CCCCCCCC 80", ".1"),
        (n("1") / n("3"), "+ 7F AAAAAAAA 80", ".333333333"),
        (n(".1") + n(".2"), "+ 7F 99999999 80", ".3"),
        (n("1") - n(".9"), "+ 7D CCCCCCD0 00", ".1"),
        (n("1") * n("16777217"), "+ 99 80000040 00", "16777216.5"),
        (Ok(n("1E38")), "+ FF 96769952 C0", "1E+38"),
        (
            Ok(n("1.23456789E-20")),
            "+ 3E E9340A36 00",
            "1.23456789E-20",
        ),
        (n("2").sqr(), "+ 81 B504F334 0D", "1.41421356"),
        (n("7").pow(n("2")), "+ 86 C4000002 67", "49.0000001"),
        (n("-2").pow(n("3")), "- 84 80000000 00", "-8"),
        (n("10").log(), "+ 82 935D8DDD C7", "2.30258509"),
        (n("-1").exp(), "+ 7F BC5AB1B1 6B", ".367879441"),
        (Number::PI.sin(), "+ 62 C90FDAA2 00", "7.3145904E-10"),
        (n("1").cos(), "+ 80 8A51407D FE", ".540302306"),
        (n("-2").tan(), "+ 82 8BD7B171 80", "2.18503987"),
        (n("1").atn(), "+ 80 C90FDAA1 BA", ".785398163"),
        (n("-.3").atn(), "- 7F 9539D331 6D", "-.291456795"),
    ] {
        let result = result.unwrap();
        assert_eq!(
            (&*format!("{result:?}"), &*result.to_string()),
            (bits, text)
        );
    }
}

#[test]
fn the_form_of_the_text_follows_the_size() {
    for text in [
        "0",
        "100",
        "12.5",
        "999999999",
        "1E+09",
        ".0123456789",
        "2.4E-03",
    ] {
        assert_eq!(n(text).to_string(), text);
    }
    assert_eq!("1X".parse::<Number>(), Err(ErrorCode::Syntax));
}

#[test]
fn faults_are_named_where_they_change_a_result() {
    fn touched<T>(work: impl FnOnce(&mut Calculator) -> T) -> Vec<Quirk> {
        let mut calculator = Calculator::default();
        work(&mut calculator);
        calculator.quirks.take()
    }
    let (root, seven) = (n("327").sqr().unwrap(), (n("-.7") * n("10")).unwrap());
    for (touched, quirk) in [
        (
            touched(|it| it.integer(seven)),
            quirk::INTEGER_STORE_TOO_LOW,
        ),
        (
            touched(|it| it.compare(root.rounded().unwrap(), root)),
            quirk::COMPARISON_CARRY_LOST,
        ),
        (
            touched(|it| it.divide(n("-5E-39").rounded()?, n("1"))),
            quirk::QUOTIENT_LOSES_SIGN,
        ),
        (
            touched(|it| it.multiply(n("1E38").rounded()?, n("1"))),
            quirk::EARLY_OVERFLOW,
        ),
        (touched(|it| it.scan(b"0E100")), quirk::ZERO_OVERFLOWS),
        (touched(|it| it.format(n("8.13"))), quirk::STRAY_LAST_DIGIT),
        (touched(|it| it.power(n("7"), n("2"))), quirk::INEXACT_POWER),
        (
            touched(|it| it.random(Random::Seeded(n("-4294967295")))),
            quirk::RND_GIVES_ONE,
        ),
    ] {
        assert_eq!(touched, [quirk]);
    }
    assert_eq!(
        touched(|it| (it.format(n("8.5")), it.power(n("2"), n("10")))),
        []
    );
}

fn any_number() -> impl Strategy<Value = Number> {
    any::<([u8; 5], u8)>()
        .prop_map(|(stored, rest)| Number::from_stored(stored).with_rounding_byte(rest))
}

proptest! {
    #[test]
    fn a_quotient_is_near_the_true_one(left in any_number(), right in any_number()) {
        let truth = left.to_f64() / right.to_f64();
        if (1e-37..1e37).contains(&truth.abs()) && let Ok(quotient) = left / right {
            prop_assert!((quotient.to_f64() / truth - 1.0).abs() < 1e-9);
        }
    }

    #[test]
    fn any_result_prints_near_its_value(x in any_number(), y in any_number()) {
        let results = [x + y, x * y, x.pow(y), x.log(), x.exp(), x.tan(), x.atn(), Ok(x.int())];
        for result in results.into_iter().flatten() {
            let printed: f64 = result.to_string().parse().unwrap();
            prop_assert!((printed - result.to_f64()).abs() <= printed.abs() * 1e-7);
        }
    }
}
