#![no_main]

use tvclab::tvc::formats::tape;

libfuzzer_sys::fuzz_target!(|image: &[u8]| {
    let side = tape::read_ttp(image);
    let is_whole = side.files.iter().all(|file| file.bytes.is_ok());
    assert!(!is_whole || side.blocks.iter().all(|block| block.fault.is_none()));
});
