//! Any emulator as a subject: a process that speaks the protocol of `docs/protocol.md`.

mod ability;
mod low_level;
mod process;
mod protocol;
mod report;
mod server;

use std::io;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock};
use std::time::Duration;

pub(crate) use ability::needed;
pub use ability::{Ability, Claims};
use low_level::Cockpit;
pub use low_level::{Contact, Pilot, Remote};
pub(crate) use process::{Answerer, Launch};
use process::{Process, Trouble};
use protocol::{Greeting, Hello, Kind};
pub use server::serve;

use crate::observation::Status;
use crate::rom::Rom;
use crate::subject::Breakdown;
use crate::{Machine, Observation, Scenario, Subject, doctor};

/// After this many stalls in a row the rest fail at once, or a suite would take hours to say so.
const MOST_STALLS: usize = 3;

/// A subject in another process. One process is started for each thread that plays scenarios, and
/// a new one after any that failed.
pub struct Exec {
    machine: &'static dyn Machine,
    launch: Launch,
    timeout: Duration,
    /// What a low-level adapter is to run.
    rom: Option<Rom>,
    greeting: Result<Greeting, Trouble>,
    idle: Mutex<Vec<Adapter>>,
    stalls: AtomicUsize,
    has_printer: OnceLock<bool>,
}

/// A process that has greeted.
enum Adapter {
    HighLevel(Process),
    LowLevel(Box<Cockpit>),
}

impl Exec {
    /// Starts `command`, a program and its arguments, which has `timeout` for each answer.
    ///
    /// Only a program that cannot be started is an error here. One that does not greet properly
    /// fails every scenario, and so does a low-level one, which needs [a ROM](Self::with_rom).
    pub fn start(
        machine: &'static dyn Machine,
        command: Vec<String>,
        timeout: Duration,
    ) -> io::Result<Self> {
        Self::with_rom(machine, command, timeout, None)
    }

    /// The same, with the `rom` that the program is to run if it is a low-level adapter.
    pub fn with_rom(
        machine: &'static dyn Machine,
        command: Vec<String>,
        timeout: Duration,
        rom: Option<&Rom>,
    ) -> io::Result<Self> {
        Self::launch(machine, command.into(), timeout, rom)
    }

    pub(crate) fn launch(
        machine: &'static dyn Machine,
        launch: Launch,
        timeout: Duration,
        rom: Option<&Rom>,
    ) -> io::Result<Self> {
        let mut process = Process::spawn(&launch)?;
        let mut exec = Self {
            machine,
            launch,
            timeout,
            rom: rom.cloned(),
            greeting: greet(machine, &mut process, timeout),
            idle: Mutex::default(),
            stalls: AtomicUsize::new(0),
            has_printer: OnceLock::new(),
        };
        exec.idle = Mutex::new(Vec::from_iter(exec.adapt(process)));
        Ok(exec)
    }

    /// The version of the ROM that the subject says it runs.
    pub fn rom(&self) -> Option<&str> {
        self.greeting.as_ref().ok()?.rom.as_deref()
    }

    /// The name that the subject gave itself.
    pub fn own_name(&self) -> Option<&str> {
        Some(&self.greeting.as_ref().ok()?.name)
    }

    /// Whether it is a low-level adapter.
    pub fn is_low_level(&self) -> bool {
        self.claims().is_some_and(|claims| claims.is_low_level)
    }

    fn adapt(&self, process: Process) -> Result<Adapter, Trouble> {
        let greeting = self.greeting.as_ref().map_err(Clone::clone)?;
        if greeting.kind == Kind::HighLevel {
            return Ok(Adapter::HighLevel(process));
        }
        let failed = |cause: &str| Trouble::Failed(format!("is a low-level adapter, and {cause}"));
        let rom = self
            .rom
            .as_ref()
            .ok_or_else(|| failed("has no ROM to run"))?;
        if let Some(own) = self.rom().filter(|own| *own != rom.version()) {
            return Err(failed(&format!("runs ROM {own}: name that with --rom")));
        }
        let pilot = self.machine.hardware().and_then(|it| it.pilot(rom));
        let pilot = pilot.ok_or_else(|| failed(&format!("the lab cannot drive ROM {rom} so")))?;
        let cockpit = Cockpit::new(process, self.timeout, rom, &greeting.can, pilot);
        Ok(Adapter::LowLevel(Box::new(cockpit)))
    }

    /// Why `scenario` is not sent, if it is not.
    fn obstacle(&self, greeting: &Greeting, scenario: &Scenario) -> Option<String> {
        let is_had = |ability| {
            greeting.can.contains(&ability)
                || ability == Ability::Printer && greeting.kind == Kind::HighLevel && self.prints()
        };
        let mut needed = needed(self.machine, scenario).into_iter();
        if let Some(lacking) = needed.find(|&ability| !is_had(ability)) {
            return Some(format!("the subject lacks `{lacking}`"));
        }
        let board = scenario.setup.board.as_ref();
        let board = board.filter(|_| greeting.kind == Kind::LowLevel)?;
        self.machine.facts().check_board(board).err()
    }

