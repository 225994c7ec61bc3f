use tvclab_oracle::homelab4::ErrorCode;
use tvclab_oracle::homelab4::text::{self, LineNumber, Token, charset};

#[test]
fn every_code_has_a_character_of_its_own() {
    let codes = Vec::from_iter(0..=255);
    assert_eq!(charset::encode(&charset::decode(&codes)), Ok(codes));
    assert_eq!(
        charset::decode(&[0xC1, 0xD6, 0xFE]),
        "\u{1FB00}\u{1FB14}\u{1FB3B}"
    );
}

#[test]
fn names_keep_two_letters_and_swallow_their_marks() {
    let stored = text::tokenize(b"a=pi:BCD$=\"HI\":DIM D(1),EF$(1)");
    assert_eq!(stored, b"A\x87\x88:bC\x87\"HI\":\x90D\x1F1),e\x061)");
    let listed = text::list(&stored).unwrap();
    assert_eq!(listed, b"A=Pi:BC$=\"HI\": Dim D(1),EF$(1)");
}

#[test]
fn the_extension_is_tried_first() {
    assert_eq!(text::tokenize(b"RETURN NEW GOTO#"), [0xD6, 0xCA, 0xD5]);
    assert_eq!(Token::ROUND, Token(0xE4));
    assert_eq!(text::list(&[0xE5]), None);
}

#[test]
fn a_line_number_may_hold_the_end_mark() {
    let lines = Vec::from_iter(text::lines(b"\x00\x60A\x60\x7F\xFF\x60\x80\x00\x01\x60"));
    let numbers = Vec::from_iter(lines.iter().map(|line| line.number));
    assert_eq!(numbers, [LineNumber(96), LineNumber::DIRECT]);
    assert_eq!(
        text::split_number(b" 32760"),
        Err(ErrorCode::IllegalQuantity)
    );
}
