//! The real ROM on MAME, which runs as a separate process. One Lua script makes it a low-level adapter
//! for any machine, so a scenario reaches it as data, never as code.

mod launcher;

use std::time::Duration;
use std::{fs, io};

pub use launcher::{Driver, Launcher};
use tempfile::TempDir;

use crate::exec::{Claims, Exec};
use crate::rom::Rom;
use crate::scenario::Setup;
use crate::subject::Breakdown;
use crate::{Machine, Observation, Scenario, Subject};

/// A ROM set on an installed MAME. Each process boots once, and goes back to a saved state for
/// every scenario.
pub struct Mame {
    recipe: Recipe,
    stock: Started,
}

struct Recipe {
    machine: &'static dyn Machine,
    launcher: Launcher,
    rom: Rom,
    timeout: Duration,
}

/// MAME with one choice of hardware.
struct Started {
    exec: Exec,
    /// Dropped after the processes that work in it.
    _folder: TempDir,
}

impl Mame {
    /// Starts `rom` on the MAME that `TVCLAB_MAME` names, or else on the one on the path or in
    /// `/usr/games`. It has `timeout` for each answer.
    pub fn start(machine: &'static dyn Machine, rom: &Rom, timeout: Duration) -> io::Result<Self> {
        let stock = Setup::default();
        let hardware = machine.hardware().filter(|it| it.pilot(rom).is_some());
        let driver = hardware.and_then(|it| it.mame(&stock)).ok_or_else(|| {
            let title = machine.facts().title;
            io::Error::other(format!(
                "the lab cannot drive MAME as the {title} with ROM {rom}"
            ))
        })?;
        let recipe = Recipe {
            machine,
            launcher: Launcher::require()?,
            rom: rom.clone(),
            timeout,
        };
        Ok(Self {
            stock: recipe.start(&driver, &stock)?,
            recipe,
        })
    }
}

impl Recipe {
    fn start(&self, driver: &Driver, setup: &Setup) -> io::Result<Started> {
        const ADAPTER: &str = "adapter.lua";

        let folder = tempfile::tempdir()?;
        let path = folder.path();
        fs::write(path.join(ADAPTER), include_str!("adapter.lua"))?;
        fs::write(path.join("json.lua"), include_str!("json.lua"))?;
        fs::write(path.join("board.lua"), driver.board)?;
        let mut launch = self.launcher.launch(driver, &self.rom, path, ADAPTER)?;
        if let Some(image) = &setup.cartridge {
            let file = path.join("cartridge.crt");
            fs::write(&file, image)?;
            let option = ["-cart".into(), file.display().to_string()];
            launch.command.extend(option);
        }
        Ok(Started {
            exec: Exec::launch(self.machine, launch, self.timeout, Some(&self.rom))?,
            _folder: folder,
        })
    }
}

impl Subject for Mame {
    fn name(&self) -> String {
        let rom = &self.recipe.rom;
        match self.stock.exec.own_name() {
            Some(version) => format!("MAME {version}, ROM {rom}"),
            None => format!("MAME, ROM {rom}"),
        }
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let hardware = self.recipe.machine.hardware();
        let pilot = hardware.and_then(|it| it.pilot(&self.recipe.rom));
        let setup = &pilot.map_or_else(Setup::default, |it| it.hardware(&scenario.setup));
        if setup.board.is_none() && setup.cartridge.is_none() {
            return self.stock.exec.run(scenario);
        }
        let Some(driver) = hardware.and_then(|it| it.mame(setup)) else {
            return Ok(vec![Observation::unsupported("MAME has no such board")]);
        };
        let started = self.recipe.start(&driver, setup);
        let started = started.map_err(|cause| Breakdown(cause.to_string()))?;
        started.exec.run(scenario)
    }

    fn claims(&self) -> Option<Claims> {
        self.stock.exec.claims()
    }
}
