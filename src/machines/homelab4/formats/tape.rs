//! The signal of a tape.
//!
//! Bits go out from bit 7 down, and last 1.51 ms. Each ends with a short pulse, and a 1 has another
//! in its middle. Polarity does not matter.

use lab::files::wav::Signal;
use tvclab_emulator::homelab4::Time;

use super::htp::{LEADER, MARK};

/// The T-states of the levels of a bit, the first being low.
const ZERO: &[u32] = &[3934, 595];
const ONE: &[u32] = &[1686, 562, 1686, 595];
/// What counts as a leader. The ROM wants four times as much.
const LEAST_ZEROS: usize = 256;
/// The ticks that a bit may last, on a tape that runs a third too fast or too slow.
const BIT: std::ops::Range<u64> = 3_100..6_700;

/// The signal of pulses that are given in T-states.
pub fn signal(t_states: impl IntoIterator<Item = u32>) -> Signal {
    let pulses = rescaled(t_states, Time::SECOND.0, Signal::RATE.into());
    Signal { pulses }
}

/// The pulses of `signal` in T-states.
pub fn t_states(signal: &Signal) -> Vec<u32> {
    rescaled(
        signal.pulses.iter().copied(),
        Signal::RATE.into(),
        Time::SECOND.0,
    )
}

fn rescaled(pulses: impl IntoIterator<Item = u32>, from: u64, to: u64) -> Vec<u32> {
    let mut left = 0;
    let rescale = |pulse| {
        let scaled = u64::from(pulse) * to + left;
        left = scaled % from;
        u32::try_from(scaled / from).unwrap_or(u32::MAX)
    };
    pulses.into_iter().map(rescale).collect()
}

/// The signal of the bytes of an `.htp` file, with silence after it.
pub fn encode(tape: &[u8]) -> Signal {
    let bits = tape
        .iter()
        .flat_map(|byte| (0..8).map(move |nth| (byte << nth) & 0x80 != 0));
    let pulses = bits.flat_map(|bit| if bit { ONE } else { ZERO }).copied();
    signal(pulses.chain([ZERO[0], 0, Time::SECOND.0 as u32 / 2]))
}

/// The bytes of an `.htp` file with the blocks in `signal`. Other sounds are passed over.
pub fn decode(signal: &Signal) -> Vec<u8> {
    let (mut reader, mut tape) = (Reader::new(&signal.pulses), Vec::new());
    while reader.find_mark().is_some() {
        tape.extend([0; LEADER].into_iter().chain([MARK]));
        if reader.block(&mut tape).is_some() {
            tape.extend(std::iter::repeat_n(0, reader.trailing_zeros()));
        }
    }
    tape
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    pulses: &'a [u32],
    /// The ticks of a bit, as the last leader had them.
    period: u64,
}

impl<'a> Reader<'a> {
    fn new(pulses: &'a [u32]) -> Self {
        Self { pulses, period: 0 }
    }

    /// The ticks up to the second edge from here.
    fn cycle(&mut self) -> Option<u64> {
        Some(
            self.pulses
                .split_off(..2)?
                .iter()
                .copied()
                .map(u64::from)
                .sum(),
        )
    }

    /// The next bit, unless the signal breaks off.
    fn bit(&mut self) -> Option<bool> {
        match 4 * self.cycle()? / self.period {
            0..3 => self.cycle().map(|_| true),
            3..8 => Some(false),
            _ => None,
        }
    }

    fn byte(&mut self) -> Option<u8> {
        (0..8).try_fold(0, |byte, _| Some((byte << 1) | u8::from(self.bit()?)))
    }

    /// Goes on to just after the next leader and mark.
    fn find_mark(&mut self) -> Option<()> {
        let (mut zeros, mut ticks) = (0, 0);
        loop {
            let mut ahead = *self;
            let cycle = self.cycle()?;
            ahead.period = ticks / (zeros as u64).max(1);
            if zeros >= LEAST_ZEROS && ahead.byte() == Some(MARK) {
                *self = ahead;
                return Some(());
            }
            (zeros, ticks) = match BIT.contains(&cycle) {
                true => (zeros + 1, ticks + cycle),
                false => (0, 0),
            };
        }
    }

    /// Adds what follows a mark to `tape`, as far as it can be read.
    fn block(&mut self, tape: &mut Vec<u8>) -> Option<()> {
        let mut copy = || self.byte().inspect(|&byte| tape.push(byte));
        while copy()? != 0 {}
        let [_address, length] = [[copy()?, copy()?], [copy()?, copy()?]].map(u16::from_le_bytes);
        (0..usize::from(length) + 2).try_for_each(|_| copy().map(drop))
    }

    /// How many zeros follow that are no part of the next leader.
    fn trailing_zeros(mut self) -> usize {
        let mut zeros = 0;
        loop {
            match self.byte() {
                Some(0) => zeros += 1,
                Some(MARK) => return usize::saturating_sub(zeros, LEADER),
                _ => return if zeros < LEADER { zeros } else { 0 },
            }
        }
    }
}
