//! The real ROMs, worked only through the hardware: the key matrix in, the devices out.

use crate::common;
use tvclab_emulator::tvc::{Location, Machine, MatrixKey, Model, Rom, Segment, Slot, Stop, Time};

const V12: [&str; 3] = ["TVC12_D4.64K", "TVC12_D3.64K", "TVC12_D7.64K"];
const V22: [&str; 3] = ["TVC22_D6.64K", "TVC22_D4.64K", "TVC22_D7.64K"];

fn switch_on(model: Model, chips: [&str; 3]) -> Machine {
    let [low, high, ext] = chips.map(|name| common::read("TVCLAB_ROM_DIR", name));
    Machine::new(model, &Rom::new(&[low, high].concat(), &ext).unwrap())
}

fn boot(mut machine: Machine) -> Machine {
    machine.run_for(Time::SECOND * 7);
    chord(&mut machine, &[MatrixKey::SPACE]);
    machine.run_for(Time::SECOND);
    machine
}

fn basic() -> Machine {
    boot(switch_on(Model::Tvc64kPlus, V22))
}

fn chord(machine: &mut Machine, keys: &[MatrixKey]) {
    for &key in keys {
        machine.press(key);
        machine.run_for(Time::FRAME * 3);
    }
    machine.release_all();
    machine.run_for(Time::FRAME * 3);
}

fn enter(machine: &mut Machine, line: &str) {
    let key = |character: char| character.to_string().parse().unwrap();
    for character in line.chars() {
        let shifted = "\"#:="
            .chars()
            .zip("2*.7".chars())
            .find(|pair| pair.0 == character);
        match shifted {
            Some((_, plain)) => chord(machine, &[MatrixKey::SHIFT, key(plain)]),
            None if character == ' ' => chord(machine, &[MatrixKey::SPACE]),
            None => chord(machine, &[key(character)]),
        }
    }
    chord(machine, &[MatrixKey::RETURN]);
    machine.run_for(Time::SECOND);
}

#[track_caller]
fn assert_shows(machine: &Machine, text: &str) {
    let rows = machine.user_ram()[0x100..0x700]
        .chunks(64)
        .map(String::from_utf8_lossy);
    let screen = rows
        .map(|row| row.trim_end_matches([' ', '\0']).to_owned() + "\n")
        .collect::<String>();
    assert!(
        screen.contains(text),
        "{text:?} is not on the screen:\n{screen}"
    );
}

#[test]
#[ignore = "needs the ROMs in TVCLAB_ROM_DIR"]
fn each_board_boots_with_its_memory() {
    for (model, chips, free) in [
        (Model::Tvc32k, V12, "25871"),
        (Model::Tvc64k, V12, "42255"),
        (Model::Tvc64k, V22, "42155"),
        (Model::Tvc64kPlus, V22, "42155"),
    ] {
        assert_shows(&boot(switch_on(model, chips)), free);
    }
}

#[test]
#[ignore = "needs the ROMs in TVCLAB_ROM_DIR"]
fn the_video_ram_test_takes_its_stretched_time() {
    let mut machine = switch_on(Model::Tvc64kPlus, V22);
    let [start, end] = [0xC277, 0xC27A].map(|address| {
        let watch = Location::new(Segment::Sys, address);
        machine.watch(watch);
        assert_eq!(machine.run_for(Time::SECOND * 5), Stop::Watch(watch));
        machine.now()
    });
    assert!(
        (end - start).t_states().abs_diff(3_276_948) <= 1,
        "{:?}",
        end - start
    );
}

#[test]
#[ignore = "needs the ROMs in TVCLAB_ROM_DIR"]
fn ctrl_esc_stops_a_program_and_reset_keeps_it() {
    let mut machine = basic();
    enter(&mut machine, "7 goto 7");
    enter(&mut machine, "run");
    chord(&mut machine, &[MatrixKey::CTRL, MatrixKey::ESC]);
    machine.run_for(Time::SECOND);
    assert_shows(&machine, "STOP");

    machine.reset();
    machine.run_for(Time::SECOND * 2);
    enter(&mut machine, "list");
    assert_shows(&machine, "7 GOTO 7");

    machine.reset();
    machine.run_for(Time::FRAME * 10);
    machine.reset();
    assert_shows(&boot(machine), "42155");
}

#[test]
#[ignore = "needs the ROMs in TVCLAB_ROM_DIR"]
fn the_printer_and_the_serial_card_carry_text() {
    for chips in [V12, V22] {
        let mut machine = switch_on(Model::Tvc64k, chips);
        machine.set_serial_card(Some(Slot::One));
        let mut machine = boot(machine);
        enter(&mut machine, "lprint \"paper\"");
        enter(&mut machine, "print #6:\"wire\"");
        assert_eq!(machine.take_printed().bytes, b"paper\r\n");
        assert_eq!(machine.take_serial().bytes, b"wire\r\n");
        machine.send_serial(b"21\r");
        enter(&mut machine, "input #6:a:print a*2");
        assert_shows(&machine, " 42\n");
    }
}

#[test]
#[ignore = "needs the ROMs in TVCLAB_ROM_DIR"]
fn a_saved_signal_has_the_documented_pulses_and_loads_again() {
    let mut loading = basic();
    let mut saving = loading.clone();
    enter(&mut saving, "10 print 1");
    saving.record_tape();
    enter(&mut saving, "save \"a\"");
    saving.run_for(Time::SECOND * 12);
    let pulses = saving.take_tape();
    let near = |length: u32| {
        pulses
            .iter()
            .filter(|pulse| pulse.abs_diff(length) <= 8)
            .count()
    };
    assert!(
        near(731) > 2 * (10_240 + 5_120) - 20,
        "leader: {}",
        near(731)
    );
    assert!(
        near(1147) >= 2 && near(859) > 500 && near(603) > 100,
        "{:?}",
        &pulses[20_470..20_540]
    );

    loading.insert_tape(pulses.into());
    enter(&mut loading, "load");
    loading.run_for(Time::SECOND * 12);
    assert!(!loading.tape_motor());
    enter(&mut loading, "list");
    assert_shows(&loading, "10 PRINT 1");
}

#[test]
#[ignore = "needs the ROMs in TVCLAB_ROM_DIR"]
fn a_cartridge_and_a_card_rom_are_started() {
    let mut machine = switch_on(Model::Tvc64kPlus, V22);
    // The name, padded, the address of the initialiser, and no functions.
    let card = [
        &b"MOPS\x03LAB\0\0\0"[..],
        &[0x0E, 0xC0, 0],
        &[0xAF, crate::RET],
    ]
    .concat();
    machine.insert_card_rom(Slot::Two, &card).unwrap();
    machine.insert_cartridge(b"MOPS\x76").unwrap();
    for entry in [
        Location::new(Segment::Card(Slot::Two), 0xC00E),
        Location::new(Segment::Cartridge, 0xC004),
    ] {
        machine.watch(entry);
        assert_eq!(machine.run_for(Time::SECOND * 7), Stop::Watch(entry));
    }
    assert_eq!((machine.paging(), machine.cpu().sp), (0x20, 0x16AC));
}
