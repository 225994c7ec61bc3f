//! WAV files: the tape signal both ways, and the machine's sound.

use std::io::Cursor;

use hound::{SampleFormat, WavReader, WavSpec, WavWriter};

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
#[error("not a PCM WAV file that can be read: {0}")]
pub struct WavError(String);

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

/// The square wave in the loudest channel of a WAV file of any rate and depth.
pub fn read_signal(file: &[u8]) -> Result<Signal, WavError> {
    let reader = WavReader::new(file).map_err(|error| WavError(error.to_string()))?;
    let WavSpec {
        channels,
        sample_rate,
        ..
    } = reader.spec();
    if sample_rate == 0 {
        return Err(WavError("its sample rate is 0".to_owned()));
    }
    let samples = samples(reader)?;
    let channel = |nth: u16| {
        samples
            .iter()
            .copied()
            .skip(nth.into())
            .step_by(channels.into())
    };
    let movement = |nth| {
        channel(nth)
            .zip(channel(nth).skip(1))
            .map(|(a, b)| f64::from((a - b).abs()))
            .sum::<f64>()
    };
    let loudest = (0..channels)
        .map(|nth| (movement(nth), nth))
        .max_by(|a, b| a.0.total_cmp(&b.0));
    Ok(square(
        channel(loudest.map_or(0, |(_, nth)| nth)),
        sample_rate.into(),
    ))
}

/// The samples between -1 and 1, channels interleaved. A file that is cut short gives what it has.
fn samples(mut reader: WavReader<&[u8]>) -> Result<Vec<f32>, WavError> {
    let WavSpec {
        sample_format,
        bits_per_sample,
        ..
    } = reader.spec();
    let full_scale = 2f32.powi(i32::from(bits_per_sample) - 1);
    let all: Box<dyn Iterator<Item = hound::Result<f32>>> = match sample_format {
        SampleFormat::Float => Box::new(reader.samples()),
        SampleFormat::Int => Box::new(
            reader
                .samples::<i32>()
                .map(|sample| Ok(sample? as f32 / full_scale)),
        ),
    };
    all.take_while(|sample| !matches!(sample, Err(hound::Error::IoError(_))))
        .map(|sample| sample.map(|value| if value.is_finite() { value } else { 0.0 }))
        .collect::<Result<_, _>>()
        .map_err(|error| WavError(error.to_string()))
}

/// Compares with the running mean, with a hysteresis that follows the loudness, and puts each edge
/// where the wave crossed that mean.
fn square(samples: impl Iterator<Item = f32>, rate: f64) -> Signal {
    const MEMORY_SECONDS: f64 = 0.005;
    const HYSTERESIS: f64 = 0.3;
    const NOISE_FLOOR: f64 = 0.001;

    let agility = (1.0 / (MEMORY_SECONDS * rate)).min(1.0);
    let ticks = |samples: f64| (samples * f64::from(Signal::RATE) / rate).round() as u64;
    let (mut mean, mut loudness, mut previous) = (0.0, 0.0, 0.0);
    let (mut is_high, mut crossing, mut last_edge) = (false, 0.0, 0);
    let mut pulses = Vec::new();
    let mut end_pulse = |at: f64| {
        let edge = ticks(at).max(last_edge + 1);
        pulses.push(u32::try_from(edge - last_edge).unwrap_or(u32::MAX));
        last_edge = edge;
    };
    let mut now = 0.0;
    for sample in samples.map(f64::from) {
        mean += (sample - mean) * agility;
        let level = sample - mean;
        loudness += (level.abs() - loudness) * agility;
        if (level > 0.0) != (previous > 0.0) {
            crossing = now - level / (level - previous);
        }
        if (level > 0.0) != is_high && level.abs() > (HYSTERESIS * loudness).max(NOISE_FLOOR) {
            is_high = !is_high;
            end_pulse(crossing);
        }
        (previous, now) = (level, now + 1.0);
    }
    end_pulse(now);
    Signal { pulses }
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
