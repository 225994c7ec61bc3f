//! The cost of clones, and the format of saved states.

use crate::machine;
use tvclab_emulator::tvc::{Location, Machine, Output, Segment, Slot, StateError, Time};

/// Prints and sends for ever.
fn chatterbox() -> Machine {
    #[rustfmt::skip]
    let mut machine = machine(&[(0, &[
        0xD3, 0x06, 0xD3, 0x10, // OUT (06h),A; OUT (10h),A
        0x2F, 0x18, 0xF9,       // CPL; JR 0
    ])]);
    machine.set_serial_card(Some(Slot::Zero));
    [0x4E, 0x05]
        .into_iter()
        .for_each(|value| machine.write_port(0x11, value));
    machine.run_for(Time::FRAME);
    machine
}

fn instrumented() -> Machine {
    let mut machine = chatterbox();
    machine.set_coverage(true);
    machine.set_trace(usize::MAX);
    machine.watch(Location::new(Segment::Ext, 0));
    machine.insert_tape([1, 2, 3].into());
    machine
}

#[test]
fn going_back_to_a_snapshot_allocates_nothing() {
    let snapshot = instrumented();
    let mut machine = snapshot.clone();
    machine.clear_watches();
    machine.insert_cartridge(b"MOPS").unwrap();
    machine.run_for(Time::FRAME);
    assert_eq!(
        allocation_counter::measure(|| machine.clone_from(&snapshot)).count_total,
        0
    );
    assert!(machine.save_state() == snapshot.save_state());
    assert_eq!(machine.coverage(), snapshot.coverage());
    assert_eq!(machine.segment(Segment::Cartridge)[0], 0xFF);
}

#[test]
fn a_machine_stays_under_a_megabyte_with_everything_on() {
    let mut machine = instrumented();
    machine.run_for(Time::SECOND * 5);
    assert!(machine.footprint() < 1_000_000, "{}", machine.footprint());
    let measured = allocation_counter::measure(|| drop(std::hint::black_box(machine.clone())));
    assert!(
        machine.footprint().abs_diff(measured.bytes_max as usize) < 2000,
        "{measured:?}"
    );
    for output in [machine.take_printed(), machine.take_serial()] {
        assert!(output.bytes.len() == Output::CAPACITY && output.dropped > 0);
    }
}

/// Gives altered bytes the checksum they need.
fn sealed(mut state: Vec<u8>) -> Vec<u8> {
    state.truncate(state.len() - 4);
    state.extend(crc32fast::hash(&state).to_le_bytes());
    state
}

#[test]
fn a_bad_state_is_refused_with_its_reason_and_changes_nothing() {
    let mut machine = chatterbox();
    let good = machine.save_state();
    let altered = |at: usize| [&good[..at], &[good[at] ^ 2], &good[at + 1..]].concat();
    assert_eq!(machine.load_state(b""), Err(StateError::NotAState));
    assert_eq!(machine.load_state(&altered(8)), Err(StateError::Version(3)));
    assert_eq!(machine.load_state(&altered(5000)), Err(StateError::Damaged));
    for length in [8, 9, 13, 17, 18, good.len() - 1] {
        assert_eq!(
            machine.load_state(&good[..length]),
            Err(StateError::Damaged)
        );
    }
    let short = sealed(good[..5000].to_vec());
    assert!(matches!(
        machine.load_state(&short),
        Err(StateError::Invalid(_))
    ));
    assert!(machine.save_state() == good);

    machine.insert_cartridge(b"MOPS").unwrap();
    assert!(matches!(
        machine.load_state(&good),
        Err(StateError::OtherRom { .. })
    ));
}

#[test]
fn a_state_with_any_field_altered_is_refused_or_runs() {
    let mut machine = machine(&[]);
    machine.run_for(Time::FRAME);
    let good = machine.save_state();
    let (fields, mut accepted) = (14..good.len() - 0x20000 - 4, 0);
    for (at, value) in fields.flat_map(|at| [0, 1, 0x7F, 0xFF].map(|value| (at, value))) {
        let mut state = good.clone();
        state[at] = value;
        if machine.load_state(&sealed(state)).is_ok() {
            assert_eq!(
                machine.run_for(Time::FRAME),
                tvclab_emulator::tvc::Stop::Deadline
            );
            accepted += 1;
        }
    }
    assert!(accepted > 100, "{accepted}");
}

#[test]
fn the_format_does_not_change_without_its_version() {
    let state = chatterbox().save_state();
    assert_eq!(state[..10], *b"TVCSTATE\x01\x00");
    assert_eq!(
        (state.len(), crc32fast::hash(&state[..state.len() - 4])),
        (133_724, 1_803_975_367)
    );
}
