#![no_main]

use tvclab::machines::c64::formats::t64;

// The programs that can be read come back from a new archive.
libfuzzer_sys::fuzz_target!(|archive: &[u8]| {
    let mut files = t64::read(archive).unwrap_or_default();
    files.retain(|(_, damage)| damage.is_none());
    let programs = Vec::from_iter(files.iter().map(|(file, _)| file.clone()));
    assert_eq!(t64::read(&t64::write(&programs).unwrap()).unwrap(), files);
});
