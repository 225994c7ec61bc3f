//! A child process that answers a line of JSON with a line of JSON, or fails to in any way.

use std::fmt;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::{Duration, Instant};

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// Room for a thousand steps with all their RAM.
const LONGEST_LINE: u64 = 256 << 20;
/// How much of a wrong answer, or of the end of standard error, a message shows.
const EXCERPT: usize = 300;
/// How much of the end of standard error is searched for a cause.
const TAIL: usize = 16 << 10;
/// How long a process may take to end by itself.
const FAREWELL: Duration = Duration::from_millis(500);

/// Why there was no answer. It reads as what the subject did.
#[derive(Clone, Debug)]
pub(super) enum Trouble {
    Stalled(Duration),
    Failed(String),
}

impl fmt::Display for Trouble {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stalled(time) => {
                write!(
                    f,
                    "gave no answer within {time:?} (TVCLAB_EXEC_TIMEOUT sets the limit)"
                )
            }
            Self::Failed(cause) => f.write_str(cause),
        }
    }
}

/// How a process is started.
#[derive(Default)]
pub(crate) struct Launch {
    /// The program and its arguments.
    pub command: Vec<String>,
    pub environment: &'static [(&'static str, &'static str)],
    /// What marks the line of its standard error that names the cause of a failure.
    pub causes: &'static [&'static str],
    /// The folder that it is to take for its user's.
    pub home: Option<PathBuf>,
    /// The number of the user and group that it runs as, where there are such.
    pub user: Option<u32>,
    /// For a program that does not speak the protocol: makes what speaks it over these pipes.
    pub interpreter: Option<Arc<Interpreter>>,
}

type Interpreter = dyn Fn(ChildStdin, ChildStdout) -> Answerer + Send + Sync;
/// Gives the answer to each request.
pub(crate) type Answerer = Box<dyn FnMut(Value) -> Value + Send>;

impl From<Vec<String>> for Launch {
    fn from(command: Vec<String>) -> Self {
        Self {
            command,
            ..Self::default()
        }
    }
}

/// Each pipe has a thread of its own, so that none can block the lab.
pub(super) struct Process {
    child: Child,
    requests: Option<Sender<Vec<u8>>>,
    answers: Receiver<Vec<u8>>,
    complaints: Arc<Mutex<Vec<u8>>>,
    listener: thread::JoinHandle<()>,
    causes: &'static [&'static str],
}

impl Process {
    pub fn spawn(launch: &Launch) -> io::Result<Self> {
        let (program, arguments) = launch
            .command
            .split_first()
            .ok_or(io::ErrorKind::InvalidInput)?;
        let mut command = Command::new(program);
        #[cfg(unix)]
        if let Some(user) = launch.user {
            use std::os::unix::process::CommandExt;
            command.uid(user).gid(user);
        }
        let mut child = command
            .envs(launch.home.iter().map(|home| ("HOME", home)))
            .args(arguments)
            .envs(launch.environment.iter().copied())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .map_err(|cause| {
                io::Error::new(cause.kind(), format!("cannot start {program}: {cause}"))
            })?;
        let (Some(mut stdin), Some(stdout), Some(stderr)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            return Err(io::ErrorKind::BrokenPipe.into());
        };

        let (requests, pending) = mpsc::channel::<Vec<u8>>();
        let (answered, answers) = mpsc::sync_channel(0);
        if let Some(interpreter) = &launch.interpreter {
            let mut answer = interpreter(stdin, stdout);
            let mut answer =
                move |line: Vec<u8>| answer(serde_json::from_slice(&line).unwrap_or_default());
            thread::spawn(move || {
                (pending.iter()).try_for_each(|line| answered.send(answer(line).to_string().into()))
            });
        } else {
            thread::spawn(move || pending.iter().try_for_each(|line| stdin.write_all(&line)));
            thread::spawn(move || lines(stdout).try_for_each(|line| answered.send(line)));
        }
        let complaints = Arc::new(Mutex::new(Vec::new()));
        let tail = Arc::clone(&complaints);
        let listener = thread::spawn(move || keep_tail(stderr, &tail));
        Ok(Self {
            child,
            requests: Some(requests),
            answers,
            complaints,
            listener,
            causes: launch.causes,
        })
    }

    pub fn ask<T: DeserializeOwned>(
        &mut self,
        request: &impl Serialize,
        timeout: Duration,
    ) -> Result<T, Trouble> {
        let mut line = serde_json::to_vec(request).expect("a request has only string keys");
        line.push(b'\n');
        // If the process no longer reads, that shows in its answer.
        let _ = self.requests.as_ref().map(|requests| requests.send(line));
        match self.answers.recv_timeout(timeout) {
            Ok(answer) => serde_json::from_slice(&answer).map_err(|cause| {
                let cause = excerpt(cause.to_string().as_bytes());
                let answer = excerpt(&answer);
                Trouble::Failed(format!("broke the protocol ({cause}) by saying: {answer}"))
            }),
            Err(RecvTimeoutError::Timeout) => Err(Trouble::Stalled(timeout)),
            Err(RecvTimeoutError::Disconnected) => Err(Trouble::Failed(self.last_words())),
        }
    }

    fn last_words(&mut self) -> String {
        wait_until(|| {
            self.listener.is_finished() && self.child.try_wait().is_ok_and(|end| end.is_some())
        });
        let mut words = match self.child.try_wait() {
            Ok(Some(status)) => format!("ended without an answer ({status})"),
            _ => "closed its output without an answer".to_owned(),
        };
        if let Some(tail) = self.complaints.lock().ok().filter(|tail| !tail.is_empty()) {
            let end = || excerpt(&tail[tail.len().saturating_sub(EXCERPT)..]);
            words += &format!(", after saying: {}", self.cause(&tail).unwrap_or_else(end));
        }
        words
    }

    fn cause(&self, complaints: &[u8]) -> Option<String> {
        let complaints = String::from_utf8_lossy(complaints);
        let names_one = |line: &&str| self.causes.iter().any(|mark| line.contains(mark));
        Some(excerpt(complaints.lines().find(names_one)?.as_bytes()))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // The end of its input is the sign to leave.
        self.requests = None;
        wait_until(|| !matches!(self.child.try_wait(), Ok(None)));
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn wait_until(mut done: impl FnMut() -> bool) {
    let start = Instant::now();
    while !done() && start.elapsed() < FAREWELL {
        thread::sleep(Duration::from_millis(2));
    }
}

/// The lines of `stream`. One that is too long is cut, and so fails as JSON.
fn lines(stream: impl Read) -> impl Iterator<Item = Vec<u8>> {
    let mut reader = BufReader::new(stream);
    std::iter::from_fn(move || {
        let mut line = Vec::new();
        let length = reader
            .by_ref()
            .take(LONGEST_LINE)
            .read_until(b'\n', &mut line)
            .ok()?;
        (length > 0).then_some(line)
    })
}

fn keep_tail(mut stream: impl Read, tail: &Mutex<Vec<u8>>) {
    let mut buffer = [0; 4096];
    while let (Ok(length @ 1..), Ok(mut tail)) = (stream.read(&mut buffer), tail.lock()) {
        tail.extend(&buffer[..length]);
        let excess = tail.len().saturating_sub(TAIL);
        tail.drain(..excess);
    }
}

pub(super) fn excerpt(bytes: &[u8]) -> String {
    let more = if bytes.len() > EXCERPT { "…" } else { "" };
    format!(
        "{}{more}",
        String::from_utf8_lossy(&bytes[..bytes.len().min(EXCERPT)]).trim()
    )
}
