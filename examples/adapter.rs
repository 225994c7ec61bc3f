//! How an emulator becomes a subject; `docs/protocol.md` describes the messages.
//!
//! Read [`Machine`] as your own emulator, which has to stop at a few addresses of ROM 2.2 and show
//! its memory. Try it with the three chips in the order low, high, EXT:
//!
//! ```text
//! cargo build --example adapter
//! tvclab check --on 'exec:target/debug/examples/adapter TVC22_D6.64K TVC22_D4.64K TVC22_D7.64K'
//! ```

use std::collections::VecDeque;

use anyhow::Context;
use serde_json::{Value, json};
use tvclab_emulator::{Location, Machine, Model, Rom, Segment, Stop, Time};

const LOGO: Location = Location::new(Segment::Sys, 0xCF87);
const COMMAND: Location = Location::new(Segment::Sys, 0xD03B);
const STATEMENT: Location = Location::new(Segment::Sys, 0xD0E1);
const ERROR: Location = Location::new(Segment::Sys, 0xF9D6);
const KEY_POLL: Location = Location::new(Segment::Sys, 0xCA84);
const KEY_WAIT: Location = Location::new(Segment::Sys, 0xCAA3);
const PRINT: Location = Location::new(Segment::Ext, 0xEC1A);

const KEY_READY: u16 = 0x0BE5;
const KEY_CODE: u16 = 0x0BE9;
const CURRENT_LINE: u16 = 0x170C;

#[derive(Clone)]
struct Adapter {
    machine: Machine,
    keys: VecDeque<u8>,
    at_prompt: bool,
}

impl Adapter {
    /// Runs until a key is wanted and none is left, or the time is up.
    fn step(&mut self, seconds: f64) -> Value {
        let time = Time::from_t_states((seconds * Time::T_STATES_PER_SECOND as f64) as u64);
        let deadline = self.machine.now() + time;
        let (mut output, mut error) = (Vec::new(), Value::Null);
        let status = loop {
            let Stop::Watch(at) = self.machine.run_until(deadline) else {
                break "running";
            };
            let has_key = self.machine.peek(KEY_READY) != 0;
            match at {
                LOGO => self.press(b' '),
                COMMAND | STATEMENT => self.at_prompt = at == COMMAND,
                PRINT => output.push(self.machine.cpu().c()),
                ERROR => {
                    let line = self
                        .machine
                        .peek_word(self.machine.peek_word(CURRENT_LINE) + 1);
                    error = json!({"number": self.machine.cpu().a, "line": line});
                }
                KEY_POLL | KEY_WAIT if !has_key => match self.keys.pop_front() {
                    Some(code) => self.press(code),
                    None if at == KEY_POLL => {}
                    None => break if self.at_prompt { "prompt" } else { "waiting" },
                },
                _ => {}
            }
        };
        json!({
            "status": status,
            "output_codes": hex::encode(output),
            "error": error,
            "ram": hex::encode(self.machine.user_ram()),
            "video": hex::encode(self.machine.video_ram(self.machine.displayed_bank())),
        })
    }

    fn press(&mut self, code: u8) {
        self.machine.poke(KEY_CODE, code);
        self.machine.poke(KEY_READY, 0xFF);
    }

    /// It claims no abilities, so typing is the only action that it is sent.
    fn play(mut self, scenario: &Value) -> Value {
        let items = |list: &Value| list.as_array().cloned().unwrap_or_default();
        let step = |step: Value| {
            let typed = items(&step["actions"])
                .into_iter()
                .flat_map(|action| items(&action["type"]));
            self.keys
                .extend(typed.filter_map(|key| key.as_u64()).map(|code| code as u8));
            self.step(step["budget"]["seconds"].as_f64().unwrap_or_default())
        };
        json!({"observations": Vec::from_iter(items(&scenario["steps"]).into_iter().map(step))})
    }
}

fn main() -> anyhow::Result<()> {
    let chip = |nth| {
        anyhow::Ok(std::fs::read(
            std::env::args_os().nth(nth).context("name three chips")?,
        )?)
    };
    let rom = Rom::new(&[chip(1)?, chip(2)?].concat(), &chip(3)?)?;
    let mut machine = Machine::new(Model::Tvc64kPlus, &rom);
    for at in [LOGO, COMMAND, STATEMENT, ERROR, KEY_POLL, KEY_WAIT, PRINT] {
        machine.watch(at);
    }
    let mut booted = Adapter {
        machine,
        keys: VecDeque::new(),
        at_prompt: false,
    };
    booted.step(20.0);

    let mut lines = std::io::stdin().lines();
    lines.next();
    println!(
        "{}",
        json!({"protocol": 1, "name": "example", "rom": "2.2", "can": []})
    );
    for line in lines {
        println!("{}", booted.clone().play(&serde_json::from_str(&line?)?));
    }
    Ok(())
}
