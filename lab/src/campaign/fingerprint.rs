//! Tells generators apart by the cases that they make.

use sha2::{Digest, Sha256};

use super::Target;
use super::corpus::Corpus;

const SEED: u64 = 0;
const CASES: u64 = 512;
/// The first so many cases are the parents of the varied ones.
const PARENTS: u64 = 8;

/// A hash of what a fixed seed generates. It is the same for every build that makes the same cases.
pub fn fingerprint(target: &dyn Target) -> String {
    let (mut corpus, mut input) = (Corpus::default(), vec![0; target.input_size()]);
    let mut hash = Sha256::new();
    hash.update(target.batch_size().to_le_bytes());
    for case in 0..CASES {
        corpus.draw(SEED, case, case, &mut input);
        if case < PARENTS {
            corpus.offer(case, &input, &[(case as usize, 1)]);
        }
        hash.update(target.generate(&input));
    }
    hex::encode(&hash.finalize()[..8])
}

/// States of format 1 hold no fingerprint. These are those of the generators that wrote them, and
/// so they never change.
pub(super) fn of_format_1(target: &str) -> &'static str {
    match target {
        "tokenizer" => "f9f4f4b34eefcc1a",
        "math" => "8950addcc16a1e9e",
        "arithmetic" => "1cbe749b0d7c3849",
        "expression" => "9b50043c2707f308",
        "using" => "78c17649df87ed48",
        "renumber" => "6b3b652d9d4317cc",
        "graphics" => "dc4ae908c8d846b3",
        "editor" => "299efbd4719c1c8f",
        "program" => "9bb6f5c7dc70ed0e",
        _ => "",
    }
}
