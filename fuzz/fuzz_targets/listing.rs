#![no_main]

use tvclab::tvc::formats::listing;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(listing) = listing::read(file, None) {
        tvclab_fuzz::assert_lists_back(&listing.program);
    }
});
