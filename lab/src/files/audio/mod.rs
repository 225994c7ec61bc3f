//! From a sound file to a square wave, as a stream.

mod filter;
mod riff;
mod samples;
mod slicer;

use std::collections::VecDeque;
use std::io::Read;

pub use filter::Band;
use filter::BandPass;
pub(super) use riff::is_wav;
use samples::Samples;
use slicer::Slicer;

use super::wav::WavError;

/// What a sound file is read from.
pub type Input<'a> = &'a mut (dyn Read + Send + Sync);

/// Whether these are the first bytes of a FLAC or MP3 file.
pub(super) fn is_compressed(head: &[u8]) -> bool {
    let is_frame = matches!(head, [0xFF, 0xE2 | 0xE3 | 0xF2 | 0xF3 | 0xFA | 0xFB, ..]);
    is_frame || head.starts_with(b"fLaC") || head.starts_with(b"ID3")
}

/// The pulses of a [`Signal`](super::wav::Signal), taken from whichever channel is the loudest.
pub struct Pulses<'a> {
    samples: Samples<'a>,
    channels: Vec<Channel>,
    chosen: usize,
    band: Option<Band>,
    /// Gone once the file has ended.
    slicer: Option<Slicer>,
    ready: VecDeque<u32>,
}

struct Channel {
    filter: Option<BandPass>,
    /// How much the wave has moved lately.
    movement: f32,
}

impl<'a> Pulses<'a> {
    /// Opens a WAV, FLAC or MP3 file, of which only `band` is to be heard.
    pub fn open(file: Input<'a>, band: Option<Band>) -> Result<Self, WavError> {
        let samples = Samples::open(file)?;
        Ok(Self {
            slicer: Some(Slicer::new(samples.rate)),
            samples,
            channels: Vec::new(),
            chosen: 0,
            band,
            ready: VecDeque::new(),
        })
    }

    /// Fails if the pulses ended because the file could not be read on.
    pub fn finish(self) -> Result<(), WavError> {
        self.samples.failure.map_or(Ok(()), Err)
    }

    fn refill(&mut self) -> Option<()> {
        const MEMORY_SECONDS: f64 = 0.25;
        /// A change of channel may cost a bit, so it must be well worth it.
        const LEAD: f32 = 1.5;

        let (slicer, rate) = (self.slicer.as_mut()?, self.samples.rate);
        let Some(planes) = self.samples.next() else {
            self.slicer.take()?.end(&mut self.ready);
            return Some(());
        };
        let (count, length) = (planes.len(), planes.first().map_or(0, Vec::len));
        let is_still = |plane: &Vec<f32>| plane.iter().all(|&sample| sample == plane[0]);
        // Digital silence is common, and long.
        if length == 0 || length > 100 && planes.iter().all(is_still) && slicer.is_at_rest() {
            slicer.skip(length);
            return Some(());
        }
        self.channels.resize_with(count, || Channel {
            filter: self.band.map(|band| BandPass::new(band, rate)),
            movement: 0.0,
        });
        self.chosen %= count;
        let kept = (-(length as f64) / (MEMORY_SECONDS * rate)).exp() as f32;
        for (channel, plane) in self.channels.iter_mut().zip(&mut *planes) {
            if let Some(filter) = &mut channel.filter {
                filter.apply(plane);
            }
            if count > 1 {
                channel.movement = channel.movement * kept + movement(plane);
            }
        }
        for nth in 0..count {
            if self.channels[nth].movement > LEAD * self.channels[self.chosen].movement {
                self.chosen = nth;
            }
        }
        slicer.take(&planes[self.chosen], &mut self.ready);
        Some(())
    }
}

fn movement(samples: &[f32]) -> f32 {
    let steps = samples.chunks_exact(2);
    steps.map(|pair| (pair[0] - pair[1]).abs()).sum()
}

impl Iterator for Pulses<'_> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        while self.ready.is_empty() {
            self.refill()?;
        }
        self.ready.pop_front()
    }
}
