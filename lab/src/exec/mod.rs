//! Any emulator as a subject: a process that speaks the protocol of `docs/protocol.md`.

mod ability;
mod process;
mod protocol;
mod report;
mod server;

use std::io;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use process::{Process, Trouble};
use protocol::{Greeting, Hello, Reply};
pub use server::serve;

use crate::observation::Status;
use crate::subject::Breakdown;
use crate::{Machine, Observation, Scenario, Subject};

/// After this many stalls in a row the rest fail at once, or a suite would take hours to say so.
const MOST_STALLS: usize = 3;

/// A subject in another process. One process is started for each thread that plays scenarios, and
/// a new one after any that failed.
pub struct Exec {
    machine: &'static dyn Machine,
    command: Vec<String>,
    timeout: Duration,
    greeting: Result<Greeting, Trouble>,
    idle: Mutex<Vec<Process>>,
    stalls: AtomicUsize,
}

impl Exec {
    /// Starts `command`, a program and its arguments, which has `timeout` for each answer.
    ///
    /// Only a program that cannot be started is an error here. One that does not greet properly
    /// fails every scenario.
    pub fn start(
        machine: &'static dyn Machine,
        command: Vec<String>,
        timeout: Duration,
    ) -> io::Result<Self> {
        let mut process = Process::spawn(&command)?;
        let greeting = greet(machine, &mut process, timeout);
        let idle = Mutex::new(Vec::from_iter(greeting.is_ok().then_some(process)));
        Ok(Self {
            machine,
            command,
            timeout,
            greeting,
            idle,
            stalls: AtomicUsize::new(0),
        })
    }

    /// The version of the ROM that the subject says it runs.
    pub fn rom(&self) -> Option<&str> {
        self.greeting.as_ref().ok()?.rom.as_deref()
    }

    /// The name that the subject gave itself.
    pub fn own_name(&self) -> Option<&str> {
        Some(&self.greeting.as_ref().ok()?.name)
    }

    fn play(&self, scenario: &Scenario) -> Result<Vec<Observation>, Trouble> {
        let greeting = self.greeting.as_ref().map_err(Clone::clone)?;
        if let Some(lacking) = ability::needed(self.machine, scenario)
            .difference(&greeting.can)
            .next()
        {
            return Ok(vec![Observation::unsupported(format!(
                "the subject lacks `{lacking}`"
            ))]);
        }
        if self.stalls.load(Ordering::Relaxed) >= MOST_STALLS {
            let cause = format!("was not asked, having stalled {MOST_STALLS} times in a row");
            return Err(Trouble::Failed(cause));
        }
        let idle = self.idle.lock().ok().and_then(|mut idle| idle.pop());
        let mut process = idle.map_or_else(|| self.another(), Ok)?;
        let reply = process.ask(scenario, self.timeout);
        match reply {
            Err(Trouble::Stalled(_)) => _ = self.stalls.fetch_add(1, Ordering::Relaxed),
            _ => self.stalls.store(0, Ordering::Relaxed),
        }
        let observations = observations(self.machine, reply?, scenario).map_err(Trouble::Failed)?;
        if let Ok(mut idle) = self.idle.lock() {
            idle.push(process);
        }
        Ok(observations)
    }

    fn another(&self) -> Result<Process, Trouble> {
        let spawned = Process::spawn(&self.command);
        let mut process = spawned.map_err(|cause| Trouble::Failed(format!("failed: {cause}")))?;
        greet(self.machine, &mut process, self.timeout).map(|_| process)
    }
}

fn greet(
    machine: &dyn Machine,
    process: &mut Process,
    timeout: Duration,
) -> Result<Greeting, Trouble> {
    let greeting: Greeting = process.ask(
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
    match greeting.protocol {
        protocol::VERSION => Ok(greeting),
        other => Err(Trouble::Failed(format!(
            "speaks version {other} of the protocol, and this tvclab version {}",
            protocol::VERSION
        ))),
    }
}

fn observations(
    machine: &dyn Machine,
    reply: Reply,
    scenario: &Scenario,
) -> Result<Vec<Observation>, String> {
    let reports = match reply {
        Reply::Observations(reports) => reports,
        Reply::Broken(cause) => return Err(format!("broke down: {cause}")),
    };
    let (given, asked) = (reports.len(), scenario.steps.len());
    let read = reports
        .into_iter()
        .zip(&scenario.steps)
        .map(|(report, step)| report.read(machine, step));
    let observations: Result<Vec<_>, _> = read.collect();
    let observations =
        observations.map_err(|cause| format!("sent a wrong observation: {cause}"))?;
    let gave_up = observations
        .iter()
        .position(|seen| matches!(seen.status, Status::Unsupported(_)));
    if given != gave_up.map_or(asked, |step| step + 1) {
        return Err(format!("sent {given} observations for {asked} steps"));
    }
    Ok(observations)
}

impl Subject for Exec {
    fn name(&self) -> String {
        match &self.greeting {
            Ok(greeting) => format!("exec:{}", greeting.name),
            Err(_) => format!("exec:{}", self.command.join(" ")),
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
}
