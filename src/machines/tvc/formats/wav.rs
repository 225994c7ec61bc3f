//! WAV files: the tape signal both ways, and the machine's sound.

pub use lab::files::wav::{SAMPLE_RATE, WavError, write_signal, write_sound};
use lab::files::wav::{Signal, read_filtered};
use lab::files::{Band, Deck};

/// How recordings are read. The signal's cycles lie between 1,360 and 2,580 Hz.
pub const DECK: Deck = Deck {
    band: Some(Band {
        low: 800.0,
        high: 3500.0,
    }),
    decode: super::tape::listen,
};

/// The square wave in the loudest channel of a WAV, FLAC or MP3 file, without hum and hiss.
pub fn read_signal(file: &[u8]) -> Result<Signal, WavError> {
    read_filtered(file, DECK.band)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machines::tvc::formats::tape;
    use hound::{SampleFormat, WavReader, WavSpec, WavWriter};
    use lab::scenario::TapeFile;
    use std::io::Cursor;

    fn recording() -> (Vec<TapeFile>, Vec<u8>) {
        let files = vec![TapeFile {
            name: b"A".into(),
            buffered: false,
            data: (0..=255).collect(),
        }];
        let wav = write_signal(&tape::encode(&files).unwrap());
        (files, wav)
    }

    #[test]
    fn a_quiet_noisy_dull_recording_in_one_channel_is_read() {
        let (files, clean) = recording();
        let format = WavSpec {
            channels: 2,
            sample_rate: SAMPLE_RATE / 2,
            bits_per_sample: 8,
            sample_format: SampleFormat::Int,
        };
        let (mut file, mut random, mut dull) =
            (Cursor::new(Vec::new()), fastrand::Rng::with_seed(1), 0.0);
        let mut writer = WavWriter::new(&mut file, format).unwrap();
        for (nth, sample) in WavReader::new(&clean[..])
            .unwrap()
            .into_samples::<i16>()
            .map(|sample| f32::from(sample.unwrap()) / 32768.0)
            .enumerate()
        {
            dull += (sample - dull) * 0.4;
            let hum = 10.0 * (nth as f32 / 140.0).sin();
            if nth % 2 == 0 {
                writer.write_sample(0i8).unwrap();
                writer
                    .write_sample((40.0 + hum - 40.0 * dull) as i8 + random.i8(-3..=3))
                    .unwrap();
            }
        }
        writer.finalize().unwrap();
        assert_eq!(
            tape::decode(&read_signal(file.get_ref()).unwrap()).unwrap(),
            files
        );
    }

    #[test]
    fn a_file_cut_in_its_closing_silence_still_plays() {
        let (files, wav) = recording();
        assert_eq!(
            tape::decode(&read_signal(&wav[..wav.len() - 999]).unwrap()).unwrap(),
            files
        );
        assert!(read_signal(&wav[..20]).is_err());
    }
}
