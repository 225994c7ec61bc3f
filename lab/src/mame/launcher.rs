//! Finds MAME and starts it with a ROM and a script.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use crate::exec::Launch;
use crate::rom::Rom;
use crate::subject::Breakdown;

const HEADLESS: &str =
    "-noreadconfig -video none -sound none -nothrottle -skip_gameinfo -autoboot_delay 0";
/// Without these, MAME wants a display even when it shows nothing.
const ENVIRONMENT: &[(&str, &str)] = &[("SDL_VIDEODRIVER", "dummy"), ("SDL_AUDIODRIVER", "dummy")];
const FOLDERS: [&str; 3] = ["-rompath", "-cfg_directory", "-nvram_directory"];

/// A machine of MAME. It runs any chips that have the right names, and only warns of their sums.
#[derive(Clone, Copy, Debug)]
pub struct Driver {
    /// Its name in MAME.
    pub name: &'static str,
    /// The names that it has for the chips of a ROM, in their order.
    pub chips: &'static [&'static str],
    /// More words for its command line.
    pub options: &'static [&'static str],
    /// The chips that it wants beside the ROM, each with what makes it.
    pub made: &'static [(&'static str, Maker)],
    /// The Lua that tells the lab's script where it keeps its memories, as `docs/mame.md` has it.
    pub board: &'static str,
    /// The Lua that enters a line for `bench`, unless the emulator [times MAME](crate::emulation::Emulator::mame_speed) itself.
    pub speed: Option<&'static str>,
}

type Maker = fn() -> Vec<u8>;

/// An installed MAME.
#[derive(Clone, Debug)]
pub struct Launcher {
    executable: PathBuf,
}

impl Launcher {
    /// The MAME that `TVCLAB_MAME` names, or else the one on the path or where Debian puts it.
    pub fn find() -> Option<Self> {
        let executable = std::env::var_os("TVCLAB_MAME")
            .map(PathBuf::from)
            .or_else(|| {
                let name = format!("mame{}", std::env::consts::EXE_SUFFIX);
                let path = std::env::var_os("PATH").unwrap_or_default();
                let folders = std::env::split_paths(&path).chain([PathBuf::from("/usr/games")]);
                folders
                    .map(|folder| folder.join(&name))
                    .find(|file| file.is_file())
            })?;
        Some(Self { executable })
    }

    /// The same, or an error that says how to get one.
    pub fn require() -> io::Result<Self> {
        let cause = "MAME is not on the PATH or in /usr/games; install it (Debian's package is \
            `mame`), or set TVCLAB_MAME to the program";
        Self::find().ok_or_else(|| io::Error::new(io::ErrorKind::NotFound, cause))
    }

    /// Puts `rom` into `folder`, and returns what runs it under the `script` there.
    pub(super) fn launch(
        &self,
        driver: &Driver,
        rom: &Rom,
        folder: &Path,
        script: &str,
    ) -> io::Result<Launch> {
        let chips = folder.join(driver.name);
        fs::create_dir(&chips)?;
        for (name, (_, bytes)) in driver.chips.iter().zip(rom.chips()) {
            fs::write(chips.join(name), bytes)?;
        }
        for (name, make) in driver.made {
            fs::write(chips.join(name), make())?;
        }
        let word = |path: &Path| path.display().to_string();
        let mut command = vec![word(&self.executable), driver.name.into()];
        let options = HEADLESS
            .split_whitespace()
            .chain(driver.options.iter().copied());
        command.extend(options.map(String::from));
        for option in FOLDERS {
            command.extend([option.into(), word(folder)]);
        }
        command.extend(["-autoboot_script".into(), word(&folder.join(script))]);
        Ok(Launch {
            command,
            environment: ENVIRONMENT,
            causes: &[".lua:", "LUA ERROR"],
            ..Launch::default()
        })
    }

    /// Runs `rom` under a Lua `script`, and returns what that wrote into the file `report`.
    pub fn run(
        &self,
        driver: &Driver,
        rom: &Rom,
        script: &str,
        patience: Duration,
    ) -> Result<String, Breakdown> {
        self.report(driver, rom, script, patience)
            .map_err(|cause| Breakdown(format!("{}: {cause}", self.executable.display())))
    }

    /// How many times as fast as real time `rom` runs a line, in the best of some `rounds`. The Lua
    /// `script` enters its `codes`, as `docs/mame.md` has it.
    pub(crate) fn speed(
        &self,
        driver: &Driver,
        rom: &Rom,
        script: &str,
        codes: &[u8],
        rounds: u8,
        round: Duration,
    ) -> Result<f64, Breakdown> {
        let codes = Vec::from_iter(codes.iter().map(u8::to_string)).join(", ");
        let (timer, seconds) = (include_str!("speed.lua"), round.as_secs());
        let arguments = format!("function(...)\n{script}\nend, {{ {codes} }}, {rounds}, {seconds}");
        let script = format!("(function(...)\n{timer}\nend)({arguments})");
        let answer = self.run(driver, rom, &script, Duration::from_secs(600))?;
        let ended = |_| Breakdown("MAME did not keep running the loop".into());
        answer.parse().map_err(ended)
    }

    fn report(
        &self,
        driver: &Driver,
        rom: &Rom,
        script: &str,
        patience: Duration,
    ) -> io::Result<String> {
        let folder = tempfile::tempdir()?;
        let folder = folder.path();
        let command = self.launch(driver, rom, folder, "script.lua")?.command;
        fs::write(folder.join("script.lua"), script)?;
        let log = File::create(folder.join("log"))?;
        let child = Command::new(std::path::absolute(&self.executable)?)
            .args(&command[1..])
            .current_dir(folder)
            .envs(ENVIRONMENT.iter().copied())
            .stdin(Stdio::null())
            .stdout(log.try_clone()?)
            .stderr(log)
            .spawn()?;
        let status = wait(child, patience)?;
        fs::read_to_string(folder.join("report")).map_err(|_| {
            let log = fs::read(folder.join("log")).unwrap_or_default();
            let log = String::from_utf8_lossy(&log);
            io::Error::other(format!(
                "ended without a report ({status})\n{}",
                log.trim_end()
            ))
        })
    }
}

fn wait(mut child: Child, patience: Duration) -> io::Result<ExitStatus> {
    let deadline = Instant::now() + patience;
    while Instant::now() < deadline {
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    child.kill()?;
    child.wait()?;
    Err(io::Error::other(format!(
        "gave no answer in {patience:?}, and was stopped"
    )))
}
