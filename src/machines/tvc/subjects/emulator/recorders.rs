//! The tape deck and the speaker.

use tvclab_emulator::tvc::Time;

use super::Session;
use crate::machines::tvc::formats::tape::Signal;
use crate::machines::tvc::formats::wav::SAMPLE_RATE;
use lab::scenario::TapeFile;

const TONE_PLAYING: usize = 0x0B14;
const LONGEST_TONE_FRAMES: usize = 256;

impl Session {
    /// Adds `files` to those that are served at the ROM's cassette calls.
    pub fn add_files(&mut self, files: &[TapeFile]) {
        self.host.cassette.files.extend_from_slice(files);
    }

    /// Puts a recording into the tape player. The ROM searches it for any file that is not among
    /// the served ones.
    pub fn insert_tape(&mut self, signal: &Signal) {
        self.machine.insert_tape(signal.pulses[..].into());
    }

    /// From now on the ROM writes its files itself, as a signal for [`Self::take_tape`].
    pub fn record_tape(&mut self) {
        self.host.cassette.writes_signal = true;
        self.machine.record_tape();
    }

    /// The signal written since the last call.
    pub fn take_tape(&mut self) -> Signal {
        let mut pulses = self.machine.take_tape();
        pulses.push(Signal::RATE);
        Signal { pulses }
    }

    /// Starts to record the sound, for [`Self::take_sound`].
    pub fn record_sound(&mut self) {
        self.machine.record_sound(SAMPLE_RATE);
    }

    /// The samples since the last call, at [`SAMPLE_RATE`].
    ///
    /// BASIC does not wait for its last tone. If one still plays at the prompt, a copy of the
    /// machine plays it out.
    pub fn take_sound(&mut self) -> Vec<i16> {
        let mut samples = self.machine.take_sound();
        if self.host.at_prompt {
            let mut copy = self.machine.clone();
            copy.clear_watches();
            for _ in 0..LONGEST_TONE_FRAMES {
                if copy.user_ram()[TONE_PLAYING] != 0 {
                    copy.run_for(Time::FRAME);
                }
            }
            samples.extend(copy.take_sound());
        }
        samples
    }
}
