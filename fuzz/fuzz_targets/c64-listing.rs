#![no_main]

use tvclab::machines::c64::formats::listing;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(listing::Listing { prg, .. }) = listing::read(file, None) {
        assert_eq!(listing::parse(&listing::write(&prg)).unwrap().prg, prg);
    }
});
