//! The oracle's video driver, editor and graphics statements against the ROM's.

mod blocks;

use crate::support;
use crate::support::{EMULATOR, ORACLE, assert_agree, assert_sample_agrees};
use rayon::prelude::*;
use tvclab::scenario::{Address, Span};
use tvclab::tvc::generators::graphics::{Command, Drawing, Shape};
use tvclab::tvc::generators::{Case, editor, seeded};
use tvclab::tvc::rom::{self, Bank, Place};
use tvclab::tvc::subjects::{Emulator, Oracle};
use tvclab::{Subject, Verdict, compare};
use tvclab_oracle::Quirk;
use tvclab_oracle::screen::Polygon;

fn drawings(count: u64) -> impl Iterator<Item = Drawing> {
    (0..count).map(|index| seeded(support::seed(), index).unwrap())
}

#[test]
#[ignore = "needs the ROM"]
fn drawings_agree() {
    const QUICK: u64 = 120;
    let figures = drawings(support::cases(QUICK)).map(|drawing| drawing.figures().count());
    eprintln!("{} figures", figures.sum::<usize>());
    assert_sample_agrees::<Drawing>(QUICK, 97);
}

#[test]
#[ignore = "needs the ROM"]
fn editor_sessions_agree() {
    assert_sample_agrees::<editor::Session>(200, 97);
}

/// Each of these lines, on a fresh machine, and the quirk that it shows.
const FAULTS: &[(&str, Quirk)] = &[
    ("GRAPHICS 2:PLOT 0,500;512,500", Quirk::LINE_OF_256_PIXELS),
    ("GRAPHICS 2:PLOT 0,0;512,959", Quirk::LINE_OVERWRITES_RAM),
    (
        "PLOT 300,300;RECTANGLE(300,SQR(100))",
        Quirk::FIGURE_SCRATCH,
    ),
    (
        "PLOT 500,300;POLYGON(90,8,2,PI/4,1.9)",
        Quirk::POLYGON_ASPECT_OVERFLOW,
    ),
    (
        "SET STYLE 4:FOR X=0 TO 1023 STEP 16:PLOT X,0;X,959:NEXT:PLOT 502,484,PAINT",
        Quirk::PAINT_GIVES_UP,
    ),
    ("PLOT 500,500,ELLIPSE(100,100,1,1.005),", Quirk::SHORT_ARC),
    ("PLOT 500,500,ELLIPSE(100,0),", Quirk::FLAT_ELLIPSE),
    ("PLOT 500,500,ELLIPSE(1,100),", Quirk::FLAT_ELLIPSE),
    ("PLOT 500,500,ELLIPSE(0,50),", Quirk::FLAT_ELLIPSE),
    ("PLOT 300,300;RECTANGLE(0,101,2,0,1)", Quirk::INEXACT_ASPECT),
    ("PLOT 300,300;RECTANGLE(0,500,2)", Quirk::DEFAULT_ASPECT),
    (
        "PLOT 500,500,RECTANGLE(100,100),",
        Quirk::RECTANGLE_LOWERS_BEAM,
    ),
    ("PLOT 500,500;POLYGON(9000,4)", Quirk::HUGE_POLYGON),
    ("SET MODE 3:PLOT 5,5;5,5", Quirk::XOR_PLOTS_TWICE),
    ("SET MODE 3:PLOT 5,5;90,5;5,90;5,5", Quirk::XOR_PLOTS_TWICE),
    ("SET MODE 3:PLOT 5,5,PAINT", Quirk::XOR_PLOTS_TWICE),
    (
        "GRAPHICS 2:SET PAPER 1:PLOT 1009,500,:PRINT #0:\"X\";",
        Quirk::BEAM_TEXT_WRAPS,
    ),
    ("PLOT 100,100,5,+5", Quirk::SECOND_SIGN_IGNORED),
    ("PLOT 500,500,ELLIPSE(50)", Quirk::ELLIPSE_PLOTS_CENTRE),
    ("SET STYLE 2;PAPER 2:PLOT 5,5;100,5", Quirk::OPAQUE_GAPS),
    ("SET PALETTE 1", Quirk::PALETTE_ZEROES_REST),
    ("PRINT #0,AT 200,200:\"A\"", Quirk::BEAM_AT_WRAPS),
    ("INPUT A$\nABC\u{1B}D", Quirk::PROMPT_IN_ANSWER),
    (
        "CLS:PRINT AT 2,1:\"B\";:PRINT AT 1,32:\"A\";",
        Quirk::LAST_COLUMN_INSERTS_ROW,
    ),
];

