#![no_main]

use tvclab::tvc::formats::{tape, wav};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let _ = wav::read_signal(file).map(|signal| tape::decode(&signal));
});
