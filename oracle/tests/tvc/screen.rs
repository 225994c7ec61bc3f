//! The video driver and the editor on their own. The lab's tests hold them against the ROM.

use proptest::prelude::*;
use tvclab_oracle::tvc::screen::{
    Aspect, Editor, Ellipse, Fault, Font, Mode, PICTURE_BYTES, Point, Polygon, Rectangle, Screen,
    Video, address,
};
use tvclab_oracle::tvc::{ErrorNumber, Memory, Quirk, Quirks};

struct Bench {
    screen: Screen,
    memory: Memory,
    quirks: Quirks,
}

impl Bench {
    fn new(mode: Mode) -> Self {
        let mut memory = Memory::default();
        let screen = Screen::new(Font::stand_in(), &mut memory);
        let quirks = Quirks::default();
        let mut bench = Self {
            screen,
            memory,
            quirks,
        };
        bench.video().set_mode(mode);
        bench
    }

    fn video(&mut self) -> Video<'_> {
        self.screen.video(&mut self.memory, &mut self.quirks)
    }

    fn editor(&mut self) -> Editor<'_> {
        self.screen.editor(&mut self.memory, &mut self.quirks)
    }

    fn start(&mut self, x: i16, y: i16) -> Video<'_> {
        let mut video = self.video();
        video.beam_off();
        video.move_to(Point::new(x, y)).unwrap();
        video.beam_on();
        video
    }

    fn set_bits(&self) -> u32 {
        let picture = &self.screen.shown_page()[..PICTURE_BYTES];
        picture.iter().map(|byte| byte.count_ones()).sum()
    }

    fn row(&self, row: usize) -> String {
        let codes = self.screen.text_rows(&self.memory).nth(row).unwrap();
        String::from_utf8_lossy(codes).trim_end().to_owned()
    }

    /// What the editor delivers for `keys`.
    fn answer(&mut self, keys: &[u8]) -> Result<Vec<u8>, Fault> {
        let (mut editor, mut line) = (self.editor(), Vec::new());
        for &key in keys {
            editor.key(key)?;
            while let Some(code) = editor.read()? {
                line.push(code);
            }
        }
        Ok(line)
    }
}

#[test]
fn a_line_of_256_pixels_is_drawn_twice_as_long() {
    for (end, pixels, quirks) in [
        (510, 256, &[][..]),
        (512, 513, &[Quirk::LINE_OF_256_PIXELS]),
    ] {
        let mut bench = Bench::new(Mode::Two);
        bench.start(0, 500).move_to(Point::new(end, 500)).unwrap();
        assert_eq!(
            (bench.set_bits(), bench.quirks.as_slice()),
            (pixels, quirks)
        );
    }
}

#[test]
fn its_second_half_can_land_in_user_ram() {
    let mut bench = Bench::new(Mode::Two);
    bench.start(0, 0).move_to(Point::new(512, 959)).unwrap();
    let ram = &bench.memory.bytes()[0x4000..0x8000];
    assert_eq!(ram.iter().map(|byte| byte.count_ones()).sum::<u32>(), 256);
    assert!(
        bench
            .quirks
            .as_slice()
            .contains(&Quirk::LINE_OVERWRITES_RAM)
    );
}

#[test]
fn a_move_off_the_screen_changes_nothing() {
    let mut bench = Bench::new(Mode::Four);
    let refused = bench.start(1000, 5).move_by(Point::new(24, 0));
    assert_eq!(refused, Err(ErrorNumber::BAD_POSITION));
    assert_eq!(
        (bench.screen.beam(), bench.set_bits()),
        (Point::new(1000, 5), 1)
    );
}

#[test]
fn the_aspect_of_a_rectangle_is_inexact() {
    for (rise, end, quirks) in [(100, 400, &[][..]), (101, 402, &[Quirk::INEXACT_ASPECT])] {
        let mut bench = Bench::new(Mode::Four);
        let sides = [Point::default(), Point::new(0, rise)];
        let rectangle = Rectangle {
            sides,
            drawn: 2,
            aspect: Aspect(64),
        };
        bench.start(300, 300).rectangle(rectangle).unwrap();
        assert_eq!(
            (bench.screen.beam().y, bench.quirks.as_slice()),
            (end, quirks)
        );
    }
}

#[test]
fn a_large_aspect_can_turn_a_side_over() {
    let mut bench = Bench::new(Mode::Four);
    let polygon = Polygon::from_block([121, 8, 2, 63, 0, 63, 0]);
    bench.start(500, 300).polygon(polygon).unwrap();
    assert!(bench.screen.beam().y < 400);
    assert_eq!(bench.quirks.as_slice(), [Quirk::POLYGON_ASPECT_OVERFLOW]);
}

#[test]
fn a_closed_polygon_keeps_its_corner_in_xor_mode() {
    let pixels = [0, 3].map(|plot_mode| {
        let mut bench = Bench::new(Mode::Two);
        bench.memory[address::PLOT_MODE] = plot_mode;
        let square = Polygon::from_block([64, 4, 4, 40, 0, 0, 0]);
        bench.start(500, 300).polygon(square).unwrap();
        assert_eq!(bench.quirks.as_slice(), []);
        bench.set_bits()
    });
    assert_eq!(pixels, [60, 60]);
}