/// The quirks that the oracle names for `line`.
fn quirks_of(line: &str) -> Vec<String> {
    let seen = Oracle::new(None).run(&support::entering(&[line]));
    let notes = seen.unwrap().into_iter().flat_map(|seen| seen.quirks);
    notes.map(|note| note.id).collect()
}

#[test]
fn each_fault_is_named() {
    let stoppers = [
        ("PLOT 500,500,ELLIPSE(100,0,0,0,2)", Quirk::RUNAWAY_ELLIPSE),
        (
            "CLS:PRINT AT 23,1:STRING$(40,65);:PRINT AT 1,1:CHR$(14);:PRINT AT 24,5:CHR$(22);",
            Quirk::OVERLONG_ROW,
        ),
    ];
    for (line, quirk) in FAULTS.iter().chain(&stoppers) {
        let named = quirks_of(line);
        assert!(named.iter().any(|id| id == quirk.id), "{line}: {named:?}");
    }
}

#[test]
fn sound_drawing_names_no_fault() {
    for line in [
        "GRAPHICS 2:PLOT 0,500;510,500",
        "SET STYLE 2:PLOT 5,5;100,5",
        "PLOT 300,300;RECTANGLE(300,100,4,0,1)",
        "SET MODE 3:PLOT 300,300;POLYGON(100,5,5,0,1)",
        "PLOT 500,500,ELLIPSE(100,50,1,2,0,1),PAINT",
        "SET PALETTE 1,2,3,4",
        "INPUT A$\nABC",
    ] {
        assert_eq!(quirks_of(line), [""; 0], "{line}");
    }
}

#[test]
#[ignore = "needs the ROM"]
fn the_rom_has_each_fault() {
    FAULTS
        .par_iter()
        .for_each(|(line, _)| assert_agree(&[line]));
}

