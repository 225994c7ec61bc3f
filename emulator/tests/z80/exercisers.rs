//! Frank Cringle's instruction exercisers, under as much CP/M as they need.

use crate::suite;
use tvclab_emulator::chips::z80::{Bus, Z80};

const WARM_START: u16 = 0;
const BDOS: u16 = 5;
const PROGRAM: u16 = 0x100;
const RET: u8 = 0xC9;

/// The exercisers check no timing, so this bus keeps none.
struct Cpm {
    ram: [u8; 0x10000],
}

impl Bus for Cpm {
    fn fetch(&mut self, address: u16) -> u8 {
        self.peek(address)
    }

    fn fetch_next(&mut self, address: u16) -> Option<u8> {
        (address >= PROGRAM).then(|| self.fetch(address))
    }

    fn refresh(&mut self) {}

    fn read(&mut self, address: u16) -> u8 {
        self.peek(address)
    }

    fn write(&mut self, address: u16, value: u8) {
        self.ram[usize::from(address)] = value;
    }

    fn input(&mut self, port: u16) -> u8 {
        panic!("a read of port {port:04X}")
    }

    fn output(&mut self, port: u16, _value: u8) {
        panic!("a write to port {port:04X}")
    }

    fn idle(&mut self, _t_states: u8) {}

    fn peek(&self, address: u16) -> u8 {
        self.ram[usize::from(address)]
    }
}

fn exercise(name: &str) {
    let (program, mut bus) = (suite(name), Cpm { ram: [0; 0x10000] });
    bus.ram[PROGRAM.into()..][..program.len()].copy_from_slice(&program);
    // The word after the entry point is the top of memory.
    bus.ram[BDOS.into()..][..3].copy_from_slice(&[RET, 0x00, 0xF0]);
    let (mut cpu, mut printed) = (
        Z80 {
            pc: PROGRAM,
            ..Z80::default()
        },
        String::new(),
    );
    while cpu.pc != WARM_START {
        assert!(!cpu.halted, "halted at {:04X} after:\n{printed}", cpu.pc);
        match (cpu.pc, cpu.c()) {
            (BDOS, 2) => printed.push(cpu.e().into()),
            (BDOS, 9) => {
                let text = bus.ram[cpu.de.into()..]
                    .iter()
                    .take_while(|&&byte| byte != b'$');
                printed.extend(text.map(|&byte| char::from(byte)));
            }
            _ => {}
        }
        cpu.run(&mut bus);
    }
    assert_eq!(printed.matches("  OK").count(), 67, "{printed}");
    assert!(printed.ends_with("Tests complete"), "{printed}");
}

#[test]
#[ignore = "needs z80/zexdoc.com in TVCLAB_TEST_DATA"]
fn zexdoc() {
    exercise("zexdoc.com");
}

#[test]
#[ignore = "needs z80/zexall.com in TVCLAB_TEST_DATA"]
fn zexall() {
    exercise("zexall.com");
}
