//! The real ROM on VICE, which runs as a separate process. The lab talks to its monitor over that
//! process's pipes, and so makes it a low-level adapter.

mod adapter;
mod monitor;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;
use std::{fs, io};

use tempfile::TempDir;

use crate::exec::{Ability, Claims, Exec, Launch};
use crate::rom::Rom;
use crate::subject::Breakdown;
use crate::{Machine, Observation, Scenario, Subject};

/// No window, sound or settings of the user's; and the monitor from the first instruction on, and
/// when the processor jams.
const HEADLESS: &str = "-console -default +sound -sounddev dummy -warp -raminitrandomchance 0 \
    -nativemonitor -initbreak reset -jamaction 2";

/// One of VICE's programs.
#[derive(Clone, Copy, Debug)]
pub struct Driver {
    /// Its name.
    pub program: &'static str,
    /// The options that name the chips of a ROM, in their order.
    pub chips: &'static [&'static str],
    /// More words for its command line.
    pub options: &'static [&'static str],
    /// The abilities beside `reset` and `snapshot`.
    pub can: &'static [Ability],
    /// How many cycles a second has.
    pub hertz: u32,
    /// The memories of `read` and `write`.
    pub memories: &'static [Memory],
}

/// Where the monitor finds a memory.
#[derive(Clone, Copy, Debug)]
pub struct Memory {
    /// Its name in the protocol.
    pub name: &'static str,
    /// The monitor's bank.
    pub bank: &'static str,
    /// Its first address there.
    pub first: u16,
    /// Its last.
    pub last: u16,
}

/// A ROM set on an installed VICE. Each process boots once, and goes back to a snapshot for every
/// scenario.
pub struct Vice {
    exec: Exec,
    name: String,
    /// Dropped after the processes that work in it.
    _folder: TempDir,
}

impl Vice {
    /// Starts `rom` on the program that `TVCLAB_VICE` names, or else on the machine's own on the
    /// path. It has `timeout` for each answer.
    pub fn start(machine: &'static dyn Machine, rom: &Rom, timeout: Duration) -> io::Result<Self> {
        let hardware = machine.hardware().filter(|it| it.pilot(rom).is_some());
        let driver = hardware.and_then(|it| it.vice()).ok_or_else(|| {
            let title = machine.facts().title;
            io::Error::other(format!(
                "the lab cannot drive VICE as the {title} with ROM {rom}"
            ))
        })?;
        let program = std::env::var("TVCLAB_VICE").unwrap_or_else(|_| driver.program.into());
        let mut command = vec![program];
        let options = HEADLESS
            .split_whitespace()
            .chain(driver.options.iter().copied());
        command.extend(options.map(String::from));
        let folder = tempfile::tempdir()?;
        let path = folder.path().to_owned();
        let mut files = vec![path.clone()];
        for (option, (_, bytes)) in driver.chips.iter().zip(rom.chips()) {
            let file = path.join(&option[1..]);
            fs::write(&file, bytes)?;
            command.extend([option.to_string(), file.display().to_string()]);
            files.push(file);
        }
        let launch = Launch {
            command,
            user: hand_over(&path, &files)?,
            home: Some(path.clone()),
            interpreter: Some(Arc::new(move |input, output| {
                adapter::interpret(driver, &path, input, output)
            })),
            ..Launch::default()
        };
        let exec = Exec::launch(machine, launch, timeout, Some(rom)).map_err(|cause| {
            let advice =
                "install VICE (Debian's package is `vice`, in contrib), or set TVCLAB_VICE";
            io::Error::new(cause.kind(), format!("{cause}; {advice}"))
        })?;
        Ok(Self {
            exec,
            name: format!("VICE {}, ROM {rom}", driver.program),
            _folder: folder,
        })
    }
}

/// As root, VICE would probe the computer's I/O ports for sound cards. So if root owns `folder`, this
/// gives `files` to an ordinary user, and names that one.
#[cfg(unix)]
fn hand_over(folder: &Path, files: &[impl AsRef<Path>]) -> io::Result<Option<u32>> {
    use std::os::unix::fs::{MetadataExt, chown};
    const NOBODY: Option<u32> = Some(65534);

    if folder.metadata()?.uid() != 0 {
        return Ok(None);
    }
    files.iter().try_for_each(|it| chown(it, NOBODY, NOBODY))?;
    Ok(NOBODY)
}

#[cfg(not(unix))]
fn hand_over(_folder: &Path, _files: &[impl AsRef<Path>]) -> io::Result<Option<u32>> {
    Ok(None)
}

impl Subject for Vice {
    fn name(&self) -> String {
        self.name.clone()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        self.exec.run(scenario)
    }

    fn claims(&self) -> Option<Claims> {
        self.exec.claims()
    }
}
