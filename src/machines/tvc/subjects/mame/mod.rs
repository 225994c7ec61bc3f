//! The real ROM on MAME, which runs as a separate process. Lua scripts inside it watch the ROM's
//! landmarks and speak the `exec:` protocol, so a scenario reaches them as data, never as code.

pub(super) mod speed;

use std::collections::BTreeMap;
use std::time::Duration;
use std::{fs, io};

use lab::exec::Exec;
use lab::mame::{Driver, Launcher};
use serde_json::json;
use tempfile::TempDir;
use tvclab_emulator::tvc::MatrixKey;

use crate::machines::tvc::TVC;
use crate::machines::tvc::rom::{Landmark, RomSet, TapeCall};
use lab::scenario::{Action, Setup};
use lab::subject::Breakdown;
use lab::{Observation, Scenario, Subject};

const SCRIPTS: [(&str, &str); 4] = [
    ("adapter.lua", include_str!("adapter.lua")),
    ("board.lua", include_str!("board.lua")),
    ("host.lua", include_str!("host.lua")),
    ("json.lua", include_str!("json.lua")),
];
/// MAME has the keys of the matrix in their order up to here. The second joystick follows.
const KEYS: usize = 71;

/// MAME's driver of the 64k+, with the names that it has for the chips.
const PLUS: Driver = Driver {
    name: "tvc64p",
    chips: &["tvc22_d6.64k", "tvc22_d4.64k", "tvc22_d7.64k"],
};
/// Its driver of the two older boards.
const OLDER: Driver = Driver {
    name: "tvc64",
    chips: &["tvc12_d4.64k", "tvc12_d3.64k", "tvc12_d7.64k"],
};

/// A ROM set on an installed MAME. Each process boots once, and goes back to a saved state for
/// every scenario.
pub struct Mame {
    launcher: Launcher,
    rom: RomSet,
    timeout: Duration,
    stock: Machine,
}

/// MAME with one choice of hardware.
struct Machine {
    exec: Exec,
    /// Dropped after the processes that work in it.
    _folder: TempDir,
}

impl Mame {
    /// Boots `rom` on the MAME that `TVCLAB_MAME` names, or else on the one on the path or in
    /// `/usr/games`. It has `timeout` for each scenario.
    pub fn start(rom: &RomSet, timeout: Duration) -> io::Result<Self> {
        let launcher = Launcher::require()?;
        if rom.landmarks().is_empty() {
            let version = rom.version();
            return Err(io::Error::other(format!(
                "the places where ROM {version} can be watched are not established"
            )));
        }
        Ok(Self {
            stock: Machine::start(&launcher, rom, &Setup::default(), timeout)?,
            launcher,
            rom: rom.clone(),
            timeout,
        })
    }
}

impl Machine {
    fn start(mame: &Launcher, rom: &RomSet, setup: &Setup, timeout: Duration) -> io::Result<Self> {
        let folder = tempfile::tempdir()?;
        let path = folder.path();
        for (name, text) in SCRIPTS {
            fs::write(path.join(name), text)?;
        }
        fs::write(path.join("settings.json"), settings(rom, setup))?;
        let (driver, ram) = match setup.board.as_deref() {
            Some("32k") => (OLDER, "32k"),
            Some("64k") => (OLDER, "64k"),
            _ => (PLUS, "64k"),
        };
        let mut command = mame.command(&driver, rom.as_rom(), path, SCRIPTS[0].0)?;
        command.extend(["-ramsize".into(), ram.into()]);
        if let Some(image) = &setup.cartridge {
            let file = path.join("cartridge.crt");
            fs::write(&file, image)?;
            command.extend(["-cart".into(), file.display().to_string()]);
        }
        Ok(Self {
            exec: Exec::start(TVC, command, timeout)?,
            _folder: folder,
        })
    }
}

/// What the scripts need to know of the ROM and the keyboard.
fn settings(rom: &RomSet, setup: &Setup) -> String {
    let landmarks = Vec::from_iter(rom.landmarks().iter().filter_map(|(landmark, place)| {
        let landmark = match landmark {
            Landmark::Tape(TapeCall::Open) => json!("OpenFile"),
            // With no file open these move no tape. Every RUN closes files.
            Landmark::Tape(_) => return None,
            other => json!(other),
        };
        let bank = format!("{:?}", place.bank());
        Some(json!({"landmark": landmark, "bank": bank, "address": place.address()}))
    }));
    json!({
        "version": rom.version().name(),
        "landmarks": landmarks,
        "keys": BTreeMap::from_iter(MatrixKey::all().map(MatrixKey::name).zip(0..KEYS)),
        "cartridge": setup.cartridge.as_ref().map(Vec::len),
    })
    .to_string()
}

/// `scenario` with each held key under the name that the scripts know, if MAME can play it.
fn adapted(scenario: &Scenario) -> Result<Scenario, String> {
    if let Some(board) = &scenario.setup.board
        && !TVC.facts().boards.contains(&board.as_str())
    {
        return Err(format!("MAME has no board {board:?}"));
    }
    let mut scenario = scenario.clone();
    for action in scenario.steps.iter_mut().flat_map(|step| &mut step.actions) {
        let Action::Hold(names) = action else {
            continue;
        };
        for name in names {
            let key = name
                .parse::<MatrixKey>()
                .map_err(|cause| cause.to_string())?;
            if !MatrixKey::all().take(KEYS).any(|known| known == key) {
                return Err("MAME has no second joystick".into());
            }
            *name = key.name().into();
        }
    }
    Ok(scenario)
}

impl Subject for Mame {
    fn name(&self) -> String {
        match self.stock.exec.own_name() {
            Some(version) => format!("MAME {version}, ROM {}", self.rom),
            None => format!("MAME, ROM {}", self.rom),
        }
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let scenario = match adapted(scenario) {
            Ok(scenario) => scenario,
            Err(reason) => return Ok(vec![Observation::unsupported(reason)]),
        };
        let setup = &scenario.setup;
        if setup.board.is_none() && setup.cartridge.is_none() {
            return self.stock.exec.run(&scenario);
        }
        let machine = Machine::start(&self.launcher, &self.rom, setup, self.timeout);
        let machine = machine.map_err(|cause| Breakdown(cause.to_string()))?;
        machine.exec.run(&scenario)
    }
}
