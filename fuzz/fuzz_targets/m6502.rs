#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| tvclab_fuzz::m6502::compare(input));
