#![no_main]

use tvclab::machines::homelab4::formats::listing;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(listing::Listing { saved, .. }) = listing::read(file, None) {
        assert_eq!(
            listing::parse(&listing::write(&saved)).unwrap().saved,
            saved
        );
        let _ = saved.write();
    }
});
