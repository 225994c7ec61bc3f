//! Finds the edges in a wave.

use std::collections::VecDeque;

use crate::files::wav::Signal;

const MEMORY_SECONDS: f64 = 0.005;
const HYSTERESIS: f64 = 0.3;
const NOISE_FLOOR: f64 = 0.0005;

/// Compares with the running mean, with a hysteresis that follows the loudness, and puts each edge
/// where the wave crossed that mean.
#[derive(Clone, Copy, Default)]
pub(super) struct Slicer {
    rate: f64,
    mean: f64,
    loudness: f64,
    previous: f64,
    is_high: bool,
    /// In samples.
    now: f64,
    crossing: f64,
    /// In ticks.
    last_edge: u64,
}

impl Slicer {
    pub fn new(rate: f64) -> Self {
        Self {
            rate,
            ..Self::default()
        }
    }

    pub fn take(&mut self, samples: &[f32], pulses: &mut VecDeque<u32>) {
        let agility = (1.0 / (MEMORY_SECONDS * self.rate)).min(1.0);
        let (mut mean, mut loudness) = (self.mean, self.loudness);
        let (mut previous, mut now) = (self.previous, self.now);
        for &sample in samples {
            mean = mean * (1.0 - agility) + f64::from(sample) * agility;
            let level = f64::from(sample) - mean;
            let size = level.abs();
            loudness = loudness * (1.0 - agility) + size * agility;
            if (level > 0.0) != (previous > 0.0) {
                self.crossing = now - level / (level - previous);
            }
            if (level > 0.0) != self.is_high && size > HYSTERESIS * loudness && size > NOISE_FLOOR {
                self.is_high = !self.is_high;
                self.edge(self.crossing, pulses);
            }
            (previous, now) = (level, now + 1.0);
        }
        (self.mean, self.loudness, self.previous, self.now) = (mean, loudness, previous, now);
    }

    /// Whether nothing has been heard for a while.
    pub fn is_at_rest(&self) -> bool {
        self.loudness < NOISE_FLOOR / 100.0
    }

    /// Passes over samples that are all alike.
    pub fn skip(&mut self, count: usize) {
        self.now += count as f64;
        self.crossing = self.now;
    }

    pub fn end(mut self, pulses: &mut VecDeque<u32>) {
        self.edge(self.now, pulses);
    }

    fn edge(&mut self, at: f64, pulses: &mut VecDeque<u32>) {
        /// A day of silence is told as no longer than that.
        const LONGEST: u64 = 24 * 3600 * Signal::RATE as u64;

        let ticks = (at * f64::from(Signal::RATE) / self.rate + 0.5) as u64;
        let edge = ticks.max(self.last_edge + 1);
        let mut length = (edge - self.last_edge).min(LONGEST);
        // What one pulse cannot count is split by a blip, so that later times stay true.
        while length > u32::MAX.into() {
            pulses.extend([u32::MAX - 1, 1]);
            length -= u64::from(u32::MAX);
        }
        pulses.push_back(length as u32);
        self.last_edge = edge;
    }
}
