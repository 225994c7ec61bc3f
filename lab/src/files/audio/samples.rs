//! The samples of a sound file, a packet at a time.

use std::io::{self, BufReader, Cursor, ErrorKind, Read};

use symphonia::core::codecs::audio::AudioDecoder;
use symphonia::core::errors::Error;
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::{MediaSourceStream, ReadOnlySource};

use super::Input;
use super::riff::{self, Stream};
use crate::files::wav::WavError;

/// After so many bad packets in a row, the rest of a file is given up.
const MOST_BAD_PACKETS: usize = 10_000;

pub(super) struct Samples<'a> {
    /// In a second.
    pub rate: f64,
    /// What ended the reading before the end of the file.
    pub failure: Option<WavError>,
    format: Box<dyn FormatReader + 'a>,
    decoder: Box<dyn AudioDecoder>,
    planes: Vec<Vec<f32>>,
}

impl<'a> Samples<'a> {
    pub fn open(file: Input<'a>) -> Result<Self, WavError> {
        let stream = repaired(file);
        let open = || {
            let source = Box::new(ReadOnlySource::new(stream?));
            let format = symphonia::default::get_probe().probe(
                &Default::default(),
                MediaSourceStream::new(source, Default::default()),
                Default::default(),
                Default::default(),
            )?;
            let track = format.default_track(TrackType::Audio);
            let codec = track.and_then(|track| track.codec_params.as_ref()?.audio());
            let codec = codec.ok_or(Error::Unsupported("it holds no sound"))?;
            let rate = codec.sample_rate.filter(|&rate| rate > 0);
            Ok(Self {
                rate: rate
                    .ok_or(Error::Unsupported("it has no sample rate"))?
                    .into(),
                failure: None,
                decoder: symphonia::default::get_codecs()
                    .make_audio_decoder(codec, &Default::default())?,
                format,
                planes: Vec::new(),
            })
        };
        open().map_err(explained)
    }

    /// The next samples of each channel. A file that is cut short gives what it has, and a bad
    /// packet is left out.
    pub fn next(&mut self) -> Option<&mut [Vec<f32>]> {
        for _ in 0..MOST_BAD_PACKETS {
            match self.format.next_packet() {
                Ok(packet) => {
                    let Ok(sound) = self.decoder.decode(&packet?) else {
                        continue;
                    };
                    sound.copy_to_vecs_planar(&mut self.planes);
                    self.planes.iter_mut().for_each(|plane| tame(plane));
                    return Some(&mut self.planes);
                }
                Err(Error::DecodeError(_)) => {}
                Err(error) => {
                    self.failure = (!is_end(&error)).then(|| explained(error));
                    break;
                }
            }
        }
        None
    }
}

fn repaired(file: Input<'_>) -> io::Result<Stream<'_>> {
    let mut head = Vec::new();
    (&mut *file).take(12).read_to_end(&mut head)?;
    let is_wav = riff::is_wav(&head);
    let whole = Cursor::new(head).chain(file);
    match is_wav {
        true => riff::plain(BufReader::new(whole)),
        false => Ok(Box::new(whole)),
    }
}

/// One wild floating-point sample would deafen the filters for good.
fn tame(samples: &mut [f32]) {
    /// Some programs write floats on the scale of 16 bits.
    const LOUDEST: f32 = 65536.0;

    for sample in samples {
        if !(-LOUDEST..=LOUDEST).contains(sample) {
            *sample = 0.0;
        }
    }
}

fn is_end(error: &Error) -> bool {
    matches!(error, Error::IoError(cause) if cause.kind() == ErrorKind::UnexpectedEof)
}

fn explained(error: Error) -> WavError {
    WavError(match error {
        _ if is_end(&error) => "it ends before its sound begins".into(),
        Error::Unsupported(cause) if cause.contains("probe") => "it is not WAV, FLAC or MP3".into(),
        other => other.to_string(),
    })
}
