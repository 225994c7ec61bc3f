//! The line to a low-level adapter. Commands wait here until an answer is needed.

use std::time::Duration;

use serde_json::Value;

use super::command::Command;
use crate::exec::process::{Process, Trouble, excerpt};

/// Why a scenario cannot go on.
#[derive(Clone)]
pub(super) enum Halt {
    /// The adapter says that its machine cannot do this.
    Refused(String),
    Broken(Trouble),
}

pub(super) struct Link {
    process: Process,
    timeout: Duration,
    queue: Vec<Command>,
    /// Once this is set, nothing is sent.
    pub halt: Option<Halt>,
}

impl Link {
    pub fn new(process: Process, timeout: Duration) -> Self {
        Self {
            process,
            timeout,
            queue: Vec::new(),
            halt: None,
        }
    }

    /// Forgets all that the last scenario left.
    pub fn clear(&mut self) {
        self.queue.clear();
        self.halt = None;
    }

    /// Queues a command that has nothing to answer.
    pub fn tell(&mut self, command: Command) {
        if let (
            Some(Command::Poke { at, bytes }),
            Command::Poke {
                at: next,
                bytes: more,
            },
        ) = (self.queue.last_mut(), &command)
            && usize::from(at.0) + bytes.len() == usize::from(next.0)
        {
            return bytes.extend(more);
        }
        self.queue.push(command);
    }

    /// Sends the queue and then `questions`, and gives the answers to those.
    pub fn ask(&mut self, questions: impl IntoIterator<Item = Command>) -> Option<Vec<Value>> {
        let mut request = std::mem::take(&mut self.queue);
        let told = request.len();
        request.extend(questions);
        if self.halt.is_some() {
            return None;
        }
        let answers = self.exchange(&request);
        let answers = answers.map_err(|halt| self.halt = Some(halt));
        Some(answers.ok()?.split_off(told))
    }

    fn exchange(&mut self, request: &[Command]) -> Result<Vec<Value>, Halt> {
        let failed = |cause| Halt::Broken(Trouble::Failed(cause));
        let reply = self.process.ask(&request, self.timeout);
        match reply.map_err(Halt::Broken)? {
            Value::Array(answers) if answers.len() == request.len() => {
                let mut refusals = answers.iter().map(|answer| answer.get("unsupported"));
                match refusals.find_map(|reason| reason?.as_str()) {
                    Some(reason) => Err(Halt::Refused(reason.to_owned())),
                    None => Ok(answers),
                }
            }
            reply => Err(failed(match reply["broken"].as_str() {
                Some(cause) => format!("broke down: {cause}"),
                None => format!(
                    "must answer {} commands with a list of as many, and said: {}",
                    request.len(),
                    excerpt(reply.to_string().as_bytes())
                ),
            })),
        }
    }

    /// Ends the scenario. `cause` reads as what the subject did; the first one counts.
    pub fn fail(&mut self, cause: String) {
        self.halt
            .get_or_insert(Halt::Broken(Trouble::Failed(cause)));
    }
}
