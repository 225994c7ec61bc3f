//! PRINT USING on outputs recorded from the ROM.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tvclab_oracle::tvc::number::{Number, Using};
use tvclab_oracle::tvc::{Address, ErrorNumber, Memory, Quirk, Quirks};

const STACK: Address = Address(0xBF80);

/// The output, then the error if any, and the faults noted.
fn print(format: &str, value: &str) -> (String, Vec<Quirk>) {
    let (mut using, mut quirks) = (Using::new(format.as_bytes()).unwrap(), Quirks::default());
    let start = using.start();
    let printed = match value.parse() {
        Ok(number) => using.number(number, STACK, &mut quirks),
        Err(_) => using.string(value.as_bytes(), &mut quirks),
    };
    let text = String::from_utf8([start, printed.text].concat()).unwrap();
    (
        text + &printed.error.map(|it| it.to_string()).unwrap_or_default(),
        quirks.take(),
    )
}

#[test]
fn sound_output_notes_no_fault() {
    for (format, value, expected) in [
        ("$+#,###.##", "1234.567", "$+1,234.57"),
        ("$+#,###.##", "-12.5", "   $-12.50"),
        ("$***.##", "1.5", "$**1.50"),
        ("%%%%", "42", "0042"),
        ("#.###", ".0456", "0.046"),
        ("##.##", "9.999", "10.00"),
        ("##.##", "1E-8", " 0.00"),
        ("#.%%%", "1.5", "1.5  "),
        ("##.##^^^^", "12345", "12.35E+03"),
        (".###^^^^^", "12345", ".123E+005"),
        ("a##b", "123", "aBad argument"),
        ("#^^", "1", "Bad argument"),
        ("(<###)", "ab", "(ab  )"),
        ("(>###)", "ab", "(  ab)"),
        ("(#####)", "ab", "( ab  )"),
        ("##", "abc", "Bad argument"),
    ] {
        assert_eq!(
            print(format, value),
            (expected.into(), vec![]),
            "{format} {value}"
        );
    }
}

#[test]
fn each_fault_is_named() {
    let zeros = |count| "0".repeat(count);
    let long = "x".repeat(200);
    for (format, value, expected, quirk) in [
        ("###.##", "9.999", "100.00", Quirk::USING_CARRY),
        ("##.##", ".005", "10.00", Quirk::USING_CARRY),
        ("###.##", "-.5", " 0.50", Quirk::USING_LOSES_SIGN),
        ("##.##", "1E-9", " 0.10", Quirk::USING_TINY_NUMBER),
        (
            "+#.##^^^^",
            "-1.25",
            &format!("-1.25E+{}1", zeros(253)),
            Quirk::USING_NEGATIVE_EXPONENT_FORM,
        ),
        (
            "#.##^^^^",
            "9.999",
            &format!("1.00E+{}1", zeros(188)),
            Quirk::USING_LONG_EXPONENT,
        ),
        (
            "+#.##^^^^",
            "1.25",
            "1.25E+00",
            Quirk::USING_EXPONENT_ZERO_LOSES_SIGN,
        ),
        ("##", "-2.5", "-2", Quirk::USING_NEGATIVE_HALF),
        ("***.##", "-1.5", " -1.50", Quirk::USING_LOSES_FILL),
        ("#.%%", "1.25", "1.2 ", Quirk::USING_BLANKS_DIGIT),
        (
            "#",
            &long,
            &format!("{long:^257}"),
            Quirk::USING_LONG_STRING,
        ),
    ] {
        assert_eq!(
            print(format, value),
            (expected.into(), vec![quirk]),
            "{format} {value}"
        );
    }
}

#[test]
fn a_format_holds_127_characters() {
    assert!(Using::new(&[b'#'; 127]).is_ok());
    assert_eq!(Using::new(&[b'#'; 128]), Err(ErrorNumber::OVERFLOW));
}

#[test]
fn a_tiny_number_damages_memory_only_below_the_rom() {
    for (stack, expected) in [
        (STACK, vec![]),
        (STACK - 0x100, vec![Quirk::USING_DAMAGES_MEMORY]),
    ] {
        let (mut memory, mut quirks) = (Memory::default(), Quirks::default());
        let mut using = Using::new(b"#.##").unwrap();
        let printed = using.number("1E-9".parse().unwrap(), stack, &mut Quirks::default());
        let damage = printed.damage.unwrap();
        assert_eq!(damage.address(), stack + 137);
        memory[damage.address()] = 0x34;
        damage.apply(&mut memory, &mut quirks);
        assert_eq!(
            memory[damage.address()],
            if expected.is_empty() { 0x34 } else { 0x04 }
        );
        assert_eq!(quirks.take(), expected);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_format_and_bytes_give_bounded_output(format in "[-#*%.^+$<>,a]{0,127}", bytes: [u8; 7], stack: u16) {
        let (mut using, mut quirks) = (Using::new(format.as_bytes()).unwrap(), Quirks::default());
        for _ in 0..3 {
            let printed = using.number(Number::from_register(bytes), Address(stack), &mut quirks);
            prop_assert!(printed.text.len() < 600);
            prop_assert!(using.string(&bytes, &mut quirks).text.len() < 600);
        }
    }

    #[test]
    fn output_without_a_fault_shows_the_number(format in "[$]?[-+]?[#%]{1,7}(\\.[#%]{1,5})?", value in "-?[0-9]{0,4}\\.[059]{0,6}") {
        let (text, quirks) = print(&format, &value);
        if quirks.is_empty() && text != "Bad argument" {
            let decimals = format.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            let read = |text: &str| Number::val(text.replace('$', "").trim().replace(' ', "0").as_bytes());
            let error = (read(&text) - read(&value)).unwrap().abs();
            prop_assert!(error <= read(&format!(".5E-{decimals}")), "{text}");
        }
    }
}
