#![no_main]

use tvclab::machines::homelab4::HOMELAB4;

libfuzzer_sys::fuzz_target!(|input: &[u8]| tvclab_fuzz::on_machine(HOMELAB4, "editor", input));