#[test]
#[ignore = "needs the ROM"]
fn odd_statements_agree() {
    let lines = r#"
        SET|SET INK 2;|SET ;INK 2|SET INK 2,PAPER 1|SET INK 1;;INK 3|SET INK "A"|SET INK 256
        SET PALETTE|SET PALETTE 1,|SET PALETTE "A"|SET PALETTE 1,2,3,4,5,"AB"|SET 12,"A",1
        SET CHARACTER 160,"A"|SET CHARACTER 127|SET 12,STRING$(128,1)|SET 12,(A$)|SET PAINT
        SET 0|SET 5 X|SET 6|SET 7|SET 8|SET 8;9|SET 10|SET 15
        A=12:SET A,1,4;BORDER 200;DELAY 3;RATE 9:PRINT PEEK(2917);PEEK(2919)
        PLOT 300,300;:SET 13,64,5,5,100|PLOT 300,300:SET 14,100,0,0,0,16,39,0,0,16,39,0,0,0,0,0,0,9,0,9,0,64
        PLOT|PLOT ;|PLOT ,,5,5;;9,9,,|PLOT 5|PLOT 5,|PLOT 5;5|PLOT "A",1|PLOT 5,5 PAINT|PLOT PAINT 5
        PLOT 50,50;-5+10,5;(+5),5|PLOT 5,5;40000,1|PLOT 5.9,-.9|PLOT 9,9;ELLIPSE(9)X
        PLOT RECTANGLE|PLOT RECTANGLE(1)|PLOT ;RECTANGLE(9,9|PLOT ;RECTANGLE(9,9,3,4,1,1)
        PLOT ELLIPSE()|PLOT ELLIPSE(1,,2)|PLOT ELLIPSE(1E40)|PLOT ELLIPSE(9,9,1E40)
        PLOT ;POLYGON(1E9,4,4,0,2)|PLOT ;POLYGON(9,4,4,1E40,2)|PLOT ;RECTANGLE(9,9)"A
        GRAPHICS|GRAPHICS 3|GRAPHICS 2.9|GRAPHICS 2 X|CLS 5|CLS #2"#;
    let lines = Vec::from_iter(lines.split(['|', '\n']).map(str::trim));
    lines.par_iter().for_each(|line| assert_agree(&[line]));
}

#[test]
#[ignore = "needs the ROM"]
fn an_insertion_into_a_line_that_fills_the_screen_loses_its_end() {
    let fill = r#"GRAPHICS 16:PRINT STRING$(191,"-");STRING$(191,"-");"Z";"#;
    assert_agree(&[&format!("{fill}:PRINT AT 1,1:CHR$(22);:GET")]);
}

/// `SET 4` takes the mode from a register that nothing has set for it.
#[test]
#[ignore = "needs the ROM"]
fn a_system_call_that_reads_a_stray_register_is_incomparable() {
    let errors = ["SET 4", "A=1:SET 4"].map(|line| {
        let comparison = compare(&support::entering(&[line]), &*EMULATOR, &*ORACLE);
        assert!(matches!(comparison.verdict, Verdict::Incomparable(_)));
        comparison.observations[0][0]
            .error
            .map(|raised| raised.number.0)
    });
    assert_eq!(errors, [None, Some(247)]);
}

#[test]
#[ignore = "needs the ROM"]
fn parameter_blocks_stay_in_the_io_area() {
    for line in [
        "SET PALETTE 1,2,\"A\"",
        "PLOT ;POLYGON(90,5,2,1)",
        "PLOT ELLIPSE(90,40,1,2,3)",
    ] {
        let mut scenario = support::entering(&["SET 12,9,9,9,9", line]);
        scenario.steps[0].probes.push(Span {
            start: Address(0x193F),
            length: 129,
        });
        assert_eq!(
            compare(&scenario, &*EMULATOR, &*ORACLE).verdict,
            Verdict::Agree,
            "{line}"
        );
    }
}

#[test]
#[ignore = "needs the ROM"]
fn pokes_reach_the_drivers() {
    for pokes in [
        "POKE 3657,9:POKE 3658,30",
        "POKE 3664,0:POKE 3665,0",
        "POKE 3665,160:POKE 3666,3",
        "POKE 2893,2:POKE 2894,7:POKE 2891,3:POKE 2892,5:POKE 2896,2",
        "POKE 1857,170:POKE 256,66:POKE 49300,255",
    ] {
        let start = "CLS:PRINT STRING$(70,65);:PRINT AT 1,3:;";
        let work = r#"PRINT "Áb";CHR$(22);CHR$(7):PLOT 5,500;900,600:PRINT #0:"Á""#;
        assert_agree(&[&format!("{start}:{pokes}:{work}")]);
    }
}

#[test]
#[ignore = "needs the ROM"]
fn the_sample_programs_agree() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/tvc/programs");
    let output = support::tvclab_with_roms()
        .args(["diff", "--json", "--seconds", "100", folder])
        .assert()
        .success();
    let verdicts = String::from_utf8_lossy(&output.get_output().stdout);
    let programs = std::fs::read_dir(folder).unwrap().count();
    assert_eq!(
        verdicts.matches(r#""verdict":"agree""#).count(),
        programs,
        "{verdicts}"
    );
}

/// The smallest change to the ROM's table of sines and cosines shows within 5,000 drawings.
#[test]
#[ignore = "needs the ROM"]
fn drawings_expose_a_changed_polygon_table() {
    /// In EXT: the sine and the cosine for two corners, then for three, and so on.
    const TABLE: u16 = 0xF7E9;

    let real = rom::find("2.2", Some(&support::rom_dir())).unwrap();
    let drawings = Vec::from_iter(drawings(5000));
    let entries = (3..=Polygon::MAX_CORNERS).flat_map(|corners| [(corners, 0), (corners, 2)]);
    let entries = Vec::from_iter(entries.take(support::cases(2) as usize));
    entries.par_iter().for_each(|&(corners, offset)| {
        let place = Place::new(Bank::Ext, TABLE + 4 * u16::from(corners - 2) + offset).unwrap();
        // Beside 0, a half or 1, a change of one is lost in the rounding of any product.
        let change = if real.byte(place) == 0 { 2 } else { 1 };
        let changed = Emulator::new(real.with_byte(place, real.byte(place) ^ change));
        // The others cannot show it, and would only take time.
        let uses_entry = |command: &Command| match command {
            Command::Nest { corners: used, .. } => *used == corners,
            Command::Plot(figure) => {
                matches!(&figure.shape, Shape::Polygon(given) if given[1].value == f64::from(corners))
            }
            _ => false,
        };
        let diverges = |drawing: &Drawing| {
            let verdict = || compare(&drawing.scenario(), &changed, &*ORACLE).verdict;
            drawing.commands.iter().any(uses_entry) && matches!(verdict(), Verdict::Diverge(_))
        };
        let first = drawings.iter().position(diverges);
        eprintln!("{corners} corners, byte {offset}: exposed by case {first:?}");
        let scenario = drawings[first.expect("no drawing exposes it")].scenario();
        let verdict = compare(&scenario, &*EMULATOR, &*ORACLE).verdict;
        assert!(!matches!(verdict, Verdict::Diverge(_)), "so does the real ROM");
    });
}
