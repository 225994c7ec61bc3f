//! Makes a plain WAV of one as recorders leave it, which the audio library would refuse.
//!
//! No stated length is believed: a piped or interrupted recording has none, and RF64 keeps it
//! elsewhere. Whatever follows the samples is heard as a moment of noise.

use std::io::{self, BufRead, Cursor, Read};

const UNKNOWN_LENGTH: [u8; 4] = [0xFF; 4];
const PCM: u16 = 1;
const FLOAT: u16 = 3;
const A_LAW: u16 = 6;
const MU_LAW: u16 = 7;
const EXTENSIBLE: u16 = 0xFFFE;
const MOST_CHANNELS: u16 = 16;

pub(super) type Stream<'a> = Box<dyn Read + Send + Sync + 'a>;

/// Whether these are the first bytes of a WAV file.
pub(in crate::files) fn is_wav(head: &[u8]) -> bool {
    let marks = [b"RIFF", b"RF64", b"BW64"];
    marks.iter().any(|mark| head.starts_with(*mark)) && head.get(8..12) == Some(b"WAVE")
}

/// The same sound after a header that says nothing but its format.
pub(super) fn plain<'a>(mut file: impl BufRead + Send + Sync + 'a) -> io::Result<Stream<'a>> {
    let format = format(&mut file)?;
    let word = |at: usize| u16::from_le_bytes([format[at], format[at + 1]]);
    let coding = if word(0) == EXTENSIBLE {
        word(24)
    } else {
        word(0)
    };
    let (channels, bits) = (word(2), word(14));
    if ![PCM, FLOAT, A_LAW, MU_LAW].contains(&coding) {
        let cause = format!("its coding is {coding:04X}h; save it as PCM");
        return Err(io::Error::other(cause));
    }
    if !(1..=MOST_CHANNELS).contains(&channels) || !(1..=64).contains(&bits) {
        let cause = format!("it claims {channels} channels of {bits} bits");
        return Err(io::Error::other(cause));
    }
    if format[4..8] == [0; 4] {
        return Err(io::Error::other("its sample rate is 0"));
    }
    // A sample may have more room than bits.
    let width = match word(12) / channels {
        room @ 1..=8 if room * 8 >= bits && bits > 1 => room,
        _ => bits.div_ceil(8),
    };
    let header = [
        &b"RIFF"[..],
        &UNKNOWN_LENGTH,
        b"WAVEfmt \x12\0\0\0",
        &coding.to_le_bytes(),
        &channels.to_le_bytes(),
        &format[4..12],
        &(width * channels).to_le_bytes(),
        &(width * 8).to_le_bytes(),
        b"\0\0data",
        &UNKNOWN_LENGTH,
    ];
    let header = Cursor::new(header.concat());
    Ok(match bits {
        1 => Box::new(header.chain(Bits { file, used: 0 })),
        _ => Box::new(header.chain(file)),
    })
}

/// Reads up to the samples, and gives the start of the format chunk.
fn format(file: &mut impl BufRead) -> io::Result<[u8; 26]> {
    let mut format = None;
    file.read_exact(&mut [0; 12])?;
    loop {
        let mut head = [0; 8];
        file.read_exact(&mut head)?;
        let [name @ .., a, b, c, d] = head;
        if name == *b"data" {
            return format.ok_or(io::Error::other("its samples come before their format"));
        }
        let length = u32::from_le_bytes([a, b, c, d]);
        let mut chunk = file.by_ref().take(length.into());
        if name == *b"fmt " {
            let known = (length as usize).min(26);
            chunk.read_exact(&mut format.insert([0; 26])[..known])?;
        }
        io::copy(&mut chunk, &mut io::sink())?;
        // Not every writer pads a chunk to an even length.
        let is_padding = |byte: &u8| !byte.is_ascii_alphabetic();
        if length % 2 == 1 && file.fill_buf()?.first().is_some_and(is_padding) {
            file.consume(1);
        }
    }
}

/// Samples of one bit, highest first, as samples of eight.
struct Bits<R> {
    file: R,
    /// How many bits of the next byte have been given.
    used: usize,
}

impl<R: BufRead> Read for Bits<R> {
    fn read(&mut self, samples: &mut [u8]) -> io::Result<usize> {
        let bytes = self.file.fill_buf()?;
        let count = samples.len().min(bytes.len() * 8 - self.used);
        for (sample, bit) in samples[..count].iter_mut().zip(self.used..) {
            let is_high = bytes[bit / 8] << (bit % 8) >= 0x80;
            *sample = if is_high { 0xE0 } else { 0x20 };
        }
        self.file.consume((self.used + count) / 8);
        self.used = (self.used + count) % 8;
        Ok(count)
    }
}
