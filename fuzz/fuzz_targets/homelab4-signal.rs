#![no_main]

use tvclab::machines::homelab4::formats::{htp, tape};

// A leader and a mark come first, as chance would never find them. Each byte is then a pulse.
libfuzzer_sys::fuzz_target!(|lengths: &[u8]| {
    let mut pulses = tape::encode(&[&[0; 40][..], &[0xA5]].concat()).pulses;
    pulses.truncate(pulses.len() - 3);
    pulses.extend(lengths.iter().map(|&length| 40 * u32::from(length)));
    let side = tape::listen(&mut pulses.into_iter());
    for bytes in side.files.into_iter().filter_map(|file| file.bytes.ok()) {
        // What is not named as damaged is a sound tape.
        htp::blocks(&htp::read(&bytes).unwrap()).unwrap();
    }
});
