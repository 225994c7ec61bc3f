#![no_main]

use tvclab::lab::files::wav::Signal;
use tvclab::machines::homelab4::formats::{htp, tape};

// A leader and a mark come first, as chance would never find them. Each byte is then a pulse.
libfuzzer_sys::fuzz_target!(|lengths: &[u8]| {
    let mut pulses = tape::encode(&[&[0; 40][..], &[0xA5]].concat()).pulses;
    pulses.truncate(pulses.len() - 3);
    pulses.extend(lengths.iter().map(|&length| 40 * u32::from(length)));
    let tape = htp::read(&tape::decode(&Signal { pulses }));
    let _ = tape.map(|tape| htp::blocks(&tape).map(drop));
});