#[test]
fn paint_gives_up_among_dotted_lines() {
    for (style, quirks) in [(1, &[][..]), (4, &[Quirk::PAINT_GIVES_UP])] {
        let mut bench = Bench::new(Mode::Four);
        bench.memory[address::STYLE] = style;
        for x in (0..1024).step_by(16) {
            bench.start(x, 0).move_to(Point::new(x, 959)).unwrap();
        }
        bench.video().beam_off();
        bench.video().move_to(Point::new(502, 484)).unwrap();
        let before = bench.set_bits();
        bench.video().paint();
        assert!(bench.set_bits() >= before + 3 * 240);
        assert_eq!(bench.quirks.as_slice(), quirks);
    }
}

#[test]
fn the_shown_page_need_not_be_the_drawn_one() {
    let mut bench = Bench::new(Mode::Four);
    bench.screen.out(15, 0b00_01_00);
    bench.start(5, 5);
    assert_eq!(bench.set_bits(), 0);
    bench.screen.out(15, 0b01_00_00);
    assert_eq!(bench.set_bits(), 1);
}

#[test]
fn a_stand_in_glyph_is_known_until_it_leaves_the_screen() {
    let mut bench = Bench::new(Mode::Four);
    bench.video().define_glyph(0x80, &[0xFF; 10]).unwrap();
    bench.editor().write(b" \x80\xA0").unwrap();
    assert!(!bench.screen.shows_stand_in());
    bench.editor().write(b"A").unwrap();
    bench.editor().write(&[b'\n'; 23]).unwrap();
    assert!(bench.screen.shows_stand_in());
    bench.editor().put(b'\n').unwrap();
    assert!(!bench.screen.shows_stand_in());
}

#[test]
fn the_stand_in_glyphs_all_differ() {
    let font = Font::stand_in();
    let glyphs = std::collections::BTreeSet::from_iter(Font::CODES.map(|code| font.glyph(code)));
    assert_eq!(glyphs.len(), Font::CODES.len());
}

#[test]
fn the_last_column_pushes_a_used_row_down() {
    let mut bench = Bench::new(Mode::Sixteen);
    bench.editor().write(b"\nB").unwrap();
    bench.editor().set_cursor(1, 16).unwrap();
    bench.editor().put(b'A').unwrap();
    assert_eq!([bench.row(1), bench.row(2)], ["", "B"]);
    assert_eq!(bench.quirks.as_slice(), [Quirk::LAST_COLUMN_INSERTS_ROW]);
}

#[test]
fn an_answer_starts_at_the_mark_unless_that_is_lost() {
    let cases: [(&[u8], &[u8], &[Quirk]); 3] = [
        (b"ABD\x13\x16C\r", b"ABCD\r", &[]),
        (b"ABCDEFGHIJKLMNOPQ\x08\r", b"ABCDEFGHIJKLMNOP\r", &[]),
        (b"ABC\x1BD\r", b"\x1B? ABCD\r", &[Quirk::PROMPT_IN_ANSWER]),
    ];
    for (keys, answer, quirks) in cases {
        let mut bench = Bench::new(Mode::Sixteen);
        bench.editor().write(b"? ").unwrap();
        bench.editor().set_mark().unwrap();
        assert_eq!(bench.answer(keys).unwrap(), answer);
        assert_eq!(bench.quirks.as_slice(), quirks);
    }
}

#[test]
fn a_cursor_poked_off_the_screen_is_reported() {
    let mut bench = Bench::new(Mode::Four);
    bench.memory[address::CURSOR_COLUMN] = 33;
    assert_eq!(
        bench.editor().put(b'A'),
        Err(Fault::Poked(address::CURSOR_COLUMN))
    );
}

#[test]
fn so_is_a_row_poked_longer_than_the_screen() {
    let mut bench = Bench::new(Mode::Four);
    let length = address::ROW_LENGTHS + 5;
    bench.memory[length] = 33;
    assert_eq!(bench.editor().put(b'A'), Err(Fault::Poked(length)));
}

fn modes() -> impl Strategy<Value = Mode> {
    prop::sample::select(&Mode::ALL[..])
}

proptest! {
    #[test]
    fn the_editor_keeps_any_possible_row_lengths_possible(
        mode in modes(),
        lengths: [u8; 24],
        row in 1..=24_u8,
        keys in prop::collection::vec(0..40_u8, 0..200),
    ) {
        let mut bench = Bench::new(mode);
        let full = mode.columns() as u8;
        for (row, length) in (0..).zip(lengths) {
            bench.memory[address::ROW_LENGTHS + row] = match length {
                0x80.. if row < 23 => 0x80 | full,
                _ => length.min(full),
            };
        }
        bench.editor().set_cursor(row, 0).unwrap();
        let fault = bench.answer(&keys).err();
        prop_assert!(fault.is_none_or(|fault| fault == Fault::Unspecified(Quirk::OVERLONG_ROW)));
    }

    #[test]
    fn any_figure_ends_and_xor_undoes_it(mode in modes(), polygon: [u8; 7], ellipse: [u8; 21]) {
        let mut bench = Bench::new(mode);
        bench.memory[address::PLOT_MODE] = 3;
        let mut polygon = Polygon::from_block(polygon);
        polygon.corners %= 22;
        let outcomes = [(); 2].map(|()| {
            let mut video = bench.start(500, 500);
            (video.ellipse(Ellipse::from_block(ellipse)), video.polygon(polygon))
        });
        prop_assert_eq!(outcomes[0], outcomes[1]);
        prop_assert_eq!(bench.set_bits(), 0);
    }
}
