//! The messages of the low-level kind. A request is a list of commands, and has an answer for each.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::rom::Rom;
use crate::scenario::{Address, Setup};

pub(super) type Registers = BTreeMap<String, u16>;

/// A key of a keyboard's matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Contact {
    /// Its name in specs.
    pub name: &'static str,
    /// The row that the processor selects.
    pub row: u8,
    /// The bit in which it then reads the key.
    pub column: u8,
}

#[derive(Serialize)]
#[serde(tag = "do", rename_all = "lowercase")]
pub(super) enum Command {
    Power(Map<String, Value>),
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
        at: Address,
        length: u16,
    },
    Poke {
        at: Address,
        #[serde(with = "hex")]
        bytes: Vec<u8>,
    },
    Read {
        memory: &'static str,
    },
    Write {
        memory: &'static str,
        at: Address,
        #[serde(with = "hex")]
        bytes: Vec<u8>,
    },
    Reset,
    Hold {
        keys: Vec<Contact>,
    },
    Receive {
        #[serde(with = "hex")]
        bytes: Vec<u8>,
    },
    Save,
    Restore,
}

impl Command {
    /// Has the image of `rom`, and whatever is plugged in.
    pub fn power(rom: &Rom, hardware: &Setup) -> Self {
        let Ok(Value::Object(mut parts)) = serde_json::to_value(hardware) else {
            unreachable!("a setup is an object");
        };
        parts.retain(|key, _| !["program", "tape", "seed"].contains(&key.as_str()));
        parts.insert("rom".into(), hex::encode(rom.image()).into());
        Self::Power(parts)
    }
}

/// The answer to `run`.
#[derive(Default, Deserialize)]
#[serde(expecting = "an object with `seconds`, `stopped`, `registers` and `code`")]
pub(super) struct Pause {
    pub seconds: f64,
    /// Whether it is at a watched address, and not at the end of its time.
    pub stopped: bool,
    pub registers: Registers,
    /// What the processor sees from its program counter on.
    #[serde(with = "hex")]
    pub code: Vec<u8>,
    #[serde(default, with = "hex")]
    pub printer: Vec<u8>,
    #[serde(default, with = "hex")]
    pub serial: Vec<u8>,
}
