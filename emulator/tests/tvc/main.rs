//! Whole machines, running small programs of our own and the real ROMs.

#[path = "../common/mod.rs"]
mod common;
mod floppy;
mod instruments;
mod picture;
mod properties;
mod real_roms;
mod snapshots;
mod timing;

use tvclab_emulator::tvc::{Machine, Model, Rom};

const NOP: u8 = 0x00;
const HALT: u8 = 0x76;
const EI: u8 = 0xFB;
const RET: u8 = 0xC9;

const CRTC_SETTINGS: [u8; 16] = [
    0x63, 0x40, 0x4B, 0x32, 0x4D, 2, 0x3C, 0x42, 0, 3, 3, 3, 0, 0, 0x0E, 0xFF,
];

/// A 64k+ at the start of a normal frame, with pieces of code at offsets in SYS.
///
/// SYS is at 0000, U1 with the stack at 4000, and video RAM at 8000.
fn machine(pieces: &[(usize, &[u8])]) -> Machine {
    let mut sys = [NOP; 0x4000];
    for (offset, code) in pieces {
        sys[*offset..][..code.len()].copy_from_slice(code);
    }
    let mut machine = Machine::new(Model::Tvc64kPlus, &Rom::new(&sys, &[NOP; 0x2000]).unwrap());
    (0..)
        .zip(CRTC_SETTINGS)
        .for_each(|(register, value)| set_crtc(&mut machine, register, value));
    machine.cpu_mut().sp = 0x8000;
    machine
}

fn set_crtc(machine: &mut Machine, register: u8, value: u8) {
    machine.write_port(0x70, register);
    machine.write_port(0x71, value);
}
