//! The signal of a tape.
//!
//! Bits go out from bit 7 down, and last 1.51 ms. Each ends with a short pulse, and a 1 has another
//! in its middle. Polarity does not matter.

use lab::files::wav::Signal;
use lab::files::{BlockReport, Deck, Recorded, Side};
use tvclab_emulator::homelab4::Time;

use super::htp::{LEADER, MARK, checksum};
use crate::machines::homelab4::text;

/// How recordings are read.
pub const DECK: Deck = Deck {
    band: None,
    decode: listen,
};

/// The T-states of the levels of a bit, the first being low.
const ZERO: &[u32] = &[3934, 595];
const ONE: &[u32] = &[1686, 562, 1686, 595];
/// What counts as a leader. The ROM wants four times as much.
const LEAST_ZEROS: u64 = 256;
/// The ticks of a bit at the right speed.
const BIT_TICKS: f64 = (ZERO[0] + ZERO[1]) as f64 * Signal::RATE as f64 / Time::SECOND.0 as f64;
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

/// The files in the `pulses` of a [`Signal`], each as an `.htp`. Other sounds are passed over.
///
/// Files with no pause between them are one tape, as they are in the `.htp` that they came from.
pub fn listen(pulses: &mut dyn Iterator<Item = u32>) -> Side {
    let (mut head, mut side) = (Head::new(pulses), Side::default());
    let mut is_at_block = head.find_mark();
    while is_at_block {
        let file;
        (file, is_at_block) = head.file(&mut side.blocks);
        side.files.push(file);
    }
    side
}

/// Reads bits as the pulses come, and keeps none.
struct Head<'a> {
    pulses: &'a mut dyn Iterator<Item = u32>,
    /// The ticks since the start.
    now: u64,
    /// The ticks of a bit, as the last leader had them.
    period: u64,
    /// That of the worst bit since then.
    margin: f64,
}

/// A run of zeros.
struct Zeros {
    bytes: usize,
    is_leader: bool,
}

impl<'a> Head<'a> {
    fn new(pulses: &'a mut dyn Iterator<Item = u32>) -> Self {
        Self {
            pulses,
            now: 0,
            period: 0,
            margin: 1.0,
        }
    }

    fn seconds(&self) -> f64 {
        self.now as f64 / f64::from(Signal::RATE)
    }

    /// The ticks up to the second edge from here.
    fn cycle(&mut self) -> Option<u64> {
        let ticks = u64::from(self.pulses.next()?) + u64::from(self.pulses.next()?);
        self.now += ticks;
        Some(ticks)
    }

    /// The next bit, unless the signal breaks off.
    fn bit(&mut self) -> Option<bool> {
        self.cycle().and_then(|cycle| self.bit_from(cycle))
    }

    /// The bit that begins with this `cycle`.
    fn bit_from(&mut self, cycle: u64) -> Option<bool> {
        let quarters = 4.0 * cycle as f64 / self.period as f64;
        let is_one = quarters < 3.0;
        let ticks = cycle + if is_one { self.cycle()? } else { 0 };
        self.margin = self.margin.min((quarters - 3.0).abs());
        (self.period / 2..self.period * 2)
            .contains(&ticks)
            .then_some(is_one)
    }

    /// Shifts so many more `bits` into `byte`.
    fn shift(&mut self, byte: u8, bits: u8) -> Option<u8> {
        (0..bits).try_fold(byte, |byte, _| Some((byte << 1) | u8::from(self.bit()?)))
    }

    /// Passes zeros and what ends them. That is the mark, if they are a leader. None at the end of the tape.
    fn zeros(&mut self) -> Option<Zeros> {
        let (mut count, mut ticks, mut next) = (0, 0, Some(self.cycle()?));
        while let Some(cycle) = next.filter(|cycle| BIT.contains(cycle)) {
            (count, ticks, next) = (count + 1, ticks + cycle, self.cycle());
        }
        let is_leader = next.filter(|_| count >= LEAST_ZEROS).is_some_and(|cycle| {
            (self.period, self.margin) = (ticks / count, 1.0);
            self.bit_from(cycle) == Some(true) && self.shift(1, 7) == Some(MARK)
        });
        let bytes = (count / 8) as usize;
        Some(Zeros { bytes, is_leader })
    }

    /// Goes on to just after the next leader and mark, and tells if there is one.
    fn find_mark(&mut self) -> bool {
        std::iter::from_fn(|| self.zeros()).any(|zeros| zeros.is_leader)
    }

    /// The file whose first mark has been read, and whether that of another then has.
    fn file(&mut self, reports: &mut Vec<BlockReport>) -> (Recorded, bool) {
        let (mut tape, mut label, mut damage) = (Vec::new(), None, None);
        let mut nth = 0;
        loop {
            let (seconds, mut block) = (self.seconds(), Vec::new());
            let is_whole = self.block(&mut block).is_some();
            let label: &Vec<u8> = label.get_or_insert_with(|| name_in(&block).to_vec());
            let fault = match is_whole {
                true => (!is_sound(&block)).then_some("its checksum does not match"),
                false => Some("it breaks off"),
            };
            nth += 1;
            reports.push(BlockReport {
                seconds,
                title: format!("block {nth} of {}", stem(label)),
                speed: BIT_TICKS / self.period as f64,
                margin: self.margin,
                fault: fault.map(str::to_owned),
            });
            let damaged = |cause| format!("block {nth}, at {seconds:.1} s, is damaged: {cause}");
            damage = damage.or(fault.map(damaged));
            tape.extend([&[0; LEADER][..], &[MARK], &block].concat());

            let is_joined = is_whole && self.gap(&mut tape);
            let has_next = is_joined || self.find_mark();
            let is_continued = is_whole && block.last() != Some(&0);
            if !(is_joined || is_continued && has_next) {
                let missing = || format!("the recording ends before block {}", nth + 1);
                let damage = damage.or(is_continued.then(missing));
                let file = Recorded {
                    name: format!("{}.htp", stem(label)),
                    label: label.clone(),
                    bytes: damage.map_or(Ok(tape), Err),
                };
                return (file, has_next);
            }
        }
    }

    /// Adds what follows a mark to `block`, as far as it can be read.
    fn block(&mut self, block: &mut Vec<u8>) -> Option<()> {
        let mut copy = || self.shift(0, 8).inspect(|&byte| block.push(byte));
        while copy()? != 0 {}
        let [_address, length] = [[copy()?, copy()?], [copy()?, copy()?]].map(u16::from_le_bytes);
        (0..usize::from(length) + 2).try_for_each(|_| copy().map(drop))
    }

    /// Adds the zeros after a block to `tape`, but for a leader. Tells whether they end in one.
    fn gap(&mut self, tape: &mut Vec<u8>) -> bool {
        let Some(Zeros { bytes, is_leader }) = self.zeros() else {
            return false;
        };
        let spare = match is_leader {
            true => bytes.saturating_sub(LEADER),
            false if bytes < LEADER => bytes,
            false => 0,
        };
        tape.extend(std::iter::repeat_n(0, spare));
        is_leader
    }
}

fn name_in(block: &[u8]) -> &[u8] {
    block.split(|&byte| byte == 0).next().unwrap_or_default()
}

/// Whether the data of a whole `block` has its checksum.
fn is_sound(block: &[u8]) -> bool {
    matches!(&block[name_in(block).len() + 5..], [data @ .., sum, _] if checksum(data) == *sum)
}

fn stem(name: &[u8]) -> String {
    match name {
        [] => "untitled".to_owned(),
        _ => text(name),
    }
}
