#![no_main]

use tvclab::spec::Suite;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let _ = Suite::parse([("fuzz.yaml".to_owned(), file)]);
});
