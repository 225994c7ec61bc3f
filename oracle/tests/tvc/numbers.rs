//! Values recorded from the ROM, and the laws that its numbers really obey.

use quickcheck::{Arbitrary, Gen, TestResult, Testable};
use tvclab_oracle::tvc::number::{Calculator, Number, Random};
use tvclab_oracle::tvc::{Address, ErrorNumber, Quirk};

type Outcome = Result<Number, ErrorNumber>;

fn n(text: &str) -> Number {
    text.parse().unwrap()
}

#[test]
fn every_digit_is_the_roms() {
    let half_pi = (Number::PI / n("2")).unwrap();
    let nines = Number::new(999_999_999_999, 0).unwrap();
    let recorded: [(Outcome, &str); 20] = [
        (n("2") / n("3"), "6.66666666660e-1"),
        (n("1") - n("1E-11"), "9.99999999990e-1"),
        (n("1") - n("9.9E-12"), "1.00000000000e0"),
        (nines * nines, "9.99999999997e1"),
        (n("2").sqrt(), "1.41421356236e0"),
        (n("1").sqrt(), "9.99999999985e-1"),
        (n("1").exp(), "2.71828182854e0"),
        (n("-1").exp(), "3.67879441170e-1"),
        (n("-1E-20").exp(), "1.00000000021e0"),
        (n("2").ln(), "6.93147180544e-1"),
        (n(".5").ln(), "-6.93147180551e-1"),
        (n("1").sin(), "8.41470984840e-1"),
        (half_pi.sin(), "1.00000000002e0"),
        (half_pi.cos(), "1.00000000000e-11"),
        (n("1").tan(), "1.55740772465e0"),
        (n("1").atan(), "7.85398163400e-1"),
        (n("-2").atan(), "-1.10714871779e0"),
        (n(".1").atan(), "9.96686524920e-2"),
        (n("3").pow(n("30")), "2.05891132094e14"),
        (n("2").pow(n(".5")), "1.41421356236e0"),
    ];
    for (computed, expected) in recorded {
        assert_eq!(format!("{:e}", computed.unwrap()), expected);
    }
}

#[test]
fn text_takes_the_shortest_form() {
    let texts = "0 100 -12.5 9999999999 .5 .0000000001 1E+10 1.5E-10 3.333333333E-02 -1E-64";
    for text in texts.split(' ') {
        assert_eq!(n(text).to_text().unwrap(), text);
    }
    let too_large = (Number::MAX + n("9E52")).unwrap();
    assert_eq!(too_large.to_text(), Err(ErrorNumber::OVERFLOW));
    assert_eq!(format!("{:>5}|{:+}", n("-.5"), n("2")), "  -.5|+2");
}

#[test]
fn only_the_sign_of_an_exponent_may_be_a_token() {
    assert_eq!(Number::val(b"1E\xA22"), n(".01"));
    assert_eq!(Number::val(b"\xA22"), Number::ZERO);
}

#[test]
fn rnd_repeats_after_run() {
    let mut random = Random::default();
    let drawn = [(); 4].map(|()| random.fraction().to_string());
    assert_eq!(
        drawn,
        [".8434448242", ".7786254883", ".2865447998", ".1084594727"]
    );
    assert_eq!(random.to_bytes(), [0x5B, 0xC4, 0x9B]);
    assert_eq!(random.below(n(".9")), Err(ErrorNumber::BAD_ARGUMENT));
}

/// Asserts what `operation` gives and notes for an input with the fault and for a close one without.
#[track_caller]
fn assert_fault(
    quirk: Quirk,
    operation: impl Fn(&mut Calculator, &str) -> Outcome,
    (faulty, shows): (&str, &str),
    sound: &str,
) {
    let mut calculator = Calculator::default();
    let _ = operation(&mut calculator, sound);
    assert_eq!(calculator.quirks.as_slice(), [], "{sound}");
    let shown =
        operation(&mut calculator, faulty).map_or_else(|it| it.to_string(), |it| it.to_string());
    assert_eq!(
        (&*shown, calculator.quirks.as_slice()),
        (shows, &[quirk][..])
    );
}

