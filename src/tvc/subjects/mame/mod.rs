//! The real ROM on MAME, which runs as a separate process and is steered by a Lua script.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use crate::subject::Breakdown;
use crate::tvc::rom::{RomSet, Version};

const PRELUDE: &str = include_str!("prelude.lua");
const HEADLESS: &str = "-noreadconfig -rompath . -cfg_directory . -nvram_directory . -video none \
    -sound none -nothrottle -skip_gameinfo -autoboot_delay 0 -autoboot_script script.lua";
/// MAME skips its warning screens only when it is told to stop within five emulated minutes.
const MOST_SECONDS: &str = "299";

/// An installed MAME.
#[derive(Clone, Debug)]
pub(crate) struct Launcher {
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
        // MAME runs in a scratch folder, from which a relative path would lead elsewhere.
        Some(Self {
            executable: std::path::absolute(executable).ok()?,
        })
    }

    /// Powers on a 64k+ with `rom`, runs the Lua `script` at the first prompt, and returns what it
    /// passed to `report`. The script may use all that `prelude.lua` defines.
    pub fn run(&self, rom: &RomSet, script: &str, patience: Duration) -> Result<String, Breakdown> {
        self.launch(rom, script, patience)
            .map_err(|cause| Breakdown(format!("{}: {cause}", self.executable.display())))
    }

    fn launch(&self, rom: &RomSet, script: &str, patience: Duration) -> io::Result<String> {
        let folder = tempfile::tempdir()?;
        let folder = folder.path();
        let system = lay_out(rom, folder)?;
        fs::write(
            folder.join("script.lua"),
            format!("{PRELUDE}\nplay(function()\n{script}\nend)\n"),
        )?;
        let log = File::create(folder.join("log"))?;
        let child = Command::new(&self.executable)
            .args(system)
            .args(HEADLESS.split_whitespace())
            .args(["-seconds_to_run", MOST_SECONDS])
            .current_dir(folder)
            .envs([("SDL_VIDEODRIVER", "dummy"), ("SDL_AUDIODRIVER", "dummy")])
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

/// Puts the chips where MAME looks for them, and returns the arguments that choose them.
fn lay_out(rom: &RomSet, folder: &Path) -> io::Result<&'static [&'static str]> {
    let system: &[&str] = match rom.version() {
        Version::V1_2 => &["tvc64"],
        Version::V2_1 => &["tvc64p", "-bios", "v21"],
        Version::V2_2 => &["tvc64p"],
    };
    let chips = folder.join(system[0]);
    fs::create_dir(&chips)?;
    rom.chips()
        .try_for_each(|(name, bytes)| fs::write(chips.join(name), bytes))?;
    Ok(system)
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
