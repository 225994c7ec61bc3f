//! What the television shows.

use crate::{EI, HALT, machine, set_crtc};
use tvclab_emulator::tvc::{Bank, Machine, Picture, Time};

const WHITE: u8 = 15;
const RED: u8 = 2;

fn white_on_black_in_red(pieces: &[(usize, &[u8])]) -> Machine {
    let mut machine = machine(pieces);
    machine.write_port(0x00, 0x08);
    machine.write_port(0x61, 0x55);
    machine
}

/// The dots of a colour, as x and y from the corner of the normal display.
fn dots(picture: &Picture, colour: u8) -> Vec<(isize, isize)> {
    let place = |n: usize| {
        let from = |at: usize, corner: usize| at as isize - corner as isize;
        (
            from(n % Picture::WIDTH, Picture::LEFT),
            from(n / Picture::WIDTH, Picture::TOP),
        )
    };
    let all = picture.dots().iter().enumerate();
    all.filter(|(_, dot)| dot.number() == colour)
        .map(|(n, _)| place(n))
        .collect()
}

#[test]
fn the_display_sits_in_the_middle_of_its_border_whenever_it_is_asked_for() {
    let mut machine = white_on_black_in_red(&[(0, &[HALT])]);
    machine.video_ram_mut(Bank::Zero)[0] = 0x80;
    machine.video_ram_mut(Bank::Zero)[64 * 240 - 1] = 0x01;
    for _ in 0..5 {
        let picture = machine.picture();
        assert_eq!(dots(&picture, WHITE), [(0, 0), (511, 239)]);
        assert_eq!(
            dots(&picture, RED).len(),
            Picture::WIDTH * Picture::HEIGHT - 512 * 240
        );
        assert_eq!(picture.to_rgb()[..3], [146, 0, 0]);
        assert_eq!(picture, machine.still_picture());
        machine.run_for(Time::from_t_states(13_333));
    }
}

#[test]
fn start_address_bank_and_sync_move_the_picture() {
    let mut machine = white_on_black_in_red(&[(0, &[HALT])]);
    machine.video_ram_mut(Bank::Three)[64 * 8 + 2] = 0x80;
    machine.write_port(0x0F, 0x30);
    assert_eq!(dots(&machine.picture(), WHITE), [(16, 8)]);
    set_crtc(&mut machine, 13, 64 + 1);
    assert_eq!(dots(&machine.picture(), WHITE), [(8, 4)]);
    set_crtc(&mut machine, 2, 0x4A);
    assert_eq!(dots(&machine.picture(), WHITE), [(16, 4)]);
}

#[test]
fn a_palette_change_shows_from_where_the_beam_is() {
    #[rustfmt::skip]
    let handler = [
        0x3E, 0x55, 0xD3, 0x60, // LD A,55h; OUT (60h),A
        0x3E, 0x00, 0xD3, 0x60, // LD A,0; OUT (60h),A
        0xD3, 0x07, EI, HALT,   // OUT (07h),A
    ];
    let mut machine = white_on_black_in_red(&[(0, &[EI, HALT]), (0x38, &handler)]);
    set_crtc(&mut machine, 14, 1);
    set_crtc(&mut machine, 15, 0);
    let white = dots(&machine.picture(), WHITE);
    // The cursor ends 2 T into line 19, and the first write comes 31.5 to 34.5 T later.
    let (x, y) = white[0];
    assert!(y == 19 && (16 * 8..=18 * 8).contains(&x), "{:?}", white[0]);
    assert_eq!(white.len(), 18 / 2 * 8, "18 T between the writes");
    assert_eq!(dots(&machine.still_picture(), WHITE), []);
}

#[test]
fn without_sync_pulses_there_is_still_a_picture() {
    let mut machine = white_on_black_in_red(&[(0, &[HALT])]);
    set_crtc(&mut machine, 2, 0xFF);
    set_crtc(&mut machine, 7, 0x7F);
    assert!(!dots(&machine.picture(), RED).is_empty());
}
