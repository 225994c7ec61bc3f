#![no_main]

use tvclab::machines::c64::C64;

libfuzzer_sys::fuzz_target!(|input: &[u8]| tvclab_fuzz::on_machine(C64, "served", input));
