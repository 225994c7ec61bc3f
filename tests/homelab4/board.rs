//! The bare hardware, under programs of our own in place of a ROM.

use tvclab::lab::assembler::Assembler;
use tvclab::lab::scenario::Address;
use tvclab::machines::homelab4::HOMELAB4;
use tvclab_emulator::homelab4::{Machine, Model, ROM_SIZE, Time};

fn running(source: &str) -> Machine {
    let chunks = Assembler::new(HOMELAB4).assemble(source, Address(0));
    let mut rom = chunks.unwrap().remove(0).1;
    rom.resize(ROM_SIZE, 0);
    Machine::new(Model::default(), rom[..].try_into().unwrap())
}

/// Counts frames at 4000h, and drives the speaker low in the blank.
const FRAMES: &str = "
    OUT (0FFh),A
    LD HL,4000h
shown: LD A,(0E802h)
    RRA
    JR NC,shown
    INC (HL)
blank: LD A,(0E802h)
    RRA
    JR C,blank
    LD A,(0E880h)
    JR shown";

#[test]
fn a_frame_has_61440_t_states_of_which_the_last_12288_are_blank() {
    let mut machine = running(FRAMES);
    for (time, frames) in [
        (49_100, 0),
        (49_220, 1),
        (61_440 * 99 + 49_100, 99),
        (61_440 * 100, 100),
    ] {
        machine.run_until(Time(time));
        assert_eq!(machine.first_page()[0x4000], frames, "{time}");
    }
}

#[test]
fn skipping_the_wait_for_the_blank_changes_nothing() {
    let (mut whole, mut cut, mut stepped) = (running(FRAMES), running(FRAMES), running(FRAMES));
    for end in (1..40).map(|nth| Time(nth * 7_919)) {
        while stepped.now() < end {
            stepped.run_until(stepped.now() + Time(1));
        }
        cut.run_until(end);
        assert_eq!((cut.now(), cut.cpu()), (stepped.now(), stepped.cpu()));
    }
    whole.run_until(stepped.now());
    assert_eq!(whole.save_state(), stepped.save_state());
}

#[test]
fn the_tape_is_heard_only_while_the_sound_bit_is_set() {
    let mut machine = running("OUT (0FFh),A\nLD A,(0E803h)\nLD B,A\nLD A,(0E883h)\nLD C,A\nHALT");
    machine.insert_tape([1000].into());
    machine.record();
    machine.run_until(Time(100));
    assert_eq!(machine.cpu().bc, 0xFFFE);
    assert_eq!(machine.recording()[0], 11 + 13 + 4 + 10);
}

#[test]
fn a_state_goes_on_as_the_machine_would_and_a_damaged_one_is_refused() {
    let (mut first, mut second) = (running(FRAMES), running(FRAMES));
    first.run_until(Time(100_000));
    let mut state = first.save_state();
    second.load_state(&state).unwrap();
    for machine in [&mut first, &mut second] {
        machine.run_until(Time::SECOND);
    }
    assert_eq!(first.save_state(), second.save_state());
    assert!(running("HALT").load_state(&state).is_err());
    state[100] ^= 1;
    assert!(second.load_state(&state).is_err());
    assert!(first.footprint() < 1 << 20);
}
