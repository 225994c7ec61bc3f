#![no_main]

use tvclab_emulator::tvc::{Machine, Model, Rom, Slot, Time};

// The input is a disk image, and also pairs of a pause with a port, and a byte to write there.
libfuzzer_sys::fuzz_target!(|image: &[u8]| {
    const HALT: u8 = 0x76;
    const MOST_WRITES: usize = 4096;

    let rom = Rom::new(&[HALT; 0x4000], &[HALT; 0x2000]).unwrap();
    let mut machine = Machine::new(Model::Tvc64kPlus, &rom);
    machine
        .insert_floppy_card(Slot::Zero, &[0; 0x4000])
        .unwrap();
    if image.is_empty() || machine.insert_disk(0, image, false).is_err() {
        return;
    }
    assert!(machine.disk_image(0).unwrap().starts_with(image));
    machine.write_port(0x14, 1);
    for pair in image.chunks_exact(2).take(MOST_WRITES) {
        machine.run_for(Time::from_t_states(16 << (pair[0] >> 4)));
        machine.read_port(0x10 | pair[1] & 7);
        machine.write_port(0x10 | pair[0] & 0x0F, pair[1]);
    }
    let written = machine.disk_image(0);
    machine.load_state(&machine.save_state()).unwrap();
    assert!(machine.disk_image(0) == written);
});
