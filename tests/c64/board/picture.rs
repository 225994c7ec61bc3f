//! The two drawings of the screen, which share no code: the beam's, and the page's from plain registers.

use std::sync::Arc;

use tvclab::lab::observation::Page;
use tvclab::machines::c64::{Board, Screen};
use tvclab_emulator::c64::{Frame, Time};

use super::{CHARACTERS, Dice, idling, kernal, pass, switched_on};
use crate::support::{cases, seed};

/// Where the window begins in a frame.
const CORNER: (usize, usize) = (32, 35);

#[test]
fn both_draw_random_memory_and_registers_alike() {
    for case in 0..cases(32) {
        let (mut machine, mut dice) = (idling(), Dice::new(seed() << 32 | case));
        machine.write_ram(2, &Vec::from_iter((2..=u16::MAX).map(|_| dice.byte())));
        machine.write_ram(0xCC, &[1]);
        machine.write_ram(0x288, &[4]);
        for address in (0xD000..0xD02F)
            .chain(0xD800..0xDC00)
            .chain([0xDD02, 0xDD00])
        {
            machine.poke(address, dice.byte());
        }
        // Each mode in turn, with the display on.
        machine.poke(0xD011, dice.byte() & 0x0F | 0x10 | (case as u8 & 3) << 5);
        machine.poke(0xD016, dice.byte() & 0x0F | (case as u8 & 4) << 2);
        pass(&mut machine, 2 * Time::FRAME.0);
        let board = Board {
            ram: machine.ram(),
            colours: machine.colours(),
            vic: &machine.vic_registers(),
            bank_port: machine.bank_port(),
        };
        let page: &dyn Page = &Screen::new(board, Arc::new(*CHARACTERS));
        let frame = machine.photograph();
        assert!(!frame.has_changes);
        for (at, &colour) in frame.pixels.iter().enumerate() {
            let (x, y) = (at % Frame::WIDTH, at / Frame::WIDTH);
            let drawn = page.pixel(x.wrapping_sub(CORNER.0), y.wrapping_sub(CORNER.1));
            assert_eq!(drawn, colour, "case {case} at {x}, {y}");
        }
    }
}

#[test]
fn the_beam_shows_a_split_and_a_sprite_in_an_opened_border() {
    let source = "
        frame: LDA #249
        JSR wait
        LDA #$13
        STA $D011
        LDA #253
        JSR wait
        LDA #$1B
        STA $D011
        STA $D021
        LDA #150
        JSR wait
        STA $D021
        JMP frame
        wait: CMP $D012
        BNE wait
        RTS";
    let mut machine = switched_on(&kernal(source));
    machine.write_ram(2, &[0; 0x3FFE]);
    machine.write_ram(0x2000, &[0xFF; 63]);
    machine.write_ram(0x7F8, &[0x80]);
    for (register, value) in [
        (0, 100),
        (1, 255),
        (0x15, 1),
        (0x18, 0x1E),
        (0x27, 7),
        (0x20, 2),
    ] {
        machine.poke(0xD000 + register, value);
    }
    pass(&mut machine, 2 * Time::FRAME.0);
    let frame = machine.photograph();
    let at = |x: usize, line: usize| frame.pixels[(line - 16) * Frame::WIDTH + x + 8];
    assert!(frame.has_changes);
    assert_eq!(
        [at(200, 20), at(200, 149), at(200, 151)],
        [11, 11, 150 % 16]
    );
    assert_eq!([at(100, 256), at(99, 256), at(0, 256)], [7, 11, 2]);
}
