//! Obeys the commands of a low-level adapter with those of VICE's monitor.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{ChildStdin, ChildStdout};
use std::sync::atomic::{AtomicUsize, Ordering};

use anyhow::{Context, ensure};
use serde::Deserialize;
use serde_json::{Value, json};

use super::monitor::{Monitor, Registers};
use super::{Driver, Memory};
use crate::exec::{Ability, Answerer};

/// The monitor cannot run until a time, so it takes as many steps as are sure to fit.
const LONGEST_INSTRUCTION: u64 = 8;
const RESET_VECTOR: u16 = 0xFFFC;

#[derive(Deserialize)]
#[serde(tag = "do", rename_all = "lowercase")]
enum Command {
    Power,
    Watch {
        addresses: Vec<u16>,
    },
    Run {
        until: f64,
    },
    Set {
        registers: Registers,
    },
    Peek {
        at: u16,
        length: u16,
    },
    Poke {
        at: u16,
        #[serde(with = "hex")]
        bytes: Vec<u8>,
    },
    Read {
        memory: String,
    },
    Write {
        memory: String,
        at: u16,
        #[serde(with = "hex")]
        bytes: Vec<u8>,
    },
    Reset,
    Save,
    Restore,
}

struct Adapter {
    driver: Driver,
    monitor: Monitor,
    /// The files through which this process hands over a memory, and keeps its snapshot.
    memory: PathBuf,
    snapshot: PathBuf,
    /// The monitor's number for the break point at each watched address.
    break_points: BTreeMap<u16, u32>,
    /// The cycles before the last reset.
    earlier: u64,
}

/// What answers for the VICE behind these pipes, which may write in `folder`.
pub(super) fn interpret(
    driver: Driver,
    folder: &Path,
    input: ChildStdin,
    output: ChildStdout,
) -> Answerer {
    static STARTED: AtomicUsize = AtomicUsize::new(0);

    let nth = STARTED.fetch_add(1, Ordering::Relaxed);
    let mut adapter = Adapter {
        driver,
        monitor: Monitor { input, output },
        memory: folder.join(format!("{nth}.bin")),
        snapshot: folder.join(format!("{nth}.vsf")),
        break_points: BTreeMap::new(),
        earlier: 0,
    };
    Box::new(move |request| {
        let answer = adapter.answer(request);
        answer.unwrap_or_else(|cause| json!({ "broken": format!("{cause:#}") }))
    })
}

impl Adapter {
    fn answer(&mut self, request: Value) -> anyhow::Result<Value> {
        if !request.is_array() {
            let can = [&[Ability::Reset, Ability::Snapshot], self.driver.can].concat();
            return Ok(json!({"protocol": 1, "kind": "low-level", "name": "VICE", "can": can}));
        }
        let commands = Vec::<Command>::deserialize(request)?.into_iter();
        commands.map(|command| self.obey(command)).collect()
    }

    fn obey(&mut self, command: Command) -> anyhow::Result<Value> {
        let monitor = &mut self.monitor;
        match command {
            // VICE was started with the ROM, and has only to come to its first prompt.
            Command::Power => drop(monitor.listen()?),
            Command::Watch { addresses } => self.watch(&addresses)?,
            Command::Run { until } => return self.run(until),
            Command::Set { registers } => monitor.set(&registers)?,
            Command::Peek { at, length } => {
                return Ok(hex::encode(monitor.peek(at, length)?).into());
            }
            Command::Poke { at, bytes } => monitor.poke(at, &bytes)?,
            Command::Read { memory } => return self.read(&memory),
            Command::Write { memory, at, bytes } => self.write(&memory, at, &bytes)?,
            Command::Reset => self.reset()?,
            Command::Save => drop(monitor.ask(&format!("dump \"{}\"", self.snapshot.display()))?),
            Command::Restore => {
                ensure!(self.snapshot.exists(), "VICE saved no snapshot");
                monitor.ask(&format!("undump \"{}\"", self.snapshot.display()))?;
                self.earlier = 0;
            }
        }
        Ok(Value::Null)
    }

