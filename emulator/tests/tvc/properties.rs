//! Random programs that use all the hardware, and what must hold for each of them.

use crate::{EI, HALT, RET, machine};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tvclab_emulator::tvc::{Bank, Location, Machine, MatrixKey, Segment, Slot, Stop, Time};

const START: usize = 0x100;

fn config() -> ProptestConfig {
    let setting = |name| {
        std::env::var(name)
            .ok()
            .map(|text| text.parse::<u64>().expect(name))
    };
    ProptestConfig {
        cases: setting("TVCLAB_CASES").map_or(400, |cases| cases as u32),
        rng_seed: RngSeed::Fixed(setting("TVCLAB_SEED").unwrap_or(1)),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn out(port: u8, value: u8) -> Vec<u8> {
    vec![0x3E, value, 0xD3, port]
}

/// An LDIR or LDDR with its operands; it may well overwrite itself.
fn block_copy() -> impl Strategy<Value = Vec<u8>> {
    let target = prop_oneof![any::<u16>(), 0x0F0..0x180u16];
    (any::<[u8; 2]>(), target, 0..3000u16, any::<bool>()).prop_map(|(from, to, count, down)| {
        let op = if down { 0xB8 } else { 0xB0 };
        [
            &[0x21][..],
            &from,
            &[0x11],
            &to.to_le_bytes(),
            &[0x01],
            &count.to_le_bytes(),
            &[0xED, op],
        ]
        .concat()
    })
}

/// Waits for the handler to count at 4000, and does some things over and over meanwhile.
fn busy_wait() -> impl Strategy<Value = Vec<u8>> {
    let work = prop::sample::select(vec![
        vec![0xE5, 0xE1],       // PUSH HL; POP HL
        vec![0xF3, EI],         // DI; EI
        vec![0x3A, 0x00, 0x80], // LD A,(8000h)
        vec![0xED, 0x5F, 0x4F], // LD A,R; LD C,A
        vec![0xED, 0x4F],       // LD R,A
        vec![0xDB, 0x59, 0x5F], // IN A,(59h); LD E,A
        vec![0x23, 0x34, 0x2B], // INC HL; INC (HL); DEC HL
        vec![0xDD, 0x00],       // a prefix without effect
    ]);
    prop::collection::vec(work, 0..3).prop_map(|work| {
        let body = [&work.concat()[..], &[0x7E, 0xB8, 0x28]].concat(); // LD A,(HL); CP B; JR Z
        let back = !(body.len() as u8);
        [&[EI, 0x21, 0x00, 0x40, 0x46][..], &body, &[back]].concat() // LD HL,4000h; LD B,(HL)
    })
}

fn fragment() -> impl Strategy<Value = Vec<u8>> {
    let port = prop_oneof![0..8u8, 0x0C..0x12u8, 0x50..0x72u8];
    prop_oneof![
        4 => (port.clone(), any::<u8>()).prop_map(|(port, value)| out(port, value)),
        2 => port.prop_map(|port| vec![0xDB, port]),
        1 => (0..16u8, any::<u8>()).prop_map(|(r, value)| [out(0x70, r), out(0x71, value)].concat()),
        1 => any::<u8>().prop_map(|pitch| [out(0x04, pitch), out(0x05, 0x7F)].concat()),
        1 => Just(vec![EI, HALT]),
        2 => block_copy(),
        3 => busy_wait(),
        2 => prop::collection::vec(any::<u8>(), 1..6),
    ]
}

/// A machine with the same looping program in SYS and in U0.
fn machines() -> impl Strategy<Value = Machine> {
    (prop::collection::vec(fragment(), 1..12), any::<bool>()).prop_map(|(fragments, in_ram)| {
        let program = [&fragments.concat()[..], &[0xC3, 0x00, 0x01]].concat();
        // PUSH HL; LD HL,4000h; INC (HL); POP HL; OUT (07h),A
        let handler = [0xE5, 0x21, 0x00, 0x40, 0x34, 0xE1, 0xD3, 0x07, EI, RET];
        let mut machine = machine(&[(0x38, &handler), (START, &program)]);
        let sys = machine.segment(Segment::Sys).to_vec();
        machine.user_ram_mut()[..sys.len()].copy_from_slice(&sys);
        machine.write_port(0x02, if in_ram { 0x10 } else { 0x00 });
        machine.cpu_mut().pc = START as u16;
        machine.press(MatrixKey::SPACE);
        machine.set_serial_card(Some(Slot::Zero));
        machine.send_serial(b"some bytes");
        machine.insert_tape((1..400).collect());
        machine
    })
}

fn spans() -> impl Strategy<Value = Time> {
    prop_oneof![0..100u64, 0..150_000u64].prop_map(Time::from_t_states)
}

fn assert_same(a: &Machine, b: &Machine) {
    assert_eq!((a.now(), a.cpu()), (b.now(), b.cpu()));
    assert!(a.save_state() == b.save_state(), "memory or devices differ");
}

proptest! {
    #![proptest_config(config())]

    /// Single steps take none of the shortcuts for HALT, busy waits and block copies.
    #[test]
    fn running_in_any_slices_equals_stepping(
        mut running in machines(),
        slices in prop::collection::vec(spans(), 1..5),
    ) {
        let mut stepping = running.clone();
        for slice in slices {
            let deadline = running.now() + slice;
            running.run_until(deadline);
            while stepping.now() < deadline {
                stepping.step();
            }
            assert_same(&running, &stepping);
        }
    }

    #[test]
    fn running_on_from_a_restored_state_equals_running_on(
        mut original in machines(), before in spans(), after in spans(), detour in spans(),
    ) {
        let mut loaded = original.clone();
        loaded.run_for(detour);
        let mut copied = loaded.clone();
        original.run_for(before);
        loaded.load_state(&original.save_state()).unwrap();
        copied.clone_from(&original);
        for machine in [&mut original, &mut loaded, &mut copied] {
            machine.run_for(after);
        }
        assert_same(&loaded, &original);
        assert_same(&copied, &original);
        assert!(loaded.picture() == original.picture());
    }

    #[test]
    fn instruments_change_nothing_and_miss_nothing(
        mut plain in machines(), deadline in spans(), offsets in any::<[u8; 8]>(),
    ) {
        let (mut watched, mut traced) = (plain.clone(), plain.clone());
        for offset in offsets.map(|offset| START as u16 + u16::from(offset % 64)) {
            for segment in [Segment::Sys, Segment::User(Bank::Zero)] {
                watched.watch(Location::new(segment, offset));
                traced.watch(Location::new(segment, offset));
            }
        }
        let mut covered = watched.clone();
        covered.set_coverage(true);
        traced.set_coverage(true);
        traced.set_trace(4);
        traced.record_sound(44_100);
        traced.record_tape();
        loop {
            let stop = traced.run_until(deadline);
            for machine in [&mut watched, &mut covered] {
                assert_eq!((machine.run_until(deadline), machine.now()), (stop, traced.now()));
            }
            if stop == Stop::Deadline {
                break;
            }
        }
        plain.run_until(deadline);
        [&watched, &covered, &traced].into_iter().for_each(|machine| assert_same(machine, &plain));
        assert_eq!(covered.coverage(), traced.coverage());
    }
}
