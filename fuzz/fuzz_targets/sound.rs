#![no_main]

use tvclab::tvc::formats::wav;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(side) = wav::DECK.listen(&mut { file }) {
        assert!(side.files.len() <= side.blocks.len());
        assert!(side.blocks.is_sorted_by_key(|block| block.seconds));
    }
});
