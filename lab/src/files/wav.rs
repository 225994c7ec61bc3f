//! WAV files: the tape signal both ways, and the machine's sound.

use std::io::Cursor;

use hound::{SampleFormat, WavSpec, WavWriter};

use super::audio::{Band, Pulses};

/// A square wave, as the time from each change of level to the next.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Signal {
    /// How long each level lasts, in ticks of [`Signal::RATE`]. The first level is low.
    pub pulses: Vec<u32>,
}

impl Signal {
    /// Ticks in a second.
    pub const RATE: u32 = 3_125_000;

    /// How long the signal plays.
    pub fn duration(&self) -> std::time::Duration {
        let ticks: u64 = self.pulses.iter().copied().map(u64::from).sum();
        std::time::Duration::from_secs_f64(ticks as f64 / f64::from(Self::RATE))
    }

    /// Adds `count` cycles, each half of which lasts `half` ticks.
    pub fn cycles(&mut self, half: u32, count: usize) {
        self.pulses.extend(std::iter::repeat_n(half, 2 * count));
    }
}

/// Samples a second in the files that are written.
pub const SAMPLE_RATE: u32 = 44_100;

const AMPLITUDE: f64 = 24_000.0;
/// A level that lasts longer than this many ticks is silence.
const LONGEST_PULSE: u32 = Signal::RATE / 100;

/// Why a file cannot be read as a recording.
#[derive(Debug, thiserror::Error)]
#[error("not a recording that can be read: {0}")]
pub struct WavError(pub(super) String);

/// A mono WAV file of `samples` at [`SAMPLE_RATE`].
pub fn write_sound(samples: impl IntoIterator<Item = i16>) -> Vec<u8> {
    let format = WavSpec {
        channels: 1,
        sample_rate: SAMPLE_RATE,
        bits_per_sample: 16,
        sample_format: SampleFormat::Int,
    };
    let mut file = Cursor::new(Vec::new());
    let write = || {
        let mut writer = WavWriter::new(&mut file, format)?;
        samples
            .into_iter()
            .try_for_each(|sample| writer.write_sample(sample))?;
        writer.finalize()
    };
    write().expect("memory takes any write");
    file.into_inner()
}

/// A WAV file of `signal`.
pub fn write_signal(signal: &Signal) -> Vec<u8> {
    write_sound(sound_of(signal))
}

/// The samples of `signal`. Each is the mean level over its own time, so an edge keeps its place
/// between two samples.
pub fn sound_of(signal: &Signal) -> Vec<i16> {
    // Time is counted in units that divide both a tick and a sample.
    let sample_length = u64::from(Signal::RATE);
    let (mut samples, mut filled, mut area) = (Vec::new(), 0, 0.0);
    for (&pulse, level) in signal
        .pulses
        .iter()
        .zip([-AMPLITUDE, AMPLITUDE].into_iter().cycle())
    {
        let level = if pulse > LONGEST_PULSE { 0.0 } else { level };
        let mut left = u64::from(pulse) * u64::from(SAMPLE_RATE);
        while left > 0 {
            let part = left.min(sample_length - filled);
            (left, filled, area) = (left - part, filled + part, area + level * part as f64);
            if filled == sample_length {
                samples.push((area / sample_length as f64) as i16);
                (filled, area) = (0, 0.0);
            }
        }
    }
    samples
}

/// The square wave in the loudest channel of a WAV, FLAC or MP3 file.
pub fn read_signal(file: &[u8]) -> Result<Signal, WavError> {
    read_filtered(file, None)
}

/// The same, of what lies within `band`.
pub fn read_filtered(mut file: &[u8], band: Option<Band>) -> Result<Signal, WavError> {
    let mut all = Pulses::open(&mut file, band)?;
    let pulses = all.by_ref().collect();
    all.finish().map(|()| Signal { pulses })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edges_keep_their_place_between_samples() {
        let written = Signal {
            pulses: vec![731; 2000],
        };
        let read = read_signal(&write_signal(&written)).unwrap();
        let cycles = read.pulses[100..1900]
            .chunks(2)
            .map(|halves| halves[0] + halves[1]);
        // A sample lasts 71 ticks.
        assert!(cycles.map(|cycle| cycle.abs_diff(1462)).max() < Some(15));
    }
}