    fn break_at(&mut self, first: u16, last: u16) -> anyhow::Result<u32> {
        let answer = self.monitor.ask(&format!("break ${first:x} ${last:x}"))?;
        let mut words = answer
            .split_whitespace()
            .skip_while(|it| !it.ends_with(':'));
        let number = words.nth(1).and_then(|number| number.parse().ok());
        number.with_context(|| format!("VICE set no break point: {answer}"))
    }

    fn watch(&mut self, addresses: &[u16]) -> anyhow::Result<()> {
        for (_, number) in self
            .break_points
            .extract_if(.., |it, _| !addresses.contains(it))
        {
            self.monitor.ask(&format!("delete {number}"))?;
        }
        for &address in addresses {
            if !self.break_points.contains_key(&address) {
                let number = self.break_at(address, address)?;
                self.break_points.insert(address, number);
            }
        }
        Ok(())
    }

    fn run(&mut self, until: f64) -> anyhow::Result<Value> {
        let (hertz, mut stopped) = (f64::from(self.driver.hertz), false);
        loop {
            let (registers, cycles) = self.monitor.registers()?;
            let now = self.earlier + cycles;
            let left = ((until * hertz).round() as u64).saturating_sub(now);
            if stopped || left == 0 {
                let code = hex::encode(self.monitor.peek(registers["pc"], 8)?);
                let seconds = now as f64 / hertz;
                return Ok(json!({
                    "seconds": seconds, "stopped": stopped, "registers": registers, "code": code
                }));
            }
            let steps = (left / LONGEST_INSTRUCTION).clamp(1, 0xFFFF);
            let answer = self.monitor.ask(&format!("step ${steps:x}"))?;
            if answer.contains("JAM at") {
                return Ok(json!({"unsupported": "VICE's processor has jammed"}));
            }
            stopped = answer.contains("(Stop on");
        }
    }

    /// The monitor lets the machine go at a reset, so a break point catches it again.
    fn reset(&mut self) -> anyhow::Result<()> {
        self.earlier += self.monitor.registers()?.1;
        let start = self.in_bank("rom", |monitor| monitor.peek(RESET_VECTOR, 2))?;
        let start = u16::from_le_bytes([start[0], start[1]]);
        let catch = self.break_at(start, start.saturating_add(3))?;
        self.monitor.ask("reset 0")?;
        self.monitor.ask(&format!("delete {catch}")).map(drop)
    }

    fn in_bank<T>(
        &mut self,
        bank: &str,
        work: impl FnOnce(&mut Monitor) -> anyhow::Result<T>,
    ) -> anyhow::Result<T> {
        self.monitor.ask(&format!("bank {bank}"))?;
        let result = work(&mut self.monitor)?;
        self.monitor.ask("bank cpu")?;
        Ok(result)
    }

    fn find(&self, name: &str) -> Option<&'static Memory> {
        self.driver.memories.iter().find(|it| it.name == name)
    }

    fn read(&mut self, name: &str) -> anyhow::Result<Value> {
        let Some(Memory {
            bank, first, last, ..
        }) = self.find(name)
        else {
            return Ok(Value::Null);
        };
        let command = format!("bsave \"{}\" 0 ${first:x} ${last:x}", self.memory.display());
        let answer = self.in_bank(bank, |monitor| monitor.ask(&command))?;
        let bytes = fs::read(&self.memory).with_context(|| format!("VICE said: {answer}"))?;
        fs::remove_file(&self.memory)?;
        Ok(hex::encode(bytes).into())
    }

    fn write(&mut self, name: &str, at: u16, bytes: &[u8]) -> anyhow::Result<()> {
        let memory = self.find(name).context("there is no such memory")?;
        self.in_bank(memory.bank, |it| {
            it.poke(memory.first.wrapping_add(at), bytes)
        })
    }
}