#[test]
fn faults_of_the_operators_are_noted_only_where_they_show() {
    let huge = (n("9E62") / n(".1")).unwrap();
    assert_fault(
        Quirk::XOR_HIGH_BYTE,
        |c, x| c.xor(n("-1"), n(x)),
        ("-1", "-256"),
        "255",
    );
    assert_fault(
        Quirk::DIVISION_OVERFLOW,
        |c, x| c.div(n("1E62"), n(x)),
        (".01", "0"),
        ".2",
    );
    let add = |c: &mut Calculator, x: &str| c.add(huge, (n(x) / n(".1"))?);
    assert_fault(Quirk::CARRY_INTO_SIGN, add, ("9E62", "-1.8E-64"), "9E61");
    assert_fault(
        Quirk::EARLY_UNDERFLOW,
        |c, x| c.mul(n("5E-33"), n(x)),
        ("5E-32", "0"),
        "1E-32",
    );
    assert_fault(
        Quirk::ZERO_TO_NEGATIVE_POWER,
        |c, x| c.pow(n("0"), n(x)),
        ("-1", "0"),
        "1",
    );
    assert_fault(
        Quirk::NEGATIVE_POWER_FAILS,
        |c, x| c.pow(n("10"), n(x)),
        ("-63", "Overflow"),
        "63",
    );
    assert_fault(
        Quirk::LARGE_POWER_OF_NEGATIVE,
        |c, x| c.pow(n("-1"), n(x)),
        ("1000", "Bad argument"),
        ".5",
    );
}

#[test]
fn faults_of_the_functions_are_noted_only_where_they_show() {
    assert_fault(
        Quirk::INEXACT_SQUARE_ROOT,
        |c, x| c.sqrt(n(x)),
        ("9", "3"),
        "90",
    );
    assert_fault(
        Quirk::EXP_LAST_DIGIT,
        |c, x| c.exp(n(x)),
        ("1", "2.718281829"),
        "-1",
    );
    assert_fault(
        Quirk::SINE_WRONG_SIGN,
        |c, x| c.sin(n(x)),
        ("-169.6460033", ".000000007"),
        "169.6460033",
    );
    assert_fault(
        Quirk::SMALL_NEGATIVE_ANGLE,
        |c, x| c.sin(n(x)),
        ("-1E-12", "0"),
        "1E-12",
    );
    assert_fault(
        Quirk::SINE_ABOVE_ONE,
        |c, x| c.sin(n(x)),
        ("1.570796327", "1"),
        "1.57",
    );
}

#[test]
fn faults_of_conversion_are_noted_only_where_they_show() {
    let literal = |c: &mut Calculator, text: &str| c.scan(text.as_bytes()).value;
    let val = |c: &mut Calculator, text: &str| Ok(c.val(text.as_bytes()));
    let address = |c: &mut Calculator, x: &str| c.address(n(x)).map(|Address(it)| it.into());
    let power_of_ten = |zeros| format!("1{}", "0".repeat(zeros));
    assert_fault(Quirk::EXPONENT_WRAPS, literal, ("1E300", "1E+44"), "1E99");
    assert_fault(
        Quirk::LONG_LITERAL_WRAPS,
        literal,
        (&power_of_ten(64), "-1E-64"),
        &power_of_ten(62),
    );
    assert_fault(
        Quirk::EXPONENT_DIGIT_LEFT_OVER,
        literal,
        ("1E-128", "0"),
        "1E-127",
    );
    assert_fault(Quirk::ZERO_OVERFLOWS, literal, ("0E64", "Overflow"), "0E63");
    assert_fault(
        Quirk::VAL_LOSES_SIGN,
        val,
        ("-1E99", "9.999999999E+62"),
        "1E99",
    );
    assert_fault(Quirk::ADDRESS_ROUNDS_UP, address, ("1.5", "2"), "40000.5");
}

/// A number that arithmetic is meant to produce.
#[derive(Clone, Copy, Debug)]
struct Any(Number);

impl Arbitrary for Any {
    fn arbitrary(random: &mut Gen) -> Self {
        let mut below = |limit: u64| u64::arbitrary(random) % limit;
        let unit = 10_i64.pow(below(12) as u32);
        let digits = (100_000_000_000 + below(900_000_000_000) as i64) / unit * unit;
        let exponent = [below(127) as i32 - 64, below(9) as i32 - 4][below(2) as usize];
        let number = Number::new(digits * [1, -1][below(2) as usize], exponent);
        Self(number.filter(|_| below(30) != 0).unwrap_or(Number::ZERO))
    }
}

fn holds(law: impl Testable) {
    let setting = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let cases = setting("TVCLAB_CASES", 5_000);
    quickcheck::QuickCheck::new()
        .rng(Gen::from_size_and_seed(40, setting("TVCLAB_SEED", 1)))
        .tests(cases)
        .max_tests(cases * 20)
        .min_tests_passed(cases)
        .quickcheck(law);
}

