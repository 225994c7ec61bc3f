//! Where inputs come from: most are fresh, and the rest vary one that reached new code.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

/// One input in this many is a variation. The fresh ones keep the generator's own odds, so no
/// corner of the ROM that is rich in edges can crowd out the others.
const VARIED: u8 = 4;
const LONGEST_CHANGE: usize = 24;

/// An edge, and a bit for about how often it was taken.
pub(super) type Feature = (usize, u8);

/// The inputs that first showed some feature.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Corpus {
    /// The features seen, by edge.
    #[serde(with = "hex")]
    seen: Vec<u8>,
    entries: Vec<Entry>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Entry {
    case: u64,
    #[serde(with = "hex")]
    input: Vec<u8>,
}

impl Corpus {
    /// Fills `input` for the case numbered `case`. Only cases before `horizon` can be its parents.
    pub fn draw(&self, seed: u64, case: u64, horizon: u64, input: &mut [u8]) {
        let stream = Rng::with_seed(seed).u64(..);
        let mut random = Rng::with_seed(Rng::with_seed(stream ^ case).u64(..));
        random.fill(input);
        let parents = &self.entries[..self.entries.partition_point(|entry| entry.case < horizon)];
        if random.u8(..VARIED) == 0 && !parents.is_empty() {
            let [parent, donor] = [(); 2].map(|()| &parents[below(parents.len(), &mut random)]);
            (input.iter_mut().zip(&parent.input)).for_each(|(byte, &old)| *byte = old);
            for _ in 0..1 << random.u8(..4) {
                vary(input, &donor.input, &mut random);
            }
        }
    }

    /// The features of `edges` that no input has shown yet.
    pub fn news(&self, edges: &[u8]) -> Vec<Feature> {
        const GROUP: usize = 16;
        let (groups, _) = edges.as_chunks::<GROUP>();
        let mut news = Vec::new();
        for (number, &group) in groups.iter().enumerate() {
            // Nearly all counts are 0, so the others are found by their bits.
            let mut counts = u128::from_le_bytes(group);
            while counts != 0 {
                let at = counts.trailing_zeros() as usize / 8;
                counts &= !(0xFF << (8 * at));
                let feature = (number * GROUP + at, bucket(group[at]));
                if self.lacks(feature) {
                    news.push(feature);
                }
            }
        }
        news
    }

    /// Keeps `input` if one of its features is still new. Cases must come in order.
    pub fn offer(&mut self, case: u64, input: &[u8], features: &[Feature]) {
        if features.iter().any(|&feature| self.lacks(feature)) {
            features.iter().for_each(|&feature| self.note(feature));
            let input = input.to_vec();
            self.entries.push(Entry { case, input });
        }
    }

    /// Adds the features that `other` has seen.
    pub fn cover(&mut self, other: &Self) {
        (0..)
            .zip(other.seen.iter().copied())
            .for_each(|feature| self.note(feature));
    }

    /// How many edges have been taken.
    pub fn edges(&self) -> usize {
        self.seen.iter().filter(|&&buckets| buckets != 0).count()
    }

    fn lacks(&self, (edge, bucket): Feature) -> bool {
        bucket & !self.seen.get(edge).unwrap_or(&0) != 0
    }

    fn note(&mut self, (edge, bucket): Feature) {
        self.seen.resize(self.seen.len().max(edge + 1), 0);
        self.seen[edge] |= bucket;
    }
}

/// A bit for each power of two.
fn bucket(count: u8) -> u8 {
    count.checked_ilog2().map_or(0, |power| 1 << power)
}

/// The same on every platform, unlike a random `usize`.
fn below(limit: usize, random: &mut Rng) -> usize {
    random.u64(..limit as u64) as usize
}

fn vary(input: &mut [u8], donor: &[u8], random: &mut Rng) {
    // Generators read from the front, and seldom to the end.
    let reach = below(input.len(), random) + 1;
    let rest = &mut input[below(reach, random)..];
    let length = below(rest.len().min(LONGEST_CHANGE), random) + 1;
    match random.u8(..8) {
        0 | 1 => rest[0] = random.u8(..),
        2 => rest[0] = rest[0].wrapping_add_signed(random.i8(-2..=2)),
        3 => rest[0] = if random.bool() { u8::MAX } else { 0 },
        4 => random.fill(&mut rest[..length]),
        5 => rest.rotate_left(length),
        6 => rest.rotate_right(length),
        _ => {
            let gift = donor.iter().skip(below(reach, random));
            rest.iter_mut()
                .zip(gift)
                .for_each(|(byte, &new)| *byte = new);
        }
    }
}
