#![no_main]

use tvclab_emulator::c64::drive::Disk;
use tvclab_emulator::c64::{Machine, Roms, Time};

// The input is the drive's ROM, and also pairs of a pause with a byte for the serial bus. The drive
// goes on alike from a saved state, in which it has forgotten that it is idle.
libfuzzer_sys::fuzz_target!(|code: &[u8]| {
    const JAM: u8 = 0x02;
    const PORT: u16 = 0xDD00;

    let mut rom = std::array::from_fn(|at| code.get(at).copied().unwrap_or(JAM));
    rom[0x3FFC..].copy_from_slice(&[0x00, 0xC0, 0x40, 0xC0]);
    let mut machine = Machine::new(Roms {
        basic: &[JAM; _],
        kernal: &[JAM; _],
        characters: &[0; _],
    });
    machine.plug_in_drive(&rom);
    let disk = Disk::new(&[0; 174_848], false).unwrap();
    machine.insert_disk(Some(disk)).unwrap();
    machine.poke(PORT + 2, 0x3F);
    let mut copy = machine.clone();
    for pair in code.rchunks_exact(2).take(8) {
        copy.load_state(&machine.save_state()).unwrap();
        let seen = [&mut machine, &mut copy].map(|machine| {
            machine.run_until(machine.now() + Time(1 << (pair[0] % 18)));
            machine.poke(PORT, pair[1]);
            machine.peek(PORT)
        });
        assert_eq!(seen[0], seen[1]);
    }
});
