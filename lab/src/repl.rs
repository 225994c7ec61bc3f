//! A BASIC prompt on two subjects at once.
//!
//! Subjects are deterministic, so the whole dialogue is played again for each line. That makes
//! undoing free, and lets any subject take part.

use std::io::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use crate::compare::{judge_step, play};
use crate::files::{Guard, Kind};
use crate::observation::Status;
use crate::report::terminal;
use crate::report::text::{RED, YELLOW, visible};
use crate::scenario::{Action, Budget, Key, Scenario, Step};
use crate::spec::Draft;
use crate::subject::VersionedSubject;
use crate::{Machine, Observation, Verdict};

pub const HELP: &str = "\
Anything else is typed on the machine. Ctrl-C stops a program, and keeps the dialogue.
  :screen      show the text screen
  :png FILE    save the picture
  :save FILE   save the dialogue as a spec
  :press KEYS  type without RETURN
  :break       stop the program, as Ctrl-C does
  :undo        take back the last line
  :quit        leave, as Ctrl-D does";

pub struct Dialogue {
    pub machine: &'static dyn Machine,
    /// The subject whose answers are shown and saved.
    pub first: VersionedSubject,
    pub second: Option<VersionedSubject>,
    pub scenario: Scenario,
    pub budget: Budget,
    pub guard: Guard,
    /// How the last line ended.
    pub status: Status,
    /// The specs that it has written, and so may replace.
    pub saved: Vec<PathBuf>,
}

impl Dialogue {
    /// Does what a typed line says, and tells whether the dialogue goes on.
    pub fn obey(&mut self, line: &str, out: &mut dyn Write) -> anyhow::Result<ControlFlow<()>> {
        let (word, rest) = line.split_once(' ').unwrap_or((line, ""));
        let path = || {
            ensure!(!rest.trim().is_empty(), "{word} needs a file name");
            Ok(Path::new(rest.trim()))
        };
        match word {
            ":quit" => return Ok(ControlFlow::Break(())),
            ":help" => writeln!(out, "{HELP}")?,
            ":screen" => terminal::screen(out, &self.now()?)?,
            ":png" => {
                let output = self.guard.peek(path()?, Kind::PICTURE)?;
                output.write(self.now()?.picture().to_png())?;
            }
            ":save" => self.save(path()?, out)?,
            ":undo" => {
                self.scenario
                    .steps
                    .pop()
                    .context("there is nothing to undo")?;
                self.status = self.now()?.status;
            }
            ":press" => self.press(self.machine.typed(rest)?, out)?,
            ":break" if self.status == Status::Running => {
                self.say(self.machine.interrupt(), out)?
            }
            ":break" => self.press(vec![Key::Break], out)?,
            _ if word.starts_with(':') => bail!("there is no command {word}; see :help"),
            _ => self.press(self.machine.entered(line)?, out)?,
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Stops the program, if one is under way.
    pub fn interrupt(&mut self, out: &mut dyn Write) -> anyhow::Result<()> {
        match self.status {
            Status::Prompt => Ok(()),
            _ => self.obey(":break", out).map(drop),
        }
    }

    fn press(&mut self, keys: Vec<Key>, out: &mut dyn Write) -> anyhow::Result<()> {
        self.say(vec![Action::Type(keys)], out)
    }

    /// Adds a step and shows its answer. One that the first subject cannot play is not kept.
    fn say(&mut self, actions: Vec<Action>, out: &mut dyn Write) -> anyhow::Result<()> {
        let mut longer = self.scenario.clone();
        let step = longer.steps.len();
        longer.steps.push(Step {
            budget: self.budget,
            actions,
            ..Step::default()
        });
        let [first, second] = match &self.second {
            Some(second) => play(
                self.machine,
                &longer,
                &*self.first.subject,
                &*second.subject,
            ),
            None => [self.first.subject.run(&longer), Ok(Vec::new())],
        };
        let mut seen = first?.pop().context("the subject showed nothing")?;
        let other = second.map(|mut all| all.drain(..).nth(step));
        if let (Ok(Some(other)), []) = (&other, &seen.quirks[..]) {
            seen.quirks.clone_from(&other.quirks);
        }
        terminal::output(out, &seen)?;
        terminal::notes_advising(out, &seen, "Ctrl-C or :break stops it")?;
        ensure!(
            !matches!(seen.status, Status::Unsupported(_)),
            "the line is taken back"
        );
        (self.scenario, self.status) = (longer, seen.status.clone());

        let Some(second) = &self.second else {
            return Ok(());
        };
        let names = [&self.first, second].map(|it| it.subject.name());
        let reason = match other?.map(|other| judge_step(self.machine, &seen, &other)) {
            Some(Verdict::Agree) => return Ok(()),
            Some(Verdict::Diverge(differences)) => {
                writeln!(out, "{RED}the subjects differ{RED:#}")?;
                return Ok(terminal::differences(
                    out,
                    [&names[0], &names[1]],
                    &differences,
                )?);
            }
            Some(Verdict::Incomparable(obstacle)) => obstacle.to_string(),
            None => format!("{} gave up at an earlier line", names[1]),
        };
        Ok(writeln!(
            out,
            "{YELLOW}not compared:{YELLOW:#} {}",
            visible(&reason)
        )?)
    }

    /// The first subject as the dialogue has left it.
    fn now(&self) -> anyhow::Result<Observation> {
        let mut scenario = self.scenario.clone();
        if scenario.steps.is_empty() {
            scenario.steps.push(Step::default());
        }
        scenario
            .steps
            .last_mut()
            .into_iter()
            .for_each(|step| step.photograph = true);
        self.first
            .subject
            .run(&scenario)?
            .pop()
            .context("the subject showed nothing")
    }

    fn save(&mut self, path: &Path, out: &mut dyn Write) -> anyhow::Result<()> {
        ensure!(
            !self.scenario.steps.is_empty(),
            "nothing has been typed yet"
        );
        ensure!(
            !path.exists() || self.saved.contains(&path.canonicalize()?),
            "{} exists; choose another name",
            path.display()
        );
        let shown = self.first.subject.run(&self.scenario)?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let says = format!("It does what it did on {}.", self.first.subject.name());
        let draft = Draft::new(self.machine, &name, &says, &self.scenario)
            .recorded(&self.first.version, &shown);
        self.guard
            .peek(path, Kind::SPEC)?
            .write(draft.to_yaml(&name))?;
        self.saved.extend(path.canonicalize());
        Ok(writeln!(
            out,
            "saved {}",
            visible(&path.display().to_string())
        )?)
    }
}
