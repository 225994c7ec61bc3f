#![no_main]

use tvclab::machines::homelab4::formats::{Saved, htp, listing};

// A program that is read comes back from its listing as the very same tape.
libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(tape) = htp::read(file)
        && let Ok(saved) = Saved::read(&tape)
    {
        let again = listing::parse(&listing::write(&saved)).unwrap().saved;
        assert_eq!(again.write().unwrap(), tape);
    }
});
