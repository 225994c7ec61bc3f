//! The editor neither hangs nor writes outside its own memory.

use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::editor::{Burst, Edit, Session};
use lab::fuzz::CheckedCase;
use lab::fuzz::shrink::{plainer, shorter};
use lab::fuzz::{Checker, Conduct, Reach};
use lab::observation::Status;

impl CheckedCase for Session {
    const BATCH: u64 = 32;

    fn check(&self, checker: &mut Checker) {
        // The first step only types the program.
        let topic = |step: usize| match step.checked_sub(1).map(|edit| &self.edits[edit]) {
            Some(Edit::Print(..)) => "print",
            Some(Edit::Input(..) | Edit::Get(_)) => "input",
            _ => "editor",
        };
        let Some(seen) = checker.play(&self.scenario(), Conduct::Slow, topic) else {
            return;
        };
        // Watching is all that there is to do here, and it tells nothing of an editor at rest.
        let has_run = seen.iter().any(|seen| seen.status == Status::Waiting);
        let has_shown = seen
            .iter()
            .flat_map(|seen| &seen.screen)
            .any(|row| !row.is_empty());
        checker.reach = match has_run && has_shown {
            true => Reach::Judged,
            false => Reach::Missed("the ROM ran or showed nothing"),
        };
    }

    fn simpler(&self) -> Vec<Self> {
        plainer(&self.edits, simpler_edit)
            .into_iter()
            .map(|edits| Self { edits, ..*self })
            .collect()
    }
}

fn simpler_edit(edit: &Edit) -> Vec<Edit> {
    let with = |bursts: &[Burst], make: &dyn Fn(Vec<Burst>) -> Edit| {
        Vec::from_iter(plainer(bursts, simpler_burst).into_iter().map(make))
    };
    match *edit {
        Edit::Print(cell, ref bursts) => with(bursts, &|bursts| Edit::Print(cell, bursts)),
        Edit::Input(cell, prompt, ref bursts) => {
            with(bursts, &|bursts| Edit::Input(cell, prompt, bursts))
        }
        Edit::Get(ref bursts) => with(bursts, &Edit::Get),
        Edit::Set(_) | Edit::Line(..) | Edit::Clear => Vec::new(),
    }
}

fn simpler_burst(burst: &Burst) -> Vec<Burst> {
    match *burst {
        Burst::Codes(ref codes) => shorter(codes)
            .into_iter()
            .filter(|codes| !codes.is_empty())
            .map(Burst::Codes)
            .collect(),
        Burst::Repeat(count @ 2.., code) => vec![
            Burst::Repeat(count / 2, code),
            Burst::Repeat(count - 1, code),
        ],
        Burst::Repeat(..) => Vec::new(),
    }
}
