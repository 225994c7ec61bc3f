//! The oracle against the ROM, on dialogues that try the edges of its rules.
//!
//! `TVCLAB_DIALOGUES` names another file of them.

use rayon::prelude::*;
use tvclab::lab::compare::compare;
use tvclab::lab::scenario::{Address, Key, Span, Step};
use tvclab::lab::subjects::Subjects;
use tvclab::machines::c64::C64;
use tvclab::{Scenario, Verdict};

/// The pointers, ST, the files, and the state of the editor: each a start and a length.
const PROBES: [(u16, u16); 13] = [
    (19, 1),
    (43, 10),
    (55, 12),
    (139, 6),
    (152, 3),
    (157, 1),
    (160, 3),
    (198, 2),
    (201, 2),
    (209, 6),
    (216, 26),
    (512, 128),
    (646, 1),
];

/// A step for each line, so that the first difference shows.
fn scenario(dialogue: &str) -> Scenario {
    let step = |line: &str| {
        let pieces = Vec::from_iter(line.split("<break>").map(|keys| C64.typed(keys).unwrap()));
        let mut step = Step::typing([pieces.join(&Key::Break), vec![Key::RETURN]].concat());
        step.budget.time = std::time::Duration::from_secs(2);
        step.probes = PROBES
            .map(|(start, length)| Span {
                start: Address(start),
                length,
            })
            .into();
        step
    };
    Scenario {
        steps: dialogue.split('¦').map(step).collect(),
        ..Scenario::default()
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_oracle_agrees_with_the_rom() {
    let subjects = Subjects::find(C64, None, None).unwrap();
    let emulator = subjects.emulator().unwrap();
    let oracle = C64.oracle("rev3", Some(&**emulator)).unwrap().subject;
    let file = std::env::var("TVCLAB_DIALOGUES").unwrap_or("tests/c64/dialogues.txt".into());
    let all = std::fs::read_to_string(file).unwrap();
    let failure = |dialogue: &str| {
        let comparison = compare(C64, &scenario(dialogue), &**emulator, &*oracle);
        let cause = match &comparison.verdict {
            Verdict::Agree if comparison.unchecked().is_empty() => return None,
            Verdict::Diverge(all) => {
                let first = &all[0];
                let mut rows = first.left.lines().zip(first.right.lines());
                let pair = rows.find(|(left, right)| left != right);
                format!(
                    "{}: {:?}",
                    first.facet,
                    pair.unwrap_or((&first.left, &first.right))
                )
            }
            other => format!("{other:?}"),
        };
        Some(format!(
            "{dialogue}
  step {}: {cause}",
            comparison.step
        ))
    };
    let failures: Vec<_> = all
        .par_lines()
        .filter(|it| !it.starts_with('#'))
        .filter_map(failure)
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
