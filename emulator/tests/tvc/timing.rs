//! The clock stretch, interrupts and ports, to the half T-state.

use crate::{EI, HALT, NOP, RET, machine};
use tvclab_emulator::tvc::{Bank, Location, Machine, MatrixKey, Segment, Slot, Stop, Time};

const HANDLER: Location = Location::new(Segment::Sys, 0x38);
const LD_A_FROM_HL: u8 = 0x7E;
const INTERRUPT_PENDING: u8 = 0x10;

/// Half T-states.
fn time_of_step(machine: &mut Machine) -> u64 {
    let start = machine.now();
    machine.step();
    (machine.now() - start).half_t_states()
}

/// A machine at a given phase of the video clock, and then at the start of `code`.
fn at_phase(phase: u64, code: &[u8]) -> Machine {
    let mut machine = machine(&[(0, &[0x3E, 0]), (0x100, code)]);
    if phase % 2 == 1 {
        // Only a fetch from video RAM ends between two T-states.
        machine.cpu_mut().pc = 0x8000;
        machine.step();
    }
    if machine.now().half_t_states() % 4 != phase {
        machine.cpu_mut().pc = 0;
        machine.step();
    }
    assert_eq!(machine.now().half_t_states() % 4, phase);
    (machine.cpu_mut().pc, machine.cpu_mut().hl) = (0x100, 0x8000);
    machine
}

#[test]
fn video_ram_stretches_each_cycle_by_its_phase() {
    for (phase, access, fetch) in [(0, 2, 3), (1, 1, 2), (2, 4, 1), (3, 3, 4)] {
        assert_eq!(
            time_of_step(&mut at_phase(phase, &[LD_A_FROM_HL])),
            14 + access
        );
        assert_eq!(
            time_of_step(&mut at_phase(phase, &[0x77])),
            14 + access,
            "LD (HL),A"
        );
        let mut machine = at_phase(phase, &[]);
        machine.cpu_mut().pc = 0x8000;
        assert_eq!(time_of_step(&mut machine), 8 + fetch);
        assert_eq!(
            time_of_step(&mut machine),
            12,
            "a NOP in video RAM takes 6 T"
        );
    }
}

#[test]
fn the_window_at_4000_is_stretched_only_while_it_shows_video_ram() {
    for (paging, time) in [(0x00, 14), (0x04, 16)] {
        let mut machine = at_phase(0, &[LD_A_FROM_HL]);
        machine.write_port(0x02, paging);
        machine.cpu_mut().hl = 0x4000;
        assert_eq!(time_of_step(&mut machine), time);
    }
}

fn next_interrupt(machine: &mut Machine) -> u64 {
    machine.watch(HANDLER);
    assert_eq!(machine.run_for(Time::FRAME * 2), Stop::Watch(HANDLER));
    machine.now().t_states()
}

#[test]
fn the_cursor_interrupt_is_taken_one_t_state_before_an_instruction_ends() {
    // The pulse ends at 47928 T. Idle fetches end at multiples of 4 T, or 1 T later after RET NZ.
    assert_eq!(
        next_interrupt(&mut machine(&[(0, &[EI, NOP, HALT])])),
        47_932 + 13
    );
    assert_eq!(
        next_interrupt(&mut machine(&[(0, &[0xC0, EI, HALT])])),
        47_929 + 13
    );
}

#[test]
fn the_request_stays_until_port_07_is_written() {
    let mut machine = machine(&[(0, &[EI, HALT]), (0x38, &[EI, RET])]);
    let first = next_interrupt(&mut machine);
    assert_eq!(next_interrupt(&mut machine), first + 4 + 10 + 13);
    assert_eq!(machine.read_port(0x59), 0xDF & !INTERRUPT_PENDING);
    machine.write_port(0x07, 0);
    assert_eq!(machine.read_port(0x5D), 0xDF);
}

#[test]
fn a_busy_wait_that_lets_a_waiting_interrupt_in_is_not_skipped() {
    // HALT; then EI; NOP; DI; JR back to the EI
    let mut halted = machine(&[(0, &[HALT, EI, NOP, 0xF3, 0x18, 0xFB])]);
    halted.run_for(Time::FRAME);
    let start = halted.now().t_states();
    let cpu = halted.cpu_mut();
    (cpu.halted, cpu.memptr) = (false, cpu.pc);
    assert_eq!(next_interrupt(&mut halted), start + 4 + 4 + 13);
}

/// Halted, with the sound interrupt on and the divider just restarted.
fn with_timer(pitch: u16) -> Machine {
    let mut machine = machine(&[(0, &[EI, HALT])]);
    machine.write_port(0x04, pitch as u8);
    machine.write_port(0x05, 0x20 | (pitch >> 8) as u8);
    machine.read_port(0x5B);
    machine
}

#[test]
fn the_sound_interrupt_comes_a_period_after_the_restart() {
    assert_eq!(next_interrupt(&mut with_timer(4096 - 100)), 1604 + 13);
}

#[test]
fn a_high_tone_bit_hides_the_cursor_and_interrupts_when_it_is_disabled() {
    let mut machine = with_timer(0);
    machine.run_until(Time::from_t_states(50_000));
    assert!(machine.cpu().halted);
    machine.write_port(0x05, 0);
    assert_eq!(next_interrupt(&mut machine), 50_004 + 13);
}

#[test]
fn ports_are_decoded_with_their_mirrors() {
    let mut machine = machine(&[]);
    machine.press(MatrixKey::SPACE);
    machine.write_port(0x03, 7);
    machine.set_serial_card(Some(Slot::Two));
    let read =
        [0x58, 0x5C, 0xD8, 0x5A, 0x5E, 0x31, 0x21, 0x70, 0x7F].map(|port| machine.read_port(port));
    assert_eq!(read, [0xDF, 0xDF, 0xFF, 0xCF, 0xCF, 0x85, 0xFF, 0xFF, 0xFF]);
    machine.write_port(0x0D, 0x20);
    machine.write_port(0x8C, 0x30);
    assert_eq!(machine.displayed_bank(), Bank::Two);
}

#[test]
fn reset_clears_the_latches_but_keeps_mode_palette_and_ram() {
    let mut machine = machine(&[]);
    for port in [0x00, 0x02, 0x05, 0x06, 0x0C, 0x60] {
        machine.write_port(port, 0xFF);
    }
    machine.poke(0x8000, 42);
    machine.run_for(Time::FRAME);
    machine.reset();
    assert_eq!(
        (
            machine.cpu().pc,
            machine.paging(),
            machine.border().number()
        ),
        (0, 0, 0)
    );
    assert_eq!(
        (machine.tape_motor(), machine.displayed_bank()),
        (false, Bank::Zero)
    );
    assert_eq!(machine.read_port(0x59), 0xDF);
    assert_eq!((machine.colours(), machine.palette()[0].number()), (16, 15));
    assert_eq!(machine.user_ram()[0x8000], 42);
}
