#![no_main]

use tvclab::machines::c64::formats::{Prg, listing};

// Any file comes back from its listing.
libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(prg) = Prg::read(file) {
        let text = listing::write(&prg);
        assert_eq!(listing::read(text.as_bytes(), None).unwrap().prg, prg);
        let _ = prg.into_program(&mut Vec::new());
    }
});
