//! The bare hardware, under programs of our own in place of the KERNAL.

mod chips;
mod picture;
mod random;
mod vice;

use std::sync::LazyLock;

use tvclab::lab::assembler::Assembler;
use tvclab::lab::scenario::{Address, Setup};
use tvclab::machines::c64::C64;
use tvclab_emulator::c64::{Location, Machine, Roms, Stop, Time};

use random::{Program, Subject};

const KERNAL: u16 = 0xE000;
const BASIC: [u8; 0x2000] = [0xBA; _];
static CHARACTERS: LazyLock<[u8; 0x1000]> = LazyLock::new(|| {
    let mut dice = Dice::new(0xC4A2);
    std::array::from_fn(|_| dice.byte())
});

/// Random numbers that never change, as recorded values depend on them.
struct Dice(Setup, u64);

impl Dice {
    fn new(seed: u64) -> Self {
        let setup = Setup {
            seed,
            ..Setup::default()
        };
        Self(setup, 0)
    }

    fn below(&mut self, end: u32) -> u32 {
        self.1 += 1;
        self.0.entropy(self.1) % end
    }

    fn byte(&mut self) -> u8 {
        self.below(0x100) as u8
    }

    fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.below(all.len() as u32) as usize]
    }
}

/// A KERNAL that starts with `source`, unless that sets the vector itself.
fn kernal(source: &str) -> [u8; 0x2000] {
    let mut rom = [0; _];
    rom[0x1FFC..0x1FFE].copy_from_slice(&KERNAL.to_le_bytes());
    let chunks = Assembler::new(C64).assemble(source, Address(KERNAL));
    for (start, bytes) in chunks.unwrap() {
        rom[usize::from(start.0 - KERNAL)..][..bytes.len()].copy_from_slice(&bytes);
    }
    rom
}

fn switched_on(kernal: &[u8; 0x2000]) -> Machine {
    Machine::new(Roms {
        basic: &BASIC,
        kernal,
        characters: &CHARACTERS,
    })
}

fn idling() -> Machine {
    switched_on(&kernal("JMP *"))
}

fn pass(machine: &mut Machine, cycles: u64) {
    machine.run_until(machine.now() + Time(cycles));
}

#[test]
fn how_a_run_is_cut_traced_or_saved_changes_nothing() {
    for &subject in Subject::ALL {
        let rom = kernal(&Program::source(subject, 99));
        let [mut whole, mut traced, mut cut] = [(); 3].map(|()| switched_on(&rom));
        traced.set_trace(1);
        cut.set_coverage(true);
        let mut dice = Dice::new(1);
        while !cut.cpu().is_jammed() {
            pass(&mut cut, dice.below(300).into());
            if dice.below(500) == 0 {
                let state = cut.save_state();
                cut = switched_on(&rom);
                cut.load_state(&state).unwrap();
            }
        }
        for other in [&mut whole, &mut traced] {
            other.run_until(cut.now());
            assert!(other.save_state() == cut.save_state(), "{subject:?}");
        }
    }
}

#[test]
fn noise_in_every_register_does_no_harm() {
    for seed in 0..crate::support::cases(20) {
        let (mut machine, mut dice) = (idling(), Dice::new(seed));
        for _ in 0..2000 {
            let address =
                dice.pick(&[0xD000, 0xD000, 0xD400, 0xDC00, 0xDD00]) + dice.below(0x30) as u16;
            machine.poke(address, dice.byte());
            machine.peek(0xD000 + dice.below(0x1000) as u16);
            machine.cpu_mut().pc = KERNAL;
            pass(&mut machine, dice.below(100).into());
        }
        idling().load_state(&machine.save_state()).unwrap();
        assert!(machine.footprint() < 1 << 20);
        assert!(machine.photograph().pixels.iter().all(|&it| it < 16));
    }
}

#[test]
fn a_damaged_state_or_one_of_other_roms_is_refused() {
    let mut state = idling().save_state();
    assert!(switched_on(&kernal("NOP")).load_state(&state).is_err());
    state[100] ^= 1;
    assert!(idling().load_state(&state).is_err());
}

#[test]
fn a_restored_machine_is_its_snapshot() {
    let mut snapshot = idling();
    snapshot.set_watches(&[Location::Rom(KERNAL)]);
    let mut used = switched_on(&kernal(&Program::source(Subject::Collisions, 1)));
    pass(&mut used, 500_000);
    used.clone_from(&snapshot);
    assert!(used.save_state() == snapshot.save_state());
    assert_eq!(used.run_until(Time::SECOND), Stop::Watch(KERNAL));
}

#[test]
fn the_port_chooses_the_memories() {
    let mut machine = idling();
    for address in [0xA000, 0xD020, 0xE000] {
        machine.write_ram(address, &[0x11]);
    }
    machine.poke(0, 0x2F);
    let (ram, basic, io, glyph, jmp) = (0x11, BASIC[0], 0xF0, CHARACTERS[0x20], 0x4C);
    for (port, seen) in [
        (7, [basic, io, jmp]),
        (6, [ram, io, jmp]),
        (5, [ram, io, ram]),
        (4, [ram, ram, ram]),
        (3, [basic, glyph, jmp]),
        (2, [ram, glyph, jmp]),
        (1, [ram, glyph, ram]),
        (0, [ram, ram, ram]),
    ] {
        machine.poke(1, port);
        assert_eq!(
            [0xA000, 0xD020, 0xE000].map(|at| machine.peek(at)),
            seen,
            "{port}"
        );
    }
}

#[test]
fn the_loose_bits_of_the_port_fade() {
    let mut machine = idling();
    for (address, value) in [(1, 0xFF), (0, 0xFF), (0, 0)] {
        machine.poke(address, value);
    }
    pass(&mut machine, 100_000);
    assert_eq!(machine.peek(1), 0xDF);
    pass(&mut machine, 700_000);
    machine.set_tape_key(true);
    assert_eq!(machine.peek(1), 0x0F);
}

#[test]
fn an_instruction_may_reach_from_ram_into_a_rom() {
    let mut machine = switched_on(&kernal("JMP $9FFF"));
    machine.write_ram(0x9FFF, &[0xA9, 0x11]);
    pass(&mut machine, 5);
    assert_eq!(machine.cpu().a, BASIC[0]);
}

#[test]
fn watch_points_the_trace_and_coverage_tell_rom_from_ram() {
    let mut machine = switched_on(&kernal("LDA $A005\nSTA 1\nNOP"));
    machine.set_watches(&[Location::Ram(0xE003), Location::Rom(0xE005)]);
    machine.set_trace(2);
    machine.set_coverage(true);
    assert_eq!(machine.run_until(Time(100)), Stop::Watch(0xE005));
    assert_eq!(
        Vec::from_iter(machine.trace().iter().map(ToString::to_string)),
        [
            "ROM:E000  AD05A0  LDA $A005    A=00 X=00 Y=00 S=FD P=26",
            "ROM:E003  8501    STA $01      A=BA X=00 Y=00 S=FD P=A4"
        ]
    );
    let coverage = machine.coverage().unwrap();
    assert!(coverage.has_started(0x2003) && coverage.has_read(0x2004) && coverage.has_read(5));
    assert!(!coverage.has_started(0x2005) && !coverage.has_read(0x2005));
}
