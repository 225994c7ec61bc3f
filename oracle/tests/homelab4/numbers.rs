use proptest::prelude::*;
use tvclab_oracle::Quirks;
use tvclab_oracle::homelab4::number::{Double, Function, Number, Operator, Single};
use tvclab_oracle::homelab4::text::tokenize;

fn read<N: Number>(literal: &str) -> N {
    let text = tokenize(literal.as_bytes());
    N::read(&text, &mut Quirks::default()).unwrap().0
}

#[test]
fn literals_print_as_on_the_machine() {
    for (literal, printed) in [
        ("1.2.3", " 1.23"),
        (".1", " .1"),
        (".01", " 1E-2"),
        ("999999", " 999999"),
        ("1000000", " 1E+6"),
        ("123456789", " 1.23457E+8"),
    ] {
        assert_eq!(read::<Single>(literal).to_string(), printed);
    }
    assert_eq!(read::<Double>("0.0").to_string(), " 1.7014118346047E+37");
    assert_eq!(read::<Double>("1E39").to_string(), "-1.25E+38");
    assert_eq!(Double::PI.to_string(), " 3.1415925195376");
    assert_eq!(Single::PI.stored(), [0x82, 0x49, 0xDB, 0x0F]);
}

#[test]
fn faults_give_the_wrong_values_of_the_rom_and_are_named() {
    let quirks = &mut Quirks::default();
    let power = Single::from(8).apply(Operator::Power, (-3).into(), quirks);
    assert_eq!(power.unwrap().to_string(), " 9.76563E-4");
    let floor = (-read::<Single>(".2")).function(Function::Int, quirks);
    assert_eq!(floor, Ok(Single(0x80FF_FFFF)));
    let tangent = Double::from(2).function(Function::Tan, quirks);
    assert_eq!(tangent.unwrap().to_string(), " 2.1850398632615");
    let huge = read::<Double>("1E38");
    assert_eq!(huge.times(huge, quirks).to_string(), " 4.3845309271349E+37");
    let ids = Vec::from_iter(quirks.as_slice().iter().map(|quirk| quirk.id));
    let named = [
        "exp-halved",
        "int-near-minus-one",
        "double-wrong-quadrant",
        "double-overflow-unnoticed",
    ];
    assert_eq!(ids, named);
}

proptest! {
    #[test]
    fn any_bits_print_near_their_value(bits: u64) {
        let near = |text: String, value: f64, share: f64| {
            (text.trim().parse::<f64>().unwrap() - value).abs() <= value.abs() * share
        };
        let (double, single) = (Double(bits), Double(bits).truncated());
        prop_assert!(near(single.to_string(), single.to_f64(), 1e-5));
        prop_assert!(near(double.to_string(), double.to_f64(), 1e-13));
    }
}
