//! The floppy card's paging and snapshots, with a ROM of our own.

use crate::machine;
use tvclab_emulator::tvc::{Machine, Slot, StateError};

const PAGE_PORT: u8 = 0x28;

/// The card in slot 1, paged in. Each page of its ROM is filled with its number.
fn with_card(mut machine: Machine) -> Machine {
    let rom = [0, 1, 2, 3].map(|page| [page; 0x1000]).concat();
    machine.insert_floppy_card(Slot::One, &rom).unwrap();
    page_in(&mut machine);
    machine
}

fn page_in(machine: &mut Machine) {
    machine.write_port(0x02, 0xC0);
    machine.write_port(0x03, 0x40);
}

/// What the last byte of the ROM's page and the first of the RAM hold.
fn seam(machine: &Machine) -> [u8; 2] {
    [0xCFFF, 0xD000].map(|address| machine.peek(address))
}

fn scribble(machine: &mut Machine, value: u8) {
    machine.poke(0xCFFF, value);
    machine.poke(0xD000, value);
}

#[test]
fn the_rom_has_four_pages_and_the_ram_one() {
    let mut machine = with_card(machine(&[]));
    assert_eq!(machine.read_port(0x5A), 0b11_11_10_11);
    scribble(&mut machine, 9);
    assert_eq!(seam(&machine), [0, 9]);
    machine.write_port(PAGE_PORT, 0xEF);
    machine.write_port(PAGE_PORT - 0x10, 0x10);
    machine.insert_cartridge(b"MOPS").unwrap();
    assert_eq!(seam(&machine), [2, 9]);
    machine.reset();
    page_in(&mut machine);
    assert_eq!(seam(&machine), [0, 9]);
    machine.insert_card_rom(Slot::One, &[]).unwrap();
    scribble(&mut machine, 9);
    assert_eq!((seam(&machine), machine.read_port(0x5A)), ([0xFF; 2], 0xFF));
}

#[test]
fn snapshots_and_states_hold_the_card_or_its_absence() {
    let mut plain = machine(&[]);
    page_in(&mut plain);
    let mut first = with_card(plain.clone());
    first.insert_disk(1, &[7; 368_640], false).unwrap();
    first.write_port(PAGE_PORT, 0x30);
    scribble(&mut first, 9);

    let (mut copy, mut loaded) = (plain.clone(), with_card(plain.clone()));
    copy.clone_from(&first);
    loaded.load_state(&first.save_state()).unwrap();
    for other in [&copy, &loaded] {
        assert_eq!(seam(other), [3, 9]);
        assert!(other.disk_image(0).is_none() && other.disk_image(1) == Some(vec![7; 368_640]));
    }
    copy.clone_from(&plain);
    scribble(&mut copy, 9);
    assert_eq!(seam(&copy), [0xFF; 2]);
    assert_eq!(
        plain.load_state(&first.save_state()),
        Err(StateError::Version(2))
    );
}
