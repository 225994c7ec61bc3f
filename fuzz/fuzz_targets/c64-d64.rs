#![no_main]

use tvclab::machines::c64::formats::d64;
use tvclab_emulator::c64::drive::{Block, Disk, Layout};

// An image is too large to be guessed, so the input is the start of the directory's track, and is
// repeated over the two tracks around it. Its first byte chooses the form, its last the error bytes.
libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    assert_eq!(d64::read(input).is_ok(), Layout::of(input).is_ok());
    let [form, bytes @ .., error] = input else {
        return;
    };
    let mut image = vec![0; [174_848, 175_531, 196_608, 197_376][usize::from(form % 4)]];
    for first in [Block::new(17, 0), Block::new(18, 1), Block::new(19, 0)] {
        let track = image[first.bytes().start..]
            .iter_mut()
            .take(21 * Block::SIZE);
        track
            .zip(bytes.iter().cycle())
            .for_each(|(to, &byte)| *to = byte);
    }
    let flawed = image.len() - 1 - 2 * usize::from(*form);
    image[flawed] = *error;
    assert!(Disk::new(&image, false).unwrap().image() == image);

    // The files that can be read come back from a new disk; a relative one may have grown.
    let files = d64::read(&image).unwrap().files.into_iter();
    let files = Vec::from_iter(files.filter_map(|(file, damage)| damage.is_none().then_some(file)));
    if let Ok(new) = d64::format(&files) {
        let again = d64::read(&new).unwrap().files;
        assert_eq!(again.len(), files.len());
        for (file, (copy, damage)) in files.iter().zip(again) {
            assert_eq!(
                (&file.name, file.file_type, None),
                (&copy.name, copy.file_type, damage)
            );
            assert!(copy.data.starts_with(&file.data));
        }
    }
});
