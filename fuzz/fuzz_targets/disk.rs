#![no_main]

use tvclab::tvc::formats::disk::Disk;

libfuzzer_sys::fuzz_target!(|image: &[u8]| {
    let Ok(disk) = Disk::new(image) else { return };
    for entry in disk.entries().unwrap_or_default() {
        assert!(
            disk.read(&entry)
                .map_or(true, |file| file.len() == entry.size)
        );
    }
});