macro_rules! laws {
    ($(fn $name:ident($($argument:tt: $type:ty),*) -> $verdict:ty $body:block)*) => {$(
        #[test]
        fn $name() {
            fn law($($argument: $type),*) -> $verdict $body
            holds(law as fn($($type),*) -> $verdict);
        }
    )*};
}

laws! {
    fn addition_and_multiplication_commute(a: Any, b: Any) -> bool {
        a.0 + b.0 == b.0 + a.0 && a.0 * b.0 == b.0 * a.0
    }

    fn zero_and_one_change_nothing(a: Any) -> bool {
        [a.0 + Number::ZERO, a.0 * Number::ONE, a.0 / Number::ONE] == [Ok(a.0); 3]
    }

    fn a_number_cancels_itself(a: Any) -> bool {
        a.0 - a.0 == Ok(Number::ZERO) && (a.0.is_zero() || a.0 / a.0 == Ok(Number::ONE))
    }

    fn signs_are_symmetric(a: Any, b: Any) -> bool {
        let (a, b, negated) = (a.0, b.0, |it: Outcome| it.map(|it| -it));
        -a + -b == negated(a + b) && -a * b == negated(a * b) && -a / b == negated(a / b)
            && (-a).atan() == negated(a.atan())
    }

    fn order_is_that_of_the_values(a: Any, b: Any) -> bool {
        let value = |it: Any| format!("{:e}", it.0).parse::<f64>().unwrap();
        Some(a.0.cmp(&b.0)) == value(a).partial_cmp(&value(b))
    }

    fn small_integers_are_exact(a: i16, b: i16) -> bool {
        let (x, y, a, b) = (Number::from(a), Number::from(b), i32::from(a), i32::from(b));
        [x + y, x - y, x * y].map(|it| it?.to_i32()) == [Ok(a + b), Ok(a - b), Ok(a * b)]
    }

    fn logic_is_that_of_integers_except_in_the_high_byte_of_xor(a: i16, b: i16) -> bool {
        let (x, y) = (Number::from(a), Number::from(b));
        let xor = (a ^ b) & 0xFF | (a | b) & !0xFF;
        [x & y, x | y, !x, x ^ y] == [a & b, a | b, !a, xor].map(|it| Ok(it.into()))
    }

    fn floor_is_within_one_below(a: Any) -> bool {
        let floor = a.0.floor();
        floor <= a.0 && floor.floor() == floor && (a.0 - floor).is_ok_and(|it| it <= Number::ONE)
    }

    fn text_and_variables_keep_ten_digits(a: Any) -> TestResult {
        let Ok(rounded) = a.0.round10() else { return TestResult::discard() };
        let stored = a.0.to_variable().unwrap();
        TestResult::from_bool(
            a.0.to_string().parse() == Ok(rounded)
                && Number::from_variable(stored) == rounded
                && Number::is_well_formed(stored),
        )
    }

    fn the_stack_keeps_twelve_digits(a: Any) -> bool {
        Number::from_stack(a.0.to_stack()) == a.0
    }

    fn hex_and_dec_are_inverse(word: u16) -> bool {
        Number::from_hex(Number::from(word).to_hex().unwrap().as_bytes()) == Ok(word.into())
    }

    fn rnd_stays_below_its_limit(state: (u8, u8, u8), limit: i16) -> bool {
        let mut random = Random::from_bytes(state.into());
        let drawn = random.below(limit.into()).and_then(Number::to_i16);
        drawn.map_or(limit < 1, |it| (0..limit).contains(&it)) && random.fraction() < Number::ONE
    }

    fn any_bytes_give_results_that_fit_a_register(a: u64, b: u64, text: Vec<u8>) -> bool {
        let planted = |bits: u64| {
            let [top, bytes @ ..] = bits.to_le_bytes();
            // Leading zeros make unnormalised numbers.
            let kept = |at: usize| at == 6 || at < usize::from(top % 12);
            Number::from_register(std::array::from_fn(|at| if kept(at) { bytes[at] } else { 0 }))
        };
        let (a, b, mut c) = (planted(a), planted(b), Calculator::default());
        let results = [
            c.add(a, b), c.sub(a, b), c.mul(a, b), c.div(a, b), c.pow(a, b), c.xor(a, b),
            c.sqrt(a), c.exp(a), c.sin(a), c.cos(a), c.tan(a), c.round10(a), a.ln(), a.atan(),
            Ok(a.floor()), Ok(c.val(&text)), Number::from_hex(&text), a.to_string().parse(),
        ];
        results.iter().flatten().all(|it| Number::from_register(it.to_register()) == *it)
    }
}
