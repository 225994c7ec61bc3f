//! An adapter over our emulator that plants a fault from outside, between two instructions.

use std::collections::VecDeque;

use tvclab::observation::Status;
use tvclab::scenario::{Action, Key, Step};
use tvclab::subject::Breakdown;
use tvclab::tvc::subjects::emulator::Session;
use tvclab::{Observation, Scenario, Subject};
use tvclab_emulator::chips::z80::InterruptMode;
use tvclab_emulator::tvc::{Machine, Segment, Stop, Time};

use crate::support::EMULATOR;

const EI: u8 = 0xFB;
const OUT: u8 = 0xD3;
const IN: u8 = 0xDB;
const EXTENDED: u8 = 0xED;
const PAGING: u8 = 0x02;
const SOUND: u8 = 0x05;
const ACKNOWLEDGE: u8 = 0x07;
const PAGE_2: u16 = 0x8000;
/// In port 2: U2 at 8000h. In port 5: the sound interrupt.
const BIT_5: u8 = 0x20;

/// Where ROM 2.2 waits for a key.
const KEY_WAIT: u16 = 0xCAA3;
const KEY_READY: u16 = 0x0BE5;
const KEY_CODE: u16 = 0x0BE9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    None,
    HaltNeverWakes,
    NoSoundInterrupt,
    NoMode2,
    InterruptIsLost,
    CrtcCannotBeRead,
    NoClockStretch,
}

struct Faulty<'a> {
    fault: Fault,
    machine: &'a mut Machine,
    /// The real value of port 2, while video RAM has changed places with U2.
    paging: Option<u8>,
}

impl Faulty<'_> {
    /// Lets one instruction happen, unless the ROM is about to wait for a key.
    fn step(&mut self) -> Stop {
        let pc = self.machine.cpu().pc;
        let [opcode, operand] = self.machine.peek_word(pc).to_le_bytes();
        if opcode == OUT || opcode == EXTENDED && operand & 0xC7 == 0x41 {
            self.put_video_back();
        }
        if self.fault == Fault::InterruptIsLost && opcode == EI {
            self.machine.write_port(ACKNOWLEDGE, 0);
        }
        let stop = self.machine.run_for(Time::from_t_states(1));
        let cpu = self.machine.cpu_mut();
        let has_run = |wanted| opcode == wanted && cpu.pc == pc.wrapping_add(2);
        match self.fault {
            Fault::HaltNeverWakes if cpu.halted => cpu.iff1 = false,
            Fault::NoMode2 => cpu.im = InterruptMode::One,
            Fault::CrtcCannotBeRead if has_run(IN) && operand >> 4 == 7 => cpu.a = 0xFF,
            Fault::NoSoundInterrupt if has_run(OUT) && operand == SOUND => {
                let value = cpu.a & !BIT_5;
                self.machine.write_port(SOUND, value);
            }
            Fault::NoClockStretch if self.machine.paging() & BIT_5 == 0 => {
                // The processor finds the bytes of video RAM in U2, which is not stretched.
                let paging = *self.paging.insert(self.machine.paging());
                self.swap_video();
                self.machine.write_port(PAGING, paging | BIT_5);
            }
            _ => {}
        }
        stop
    }

    fn put_video_back(&mut self) {
        if let Some(paging) = self.paging.take() {
            self.machine.write_port(PAGING, paging);
            self.swap_video();
        }
    }

    fn swap_video(&mut self) {
        let Some(Segment::Video(bank)) = self.machine.locate(PAGE_2).map(|at| at.segment()) else {
            unreachable!("video RAM is paged in");
        };
        let video = self.machine.video_ram(bank).to_vec();
        let u2 = &mut self.machine.user_ram_mut()[PAGE_2.into()..][..video.len()];
        let plain = u2.to_vec();
        u2.copy_from_slice(&video);
        self.machine.video_ram_mut(bank).copy_from_slice(&plain);
    }

    /// Types `keys`, and runs until another is wanted or the time is up.
    fn run(&mut self, mut keys: VecDeque<u8>, seconds: f64) -> Status {
        let deadline = self.machine.now() + Time::from_seconds(seconds);
        let mut status = Status::Running;
        while self.machine.now() < deadline && status == Status::Running {
            let waits = matches!(self.step(), Stop::Watch(at) if at.segment() == Segment::Sys)
                && self.machine.cpu().pc == KEY_WAIT
                && self.machine.peek(KEY_READY) == 0;
            match waits.then(|| keys.pop_front()) {
                Some(Some(code)) => {
                    self.machine.poke(KEY_CODE, code);
                    self.machine.poke(KEY_READY, 0xFF);
                }
                Some(None) => status = Status::Prompt,
                None => {}
            }
        }
        self.put_video_back();
        status
    }
}

impl Fault {
    fn play(self, session: &mut Session, step: &Step) -> Observation {
        // The session does the pokes and takes the observation, in steps in which no time passes.
        let instant = |actions| {
            let mut instant = step.clone();
            (instant.actions, instant.budget.time) = (actions, Default::default());
            instant
        };
        let mut keys = VecDeque::new();
        for action in &step.actions {
            match action {
                Action::Type(typed) => keys.extend(typed.iter().copied().filter_map(Key::code)),
                Action::Poke(..) | Action::Hold(_) => {
                    session.step(&instant(vec![action.clone()]));
                }
                _ => return Observation::unsupported("it only types, pokes and holds keys"),
            }
        }
        let mut faulty = Faulty {
            fault: self,
            machine: session.machine_mut(),
            paging: None,
        };
        let status = faulty.run(keys, step.budget.time.as_secs_f64());
        let seen = session.step(&instant(Vec::new()));
        seen.with(|seen| seen.status = status)
    }
}

impl Subject for Fault {
    fn name(&self) -> String {
        format!("{self:?}")
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let session = EMULATOR.session(&scenario.setup);
        let mut session = session.map_err(|cause| Breakdown(cause.to_string()))?;
        let play = |step| self.play(&mut session, step);
        Ok(scenario.steps.iter().map(play).collect())
    }
}
