use tvclab_oracle::homelab4::text::LineNumber;
use tvclab_oracle::homelab4::{
    Basic, Board, ErrorCode, Status, Transcript, Unsupported, font, quirk,
};
use tvclab_oracle::{Keystroke, Limit};

fn play(basic: &mut Basic, dialogue: &str) -> (Status, Transcript) {
    for line in dialogue.split('¦') {
        basic.enter(line).unwrap();
    }
    (basic.run(Limit::default()), basic.take_transcript())
}

#[test]
fn each_fault_shows_what_the_rom_shows_and_is_named() {
    for (dialogue, shown, fault) in [
        (
            "10 A=1¦30 A=3¦DELETE 20¦LIST 1-99",
            " 10 A=1\n\nOk",
            quirk::DELETE_TAKES_NEXT_LINE,
        ),
        (
            "A$=\"1\"¦?(A$+\"x\")+STR$(VAL(\"5\"))",
            " 5 5\n",
            quirk::VAL_OVERWRITES_STRINGS,
        ),
        ("?CHR$(65,LEN(STR$(77))+60)", " ?\n", quirk::CHR_OVERWRITTEN),
        (
            "?SINX1)",
            " .841471\n",
            quirk::CHARACTER_AFTER_FUNCTION_DROPPED,
        ),
        (
            "?-0;-0=0;INT(-0);FRA(-0)",
            "-0 0-1 1\n",
            quirk::NEGATIVE_ZERO,
        ),
        (
            "DIM A(0,5):A(0,1)=7:?A(0,4)",
            " 7\n",
            quirk::FIRST_BOUND_ZERO,
        ),
        ("IF .5 THEN ?1'?2", " 2\n", quirk::IF_TAKES_INTEGER),
        ("?FORM$(3,2,.0001)", "+++++++\n", quirk::FORM_TOO_SMALL),
        ("CALL 12288¦!?1=1.001", " 1\n", quirk::DOUBLE_LOOSE_EQUALITY),
    ] {
        let (_, transcript) = play(&mut Basic::default(), dialogue);
        assert!(
            transcript.text().contains(shown),
            "{dialogue}: {}",
            transcript.text()
        );
        assert_eq!(transcript.quirks, [(fault, None)], "{dialogue}");
    }
}

#[test]
fn what_depends_on_power_on_is_noted_until_it_is_set() {
    let mut noisy = Basic::new(Board::default(), &[0x5A; 0x10000]);
    let (_, unset) = play(&mut noisy, "10 PLOT 1,1¦20 A=RND(1)¦RUN");
    let noted = [10, 20].map(|line| (quirk::POWER_ON_RAM, Some(LineNumber(line))));
    assert_eq!(unset.quirks, noted);
    assert_eq!(play(&mut noisy, "CR=1:A=RND(-PI)¦RUN").1.quirks, []);
}

#[test]
fn a_hang_is_named_and_not_copied() {
    let (status, _) = play(&mut Basic::default(), "?FRE(-1)");
    assert_eq!(
        status,
        Status::Unsupported(Unsupported::Fault(quirk::NEGATIVE_FRE_HANGS))
    );
}

#[test]
fn endless_runs_end_with_their_budget_or_their_memory() {
    let mut basic = Basic::default();
    assert_eq!(play(&mut basic, "10 GOTO 10¦RUN").0, Status::Running);
    basic.press([Keystroke::Break]);
    let (_, transcript) = play(&mut basic, "10 GOSUB 10¦RUN");
    assert_eq!(
        transcript.error,
        Some((ErrorCode::OutOfMemory, LineNumber(10)))
    );

    // The prompt runs an empty program again and again, and no statement is ever counted.
    let mut protected = Basic::default();
    protected.enter("POKE 16460,0:DELETE 0").unwrap();
    let status = protected.run(Limit::Statements(10));
    assert_eq!(status, Status::Unsupported(Unsupported::EndlessStatement));
}

#[test]
fn the_stand_in_font_tells_all_letters_apart() {
    let font = font::stand_in();
    let glyph = |cell: usize| Vec::from_iter((0..8).map(|row| font[256 * row + cell]));
    let letters = (0x21..0x80).chain(0xC1..0x100);
    let different = std::collections::BTreeSet::from_iter(letters.clone().map(glyph));
    assert_eq!(different.len(), letters.count());
}
