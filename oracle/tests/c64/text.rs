use proptest::prelude::*;
use tvclab_oracle::Address;
use tvclab_oracle::c64::font;
use tvclab_oracle::c64::text::{self, LineNumber, charset};

fn listed(typed: &str) -> String {
    charset::decode(&text::list(&text::tokenize(
        &charset::encode(typed).unwrap(),
    )))
}

#[test]
fn keywords_are_found_anywhere_but_in_quotes_data_and_remarks() {
    assert_eq!(text::tokenize(b"SCORE=1"), b"SC\xB0E\xB21");
    assert_eq!(
        text::tokenize(b"?\"TO\":DATA TO,?:REM TO"),
        b"\x99\"TO\":\x83 TO,?:\x8F TO"
    );
}

#[test]
fn shifted_letters_abbreviate_are_dropped_or_list_as_keywords() {
    assert_eq!(
        listed("g{sh o}1:go{sh s}2:p{sh r}3"),
        "GOTO1:GOSUB2:PRINT#3"
    );
    assert_eq!(listed("{sh a}x{sh b}"), "X");
    assert_eq!(listed("got{sh o}"), "MID$T");
    assert_eq!(listed("rem {193}{205}"), "REM ATNFOR");
}

#[test]
fn braces_are_read_in_both_styles() {
    for (text, codes) in [
        ("{CLR}{clear}{$93}{147}", &[147; 4][..]),
        ("{2 down}{2down}{down*2}{17*2}", &[17; 8]),
        (
            "{cm +*2}{CBM-*}{cm asterisk}{cm b}",
            &[166, 166, 223, 223, 191],
        ),
        (
            "{SHIFT-A}{sh -}{sh space}{sh cursor down}",
            &[193, 221, 160, 145],
        ),
        (
            "{ctrl 9}{control-q}{ct up arrow}{Q*2}",
            &[18, 17, 30, 81, 81],
        ),
    ] {
        assert_eq!(charset::encode(text).as_deref(), Ok(codes), "{text}");
    }
    let unknown = charset::encode("a\nb{nothing}").unwrap_err();
    assert_eq!((unknown.character, unknown.column), ('{', 2));
}

#[test]
fn every_code_comes_back_from_its_text() {
    let all = Vec::from_iter(0..=u8::MAX);
    assert_eq!(charset::encode(&charset::decode(&all)), Ok(all));
}

#[test]
fn lines_are_found_by_their_zeros_and_linked_anew() {
    let mut program = *b"\x01\x01\x0A\x00\x99\x00\x01\x01\x14\x00\x00A\x00\x00\x00";
    text::relink(&mut program, Address(0x0801));
    assert_eq!(
        program,
        *b"\x07\x08\x0A\x00\x99\x00\x0E\x08\x14\x00\x00A\x00\x00\x00"
    );
    assert_eq!(
        text::split_number(b" 1 0 A"),
        Ok((Some(LineNumber(10)), &b"A"[..]))
    );
    assert!(text::split_number(b"64000").is_err());
}

#[test]
fn only_spaces_are_blank_in_the_font() {
    let font = font::stand_in();
    let blank = (0..512).filter(|cell| font[cell * 8..][..8] == [0; 8]);
    assert_eq!(Vec::from_iter(blank), [32, 96, 256 + 32, 256 + 96]);
}

proptest! {
    #[test]
    fn the_lines_of_any_bytes_lie_within_them(program: Vec<u8>) {
        for line in text::lines(&program) {
            prop_assert_eq!(program[line.end() - 1], 0);
            prop_assert!(text::tokenize(line.text).len() <= line.text.len());
        }
    }
}
