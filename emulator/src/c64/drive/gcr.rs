//! Group code recording: five bits for every four, so that no more than two 0 bits follow each other.

const CODES: [u8; 16] = [
    0x0A, 0x0B, 0x12, 0x13, 0x0E, 0x0F, 0x16, 0x17, 0x09, 0x19, 0x1A, 0x1B, 0x0D, 0x1D, 0x1E, 0x15,
];

/// Five bytes for every four of `plain`.
pub fn encode(plain: &[u8]) -> impl Iterator<Item = u8> {
    plain.chunks_exact(4).flat_map(|group| {
        let halves = group.iter().flat_map(|byte| [byte >> 4, byte & 15]);
        let bits = halves.fold(0, |bits, half| bits << 5 | u64::from(CODES[half as usize]));
        bits.to_be_bytes().into_iter().skip(3)
    })
}

/// Four bytes for every five of `coded`. Five bits that are no code are read as 0.
pub fn decode(coded: &[u8]) -> impl Iterator<Item = u8> {
    coded.chunks_exact(5).flat_map(|group| {
        let bits = group.iter().fold(0, |bits, &it| bits << 8 | u64::from(it));
        let half = |shift: u32| {
            let code = (bits >> shift & 31) as u8;
            CODES.iter().position(|&it| it == code).unwrap_or(0) as u8
        };
        [30, 20, 10, 0].map(|shift| half(shift + 5) << 4 | half(shift))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_comes_back_and_none_makes_a_sync() {
        assert!(encode(&[8, 0x10, 0, 1]).eq([0x52, 0x56, 0xA5, 0x29, 0x4B]));
        let pairs = Vec::from_iter((0..=u16::MAX).flat_map(u16::to_be_bytes));
        let coded = Vec::from_iter(encode(&pairs));
        assert!(decode(&coded).eq(pairs));
        assert!(coded.windows(2).all(|pair| pair != [0xFF, 0xFF]));
    }
}