    /// Adapters that are older than the ability may have a printer too, so it is tried once.
    fn prints(&self) -> bool {
        let hangs = |trial: Scenario| {
            let seen = self.send(&trial).unwrap_or_default();
            seen.iter().any(|seen| seen.status == Status::Running)
        };
        // Parsing may hand this thread other scenarios, so it must not be done under the lock.
        self.has_printer.get().copied().unwrap_or_else(|| {
            let trial = doctor::printing(self.machine);
            *self.has_printer.get_or_init(|| !trial.is_some_and(hangs))
        })
    }

    fn play(&self, scenario: &Scenario) -> Result<Vec<Observation>, Trouble> {
        let greeting = self.greeting.as_ref().map_err(Clone::clone)?;
        match self.obstacle(greeting, scenario) {
            Some(reason) => Ok(vec![Observation::unsupported(reason)]),
            None => self.send(scenario),
        }
    }

    fn send(&self, scenario: &Scenario) -> Result<Vec<Observation>, Trouble> {
        if self.stalls.load(Ordering::Relaxed) >= MOST_STALLS {
            let cause = format!("was not asked, having stalled {MOST_STALLS} times in a row");
            return Err(Trouble::Failed(cause));
        }
        let fits = |adapter: &mut Adapter| match adapter {
            Adapter::HighLevel(_) => true,
            Adapter::LowLevel(cockpit) => cockpit.can_play(&scenario.setup),
        };
        let idle = self.idle.lock().ok().and_then(|mut idle| idle.pop_if(fits));
        let mut adapter = idle.map_or_else(|| self.another(), Ok)?;
        let (answer, is_kept) = match &mut adapter {
            Adapter::HighLevel(process) => {
                let reply = process.ask(scenario, self.timeout);
                let read = |reply| report::read_all(self.machine, reply, scenario);
                let seen = reply.and_then(|reply| read(reply).map_err(Trouble::Failed));
                (seen, true)
            }
            Adapter::LowLevel(cockpit) => {
                (cockpit.play(scenario), cockpit.is_stock(&scenario.setup))
            }
        };
        match answer {
            Err(Trouble::Stalled(_)) => _ = self.stalls.fetch_add(1, Ordering::Relaxed),
            _ => self.stalls.store(0, Ordering::Relaxed),
        }
        if is_kept
            && answer.is_ok()
            && let Ok(mut idle) = self.idle.lock()
        {
            idle.push(adapter);
        }
        answer
    }

    fn another(&self) -> Result<Adapter, Trouble> {
        let spawned = Process::spawn(&self.launch);
        let mut process = spawned.map_err(|cause| Trouble::Failed(format!("failed: {cause}")))?;
        greet(self.machine, &mut process, self.timeout)?;
        self.adapt(process)
    }
}

fn greet(
    machine: &dyn Machine,
    process: &mut Process,
    timeout: Duration,
) -> Result<Greeting, Trouble> {
    let mut greeting: Greeting = process.ask(
        &Hello {
            protocol: protocol::VERSION,
        },
        timeout,
    )?;
    if let Some(other) = greeting
        .machine
        .as_ref()
        .filter(|name| *name != machine.name())
    {
        let cause = format!(
            "is a `{other}`, and the scenario is for `{}`",
            machine.name()
        );
        return Err(Trouble::Failed(cause));
    }
    if greeting.kind == Kind::LowLevel {
        greeting.can.extend(Ability::OF_THE_LAB);
    }
    match greeting.protocol {
        protocol::VERSION => Ok(greeting),
        other => Err(Trouble::Failed(format!(
            "speaks version {other} of the protocol, and this tvclab version {}",
            protocol::VERSION
        ))),
    }
}

impl Subject for Exec {
    fn name(&self) -> String {
        match &self.greeting {
            Ok(greeting) => format!("exec:{}", greeting.name),
            Err(_) => format!("exec:{}", self.launch.command.join(" ")),
        }
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        self.play(scenario)
            .map_err(|trouble| Breakdown(format!("the subject {trouble}")))
    }

    fn keeps_time(&self) -> bool {
        self.greeting
            .as_ref()
            .is_ok_and(|greeting| !greeting.clockless)
    }

    fn notes_quirks(&self) -> bool {
        self.greeting
            .as_ref()
            .is_ok_and(|greeting| greeting.notes_quirks)
    }

    fn claims(&self) -> Option<Claims> {
        let greeting = self.greeting.as_ref().ok()?;
        Some(Claims {
            can: greeting.can.clone(),
            is_low_level: greeting.kind == Kind::LowLevel,
        })
    }
}
