//! What the random programs leave out, against the data sheets.

use tvclab_emulator::c64::{Machine, Time};

use super::{idling, kernal, pass, switched_on};

fn hold(machine: &mut Machine, names: &str) {
    let keys = names.split_whitespace().map(|name| name.parse().unwrap());
    machine.hold(&Vec::from_iter(keys));
}

fn poke_all(machine: &mut Machine, writes: &[(u16, u8)]) {
    for &(address, value) in writes {
        machine.poke(address, value);
    }
}

#[test]
fn keys_join_the_ports_and_three_fake_a_fourth() {
    let mut machine = idling();
    poke_all(&mut machine, &[(0xDC02, 0xFF), (0xDC00, !0x02)]);
    for (names, a, b) in [
        ("", 0xFD, 0xFF),
        ("A", 0xFD, 0xFB),
        ("d", 0xFD, 0xFF),
        ("a d r", 0xF9, 0xF9),
        ("fire1 up2", 0xFC, 0xEF),
    ] {
        hold(&mut machine, names);
        assert_eq!(
            [0xDC00, 0xDC01].map(|at| machine.peek(at)),
            [a, b],
            "{names}"
        );
    }
}

#[test]
fn restore_interrupts_once_as_it_goes_down() {
    let mut machine = switched_on(&kernal("JMP *\nnmi: INX\nRTI\nORG $FFFA\nDW nmi"));
    for (names, count) in [("restore", 1), ("restore stop", 1), ("", 1), ("restore", 2)] {
        hold(&mut machine, names);
        pass(&mut machine, 1000);
        assert_eq!(machine.cpu().x, count, "{names}");
    }
}

#[test]
fn the_time_of_day_waits_for_its_tenths_and_rings() {
    let time = |machine: &Machine| [0xDC0B, 0xDC0A, 0xDC09, 0xDC08].map(|at| machine.peek(at));
    let mut machine = idling();
    pass(&mut machine, Time::SECOND.0);
    assert_eq!(time(&machine), [1, 0, 0, 0]);
    machine.poke(0xDC08, 0);
    pass(&mut machine, 6 * Time::SECOND.0 + 100);
    assert_eq!(time(&machine), [1, 0, 5, 0]);

    poke_all(
        &mut machine,
        &[(0xDC0F, 0x80), (0xDC0B, 0x92), (0xDC0F, 0), (0xDC0E, 0x80)],
    );
    poke_all(
        &mut machine,
        &[(0xDC0B, 0x11), (0xDC0A, 0x59), (0xDC09, 0x59), (0xDC08, 0)],
    );
    assert_eq!(machine.peek(0xDC0D), 0);
    pass(&mut machine, Time::SECOND.0);
    assert_eq!((time(&machine), machine.peek(0xDC0D)), ([0x92, 0, 0, 0], 4));
    machine.poke(0xDC0B, 0x12);
    assert_eq!(machine.peek(0xDC0B), 0x92);
}

#[test]
fn reading_the_hours_freezes_the_time_until_the_tenths_are_read() {
    let wait = "LDY #0\nLDX #0\nDEX\nBNE *-1\nDEY\nBNE *-4";
    let source = format!("STA $DC08\nLDA $DC0B\n{wait}\nLDX $DC08\nLDY $DC08\nJAM");
    let mut machine = switched_on(&kernal(&source));
    pass(&mut machine, 400_000);
    assert_eq!((machine.cpu().x, machine.cpu().y), (0, 2));
}

#[test]
fn a_byte_is_shifted_out_in_sixteen_periods_of_timer_a() {
    let mut machine = idling();
    poke_all(
        &mut machine,
        &[(0xDD04, 99), (0xDD05, 0), (0xDD0E, 0x51), (0xDD0C, 0xAA)],
    );
    for (cycles, flags) in [(1400, 0x01), (300, 0x09)] {
        pass(&mut machine, cycles);
        assert_eq!(machine.peek(0xDD0D), flags);
    }
}

#[test]
fn an_empty_serial_bus_reads_back_what_is_pulled() {
    let mut machine = idling();
    machine.poke(0xDD02, 0x3F);
    for (written, read) in [
        (0x03, 0xC3),
        (0x0B, 0xCB),
        (0x13, 0x93),
        (0x23, 0x63),
        (0x33, 0x33),
    ] {
        machine.poke(0xDD00, written);
        assert_eq!(machine.peek(0xDD00), read);
    }
}

#[test]
fn the_envelope_rises_falls_to_its_sustain_and_dies_away() {
    let mut machine = idling();
    poke_all(
        &mut machine,
        &[(0xD413, 0x21), (0xD414, 0x83), (0xD412, 0x01)],
    );
    for (cycles, level) in [
        (63 * 100 + 20, 100),
        (63 * 155 + 32 * 15, 240),
        (50_000, 0x88),
    ] {
        pass(&mut machine, cycles);
        assert_eq!(machine.peek(0xD41C), level);
    }
    machine.poke(0xD412, 0);
    // One period a step down to 5Dh, and then two.
    pass(&mut machine, 95 * (0x88 - 0x5D + 2 * 10) + 40);
    assert_eq!(machine.peek(0xD41C), 0x5D - 10);
    pass(&mut machine, 100_000);
    assert_eq!(machine.peek(0xD41C), 0);
}

#[test]
fn the_sid_lists_its_writes_and_echoes_the_last_for_a_while() {
    let mut machine = switched_on(&kernal("LDA #15\nSTA $D418\nSTA $D7E1\nJMP *"));
    pass(&mut machine, 1000);
    let writes = machine.take_sid_writes().into_iter();
    let writes = Vec::from_iter(writes.map(|it| (it.time.0, it.register, it.value)));
    assert_eq!(writes, [(12, 0x18, 15), (16, 1, 15)]);
    assert_eq!([0xD400, 0xD419].map(|at| machine.peek(at)), [15, 0xFF]);
    pass(&mut machine, 9000);
    assert_eq!(machine.peek(0xD400), 0);
}

#[test]
fn a_collision_interrupts_in_the_line_where_it_happens() {
    let mut machine = switched_on(&kernal(
        "CLI\nJMP *\nirq: LDX $D012\nLDY $D01E\nJAM\nORG $FFFE\nDW irq",
    ));
    machine.write_ram(0x2000, &[0xFF; 63]);
    machine.write_ram(0x3F8, &[0x80; 8]);
    poke_all(
        &mut machine,
        &[(0xD000, 30), (0xD001, 90), (0xD00E, 53), (0xD00F, 100)],
    );
    poke_all(&mut machine, &[(0xD015, 0x81), (0xD01A, 0x04)]);
    pass(&mut machine, Time::FRAME.0);
    assert_eq!((machine.cpu().x, machine.cpu().y), (101, 0x81));
}
