#![no_main]

use tvclab::tvc::formats::cas;

// Whatever is read survives being written, as a .cas file and as a listing.
libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(program) = cas::read(file) {
        assert_eq!(cas::read(&program.to_cas()).as_ref(), Ok(&program));
        tvclab_fuzz::assert_lists_back(&program);
    }
});
