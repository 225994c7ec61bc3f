//! Takes hum and hiss off a recording.
//!
//! The bits lie in the places of the edges, so the filter must delay all frequencies alike. Running
//! means do, and cost the same at any length. Biquads lose nine tenths of the margin of a clean tape.

/// The frequencies that carry a machine's tape signal, in hertz.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    /// Below this lies hum.
    pub low: f64,
    /// Above this lies hiss.
    pub high: f64,
}

/// Smooths the wave, and takes from it a much smoother copy.
pub(super) struct BandPass {
    short: [Mean; 2],
    long: [Mean; 2],
    /// The smoothed samples that the copy has not yet caught up with.
    delayed: Vec<f32>,
}

impl BandPass {
    pub fn new(band: Band, rate: f64) -> Self {
        /// The lengths, in cycles of a corner frequency, at which half of its power is left.
        const SHORT: f64 = 0.32;
        const LONG: f64 = 0.62;

        let samples = |length: f64| length.round().clamp(1.0, 4096.0) as usize;
        let short = samples(SHORT * rate / band.high);
        let long = samples(LONG * rate / band.low);
        Self {
            short: [short; 2].map(Mean::new),
            long: [long; 2].map(Mean::new),
            delayed: vec![0.0; long - 1],
        }
    }

    pub fn apply(&mut self, samples: &mut [f32]) {
        self.short.iter_mut().for_each(|mean| mean.apply(samples));
        self.delayed.extend_from_slice(samples);
        self.long.iter_mut().for_each(|mean| mean.apply(samples));
        for (hum, smoothed) in samples.iter_mut().zip(&self.delayed) {
            *hum = smoothed - *hum;
        }
        self.delayed.drain(..samples.len());
    }
}

/// A running mean of as many samples as it holds.
struct Mean(Vec<f32>);

impl Mean {
    fn new(length: usize) -> Self {
        Self(vec![0.0; length])
    }

    fn apply(&mut self, samples: &mut [f32]) {
        let share = 1.0 / self.0.len() as f32;
        // Summed afresh for each packet, so that rounding cannot build up.
        let mut sum: f32 = self.0.iter().sum();
        self.0.extend_from_slice(samples);
        for (sample, oldest) in samples.iter_mut().zip(&self.0) {
            sum += *sample - oldest;
            *sample = sum * share;
        }
        self.0.drain(..samples.len());
    }
}
